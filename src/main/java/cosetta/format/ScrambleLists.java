package cosetta.format;

import cosetta.format.text.Pasted;
import cosetta.group.Internal;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a list of scrambles. Each has a line of its own, but for two layouts that show where one
 * goes on: lines under a numbered one, and the rows of a competition's scramble in R++ notation. A
 * table with a column of scrambles is a list too.
 */
public final class ScrambleLists {
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)\\h*+(scramble\\h*+#?[0-9]*+\\h*+:|[0-9]++[.):](?=\\h|$))");
  private static final Pattern ROW =
      Pattern.compile("\\h*+(\\p{L}(\\+\\+|--)\\h*+){10}\\p{L}['’′]?\\h*+((//|#).*+)?");

  /** In every language, csTimer's summary starts with its name and ends with the list's heading. */
  private static final Pattern SUMMARY =
      Pattern.compile(
          "\\s*+[^\\n"
              + "#/]{0,80}csTimer.*+\\n"
              + "(?:(?![0-9]++\\.\\h).*+\\n"
              + "){0,60}?.*[:：]\\h*+\\n"
              + "(?=[0-9]++\\.\\h)");

  private static final int ROWS = 7;

  private final Scrambling scrambling;
  private final Puzzle puzzle;
  private final List<Position> positions = new ArrayList<>();
  private final StringBuilder open = new StringBuilder();
  private int openedAt;
  private boolean isNumbered;
  private int rows;

  private ScrambleLists(Scrambling scrambling) {
    this.scrambling = scrambling;
    puzzle = scrambling.puzzle();
  }

  /**
   * Returns the position after each scramble. The source names the text in errors.
   *
   * @throws InputException with the source, the line and the cause
   */
  public static List<Position> parse(Puzzle puzzle, String source, String text) {
    return parse(Scrambling.free(puzzle), source, text);
  }

  /** Reads a list whose scrambles are played in a given way. */
  public static List<Position> parse(Scrambling scrambling, String source, String text) {
    return entries(scrambling, source, text).stream()
        .map(entry -> (Position) entry.state())
        .toList();
  }

  /** Does the same, and gives each position the name that a table has for it. */
  @Internal
  public static List<StateFiles.Entry> entries(Scrambling scrambling, String source, String text) {
    try {
      String tidy = Pasted.tidy(text);
      List<StateFiles.Entry> entries =
          ScrambleTable.read(scrambling, tidy)
              .orElseGet(() -> new ScrambleLists(scrambling).read(tidy));
      if (entries.isEmpty()) {
        throw new InputException("it is empty of scrambles; expected one algorithm a line");
      }
      return entries;
    } catch (InputException e) {
      throw e.in(source);
    }
  }

  private List<StateFiles.Entry> read(String text) {
    Matcher summary = SUMMARY.matcher(text);
    String passed = summary.lookingAt() ? summary.group() : "";
    Iterator<String> lines = text.substring(passed.length()).lines().iterator();
    for (int number = 1 + (int) passed.lines().count(); lines.hasNext(); number++) {
      String line = lines.next();
      Matcher heading = NUMBERED.matcher(line);
      boolean startsOne = heading.lookingAt();
      String moves = startsOne ? line.substring(heading.end()) : line;
      boolean isRow = ROW.matcher(moves).matches();
      boolean goesOn = (isRow && rows > 0) ? rows < ROWS : isNumbered && !line.isBlank();
      if (startsOne || !goesOn) {
        close();
        openedAt = number;
        isNumbered = startsOne;
      }
      rows += isRow ? 1 : 0;
      // The parser passes a number and the time after it, unless a move or a tile has that number
      // for its name.
      boolean isNameToo =
          startsOne
              && (puzzle.notes().containsKey("gap")
                  || puzzle.moves().find(heading.group().replaceAll("\\D", "")).isPresent());
      open.append(isNameToo ? moves : line).append('\n');
    }
    close();
    return positions.stream().map(position -> new StateFiles.Entry("", position)).toList();
  }

  private void close() {
    try {
      Optional<Position> position = scrambling.after(open.toString());
      if (position.isEmpty() && isNumbered) {
        Algorithm.refuseRemarks(open.toString());
      }
      position.ifPresent(positions::add);
    } catch (InputException e) {
      throw e.fromLine(openedAt);
    }
    open.setLength(0);
    rows = 0;
  }
}
