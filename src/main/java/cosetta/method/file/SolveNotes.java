package cosetta.method.file;

import cosetta.notation.InputException;
import cosetta.notation.Limits;
import cosetta.puzzle.Puzzle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the notes in a solve as it is posted: times, totals and the names of steps. */
public final class SolveNotes {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)\\h*+((time|total|result)\\h*+[:=]\\h*+[0-9]|[0-9][0-9.:]*+\\h*+(s|secs?|seconds|[sehq]tm|tps|moves|turns)\\b).*");
  private static final Pattern TIME =
      Pattern.compile("[(\\[]\\h*+[0-9]++[.:][0-9.]++\\h*+s?[)\\]]");
  private static final Pattern LABEL = Pattern.compile("([^:\\[\\]/#]{1,40}):(.*)");
  private static final Pattern DASH = Pattern.compile("\\h[-–—]\\h(.*)");

  private SolveNotes() {}

  /**
   * Returns a text line for line, with its notes made comments. Lines that start with a heading
   * stay.
   */
  public static String asComments(Puzzle puzzle, String text, Pattern heading) {
    return text.lines()
        .map(line -> heading.matcher(line).lookingAt() ? line : commented(puzzle, line))
        .collect(Collectors.joining("\n"));
  }

  private static String commented(Puzzle puzzle, String line) {
    if (TOTAL.matcher(line).matches()) {
      return "// " + line;
    }
    String rest = TIME.matcher(line).replaceAll(" ");
    Matcher label = LABEL.matcher(rest);
    if (label.matches() && !areTurns(puzzle, label.group(1))) {
      rest = label.group(2);
    }
    Matcher dash = DASH.matcher(rest);
    return dash.find() && !areTurns(puzzle, dash.group(1))
        ? rest.substring(0, dash.start()) + " // " + dash.group(1)
        : rest;
  }

  /** "F2L" can be read as moves, but whoever meant those would have put a space between them. */
  private static boolean areTurns(Puzzle puzzle, String text) {
    try {
      return puzzle
          .algorithm(text)
          .unrolled(Limits.TURNS.most())
          .filter(
              turns -> turns.size() <= text.strip().split("\\s+", -1).length || text.contains("("))
          .isPresent();
    } catch (InputException words) {
      return false;
    }
  }
}
