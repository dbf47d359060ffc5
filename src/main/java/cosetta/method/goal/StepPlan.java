package cosetta.method.goal;

import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.method.file.SheetRow;
import cosetta.method.file.StepText;
import cosetta.puzzle.Lazy;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One step of a method on a puzzle. It is done once for each of its entries, in any order; most
 * steps have one.
 */
public final class StepPlan {
  public final StepText text;
  public final Reach reach;
  public final StepMoves moves;
  public final List<Demand> entries;

  /** The rows that name its cases, and their algorithms in the same order. */
  public final List<SheetRow> rows;

  public final List<Macro> named;
  private final Demand before;
  private final Map<Set<Integer>, Goal> goals = new ConcurrentHashMap<>();
  private final Lazy<List<Goal>> alone = new Lazy<>(this::listAlone);
  private final Lazy<GoalCosets> within = new Lazy<>(this::findWithin);
  private final Lazy<Boolean> needsRotations = new Lazy<>(this::findNeedsRotations);

  StepPlan(
      StepText text,
      Reach reach,
      Demand before,
      List<Demand> entries,
      StepMoves moves,
      List<SheetRow> rows,
      List<Macro> named) {
    this.rows = rows;
    this.named = named;
    this.text = text;
    this.reach = reach;
    this.before = before;
    this.entries = entries;
    this.moves = moves;
  }

  /** Returns the numbers of the first so many entries. */
  public static Set<Integer> first(int count) {
    return IntStream.range(0, count).boxed().collect(Collectors.toSet());
  }

  public static Set<Integer> with(Set<Integer> done, int entry) {
    return Stream.concat(done.stream(), Stream.of(entry)).collect(Collectors.toSet());
  }

  /** Returns what the earlier steps and some entries ask. */
  public Demand demand(Set<Integer> done) {
    return done.stream().sorted().map(entries::get).reduce(before, Demand::and);
  }

  /** Returns what holds once the earlier steps and some entries are done. */
  public Goal goal(Set<Integer> done) {
    return goals.computeIfAbsent(
        done, unused -> reach.simplest(reach.anchored(demand(done).goal())));
  }

  public Goal before() {
    return goal(Set.of());
  }

  public Goal after() {
    return goal(first(entries.size()));
  }

  /** Returns the entries that an element has done, along with the earlier steps. */
  public Set<Integer> done(Permutation element) {
    Set<Integer> done = Set.of();
    for (int entry = 0; entry < entries.size(); entry++) {
      done = alone.get().get(entry).holds(element) ? with(done, entry) : done;
    }
    return done;
  }

  private List<Goal> listAlone() {
    return IntStream.range(0, entries.size()).mapToObj(entry -> goal(Set.of(entry))).toList();
  }

  /** Returns how many elements have so many entries done, the first ones. */
  public BigInteger order(int count) {
    return reach.cosets(goal(first(count))).order();
  }

  /** Returns whether a group's members can take every position of the step to its goal. */
  boolean isFinishedBy(PermutationGroup group) {
    return new GoalCosets(group, before())
            .order()
            .multiply(order(entries.size()))
            .equals(new GoalCosets(group, after()).order().multiply(order(0)))
        || (before.slots().isEmpty()
            && before.goal().isByColours()
            && reach.puzzle.group().generators().stream().allMatch(group::contains));
  }

  /**
   * Returns whether the step's moves can finish it from an arrangement that the puzzle's own moves
   * may not make.
   */
  public boolean canFinish(Permutation element) {
    return reach.puzzle.group().contains(element) || within.get().member(element).isPresent();
  }

  private GoalCosets findWithin() {
    return new GoalCosets(
        PermutationGroup.generatedBy(reach.group().degree(), moves.elements()), after());
  }

  /** Returns whether the moves can finish the step only if the puzzle is rotated on the way. */
  public boolean needsRotations() {
    return needsRotations.get();
  }

  private boolean findNeedsRotations() {
    return moves.rotations().size() > 1 && !isFinishedBy(moves.puzzle().group());
  }
}
