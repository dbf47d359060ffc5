package cosetta.ui;

import cosetta.app.Feature;
import cosetta.format.Export;
import cosetta.format.Facelets;
import cosetta.solve.MethodPage;
import cosetta.ui.dialog.CacheDialog;
import cosetta.ui.dialog.ColourChooser;
import cosetta.ui.dialog.Designer;
import cosetta.ui.dialog.Picker;
import cosetta.ui.dialog.ShortcutSheet;
import cosetta.ui.help.About;
import cosetta.ui.help.Manual;
import cosetta.ui.help.NotationGuide;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.files.Exporting;
import cosetta.ui.model.files.Opening;
import cosetta.ui.model.group.StructureModel;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Way;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Place;
import cosetta.ui.model.state.Preferences;
import cosetta.ui.task.Notice;
import cosetta.ui.view.Viewer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;

/** The menu bar, with the platform's shortcuts. */
final class Menus {
  private final ViewModels models;
  private final Model model;
  private final Viewer viewer;
  private final MenuBar bar = new MenuBar();

  private Menus(ViewModels models, Viewer viewer) {
    this.models = models;
    this.viewer = viewer;
    model = models.model();
  }

  static MenuBar of(ViewModels models, Viewer viewer, Runnable typeMoves) {
    Menus menus = new Menus(models, viewer);
    menus.bar.setUseSystemMenuBar(true);
    menus
        .bar
        .getMenus()
        .addAll(
            List.of(
                menus.file(), menus.edit(typeMoves), menus.puzzle(), menus.view(), menus.help()));
    return menus.bar;
  }

  private static Menu menu(String name, MenuItem... items) {
    return new Menu(name, null, items);
  }

  private Menu help() {
    return menu(
        "_Help",
        Controls.item("Manual", "F1", () -> Manual.show(viewer)),
        Controls.item("Notation in pictures", "", () -> NotationGuide.show(viewer, models)),
        Controls.item(
            "Shortcuts", "Shortcut+Slash", () -> ShortcutSheet.show(viewer, bar.getMenus())),
        Controls.item("About Cosetta", "", () -> About.show(viewer)));
  }

  private Optional<Path> askWhereToSave() {
    return Dialogs.toSave(viewer, "Save the workspace", name(), ".cosetta");
  }

  private Menu file() {
    Opening opening = models.opening();
    Menu recent = new Menu("Recent files");
    opening
        .recent()
        .subscribe(
            files -> {
              recent
                  .getItems()
                  .setAll(
                      files.stream()
                          .map(file -> Controls.item(file, "", () -> opening.open(file)))
                          .toList());
              recent.setDisable(files.isEmpty());
            });
    Menu menu =
        menu(
            "_File",
            Controls.item("Choose a puzzle…", "Shortcut+P", () -> Picker.show(viewer, models)),
            Controls.item("Design a puzzle…", "Shortcut+N", () -> Designer.show(viewer, models)),
            Controls.item(
                "Open…",
                "Shortcut+O",
                () ->
                    Dialogs.toOpen(viewer, "Open a definition, positions or a workspace")
                        .ifPresent(opening::open)),
            recentWorkspaces(),
            recent,
            new SeparatorMenuItem(),
            Controls.item(
                "Save workspace", "Shortcut+S", () -> models.saving().save(this::askWhereToSave)),
            Controls.item(
                "Save workspace as…", "", () -> askWhereToSave().ifPresent(models.saving()::save)),
            menu(
                "Export definition",
                export("For twsearch…", Export.TWS, ".tws"),
                export("As KPuzzle JSON…", Export.KPUZZLE, ".kpuzzle.json"),
                export("For GAP…", Export.GAP, ".gap")),
            methodPage(),
            structurePage(),
            Controls.item(
                "Save view as PNG…",
                "Shortcut+Shift+S",
                () -> Dialogs.savePicture(viewer, name(), models.saving())),
            new SeparatorMenuItem(),
            Controls.item("Table cache…", "", () -> CacheDialog.show(viewer, models.preferences())),
            Controls.item("Quit", "Shortcut+Q", () -> Dialogs.close(viewer)));
    menu.setOnShowing(event -> models.autosaving().refresh());
    return menu;
  }

  private Menu recentWorkspaces() {
    Menu menu = new Menu("Recent workspaces");
    models
        .autosaving()
        .others()
        .subscribe(
            entries -> {
              menu.getItems()
                  .setAll(
                      entries.stream()
                          .map(
                              entry ->
                                  Controls.item(
                                      entry.label(), "", () -> models.opening().open(entry)))
                          .toList());
              menu.setDisable(entries.isEmpty());
            });
    return menu;
  }

  private String name() {
    return model.puzzle().getValue().name();
  }

  private MenuItem export(String text, Export format, String ending) {
    return Controls.item(
        text,
        "",
        () ->
            new Exporting(
                    model,
                    models.saving(),
                    () -> Dialogs.toSave(viewer, "Export the definition", name(), ending))
                .export(format));
  }

  private MenuItem methodPage() {
    MenuItem item =
        Controls.item(
            "Export the method as a page…",
            "",
            () -> {
              String page =
                  MethodPage.of(model.puzzle().getValue(), models.solving().tables().getValue());
              Dialogs.toSave(viewer, "Export the method", name() + "-method", ".html")
                  .ifPresent(file -> models.saving().export(file, () -> page));
            });
    item.disableProperty().bind(models.solving().tables().map(List::isEmpty));
    return item;
  }

  private MenuItem structurePage() {
    StructureModel structure = new StructureModel(model);
    MenuItem item =
        Controls.item(
            "Export the group as a page…",
            "",
            () ->
                Dialogs.toSave(viewer, "Export the group", name() + "-group", ".html")
                    .ifPresent(
                        file -> structure.page(page -> models.saving().export(file, () -> page))));
    item.disableProperty().bind(model.can(Feature.STRUCTURE).map(can -> !can));
    return item;
  }

