package cosetta.method.way;

import cosetta.group.Permutation;
import cosetta.method.goal.StepPlan;
import cosetta.puzzle.Puzzle;

/**
 * Turns that reach an aim.
 *
 * @param aim the aim
 * @param text the turns, with any rotations
 * @param held how the puzzle is held after them
 * @param length how long they are by the search's measure
 * @param name the case that they solve, or ""
 */
public record StepWay(Aim aim, String text, Permutation held, int length, String name) {
  /** Plays the text as it reads back, and returns the stance after it. */
  public Stance replayed(StepPlan plan) {
    Puzzle puzzle = plan.reach.puzzle;
    Stance after = aim.stance().after(puzzle.moves().element(puzzle.algorithm(text)), held);
    if (!aim.goal(plan).holds(after.state())) {
      throw new IllegalStateException("a step failed its replay");
    }
    return after;
  }
}
