package cosetta.cli;

import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import picocli.CommandLine.Option;

/** A goal other than solved. */
final class TargetOption {
  @Option(
      names = "--target",
      paramLabel = "ALG",
      description = "Aim for the position after ALG, in place of solved.")
  String target = "";

  Position goal(Puzzle puzzle) {
    return GroupOptions.within("--target", () -> puzzle.solved().after(puzzle.algorithm(target)));
  }
}
