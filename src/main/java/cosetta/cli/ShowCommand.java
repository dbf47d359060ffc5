package cosetta.cli;

import cosetta.app.Feature;
import cosetta.cli.option.EaseOptions;
import cosetta.cli.option.PositionOptions;
import cosetta.cli.option.StepOption;
import cosetta.cli.output.ExitCodes;
import cosetta.cli.output.Output;
import cosetta.format.Cycles;
import cosetta.format.Facelets;
import cosetta.format.StateFiles;
import cosetta.format.Tiles;
import cosetta.method.Ease;
import cosetta.method.MethodStep;
import cosetta.method.Rated;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Position;
import cosetta.puzzle.Reason;
import cosetta.store.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Show a position's cycles, order, rank and facelets.")
final class ShowCommand extends PuzzleCommand {
  @Mixin PositionOptions positions = new PositionOptions();

  @Mixin StepOption named = new StepOption();
  @Mixin EaseOptions hands = new EaseOptions();

  private final Lazy<Ease> ease = new Lazy<>(() -> options.anySteps().ease(hands.hands()));

  @Override
  int answer() {
    hands.check(engine());
    int status = 0;
    Optional<MethodStep> step = named.step(options);
    for (StateFiles.Entry entry : positions.read(options)) {
      List<Reason> reasons = options.reasons(entry.state(), options.puzzle().solved());
      Optional<Position> position =
          Optional.of(entry.state()).filter(Position.class::isInstance).map(Position.class::cast);
      Optional<Position> element = position.filter(shown -> !shown.isPartial());
      Optional<BigInteger> rank =
          position.filter(unused -> engine().can(Feature.RANKS)).flatMap(Position::rank);
      Optional<String> tiles =
          element
              .filter(unused -> options.bandaging().gap().isPresent())
              .map(shown -> Tiles.write(options.puzzle(), options.bandaging(), shown));
      Optional<String> facelets =
          position.flatMap(
              shown -> Facelets.of(options.definition()).map(notation -> notation.write(shown)));
      Optional<List<String>> exact =
          element.flatMap(shown -> Cycles.of(options.definition()).write(shown.arrangement()));
      Output.Fields fields =
          Output.verdict(reasons)
              .put("cycles", element.map(shown -> shown.arrangement().toString()))
              .put("pieceCycles", element.map(Position::pieceCycles))
              .put("stickerCycles", exact)
              .put("order", element.map(shown -> shown.arrangement().order()))
              .put("visibleOrder", element.map(Position::visibleOrder))
              .put("rank", rank)
              .put("facelets", facelets)
              .put("tiles", tiles);
      Optional<Position> whole = element.filter(unused -> reasons.isEmpty());
      Optional<String> caseName =
          step.flatMap(one -> whole.flatMap(shown -> options.steps().caseOf(engine(), one, shown)));
      step.ifPresent(one -> fields.put("case", caseName));
      Optional<Rated> rated = position.flatMap(this::rated);
      fields.put(fields(rated));
      options
          .workspace()
          .ifPresent(
              saved -> fields.put("history", history(saved)).put("solution", solution(saved)));
      output.answer(
          fields,
          () -> {
            List<List<String>> rows = new ArrayList<>();
            position
                .filter(Position::isPartial)
                .ifPresent(
                    shown ->
                        rows.add(List.of("cycles", "none, because some pieces are left open")));
            element.ifPresent(
                shown -> {
                  rows.add(List.of("cycles", shown.arrangement().toString()));
                  exact
                      .orElseGet(shown::pieceCycles)
                      .forEach(cycle -> rows.add(List.of(rows.size() == 1 ? "pieces" : "", cycle)));
                  rows.add(List.of("order", order(shown)));
                });
            step.ifPresent(
                one ->
                    rows.add(List.of("case", caseName.orElseGet(() -> whyNameless(one, whole)))));
            rated.ifPresent(one -> rows.addAll(rows(one)));
            rank.ifPresent(number -> rows.add(List.of("rank", Numbers.grouped(number))));
            facelets.ifPresent(text -> rows.add(List.of("facelets", text)));
            tiles.ifPresent(text -> rows.add(List.of("tiles", text)));
            options
                .workspace()
                .ifPresent(
                    saved -> {
                      rows.add(List.of("history", String.join(" ", history(saved)).strip()));
                      solution(saved).ifPresent(moves -> rows.add(List.of("solution", moves)));
                    });
            return Output.heading(entry)
                + Output.verdictText(reasons)
                + "\n"
                + Output.table("ll", rows);
          });
      status = reasons.isEmpty() ? status : ExitCodes.UNREACHABLE;
    }
    return status;
  }

  /** Only a position that was given by its moves has an ease. */
  private Optional<Rated> rated(Position position) {
    Optional<String> text = options.scrambling().textOf(position);
    if (text.isEmpty() && hands.isGiven()) {
      throw new InputException(
          "--hands, --mirror and --inverse need a position that is given as moves");
    }
    try {
      return text.filter(unused -> engine().turning().board().isEmpty())
          .flatMap(moves -> ease.get().rate(moves));
    } catch (InputException ownNotation) {
      // The text has been played, so it is in a notation that names no single turns.
      return Optional.empty();
    }
  }

  private Output.Fields fields(Optional<Rated> rated) {
    Output.Fields fields =
        Output.fields()
            .put("ease", rated.map(Rated::ease))
            .put("rough", rated.map(unused -> ease.get().isRough()))
            .put("written", rated.map(Rated::written));
    rated.ifPresent(one -> fields.put(hands.fields(ease, one.finding().text())));
    return fields;
  }

  private List<List<String>> rows(Rated rated) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("ease", rated.easeText() + (ease.get().isRough() ? ", a rough estimate" : "")));
    Rated easiest = ease.get().easiest(rated.finding());
    if (easiest.ease() < rated.ease() && !ease.get().isRough()) {
      rows.add(List.of("easier", easiest.written() + "  // ease " + easiest.easeText()));
    }
    rows.addAll(hands.rows(ease, rated.finding().text()));
    return rows;
  }

  private String whyNameless(MethodStep step, Optional<Position> position) {
    return step.caseNames().isEmpty()
        ? "none, since the step has no sheet"
        : position.flatMap(shown -> options.steps().answer(engine(), step, shown)).isPresent()
            ? "none, since the step needs no algorithm"
            : "none, since the steps before are not done";
  }

  private static String order(Position position) {
    BigInteger order = position.arrangement().order();
    BigInteger visible = position.visibleOrder();
    return Numbers.grouped(order)
        + (visible.equals(order) ? "" : ", but it looks solved after " + Numbers.grouped(visible));
  }

  private static List<String> history(Workspace saved) {
    return saved.history().stream().map(Workspace.Moment::text).toList();
  }

  private static Optional<String> solution(Workspace saved) {
    return saved.played().map(played -> played.solution().moves());
  }
}
