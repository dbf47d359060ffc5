package cosetta.method;

import cosetta.group.Budget;
import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.group.UndecidedException;
import cosetta.method.file.CaseNames;
import cosetta.method.file.SheetRow;
import cosetta.method.goal.Macro;
import cosetta.method.goal.StepMoves;
import cosetta.method.goal.StepPlan;
import cosetta.method.way.Aim;
import cosetta.method.way.KnownWays;
import cosetta.method.way.Stance;
import cosetta.method.way.StepWay;
import cosetta.method.way.WaySearch;
import cosetta.method.way.Ways;
import cosetta.notation.InputException;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Reason;
import cosetta.search.Finder;
import cosetta.search.Finding;
import cosetta.search.Findings;
import cosetta.search.Metric;
import cosetta.search.Query;
import cosetta.search.SearchListener;
import cosetta.solve.TableCache;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Solves, searches and reviews by the steps of any methods of one puzzle. It keeps its tables from
 * one question to the next, and questions from several threads take turns.
 */
public final class StepSolver {
  /** Tables larger than this gain little on a step. */
  private static final long USUAL_MEMORY = 600L << 20;

  /** A chosen case that has not come up in so many positions never will. */
  private static final int MOST_DRAWN = 200_000;

  private final Ways ways;
  private final Lock lock = new ReentrantLock();

  private StepSolver(Ways ways) {
    this.ways = ways;
  }

  /** Returns a solver that keeps nothing on disk. */
  public static StepSolver of() {
    return of(usualMemory(), TableCache.NONE);
  }

  /** Returns a solver whose tables take about so many bytes at most. */
  public static StepSolver of(long memory, TableCache cache) {
    return new StepSolver(new Ways(Math.min(memory, Finder.mostMemory()), cache));
  }

  @Internal
  public static long usualMemory() {
    return Math.min(USUAL_MEMORY, Finder.usualMemory());
  }

  private <T> T inTurn(Supplier<T> work) {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }

  /**
   * Solves a position step by step.
   *
   * @param endings the ways that the solved puzzle may be held, such as {@link BottomColours}
   *     gives; the cheapest for the first step is taken. With none, the puzzle is solved as it is
   *     held.
   * @throws InputException if the position is unreachable, or leaves pieces open
   */
  public StepSolution solve(StepMethod method, Position position, List<Holding> endings) {
    return inTurn(() -> new MethodRun(ways, method, position, endings).solve());
  }

  /**
   * Lists the shortest ways to finish a step. Where the steps before are not done, it does those
   * too. It keeps to the generators of the position's puzzle if those are chosen, and else to the
   * step's moves if they are enough. Of the query, the slack and the limits apply.
   *
   * @throws InputException if the position is unreachable, or leaves pieces open
   */
  public Findings find(
      MethodStep step,
      Position position,
      List<Holding> endings,
      Query query,
      Metric metric,
      SearchListener listener) {
    return inTurn(
        () -> {
          StepPlan plan = step.plan;
          Puzzle whole = plan.reach.puzzle;
          List<Stance> stances = stances(step, position, endings);
          boolean isChosen = !position.puzzle().generators().equals(whole.generators());
          boolean isReady = isFirst(step) || plan.before().holds(stances.get(0).state());
          StepMoves moves =
              !isChosen
                      && isReady
                      && plan.moves.isGiven()
                      && plan.moves.algorithms().isEmpty()
                      && !plan.needsRotations()
                  ? plan.moves
                  : StepMoves.all(position.puzzle().unmasked())
                      .adjusting(
                          plan.moves
                              .adjustments()
                              .subList(0, isReady ? plan.moves.adjustments().size() : 1));
          WaySearch search =
              ways.search(
                  plan, aims(step, Stances.distinct(plan, moves, stances)), moves, metric, true);
          if (!search.isPossible()) {
            return new Findings(
                List.of(
                    new Reason(
                        Reason.Kind.SIFT,
                        "these moves cannot finish the step from here",
                        List.of())),
                0,
                List.of(),
                Findings.Ending.COMPLETE);
          }
          Findings.Ending ending =
              search.run(
                  query,
                  Double.POSITIVE_INFINITY,
                  listener,
                  Optional.of(way -> listener.found(finding(plan, way))));
          return Budget.current()
              .finish(
                  () ->
                      new Findings(
                          List.of(),
                          search.atLeast(),
                          search.ways(query.most()).stream()
                              .map(way -> finding(plan, way))
                              .toList(),
                          ending));
        });
  }

