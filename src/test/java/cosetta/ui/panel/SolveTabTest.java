package cosetta.ui.panel;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.awaitEquals;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.control;
import static cosetta.ui.OnScreen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.solve.Phase;
import cosetta.ui.OnScreen;
import cosetta.ui.WindowFixture;
import cosetta.ui.kit.TextTable;
import java.util.Collections;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;

class SolveTabTest extends WindowFixture {
  @Test
  void aScrambleIsCopiedAndSolvedAgainInAnotherOrder() {
    open("pyraminx");
    act(() -> models.model().changes().choose(List.of("U", "R"), models.background()::report));
    activate("Scramble");
    activate("Copy the scramble");
    String moves = read(() -> Clipboard.getSystemClipboard().getString());
    Position scrambled = read(() -> models.model().position().getValue());
    Puzzle puzzle = scrambled.puzzle();
    assertTrue(
        puzzle
            .solved()
            .after(puzzle.moves().element(puzzle.algorithm(moves)))
            .looksLike(scrambled));
    solve();
    activate("Solve options");
    awaitText("Edges first cost", "about ");
    activate("Edges first");
    awaitEquals(
        true,
        () ->
            models
                .playback()
                .solution()
                .getValue()
                .filter(found -> found.phases().get(0).piece().contains("edge"))
                .isPresent());
    act(() -> models.playback().seek(0));
    assertEquals(
        scrambled.arrangement(), read(() -> models.model().position().getValue().arrangement()));
    assertEquals("Scramble: " + moves, read(control("Scramble moves", Label.class)::getText));
    activate("Reset");
    activate("Turn R");
    awaitEquals("R", control("Recent turns", Label.class)::getText);
    awaitText("Scramble moves", "no label");
  }

  @Test
  void shortStandsBesideTheChainAndSaysWhatItsStagesAchieve() {
    open("3x3x3");
    act(() -> models.model().changes().choose(List.of("U", "R2"), models.background()::report));
    activate("Fewest turns");
    activate("Phases fold");
    awaitText("Method summary", "needs no stages");
    act(
        () ->
            models.model().changes().choose(List.of("U", "R2", "F2"), models.background()::report));
    awaitText("Method summary", "These stages were found");
    activate("Copy as a method file");
    assertTrue(read(() -> Clipboard.getSystemClipboard().getString()).contains("[[step]]"));
    activate("Scramble");
    activate("Solve");
    OnScreen.await(() -> models.playback().solution().getValue().isPresent());
    act(() -> models.playback().choose(models.playback().ways().getValue().get(0)));
    activate("Phases fold");
    TextTable phases = control("Phases", TextTable.class);
    awaitEquals(
        "Everything solved", () -> phases.getItems().get(phases.getItems().size() - 1).get(1));
    activate("Watch the chain");
    OnScreen.await(() -> models.playback().phases().size() > 5);
    act(() -> models.playback().seek(Integer.MAX_VALUE));
    awaitText("Verdict", "Solved");
  }

  @Test
  void solveShowsThePhasesAndUndoingIsOneClickAway() {
    open("3x3x3");
    OnScreen.enter("Algorithm", "R U F2 L' D B R2 U' F D2");
    awaitHistory("R U F2 L' D B R2 U' F D2");
    // Each frame of a large cube is slow in software, and ViewerTest watches a whole solve.
    activate("Solve");
    OnScreen.await(() -> models.playback().solution().getValue().isPresent());
    act(() -> models.playback().seek(Integer.MAX_VALUE));
    settle();
    awaitText("Verdict", "Solved");
    awaitText("Phase in play", "All phases done");
    TextTable phases = control("Phases", TextTable.class);
    assertEquals(
        Collections.nCopies(18, "✓"),
        read(() -> phases.getItems().stream().map(row -> row.get(0)).toList()));
    activate("Undo your 10 turns");
    awaitText("Solution summary", "10 turns");
    awaitEquals(false, phases::isVisible);
    settle();
    awaitText("Turns played", "10 / 10");
    awaitText("Verdict", "Solved");
  }

  @Test
  void theCosetTableFollowsThePhaseAndItsExamplesLeaveTheSolutionToComeBackTo() {
    OnScreen.enter("Algorithm", "B C D");
    awaitHistory("B C D");
    solve();
    act(() -> models.playback().seek(0));
    activate("Coset table fold");
    Phase phase = read(() -> models.playback().phases().get(models.playback().phase()));
    awaitText("Coset heading", phase.piece() + ": " + phase.cosets() + " cosets");
    TextTable cases = control("Cases", TextTable.class);
    assertTrue(read(() -> cases.getSelectionModel().getSelectedIndex()) > 0);
    Position start = read(() -> models.model().position().getValue());
    act(
        () ->
            models
                .solving()
                .demonstrate(0, models.solving().tables().getValue().get(0).cases().get(1)));
    settle();
    activate("Back to it");
    awaitEquals(start.arrangement(), () -> models.model().position().getValue().arrangement());
    awaitText("Turns played", "0 / ");
  }
}
