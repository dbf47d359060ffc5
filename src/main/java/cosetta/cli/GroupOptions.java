package cosetta.cli;

import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.puzzle.Puzzle;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which group of a puzzle is meant. */
final class GroupOptions {
  @Option(
      names = "--moves",
      paramLabel = "LIST",
      description = "Keep to the subgroup that these algorithms generate: \"R,U\".")
  @Nullable String moves;

  @Option(names = "--ignore-bandaging", description = "Open a bandaged puzzle as if it were free.")
  boolean ignoreBandaging;

  Definition open(String what) {
    Definition definition = PuzzleFiles.open(what);
    return ignoreBandaging ? definition : definition.requireFree();
  }

  Puzzle puzzle(Definition definition) {
    String list = moves;
    return list == null
        ? definition.puzzle()
        : within("--moves", () -> subgroup(definition.puzzle(), list));
  }

  static Puzzle subgroup(Puzzle puzzle, String list) {
    List<String> algorithms = Algorithm.split(list);
    if (algorithms.isEmpty()) {
      throw new InputException("expected algorithms with commas between them, such as \"R,U\"");
    }
    return puzzle.restrictedTo(algorithms);
  }

  /** Reads something, and names the option or file in any error. */
  static <T> T within(String source, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e.in(source);
    }
  }
}
