package cosetta.ui.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.search.Tool;
import cosetta.ui.OnScreen;
import cosetta.ui.WindowFixture;
import cosetta.ui.kit.Sketch;
import cosetta.ui.kit.TextTable;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableRow;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;

class FindTabTest extends WindowFixture {
  @Override
  protected String firstPuzzle() {
    return "A := (1,2); B := (2,3); C := (3,4);";
  }

  private void find(String scramble) {
    OnScreen.enter("Algorithm", scramble);
    awaitHistory(scramble);
    OnScreen.openTab("Find");
    OnScreen.activate("Find");
  }

  @Test
  void resultsAreListedCopiedAndPlayedWithoutLeavingTheTab() {
    find("A B A");
    OnScreen.awaitText("Search outcome", "the shortest has 3 turns. These are all 2");
    OnScreen.activate("Copy all");
    assertEquals(
        Set.of("A B A", "B A B"),
        Set.copyOf(
            OnScreen.read(() -> Clipboard.getSystemClipboard().getString()).lines().toList()));
    OnScreen.await(() -> OnScreen.visible(TableRow.class).anyMatch(row -> row.getIndex() == 1));
    clickOn(
        OnScreen.<TableRow<?>>read(
            () ->
                OnScreen.visible(TableRow.class)
                    .filter(row -> row.getIndex() == 1)
                    .findFirst()
                    .orElseThrow()));
    OnScreen.awaitText("Verdict", "Solved");
    assertTrue(OnScreen.control("Algorithms found", TextTable.class).isVisible());
    OnScreen.activate("Copy the algorithm");
    OnScreen.awaitEquals(
        OnScreen.read(() -> models.searching().results().get(1).written()),
        () -> Clipboard.getSystemClipboard().getString());
  }

  @Test
  void untickingAMoveGivesTheReasonAndAMaskLiftsIt() {
    find("C");
    OnScreen.awaitText("Search outcome", "the shortest has 1 turn");
    OnScreen.activate("Goal and moves");
    OnScreen.activate("Move C");
    OnScreen.activate("Find");
    OnScreen.awaitText("Search outcome", "No algorithm exists");
    OnScreen.activate("Grey out");
    OnScreen.activate("Mask it");
    OnScreen.openGroup("Depths");
    OnScreen.awaitText("Mask summary", "1 piece greyed out");
    OnScreen.act(models.masking()::ignoreAll);
    OnScreen.awaitText("Verdict", "Solved, as far as the mask goes");
    OnScreen.activate("Clear mask");
    OnScreen.awaitText("Verdict", "Unreachable");
  }

  @Test
  void aStepIsChosenCountedSolvedAndPlayedFromItsGrid() {
    OnScreen.openTab("Find");
    OnScreen.activate("Cases screen");
    OnScreen.activate("My own step");
    OnScreen.activate("Both pieces");
    OnScreen.activate("Free it");
    OnScreen.act(() -> models.pick(List.of(1, 2), false));
    OnScreen.awaitText("Cases outcome", "3 pieces to permute and orient: 5 cases.");
    OnScreen.activate("List");
    OnScreen.activate("Case 2");
    awaitHistory("(case 2)");
    OnScreen.activate("Solve all");
    OnScreen.awaitText("Cases outcome", "all solved");
    OnScreen.activate("Case 1");
    OnScreen.await(() -> models.playback().isPreview());
    OnScreen.awaitText("Verdict", "Solved");
  }

  @Test
  void aNamedStepIsPickedFromStarredAndPractised() {
    open("2x2x2");
    OnScreen.openTab("Find");
    OnScreen.activate("Cases screen");
    OnScreen.pick("Step presets", "CLL");
    OnScreen.awaitText("Cases outcome", "CLL: 42 cases.");
    OnScreen.enter("Cases to show", "H");
    OnScreen.awaitText("Cases outcome", "CLL: 4 of 42 cases.");
    MenuButton star = OnScreen.control("Star for case H 1", MenuButton.class);
    OnScreen.act(() -> star.getItems().get(0).fire());
    OnScreen.awaitEquals("★", star::getText);
    OnScreen.pick("Star for case H 1", "No star");
    OnScreen.awaitEquals("☆", star::getText);
    OnScreen.activate("Practise");
    awaitHistory("(practice)");
  }

  @Test
  void anInverseIsCopiedOnRequest() {
    find("A B");
    OnScreen.pick("Mirror and inverse", "Copy its inverse");
    OnScreen.awaitEquals("A B", () -> Clipboard.getSystemClipboard().getString());
  }

  @Test
  void theGridHasTilesOnlyForTheCasesInSight() {
    open("(1,2), (1,2,3,4,5,6)");
    OnScreen.openTab("Find");
    OnScreen.activate("Cases screen");
    OnScreen.activate("My own step");
    OnScreen.activate("Both pieces");
    OnScreen.act(() -> models.pick(List.of(0, 1, 2, 3, 4, 5), false));
    OnScreen.activate("List");
    OnScreen.control("Case 1", Button.class);
    assertEquals(719, OnScreen.read(() -> models.sheet().cases().size()));
    assertTrue(OnScreen.read(() -> OnScreen.visible(Sketch.class).count()) < 50);
  }

  @Test
  void aToolIsCopiedAndPlayed() {
    OnScreen.openTab("Find");
    OnScreen.activate("Toolkit screen");
    OnScreen.await(() -> models.toolkit().toolkit().getValue().isPresent());
    Tool tool =
        OnScreen.read(() -> models.toolkit().toolkit().getValue().orElseThrow().tools().get(0));
    String name = tool.effect().text() + " of " + String.join(", ", tool.pieces());
    OnScreen.activate("Copy the " + name);
    OnScreen.awaitEquals(tool.written(), () -> Clipboard.getSystemClipboard().getString());
    OnScreen.activate("Play the " + name);
    OnScreen.awaitEquals(
        tool.slots().size(),
        () -> models.model().position().getValue().arrangement().support().length);
  }

  @Test
  void commutatorsOnlyShowsBrackets() {
    OnScreen.openTab("Find");
    OnScreen.activate("Goal and moves");
    OnScreen.activate("Commutators only");
    find("A B");
    OnScreen.awaitText("Search outcome", "The shortest commutator");
    assertTrue(OnScreen.read(models.searching()::text).startsWith("["));
  }

  @Test
  void theFoldedOptionsAndShortenTakeEffect() {
    find("A B A");
    OnScreen.activate("Search options");
    OnScreen.enter("Most turns", "2");
    OnScreen.awaitText("Search outcome", "at least 3 turns. There is none");
    OnScreen.activate("Shorten an algorithm");
    OnScreen.enter("Algorithm to shorten", "A C A");
    OnScreen.awaitEquals("C", models.searching()::text);
  }
}
