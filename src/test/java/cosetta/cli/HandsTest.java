package cosetta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.format.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandsTest {
  private static final String SUNE = "R U R' U R U2 R'";

  @TempDir Path folder;

  private static List<Double> eases(String json) {
    return Pattern.compile("\"ease\":([0-9.]+)")
        .matcher(json)
        .results()
        .map(found -> Double.valueOf(found.group(1)))
        .toList();
  }

  private static String out(String options, String... more) {
    Run run =
        Run.of(
            Stream.concat(Stream.of(options.split(" ")), Stream.of(more)).toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  @Test
  void theListIsCutAfterItIsSorted() {
    String find = "find --moves R,U,F --any-place @U --adjust U --slack 3 --json --sort ease";
    List<Double> all = eases(out(find, "--scramble", SUNE));
    assertTrue(all.size() > 3);
    assertEquals(all.stream().sorted().toList(), all);
    assertEquals(all.subList(0, 2), eases(out(find + " -n 2", "--scramble", SUNE)));
  }

  @Test
  void adjustmentsStandInBracketsUnlessThoseMeanTheInverse() {
    String find = "find --moves R,U --adjust U";
    assertTrue(out(find, "--scramble", "R U' R' U").startsWith("(U') R U R'  // 3 turns\n"));
    assertTrue(out(find + " --niss", "--scramble", "R U' R' U").startsWith("U' R U R'  //"));
  }

  @Test
  void showRatesEachScrambleByItsOwnTurns() {
    List<Double> eases =
        eases(Run.fed("U\nU' U' U'\n", "show", "--scrambles", "-", "--json").out());
    assertTrue(eases.get(0) < eases.get(1), eases.toString());
    Json shown = Run.json("show", "--scramble", SUNE, "--mirror", "--inverse");
    assertEquals("L' U' L U' L' U2 L", shown.get("mirror").get("solution").text());
    assertEquals("R U2 R' U' R U' R'", shown.get("inverse").get("solution").text());
    assertTrue(out("show pyraminx --scramble R").contains("a rough estimate"));
    Run.assertRefused("given as moves", "show", "--rank", "5", "--mirror");
    Run.assertRefused("every turn", "find", "square-1", "--scramble", "/", "--inverse");
  }

  @Test
  void aSheetIsCheckedAndToldWhereThereIsAnEasierAlgorithm() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("mine.csv"),
            "Case;Alg\nSune;B U B' U B U2 B'\n45;F R U R' U' F'\n1;R\n");
    String cases = "cases --step OLL --case Sune,45,44 --solve --moves R,U,F --sheet " + sheet;
    Json answer = Json.parse(out(cases + " --json"));
    assertEquals(2, answer.get("covered").number());
    assertEquals("44", answer.get("missing").items().get(0).get("name").text());
    assertEquals(4, answer.get("wrong").items().get(0).get("line").number());
    assertEquals(1, answer.get("easier").items().size());
    assertTrue(answer.get("easier").items().get(0).get("solution").text().contains(SUNE));
    assertTrue(out(cases).contains("The sheet covers 2 of 3 cases, and has 1 wrong row."));
  }

  @Test
  void theTableThatIsWrittenReadsBackAsASheet() throws IOException {
    Path sheet = Files.writeString(folder.resolve("pll.csv"), out("cases --step PLL --csv"));
    assertTrue(out("cases --step PLL --sheet " + sheet).endsWith("covers 21 of 21 cases.\n"));
  }

  @Test
  void namesFromASheetStayText() throws IOException {
    Path sheet = Files.writeString(folder.resolve("s.csv"), "name,group,alg\n=<b>x,@<i>," + SUNE);
    String html = out("cases --step OLL --html --sheet " + sheet);
    assertTrue(html.contains("=&#60;b&#62;x") && !html.contains("<i>"));
    String csv = out("cases --step OLL --csv --sheet " + sheet);
    assertTrue(csv.contains("\"'=<b>x\"") && csv.contains("\"'@<i>\""));
  }

  @Test
  void practiceKeepsToAGroup() {
    for (String line : out("random --step F2L -n 8 --json --case", "basic inserts").split("\n")) {
      assertTrue(Json.parse(line).get("case").text().matches("F2L [1-4]"), line);
    }
    String scramble =
        Run.json("random", "--swap", "@U", "--adjust", "U", "--case", "A").get("scramble").text();
    assertTrue(
        Run.json("show", "--step", "PLL", "--scramble", scramble)
            .get("case")
            .text()
            .matches("H|U.|Z"));
  }

  @Test
  void aStarIsUsedInASolveUntilItIsTakenOff() throws IOException {
    Path method =
        Files.writeString(
            folder.resolve("own.toml"),
            """
            [[step]]
            name = "cross"
            solve = "EDGES@D"
            [[step]]
            name = "layers"
            each = ["DFR,FR", "DLF,FL", "DRB,BR", "DBL,BL"]
            [[step]]
            name = "starred top"
            orient = "@U"
            adjust = "U"
            sheet = "oll.csv"
            """);
    String own = "R' U2 R U R' U R";
    String cases = "cases --method " + method + " --step";
    String solve = "solve --method " + method + " --scramble";
    assertTrue(out(cases, "starred top", "--star", own).contains("star "));
    assertTrue(out(solve, "R U2 R' U' R U' R'").contains(own + " // starred top 27"));
    out(cases, "starred top", "--unstar", "27");
    assertTrue(out(solve, "R U2 R' U' R U' R'").contains(SUNE + " // starred top 27"));
    Run.assertRefused("disturbs", "cases", "--step", "PLL", "--star", "R U");
  }
}
