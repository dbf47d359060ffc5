package cosetta.ui.lab;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.awaitEquals;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.control;
import static cosetta.ui.OnScreen.fill;
import static cosetta.ui.OnScreen.openTab;
import static cosetta.ui.OnScreen.visible;

import cosetta.ui.WindowFixture;
import cosetta.ui.kit.TextTable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;

class LabTabTest extends WindowFixture {
  private void show(String screen) {
    act(() -> lookup("#lab-screens").<String>queryListView().getSelectionModel().select(screen));
  }

  private static void awaitColumn(String name, int column, String... cells) {
    TextTable table = control(name, TextTable.class);
    awaitEquals(
        List.of(cells),
        () ->
            table.getItems().stream()
                .map(row -> table.getColumns().get(column).getCellData(row))
                .toList());
  }

  private static void awaitWords(String words) {
    awaitEquals(
        words,
        () -> {
          String all = visible(Label.class).map(Label::getText).collect(Collectors.joining("\n"));
          return all.contains(words) ? words : all;
        });
  }

  /**
   * The first k of the generators (1,2,3), …, (1,2,6) make the alternating group on k + 2 points.
   */
  @Test
  void theScreensOfAGroupShowTheAlternatingGroupsFigures() {
    openTab("Lab");
    control("Lab screens", Node.class);
    activate("Example A6");
    show("Filters");
    awaitColumn("Sims's filter", 0, "(1,2,3)", "(1,2,4)", "(1,2,5)", "(1,2,6)");
    awaitWords("keeps 4 of 4, and never more than n(n − 1)/2 = 15");
    show("Orbit");
    awaitColumn("Witnesses", 0, "1", "2", "3", "4", "5", "6");
    show("Stabiliser");
    awaitWords("has order 60.");
    show("Order");
    awaitColumn("Levels", 0, "360", "60", "12", "3", "1");
    awaitColumn("Incremental levels", 1, "6", "5", "4", "3");
    show("Elimination");
    awaitColumn("Orders", 1, "3", "12", "60", "360");
    show("Membership");
    awaitText("Membership", "✓ In the group: it is A");
    fill("Element", "(1,2)");
    awaitText("Membership", "✗ Not in the group");
    awaitWords("raises the order from 360 to 720.");
    show("Cosets");
    fill("Subgroup generators", "A, B, C");
    awaitWords("H has order 60 and index 6.");
    awaitWords("✓ HX = HY");
    fill("Y", "(1,2,6)");
    awaitWords("✗ HX ≠ HY");
  }

  @Test
  void theOtherScreensShowProductsChancesAndPositions() {
    openTab("Lab");
    control("Lab screens", Node.class);
    show("Permutations");
    fill("P", "(1,2,3)");
    fill("Q", "(1,2)");
    awaitColumn("Results", 1, "(1,2,3)", "(1,2)", "(2,3)", "(1,3)", "(1,3,2)", "(1,3,2)");
    awaitColumn("Results", 4, "even", "odd", "odd", "odd", "even", "even");
    // Of the 36 pairs in S3, 6 are different swaps and 12 are a swap and a 3-cycle.
    show("Generation");
    fill("Points", "3");
    awaitText("Estimate", "exactly 1/2");
    // The gap has six places, and the five tiles take the even permutations.
    show("Configurations");
    activate("Example 2x3");
    awaitText("Configurations times order", "6 configurations × order 60 = 360 positions");
  }

  @Test
  void aPastedSessionKeepsItsLines() {
    openTab("Lab");
    control("Lab screens", Node.class);
    act(
        () -> {
          Clipboard.getSystemClipboard()
              .setContent(
                  Map.of(
                      DataFormat.PLAIN_TEXT,
                      "gap> # A4\ngap> G := Group((1,2,3), (2,3,4));;\ngap> Size(G);\n12\n"));
          lookup("#lab-generators").queryTextInputControl().paste();
          lookup("#lab-screens").<String>queryListView().getSelectionModel().select("Membership");
        });
    awaitText("Membership", "✓ In the group: it is A");
  }
}
