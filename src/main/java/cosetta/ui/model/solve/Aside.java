package cosetta.ui.model.solve;

import cosetta.notation.Numbers;
import cosetta.puzzle.Position;
import cosetta.store.Workspace;
import cosetta.ui.model.state.Model;
import java.util.List;
import java.util.Optional;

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

  /** Returns whether it is unfinished, and the puzzle is again as it left it. */
  boolean goesOnAt(Model model) {
    return cursor < played.steps().size()
        && left.position().arrangement().equals(model.position().getValue().arrangement())
        && goal.arrangement().equals(model.goal().getValue().arrangement())
        && left.isSetLike(model.here(""));
  }

  String words() {
    int all = played.turnsIn(played.steps().size());
    return cursor == 0 || cursor == played.steps().size()
        ? "Your last solution had " + Numbers.count(all, "turn") + "."
        : "You left your solution after turn " + played.turnsIn(cursor) + " of " + all + ".";
  }
}
