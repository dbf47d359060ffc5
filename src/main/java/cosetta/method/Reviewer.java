package cosetta.method;

import cosetta.group.Budget;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.method.goal.Macro;
import cosetta.method.goal.StepMoves;
import cosetta.method.goal.StepPlan;
import cosetta.method.way.Aim;
import cosetta.method.way.Stance;
import cosetta.method.way.StepWay;
import cosetta.method.way.WaySearch;
import cosetta.method.way.Ways;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Step;
import cosetta.search.Finding;
import cosetta.search.Metric;
import cosetta.search.Query;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One review of a solve. */
final class Reviewer {
  /**
   * Without a time, the search for a step's fewest turns leaves off before a round of so many
   * positions, some 40 ms.
   */
  private static final double MOST_WORK = 1.5e6;

  /** That is for steps whose tables are not there yet. */
  private static final Duration USUAL_TIME = Duration.ofSeconds(1);

  private final Ways ways;
  private final List<StepMethod> methods;
  private final Optional<Duration> time;
  private final Puzzle puzzle;
  private final Position scrambled;
  private final List<Turn> turns;
  private final List<Step> solve;
  private final List<Permutation> arrangements;

  Reviewer(
      Ways ways,
      List<StepMethod> methods,
      Position position,
      String text,
      Optional<Duration> time) {
    this.ways = ways;
    this.methods = methods;
    this.time = time;
    puzzle = methods.get(0).reach().puzzle;
    scrambled = position.on(puzzle);
    Stances.of(methods.get(0).plans.get(0), true, scrambled, List.of());
    turns = Macro.turns(puzzle, text);
    solve = puzzle.moves().steps(puzzle.algorithm(text), turns.size());
    if (solve.size() != turns.size()) {
      throw new InputException("these moves shift pieces that the puzzle's definition leaves out");
    }
    if (turns.isEmpty()) {
      throw new InputException("expected the moves of a solve, but found none");
    }
    arrangements = arrangements(solve);
  }

  private List<Permutation> arrangements(List<Step> steps) {
    List<Permutation> all = new ArrayList<>(List.of(scrambled.arrangement()));
    steps.forEach(step -> all.add(all.get(all.size() - 1).then(step.element())));
    return all;
  }

  /** Counts the turns before an index, without rotations. */
  private int made(int index) {
    return Macro.length(puzzle, turns.subList(0, index));
  }

  private String text(int from, int to) {
    return puzzle.moves().text(turns.subList(from, to));
  }

  Review review() {
    boolean isSolved =
        MethodRun.solvedHolding(puzzle.solved().after(arrangements.get(solve.size()))).isPresent();
    Optional<Slips.Mend> mend =
        isSolved
            ? Optional.empty()
            : Slips.find(scrambled, solve, turns.stream().map(Turn::move).toList());
    // What was meant tells the method and the colours better than what went wrong.
    Optional<Cutting> meant =
        mend.map(one -> Cutting.best(methods, arrangements(one.applied(solve))));
    Cutting cutting =
        meant.map(one -> one.of(arrangements)).orElseGet(() -> Cutting.best(methods, arrangements));
    List<Review.Part> parts = parts(cutting, isSolved);
    int broken =
        meant
            .map(
                one ->
                    (int)
                        one.ends.stream().filter(end -> end <= mend.orElseThrow().index()).count())
            .orElse(cutting.ends.size());
    return new Review(
        cutting.method.name(),
        isSolved,
        parts,
        isSolved ? OptionalInt.empty() : OptionalInt.of(Math.min(broken, parts.size() - 1)),
        mend.map(
            one ->
                new Review.Slip(
                    made(one.index()),
                    one.isNew() ? "" : solve.get(one.index()).text(),
                    one.turn().map(Step::text).orElse(""))));
  }

