package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.puzzle.Position;
import cosetta.ui.model.solve.Approach;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Way;
import cosetta.ui.model.state.Place;
import cosetta.ui.model.state.PointerTool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Nothing but a new solution or another puzzle ends a solution for good. */
class KeptSolutionTest extends InPlaceModels {
  private Playback playback;
  private Position midway;

  private void follow(String puzzle) {
    models.opening().open(puzzle);
    model.scramble();
    models.solve();
    playback = models.playback();
    playback.seek(2);
    midway = position();
  }

  private void assertFollowed() {
    assertEquals(midway.arrangement(), position().arrangement());
    assertEquals(2, playback.cursor().get());
    playback.seek(playback.length());
    assertTrue(isSolved());
    playback.seek(2);
  }

  @Test
  void aStrayTurnThatIsTakenBackBringsItBack() {
    follow("2x2x2");
    play("R");
    assertTrue(
        playback.resuming().words().getValue().contains("after turn"),
        playback.resuming().words().getValue());
    model.undo();
    assertFollowed();
    play("R");
    play("R'");
    assertFollowed();
  }

  @Test
  void theWayBackIsOfferedAfterAnyChange() {
    follow("2x2x2");
    for (Runnable change :
        List.<Runnable>of(
            model::scramble,
            model::reset,
            model::aimHere,
            models.masking()::ignoreAll,
            models.painter()::begin,
            () -> model.changes().choose(List.of("R"), models.background()::report))) {
      change.run();
      assertEquals(Optional.empty(), playback.solution().getValue());
      playback.resuming().resume();
      assertFollowed();
      assertTrue(position().puzzle().mask().isEmpty());
    }
  }

  @Test
  void aRefusedMoveAndTakingUpPaintLeaveItAlone() {
    follow("slide 2x3");
    play("D D D");
    assertFalse(notice().isEmpty());
    models.tool().set(PointerTool.PAINT);
    models.tool().set(PointerTool.TURN);
    assertFollowed();
  }

  @Test
  void itStopsWhenItsPlaceIsLeft() {
    follow("2x2x2");
    playback.toggle();
    models.place().set(Place.GROUP);
    playback.tick();
    models.place().set(Place.SOLVE);
    assertFalse(playback.playing().get());
    assertFollowed();
  }

  @Test
  void theFewestTurnsArePlayedFromTheFirst() {
    models.opening().open("pyraminx");
    model.scramble();
    List<Integer> shown = new ArrayList<>();
    models
        .playback()
        .playing()
        .subscribe((before, now) -> shown.add(models.playback().way().orElseThrow().length()));
    models.solving().solveBy(Approach.FEWEST);
    models.solve();
    assertEquals(
        List.of(
            models.playback().ways().getValue().stream().mapToInt(Way::length).min().orElseThrow()),
        shown);
  }

  @Test
  void itFollowsTheRightTurnMadeByHandAndUndoGoesToItsStart() {
    follow("2x2x2");
    model.undo();
    assertEquals(0, playback.cursor().get());
    model.redo();
    assertFollowed();
    play(playback.next().orElseThrow().text());
    assertEquals(3, playback.cursor().get());
    playback.close();
    assertEquals("", playback.resuming().words().getValue());
  }

  @Test
  void aFinishedOneIsOfferedAfterAStrayTurnButNotAfterTheNextScramble() {
    follow("2x2x2");
    playback.seek(playback.length());
    play("R U2 F");
    assertTrue(playback.resuming().words().getValue().startsWith("Your last solution"));
    model.scramble();
    assertEquals("", playback.resuming().words().getValue());
  }
}
