package cosetta.puzzle;

import cosetta.group.Colourings;
import cosetta.group.Law;
import cosetta.group.PartialSearch;
import cosetta.group.Permutation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides whether some way of holding a position can be taken to a goal. */
final class Reachability {
  /**
   * A piece out of its orbit mostly means that the puzzle is held wrongly, so it counts heavily.
   */
  private static final int ORBIT_WEIGHT = 100;

  private final Position position;
  private final Position goal;
  private final Puzzle puzzle;

  Reachability(Position position, Position goal) {
    this.position = position;
    this.goal = goal;
    puzzle = position.puzzle();
  }

  Verdict verdict() {
    Colourings around =
        goal.arrangement().isIdentity()
            ? puzzle.colourings()
            : puzzle.group().colourings(goal.colours());
    List<Verdict.Start> starts = new ArrayList<>();
    for (Holding holding : puzzle.holdings()) {
      Position held = position.after(holding.element());
      if (position.isPartial()) {
        Permutation home = PartialSearch.find(puzzle.group(), places(held)).orElse(null);
        if (home != null) {
          return new Verdict.Reachable(
              List.of(new Verdict.Start(holding, home.inverse())),
              puzzle.group().colourings(held.after(home).colours()));
        }
      } else {
        around
            .carrying(held.colours())
            .ifPresent(element -> starts.add(new Verdict.Start(holding, element)));
      }
    }
    return starts.isEmpty()
        ? new Verdict.Unreachable(reasons(around))
        : new Verdict.Reachable(starts, around);
  }

  /** Returns, for one sticker of each piece that matters, the points where it may end. */
  private Map<Integer, BitSet> places(Position held) {
    Layout layout = puzzle.layout();
    int[] wanted = goal.colours();
    Map<Integer, BitSet> withColour = new HashMap<>();
    for (int p = 0; p < wanted.length; p++) {
      withColour.computeIfAbsent(wanted[p], unused -> new BitSet()).set(p);
    }
    int[] shown = held.colours();
    Map<Integer, BitSet> places = new HashMap<>();
    for (int slot = 0; slot < layout.slots(); slot++) {
      int p = layout.point(slot, 0);
      if (shown[p] != -1) {
        places.put(
            p,
            withColour.computeIfAbsent(
                shown[p],
                colour ->
                    IntStream.range(0, wanted.length)
                        .filter(q -> Position.accepts(layout, colour, wanted[q]))
                        .collect(BitSet::new, BitSet::set, BitSet::or)));
      }
    }
    return places;
  }

  /** Explains the holding that comes nearest to being reachable. */
  private List<Reason> reasons(Colourings around) {
    List<Reason> best = List.of();
    int least = Integer.MAX_VALUE;
    for (Holding holding : puzzle.holdings()) {
      int[] shown = position.arrangement().then(holding.element()).carry(puzzle.layout().colours());
      List<Reason> reasons =
          new Explanation(puzzle)
              .reasons(around.obstacles(shown), shown, goal.colours(), holding.element().inverse());
      int weight =
          reasons.stream()
              .mapToInt(
                  reason ->
                      reason.kind() == Reason.Kind.ORBIT ? ORBIT_WEIGHT * reason.slots().size() : 1)
              .sum();
      if (weight < least) {
        least = weight;
        best = reasons;
      }
      if (least < ORBIT_WEIGHT) {
        break;
      }
    }
    if (!position.isPartial()) {
      return best;
    }
    Layout layout = puzzle.layout();
    // Open places spoil what is said of a set's places, and open twists what is said of its twists.
    Function<IntPredicate, Set<PieceSet>> sets =
        isOpen ->
            IntStream.range(0, layout.slots())
                .filter(isOpen)
                .mapToObj(layout::setOf)
                .collect(Collectors.toSet());
    Set<PieceSet> twists = sets.apply(position::isAnyTwist);
    Set<PieceSet> either =
        sets.apply(home -> position.isAnyPlace(home) || position.isAnyTwist(home));
    boolean sumsAlone =
        puzzle.group().laws().stream()
            .allMatch(
                law ->
                    law.terms().size() == 1 || law.terms().stream().noneMatch(Law.Term::isTwist));
    List<Reason> certain =
        best.stream()
            .filter(
                reason ->
                    reason.slots().stream()
                        .map(layout::setOf)
                        .noneMatch(
                            (reason.kind() == Reason.Kind.TWIST && sumsAlone ? twists : either)
                                ::contains))
            .toList();
    return certain.isEmpty()
        ? List.of(
            new Reason(
                Reason.Kind.SIFT,
                "no way of filling in the pieces left as \"any\" can be reached",
                List.of()))
        : certain;
  }
}
