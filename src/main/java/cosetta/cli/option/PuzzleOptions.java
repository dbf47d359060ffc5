package cosetta.cli.option;

import cosetta.app.Engine;
import cosetta.app.Feature;
import cosetta.app.StepEngine;
import cosetta.format.Definition;
import cosetta.format.Link;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Reason;
import cosetta.puzzle.State;
import cosetta.store.Settings;
import cosetta.store.Workspace;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** One puzzle, and which of its groups is meant. */
public final class PuzzleOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PUZZLE",
      completionCandidates = PuzzleNames.class,
      description =
          "A name such as megaminx, a cube or cuboid such as 2x2x3, \"slide 4x4\", a file or"
              + " workspace, a solid and its cuts, or generators (default: a link's, or the"
              + " 3x3x3).")
  @Nullable String what;

  @Spec(Spec.Target.MIXEE)
  CommandLine.Model.CommandSpec spec;

  @Mixin public GroupOptions group = new GroupOptions();

  private final Lazy<PuzzleArgument> subject = new Lazy<>(this::open);

  private final Lazy<Engine> engine = new Lazy<>(() -> group.engine(subject.get()));
  private final Lazy<KnownScrambles> scrambling =
      new Lazy<>(() -> new KnownScrambles(definition(), engine().turning()));

  private final Lazy<StepEngine> steps =
      new Lazy<>(() -> new StepEngine(definition(), Settings.usual().folder()));
  private Optional<String> linked = Optional.empty();

  /** Takes the argument for something other than a puzzle, so that none is named. */
  public Optional<String> takeArgument() {
    Optional<String> given = Optional.ofNullable(what);
    what = null;
    return given;
  }

  /** Has the puzzle be that of a text, if that is a link and no puzzle is named. */
  public void follow(String text) {
    linked = Optional.of(text);
  }

  public StepEngine steps() {
    engine().require(Feature.STEPS);
    return steps.get();
  }

  /** Returns the same for questions of ease, which any puzzle can be asked. */
  public StepEngine anySteps() {
    return steps.get();
  }

  private PuzzleArgument open() {
    String named = what;
    if (named != null) {
      return group.open(named);
    }
    return Optional.ofNullable(spec.findOption("--scramble"))
        .map(option -> option.<String>getValue())
        .or(() -> linked)
        .flatMap(
            text -> GroupOptions.within("--scramble", () -> Link.in(text).map(Link::definition)))
        .map(group::open)
        .orElseGet(() -> group.open("3x3x3"));
  }

  public Definition definition() {
    return subject.get().definition();
  }

  public Optional<Workspace> workspace() {
    return subject.get().workspace();
  }

  public Puzzle puzzle() {
    return engine().puzzle();
  }

  public Engine engine() {
    return engine.get();
  }

  /** Returns the puzzle, unless something cannot be done with it. */
  public Puzzle puzzleFor(Feature feature) {
    engine().require(feature);
    return puzzle();
  }

  /** Returns the rules, in force or not. */
  public Bandaging bandaging() {
    return subject.get().rules().bandaging();
  }

  public KnownScrambles scrambling() {
    return scrambling.get();
  }

  /** Returns the position after an algorithm, without the mask. */
  public Position after(String algorithm) {
    return scrambling().position(algorithm);
  }

  /** Returns why a state cannot be taken to a goal; nothing if it can. */
  public List<Reason> reasons(State state, Position goal) {
    return engine().check(state, goal).reasons();
  }
}
