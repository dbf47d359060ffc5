package cosetta.ui.model.edit;

import cosetta.puzzle.Reason;
import cosetta.shape.Drawing;
import cosetta.shape.Painting;
import cosetta.shape.Shape;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Preferences;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * Guides the painting of a real puzzle, one side at a time. A typed colour goes to the next
 * sticker.
 */
public final class Entering {
  private final Model model;
  private final Painter painter;
  private final Preferences preferences;
  private final ObjectProperty<Optional<Caret>> caret =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty remark = new SimpleStringProperty("");
  private List<Side> sides = List.of();
  private BitSet anchors = new BitSet();

  /** The colours before the last change. */
  private List<Integer> overpainted = List.of();

  /**
   * Where the next typed colour goes.
   *
   * @param side the side that is in front
   * @param index which of its stickers is next
   */
  public record Caret(Side side, int index) {
    public int sticker() {
      return side.stickers().get(index);
    }
  }

  public Entering(Model model, Painter painter, Preferences preferences) {
    this.model = model;
    this.painter = painter;
    this.preferences = preferences;
    model.background().onMovingOn(() -> remark.set(""));
    painter
        .paint()
        .map(paint -> paint.isPresent() && painter.pieces().isEmpty())
        .subscribe(
            (before, isOn) -> {
              if (isOn) {
                sides =
                    Side.of(drawing()).stream().filter(side -> !side.stickers().isEmpty()).toList();
                anchors = Side.anchors(drawing(), model.opened().getValue().definition().puzzle());
              }
              List<Integer> colours = painter.unfinished();
              caret.set(
                  !isOn
                      ? Optional.empty()
                      : first(
                              0,
                              sticker ->
                                  colours.isEmpty() || colours.get(sticker) == Painting.BLANK)
                          .or(() -> first(0, sticker -> true)));
            });
    model.painted().subscribe((before, after) -> overpainted = before.colours());
    model.afterTravel(this::followStroke);
    model.opened().subscribe((before, after) -> sides = List.of());
  }

  /** Returns the first sticker of some kind, going round the sides from one of them. */
  private Optional<Caret> first(int side, IntPredicate wanted) {
    return IntStream.range(0, sides.size())
        .mapToObj(i -> sides.get((side + i) % sides.size()))
        .flatMap(
            one ->
                IntStream.range(0, one.stickers().size()).mapToObj(index -> new Caret(one, index)))
        .filter(at -> wanted.test(at.sticker()))
        .findFirst();
  }

  /** Goes to the sticker that Undo has blanked, or past the one that Redo has painted. */
  private void followStroke() {
    List<Integer> now = model.painted().getValue().colours();
    if (caret.get().isPresent() && !now.isEmpty() && now.size() == overpainted.size()) {
      first(0, sticker -> !now.get(sticker).equals(overpainted.get(sticker)))
          .ifPresent(
              at -> {
                caret.set(Optional.of(at));
                move(overpainted.get(at.sticker()) == Painting.BLANK ? 1 : 0);
              });
    }
  }

  /** Blanks the puzzle, and starts again at its first side. */
  public void clear() {
    painter.clear();
    show(sides.get(0));
  }

  /** Goes on to the next side; returns false if this is the last. */
  public boolean next() {
    boolean hasNext =
        caret.get().filter(at -> sides.indexOf(at.side()) + 1 < sides.size()).isPresent();
    turn(1);
    return hasNext;
  }

  private Drawing drawing() {
    return model.opened().getValue().drawing().orElseThrow();
  }

  /** Returns where the user is, while a solid is being painted. */
  public ObservableValue<Optional<Caret>> caret() {
    return caret;
  }

  public List<Side> sides() {
    return sides;
  }

  public ColourNames colours() {
    return ColourNames.of(
        model.opened().getValue().definition(),
        drawing().shape().description().solid(),
        preferences.ownColoursByFace());
  }

  /** Returns why the last key or click did nothing, or "". */
  public ObservableValue<String> remark() {
    return remark;
  }

  /** Says how to hold the puzzle so that a side is in front. */
  public String hold(Side side) {
    Shape shape = drawing().shape();
    String where =
        shape.face(side.neighbour()).normal().dot(side.up()) > 0 ? " on top" : " underneath";
    if (sides.stream().allMatch(one -> one.stickers().stream().anyMatch(anchors::get))) {
      List<String> names = colours().names();
      return "Hold "
          + names.get(side.neighbour())
          + where
          + " and "
          + names.get(side.face())
          + " in front.";
    }
    return side.equals(sides.get(0))
        ? "Hold the puzzle as the picture does, with any colours in front, and remember that hold."
        : "From your first hold, bring the "
            + Side.name(shape, side.face())
            + " side to the front, with the "
            + Side.name(shape, side.neighbour())
            + " side"
            + where
            + ".";
  }

