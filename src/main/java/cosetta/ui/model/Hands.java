package cosetta.ui.model;

import cosetta.group.Permutation;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Reason;
import cosetta.puzzle.State;
import cosetta.shape.Drawing;
import cosetta.shape.Painting;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What a click on the puzzle does, other than turning it: taking pieces out, and painting. */
public final class Hands {
  private final Model model;
  private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.TURN);
  private final ObjectProperty<List<Integer>> picked = new SimpleObjectProperty<>(List.of());
  private final IntegerProperty brush = new SimpleIntegerProperty();
  private final ObjectProperty<Optional<Paint>> paint =
      new SimpleObjectProperty<>(Optional.empty());
  private int[] painted = new int[0];
  private boolean isCommitting;

  /** The tools. */
  public enum Tool {
    TURN,
    TWIST,
    SWAP,
    PAINT
  }

  /**
   * A painting under way.
   *
   * @param colours each sticker's colour, with those that are forced filled in
   * @param blanks how many are still blank
   * @param faults the pieces that cannot exist
   */
  public record Paint(int[] colours, int blanks, List<Reason> faults) {
    /** Returns whether it shows a position. */
    public boolean isDone() {
      return blanks == 0 && faults.isEmpty();
    }
  }

  Hands(Model model) {
    this.model = model;
    model.opened().subscribe((before, after) -> tool.set(Tool.TURN));
    model.watch(
        motion -> {
          if (!isCommitting) {
            painted = new int[0];
            picked.set(List.of());
            resume();
          }
        });
    tool.subscribe(
        (before, after) -> {
          picked.set(List.of());
          if (after == Tool.PAINT) {
            model.interrupt();
          }
          resume();
        });
  }

  public ObjectProperty<Tool> tool() {
    return tool;
  }

  /** Returns the slots of the first of two pieces to swap. */
  public ObservableValue<List<Integer>> picked() {
    return picked;
  }

  /** Returns the face whose colour is being painted. */
  public IntegerProperty brush() {
    return brush;
  }

  public ObservableValue<Optional<Paint>> paint() {
    return paint;
  }

  /** Twists the piece in a slot, or takes it as one of two to swap. */
  public void pick(int slot, boolean backwards) {
    if (tool.get() == Tool.TWIST) {
      exchange(slot, slot, backwards);
    } else if (picked.get().isEmpty()) {
      picked.set(List.of(slot));
    } else {
      int first = picked.get().get(0);
      picked.set(List.of());
      if (first != slot) {
        exchange(first, slot, false);
      }
    }
  }

  /** Swaps the pieces in two slots, or twists one if the slots are the same. */
  public void exchange(int slot, int other, boolean backwards) {
    Puzzle puzzle = model.puzzle().getValue();
    Layout layout = puzzle.layout();
    Drawing drawing =
        model
            .opened()
            .getValue()
            .drawing()
            .filter(shape -> shape.pieceOf(slot) >= 0 && shape.pieceOf(other) >= 0)
            .orElse(null);
    Optional<Permutation> element = Optional.empty();
    if (drawing != null && drawing.slotsOn(drawing.pieceOf(slot)).size() > 1) {
      element = drawing.exchange(drawing.pieceOf(slot), drawing.pieceOf(other));
    } else if (layout.setOf(slot).equals(layout.setOf(other))) {
      int[] image = Permutation.identity(layout.degree()).images();
      layout.send(image, layout.point(other, 0), layout.point(slot, 0));
      layout.send(image, layout.point(slot, 0), layout.point(other, slot == other ? 1 : 0));
      element = Optional.of(Permutation.of(image));
    }
    element
        .filter(change -> !change.isIdentity())
        .ifPresentOrElse(
            change ->
                model.jump(
                    slot == other ? "(twist)" : "(swap)",
                    model.position().getValue().after(backwards ? change.inverse() : change)),
            () ->
                model
                    .background()
                    .tell(
                        Notice.info(
                            slot == other
                                ? puzzle.pieceName(slot) + " fits in its place only one way."
                                : "Only pieces of the same kind can be swapped.")));
  }

  /** An unfinished painting waits while another tool is in use, until the position changes. */
  private void resume() {
    Drawing drawing = model.opened().getValue().drawing().orElse(null);
    if (tool.get() != Tool.PAINT || drawing == null) {
      paint.set(Optional.empty());
      return;
    }
    painted = painted.length > 0 ? painted : drawing.colours(model.position().getValue());
    repaint(drawing, false);
  }

  /** Paints a sticker with the brush's colour, or blanks it. */
  public void paint(int sticker, boolean blank) {
    model
        .opened()
        .getValue()
        .drawing()
        .filter(
            drawing ->
                paint.get().isPresent()
                    && !drawing.slotsOn(drawing.shape().pieceOf(sticker)).isEmpty())
        .ifPresent(
            drawing -> {
              painted[sticker] = blank ? Painting.BLANK : brush.get();
              repaint(drawing, true);
            });
  }

  /** Blanks every sticker of a piece that some move shifts. */
  public void clear() {
    Puzzle whole = model.opened().getValue().definition().puzzle();
    model
        .opened()
        .getValue()
        .drawing()
        .filter(drawing -> paint.get().isPresent())
        .ifPresent(
            drawing -> {
              painted = drawing.colours(whole.solved());
              for (int s = 0; s < painted.length; s++) {
                boolean moves =
                    drawing.slotsOn(drawing.shape().pieceOf(s)).stream()
                        .map(slot -> whole.layout().point(slot, 0))
                        .anyMatch(
                            p ->
                                whole.generators().stream()
                                    .anyMatch(
                                        generator ->
                                            whole.layout().slotOf(generator.element().image(p))
                                                != whole.layout().slotOf(p)));
                painted[s] = moves ? Painting.BLANK : painted[s];
              }
              repaint(drawing, false);
            });
  }

  private void repaint(Drawing drawing, boolean commit) {
    Painting painting = new Painting(drawing);
    int[] colours = painting.completed(painted);
    State state = painting.read(model.puzzle().getValue(), colours);
    Paint now =
        new Paint(
            colours,
            (int) Arrays.stream(colours).filter(colour -> colour == Painting.BLANK).count(),
            state instanceof State.Impossible impossible ? impossible.reasons() : List.of());
    paint.set(Optional.of(now));
    if (commit && now.isDone() && state instanceof Position position) {
      isCommitting = true;
      model.jump("(paint)", position);
      isCommitting = false;
    }
  }
}
