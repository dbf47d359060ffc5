package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.app.Feature;
import cosetta.notation.Turn;
import cosetta.puzzle.Reason;
import cosetta.solve.Method;
import cosetta.solve.Solution;
import cosetta.ui.model.group.DepthsModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RuledPlayTest extends InPlaceModels {
  private static final String CHAIN =
      "Set P 5 1\n"
          + "Solved\n"
          + "P\n"
          + "1 2 3 4 5\n"
          + "End\n"
          + "Move A\n"
          + "P\n"
          + "2 3 1 4 5\n"
          + "End\n"
          + "Move B\n"
          + "P\n"
          + "1 2 4 5 3\n"
          + "End\n";

  private void turn(String move) {
    model.turn(position().puzzle().moves().step(new Turn(move, 1)));
  }

  private long count() {
    return models.summary().getValue().orElseThrow().positions().longValueExact();
  }

  private void fuse(Integer... pieces) {
    model.changes().bandage(model.bandaging().withBlocks(List.of(Set.of(pieces))));
  }

  private Solution solve() {
    models.solving().solve();
    Solution solution = models.playback().solution().getValue().orElseThrow();
    models.playback().seek(models.playback().length());
    assertTrue(isSolved());
    return solution;
  }

  @Test
  void aBlockedTurnChangesNothingAndIsForgottenAtTheNextChange() {
    models.pasting().paste(CHAIN);
    assertEquals(60, count());
    fuse(2, 3);
    // B gives the block three places, and only in one of them can A turn the other three pieces.
    assertEquals(9, count());
    turn("A");
    assertTrue(isSolved());
    assertEquals(List.of(2, 3), model.blockedProperty().getValue().slots());
    assertTrue(notice().startsWith("A is blocked: it would part"), notice());
    assertFalse(models.background().notice().get().orElseThrow().isError());
    turn("B");
    assertEquals("B", model.recent().getValue());
    assertNull(model.blockedProperty().getValue());
    assertEquals("", notice());
    play("B' A");
    assertTrue(notice().contains("turn 2"), notice());
    assertEquals("B", model.recent().getValue());
    model.changes().ignoreRules(true);
    assertEquals(60, count());
    play("B' A");
    assertEquals("B B' A", model.recent().getValue());
    model.changes().ignoreRules(false);
    assertFalse(model.verdict().getValue().orElseThrow().reasons().isEmpty());
  }

  @Test
  void aBoardIsCountedCheckedSearchedAndSolvedInItsOwnNotation() {
    models.opening().open("slide 2x3");
    assertEquals(360, count());
    model.slide("U");
    assertEquals("No tile can slide that way.", notice());
    play("D R U");
    assertEquals("D R U", model.recent().getValue());
    models.searching().find();
    assertEquals("D L U", models.searching().text());
    models.solving().method().set(Method.OPTIMAL);
    assertEquals("D L U", solve().moves());
    assertEquals("U", models.playback().last().orElseThrow().text());
    models.solving().method().set(Method.CHAIN);
    model.scramble();
    solve();
    models.searching().shorten("D R L R");
    assertEquals("D R", models.searching().text());
    models.pasting().paste("ScrambleAlg one\nD D\nEnd\n");
    assertTrue(notice().contains("turn 2"), notice());
    DepthsModel depths = new DepthsModel(models.model());
    depths.count();
    assertEquals("God's number is 21, over 360 positions.", depths.result().getValue());
    models.pasting().paste("1 2 3/5 4 _");
    assertEquals(
        Reason.Kind.PARITY, model.verdict().getValue().orElseThrow().reasons().get(0).kind());
    models.solving().solve();
    assertTrue(notice().startsWith("This position cannot be solved"), notice());
  }

  @Test
  void theSquareOneIsWrittenInPairsAndALayerTurnsToItsNextRest() {
    models.opening().open("square-1");
    play("(1,0) / (-3,3) /");
    assertEquals("(1,0) / (-3,3) /", model.recent().getValue());
    model.scramble();
    models.solving().solve();
    for (int step = 0; step <= models.playback().length(); step++) {
      models.playback().seek(step);
      models.highlighting().marks(position());
    }
    assertTrue(isSolved());
    model.reset();
    turn("U");
    turn("U");
    assertTrue(model.recent().getValue().endsWith("(1,0) (2,0)"), model.recent().getValue());
  }

  @Test
  void whatNeedsAGroupSaysWhy() {
    models.opening().open("slide 2x2");
    models.masking().ignoreAll();
    assertTrue(notice().contains("a mask could hide"), notice());
    models.solving().method().set(Method.STAGES);
    models.solving().solve();
    assertTrue(notice().contains("no group"), notice());
    model.changes().ignoreRules(true);
    models.masking().ignoreAll();
    model.changes().ignoreRules(false);
    assertTrue(notice().contains("Clear the mask"), notice());
    assertTrue(model.engine().getValue().can(Feature.CHAIN));
  }

  @Test
  void aWorkspaceKeepsFusedBlocksItsSolutionAndWhetherTheRulesAreIgnored() {
    models.pasting().paste(CHAIN);
    fuse(0, 1);
    play("B A");
    long positions = count();
    Solution solution = solve();
    Path file = folder.resolve("fused.cosetta");
    models.saving().save(file);
    model.changes().ignoreRules(true);
    Path free = folder.resolve("free.cosetta");
    models.saving().save(free);
    models.opening().open("cheese");
    models.opening().open(file);
    assertEquals(List.of(Set.of(0, 1)), model.turning().rules().blocks());
    assertEquals(positions, count());
    assertEquals(solution, models.playback().solution().getValue().orElseThrow());
    models.opening().open(free);
    assertEquals(60, count());
    assertEquals(List.of(Set.of(0, 1)), model.bandaging().blocks());
  }

  @Test
  void pastTheLimitOfConfigurationsItSaysSoAndStillObeysTheRules() {
    // Each of nine pieces is barred from another slot, so there are 9! configurations.
    StringBuilder text =
        new StringBuilder(
            "Set P 18 1\nSolved\nP\n1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18\nEnd\n");
    text.append("Move A\nP\n2 3 4 5 6 7 8 9 1 10 11 12 13 14 15 16 17 18\nEnd\n");
    text.append("Move B\nP\n2 1 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18\nEnd\n");
    text.append("Move C\nP\n10 11 12 13 14 15 16 17 18 1 2 3 4 5 6 7 8 9\nEnd\n");
    for (int piece = 1; piece <= 9; piece++) {
      text.append("Illegal P " + (9 + piece) + " " + piece + "\n");
    }
    models.pasting().paste(text.toString());
    assertTrue(
        models.uncounted().getValue().contains("configurations"), models.uncounted().getValue());
    turn("C");
    assertTrue(notice().startsWith("C is blocked"), notice());
    turn("A");
    assertEquals("A", model.recent().getValue());
    assertTrue(model.undecided().getValue().contains("configurations"));
    model.undo();
    assertEquals(List.of(), model.verdict().getValue().orElseThrow().reasons());
  }
}