  /** Says how to hold the puzzle that was entered, to follow a solution of it. */
  public String firstHold() {
    return sides.isEmpty() || model.opened().getValue().drawing().isEmpty()
        ? ""
        : anchors.isEmpty() ? "Go back to your first hold." : hold(sides.get(0));
  }

  /** Brings a side to the front. */
  public void show(Side side) {
    remark.set("");
    caret.set(Optional.of(new Caret(side, 0)));
  }

  /** Brings the next or the last side to the front, if there is one. */
  public void turn(int by) {
    caret
        .get()
        .map(at -> sides.indexOf(at.side()) + by)
        .filter(next -> next >= 0 && next < sides.size())
        .map(sides::get)
        .ifPresent(this::show);
  }

  /** Goes to the next sticker or the last, on another side if need be. */
  public void move(int by) {
    caret
        .get()
        .ifPresent(
            at -> {
              int index = at.index() + by;
              int side = sides.indexOf(at.side()) + by;
              if (index >= 0 && index < at.side().stickers().size()) {
                caret.set(Optional.of(new Caret(at.side(), index)));
              } else if (side >= 0 && side < sides.size()) {
                caret.set(
                    Optional.of(
                        new Caret(
                            sides.get(side), by > 0 ? 0 : sides.get(side).stickers().size() - 1)));
              }
            });
  }

  /** Paints the next sticker with the colour of a key, and goes on. */
  public void type(char key) {
    ColourNames colours = colours();
    int colour = colours.keys().indexOf(Character.toLowerCase(key));
    caret
        .get()
        .ifPresent(
            at -> {
              if (colour < 0) {
                remark.set("No colour has the key " + Character.toUpperCase(key) + ".");
                return;
              }
              painter.brush().set(colour);
              if (stroke(at.sticker(), false)) {
                move(1);
              }
            });
  }

  /** Goes back a sticker, and blanks it. */
  public void erase() {
    move(-1);
    caret
        .get()
        .map(Caret::sticker)
        .filter(sticker -> !anchors.get(sticker))
        .ifPresent(sticker -> painter.paint(sticker, true));
  }

  /** Paints a clicked sticker with the brush, or blanks it. Typing goes on after it. */
  public void click(int sticker, boolean blanks) {
    stroke(sticker, blanks);
    caret
        .get()
        .map(Caret::side)
        .filter(side -> side.stickers().contains(sticker))
        .ifPresent(
            side ->
                caret.set(
                    Optional.of(
                        new Caret(
                            side,
                            Math.min(
                                side.stickers().size() - 1,
                                side.stickers().indexOf(sticker) + (blanks ? 0 : 1))))));
  }

  /** Returns false if the sticker is one that always has another colour. */
  private boolean stroke(int sticker, boolean blanks) {
    int face = drawing().shape().faceOf(sticker);
    if (!anchors.get(sticker)) {
      painter.paint(sticker, blanks);
      return true;
    }
    boolean fits = !blanks && painter.brush().get() == face;
    remark.set(
        fits
            ? ""
            : "That centre is always "
                + colours().names().get(face)
                + ". Check how you hold the puzzle.");
    return fits;
  }

  /** Brings to the front the next side that has a sticker of some slots. */
  public void showAny(List<Integer> slots) {
    Drawing drawing = drawing();
    int now = caret.get().map(at -> sides.indexOf(at.side())).orElse(0);
    first(
            now + 1,
            sticker ->
                !Collections.disjoint(slots, drawing.slotsOn(drawing.shape().pieceOf(sticker))))
        .ifPresent(at -> caret.set(Optional.of(at)));
  }

  /** Words what is wrong with the painting on show in its colours, where it has any. */
  public List<Reason> inColours(List<Reason> reasons) {
    Optional<Painter.Paint> paint = painter.paint().getValue();
    if (reasons.isEmpty() || paint.isEmpty() || painter.pieces().isPresent()) {
      return reasons;
    }
    return reasons.stream()
        .map(new Mistakes(drawing(), colours(), paint.get().colours())::of)
        .distinct()
        .toList();
  }
}
