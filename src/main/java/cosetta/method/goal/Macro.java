package cosetta.method.goal;

import cosetta.group.Permutation;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.notation.Turn;
import cosetta.puzzle.Move;
import cosetta.puzzle.Puzzle;
import cosetta.search.spell.FreeMoves;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns that are made as one.
 *
 * @param text as they are written
 * @param element what they do
 * @param length how many are no rotations
 * @param name the case that a sheet gives them for, or ""
 */
public record Macro(String text, Permutation element, int length, String name) {
  private static final int MOST_TURNS = 2_000;

  /** Returns an algorithm turn by turn. */
  public static List<Turn> turns(Puzzle puzzle, String text) {
    return puzzle
        .algorithm(text)
        .unrolled(MOST_TURNS)
        .orElseThrow(
            () ->
                new InputException(
                    "this is past the limit of "
                        + Numbers.grouped(MOST_TURNS)
                        + " turns in a step or a solve"));
  }

  /** Reads an algorithm, and writes it out plainly. */
  public static Macro of(Puzzle puzzle, String text, String name) {
    List<Turn> turns = turns(puzzle, text);
    return new Macro(
        puzzle.moves().text(turns),
        puzzle.moves().element(puzzle.algorithm(text)),
        length(puzzle, turns),
        name);
  }

  /** Returns what some algorithms generate, nothing first. */
  public static List<Macro> generated(Puzzle puzzle, List<String> algorithms) {
    Puzzle named = puzzle.restrictedTo(algorithms);
    return FreeMoves.generated(puzzle, algorithms).values().stream()
        .map(turns -> of(puzzle, named.text(turns), ""))
        .toList();
  }

  /**
   * Spells a text in a puzzle's own moves and rotations. Where it has no rotations, a wide turn has
   * no spelling of its own.
   */
  public static Optional<List<Turn>> ownTurns(Puzzle puzzle, String text) {
    try {
      return Optional.of(
          text.isEmpty()
              ? List.of()
              : puzzle.restrictedTo(List.of(text)).generators().get(0).turns());
    } catch (InputException unspelt) {
      return Optional.empty();
    }
  }

  /** Returns what turns do as they are written, unless the puzzle cannot play them. */
  public static Optional<Permutation> played(Puzzle puzzle, List<Turn> turns) {
    try {
      return Optional.of(puzzle.moves().element(puzzle.algorithm(puzzle.moves().text(turns))));
    } catch (InputException unplayable) {
      return Optional.empty();
    }
  }

  /** Returns the turns that undo some, with no prime on a half turn. */
  public static List<Turn> inverse(Puzzle puzzle, List<Turn> turns) {
    return Turn.inverse(turns).stream()
        .map(
            turn ->
                turn.power() < 0
                        && played(puzzle, List.of(turn, turn))
                            .filter(Permutation::isIdentity)
                            .isPresent()
                    ? turn.inverse()
                    : turn)
        .toList();
  }

  /** Counts the turns that are no rotations. */
  public static int length(Puzzle puzzle, List<Turn> turns) {
    return (int) turns.stream().filter(turn -> !isRotation(puzzle, turn)).count();
  }

  private static boolean isRotation(Puzzle puzzle, Turn turn) {
    Move.Role role = puzzle.moves().find(turn.move()).map(Move::role).orElse(Move.Role.ALIAS);
    return role == Move.Role.ROTATION
        || (role == Move.Role.ALIAS && Move.isRotationName(turn.move()));
  }

  /** Joins the texts that are not empty. */
  public static String joined(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
  }
}
