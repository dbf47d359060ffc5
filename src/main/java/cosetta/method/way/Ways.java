package cosetta.method.way;

import cosetta.group.Budget;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.group.UndecidedException;
import cosetta.method.goal.Goal;
import cosetta.method.goal.Macro;
import cosetta.method.goal.StepMoves;
import cosetta.method.goal.StepPlan;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Puzzle;
import cosetta.search.Metric;
import cosetta.search.Query;
import cosetta.search.spell.AsHeld;
import cosetta.solve.ChainSolver;
import cosetta.solve.Effort;
import cosetta.solve.TableCache;
import cosetta.solve.word.Partitions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds ways through the steps of methods on one puzzle, and keeps the tables for them. For one
 * thread at a time.
 */
public final class Ways {
  /**
   * With more letters than a cube with slices has, a shortest way for even one pair takes minutes.
   */
  private static final int MOST_LETTERS_SEARCHED = 30;

  /** Up to so many positions, a way is put together from triggers in a moment. */
  private static final BigInteger MOST_FOR_TRIGGERS = BigInteger.valueOf(30_000);

  /** A step with more positions, or a round of more, would take minutes, and goes along a chain. */
  private static final BigInteger MOST_SEARCHED = BigInteger.TEN.pow(13);

  private static final double MOST_WORK = 2e9;

  /** A method has a few lists of moves, each with tables of its own. */
  private static final int SHARES_OF_MEMORY = 2;

  private static final Query ALL_SHORTEST = Query.SHORTEST.withMost(Integer.MAX_VALUE);

  private final long memory;
  private final TableCache cache;
  private final Map<List<Object>, Searcher> searchers = new HashMap<>();
  private final Map<List<Object>, ChainSolver> chains = new HashMap<>();

  public Ways(long memory, TableCache cache) {
    this.memory = memory;
    this.cache = cache;
  }

  private Searcher searcher(StepMoves moves, Metric metric) {
    return searchers.computeIfAbsent(
        List.of(moves.names(), metric),
        unused -> new Searcher(moves.puzzle(), metric, memory / SHARES_OF_MEMORY, cache));
  }

  /**
   * Prepares a search for the shortest ways. Adjustments may always follow, and come first only if
   * asked.
   */
  public WaySearch search(
      StepPlan plan, List<Aim> aims, StepMoves moves, Metric metric, boolean adjustsFirst) {
    return new WaySearch(searcher(moves, metric), plan, aims, moves, adjustsFirst);
  }

  /** Returns the way that the method takes, to whichever aim is cheapest. */
  public StepWay best(StepPlan plan, List<Aim> aims) {
    if (!plan.moves.algorithms().isEmpty() || plan.needsRotations()) {
      Goal any = Goal.of(Partitions.orbits(plan.reach.group()));
      return keeping(plan, aims)
          .or(() -> cheapest(plan, aims, turns(plan), aim -> any))
          .orElseThrow(
              () -> new IllegalStateException("a step that was checked cannot be finished"));
    }
    BigInteger positions =
        plan.order(aims.get(0).done().size()).divide(plan.order(aims.get(0).done().size() + 1));
    Searcher searcher = searcher(plan.moves, Metric.FACE);
    return (searcher.letters.alphabet.size() > MOST_LETTERS_SEARCHED
                && positions.compareTo(MOST_FOR_TRIGGERS) <= 0
            ? keeping(plan, aims)
            : Optional.<StepWay>empty())
        .or(
            () ->
                positions.compareTo(MOST_SEARCHED) <= 0 || plan.moves.adjustments().size() > 1
                    ? shortest(plan, aims)
                    : Optional.empty())
        .orElseGet(() -> alongChain(plan, aims, searcher));
  }

  private List<Macro> turns(StepPlan plan) {
    return plan.moves.hasTurns() ? searcher(plan.moves, Metric.FACE).turns() : List.of();
  }

  /**
   * Looks for a way on which all that is done comes back after each algorithm or trigger, as people
   * solve.
   */
  public Optional<StepWay> keeping(StepPlan plan, List<Aim> aims) {
    List<Macro> turns = new ArrayList<>(turns(plan));
    if (plan.moves.algorithms().isEmpty()) {
      turns.addAll(searcher(plan.moves, Metric.FACE).triggers());
    }
    return cheapest(
        plan,
        aims.stream().filter(aim -> plan.goal(aim.done()).holds(aim.stance().state())).toList(),
        turns,
        aim -> plan.goal(aim.done()));
  }

  private static Optional<StepWay> cheapest(
      StepPlan plan, List<Aim> aims, List<Macro> turns, Function<Aim, Goal> kept) {
    Optional<StepWay> best = Optional.empty();
    for (Aim aim : aims) {
      Optional<StepWay> known = best;
      best =
          new CheapestWay(plan, aim, turns, kept.apply(aim))
              .find(known.map(StepWay::length).orElse(Integer.MAX_VALUE))
              .or(() -> known);
    }
    return best;
  }

  private Optional<StepWay> shortest(StepPlan plan, List<Aim> aims) {
    WaySearch search = search(plan, aims, plan.moves, Metric.FACE, true);
    search.run(ALL_SHORTEST, MOST_WORK, Budget.current()::report, Optional.empty());
    Progress.checkCancelled();
    return search.ways(1).stream().findFirst();
  }

  /** The mask spares the pieces that do not count, unless it hides something that does. */
  private StepWay alongChain(StepPlan plan, List<Aim> aims, Searcher searcher) {
    for (Aim aim : aims) {
      Permutation element =
          searcher.cosets(aim.goal(plan)).member(aim.stance().state()).orElse(null);
      if (element != null) {
        Puzzle masked =
            searcher.puzzle.masked(
                plan.demand(StepPlan.with(aim.done(), aim.entry())).mask(plan.reach));
        List<Turn> turns = undoing(masked, element);
        if (!aim.goal(plan).holds(element.then(masked.moves().element(turns)))) {
          turns = undoing(searcher.puzzle, element);
        }
        if (!aim.goal(plan).holds(element.then(masked.moves().element(turns)))) {
          turns = chain(searcher.puzzle).spell(element.inverse());
        }
        Permutation upright = plan.moves.rotations().get(0);
        return new StepWay(
            aim,
            Macro.joined(plan.reach.rotation(aim.stance().held(), upright), masked.text(turns)),
            upright,
            turns.size(),
            "");
      }
    }
    throw new UndecidedException(
        "no way through the step " + InputException.quote(plan.text.name()) + " was found");
  }

  /** Returns turns that make a member of a puzzle's group look solved, with no rotation first. */
  private List<Turn> undoing(Puzzle puzzle, Permutation element) {
    return chain(puzzle)
        .solve(puzzle.solved().after(element), puzzle.solved(), AsHeld.verdict(puzzle, element))
        .turns();
  }

  public ChainSolver chain(Puzzle puzzle) {
    return chains.computeIfAbsent(
        List.of(puzzle.generators(), puzzle.mask()),
        unused -> ChainSolver.of(puzzle, Effort.NORMAL, List.of(), cache, Budget.current()));
  }
}
