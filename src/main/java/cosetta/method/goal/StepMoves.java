package cosetta.method.goal;

import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.method.file.StepText;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What may be done in a step.
 *
 * @param puzzle the puzzle, kept to the step's moves
 * @param isGiven whether the step names those, and they are not simply all
 * @param rotations the ways to hold the puzzle meanwhile, the method's own first
 * @param adjustments what may stand before and after, nothing first
 * @param algorithms those that it is kept to, if any
 * @param isSheet whether they have a name each, and one should do
 */
public record StepMoves(
    Puzzle puzzle,
    boolean isGiven,
    List<Permutation> rotations,
    List<Macro> adjustments,
    List<Macro> algorithms,
    boolean isSheet) {

  /** Returns all of a puzzle's moves, and nothing else. */
  public static StepMoves all(Puzzle puzzle) {
    Permutation still = puzzle.solved().arrangement();
    return new StepMoves(
        puzzle, false, List.of(still), List.of(new Macro("", still, 0, "")), List.of(), false);
  }

  /** Reads a step's moves and adjustments. */
  static StepMoves read(Puzzle puzzle, StepText step) {
    StepMoves moves =
        step.read(StepText.Key.MOVES, list -> listed(puzzle, list)).orElse(all(puzzle));
    return step.read(
            StepText.Key.ADJUST,
            list -> moves.adjusting(Macro.generated(puzzle, Algorithm.split(list))))
        .orElse(moves);
  }

  private static StepMoves listed(Puzzle puzzle, String list) {
    List<String> turns = new ArrayList<>();
    List<Permutation> rotations = new ArrayList<>();
    for (String text : Algorithm.split(list)) {
      Macro move = Macro.of(puzzle, text, "");
      if (move.length() > 0) {
        turns.add(text);
      } else if (move.text().isEmpty()) {
        throw new InputException("expected a move, but found " + InputException.quote(text));
      } else {
        rotations.add(move.element());
      }
    }
    PermutationGroup held = PermutationGroup.generatedBy(puzzle.layout().degree(), rotations);
    return new StepMoves(
        turns.isEmpty() ? puzzle : puzzle.restrictedTo(turns),
        !turns.isEmpty(),
        puzzle.holdings().stream().map(Holding::element).filter(held::contains).toList(),
        all(puzzle).adjustments,
        List.of(),
        false);
  }

  public StepMoves adjusting(List<Macro> others) {
    return new StepMoves(puzzle, isGiven, rotations, others, algorithms, isSheet);
  }

  StepMoves keptTo(List<Macro> given, boolean areNamed) {
    return new StepMoves(puzzle, isGiven, rotations, adjustments, given, areNamed);
  }

  /** Returns whether single turns may be made. Beside algorithms, they must be named. */
  public boolean hasTurns() {
    return isGiven || algorithms.isEmpty();
  }

  /** Returns the names of the moves. */
  public List<String> names() {
    return puzzle.generators().stream().map(Generator::name).toList();
  }

  /**
   * Returns what can be done in any of the ways to hold the puzzle, as the method's own way sees
   * it.
   */
  List<Permutation> elements() {
    return Stream.concat(
            hasTurns() ? puzzle.generators().stream().map(Generator::element) : Stream.empty(),
            algorithms.isEmpty()
                ? Stream.empty()
                : Stream.concat(algorithms.stream(), adjustments.stream()).map(Macro::element))
        .flatMap(element -> rotations.stream().map(held -> element.conjugate(held.inverse())))
        .distinct()
        .toList();
  }
}
