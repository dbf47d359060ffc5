package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.app.StepRequest;
import cosetta.cli.Run;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Position;
import cosetta.ui.model.find.StepGoal;
import cosetta.ui.model.solve.Approach;
import cosetta.ui.model.solve.LastScramble;
import cosetta.ui.model.solve.Walkthrough;
import cosetta.ui.model.state.Marks;
import cosetta.ui.model.state.Place;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SteppingTest extends InPlaceModels {
  private Walkthrough shown() {
    return models.playback().walkthrough().getValue().orElseThrow();
  }

  private Set<String> names(Set<Integer> slots) {
    Layout layout = position().puzzle().layout();
    return slots.stream()
        .map(
            slot ->
                position()
                    .puzzle()
                    .pieceName(
                        layout.slotOf(
                            position().arrangement().inverse().image(layout.point(slot, 0)))))
        .collect(Collectors.toSet());
  }

  @Test
  void aStepLightsItsRealPiecesAndDimsThoseThatDoNotCountYet() {
    play("R U2 D' B D' F2 L U' R2 B'");
    models.solving().solveBy("cfop");
    models.stepping().colours().set("white");
    models.solving().solve();
    models.playback().seek(2);
    Marks marks = models.playback().marks(position());
    assertEquals(Set.of("UF edge", "UR edge", "UB edge", "UL edge"), names(marks.lit()));
    assertEquals(16, marks.greyed().size());
    models.playback().seek(models.playback().length());
    assertEquals(
        0,
        Run.json("find", "--permutation", position().arrangement().toString())
            .get("length")
            .number());
  }

  @Test
  void choosingTheChainAgainSolvesTheSamePosition() {
    play("R U F");
    Position from = position();
    models.solving().solveBy("beginner");
    models.solving().solve();
    models.playback().seek(2);
    models.solving().solveBy(Approach.CHAIN);
    assertEquals(Optional.empty(), models.playback().walkthrough().getValue());
    assertEquals(from, models.playback().played().orElseThrow().start());
  }

  @Test
  void practiceKeepsToItsCasesAndShowsTheAnswerFromTheScramble() {
    LastScramble last = new LastScramble(model, models.playback(), models.solving());
    models.practice().choose("cfop", "PLL");
    models.practice().cases().add("T");
    models.practice().scramble();
    Position asked = position();
    assertTrue(Fixtures.after(asked.puzzle(), last.moves().getValue()).looksLike(asked));
    play("R");
    models.practice().showAnswer();
    assertEquals(asked, position());
    assertEquals("PLL T", shown().steps().get(0).title());
    models.playback().seek(models.playback().length());
    assertTrue(isSolved());
  }

  @Test
  void movesOnSeveralLinesThatSolveNothingAreOnlyPlayed() {
    models.pasting().paste("R U\nF D");
    assertEquals(Optional.empty(), models.playback().walkthrough().getValue());
    assertEquals(
        Fixtures.after(position().puzzle(), "R U F D").arrangement(), position().arrangement());
  }

  @Test
  void aResultOnTheInverseIsPlayedFromTheInverse() {
    StepGoal goal = models.searching().goal();
    goal.setUp("R U (F')");
    goal.choice().set(new StepGoal.Choice("domino", "EO"));
    goal.side().set(StepRequest.Side.BOTH);
    models.searching().find();
    assertEquals("(F)\n(F')", models.searching().text());
    models.searching().play(0);
    assertEquals(
        Fixtures.after(position().puzzle(), "U' R' F'").arrangement(), position().arrangement());
  }

  @Test
  void aMethodTakesOffTheMaskThatItsCasesLeft() {
    models.step().apply("PLL");
    assertTrue(position().puzzle().mask().isEmpty());
    models.step().apply("OLL");
    assertFalse(position().puzzle().mask().isEmpty());
    models.practice().choose("cfop", "OLL");
    assertEquals("", notice());
    assertFalse(isSolved());
  }

  @Test
  void aReviewIsListedUnderLearnAlone() {
    models.pasting().paste("R U\nU' R'");
    assertTrue(models.playback().isOnShow().getValue());
    models.place().set(Place.SOLVE);
    assertFalse(models.playback().isOnShow().getValue());
  }
}
