package cosetta.method;

import cosetta.group.Budget;
import cosetta.group.Permutation;
import cosetta.method.goal.Macro;
import cosetta.method.goal.StepPlan;
import cosetta.method.way.Aim;
import cosetta.method.way.Stance;
import cosetta.method.way.StepWay;
import cosetta.method.way.Ways;
import cosetta.notation.Turn;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.solve.Phase;
import cosetta.solve.Solution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One solve by a method, from its first step to its replay. */
final class MethodRun {
  private final Ways ways;
  private final StepMethod method;
  private final Position from;
  private final Puzzle puzzle;
  private final List<SolvedStep> steps = new ArrayList<>();
  private final List<Phase> phases = new ArrayList<>();

  /** There are several only until the first step has chosen. */
  private List<Stance> stances;

  /** How many elements of the group are not yet ruled out. */
  private BigInteger left;

  MethodRun(Ways ways, StepMethod method, Position position, List<Holding> endings) {
    this.ways = ways;
    this.method = method;
    puzzle = method.reach().puzzle;
    from = position.on(puzzle);
    StepPlan first = method.plans.get(0);
    stances = Stances.distinct(first, first.moves, Stances.of(first, true, from, endings));
    left = puzzle.group().order();
  }

  StepSolution solve() {
    for (StepPlan plan : method.plans) {
      stances = steps.isEmpty() ? stances : List.of(stances.get(0).settled(plan));
      Set<Integer> told = Set.of();
      while (told.size() < plan.entries.size()) {
        Budget.current()
            .reportSometimes(
                "Solving: " + plan.text.name(),
                (double) method.plans.indexOf(plan) / method.plans.size());
        StepWay way = next(plan, told);
        stances = List.of(way.replayed(plan));
        add(
            SolvedStep.of(
                plan, new Aim(way.aim().stance(), told, way.aim().entry()), way.name(), way.text()),
            plan.order(told.size() + 1));
        told = StepPlan.with(told, way.aim().entry());
      }
    }
    finish();
    return new StepSolution(steps, Solution.of(from, puzzle.solved(), phases));
  }

  /** An entry that has come home by luck is a step with nothing to do. */
  private StepWay next(StepPlan plan, Set<Integer> told) {
    for (Stance stance : stances) {
      Optional<Integer> lucky =
          plan.done(stance.state()).stream()
              .filter(entry -> !told.contains(entry))
              .min(Integer::compare);
      if (lucky.isPresent()) {
        return new StepWay(
            new Aim(stance, told, lucky.get()),
            stances.size() > 1 ? plan.reach.rotation(stance.held(), upright()) : "",
            stances.size() > 1 ? upright() : stance.held(),
            0,
            "");
      }
    }
    return method.preferred(
        plan,
        ways.best(
            plan,
            stances.stream().flatMap(stance -> Aim.all(plan, stance, told).stream()).toList()));
  }

  private Permutation upright() {
    return puzzle.solved().arrangement();
  }

  private void add(SolvedStep step, BigInteger order) {
    BigInteger after = left.gcd(order);
    steps.add(step);
    phases.add(
        new Phase(step.title(), -1, left.divide(after), ownTurns(ways, puzzle, step.moves()), ""));
    left = after;
  }

  /** Spells a text in a puzzle's own moves, along the chain if it has no spelling of its own. */
  static List<Turn> ownTurns(Ways ways, Puzzle puzzle, String text) {
    return Macro.ownTurns(puzzle, text)
        .orElseGet(() -> ways.chain(puzzle).spell(puzzle.moves().element(puzzle.algorithm(text))));
  }

  private Position now() {
    return from.after(
        puzzle.algorithm(steps.stream().map(SolvedStep::moves).collect(Collectors.joining(" "))));
  }

  /** Solves whatever the method leaves, and rotates the puzzle back. */
  private void finish() {
    Position now = now();
    if (solvedHolding(now).isEmpty()) {
      add(SolvedStep.rest(puzzle, ways.chain(puzzle).solve(now).moves()), BigInteger.ONE);
      now = now();
    }
    Phase last = phases.remove(phases.size() - 1);
    phases.add(
        new Phase(
            last.piece(),
            -1,
            last.cosets().multiply(left),
            Stream.concat(last.turns().stream(), solvedHolding(now).orElseThrow().turns().stream())
                .toList(),
            ""));
  }

  /** Returns the rotation after which a position looks solved, if there is one. */
  static Optional<Holding> solvedHolding(Position position) {
    int[] solved = position.puzzle().layout().colours();
    Permutation arrangement = position.arrangement();
    return position.puzzle().holdings().stream()
        .filter(
            holding ->
                IntStream.range(0, solved.length)
                    .allMatch(
                        p -> solved[holding.element().image(arrangement.image(p))] == solved[p]))
        .findFirst();
  }
}
