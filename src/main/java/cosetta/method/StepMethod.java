package cosetta.method;

import cosetta.format.TextFiles;
import cosetta.method.file.MethodText;
import cosetta.method.file.StepText;
import cosetta.method.goal.Macro;
import cosetta.method.goal.PlanReader;
import cosetta.method.goal.Reach;
import cosetta.method.goal.StepPlan;
import cosetta.method.way.KnownWays;
import cosetta.method.way.StepWay;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.puzzle.Puzzle;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A method for one puzzle, whose steps are proved to be always possible. Reading one needs tomlj.
 */
public final class StepMethod {
  final List<StepPlan> plans;
  private final String name;
  private final String about;

  private final Map<StepPlan, List<Macro>> preferred;

  private StepMethod(String name, String about, List<StepPlan> plans) {
    this(name, about, plans, Map.of());
  }

  private StepMethod(
      String name, String about, List<StepPlan> plans, Map<StepPlan, List<Macro>> preferred) {
    this.preferred = preferred;
    this.name = name;
    this.about = about;
    this.plans = plans;
  }

  /**
   * Reads a method file. Its sheets lie beside it.
   *
   * @throws InputException with the file, line and step of a mistake
   */
  public static StepMethod read(Puzzle puzzle, Path file) {
    return parse(
        puzzle,
        file.toString(),
        TextFiles.read(file),
        name -> sheet(file, name, unused -> Optional.empty()));
  }

  /** Returns the sheet beside a file, or else a further one of that name. */
  static String sheet(Path method, String name, Function<String, Optional<String>> further) {
    try {
      Path file = method.resolveSibling(name);
      return Files.exists(file)
          ? TextFiles.read(file)
          : further
              .apply(name)
              .orElseThrow(
                  () ->
                      new InputException(
                          "there is no sheet " + InputException.quote(name) + " beside this file"));
    } catch (InvalidPathException e) {
      throw new InputException(InputException.quote(name) + " is no file's name");
    }
  }

  /**
   * Reads a method's text, given what to call it in errors, and each sheet's text by its name.
   *
   * @throws InputException with the line and step of a mistake
   */
  public static StepMethod parse(
      Puzzle puzzle, String source, String text, UnaryOperator<String> sheets) {
    try {
      MethodText written = MethodText.parse(text);
      return new StepMethod(
          written.name().isEmpty()
              ? source.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.toml$", "")
              : written.name(),
          written.about(),
          PlanReader.read(puzzle.unmasked(), written.steps(), sheets));
    } catch (InputException mistake) {
      throw mistake.in(source);
    }
  }

  /**
   * Returns the method whose one step leads into the subgroup of a list of algorithms.
   *
   * @throws InputException if they cannot be read
   */
  public static StepMethod into(Puzzle puzzle, String algorithms) {
    Algorithm.split(algorithms).forEach(puzzle::algorithm);
    String name = "⟨" + String.join(", ", Algorithm.split(algorithms)) + "⟩";
    StepText step =
        new StepText(
            name, 0, Map.of(StepText.Key.SUBGROUP, List.of(new StepText.Value(algorithms, 0))));
    return new StepMethod(name, "", PlanReader.read(puzzle.unmasked(), List.of(step), sheet -> ""));
  }

  public String name() {
    return name;
  }

  /** Returns a sentence on it, or "". */
  public String about() {
    return about;
  }

  public List<MethodStep> steps() {
    return plans.stream().map(plan -> new MethodStep(this, plan, OptionalInt.empty())).toList();
  }

  /**
   * Returns the step with a name, in any case. One that is done several times may have a number
   * too, as in "pair 4".
   */
  public Optional<MethodStep> step(String wanted) {
    return Stream.concat(steps().stream(), steps().stream().flatMap(step -> step.times().stream()))
        .filter(
            step ->
                Stream.of(step.name(), step.title())
                    .anyMatch(wanted.strip().replaceAll("\\s+", " ")::equalsIgnoreCase))
        .findFirst();
  }

  /**
   * Returns this method with some algorithms for each step, by its {@link MethodStep#title}. Where
   * one of them solves a case, it takes the place of the method's own way.
   *
   * @throws InputException if one cannot be read
   */
  public StepMethod preferring(Function<String, List<String>> algorithms) {
    Map<StepPlan, List<Macro>> all = new HashMap<>();
    for (StepPlan plan : plans) {
      all.put(
          plan,
          algorithms.apply(plan.text.title()).stream()
              .map(text -> Macro.of(plan.reach.puzzle, text, ""))
              .toList());
    }
    return new StepMethod(name, about, plans, all);
  }

  /** Returns a way by a preferred algorithm to the aim of the usual way, or else that. */
  StepWay preferred(StepPlan plan, StepWay usual) {
    List<Macro> own = preferred.getOrDefault(plan, List.of());
    return own.isEmpty()
        ? usual
        : KnownWays.find(plan, usual.aim(), own, adjuster(plan).moves.adjustments())
            .map(way -> new StepWay(way.aim(), way.text(), way.held(), way.length(), usual.name()))
            .orElse(usual);
  }

  /**
   * A step with no adjusting moves takes those of a later one that leave its goal alone, as U does
   * a pair's. Returns the step that has them.
   */
  StepPlan adjuster(StepPlan plan) {
    return plans.stream()
        .dropWhile(other -> !other.equals(plan))
        .filter(
            other ->
                other.moves.adjustments().size() > 1
                    && (other.equals(plan)
                        || other.moves.adjustments().stream()
                            .map(Macro::element)
                            .allMatch(plan.after()::holds)))
        .findFirst()
        .orElse(plan);
  }

  Reach reach() {
    return plans.get(0).reach;
  }
}