  private Menu edit(Runnable typeMoves) {
    MenuItem solution =
        Controls.item(
            "Copy solution",
            "Shortcut+Shift+C",
            () -> models.playback().way().map(Way::moves).ifPresent(Controls::copy));
    solution.disableProperty().bind(models.playback().solution().map(Optional::isEmpty));
    MenuItem facelets =
        Controls.item(
            "Copy facelets",
            "",
            () ->
                Facelets.of(model.opened().getValue().definition())
                    .ifPresent(
                        notation ->
                            Controls.copy(
                                notation.write(
                                    model
                                        .position()
                                        .getValue()
                                        .on(model.puzzle().getValue().unmasked())))));
    facelets
        .disableProperty()
        .bind(model.opened().map(opened -> Facelets.of(opened.definition()).isEmpty()));
    return menu(
        "_Edit",
        outsideFields("Undo", "Shortcut+Z", model::undo),
        outsideFields("Redo", "Shortcut+Shift+Z", model::redo),
        new SeparatorMenuItem(),
        outsideFields(
            "Paste moves, a link, facelets or a puzzle",
            "Shortcut+V",
            () ->
                Optional.ofNullable(Clipboard.getSystemClipboard().getString())
                    .ifPresent(models.pasting()::paste)),
        solution,
        facelets,
        Controls.item(
            "Copy a scramble for this position",
            "",
            () ->
                models
                    .lastScramble()
                    .spellPosition(
                        text -> {
                          Controls.copy(text);
                          models.background().tell(Notice.info("The scramble is copied."));
                        })),
        new SeparatorMenuItem(),
        Controls.item("Type moves", "Shortcut+L", typeMoves));
  }

  /** Returns an item whose shortcut is left to a text field while that has the keyboard. */
  private MenuItem outsideFields(String text, String shortcut, Runnable action) {
    MenuItem item = Controls.item(text, shortcut, action);
    boolean[] isFromMenu = {false};
    item.parentMenuProperty()
        .subscribe(
            (none, parent) ->
                parent
                    .showingProperty()
                    .subscribe(showing -> Platform.runLater(() -> isFromMenu[0] = showing)));
    item.setOnAction(
        event -> {
          if (isFromMenu[0] || !(viewer.getScene().getFocusOwner() instanceof TextInputControl)) {
            action.run();
          }
        });
    return item;
  }

  private Menu puzzle() {
    Playback playback = models.playback();
    return menu(
        "_Puzzle",
        Controls.item("Enter my own", "Shortcut+E", models.painter()::begin),
        Controls.item("Scramble", "Shortcut+R", models::scramble),
        Controls.item("Reset", "Shortcut+Shift+R", model::reset),
        Controls.item("Solve", "Shortcut+Enter", models::solve),
        ignoring(),
        faceNames(),
        Controls.item("Cancel work", "Shortcut+Period", models.background()::cancel),
        new SeparatorMenuItem(),
        playing("Play or pause", "Shortcut+K", playback::toggle),
        playing("Next turn", "Alt+Right", () -> playback.stepTurn(1)),
        playing("Previous turn", "Alt+Left", () -> playback.stepTurn(-1)),
        playing("Next phase", "Alt+Down", () -> playback.stepPhase(1)),
        playing("Previous phase", "Alt+Up", () -> playback.stepPhase(-1)));
  }

  /** Returns an item that works while a solution is in sight. */
  private MenuItem playing(String text, String shortcut, Runnable action) {
    MenuItem item = Controls.item(text, shortcut, action);
    item.disableProperty().bind(models.playback().isOnShow().map(is -> !is));
    return item;
  }

  private MenuItem faceNames() {
    MenuItem item = Controls.item("Name the moves by the faces", "", models.opening()::nameByFaces);
    item.disableProperty().bind(model.opened().map(opened -> opened.faceNames().isEmpty()));
    return item;
  }

  private MenuItem ignoring() {
    CheckMenuItem item = new CheckMenuItem("Ignore the bandaging");
    model
        .engine()
        .subscribe(
            now -> {
              item.setSelected(now.rules().isIgnored());
              item.setDisable(!now.rules().exist());
            });
    item.setOnAction(
        event -> {
          // The tick follows the model, which may refuse.
          boolean wasIgnored = model.engine().getValue().rules().isIgnored();
          item.setSelected(wasIgnored);
          model.changes().ignoreRules(!wasIgnored);
        });
    return item;
  }

  private Menu view() {
    Preferences preferences = models.preferences();
    Menu menu =
        menu(
            "_View",
            check("Dark theme", "Shortcut+D", preferences.dark()),
            check("Net beside the puzzle", "", preferences.showsNet()),
            check("Letters on stickers", "", preferences.letters()),
            check("Colour-blind palette", "", preferences.colourBlind()),
            Controls.item("Own colours…", "", () -> ColourChooser.show(viewer, models)),
            Controls.item("Reset view", "Shortcut+0", viewer::resetView),
            new SeparatorMenuItem());
    int digit = 1;
    for (Place place : Place.values()) {
      menu.getItems()
          .add(
              Controls.item(
                  "Go to " + place.title(),
                  "Shortcut+" + digit++,
                  () -> {
                    viewer.requestFocus();
                    models.place().set(place);
                  }));
    }
    return menu;
  }

  private static MenuItem check(String text, String shortcut, BooleanProperty setting) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(setting);
    if (!shortcut.isEmpty()) {
      item.setAccelerator(KeyCombination.keyCombination(shortcut));
    }
    return item;
  }
}
