package cosetta.ui.model.state;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What stands out in the view.
 *
 * @param lit the slots that are outlined
 * @param done the slots whose pieces a solution has dealt with, which get a small mark
 * @param dimsRest whether all but the lit slots are dimmed
 * @param greyed the slots whose pieces do not count yet
 * @param points the single points that stand out, if the points are numbered
 * @param tone why the lit ones are lit
 */
public record Marks(
    Set<Integer> lit,
    Set<Integer> done,
    boolean dimsRest,
    Set<Integer> greyed,
    Optional<LitPoints> points,
    Marks.Tone tone) {
  public static final Marks NONE = lighting(Set.of(), false);

  /** What an outline means. Each has a colour of its own in the palette. */
  public enum Tone {
    /** Picked, or pointed at. */
    CHOSEN,
    /** Being solved. */
    FOLLOWED,
    /** At fault. */
    WRONG
  }

  public static Marks lighting(Collection<Integer> slots, boolean dimsRest) {
    return new Marks(
        Set.copyOf(slots),
        Set.of(),
        dimsRest && !slots.isEmpty(),
        Set.of(),
        Optional.empty(),
        Tone.CHOSEN);
  }

  /** Returns the marks of pieces that make a position or a turn impossible. */
  public static Marks blaming(Collection<Integer> slots, boolean dimsRest) {
    return slots.isEmpty()
        ? NONE
        : new Marks(Set.copyOf(slots), Set.of(), dimsRest, Set.of(), Optional.empty(), Tone.WRONG);
  }

  /** Returns marks that change no colour, so that they can be followed with a puzzle in hand. */
  public static Marks following(Collection<Integer> onItsWay, Collection<Integer> done) {
    return new Marks(
        Set.copyOf(onItsWay), Set.copyOf(done), false, Set.of(), Optional.empty(), Tone.FOLLOWED);
  }

  /** Returns the marks of one step of a method. */
  public static Marks ofStep(Collection<Integer> pieces, Collection<Integer> greyed) {
    return new Marks(
        Set.copyOf(pieces), Set.of(), false, Set.copyOf(greyed), Optional.empty(), Tone.FOLLOWED);
  }

  public Marks numbered(Optional<LitPoints> shown) {
    return new Marks(lit, done, dimsRest, greyed, shown, tone);
  }

  /** Returns whether a piece that stands for these slots is highlighted. */
  public boolean lights(List<Integer> slots) {
    return slots.stream().anyMatch(lit::contains);
  }

  public boolean ticks(List<Integer> slots) {
    return !lights(slots) && slots.stream().anyMatch(done::contains);
  }

  public boolean dims(List<Integer> slots) {
    return (dimsRest || (!slots.isEmpty() && greyed.containsAll(slots))) && !lights(slots);
  }

  /** Says what the marks of a solution or of the Lab mean; "" if there are none. */
  public String legend() {
    if (points.isPresent()) {
      return points.get().meaning().isEmpty()
          ? "The Lab's points are these numbered places."
          : points.get().meaning();
    }
    if (tone == Tone.WRONG) {
      return dimsRest ? "These pieces block the turn" : "Outlined: look at these again";
    }
    if (!greyed.isEmpty()) {
      return "Outlined: this step's pieces   Dimmed: do not count yet";
    }
    return done.isEmpty()
        ? ""
        : lit.isEmpty()
            ? "✓ home, and stays there"
            : "Outlined: on its way home   ✓ placed by an earlier phase";
  }
}
