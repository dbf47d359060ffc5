package cosetta.solve;

import cosetta.puzzle.Position;
import cosetta.puzzle.Verdict;

/** Solves positions of one puzzle with the generators that it has in use. */
public interface Solver {
  /** Returns a solution that takes a position to a goal, given the verdict that there is one. */
  Solution solve(Position from, Position goal, Verdict.Reachable verdict);

  /**
   * Returns a solution that takes a position to solved.
   *
   * @throws IllegalArgumentException if it is unreachable
   */
  default Solution solve(Position position) {
    Verdict verdict = position.verdict();
    if (verdict instanceof Verdict.Reachable reachable) {
      return solve(position, position.puzzle().solved(), reachable);
    }
    throw new IllegalArgumentException(
        "the position is unreachable: " + verdict.reasons().get(0).text());
  }
}
