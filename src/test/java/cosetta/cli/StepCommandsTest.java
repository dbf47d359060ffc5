package cosetta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.app.Engine;
import cosetta.format.Json;
import cosetta.method.SolvedStep;
import cosetta.puzzle.Puzzle;
import cosetta.solve.Effort;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepCommandsTest {
  private static final Puzzle CUBE = Fixtures.puzzle("3x3x3");
  private static final String SCRAMBLE =
      "D2 F' U2 L2 F R2 B' D2 F2 U' L' B2 R' F' D' L2 U R' B' U'";

  private static List<String> texts(Json answer, String list, String field) {
    return Run.column(answer.get(list), field).map(Json::text).toList();
  }

  @Test
  void aSolveIsPrintedSoThatItPlaysAndItsLinkIsReviewed() {
    Run run = Run.of("solve", "--method", "beginner", "--scramble", SCRAMBLE);
    String link = run.rows().get(run.rows().size() - 1);
    assertTrue(
        Run.json("review", "--scramble", SCRAMBLE, "--solution", run.out().replace(link, ""))
                .get("steps")
                .items()
                .size()
            > 10);
    assertTrue(Run.of("review", link).out().startsWith("Solved by Beginner"));
  }

  @Test
  void aSolveHasItsStepsAndItsOwnTurns() {
    Json answer = Run.json("solve", "--method", "roux", "--scramble", SCRAMBLE);
    assertEquals(
        List.of("first block", "second block", "CMLL", "LSE"), texts(answer, "steps", "name"));
    assertTrue(
        Fixtures.after(CUBE, SCRAMBLE + " " + answer.get("solution").text())
            .looksLike(CUBE.solved()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--step PLL", "--step CMLL", "--swap @U"})
  void aCubesScrambleHasFrom15To22Turns(String step) {
    for (Json answer :
        Run.of(("random -n 25 --seed 3 --json " + step).strip().split(" ")).answers()) {
      String scramble = answer.get("scramble").text();
      int length = SolvedStep.length(CUBE, scramble);
      assertTrue(length >= 15 && length <= 22, scramble);
      assertEquals(
          answer.get("rank").text(),
          Fixtures.after(CUBE, scramble).rank().orElseThrow().toString());
    }
  }

  @Test
  void chosenCasesAloneComeUp() {
    Set<String> seen = new TreeSet<>();
    for (Json answer :
        Run.of("random", "--step", "PLL", "--case", "h, T", "-n", "20", "--seed", "1", "--json")
            .answers()) {
      seen.add(
          Run.json("show", "--step", "PLL", "--scramble", answer.get("scramble").text())
              .get("case")
              .text());
    }
    assertEquals(Set.of("H", "T"), seen);
  }

  @Test
  void evenASolvedSmallPuzzleGetsAScrambleOfSomeLength() {
    Engine engine = Engine.of(Fixtures.definition("2x2x2"));
    String scramble = engine.disguised(engine.puzzle().solved(), Effort.QUICK);
    assertTrue(
        SolvedStep.length(engine.puzzle(), scramble) >= 6
            && Fixtures.after(engine.puzzle(), scramble).looksLike(engine.puzzle().solved()),
        scramble);
  }

  @Test
  void casesHaveTheirNames() {
    assertEquals(
        List.of("21", "22", "23", "24", "25", "26", "27"),
        texts(Run.json("cases", "--step", "OCLL"), "cases", "name").stream().sorted().toList());
  }

  /** One quarter turn of F spoils the edges, and it is the last turn of the inverse. */
  @Test
  void aStepIsFoundOnTheInverseAndReadBack() {
    List<String> found =
        texts(
            Run.json("find", "--step", "EO", "--side", "both", "--scramble", "F R U"),
            "algorithms",
            "solution");
    assertEquals(List.of("(F)", "(F')"), found);
    assertEquals(
        0,
        Run.json("find", "--step", "EO", "--niss", "--scramble", "F R U " + found.get(1))
            .get("length")
            .number());
  }

  @Test
  void theMethodsAreListedAndPrinted() {
    assertEquals("cfop: cross, pair × 4, OLL, PLL", Run.of("methods", "3x3x3").rows().get(0));
    assertTrue(Run.of("methods", "2x2x2", "ortega").out().contains("[[step]]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve --method petrus --scramble R|expected cfop, roux",
        "solve --colours any --scramble R|--colours goes with",
        "solve --method cfop --colours pink --scramble R|white, red",
        "solve --method cfop --moves R,U --scramble R|chosen moves",
        "solve --method cfop --target U --scramble R|a target",
        "solve square-1 --method cfop --scramble /|no group",
        "find --step F3L --scramble R|expected one of cross, pair",
        "find --step EO --make --scramble R|only one of",
        "find --niss --scramble (R)2|take no power",
        "random --step PLL --case Q|no case",
        "cases --step DR|no mask shows",
        "review --scramble R|expected --scramble and --solution",
        "review 4x4x4 --scramble R --solution R|no method"
      })
  void whatCannotBeDoneIsRefused(String command, String words) {
    Run.assertRefused(words, command.split(" "));
  }

  @Test
  void aSideThatHasOnlyLongerWaysLeavesTheListComplete() {
    Run run =
        Run.of(
            "find",
            "--step",
            "EO",
            "--side",
            "both",
            "-n",
            "3",
            "--scramble",
            "D2 F' U2 L2 F R2 B' D2 F2 U' L' B2 R' F' D' L2 U R' B' U'");
    assertTrue(
        run.out().contains("2 algorithms of 3 turns; none is shorter, and the list is complete"),
        run.out());
  }
}
