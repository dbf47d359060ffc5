package cosetta.cli;

import cosetta.group.Progress;
import cosetta.notation.Algorithm;
import cosetta.puzzle.Puzzle;
import cosetta.solve.ChainSolver;
import cosetta.solve.Effort;
import cosetta.store.CacheFolder;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that shape a stabiliser chain's tables. */
final class ChainOptions {
  @Option(
      names = "--effort",
      paramLabel = "quick|normal|best",
      description = "How much work to spend on short solutions (default: normal).")
  Effort effort = Effort.NORMAL;

  @Option(
      names = "--base",
      paramLabel = "PIECES",
      description = "The pieces to solve first, in order: by name, or as SET:slot.")
  String base = "";

  ChainSolver solver(Puzzle puzzle, Progress progress) {
    List<List<Integer>> slots =
        GroupOptions.within(
            "--base",
            () ->
                Algorithm.split(base).stream().map(piece -> List.of(puzzle.slot(piece))).toList());
    return ChainSolver.of(puzzle, effort, slots, CacheFolder.usual(), progress);
  }
}
