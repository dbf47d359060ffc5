package cosetta.ui.view;

import atlantafx.base.theme.Styles;
import cosetta.app.Feature;
import cosetta.notation.Turn;
import cosetta.notation.text.Words;
import cosetta.puzzle.Board;
import cosetta.puzzle.Move;
import cosetta.puzzle.Moves;
import cosetta.puzzle.Puzzle;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.edit.Painter;
import cosetta.ui.model.files.Exporting;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.model.state.Preferences;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The row under the puzzle: the choice of a tool, and the buttons of the one in hand. */
public final class ToolStrip extends HBox {
  private final ViewModels models;
  private final FlowPane buttons = Controls.flow();

  public ToolStrip(ViewModels models, Runnable resetView) {
    this.models = models;
    Button reset = Controls.button(Feather.CROSSHAIR, "Reset view", resetView);
    reset.getStyleClass().add(Styles.SMALL);
    ScrollPane scroller = Controls.growing(Controls.scrolling(buttons));
    buttons
        .heightProperty()
        .subscribe(
            height ->
                Platform.runLater(
                    () -> scroller.setPrefViewportHeight(Math.min(90, height.doubleValue()))));
    scroller.setMinHeight(USE_PREF_SIZE);
    scroller.setPrefWidth(0);
    setMinHeight(USE_PREF_SIZE);
    getStyleClass().addAll("tools", "strip");
    getChildren()
        .addAll(
            tools(),
            scroller,
            Controls.shownWhile(
                reset, models.model().opened().map(opened -> opened.drawing().isPresent())));
    Preferences preferences = models.preferences();
    for (ObservableValue<?> input :
        List.of(
            models.model().opened(),
            models.model().engine().map(now -> now.turning().rules().gap().isEmpty()),
            models.tool(),
            models
                .painter()
                .paint()
                .map(paint -> paint.filter(unused -> models.painter().pieces().isPresent())),
            models.painter().brush(),
            models.masking().brush(),
            preferences.colourBlind(),
            preferences.ownColours())) {
      input.subscribe((before, after) -> fill());
    }
    fill();
  }

  private MenuButton tools() {
    MenuButton menu = Controls.menu("", "Tool", "What a click on the puzzle does.");
    menu.textProperty().bind(models.tool().map(ToolStrip::name));
    Model model = models.model();
    MenuItem mask = item(PointerTool.MASK, "say which pieces do not count");
    mask.disableProperty().bind(model.can(Feature.MASKS).map(can -> !can));
    MenuItem fuse = item(PointerTool.FUSE, "join two pieces, as on a bandaged cube");
    fuse.disableProperty()
        .bind(model.engine().map(now -> now.rules().bandaging().gap().isPresent()));
    menu.getItems()
        .setAll(
            item(PointerTool.TURN, "click or drag to make moves"),
            item(PointerTool.PAINT, "change the colours"),
            item(PointerTool.TWIST, "turn one piece round in its place"),
            item(PointerTool.SWAP, "make two pieces change places"),
            mask,
            fuse);
    return menu;
  }

  private static String name(PointerTool tool) {
    return Words.capitalised(tool.name().toLowerCase(Locale.ROOT));
  }

  private MenuItem item(PointerTool tool, String does) {
    return Controls.item(name(tool) + ": " + does, "", () -> models.tool().set(tool));
  }

  private void fill() {
    int focused =
        IntStream.range(0, buttons.getChildren().size())
            .filter(i -> buttons.getChildren().get(i).isFocused())
            .findFirst()
            .orElse(-1);
    buttons
        .getChildren()
        .setAll(
            switch (models.tool().get()) {
              case TURN -> turns();
              case FUSE -> fusing();
              case TWIST -> byName("Click a piece, or choose", "Twist it");
              case SWAP -> byName("Click two pieces, or choose", "Pick it");
              case MASK ->
                  byName(
                      "Click a piece to "
                          + switch (models.masking().brush().get()) {
                            case ANY_TWIST -> "free its twist";
                            case ANY_PLACE -> "free its place";
                            case IGNORED, FULL -> "grey it out or bring it back";
                          }
                          + ", or choose",
                      "Mask it");
              case STEP -> byName("Click the step's pieces, or choose", "Free it");
              case PAINT -> brushes();
            });
    if (models.tool().get() != PointerTool.TURN && models.entering().caret().getValue().isEmpty()) {
      buttons
          .getChildren()
          .add(
              Controls.named(
                  Controls.button("Done", () -> models.tool().set(PointerTool.TURN), Styles.SMALL),
                  "Put the tool down"));
    }
    if (focused >= 0 && focused < buttons.getChildren().size()) {
      buttons.getChildren().get(focused).requestFocus();
    }
  }

