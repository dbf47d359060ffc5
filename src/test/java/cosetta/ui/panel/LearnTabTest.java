package cosetta.ui.panel;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.await;
import static cosetta.ui.OnScreen.awaitEquals;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.control;
import static cosetta.ui.OnScreen.enter;
import static cosetta.ui.OnScreen.fill;
import static cosetta.ui.OnScreen.openTab;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.ui.WindowFixture;
import cosetta.ui.kit.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.Test;

class LearnTabTest extends WindowFixture {
  @Override
  protected String firstPuzzle() {
    return "3x3x3";
  }

  private static void awaitSteps(String... titles) {
    TextTable table = control("Steps", TextTable.class);
    awaitEquals(List.of(titles), () -> table.getItems().stream().map(row -> row.get(1)).toList());
  }

  private static void pick(String menu, String method, String step) {
    MenuButton button = control(menu, MenuButton.class);
    await(() -> button.getItems().stream().anyMatch(item -> item.getText().equals(method)));
    act(
        () ->
            button.getItems().stream()
                .filter(item -> item.getText().equals(method))
                .flatMap(
                    item ->
                        item instanceof Menu steps ? steps.getItems().stream() : Stream.of(item))
                .filter(item -> item.getText().equals(step))
                .findFirst()
                .orElseThrow()
                .fire());
  }

  @Test
  void aMethodIsChosenBesideTheChainAndAPastedSolveIsReviewed() {
    enter("Algorithm", "R U2 R' U' R U' R'");
    activate("Follow a method");
    activate("Solve by CFOP");
    activate("Solve");
    awaitSteps("cross", "pair", "pair", "pair", "pair", "OLL 27", "PLL");
    awaitText("Steps summary", "CFOP, 7 turns");
    enter("Algorithm", "R U2 R' U' R U' R' D2¶D2 R U R' U R U R'");
    awaitText("Steps summary", "turn 7, U, should be U2");
    activate("Learn Roux");
    awaitText("Steps summary", "By Roux");
  }

  @Test
  void aStepIsMadeOfClickedPiecesAndThenSolvedAndSearched() throws IOException {
    enter("Algorithm", "F2");
    openTab("Learn");
    activate("Own method fold");
    activate("Pick pieces");
    settle();
    act(() -> models.pick(List.of(models.model().puzzle().getValue().slot("UF")), false));
    fill("Step's name", "one edge");
    activate("Save the step");
    awaitText("Step outcome", "Saved in");
    assertTrue(
        Files.readString(folder.resolve("methods/3x3x3/My method.toml"))
            .contains("solve = \"DF\""));
    activate("Show me a solve");
    awaitSteps("one edge");
    act(() -> models.playback().seek(0));
    openTab("Find");
    activate("Goal and moves");
    pick("Goal", "My method", "one edge");
    activate("Find");
    awaitText("Search outcome", "1 turn");
  }
}
