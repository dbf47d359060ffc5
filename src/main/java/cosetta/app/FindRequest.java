package cosetta.app;

import cosetta.puzzle.Position;
import cosetta.puzzle.State;
import cosetta.search.Metric;
import cosetta.search.Query;

/**
 * A position to find algorithms for.
 *
 * @param from what the puzzle looks like
 * @param goal where it is to go
 * @param query which algorithms are wanted, and for how long to look
 * @param metric what counts as one turn
 */
public record FindRequest(State from, Position goal, Query query, Metric metric) {
  /** Returns this with all that a ranker needs to choose from. */
  public FindRequest rankedBy(Ranker ranker) {
    return new FindRequest(from, goal, ranker.searched(), metric);
  }
}
