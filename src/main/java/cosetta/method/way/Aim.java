package cosetta.method.way;

import cosetta.method.goal.Goal;
import cosetta.method.goal.StepPlan;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One thing that a step could do next.
 *
 * @param stance where it starts
 * @param done the entries that are to stay done
 * @param entry the one to do
 */
public record Aim(Stance stance, Set<Integer> done, int entry) {
  /** Returns an aim for each entry that a stance has not done, or one that keeps all if it has. */
  public static List<Aim> all(StepPlan plan, Stance stance, Set<Integer> done) {
    List<Aim> aims =
        IntStream.range(0, plan.entries.size())
            .filter(entry -> !done.contains(entry))
            .mapToObj(entry -> new Aim(stance, done, entry))
            .toList();
    return aims.isEmpty() ? List.of(new Aim(stance, done, 0)) : aims;
  }

  public Goal goal(StepPlan plan) {
    return plan.goal(StepPlan.with(done, entry));
  }
}
