package cosetta.method;

import cosetta.group.Permutation;
import cosetta.method.goal.Reach;
import cosetta.method.goal.StepMoves;
import cosetta.method.goal.StepPlan;
import cosetta.method.way.Stance;
import cosetta.notation.InputException;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Position;
import cosetta.puzzle.Verdict;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the ways to see a position that a step may start from. */
final class Stances {
  private Stances() {}

  /**
   * Returns those in which the puzzle would end in one of some holdings. With none given it stays
   * as it is held, unless the steps before are done in another way.
   *
   * @throws InputException if the position is unreachable, or leaves pieces open
   */
  static List<Stance> of(StepPlan plan, boolean isFirst, Position position, List<Holding> endings) {
    List<Stance> all =
        all(plan.reach, position, endings.isEmpty() ? plan.reach.puzzle.holdings() : endings);
    List<Stance> ready =
        some(
            all,
            stance ->
                isFirst ? plan.canFinish(stance.state()) : plan.before().holds(stance.state()));
    List<Stance> upright = some(ready, stance -> stance.held().isIdentity());
    return !endings.isEmpty()
        ? ready
        : upright.stream().anyMatch(stance -> stance.pieces().isIdentity())
            ? some(ready, stance -> stance.pieces().isIdentity())
            : upright;
  }

  /** Returns those that pass a test, or all if none does. */
  private static List<Stance> some(List<Stance> stances, Predicate<Stance> test) {
    List<Stance> passed = stances.stream().filter(test).toList();
    return passed.isEmpty() ? stances : passed;
  }

  private static List<Stance> all(Reach reach, Position position, List<Holding> endings) {
    if (position.isPartial()) {
      throw new InputException("a method needs every piece, and this position leaves some open");
    }
    List<Stance> stances = Stance.all(reach, position.arrangement(), endings);
    if (!stances.isEmpty()) {
      return stances;
    }
    // Pieces that look alike may have to be taken for one another.
    Verdict verdict = position.on(reach.puzzle).verdict();
    if (!(verdict instanceof Verdict.Reachable reachable)) {
      throw new InputException(
          "this position cannot be solved: " + verdict.reasons().get(0).text());
    }
    Verdict.Start start = reachable.starts().get(0);
    stances = Stance.all(reach, start.element().then(start.holding().element().inverse()), endings);
    if (stances.isEmpty()) {
      throw new InputException("the puzzle's moves cannot solve it with that colour at the bottom");
    }
    return stances;
  }

  /** Keeps one of the stances that ask the same of the real pieces, in the same moves. */
  static List<Stance> distinct(StepPlan plan, StepMoves moves, List<Stance> stances) {
    if (stances.size() == 1
        || plan.entries.size() > 1
        || !plan.after().isByColours()
        || moves.adjustments().size() > 1
        || !moves.algorithms().isEmpty()) {
      return stances;
    }
    Map<List<Object>, Stance> distinct = new LinkedHashMap<>();
    Map<Permutation, Set<Permutation>> layers = new HashMap<>();
    for (Stance stance : stances) {
      distinct.putIfAbsent(
          List.of(
              plan.after().turned(stance.pieces()),
              stance.held().inverse().then(stance.pieces()),
              layers.computeIfAbsent(
                  stance.held(),
                  held ->
                      moves.puzzle().generators().stream()
                          .flatMap(move -> Stream.of(move.element(), move.element().inverse()))
                          .map(move -> move.conjugate(held))
                          .collect(Collectors.toSet()))),
          stance);
    }
    return List.copyOf(distinct.values());
  }
}
