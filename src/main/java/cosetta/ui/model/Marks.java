package cosetta.ui.model;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Which slots stand out in the view.
 *
 * @param lit the slots that are highlighted
 * @param plain the slots that are drawn as usual
 * @param dimsRest whether all others are dimmed
 */
public record Marks(Set<Integer> lit, Set<Integer> plain, boolean dimsRest) {
  public static final Marks NONE = new Marks(Set.of(), Set.of(), false);

  static Marks lighting(Collection<Integer> slots, boolean dimsRest) {
    return new Marks(Set.copyOf(slots), Set.of(), dimsRest && !slots.isEmpty());
  }

  /** Returns whether a piece that stands for these slots is highlighted. */
  public boolean lights(List<Integer> slots) {
    return slots.stream().anyMatch(lit::contains);
  }

  public boolean dims(List<Integer> slots) {
    return dimsRest && !lights(slots) && slots.stream().noneMatch(plain::contains);
  }
}
