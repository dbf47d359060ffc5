package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.search.StepPreset;
import cosetta.sheet.Sheet;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.find.CaseSheet;
import cosetta.ui.model.find.FindChoices;
import cosetta.ui.model.find.StepChoice;
import cosetta.ui.model.state.PointerTool;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A step's cases: the choice of the step above, and their pictures and algorithms below. */
final class CasesScreen extends ScrollPane {
  private final ViewModels models;
  private final StepChoice step;
  private final CaseSheet sheet;

  CasesScreen(ViewModels models, ObservableValue<Boolean> isShown) {
    this.models = models;
    step = models.step();
    sheet = models.sheet();
    FindChoices options = models.searching().options();
    Button solve =
        Controls.explained(
            Controls.accentWhile(
                Controls.button("Solve all", sheet::solve, Styles.SMALL, "level"), sheet.canList()),
            "List the cases, and find a shortest algorithm for each.");
    Button list =
        Controls.explained(
            Controls.button("List", sheet::list, Styles.SMALL, "level"),
            "Draw the cases without solving them.");
    solve.disableProperty().bind(sheet.canList().map(can -> !can));
    list.disableProperty().bind(solve.disableProperty().or(Bindings.isNotEmpty(sheet.cases())));
    ToggleGroup folds = new ToggleGroup();
    ToggleButton rules = Controls.fold("My own step", "My own step", folds);
    ToggleButton more = Controls.fold("Options", "Search options", folds);
    Label outcome = Controls.redWhile(Controls.readout("Cases outcome"), sheet.isRefused());
    outcome.textProperty().bind(sheet.outcome());
    Label choices = Controls.readout("Cases choices", Styles.TEXT_MUTED);
    choices.textProperty().bind(options.summaryForCases());
    VBox page =
        Controls.page(
            Controls.flow(presets(), solve, rules, more, export()),
            Controls.shownWhile(
                Controls.column(
                    Controls.captioned(
                        "Pieces",
                        Controls.flow(
                            brushes(),
                            Controls.named(
                                Controls.button("Clear", step::clear, Styles.SMALL, "level"),
                                "Clear the step"),
                            list)),
                    Controls.captioned(
                        "Adjust", Controls.flow(SearchOptionsPane.adjusting(options, solve::fire))),
                    Controls.captioned("Mask", new MaskChooser(models)),
                    GeneratorChooser.captioned(models.model())),
                rules.selectedProperty()),
            Controls.shownWhile(
                new SearchOptionsPane(options, solve::fire, false), more.selectedProperty()),
            Controls.shownWhile(
                choices, choices.textProperty().isNotEmpty().and(more.selectedProperty().not())),
            Controls.shownWhile(new CasePicker(models), sheet.isListed()),
            outcome,
            Controls.shownWhile(
                Controls.growing(new CaseGrid(models)), Bindings.isNotEmpty(sheet.cases())),
            new SearchProgress(sheet.activity(), sheet::cancel));
    setFitToWidth(true);
    setFitToHeight(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    page.setMinHeight(USE_PREF_SIZE);
    setContent(page);
    step.isShown().bind(isShown);
  }

  private Node presets() {
    MenuButton menu =
        Controls.menu(
            "Choose a step",
            "Step presets",
            "Steps that cubers know, and others that are derived from the moves. Each sets the mask"
                + " and the adjusting moves too.");
    Controls.accentWhile(menu, sheet.canList().map(can -> !can));
    Runnable fill =
        () -> {
          menu.getItems().clear();
          for (String title : step.namedSteps().getValue()) {
            menu.getItems().add(Controls.item(title, "", () -> step.apply(title)));
          }
          if (!menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
          }
          for (StepPreset preset : step.presets().getValue()) {
            menu.getItems().add(Controls.item(preset.name(), "", () -> step.apply(preset)));
          }
          menu.setDisable(menu.getItems().isEmpty());
        };
    step.presets().subscribe(presets -> fill.run());
    step.namedSteps().subscribe(titles -> fill.run());
    return menu;
  }

  private Node brushes() {
    return new HBox(
        brush(StepChoice.Freedom.SWAP, "Permute", "change places, untwisted", Styles.LEFT_PILL),
        brush(StepChoice.Freedom.TWIST, "Orient", "twist where they are", Styles.CENTER_PILL),
        brush(StepChoice.Freedom.MIX, "Both", "change places and twist", Styles.RIGHT_PILL));
  }

  private Node brush(StepChoice.Freedom freedom, String name, String does, String style) {
    ToggleButton button =
        Controls.explained(
            Controls.named(new ToggleButton(name), name + " pieces"),
            "Then click pieces that "
                + does
                + ". A second click, or a right-click, takes a piece out of the step.");
    button.getStyleClass().addAll(style, Styles.SMALL);
    button.setMinWidth(USE_PREF_SIZE);
    button.setOnAction(event -> step.toggle(freedom));
    Runnable follow =
        () ->
            button.setSelected(
                models.tool().get() == PointerTool.STEP && step.brush().getValue() == freedom);
    models.tool().subscribe(tool -> follow.run());
    step.brush().subscribe(brush -> follow.run());
    return button;
  }

  private Node export() {
    MenuButton menu =
        Controls.menu(
            "Export", "Export the sheet", "Save the cases, with the algorithms found so far.");
    menu.getItems()
        .setAll(
            Controls.item("A page to print (HTML)…", "", () -> export(".html", Sheet::html)),
            Controls.item("A spreadsheet (CSV)…", "", () -> export(".csv", Sheet::csv)));
    return Controls.shownWhile(menu, Bindings.isNotEmpty(sheet.cases()));
  }

  private void export(String ending, Function<Sheet, String> text) {
    Supplier<Sheet> made = sheet.sheet(ending.equals(".html"));
    Dialogs.toSave(this, "Export the sheet", sheet.name(), ending)
        .ifPresent(file -> models.saving().export(file, () -> text.apply(made.get())));
  }
}