  private static boolean isFirst(MethodStep step) {
    return step.method().plans.indexOf(step.plan) == 0;
  }

  private static List<Stance> stances(MethodStep step, Position position, List<Holding> endings) {
    return Stances.of(step.plan, isFirst(step), position, endings);
  }

  /** One more entry is to be done, unless the step has a number, and so many are. */
  private static List<Aim> aims(MethodStep step, List<Stance> stances) {
    List<Aim> aims = new ArrayList<>();
    for (Stance stance : stances) {
      Set<Integer> done = step.plan.done(stance.state());
      aims.addAll(
          done.size() > step.done.orElse(Integer.MAX_VALUE)
              ? List.of(new Aim(stance, done, Collections.min(done)))
              : Aim.all(step.plan, stance, done));
    }
    return aims;
  }

  private Finding finding(StepPlan plan, StepWay way) {
    way.replayed(plan);
    return new Finding(
        MethodRun.ownTurns(ways, plan.reach.puzzle, way.text()), way.text(), way.length());
  }

  /** Returns how the method does one step from a position, if the steps before it are done. */
  public Optional<SolvedStep> answer(MethodStep step, Position position) {
    return inTurn(
        () -> {
          List<Stance> ready =
              stances(step, position, List.of()).stream()
                  .filter(stance -> isFirst(step) || step.plan.before().holds(stance.state()))
                  .toList();
          return Optional.of(aims(step, ready))
              .filter(aims -> !aims.isEmpty())
              .map(aims -> step.method().preferred(step.plan, ways.best(step.plan, aims)))
              .map(
                  way -> {
                    way.replayed(step.plan);
                    return SolvedStep.of(step.plan, way.aim(), nameOf(step, way), way.text());
                  });
        });
  }

  /** A step that is searched may still have names for its cases. */
  private static String nameOf(MethodStep step, StepWay way) {
    return step.plan.moves.isSheet() ? way.name() : nameOf(step, way.aim());
  }

  private static String nameOf(MethodStep step, Aim aim) {
    StepPlan plan = step.plan;
    return KnownWays.find(plan, aim, plan.named, step.method().adjuster(plan).moves.adjustments())
        .map(StepWay::name)
        .orElse("");
  }

  /**
   * Returns what a step's sheet calls a position, if the steps before it are done and it needs an
   * algorithm.
   */
  public Optional<String> caseOf(MethodStep step, Position position) {
    return step.plan.named.isEmpty()
        ? Optional.empty()
        : answer(step, position).flatMap(SolvedStep::caseName);
  }

  /**
   * Returns a position of a step that is uniformly random among those of some cases, given by their
   * names or families, or of all if none is named. A step that is done several times then has only
   * its first entry left.
   *
   * @throws InputException if the step has no such case
   */
  public Position random(MethodStep step, List<String> cases, SplittableRandom random) {
    if (cases.isEmpty()) {
      return step.random(random);
    }
    StepPlan plan = step.plan;
    if (plan.rows.isEmpty()) {
      throw new InputException(
          "the step "
              + InputException.quote(step.name())
              + " has no case "
              + InputException.quote(cases.get(0))
              + ", since it has no sheet");
    }
    List<String> names =
        CaseNames.picked(plan.rows, cases, step.title(), SheetRow::name, SheetRow::group).stream()
            .map(SheetRow::name)
            .toList();
    List<Macro> wanted = plan.named.stream().filter(one -> names.contains(one.name())).toList();
    Position solved = plan.reach.puzzle.solved();
    Permutation still = solved.arrangement();
    List<Macro> adjustments = step.method().adjuster(plan).moves.adjustments();
    for (int drawn = 0; drawn < MOST_DRAWN; drawn++) {
      Progress.checkCancelled();
      Permutation element = plan.reach.cosets(plan.goal(step.beforeFirst())).random(random);
      Aim aim = new Aim(new Stance(still, element, still), step.beforeFirst(), 0);
      if (KnownWays.find(plan, aim, wanted, adjustments).isPresent()) {
        return solved.after(element);
      }
    }
    throw new UndecidedException("none of these cases came up");
  }

  /**
   * Cuts a solve into the steps of whichever of some methods it follows best.
   *
   * @param time how long to look for each step's fewest turns; without it, only as long as is not
   *     noticed
   * @throws InputException if the solve cannot be read, or the position cannot be solved
   */
  public Review review(
      List<StepMethod> methods, Position scrambled, String solve, Optional<Duration> time) {
    return inTurn(() -> new Reviewer(ways, methods, scrambled, solve, time).review());
  }
}
