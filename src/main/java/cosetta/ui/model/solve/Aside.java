package cosetta.ui.model.solve;

import cosetta.group.Permutation;
import cosetta.notation.Numbers;
import cosetta.puzzle.Position;
import cosetta.puzzle.Step;
import cosetta.store.Workspace;
import cosetta.ui.model.state.Model;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A solution that something has interrupted.
 *
 * @param left the puzzle as the solution left it
 * @param goal where it leads
 * @param start where it starts
 * @param played its steps
 * @param cursor how many of them were made
 * @param ways the ways that were on offer
 * @param way the one that was being played
 * @param walkthrough the method's steps, if it goes by those
 */
record Aside(
    Workspace.Moment left,
    Position goal,
    Position start,
    PlayedSteps played,
    int cursor,
    List<Way> ways,
    Way way,
    Optional<Walkthrough> walkthrough) {
  /** The history's word for coming back to it. */
  static final String RETURN = "(back to the solution)";

  /** Of a longer solution, only the turn where it was left is looked at. */
  private static final int MOST_RETRACED = 500;

  /**
   * Returns after how many steps it passes through the present position. Its end counts only as the
   * next step, since every other solve ends there too.
   */
  OptionalInt passing(Model model) {
    List<Step> steps = played.steps();
    Permutation now = model.position().getValue().arrangement();
    if (!goal.arrangement().equals(model.goal().getValue().arrangement())
        || !left.isSetLike(model.here(""))) {
      return OptionalInt.empty();
    }
    if (cursor < steps.size() && left.position().arrangement().equals(now)) {
      return OptionalInt.of(cursor);
    }
    Permutation at = start.arrangement();
    for (int made = 0; made < steps.size() && steps.size() <= MOST_RETRACED; made++) {
      if (at.equals(now)) {
        return OptionalInt.of(made);
      }
      at = at.then(steps.get(made).element());
    }
    return cursor == steps.size() - 1 && at.equals(now)
        ? OptionalInt.of(steps.size())
        : OptionalInt.empty();
  }

  boolean isFinished() {
    return cursor == played.steps().size();
  }

  String words() {
    int all = played.turnsIn(played.steps().size());
    return cursor == 0 || isFinished()
        ? "Your last solution had " + Numbers.count(all, "turn") + "."
        : "You left your solution after turn " + played.turnsIn(cursor) + " of " + all + ".";
  }
}