  private List<Review.Part> parts(Cutting cutting, boolean isSolved) {
    List<Review.Part> parts = new ArrayList<>();
    int start = 0;
    for (StepPlan plan : cutting.method.plans) {
      Set<Integer> told = Set.of();
      while (told.size() < plan.entries.size()) {
        int number = parts.size();
        boolean isReached = number < cutting.ends.size();
        int end = isReached ? cutting.ends.get(number) : solve.size();
        int entry = entry(cutting, plan, told, end);
        Set<Integer> done = new HashSet<>(told);
        List<Stance> stances = stances(cutting, start);
        stances.forEach(stance -> done.addAll(plan.done(stance.state())));
        List<Aim> aims =
            stances.stream().flatMap(stance -> Aim.all(plan, stance, done).stream()).toList();
        boolean isBegun = number <= cutting.ends.size() && (end > start || !isReached);
        String name =
            isBegun && plan.moves.isSheet()
                ? ways.keeping(plan, aims).map(StepWay::name).orElse("")
                : "";
        SolvedStep step =
            SolvedStep.of(plan, new Aim(stances.get(0), told, entry), name, text(start, end));
        OptionalInt turnsMade = isReached ? OptionalInt.of(made(end)) : OptionalInt.empty();
        parts.add(
            isBegun
                ? withBest(step, turnsMade, cutting, plan, aims)
                : new Review.Part(
                    step,
                    turnsMade,
                    Optional.of(new Finding(List.of(), "", 0)).filter(unused -> isReached),
                    0));
        told = StepPlan.with(told, entry);
        start = end;
      }
    }
    if (made(start) < made(solve.size())) {
      parts.add(
          new Review.Part(
              SolvedStep.rest(puzzle, text(start, solve.size())),
              isSolved ? OptionalInt.of(made(solve.size())) : OptionalInt.empty(),
              Optional.empty(),
              0));
    }
    return parts;
  }

  /** Returns the position at an index in every holding. */
  private List<Stance> stances(Cutting cutting, int index) {
    Permutation seen = cutting.pieces.then(arrangements.get(index));
    return puzzle.holdings().stream()
        .map(
            holding ->
                new Stance(
                    cutting.pieces, seen.then(holding.element()), holding.element().inverse()))
        .toList();
  }

  /** Returns an entry that is new at an index, or else any that is left. */
  private int entry(Cutting cutting, StepPlan plan, Set<Integer> told, int index) {
    return Stream.concat(
            stances(cutting, index).stream()
                .flatMap(stance -> plan.done(stance.state()).stream().sorted()),
            IntStream.range(0, plan.entries.size()).boxed())
        .filter(entry -> !told.contains(entry))
        .findFirst()
        .orElseThrow();
  }

  private Review.Part withBest(
      SolvedStep step, OptionalInt end, Cutting cutting, StepPlan plan, List<Aim> aims) {
    WaySearch search =
        ways.search(
            plan,
            aims,
            StepMoves.all(puzzle).adjusting(Cutting.leeway(cutting.method, plan)),
            Metric.FACE,
            false);
    if (search.isPossible()) {
      search.run(
          Query.SHORTEST.withTime(time.orElse(USUAL_TIME)),
          time.isPresent() ? Double.POSITIVE_INFINITY : MOST_WORK,
          Budget.current()::report,
          Optional.empty());
    }
    Progress.checkCancelled();
    return new Review.Part(
        step,
        end,
        search.ways(1).stream().findFirst().map(way -> finding(plan, way)),
        search.atLeast());
  }

  /** The adjustment at the end belongs to the next step. */
  private Finding finding(StepPlan plan, StepWay way) {
    way.replayed(plan);
    List<Turn> all = Macro.turns(puzzle, way.text());
    int end = all.size();
    while (Macro.length(puzzle, all.subList(0, end)) > way.length()) {
      end--;
    }
    return new Finding(all.subList(0, end), puzzle.moves().text(all.subList(0, end)), way.length());
  }
}