  /** A rectangle has too many moves for buttons, and its four ways make them all. */
  private List<Node> turns() {
    Optional<Board> board = models.model().turning().board();
    Map<String, Turn> faceNames = models.model().opened().getValue().faceNames();
    List<Node> nodes = new ArrayList<>();
    if (board.filter(Board::isRectangle).isPresent()) {
      for (String way : List.of("U", "D", "L", "R")) {
        nodes.add(
            Controls.explained(
                Controls.named(
                    Controls.button(way, () -> models.model().slide(way), Styles.SMALL, "move"),
                    "Slide " + way),
                "The letter is the way that the tile goes: up, down, left or right"));
      }
    }
    if (board.isPresent()) {
      nodes.add(Controls.label("Click or drag a tile, or use the arrow keys", Styles.TEXT_MUTED));
    }
    if (board.filter(Board::isRectangle).isEmpty()) {
      models.model().puzzle().getValue().moves().all().stream()
          .filter(move -> move.role() != Move.Role.ALIAS)
          .map(move -> moveButton(move, Optional.ofNullable(faceNames.get(move.name()))))
          .forEach(nodes::add);
    }
    if (!faceNames.isEmpty()) {
      nodes.add(
          Controls.explained(
              Controls.button(
                  "Use the faces' names",
                  models.opening()::nameByFaces,
                  Styles.SMALL,
                  Styles.FLAT,
                  Styles.ACCENT),
              "The file's name is on the left of each button, and the shape's on the right"));
    }
    return nodes;
  }

  private List<Node> fusing() {
    List<Node> nodes =
        new ArrayList<>(byName("Click two pieces to join or part them, or choose", "Pick it"));
    Button part = Controls.button("Part all", models.fusing()::partAll, Styles.SMALL);
    part.disableProperty()
        .bind(models.model().engine().map(now -> now.rules().bandaging().blocks().isEmpty()));
    nodes.add(part);
    Exporting exporting =
        new Exporting(
            models.model(),
            models.saving(),
            () ->
                Dialogs.toSave(
                    this,
                    "Save the definition",
                    models.model().puzzle().getValue().name() + "-fused",
                    ".tws"));
    nodes.add(Controls.button("Save as definition…", exporting::definition, Styles.SMALL));
    return nodes;
  }

  private Node moveButton(Move move, Optional<Turn> onShape) {
    Moves moves = models.model().puzzle().getValue().moves();
    Button button =
        Controls.button(
            move.name() + onShape.map(turn -> " = " + turn).orElse(""),
            () -> models.model().turn(moves.step(new Turn(move.name(), 1))),
            Styles.SMALL,
            "move");
    button.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (Viewer.isBackward(event)) {
            models.model().turn(moves.step(new Turn(move.name(), -1)));
            event.consume();
          }
        });
    return Controls.explained(
        Controls.named(button, "Turn " + move.name()),
        "Right-click or Shift-click for the inverse");
  }

  /** Lets the keyboard do what a click on a piece does. */
  private List<Node> byName(String hint, String action) {
    Puzzle puzzle = models.model().puzzle().getValue();
    ComboBox<String> pieces =
        Controls.named(
            new ComboBox<>(
                FXCollections.observableArrayList(
                    IntStream.range(0, puzzle.layout().slots())
                        .mapToObj(puzzle::pieceName)
                        .toList())),
            "Piece");
    pieces.getStyleClass().add(Styles.SMALL);
    pieces.getSelectionModel().select(0);
    return List.of(
        Controls.label(hint, Styles.TEXT_MUTED),
        pieces,
        Controls.button(
            action,
            () -> models.pick(List.of(pieces.getSelectionModel().getSelectedIndex()), false),
            Styles.SMALL));
  }

  /** A solid's colours are chosen beside it, where it is entered side by side. */
  private List<Node> brushes() {
    Painter painter = models.painter();
    return painter
        .pieces()
        .flatMap(
            pieces ->
                painter.paint().getValue().map(paint -> PieceBrushes.of(models, pieces, paint)))
        .orElseGet(
            () ->
                List.of(
                    Controls.label(
                        "Click stickers here too; a right-click blanks one", Styles.TEXT_MUTED)));
  }
}
