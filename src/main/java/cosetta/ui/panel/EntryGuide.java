package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.notation.Numbers;
import cosetta.notation.text.Words;
import cosetta.puzzle.Reason;
import cosetta.shape.Painting;
import cosetta.shape.Shape;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.edit.ColourNames;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.edit.Painter;
import cosetta.ui.model.edit.Side;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.model.state.Preferences;
import cosetta.ui.view.Palette;
import cosetta.ui.view.SideView;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/**
 * Enters a real puzzle one side at a time. Nothing above the mistakes ever moves or is made anew
 * while it is painted, so no click can go astray.
 */
public final class EntryGuide extends VBox {
  private static final int MOST_MISTAKES = 3;

  private final ViewModels models;
  private final Entering entering;
  private final Painter painter;
  private final Label progress = Controls.readout("Side in front", Styles.TEXT_MUTED);
  private final Label hold = Controls.readout("How to hold it", "count");
  private final Label status = Controls.readout("Entry status", Styles.TEXT_BOLD);
  private final FlowPane brushes = Controls.flow();
  private final VBox mistakes = new VBox();
  private final BooleanProperty isReady = new SimpleBooleanProperty();
  private final BooleanProperty isSideDone = new SimpleBooleanProperty();
  private List<Reason> told = List.of();

  public EntryGuide(ViewModels models) {
    this.models = models;
    entering = models.entering();
    painter = models.painter();
    SideView side = Controls.growing(new SideView(models));
    side.setMinHeight(120);
    side.setMaxHeight(340);
    Button back = Controls.named(Controls.button("Back", () -> entering.turn(-1)), "Previous side");
    Button next = Controls.button("Next side", () -> entering.turn(1));
    back.disableProperty().bind(isAt(0));
    next.disableProperty().bind(isAt(-1));
    Button done =
        Controls.named(
            Controls.button("", () -> models.tool().set(PointerTool.TURN)), "Finish entering");
    done.textProperty().bind(isReady.map(ready -> ready ? "Done" : "Stop for now"));
    done.setPrefWidth(110);
    ScrollPane report = Controls.scrolling(Controls.column(status, mistakes));
    report.setMinHeight(96);
    report.setPrefHeight(96);
    hold.setMinHeight(44);
    hold.setAlignment(Pos.TOP_LEFT);
    getStyleClass().addAll("column", "page");
    getChildren()
        .addAll(
            progress,
            hold,
            side,
            brushes,
            Controls.paragraph(
                "Type the colours row by row, or pick one and click stickers. Those that can have"
                    + " only one colour fill themselves in.",
                Styles.TEXT_MUTED),
            Controls.row(
                back,
                Controls.accentWhile(
                    next, isSideDone.and(isReady.not()).and(next.disableProperty().not())),
                Controls.growing(new Region()),
                Controls.button("Clear all", entering::clear),
                Controls.accentWhile(done, isReady)),
            report);
    Preferences preferences = models.preferences();
    for (ObservableValue<?> input :
        List.of(
            entering.caret().map(Optional::isPresent),
            preferences.colourBlind(),
            preferences.ownColours())) {
      input.subscribe(now -> makeBrushes());
    }
    for (ObservableValue<?> input :
        List.of(
            entering.caret(),
            entering.remark(),
            painter.paint(),
            painter.brush(),
            models.model().verdict())) {
      input.subscribe(now -> follow());
    }
  }

  private ObservableValue<Boolean> isAt(int index) {
    return entering
        .caret()
        .map(
            caret ->
                caret
                    .filter(
                        at ->
                            entering.sides().indexOf(at.side())
                                == Math.floorMod(index, entering.sides().size()))
                    .isPresent());
  }

  private Shape shape() {
    return models.model().opened().getValue().drawing().orElseThrow().shape();
  }

  private void makeBrushes() {
    brushes.getChildren().clear();
    if (entering.caret().getValue().isEmpty()) {
      return;
    }
    ColourNames colours = entering.colours();
    Palette palette = new Palette(models.preferences());
    for (int f = 0; f < colours.names().size(); f++) {
      int face = f;
      String key = colours.keys().substring(face, face + 1).toUpperCase(Locale.ROOT);
      Button brush = Controls.button(key, () -> painter.brush().set(face), "brush");
      // It acts as it is pressed, like the stickers, so that a hurried click counts.
      brush
          .armedProperty()
          .subscribe(
              (before, isArmed) -> painter.brush().set(isArmed ? face : painter.brush().get()));

      Rectangle swatch = new Rectangle(22, 22, palette.face(shape().description().solid(), face));
      swatch.getStyleClass().add("swatch");
      brush.setGraphic(swatch);
      brush.setPrefWidth(66);
      String name = colours.names().get(face);
      brushes
          .getChildren()
          .add(
              Controls.explained(
                  Controls.named(brush, "Colour " + name),
                  Words.capitalised(name) + ". Its key is " + key + "."));
    }
    follow();
  }

  private void follow() {
    Entering.Caret caret = entering.caret().getValue().orElse(null);
    Painter.Paint paint = painter.paint().getValue().orElse(null);
    if (caret == null || paint == null || painter.pieces().isPresent()) {
      return;
    }
    Side side = caret.side();
    progress.setText(
        "Side "
            + (entering.sides().indexOf(side) + 1)
            + " of "
            + entering.sides().size()
            + ": "
            + Side.name(shape(), side.face()));
    hold.setText(entering.hold(side));
    for (int face = 0; face < brushes.getChildren().size(); face++) {
      brushes
          .getChildren()
          .get(face)
          .pseudoClassStateChanged(
              PseudoClass.getPseudoClass("chosen"), face == painter.brush().get());
    }
    List<Reason> reasons = models.highlighting().reasons();
    isSideDone.set(
        side.stickers().stream().noneMatch(sticker -> paint.colours()[sticker] == Painting.BLANK));
    isReady.set(paint.isDone() && reasons.isEmpty());
    boolean isWrong = !reasons.isEmpty() || !entering.remark().getValue().isEmpty();
    boolean isProved = models.model().verdict().getValue().isPresent();
    status.setText(
        !entering.remark().getValue().isEmpty()
            ? entering.remark().getValue()
            : !reasons.isEmpty()
                ? "✗ Look again at the outlined stickers."
                : !paint.isDone()
                    ? Numbers.count(paint.blanks(), "sticker") + " to go"
                    : isProved
                        ? "✓ Every sticker is known, and this position can be solved."
                        : "Every sticker is known.");
    status
        .getStyleClass()
        .setAll(
            "label",
            Styles.TEXT_BOLD,
            isWrong ? Styles.DANGER : paint.isDone() ? Styles.SUCCESS : Styles.TEXT_MUTED);
    if (!reasons.equals(told)) {
      told = reasons;
      mistakes
          .getChildren()
          .setAll(reasons.stream().limit(MOST_MISTAKES).map(this::mistake).toList());
    }
  }

  private Node mistake(Reason reason) {
    Label text = Controls.readout("Entry mistake");
    text.setText(reason.text());
    text.setMaxWidth(Double.MAX_VALUE);
    return Controls.row(
        Controls.growing(text),
        Controls.button("Show me", () -> entering.showAny(reason.slots()), Styles.SMALL));
  }
}
