package cosetta.ui.model.edit;

import cosetta.figure.Figure;
import cosetta.figure.PiecePainting;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Reason;
import cosetta.puzzle.State;
import cosetta.shape.Drawing;
import cosetta.shape.Painting;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.model.state.Painted;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.task.Notice;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Painting a position sticker by sticker, or on a flat figure piece by piece. What the colours
 * force and mean is worked out in the background.
 */
public final class Painter {
  private final Model model;
  private final ObjectProperty<PointerTool> tool;

  private final IntegerProperty brush = new SimpleIntegerProperty();
  private final ObjectProperty<Optional<Paint>> paint =
      new SimpleObjectProperty<>(Optional.empty());
  private boolean isStroking;
  private Optional<PiecePainting> pieces = Optional.empty();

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

  private record Reading(int[] painted, Paint paint, State state) {}

  public Painter(Model model, ObjectProperty<PointerTool> tool) {
    this.model = model;
    this.tool = tool;
    model.watch(motion -> resume());
    model.opened().subscribe((before, after) -> brush.set(0));
    model.painted().subscribe((before, after) -> resume());
    tool.subscribe((before, after) -> resume());
    // A stroke that is undone or made again must be seen.
    model.afterTravel(
        () -> {
          if (!model.painted().getValue().isPosition()) {
            tool.set(PointerTool.PAINT);
          }
        });
  }

  /** Returns how a flat figure is painted, while one is. Its slots then stand for stickers. */
  public Optional<PiecePainting> pieces() {
    return pieces;
  }

  private Optional<PiecePainting> flatPainting() {
    Opened opened = model.opened().getValue();
    Puzzle puzzle = opened.definition().puzzle();
    return Figure.of(puzzle, opened.drawing(), model.turning().rules())
        .flat(1)
        .map(flat -> new PiecePainting(puzzle, flat));
  }

  /** Returns the face whose colour is being painted, or on a flat figure the kind of piece. */
  public IntegerProperty brush() {
    return brush;
  }

  public ObservableValue<Optional<Paint>> paint() {
    return paint;
  }

  /**
   * Returns the colours of a painting that is no position yet; none if there is no such painting.
   */
  public List<Integer> unfinished() {
    Painted painted = model.painted().getValue();
    return painted.isPosition() ? List.of() : painted.colours();
  }

  /** Returns whether a painting that is no position yet is on show. */
  public ObservableValue<Boolean> isUnderWay() {
    return paint.map(shown -> shown.filter(colours -> !colours.isDone()).isPresent());
  }

  /** Takes up the brush on a blank puzzle, or on a painting that was left unfinished. */
  public void begin() {
    tool.set(PointerTool.PAINT);
    if (unfinished().isEmpty()) {
      clear();
    }
  }

  /** Puts the brush down, if the strokes that have been made so far finish the painting. */
  public void finish() {
    model
        .edits()
        .add(
            () -> {
              if (!isUnderWay().getValue()) {
                tool.set(PointerTool.TURN);
              }
            });
  }

  /** Goes on with an unfinished painting, if it fits the puzzle. */
  public void restore(List<Integer> colours) {
    if (!colours.isEmpty()
        && flatPainting()
            .map(painting -> painting.fits(colours))
            .orElseGet(() -> fitsShape(colours))) {
      model.paint(colours.stream().mapToInt(Integer::intValue).toArray(), Optional.empty());
      tool.set(PointerTool.PAINT);
    }
  }

  private boolean fitsShape(List<Integer> colours) {
    return model
        .opened()
        .getValue()
        .drawing()
        .map(Drawing::shape)
        .filter(
            shape ->
                shape.stickers() == colours.size()
                    && colours.stream()
                        .allMatch(
                            colour ->
                                colour >= Painting.BLANK
                                    && colour < shape.description().solid().faceNames().size()))
        .isPresent();
  }

  /** An unfinished painting waits while another tool is in use, until the position changes. */
  private void resume() {
    if (isStroking) {
      return;
    }
    Drawing drawing = model.opened().getValue().drawing().orElse(null);
    model.background().drop(this);
    pieces = tool.getValue() == PointerTool.PAINT ? flatPainting() : Optional.empty();
    if (pieces.isPresent()) {
      int[] painted = painted(pieces.get());
      brush.set(brush.get() < pieces.get().brushes().size() ? brush.get() : 0);
      paint.set(Optional.of(new Paint(painted, blanks(painted), List.of())));
      return;
    }
    if (tool.getValue() != PointerTool.PAINT || drawing == null) {
      paint.set(Optional.empty());
      return;
    }
    int[] colours = painted(drawing);
    Puzzle puzzle = model.puzzle().getValue().unmasked();
    paint.set(Optional.of(new Paint(colours, blanks(colours), List.of())));
    brush.set(brush.get() < drawing.shape().faces() ? brush.get() : 0);
    model.background().run(this, "", progress -> read(drawing, puzzle, colours), this::show);
  }

