package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.app.CaseEntry;
import cosetta.search.Metric;
import cosetta.search.StepPreset;
import cosetta.solve.TableCache;
import cosetta.ui.model.find.CaseSheet;
import cosetta.ui.model.find.CaseWords;
import cosetta.ui.model.find.FindChoices;
import cosetta.ui.model.find.StepChoice;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.task.Background;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The puzzle is S4 by its neighbouring swaps, in which a length is a number of inversions. */
class CaseSheetTest extends QueuedModels {
  private CaseSheet sheet;

  @BeforeEach
  void openTheSwaps() {
    open("A := (1,2); B := (2,3); C := (3,4);");
    sheet = models.sheet();
    models.step().toggle(StepChoice.Freedom.MIX);
  }

  private void click(int... slots) {
    IntStream.of(slots).forEach(slot -> models.pick(List.of(slot), false));
    settle();
  }

  private void solve() {
    sheet.solve();
    settle();
  }

  private String outcome() {
    return sheet.outcome().getValue();
  }

  private static List<Integer> lengths(CaseSheet sheet) {
    return sheet.cases().stream()
        .flatMap(solved -> solved.best().stream())
        .map(best -> best.finding().length())
        .sorted()
        .toList();
  }

  @Test
  void theCountFollowsTheClicksBeforeAnythingIsListed() {
    click(0, 1, 2);
    assertEquals("3 pieces to permute and orient: 5 cases.", outcome());
    assertEquals(List.of(), sheet.cases());
    assertEquals(Set.of(0, 1, 2), models.highlighting().marks(model.position().getValue()).lit());
    click(2);
    assertEquals("2 pieces to permute and orient: 1 case.", outcome());
    click(1);
    assertTrue(outcome().contains("no case but solved"), outcome());
    assertFalse(sheet.canList().getValue());
  }

  @Test
  void eachCaseIsSolvedAndPlaysToSolvedWithNoHistory() {
    click(0, 1, 2);
    models.searching().options().making().set(true);
    solve();
    assertEquals(List.of(1, 1, 2, 2, 3), lengths(sheet));
    assertEquals(
        "3 pieces to permute and orient: 5 cases, all solved, in 1.8 turns on average. Ease is"
            + " rough on this puzzle.",
        outcome());
    for (int i = 0; i < 5; i++) {
      models.caseActions().play(i);
      assertEquals(sheet.cases().get(i).named().one().position(), model.position().getValue());
      models.playback().seek(models.playback().length());
      assertTrue(model.position().getValue().arrangement().isIdentity());
    }
    assertEquals("", done());
    assertEquals(6, sheet.sheet(false).get().csv().lines().count());
  }

  @Test
  void aCaseWithNoAlgorithmYetIsSetUp() {
    click(0, 1);
    sheet.list();
    settle();
    models.caseActions().play(0);
    assertEquals(
        model.puzzle().getValue().generators().get(0).element(),
        model.position().getValue().arrangement());
  }

  @Test
  void solvingAgainKeepsWhatStillHoldsAndFinishesTheRest() {
    click(0, 1, 2);
    models.searching().options().maxDepth().set("2");
    solve();
    assertEquals(List.of(1, 1, 2, 2), lengths(sheet));
    assertTrue(sheet.cases().stream().map(CaseWords::length).toList().contains("at least 3 turns"));
    CaseEntry kept =
        sheet.cases().stream().filter(one -> one.best().isPresent()).findFirst().orElseThrow();
    int index = sheet.cases().indexOf(kept);
    models.searching().options().maxDepth().set("");
    solve();
    assertEquals(List.of(1, 1, 2, 2, 3), lengths(sheet));
    assertSame(kept, sheet.cases().get(index));
    models.searching().options().metric().set(Metric.QUARTER);
    sheet.solve();
    assertEquals(List.of(), lengths(sheet));
  }

  @Test
  void otherMovesEmptyTheSheetAndCountAgain() {
    click(0, 1, 2, 3);
    solve();
    assertEquals(23, sheet.cases().size());
    model.changes().choose(List.of("A", "C"), models.background()::report);
    settle();
    assertEquals(List.of(), sheet.cases());
    assertEquals("4 pieces to permute and orient: 3 cases.", outcome());
  }

  @Test
  void aMistakeInTheAdjustingMovesIsNamed() {
    click(0, 1, 2);
    models.searching().options().adjusting().set("Q");
    settle();
    assertTrue(sheet.isRefused().getValue());
    assertTrue(outcome().contains("Q"), outcome());
  }

  @Test
  void aStepPastTheLimitIsRefusedWithItsCount() {
    open("(1,2), (1,2,3,4,5,6,7,8,9,10,11,12)");
    models.step().toggle(StepChoice.Freedom.MIX);
    click(IntStream.range(0, 12).toArray());
    solve();
    assertTrue(sheet.isRefused().getValue());
    assertTrue(outcome().contains("cases, past the limit"), outcome());
    assertEquals(List.of(), sheet.cases());
  }

  @Test
  void theCubesPresetsHaveThePublishedCounts() {
    open("3x3x3");
    models.step().isShown().set(true);
    settle();
    Set<String> counts = new HashSet<>();
    for (StepPreset preset : models.step().presets().getValue()) {
      models.step().apply(preset);
      settle();
      counts.add(outcome().replace(preset.name() + ": ", ""));
    }
    assertTrue(counts.containsAll(List.of("21 cases.", "57 cases.")), counts.toString());
  }

  @Test
  void cancellingKeepsTheCasesThatAreSolved() {
    Deque<Runnable> forTheWindow = new ConcurrentLinkedDeque<>();
    Model own =
        new Model(
            new Background(Runnable::run, forTheWindow::add),
            model.opened().getValue(),
            TableCache.NONE,
            new SplittableRandom(1));
    FindChoices options = new FindChoices(own);
    StepChoice step =
        new StepChoice(
            own, new SimpleObjectProperty<>(PointerTool.STEP), options, models.stepping()::engine);
    CaseSheet cancelled = new CaseSheet(own, step, options);
    step.pick(List.of(0, 1, 2), false);
    while (!cancelled.canList().getValue()) {
      forTheWindow.remove().run();
    }
    cancelled.solve();
    while (lengths(cancelled).size() < 2) {
      forTheWindow.remove().run();
    }
    cancelled.cancel();
    assertEquals(2, lengths(cancelled).size());
    assertTrue(cancelled.outcome().getValue().matches(".*5 cases, 2 solved.*Cancelled\\."));
    assertTrue(cancelled.activity().getValue().isEmpty());
  }
}
