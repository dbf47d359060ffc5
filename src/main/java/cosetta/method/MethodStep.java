package cosetta.method;

import cosetta.group.Internal;
import cosetta.method.file.SheetRow;
import cosetta.method.file.StepText;
import cosetta.method.goal.GoalCosets;
import cosetta.method.goal.StepPlan;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Mask;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.search.Cases;
import cosetta.solve.word.Partitions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One step of a method. */
public final class MethodStep {
  final StepPlan plan;

  /** How many of its entries are done before, if that is part of its name. */
  final OptionalInt done;

  private final StepMethod method;

  MethodStep(StepMethod method, StepPlan plan, OptionalInt done) {
    this.method = method;
    this.plan = plan;
    this.done = done;
  }

  public StepMethod method() {
    return method;
  }

  /** Returns the same step of its method as {@link StepMethod#preferring} has made that. */
  @Internal
  public MethodStep of(StepMethod preferring) {
    if (!preferring.plans.contains(plan)) {
      throw new IllegalArgumentException("the step " + name() + " is of another method");
    }
    return new MethodStep(preferring, plan, done);
  }

  public String name() {
    return plan.text.name() + (done.isPresent() ? " " + (done.getAsInt() + 1) : "");
  }

  /** Returns a sentence on what it is for, or "". */
  public String about() {
    return plan.text.text(StepText.Key.ABOUT);
  }

  /** Returns each time that it is done, numbered, if that is more than once. */
  public List<MethodStep> times() {
    return IntStream.range(0, plan.entries.size() > 1 && done.isEmpty() ? plan.entries.size() : 0)
        .mapToObj(count -> new MethodStep(method, plan, OptionalInt.of(count)))
        .toList();
  }

  /** Returns what the set of its cases is called, such as F2L for a pair. */
  public String title() {
    return plan.text.title();
  }

  /** Returns the names of its cases, in their order. */
  public List<String> caseNames() {
    return plan.rows.stream().map(SheetRow::name).distinct().toList();
  }

  /** Returns the names of the cases in each of their families, in their order. */
  public Map<String, List<String>> groups() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    plan.rows.stream()
        .filter(row -> !row.group().isEmpty())
        .map(row -> List.of(row.group(), row.name()))
        .distinct()
        .forEach(
            pair ->
                groups.computeIfAbsent(pair.get(0), unused -> new ArrayList<>()).add(pair.get(1)));
    return groups;
  }

  /** Returns the moves that it has free before and after. */
  public List<String> adjust() {
    return Algorithm.split(plan.text.text(StepText.Key.ADJUST));
  }

  /** Returns a uniformly random position among those in which all before it is done. */
  public Position random(SplittableRandom random) {
    return plan.reach
        .puzzle
        .solved()
        .after(plan.reach.cosets(plan.goal(StepPlan.first(done.orElse(0)))).random(random));
  }

  /**
   * Returns its cases on the method's puzzle, which may be kept to some generators. One that is
   * done several times has those of its first entry, done last.
   *
   * @throws InputException if no mask shows what it asks, as where that is a subgroup
   */
  public Cases cases(Puzzle puzzle) {
    Set<Integer> all = StepPlan.first(done.orElse(plan.entries.size() - 1) + 1);
    Set<Integer> kept = beforeFirst();
    Mask mask = plan.demand(all).mask(plan.reach);
    Puzzle whole = plan.reach.puzzle;
    if (!plan.goal(kept).isByColours()
        || !whole
            .masked(mask)
            .colourings()
            .symmetryCount()
            .equals(new GoalCosets(whole.group(), plan.goal(all)).order())) {
      throw new InputException(
          "cases are listed under a mask, and no mask shows just what the step "
              + InputException.quote(name())
              + " asks");
    }
    // The mask shows how the puzzle is held, so a wide turn in use may not leave that changed.
    int[] held = new int[whole.layout().degree()];
    List<Integer> staying = plan.reach.stayingSlots();
    Arrays.setAll(held, p -> staying.indexOf(whole.layout().slotOf(p)) + 1);
    return Cases.within(
        puzzle.masked(mask),
        Partitions.meet(plan.goal(kept).colours, held),
        Algorithm.split(method.adjuster(plan).text.text(StepText.Key.ADJUST)));
  }

  /** Returns the entries that are done if the first is left for last. */
  Set<Integer> beforeFirst() {
    Set<Integer> kept = new HashSet<>(StepPlan.first(done.orElse(plan.entries.size() - 1) + 1));
    kept.remove(0);
    return kept;
  }

  /**
   * Returns the turns of the method that leave the step's goal alone but shift the pieces that
   * stay, as M does after Roux's blocks. An algorithm for the step may leave them undone.
   */
  List<String> looseTurns() {
    Puzzle whole = plan.reach.puzzle;
    return method.plans.stream()
        .flatMap(other -> other.moves.puzzle().generators().stream())
        .filter(one -> plan.after().holds(one.element()) && !whole.group().contains(one.element()))
        .map(Generator::name)
        .distinct()
        .toList();
  }

  @Override
  public String toString() {
    return name();
  }
}
