package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.app.BaseOrder;
import cosetta.notation.Turn;
import cosetta.puzzle.Position;
import cosetta.solve.Effort;
import cosetta.solve.Phase;
import cosetta.solve.PhaseTable;
import cosetta.solve.Solution;
import cosetta.store.Workspace;
import cosetta.store.WorkspaceFile;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Way;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolvingTest extends InPlaceModels {
  @Test
  void aResultForAnEarlierPositionIsDropped() {
    model.scramble();
    isHeldUp = true;
    models.solving().solve();
    model.reset();
    waiting.forEach(Runnable::run);
    assertEquals(Optional.empty(), models.playback().solution().getValue());
  }

  @Test
  void chosenGeneratorsRuleScramblingAndSolving() {
    model.changes().choose(List.of("R", "U"), models.background()::report);
    assertEquals(
        Optional.of(new BigInteger("588597166080")),
        models.summary().getValue().orElseThrow().index());
    model.scramble();
    models.solving().solve();
    assertEquals(
        Set.of("R", "U"),
        models.playback().solution().getValue().orElseThrow().turns().stream()
            .map(Turn::move)
            .collect(Collectors.toSet()));
  }

  @Test
  void aCaseIsSetUpAndPlayedHome() {
    models.solving().order().set(BaseOrder.CORNERS_FIRST);
    PhaseTable third = models.solving().tables().getValue().get(2);
    assertTrue(third.piece().endsWith("corner"));
    models.solving().demonstrate(2, third.cases().get(5));
    assertFalse(isSolved());
    models.playback().stepPhase(1);
    assertTrue(isSolved());
    models.solving().reorder(2, -1);
    assertEquals(third.piece(), models.solving().tables().getValue().get(1).piece());
  }

  private Solution shown() {
    return models.playback().solution().getValue().orElseThrow();
  }

  private void runWaiting() {
    while (!waiting.isEmpty()) {
      waiting.removeLast().run();
    }
  }

  private List<String> offers() {
    List<Way> ways = models.playback().ways().getValue();
    return ways.stream().map(way -> way.title(ways)).toList();
  }

  private void choose(String title) {
    models.playback().choose(models.playback().ways().getValue().get(offers().indexOf(title)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"R U F2 L' D B R2 U' F D2", "R U F2 L' D", "R U F"})
  void solvePlaysThePhasesAndEachBringsItsPieceHome(String clicks) {
    play(clicks);
    models.solving().solve();
    Playback playback = models.playback();
    assertTrue(playback.playing().get());
    assertEquals(shown().phases(), playback.phases());
    assertEquals(18, playback.phases().size());
    for (int phase = 0; phase < playback.phases().size(); phase++) {
      playback.seek(playback.phaseEnds()[phase]);
      for (Phase done : playback.phases().subList(0, phase + 1)) {
        int point = position().puzzle().layout().point(done.slot(), 0);
        assertEquals(point, position().arrangement().image(point), done.piece());
      }
    }
    assertTrue(isSolved());
  }

  @Test
  void theHistoryUndoneIsOfferedAndPlayedOnlyWhenChosen() {
    play("R U F2 L' D B R2 U' F D2");
    Position scrambled = position();
    Playback playback = models.playback();
    models.solving().solve();
    int phased = playback.length();
    assertEquals(List.of("Phase by phase, " + phased + " turns", "Undo your 10 turns"), offers());
    playback.seek(4);
    choose("Undo your 10 turns");
    assertEquals(scrambled, position());
    assertEquals("D2 F' U R2 B' D' L F2 U' R'", playback.way().orElseThrow().moves());
    assertEquals(List.of(), playback.phases());
    playback.seek(10);
    assertTrue(isSolved());
    choose(offers().get(0));
    assertEquals(scrambled, position());
    assertEquals(phased, playback.length());
  }

  @Test
  void aWayThatIsFoundLaterLeavesThePlaybackAlone() {
    play("R U F2 L' D B R2 U' F D2");
    isHeldUp = true;
    models.solving().solve();
    waiting.removeLast().run();
    models.playback().seek(3);
    Position reached = position();
    Solution first = shown();
    runWaiting();
    assertTrue(offers().contains("Undo your 10 turns"));
    assertEquals(first, shown());
    assertEquals(3, models.playback().cursor().get());
    assertEquals(reached, position());
    model.reset();
    assertEquals(List.of(), offers());
  }

  @Test
  void aSmallPuzzleIsOfferedItsShortestWay() {
    models.opening().open("(1,2,3,4,5,6,7,8), (1,2)");
    models.solving().effort().set(Effort.NORMAL);
    models.solving().textbook().set(true);
    model.jump("(position)", Fixtures.after(position().puzzle(), "A3 B A B"));
    models.solving().solve();
    assertEquals("A 4-turn way", offers().get(1));
  }

  @Test
  void aWorkspaceKeepsThePhasesAndTheShorterWayAndWhichIsPlayed() throws IOException {
    play("R U F2 L' D B R2 U' F D2 L");
    models.solving().solve();
    List<Phase> phases = shown().phases();
    Path file = folder.resolve("kept.cosetta");
    for (String title : offers()) {
      choose(title);
      models.playback().seek(5);
      WorkspaceFile.write(models.autosaving().workspace(), file);
      Workspace.Played played = WorkspaceFile.read(file).played().orElseThrow();
      assertEquals(phases, played.solution().phases());
      assertEquals(11, played.solution().length());
      assertEquals(5, played.cursor());
      assertEquals(title.startsWith("Phase"), played.isByPhase());
    }
    models.opening().open(file);
    assertEquals("An 11-turn way", offers().get(1));
    assertEquals(11, models.playback().length());
  }

  @Test
  void anErrorInTheBackgroundIsToldAndFreesItsLane() {
    models
        .background()
        .run(
            "lane",
            "Working",
            progress -> {
              throw new AssertionError("broken");
            },
            done -> {});
    assertTrue(models.background().isIdle());
    assertTrue(notice().contains("broken"));
  }

  @Test
  void aPuzzleTooLargeForTablesOfCasesIsSolvedAllTheSame() {
    models.opening().open("11x11x11");
    assertTrue(models.solving().trouble().getValue().contains("too large"));
    play("3R U 2F2");
    models.solving().solve();
    assertEquals("", notice());
    models.playback().seek(models.playback().length());
    assertTrue(isSolved());
  }

  @Test
  void aChosenPlanIsFollowedAndNotTheHistory() {
    play("R U F D' L2 B");
    models.solving().solveIn(BaseOrder.CORNERS_FIRST);
    isHeldUp = true;
    models.solving().solve();
    waiting.removeLast().run();
    assertTrue(
        models
            .playback()
            .solution()
            .getValue()
            .orElseThrow()
            .phases()
            .get(0)
            .piece()
            .endsWith("corner"));
  }
}