  private int[] painted(Supplier<int[]> otherwise) {
    List<Integer> colours = model.painted().getValue().colours();
    return colours.isEmpty()
        ? otherwise.get()
        : colours.stream().mapToInt(Integer::intValue).toArray();
  }

  private int[] painted(Drawing drawing) {
    Position now = model.position().getValue();
    return painted(() -> drawing.colours(now.on(now.puzzle().unmasked())));
  }

  private int[] painted(PiecePainting painting) {
    return painted(() -> painting.of(model.position().getValue()));
  }

  /** Paints a sticker with the brush's colour, or blanks it. */
  public void paint(int sticker, boolean blank) {
    int colour = blank ? Painting.BLANK : brush.get();
    if (pieces.isPresent()) {
      model.edits().add(() -> pieces.ifPresent(painting -> paintPiece(painting, sticker, colour)));
      return;
    }
    canvas()
        .filter(drawing -> !drawing.slotsOn(drawing.shape().pieceOf(sticker)).isEmpty())
        .ifPresent(
            drawing ->
                repaint(
                    drawing,
                    colours -> {
                      colours[sticker] = colour;
                      return colours;
                    }));
  }

  /** Blanks every sticker but those that say how the puzzle is held. */
  public void clear() {
    if (pieces.isPresent()) {
      model
          .edits()
          .add(
              () ->
                  pieces.ifPresent(
                      painting ->
                          place(
                              Arrays.stream(painted(painting))
                                  .map(unused -> Painting.BLANK)
                                  .toArray())));
      return;
    }
    Puzzle whole = model.opened().getValue().definition().puzzle();
    canvas().ifPresent(drawing -> repaint(drawing, unused -> cleared(drawing, whole)));
  }

  private void paintPiece(PiecePainting painting, int slot, int kind) {
    int[] painted = painted(painting);
    (kind == Painting.BLANK
            ? Optional.of(painting.blanked(painted, slot))
            : painting.stroked(painted, slot, painting.brushes().get(kind)))
        .ifPresentOrElse(
            this::place,
            () ->
                model.background().tell(Notice.info("That place is for a piece of another set.")));
  }

  private void place(int[] next) {
    model.paint(
        next,
        blanks(next) == 0
            ? Optional.of(PiecePainting.position(model.puzzle().getValue().unmasked(), next))
            : Optional.empty());
  }

  private Optional<Drawing> canvas() {
    return model.opened().getValue().drawing().filter(drawing -> paint.get().isPresent());
  }

  private static int[] cleared(Drawing drawing, Puzzle whole) {
    int[] colours = drawing.colours(whole.solved());
    BitSet anchors = Side.anchors(drawing, whole);
    for (int s = 0; s < colours.length; s++) {
      if (!drawing.slotsOn(drawing.shape().pieceOf(s)).isEmpty() && !anchors.get(s)) {
        colours[s] = Painting.BLANK;
      }
    }
    return colours;
  }

  private void repaint(Drawing drawing, Function<int[], int[]> stroke) {
    model
        .edits()
        .<Reading>add(
            "",
            () -> {
              model.background().drop(this);
              int[] before = painted(drawing);
              Puzzle puzzle = model.puzzle().getValue().unmasked();
              return () -> read(drawing, puzzle, stroke.apply(before));
            },
            reading -> {
              model.background().drop(this);
              // The reading is at hand, and another would make the forced stickers flicker.
              isStroking = true;
              try {
                model.paint(
                    reading.painted(),
                    reading.paint().isDone() && reading.state() instanceof Position position
                        ? Optional.of(position)
                        : Optional.empty());
              } finally {
                isStroking = false;
              }
              show(reading);
            },
            model.background()::report);
  }

  private void show(Reading reading) {
    paint.set(Optional.of(reading.paint()).filter(unused -> tool.getValue() == PointerTool.PAINT));
  }

  private static Reading read(Drawing drawing, Puzzle puzzle, int[] painted) {
    Painting painting = new Painting(drawing);
    int[] colours = painting.completed(painted);
    State state = painting.read(puzzle, colours);
    return new Reading(
        painted,
        new Paint(
            colours,
            blanks(colours),
            state instanceof State.Impossible impossible ? impossible.reasons() : List.of()),
        state);
  }

  private static int blanks(int[] colours) {
    return (int) Arrays.stream(colours).filter(colour -> colour == Painting.BLANK).count();
  }
}
