package cosetta.store;

import cosetta.puzzle.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user has chosen in the window, and has waited for.
 *
 * @param values each choice by its name, such as the method
 * @param steps the method's steps that are on show
 * @param cases the cases that have been searched
 */
public record Choices(
    Map<String, String> values, Optional<Choices.Steps> steps, List<Choices.SearchedCase> cases) {
  public static final Choices NONE = new Choices(Map.of(), Optional.empty(), List.of());

  /** Keeps copies. */
  public Choices {
    values = Map.copyOf(values);
    cases = List.copyOf(cases);
  }

  /**
   * A solve by a method, or the review of one. Either is quick to work out again.
   *
   * @param method the method's key
   * @param start the position that it starts from
   * @param scramble the scramble of a review, or ""
   * @param solve the solve that is reviewed, or "" if the method is to solve
   * @param cursor how many turns have been played
   */
  public record Steps(String method, Position start, String scramble, String solve, int cursor) {}

  /**
   * What a search found for a case.
   *
   * @param number the case's number in its step
   * @param atLeast the length below which there is proved to be no algorithm
   * @param ending why the search ended
   * @param algorithms those that are listed, in their order
   * @param shortest the shortest that was found, if any was
   */
  public record SearchedCase(
      int number, int atLeast, String ending, List<Kept> algorithms, Optional<Kept> shortest) {}

  /**
   * An algorithm.
   *
   * @param turns the name and the power of each of its turns, with spaces between
   * @param text the same for people
   * @param written the same as cubers write it
   * @param length its length in the metric
   * @param tenths its ease, in tenths of a turn
   */
  public record Kept(String turns, String text, String written, int length, int tenths) {}
}
