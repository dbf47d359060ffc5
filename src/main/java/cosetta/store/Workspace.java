package cosetta.store;

import cosetta.format.Definition;
import cosetta.groupoid.Groupoid;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.solve.Solution;
import java.util.List;
import java.util.Optional;

/**
 * Everything that is open in the window.
 *
 * @param definition the puzzle's definition, text and all
 * @param puzzle the puzzle with the chosen moves and the mask
 * @param history the positions that Undo and Redo go through
 * @param index which of them was reached last
 * @param position the position shown, which differs from that one while a solution is played
 * @param goal the target
 * @param played the solution being played, if any
 * @param rules which turns are allowed
 * @param choices how the user solves, and the step whose cases are open
 */
public record Workspace(
    Definition definition,
    Puzzle puzzle,
    List<Workspace.Moment> history,
    int index,
    Position position,
    Position goal,
    Optional<Workspace.Played> played,
    Workspace.Rules rules,
    Choices choices) {
  /** Keeps a copy of the history. */
  public Workspace {
    history = List.copyOf(history);
  }

  /** Makes a workspace in which nothing has been chosen. */
  public Workspace(
      Definition definition,
      Puzzle puzzle,
      List<Moment> history,
      int index,
      Position position,
      Position goal,
      Optional<Played> played,
      Rules rules) {
    this(definition, puzzle, history, index, position, goal, played, rules, Choices.NONE);
  }

  public Workspace with(Choices made) {
    return new Workspace(definition, puzzle, history, index, position, goal, played, rules, made);
  }

  /** Makes a workspace in which every turn is allowed. */
  public Workspace(
      Definition definition,
      Puzzle puzzle,
      List<Moment> history,
      int index,
      Position position,
      Position goal,
      Optional<Played> played) {
    this(
        definition,
        puzzle,
        history,
        index,
        position,
        goal,
        played,
        new Rules(definition.bandaging(), definition.isBandaged()));
  }

  /**
   * Which turns are allowed.
   *
   * @param bandaging the definition's rules, with the blocks as the user has fused them
   * @param isIgnored whether every turn is allowed all the same
   */
  public record Rules(Bandaging bandaging, boolean isIgnored) {
    /** Returns a definition's own rules. */
    public static Rules of(Definition definition) {
      return new Rules(definition.bandaging(), false);
    }

    /** Returns whether there is anything to obey or ignore. */
    public boolean exist() {
      return !bandaging.blocks().isEmpty()
          || !bandaging.barred().isEmpty()
          || bandaging.gap().isPresent();
    }

    public boolean areInForce() {
      return exist() && !isIgnored;
    }

    /** Returns a puzzle under these rules; nothing unless they are in force. */
    public Optional<Groupoid> on(Puzzle puzzle) {
      return areInForce() ? Optional.of(Groupoid.of(puzzle, bandaging)) : Optional.empty();
    }
  }

  /**
   * A position in the history.
   *
   * @param text what led to it, or "" if the position is the one before
   * @param position the position, on the puzzle with the generators and the mask of that time
   * @param rules the rules of that time; without them, those and the puzzle are the workspace's
   */
  public record Moment(String text, Position position, Optional<Rules> rules) {
    /** Makes one under the workspace's own generators, mask and rules. */
    public Moment(String text, Position position) {
      this(text, position, Optional.empty());
    }

    public Moment(String text, Position position, Rules rules) {
      this(text, position, Optional.of(rules));
    }

    /** Returns whether it has the same generators, mask and rules as another. */
    public boolean isSetLike(Moment other) {
      Puzzle own = position.puzzle();
      Puzzle theirs = other.position.puzzle();
      return rules.equals(other.rules)
          && (own.equals(theirs)
              || (own.generators().equals(theirs.generators())
                  && own.mask().equals(theirs.mask())));
    }
  }

  /**
   * A solution and how far it has been played.
   *
   * @param start the position that it solves
   * @param solution the solution
   * @param cursor how many turns have been made
   * @param isByPhase whether those are the phases' turns, and not the solution's own
   */
  public record Played(Position start, Solution solution, int cursor, boolean isByPhase) {
    /** Returns one that is played phase by phase. */
    public Played(Position start, Solution solution, int cursor) {
      this(start, solution, cursor, true);
    }
  }

  /** Returns a solved puzzle with no history. */
  public static Workspace of(Definition definition) {
    Position solved = definition.puzzle().solved();
    return new Workspace(
        definition,
        definition.puzzle(),
        List.of(new Moment("", solved)),
        0,
        solved,
        solved,
        Optional.empty(),
        Rules.of(definition));
  }
}
