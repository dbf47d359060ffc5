package cosetta.app;

import cosetta.format.Definition;
import cosetta.format.Link;
import cosetta.group.Budget;
import cosetta.method.BottomColours;
import cosetta.method.Ease;
import cosetta.method.MethodStep;
import cosetta.method.Methods;
import cosetta.method.Reconstruction;
import cosetta.method.Review;
import cosetta.method.SolvedStep;
import cosetta.method.StepMethod;
import cosetta.method.StepSolution;
import cosetta.method.StepSolver;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Mask;
import cosetta.puzzle.MoveRules;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Verdict;
import cosetta.search.Case;
import cosetta.search.Cases;
import cosetta.search.Finding;
import cosetta.search.Findings;
import cosetta.search.Query;
import cosetta.search.SearchListener;
import cosetta.store.AtomicFiles;
import cosetta.store.Stars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * All that can be asked by the steps of a puzzle's methods. It outlasts the engines of one
 * definition, and so do its tables.
 */
public final class StepEngine {

  private final Definition definition;
  private final Methods methods;
  private final Lazy<Stars> stars;
  private final Kept<Ease> ease = new Kept<>(2);
  private final Kept<StepSolver> solver = new Kept<>(1);

  /** Takes the folder of the user's settings, which has their own methods. */
  public StepEngine(Definition definition, Path settings) {
    this.definition = definition;
    methods = new Methods(definition, settings.resolve("methods"));
    stars = new Lazy<>(() -> new Stars(methods.folder()));
  }

  public Methods methods() {
    return methods;
  }

  /** Returns the ease of algorithms as they are written, with no adjustments. */
  public Ease ease(Ease.Hands hands) {
    return Ease.of(definition, hands);
  }

  /** Returns what orders the answers to a query. Rules on moves leave them as they are written. */
  public Ranker ranker(Engine engine, Ranking ranking, Query query) {
    return ranker(engine, ranking, query, true);
  }

  /**
   * Returns the same for the ways through a step. One with no adjusting moves is no algorithm to
   * learn, so it is left as it is written.
   */
  public Ranker ranker(Engine engine, Ranking ranking, Query query, MethodStep step) {
    return ranker(engine, ranking, query.adjusting(step.adjust()), !step.adjust().isEmpty());
  }

  private Ranker ranker(Engine engine, Ranking ranking, Query query, boolean mayRewrite) {
    Supplier<Ease> kept =
        () ->
            ease.get(
                List.of(engine.puzzle.generators(), query.adjustments(), ranking.hands()),
                unused -> Ease.of(definition, engine.puzzle, query.adjustments(), ranking.hands()));
    // What a cancelled search has found is still rated.
    return new Ranker(
        new Lazy<>(() -> Budget.current().finish(kept)),
        query,
        ranking.order(),
        mayRewrite && engine.can(Feature.ADJUSTING) && query.rules().equals(MoveRules.NONE));
  }

  /**
   * Returns the book of a step's listed cases. Stars are kept under the title of the method's step
   * that they are, or else under the one that is given. A step with no title has none.
   */
  public CaseBook book(String title, Optional<MethodStep> named, Cases step, List<Case> listed) {
    return new CaseBook(
        definition, stars, named.map(MethodStep::title).orElse(title), named, step, listed);
  }

  private StepMethod starred(StepMethod method) {
    Map<String, List<String>> all = stars.get().read();
    try {
      return method.preferring(step -> all.getOrDefault(step, List.of()));
    } catch (InputException mistake) {
      throw new InputException(mistake.problem()).in(stars.get().file().toString());
    }
  }

  private StepSolver solver(Engine engine) {
    engine.require(Feature.STEPS);
    long memory = Budget.current().memory().orElse(StepSolver.usualMemory());
    return solver.get(memory, unused -> StepSolver.of(memory, engine.cache));
  }

