package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.group.Permutation;
import cosetta.notation.Turn;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Position;
import cosetta.solve.Phase;
import cosetta.solve.Solution;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.state.Marks;
import cosetta.ui.model.state.Motion;
import cosetta.ui.model.state.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlaybackTest extends InPlaceModels {
  @Test
  void aSolutionPlaysToSolvedAndATurnEndsIt() {
    model.scramble();
    models.solving().solve();
    assertEquals(1, models.highlighting().marks(position()).lit().size());
    while (models.playback().playing().get()) {
      models.playback().tick();
    }
    assertTrue(isSolved());
    models.playback().stepPhase(-1);
    Position midway = position();
    play("R");
    assertEquals(Optional.empty(), models.playback().solution().getValue());
    model.undo();
    assertEquals(midway.arrangement(), position().arrangement());
  }

  private Solution solveScrambled(String puzzle) {
    models.opening().open(puzzle);
    model.scramble();
    models.solving().solve();
    return models.playback().solution().getValue().orElseThrow();
  }

  private Marks marks() {
    return models.highlighting().marks(position());
  }

  @Test
  void playbackCountsTheTurnsOfTheHeadingAndEndsWithTheLastPhase() {
    Playback playback = models.playback();
    for (String puzzle : List.of("2x2x2", "8-puzzle", "square-1")) {
      Solution solution = solveScrambled(puzzle);
      assertEquals(
          playback.way().orElseThrow().length(), playback.turnsIn(playback.length()), puzzle);
      assertEquals(solution.phases(), playback.phases(), puzzle);
      assertEquals(playback.length(), playback.phaseEnds()[solution.phases().size() - 1], puzzle);
    }
  }

  @Test
  void aJoinedTurnBelongsToThePhaseOfItsFirstPart() {
    play("F' D' R2 U'");
    List<Phase> phases =
        Stream.of("U R", "R D L", "L' F")
            .map(
                text ->
                    new Phase(
                        text,
                        -1,
                        BigInteger.ONE,
                        Stream.of(text.split(" "))
                            .map(
                                turn -> new Turn(turn.substring(0, 1), turn.endsWith("'") ? -1 : 1))
                            .toList(),
                        text))
            .toList();
    Playback playback = models.playback();
    playback.begin(position(), Solution.of(position(), position().puzzle().solved(), phases));
    assertArrayEquals(new int[] {2, 5, 7}, playback.phaseEnds());
    playback.choose(playback.ways().getValue().get(1));
    assertArrayEquals(new int[] {2, 3, 4}, playback.phaseEnds());
    playback.seekPhase(1);
    assertEquals("Phase 2 of 3: R D L", playback.phaseName());
    assertEquals("D", playback.next().orElseThrow().text());
  }

  @Test
  void theOutlinedPieceIsThePhasesOwnAndNothingIsDimmed() {
    solveScrambled("3x3x3");
    Playback playback = models.playback();
    Layout layout = position().puzzle().layout();
    for (int step = 0; step < playback.length(); step++) {
      playback.seek(step);
      Permutation now = position().arrangement();
      List<Integer> places =
          playback.phases().stream()
              .map(phase -> layout.slotOf(now.image(layout.point(phase.slot(), 0))))
              .toList();
      assertEquals(Set.of(places.get(playback.phase())), marks().lit());
      assertEquals(Set.copyOf(places.subList(0, playback.phase())), marks().done());
      assertFalse(marks().dimsRest());
    }
    models.place().set(Place.GROUP);
    assertEquals(Marks.NONE, marks());
    assertFalse(playback.isFollowed());
  }

  @Test
  void theHistoryUndoneHasNoPhasesAndTicksOnlyWhatStaysHome() {
    play("R U F2 L' D B R2 U' F D2 L");
    models.solving().solve();
    Playback playback = models.playback();
    playback.choose(playback.ways().getValue().get(1));
    playback.seek(10);
    assertEquals("", playback.phaseName());
    assertEquals(Set.of(), marks().lit());
    // The last turn moves 8 of the 20 pieces.
    assertEquals(12, marks().done().size());
    playback.seek(0);
    assertEquals(Set.of(), marks().done());
  }

  @Test
  void goingBackAPhaseIsAJumpSoThatThePictureDoesNotLag() {
    models.model().scramble();
    models.solving().solve();
    models.playback().seek(models.playback().length());
    List<Motion> motions = new ArrayList<>();
    models.model().watch(motions::add);
    models.playback().stepPhase(-1);
    assertEquals(List.of(false), motions.stream().map(Motion::isTurn).toList());
  }
}
