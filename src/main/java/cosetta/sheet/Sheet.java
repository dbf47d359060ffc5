package cosetta.sheet;

import cosetta.figure.Figure;
import cosetta.format.Definition;
import cosetta.group.Internal;
import cosetta.method.CaseList;
import cosetta.method.Ease;
import cosetta.method.NamedCase;
import cosetta.method.Rated;
import cosetta.search.Case;
import cosetta.search.Cases;
import cosetta.search.Findings;
import cosetta.search.SolvedCase;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The cases of a step with their algorithms, as a page to print or a table. Immutable. */
public final class Sheet {
  /** With this many algorithms for each, about twenty cases fit on one page. */
  @Internal public static final int USUAL_ON_PAPER = 2;

  private final Definition definition;
  private final String title;
  private final Cases step;
  private final Map<String, String> groups;
  private final List<Line> lines;

  /**
   * One case of a sheet.
   *
   * @param named the case
   * @param findings how its search ended, if there was one
   * @param algorithms those to show, in order
   * @param isStarred whether the first is the user's own choice
   */
  public record Line(
      NamedCase named, Optional<Findings> findings, List<Rated> algorithms, boolean isStarred) {
    /** Keeps a copy of the algorithms. */
    public Line {
      algorithms = List.copyOf(algorithms);
    }
  }

  private Sheet(
      Definition definition,
      String title,
      Cases step,
      Map<String, String> groups,
      List<Line> lines) {
    this.definition = definition;
    this.title = title;
    this.step = step;
    this.groups = groups;
    this.lines = List.copyOf(lines);
  }

  /** Returns the sheet of some cases of a step, numbered in order. They need not be solved. */
  public static Sheet of(Definition definition, String title, Cases step, List<SolvedCase> cases) {
    Ease ease = Ease.of(definition, step.puzzle(), step.adjust(), Ease.Hands.BOTH);
    List<Line> lines = new ArrayList<>();
    for (SolvedCase solved : cases) {
      lines.add(
          new Line(
              new NamedCase(lines.size() + 1, "", "", solved.one(), List.of()),
              solved.findings(),
              solved.findings().stream()
                  .flatMap(findings -> findings.algorithms().stream())
                  .map(found -> new Rated(found, found.text(), ease.rate(found).ease()))
                  .toList(),
              false));
    }
    return new Sheet(definition, title, step, Map.of(), lines);
  }

  /** Returns the sheet of some cases of a list, with their names and groups. */
  public static Sheet of(Definition definition, String title, CaseList cases, List<Line> lines) {
    return new Sheet(definition, title, cases.step(), cases.groups(), lines);
  }

  /** Returns one HTML page that needs no other file. It shows each case's first few algorithms. */
  public String html() {
    return new Page(step, Figure.of(step.puzzle(), definition.drawing()), groups)
        .write(title, lines);
  }

  /**
   * Returns a row for each case, with all its algorithms, to be saved as UTF-8. Cases with no names
   * go by their numbers.
   */
  public String csv() {
    int most = Math.max(1, lines.stream().mapToInt(one -> one.algorithms.size()).max().orElse(0));
    List<String> heads =
        new ArrayList<>(
            List.of("Case", "Chance", "Probability", "Setup", "Note", "Length", "Algorithm"));
    IntStream.rangeClosed(2, most)
        .forEach(n -> heads.addAll(List.of("Length " + n, "Algorithm " + n)));
    int width = heads.size();
    heads.addAll(List.of("Group", "Ease"));
    List<List<String>> rows = new ArrayList<>(List.of(heads));
    for (Line line : NamedCase.inTableOrder(lines, Line::named)) {
      Case one = line.named.one();
      BigDecimal share =
          new BigDecimal(one.numerator())
              .divide(new BigDecimal(one.denominator()), new MathContext(10));
      List<String> row =
          new ArrayList<>(
              List.of(
                  line.named.title(),
                  Wording.odds(one.chance()),
                  share.toPlainString(),
                  one.setup(),
                  line.isStarred ? "Starred" : Wording.lack(line)));
      line.algorithms.forEach(
          found -> row.addAll(List.of(String.valueOf(found.finding().length()), found.written())));
      row.addAll(Collections.nCopies(width - row.size(), ""));
      row.add(line.named.group());
      row.add(line.algorithms.isEmpty() ? "" : line.algorithms.get(0).easeText());
      rows.add(row);
    }
    return Spreadsheet.of(rows);
  }
}
