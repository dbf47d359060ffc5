package cosetta.method;

import cosetta.format.Definition;
import cosetta.format.Link;
import cosetta.format.text.Pasted;
import cosetta.group.Internal;
import cosetta.method.file.SolveNotes;
import cosetta.method.file.TextSize;
import cosetta.method.goal.Macro;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A solve as people write it down.
 *
 * @param scramble the moves that make the position
 * @param solve the moves that follow, with any comments
 */
public record Reconstruction(String scramble, String solve) {
  /** Almost any few turns are one change away from undoing a few others. */
  private static final int LEAST_WITH_SLIP = 8;

  /** The end of the scramble is sought line by line, which takes their product. */
  private static final int MOST_CHARACTERS = 20_000;

  private static final int MOST_LINES = 2_500;

  private static final Pattern HEADING =
      Pattern.compile("(?im)^\\h*(?://|#)?\\h*(?:solution|solve|reconstruction)\\h*(?::|$)");

  /**
   * Reads a link with a set-up, or a text whose first line of moves is the scramble. Where a
   * heading such as "Solution:" stands, all before it is the scramble.
   *
   * @throws InputException if it has no scramble or no solve, or either cannot be read
   */
  public static Reconstruction parse(Definition definition, String given) {
    TextSize.require(given, MOST_CHARACTERS, MOST_LINES, "a solve");
    String tidy = Pasted.tidy(given);
    Puzzle puzzle = definition.puzzle();
    Optional<Link> link = Link.in(tidy);
    String text = link.isPresent() ? tidy : SolveNotes.asComments(puzzle, tidy, HEADING);
    String moves = Link.movesIn(text, definition);
    Macro.turns(puzzle, moves);
    int end = link.map(one -> one.setup().length()).orElseGet(() -> endOfScramble(puzzle, text));
    Reconstruction read =
        new Reconstruction(moves.substring(0, end).strip(), moves.substring(end).strip());
    if (Macro.turns(puzzle, read.scramble).isEmpty() || Macro.turns(puzzle, read.solve).isEmpty()) {
      throw new InputException(
          link.isPresent()
              ? "expected a link with both a set-up and moves"
              : "expected a scramble on the first line, and the solve below it");
    }
    return read;
  }

  private static int endOfScramble(Puzzle puzzle, String text) {
    Matcher heading = HEADING.matcher(text);
    while (heading.find()) {
      if (hasTurns(puzzle, text.substring(0, heading.start()))) {
        return heading.start();
      }
    }
    int end = 0;
    while (end < text.length() && !hasTurns(puzzle, text.substring(0, end))) {
      end = text.indexOf('\n', end + 1) < 0 ? text.length() : text.indexOf('\n', end + 1);
    }
    return end;
  }

  /** A text that ends within a comment or a bracket has none yet. */
  private static boolean hasTurns(Puzzle puzzle, String text) {
    try {
      return !puzzle.algorithm(text).names().isEmpty();
    } catch (InputException unfinished) {
      return false;
    }
  }

  /** Returns whether the solve has a heading that calls it one. */
  @Internal
  public boolean isLabelled() {
    return HEADING.matcher(solve).lookingAt();
  }

  /**
   * Returns whether the solve takes the scramble to solved, or is long and would but for one turn.
   */
  public boolean isSolveOf(Puzzle puzzle) {
    Position scrambled = puzzle.solved().after(puzzle.algorithm(scramble));
    List<Turn> turns = Macro.turns(puzzle, solve);
    return MethodRun.solvedHolding(scrambled.after(puzzle.algorithm(solve))).isPresent()
        || (turns.size() >= LEAST_WITH_SLIP
            && Slips.find(
                    scrambled,
                    puzzle.moves().steps(puzzle.algorithm(solve), turns.size()),
                    turns.stream().map(Turn::move).toList())
                .isPresent());
  }
}
