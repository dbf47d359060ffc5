package cosetta.method.way;

import cosetta.group.Permutation;
import cosetta.method.goal.Goal;
import cosetta.method.goal.Macro;
import cosetta.method.goal.StepPlan;
import java.util.List;
import java.util.Optional;

/** Looks among some algorithms for one that reaches an aim by itself. */
public final class KnownWays {
  private KnownWays() {}

  /** Returns the way with the fewest adjustments and rotations around one of the algorithms. */
  public static Optional<StepWay> find(
      StepPlan plan, Aim aim, List<Macro> algorithms, List<Macro> adjustments) {
    Goal goal = aim.goal(plan);
    Optional<StepWay> best = Optional.empty();
    for (Permutation held : plan.moves.rotations()) {
      String rotation = plan.reach.rotation(aim.stance().held(), held);
      Permutation back = held.inverse();
      for (Macro first : adjustments) {
        Permutation ready = aim.stance().state().then(held).then(first.element());
        for (Macro algorithm : algorithms) {
          Permutation done = ready.then(algorithm.element());
          for (Macro last : adjustments) {
            int cost = first.length() + last.length() + (rotation.isEmpty() ? 0 : 1);
            if (best.filter(known -> known.length() <= cost).isEmpty()
                && goal.holds(done.then(last.element()).then(back))) {
              String text = Macro.joined(rotation, first.text(), algorithm.text(), last.text());
              best = Optional.of(new StepWay(aim, text, held, cost, algorithm.name()));
            }
          }
        }
      }
    }
    return best;
  }
}
