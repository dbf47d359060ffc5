package cosetta.method.way;

import cosetta.group.Permutation;
import cosetta.method.goal.Reach;
import cosetta.method.goal.StepPlan;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Layout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A position as a method sees it. The method's pieces may be others than the puzzle's of the same
 * name, as when a cross is made on another colour.
 *
 * @param pieces takes each of the method's stickers to the real one that plays its part
 * @param state the arrangement of the method's stickers, if the puzzle were held as the method says
 * @param held the rotation from there to how it is held
 */
public record Stance(Permutation pieces, Permutation state, Permutation held) {
  /**
   * Returns every way to see an arrangement that the method's moves can make, those that need the
   * fewest rotations first.
   */
  public static List<Stance> all(Reach reach, Permutation arrangement, List<Holding> endings) {
    List<Stance> stances = new ArrayList<>();
    List<Permutation> choices = endings.stream().map(ending -> ending.element().inverse()).toList();
    for (Holding holding : reach.puzzle.holdings()) {
      Permutation rotated = arrangement.then(holding.element());
      for (Permutation pieces : choices) {
        Permutation state = pieces.then(rotated);
        if (reach.group().contains(state)) {
          stances.add(new Stance(pieces, state, holding.element().inverse()));
        }
      }
    }
    return stances;
  }

  /** Returns this after some turns, which leave the puzzle held in a known way. */
  public Stance after(Permutation turns, Permutation nowHeld) {
    return new Stance(pieces, state.then(held).then(turns).then(nowHeld.inverse()), nowHeld);
  }

  /**
   * Returns this with the way that it is held taken for the method's own, unless that would lose
   * what a step starts from.
   */
  public Stance settled(StepPlan plan) {
    Permutation seen = state.conjugate(held);
    return !held.isIdentity() && plan.before().holds(seen) && plan.reach.group().contains(seen)
        ? new Stance(held.inverse().then(pieces), seen, Permutation.identity(held.degree()))
        : this;
  }

  /** Returns the real slots of the pieces that play some of the method's. */
  public List<Integer> real(Layout layout, Collection<Integer> slots) {
    return layout.slotsOf(slots.stream().mapToInt(slot -> pieces.image(layout.point(slot, 0))));
  }
}
