package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import cosetta.app.CaseEntry;
import cosetta.figure.Plate;
import cosetta.method.NamedCase;
import cosetta.method.Rated;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Sketch;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.find.CaseSheet;
import cosetta.ui.model.find.CaseWords;
import cosetta.ui.model.state.Preferences;
import cosetta.ui.view.Palette;
import cosetta.ui.view.PlatePainter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The cases as a grid of tiles. Its items are row numbers, so only the rows in sight have nodes.
 */
final class CaseGrid extends ListView<Integer> {
  private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
  private static final double LEAST_TILE_WIDTH = 140;
  private static final double PICTURE_HEIGHT = 80;
  private static final double TILE_HEIGHT = 158;
  private static final double SCROLL_BAR_WIDTH = 14;
  private static final double TILE_PADDING = 4;
  private static final int MOST_IN_TOOLTIP = 8;
  private static final int MOST_TO_STAR = 16;

  private final ViewModels models;
  private final CaseSheet sheet;

  /** Counts the changes that rows must show; rebuilding them would lose a click in progress. */
  private final IntegerProperty changes = new SimpleIntegerProperty();

  private Palette palette;
  private int chosen = -1;

  /** A wide picture, such as a net or a row of pieces, gets a wide tile; 0 until one is seen. */
  private double pictureWidth;

  CaseGrid(ViewModels models) {
    this.models = models;
    sheet = models.sheet();
    Preferences preferences = models.preferences();
    palette = new Palette(preferences);
    Controls.named(this, "Cases").getStyleClass().add("case-grid");
    setFixedCellSize(TILE_HEIGHT);
    setMinHeight(TILE_HEIGHT);
    setPrefHeight(TILE_HEIGHT);
    setFocusTraversable(false);
    setCellFactory(unused -> new Row());
    widthProperty().subscribe(width -> arrange());
    sheet.cases().addListener((ListChangeListener<CaseEntry>) change -> arrange());
    for (ObservableValue<?> input :
        List.of(preferences.colourBlind(), preferences.letters(), preferences.ownColours())) {
      input.subscribe(
          (before, after) -> {
            palette = new Palette(preferences);
            arrange();
          });
    }
  }

  private int columns() {
    return (int)
        Math.max(1, (getWidth() - SCROLL_BAR_WIDTH) / Math.max(LEAST_TILE_WIDTH, pictureWidth));
  }

  private void arrange() {
    if (sheet.cases().isEmpty()) {
      pictureWidth = 0;
    } else if (pictureWidth == 0) {
      Plate first = sheet.plate(0);
      pictureWidth = PICTURE_HEIGHT * first.width() / first.height() + 2 * TILE_PADDING;
    }
    int rows = (sheet.cases().size() + columns() - 1) / columns();
    if (rows != getItems().size()) {
      getItems().setAll(IntStream.range(0, rows).boxed().toList());
    }
    if (rows == 0) {
      chosen = -1;
      scrollTo(0);
    }
    changes.set(changes.get() + 1);
  }

  private static String algorithms(CaseEntry entry, int most) {
    return entry.algorithms().stream()
        .limit(most)
        .map(Rated::written)
        .collect(Collectors.joining("\n"));
  }

  private final class Row extends ListCell<Integer> {
    private final HBox box = new HBox();
    private final List<Tile> tiles = new ArrayList<>();
    private final InvalidationListener follower = unused -> show();

    Row() {
      setGraphic(box);
      setPrefWidth(0);
      changes.addListener(new WeakInvalidationListener(follower));
      itemProperty().addListener(follower);
    }

    private void show() {
      changes.get();
      Integer row = getItem();
      int first = row == null ? sheet.cases().size() : row * columns();
      int count = Math.max(0, Math.min(columns(), sheet.cases().size() - first));
      while (tiles.size() < count) {
        tiles.add(new Tile());
      }
      if (box.getChildren().size() != count) {
        box.getChildren().setAll(tiles.stream().limit(count).map(tile -> tile.pane).toList());
      }
      for (int i = 0; i < count; i++) {
        tiles.get(i).show(first + i);
      }
    }
  }