  /** A method says itself which pieces count and which moves are made. */
  private void requireWhole(Engine engine, Position goal, boolean mayChooseMoves) {
    engine.require(Feature.STEPS);
    String obstacle =
        !engine.puzzle.mask().isEmpty()
            ? "a mask"
            : !goal.arrangement().isIdentity()
                ? "a target"
                : !mayChooseMoves
                        && !engine.puzzle.generators().equals(definition.puzzle().generators())
                    ? "chosen moves"
                    : "";
    if (!obstacle.isEmpty()) {
      throw new InputException(
          "a method has goals and moves of its own, and does not go with " + obstacle);
    }
  }

  /** Returns a step of a method, or of the first that has it if none is named. */
  public MethodStep step(Optional<String> method, String name) {
    return methods.step(method.map(List::of).orElseGet(methods::names), name);
  }

  /**
   * Adds a step for the pieces that a mask shows to one of the user's own methods, and returns its
   * file. A mistake changes nothing.
   */
  public Path addStep(String method, String name, Mask mask, String moves, String adjust) {
    String text = methods.withStep(method, name, mask, moves, adjust);
    Path file = methods.ownFile(method);
    try {
      Files.createDirectories(methods.folder());
      AtomicFiles.write(file, text);
    } catch (IOException e) {
      throw AtomicFiles.unwritten(file, e);
    }
    return file;
  }

  /** Returns the step into the subgroup of some algorithms. */
  public MethodStep into(String algorithms) {
    return StepMethod.into(definition.puzzle(), algorithms).steps().get(0);
  }

  /**
   * Reads colours for the bottom.
   *
   * @throws InputException if the puzzle has no such colour
   */
  public List<Holding> endings(String colours) {
    return BottomColours.holdings(definition, colours);
  }

  /** Solves a position that can be reached, with the user's starred algorithms. */
  public StepSolution solve(
      Engine engine, StepMethod method, Position from, Position goal, String colours) {
    requireWhole(engine, goal, false);
    return solver(engine).solve(starred(method), from, endings(colours));
  }

  /**
   * Returns the address of a solve in Twizzle, if that knows the puzzle by name. The scramble may
   * be unknown.
   */
  public Optional<String> link(Optional<String> scramble, StepSolution solved) {
    Puzzle puzzle = definition.puzzle();
    String setup =
        scramble
            .flatMap(text -> puzzle.algorithm(text).unrolled(SolveRequest.LONGEST_TRAIL))
            .map(puzzle.moves()::text)
            .orElseGet(() -> puzzle.moves().text(Turn.inverse(solved.solution().turns())));
    return methods
        .bundledAs()
        .filter(name -> methods.isBundledFile())
        .map(name -> Link.toTwizzle(name, setup, solved.text()));
  }

  /** Lists the shortest ways through a step. */
  public Findings find(Engine engine, StepRequest request, SearchListener listener) {
    FindRequest asked = request.find();
    requireWhole(engine, asked.goal(), true);
    Verdict verdict =
        (asked.from() instanceof Position position
                ? position.on(definition.puzzle())
                : asked.from())
            .verdict(definition.puzzle().solved());
    if (!(asked.from() instanceof Position from && verdict instanceof Verdict.Reachable)) {
      return new Findings(verdict.reasons(), 0, List.of(), Findings.Ending.COMPLETE);
    }
    List<Holding> endings = endings(request.colours());
    if (request.side() == StepRequest.Side.NORMAL) {
      return solver(engine)
          .find(request.step(), from, endings, asked.query(), asked.metric(), listener);
    }
    List<Findings> sides = new ArrayList<>();
    Query query = asked.query();
    if (request.side() == StepRequest.Side.BOTH) {
      sides.add(
          solver(engine)
              .find(request.step(), from, endings, query, asked.metric(), listener::report));
      query =
          sides.get(0).length().isEmpty()
              ? query
              : query.withMaxDepth(
                  Math.min(
                      query.maxDepth().orElse(Integer.MAX_VALUE),
                      sides.get(0).length().getAsInt() + query.slack()));
    }
    Findings inverse =
        solver(engine)
            .find(
                request.step(),
                engine.puzzle.solved().after(from.arrangement().inverse()),
                endings,
                query,
                asked.metric(),
                listener::report);
    sides.add(
        new Findings(
            inverse.reasons(),
            inverse.atLeast(),
            inverse.algorithms().stream()
                .map(
                    one ->
                        new Finding(
                            one.turns(),
                            one.text().isEmpty() ? "" : "(" + one.text() + ")",
                            one.length()))
                .toList(),
            inverse.ending()));
    Findings all = joined(sides, query);
    all.algorithms().forEach(listener::found);
    return all;
  }

