package cosetta.method.file;

import cosetta.format.text.Pasted;
import cosetta.format.text.Table;
import cosetta.notation.InputException;
import cosetta.notation.Limits;
import cosetta.notation.Numbers;
import cosetta.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One algorithm of a sheet.
 *
 * @param line the line that it stands on
 * @param name the name of its case, or ""
 * @param group the family of that case, or ""
 * @param algorithm its text, or "" if the row has none
 */
public record SheetRow(int line, String name, String group, String algorithm) {
  private static final Pattern ALGORITHMS =
      Pattern.compile(
          "(?i)((my|main|best|alt(ernative)?|\\w{2,5}) )?(alg(o|orithm)?s?|solutions?)("
              + " ?#?[0-9]+)?|alt(ernat(iv)?e)?s?( ?#?[0-9]+)?");
  private static final Pattern MOVES = Pattern.compile("(?i)moves( ?[0-9]+)?");
  private static final Pattern NAMES = Pattern.compile("(?i)(case )?name|case");
  private static final Pattern GROUPS =
      Pattern.compile("(?i)group|(sub)?set|family|category|shape");

  /** A line of a plain list, such as "T: R U R' …". */
  private static final Pattern LABELLED = Pattern.compile("(?s)([^:=\\[]{1,60})[:=]\\s*(.*)");

  /** A header may stand below a title, but no further down than this. */
  private static final int MOST_TITLE_ROWS = 5;

  private static final int MOST_ALGORITHMS = 50_000;
  private static final int MOST_LINES = 100_000;
  private static final int MOST_CHARACTERS = 4_000_000;

  /**
   * Reads a sheet in which every row has a name and an algorithm.
   *
   * @throws InputException with the line of one that has not
   */
  public static List<SheetRow> all(String text, Puzzle puzzle) {
    List<SheetRow> all = asGiven(text, puzzle);
    for (SheetRow row : all) {
      if (row.name.isEmpty() || row.algorithm.isEmpty()) {
        throw InputException.onLine(row.line, "expected a name and an algorithm");
      }
    }
    return all;
  }

  /**
   * Reads a table whose header says which columns have names, groups and algorithms. With no
   * header, the first column has the names, if there are several. A row with no name goes on with
   * the case before it.
   *
   * @throws InputException if there is no row, or too many
   */
  public static List<SheetRow> asGiven(String given, Puzzle puzzle) {
    TextSize.require(given, MOST_CHARACTERS, MOST_LINES, "a sheet");
    String text = Pasted.tidy(given);
    List<Table.Row> rows = Table.rows(text, separator(text));
    boolean isList = rows.stream().allMatch(row -> row.cells().size() == 1);
    int header =
        IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS + 1))
            .filter(i -> isList || isHeaderWide(rows, i))
            .filter(i -> !algorithms(rows.get(i)).isEmpty())
            .findFirst()
            .orElse(-1);
    List<Integer> columns = header < 0 ? List.of() : algorithms(rows.get(header));
    int groups =
        header < 0 ? -1 : columns(rows.get(header), GROUPS).stream().findFirst().orElse(-1);
    int names =
        header < 0
            ? 0
            : columns(rows.get(header), NAMES).stream()
                .findFirst()
                .orElse(columns.contains(0) || groups == 0 ? -1 : 0);
    List<SheetRow> all = new ArrayList<>();
    String name = "";
    String group = "";
    for (Table.Row row : rows.subList(header + 1, rows.size())) {
      if (isList) {
        all.add(ofList(row));
      } else if (header < 0 || !row.cells().equals(rows.get(header).cells())) {
        name = label(cell(row, names), name);
        group = label(cell(row, groups), group);
        for (String algorithm : texts(row, columns)) {
          all.add(new SheetRow(row.line(), name, group, algorithm));
        }
      }
      if (all.size() > MOST_ALGORITHMS) {
        throw InputException.onLine(
            row.line(),
            "this is past the limit of " + Numbers.grouped(MOST_ALGORITHMS) + " algorithms");
      }
    }
    if (all.isEmpty()) {
      throw new InputException("expected rows with a name and an algorithm, but found none");
    }
    long turns = 0;
    for (SheetRow row : all) {
      turns += row.turns(puzzle);
      if (turns > Limits.TURNS.most()) {
        throw InputException.onLine(
            row.line,
            "this is past the limit of "
                + Numbers.grouped(Limits.TURNS.most())
                + " turns in a sheet");
      }
    }
    return all;
  }

  /** What is wrong with a row is told when it is used. */
  private int turns(Puzzle puzzle) {
    try {
      return puzzle
          .algorithm(algorithm)
          .unrolled(Limits.TURNS.most())
          .map(List::size)
          .orElse(Limits.TURNS.most());
    } catch (InputException wrong) {
      return 0;
    }
  }

  /** A title such as "PLL algorithms" fills one cell, and a header more unless the rows do not. */
  private static boolean isHeaderWide(List<Table.Row> rows, int index) {
    return filled(rows.get(index)) > 1 || rows.stream().allMatch(row -> filled(row) == 1);
  }

  private static long filled(Table.Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** The comma of a commutator parts no cells. */
  private static char separator(String text) {
    List<String> top =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(MOST_TITLE_ROWS + 1L)
            .map(line -> line.replaceAll("\\[[^\\[\\]]*+\\]", ""))
            .toList();
    return Stream.concat(
            top.stream()
                .filter(
                    line ->
                        Stream.of(line.split("[\"\t;,]")).anyMatch(ALGORITHMS.asMatchPredicate())),
            top.stream())
        .flatMap(line -> Table.separator(line).stream())
        .findFirst()
        .orElse('\t');
  }

  private static SheetRow ofList(Table.Row row) {
    Matcher parts = LABELLED.matcher(cell(row, 0));
    return parts.matches()
        ? new SheetRow(row.line(), label(parts.group(1).strip(), ""), "", parts.group(2))
        : new SheetRow(row.line(), "", "", cell(row, 0));
  }

  /** Returns a row's algorithms, which may be several lines of one cell, or one empty text. */
  private static List<String> texts(Table.Row row, List<Integer> columns) {
    List<String> texts =
        (columns.isEmpty() ? IntStream.range(1, row.cells().size()).boxed() : columns.stream())
            .flatMap(column -> cell(row, column).lines())
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .toList();
    return texts.isEmpty() ? List.of("") : texts;
  }

  private static String label(String cell, String before) {
    return cell.isEmpty() ? before : cell.replaceAll("[\\s\\p{Cc}\\p{Z}]+", " ");
  }

  /** Beside a column of algorithms, one called "moves" counts them. */
  private static List<Integer> algorithms(Table.Row row) {
    List<Integer> named = columns(row, ALGORITHMS);
    return named.isEmpty() ? columns(row, MOVES) : named;
  }

  private static String cell(Table.Row row, int column) {
    return column >= 0 && column < row.cells().size() ? row.cells().get(column) : "";
  }

  private static List<Integer> columns(Table.Row row, Pattern title) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> title.matcher(cell(row, i)).matches())
        .boxed()
        .toList();
  }
}
