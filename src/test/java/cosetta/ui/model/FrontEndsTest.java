package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cosetta.app.BaseOrder;
import cosetta.app.CaseEntry;
import cosetta.cli.Run;
import cosetta.format.StateFiles;
import cosetta.method.NamedCase;
import cosetta.method.SolvedStep;
import cosetta.puzzle.Reason;
import cosetta.search.StepPreset;
import cosetta.solve.Method;
import cosetta.solve.Phase;
import cosetta.ui.model.group.DepthsModel;
import cosetta.ui.model.solve.Walkthrough;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sends the same requests through the window's view models and through the command line. */
class FrontEndsTest extends InPlaceModels {
  private void open(String puzzle, String scramble) {
    models.opening().open(puzzle);
    play(scramble);
    assertEquals("", notice());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3x3x3", "4x4x4", "slide 2x3", "square-1"})
  void theyCountAlike(String puzzle) {
    models.opening().open(puzzle);
    assertEquals(
        Run.json("order", puzzle).get("positions").text(),
        models.summary().getValue().orElseThrow().positions().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3x3x3|(25,26)", "slide 2x3|(1,2)"})
  void theyGiveTheSameReasons(String puzzle, String swap) {
    models.opening().open(puzzle);
    model.setUp("(swap)", whole -> StateFiles.permutation(whole, swap));
    List<String> reasons =
        model.verdict().getValue().orElseThrow().reasons().stream().map(Reason::text).toList();
    assertFalse(reasons.isEmpty());
    assertEquals(
        Run.json("check", puzzle, "--permutation", swap).get("reasons").items().stream()
            .map(reason -> reason.get("text").text())
            .toList(),
        reasons);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3x3x3|R U F2 D' L B2 R' D|CHAIN",
        "3x3x3|R U F2 D' L B2 R' D|STAGES",
        "3x3x3|R U F2 D'|OPTIMAL",
        "pyraminx|R U L' B R' U L B'|SHORT",
        "slide 3x3|D R D R U L|SHORT",
        "slide 3x3|D R D R U L|CHAIN",
        "15-puzzle|D R D R U L|OPTIMAL"
      })
  void theySolveAlike(String puzzle, String scramble, Method method) {
    open(puzzle, scramble);
    models.solving().method().set(method);
    models.solving().solve();
    assertEquals(
        Run.json(
                "solve",
                puzzle,
                "--scramble",
                scramble,
                "--effort",
                "quick",
                "--method",
                method.name())
            .get("solution")
            .text(),
        models.playback().solution().getValue().orElseThrow().moves());
  }

  @Test
  void theyFollowThePlanAlike() {
    open("3x3x3", "R U F2 D' L B2 R' D");
    models.solving().order().set(BaseOrder.LAYER_BY_LAYER);
    models.solving().solve();
    assertEquals(
        Run.json(
                "solve",
                "--scramble",
                "R U F2 D' L B2 R' D",
                "--effort",
                "quick",
                "--plan",
                "layers")
            .get("phases")
            .items()
            .stream()
            .map(phase -> phase.get("piece").text())
            .toList(),
        models.playback().phases().stream().map(Phase::piece).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3x3x3|R2 U2 R2 U2 R2 U2", "slide 2x3|D R U L D R U L"})
  void theyFindAlike(String puzzle, String scramble) {
    open(puzzle, scramble);
    models.searching().find();
    assertEquals(
        Run.json("find", puzzle, "--scramble", scramble, "--sort", "ease")
            .get("algorithms")
            .items()
            .stream()
            .map(one -> one.get("solution").text())
            .toList(),
        models.searching().results().stream().map(one -> one.finding().text()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3x3x3", "cheese", "slide 2x3"})
  void theyWriteTheSameScramble(String puzzle) {
    String scramble = Run.json("random", puzzle, "--seed", "5").get("scramble").text();
    open(puzzle, scramble);
    List<String> written = new ArrayList<>();
    models.lastScramble().spellPosition(written::add);
    assertEquals(List.of(scramble), written);
  }

  @Test
  void theyListTheSameCases() {
    models.step().apply(StepPreset.of(model.puzzle().getValue()).get(0));
    models.sheet().list();
    assertEquals(
        Run.json("cases", "--swap", "@U", "--adjust", "U").get("cases").items().stream()
            .map(one -> one.get("setup").text())
            .toList(),
        NamedCase.inTableOrder(models.sheet().cases(), CaseEntry::named).stream()
            .map(entry -> entry.named().one().setup())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cheese", "slide 2x3"})
  void theyCountTheSameDepths(String puzzle) {
    models.opening().open(puzzle);
    DepthsModel depths = new DepthsModel(models.model());
    depths.count();
    assertEquals(
        Run.json("depths", puzzle).get("counts").items().stream()
            .map(count -> (long) count.number())
            .toList(),
        depths.found().getValue().orElseThrow().census().depths().counts());
  }

  @Test
  void theySolveByAMethodAndReviewAlike() {
    String scramble = "R U2 D' B D' F2 L U' R2 B'";
    open("3x3x3", scramble);
    models.solving().solveBy("roux");
    models.solving().solve();
    Walkthrough solved = models.playback().walkthrough().getValue().orElseThrow();
    assertEquals(
        Run.json("solve", "--method", "roux", "--scramble", scramble).get("steps").items().stream()
            .map(step -> step.get("solution").text())
            .toList(),
        solved.steps().stream().map(SolvedStep::moves).toList());
    models.pasting().paste(scramble + "\n" + solved.text());
    assertEquals(
        Run.json("review", "--scramble", scramble, "--solution", solved.text())
            .get("steps")
            .items()
            .stream()
            .map(step -> step.get("end").number())
            .toList(),
        models.playback().walkthrough().getValue().orElseThrow().review().stream()
            .map(part -> part.end().orElseThrow())
            .toList());
  }
}
