package cosetta.cli;

import cosetta.app.Engine;
import cosetta.app.Ranker;
import cosetta.cli.option.EaseOptions;
import cosetta.cli.option.PuzzleOptions;
import cosetta.cli.output.Output;
import cosetta.method.Rated;
import cosetta.notation.Turn;
import cosetta.puzzle.Move;
import cosetta.puzzle.Moves;
import cosetta.puzzle.PieceSet;
import cosetta.puzzle.Position;
import cosetta.search.Finding;
import cosetta.search.Findings;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;

/** A command that is about one puzzle. */
abstract class PuzzleCommand extends Subcommand {
  @Mixin PuzzleOptions options = new PuzzleOptions();

  Engine engine() {
    return options.engine();
  }

  /** Returns turns as JSON lists them, in the file's own spelling. */
  List<List<Object>> turns(Position from, List<Turn> turns) {
    Moves moves = options.puzzle().moves();
    return engine().turning().spoken(from, turns).stream()
        .map(
            turn ->
                List.<Object>of(
                    moves.find(turn.move()).map(Move::spelling).orElse(turn.move()), turn.power()))
        .toList();
  }

  Output.Fields place(int slot) {
    PieceSet set = options.puzzle().layout().setOf(slot);
    return Output.fields()
        .put("piece", options.puzzle().pieceName(slot))
        .put("set", set.name())
        .put("slot", slot - set.firstSlot() + 1);
  }

  Output.Fields fields(Position from, Finding finding) {
    return Output.fields()
        .put("solution", finding.text())
        .put("turns", turns(from, finding.turns()))
        .put("length", finding.length());
  }

  Output.Fields fields(Position from, Rated rated, Ranker ranker, EaseOptions forms) {
    return fields(from, rated.finding())
        .put("written", rated.written())
        .put("ease", rated.ease())
        .put(forms.fields(ranker::ease, rated.finding().text()));
  }

  Output.Fields fields(
      Position from, Findings findings, List<Rated> listed, Ranker ranker, EaseOptions forms) {
    return Output.fields()
        .put("length", findings.length().stream().boxed().findFirst())
        .put("atLeast", Optional.of(findings.atLeast()).filter(unused -> findings.isReachable()))
        .put("complete", ranker.isWhole(findings, listed))
        .rows("algorithms", listed, rated -> fields(from, rated, ranker, forms));
  }
}