  private final class Tile extends Button {
    private final Sketch picture = new Sketch("Picture of the case");
    private final Label caption = Controls.label("", Styles.TEXT_MUTED);
    private final Label algorithm = new Label();
    private final VBox content = new VBox(1, picture, caption, algorithm);
    private final MenuButton star =
        Controls.menu("", "", "Star an algorithm for this case. Solving by a method then uses it.");
    private final StackPane pane = new StackPane(this, star);
    private List<Object> drawn = List.of();
    private @Nullable CaseEntry offered;
    private int index;

    Tile() {
      getStyleClass().addAll(Styles.FLAT, "case");
      picture.setMinHeight(PICTURE_HEIGHT);
      caption.setMinWidth(0);
      algorithm.setWrapText(true);
      algorithm.setMnemonicParsing(false);
      algorithm.getStyleClass().add("algorithm");
      content.setAlignment(Pos.TOP_CENTER);
      setGraphic(content);
      setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
      Controls.explained(this, "");
      setContextMenu(
          new ContextMenu(
              Controls.item(
                  "Copy its algorithms",
                  "",
                  () -> Controls.copy(algorithms(sheet.cases().get(index), Integer.MAX_VALUE))),
              Controls.item(
                  "Copy its setup",
                  "",
                  () -> Controls.copy(sheet.cases().get(index).named().one().setup()))));
      getContextMenu()
          .getItems()
          .addAll(FormItems.of(models, () -> sheet.cases().get(index).best()));
      star.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW, "star");
      StackPane.setAlignment(star, Pos.TOP_RIGHT);
      setOnAction(
          event -> {
            chosen = index;
            models.caseActions().play(index);
            arrange();
          });
    }

    private void show(int next) {
      index = next;
      CaseEntry solved = sheet.cases().get(index);
      double width =
          Math.floor((CaseGrid.this.getWidth() - SCROLL_BAR_WIDTH) / columns()) - 2 * TILE_PADDING;
      content.setMinSize(width, TILE_HEIGHT - 2 * TILE_PADDING);
      content.setPrefSize(width, TILE_HEIGHT - 2 * TILE_PADDING);
      content.setMaxSize(width, TILE_HEIGHT - 2 * TILE_PADDING);
      NamedCase one = solved.named();
      caption.setText(CaseWords.caption(solved));
      algorithm.setText(solved.best().map(Rated::written).orElse(""));
      String help =
          (algorithms(solved, MOST_IN_TOOLTIP)
                  + solved.best().map(best -> "\nEase: " + best.easeText()).orElse("")
                  + (one.group().isEmpty() ? "" : "\nGroup: " + one.group())
                  + "\nSetup: "
                  + one.one().setup()
                  + "\nChance: "
                  + one.one().chance())
              .strip();
      getTooltip().setText(help);
      setAccessibleHelp(help);
      setAccessibleText("Case " + one.title());
      List<MenuItem> items = getContextMenu().getItems();
      items.forEach(item -> item.setDisable(solved.best().isEmpty() && !item.equals(items.get(1))));
      pseudoClassStateChanged(CHOSEN, index == chosen);
      showStar(solved);
      List<Object> wanted = List.of(one.one(), palette);
      if (!wanted.equals(drawn)) {
        drawn = wanted;
        PlatePainter.draw(picture, sheet.plate(index), palette);
      }
    }

    private void showStar(CaseEntry entry) {
      if (entry.equals(offered)) {
        return;
      }
      offered = entry;
      star.setVisible(!entry.choices().isEmpty());
      star.setText(entry.star().isPresent() ? "★" : "☆");
      star.setAccessibleText("Star for case " + entry.named().title());
      star.pseudoClassStateChanged(CHOSEN, entry.star().isPresent());
      star.getItems().clear();
      for (Rated choice : entry.choices().stream().limit(MOST_TO_STAR).toList()) {
        boolean isStar = entry.star().equals(Optional.of(choice));
        star.getItems()
            .add(
                Controls.item(
                    (isStar ? "★ " : "") + choice.written() + "   ease " + choice.easeText(),
                    "",
                    () -> models.caseActions().star(index, Optional.of(choice))));
      }
      if (entry.star().isPresent()) {
        star.getItems()
            .add(
                Controls.item(
                    "No star", "", () -> models.caseActions().star(index, Optional.empty())));
      }
    }
  }
}
