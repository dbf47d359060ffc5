package cosetta.puzzle;

import cosetta.group.Permutation;
import java.util.Optional;

/** Further move names that a puzzle's shape gives meaning to. They act on points of their own. */
public interface Dialect {
  /** Returns what a name does, whether it is one of the puzzle's or a further one. */
  Optional<Permutation> move(String name);

  int degree();

  /**
   * Returns what a product of moves does to the puzzle, if the puzzle has the pieces to show it.
   */
  Optional<Permutation> onPuzzle(Permutation product);
}
