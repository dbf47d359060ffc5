package cosetta.puzzle;

import cosetta.group.Internal;
import cosetta.group.Permutation;
import java.util.Collection;
import java.util.Optional;

/** Further move names that a puzzle's shape gives meaning to. They act on points of their own. */
public interface Dialect {
  /** Returns what a name does, whether it is one of the puzzle's or a further one. */
  Optional<Permutation> move(String name);

  int degree();

  /** Returns why some names should not be played together, if their writer may mean other turns. */
  @Internal
  default Optional<String> objection(Collection<String> names) {
    return Optional.empty();
  }

  /** Returns a text in this dialect's names, if it shows itself to be written in others. */
  @Internal
  default String translated(String text) {
    return text;
  }

  /**
   * Returns what a product of moves does to the puzzle, if the puzzle has the pieces to show it.
   */
  Optional<Permutation> onPuzzle(Permutation product);

  /** Returns what the shape draws a slot as, if it draws it. */
  @Internal
  default Optional<PieceKind> kindOf(int slot) {
    return Optional.empty();
  }
}