  private static Findings joined(List<Findings> sides, Query query) {
    List<Findings> possible = sides.stream().filter(Findings::isReachable).toList();
    if (possible.isEmpty()) {
      return sides.get(0);
    }
    List<Finding> all =
        possible.stream()
            .flatMap(side -> side.algorithms().stream())
            .sorted(Comparator.comparingInt(Finding::length))
            .toList();
    List<Finding> wanted =
        all.stream().filter(one -> one.length() <= all.get(0).length() + query.slack()).toList();
    return new Findings(
        List.of(),
        possible.stream().mapToInt(Findings::atLeast).min().orElseThrow(),
        wanted.stream().limit(query.most()).toList(),
        possible.stream()
            // A side that was cut short among longer algorithms has left out none that is wanted.
            .map(
                side ->
                    side.ending() == Findings.Ending.COUNT
                            && side.length().orElse(0) > all.get(0).length() + query.slack()
                        ? Findings.Ending.COMPLETE
                        : side.ending())
            .max(Comparator.naturalOrder())
            .filter(ending -> ending != Findings.Ending.COMPLETE || wanted.size() <= query.most())
            .orElse(Findings.Ending.COUNT));
  }

  /** Returns a uniformly random position of a step, among some of its cases if any are named. */
  public Position random(
      Engine engine, MethodStep step, List<String> cases, SplittableRandom random) {
    requireWhole(engine, engine.puzzle.solved(), false);
    return solver(engine).random(step, cases, random).on(engine.puzzle);
  }

  /** Returns what a step's sheet calls a position. */
  public Optional<String> caseOf(Engine engine, MethodStep step, Position position) {
    return solver(engine).caseOf(step, position);
  }

  /** Returns how the method does one step from a position, if the steps before are done. */
  public Optional<SolvedStep> answer(Engine engine, MethodStep step, Position position) {
    return solver(engine).answer(step.of(starred(step.method())), position);
  }

  /**
   * Returns the solve that a text is, if it is one that can be reviewed. Moves that solve nothing
   * are only moves, unless they are labelled as a solve.
   */
  public Optional<Reconstruction> solveIn(Engine engine, String text) {

    try {
      requireWhole(engine, engine.puzzle.solved(), false);
      return Optional.of(Reconstruction.parse(definition, text))
          .filter(
              solve ->
                  !methods.names().isEmpty()
                      && (solve.isLabelled() || solve.isSolveOf(definition.puzzle())));
    } catch (InputException noSolve) {
      return Optional.empty();
    }
  }

  /** Reviews a solve by whichever it follows best of some methods, or of all if none is named. */
  public Review review(
      Engine engine, List<String> given, Reconstruction solve, Optional<Duration> time) {
    requireWhole(engine, engine.puzzle.solved(), false);
    List<String> names = given.isEmpty() ? methods.names() : given;
    if (names.isEmpty()) {
      throw new InputException("this puzzle has no method to review a solve by");
    }
    return solver(engine)
        .review(
            names.stream().map(methods::open).toList(),
            engine.puzzle.solved().after(engine.puzzle.algorithm(solve.scramble())),
            solve.solve(),
            time);
  }
}
