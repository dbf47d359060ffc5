package cosetta.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.search.Case;
import cosetta.search.Cases;
import cosetta.search.Finding;
import cosetta.search.Findings;
import cosetta.search.SolvedCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static final String NAME = "+<script>é&";

  /**
   * Three pieces that may be in any order, so that each of the five cases has one chance in six.
   */
  private static final Definition THREE =
      Definition.parse(
          "three",
          "Name "
              + NAME
              + "\nSet "
              + NAME
              + " 3 1\nMove A\n"
              + NAME
              + "\n2 1 3\nEnd\nMove B\n"
              + NAME
              + "\n1 3 2\nEnd\n");

  private static final Cases STEP =
      Cases.of(THREE.puzzle(), List.of(0, 1, 2), List.of(), List.of(), List.of());

  private static int count(String text, String part) {
    return text.split(Pattern.quote(part), -1).length - 1;
  }

  /** The first case has six algorithms, the second ran out of time, and the rest wait. */
  private static Sheet partlySolved() {
    List<Finding> found =
        IntStream.rangeClosed(1, 6).mapToObj(n -> new Finding(List.of(), NAME + n, n)).toList();
    List<Findings> findings =
        List.of(
            new Findings(List.of(), 1, found, Findings.Ending.COMPLETE),
            new Findings(List.of(), 2, List.of(), Findings.Ending.TIME));
    List<SolvedCase> cases = new ArrayList<>();
    for (Case one : STEP.list((doing, fraction) -> {})) {
      cases.add(new SolvedCase(one, findings.stream().skip(cases.size()).findFirst()));
    }
    return Sheet.of(THREE, NAME, STEP, cases);
  }

  @Test
  void thePageHasEveryCaseAndSaysWhatIsMissing() {
    String html = partlySolved().html();
    assertEquals(5, count(html, "<svg"));
    assertEquals(5, count(html, "chance 1 in 6"));
    assertEquals(4, count(html, "class=\"algorithm\""));
    assertEquals(1, count(html, "and 2 more"));
    assertEquals(1, count(html, "at least 2 turns"));
    assertEquals(3, count(html, "Not searched"));
  }

  @Test
  void namesStayTextOnAPageThatNeedsNoOtherFile() {
    String html = partlySolved().html();
    assertTrue(html.contains("<h1>+&#60;script&#62;&#233;&#38;</h1>"));
    assertFalse(Pattern.compile("<script|href|src=|url\\(").matcher(html).find());
  }

  @Test
  void theTableHasNoFormulaOrDateAndItsRowsAreEven() {
    String csv = partlySolved().csv();
    assertTrue(csv.startsWith("\uFEFF\"Case\",\"Chance\""));
    List<String> rows = csv.lines().toList();
    assertEquals(6, rows.size());
    assertEquals(6, count(csv, "\r\n"));
    assertTrue(rows.get(1).startsWith("\"1\",\"1 in 6\",\"0.1666666667\""), rows.get(1));
    assertTrue(rows.get(1).contains("\"6\",\"'+<script>é&6\","), rows.get(1));
    assertEquals(List.of(18), rows.stream().map(row -> count(row, ",")).distinct().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1", "+1", "-1", "@A", "\tA", "\rA", "  =1", "\n=1", "＝1"})
  void noCellStartsAFormula(String text) {
    assertEquals("\"'" + text + "\"", Spreadsheet.cell(text));
  }

  @Test
  void aLayerIsSeenFromItsOwnFace() {
    Definition cube = PuzzleFiles.open("2x2x2");
    Cases step = Cases.parse(cube.puzzle(), "", "@R", "", List.of("R"));
    List<SolvedCase> cases =
        step.list((doing, fraction) -> {}).stream()
            .map(one -> new SolvedCase(one, Optional.empty()))
            .toList();
    String html = Sheet.of(cube, "Twists", step, cases).html();
    assertTrue(html.contains("the R face"));
    assertEquals(7 * 12, count(html, "<polygon"));
    assertFalse(html.contains("Not searched"));
  }
}
