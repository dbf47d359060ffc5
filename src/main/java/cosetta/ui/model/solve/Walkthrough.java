package cosetta.ui.model.solve;

import cosetta.method.Reconstruction;
import cosetta.method.Review;
import cosetta.method.SolvedStep;
import cosetta.solve.Phase;
import cosetta.solve.Solution;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Steps of a method that can be played.
 *
 * @param heading a sentence on them
 * @param steps the steps
 * @param review what was possible in each, if they are someone's solve
 * @param link their address in Twizzle, if they have one
 * @param method the key of their method, or "" if they answer a practice scramble
 * @param reviewed the solve, if they are someone's
 */
public record Walkthrough(
    String heading,
    List<SolvedStep> steps,
    List<Review.Part> review,
    Optional<String> link,
    String method,
    Optional<Reconstruction> reviewed) {
  /** Returns whether the method solves the puzzle in them, so that they are no review or answer. */
  public boolean isSolve() {
    return reviewed.isEmpty() && !method.isEmpty();
  }

  /** Writes them as a reconstruction. */
  public String text() {
    return steps.stream().map(SolvedStep::line).collect(Collectors.joining("\n"));
  }

  /** Returns them as phases, which have the steps' words and no turns of their own. */
  Way way() {
    int length = steps.stream().mapToInt(SolvedStep::length).sum();
    return new Way(
        Way.Kind.PHASES,
        new Solution(
            List.of(),
            text(),
            length,
            steps.stream()
                .map(step -> new Phase(step.title(), -1, BigInteger.ONE, List.of(), step.moves()))
                .toList()),
        length);
  }
}
