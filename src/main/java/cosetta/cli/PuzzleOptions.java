package cosetta.cli;

import cosetta.format.Definition;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Puzzle;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** One puzzle, and which of its groups is meant. */
final class PuzzleOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PUZZLE",
      description = "A bundled name, a file, a solid and its cuts, or generators (default: 3x3x3).")
  String what = "3x3x3";

  @Mixin GroupOptions group = new GroupOptions();

  private final Lazy<Definition> definition = new Lazy<>(() -> group.open(what));
  private final Lazy<Puzzle> puzzle = new Lazy<>(() -> group.puzzle(definition()));

  Definition definition() {
    return definition.get();
  }

  Puzzle puzzle() {
    return puzzle.get();
  }
}
