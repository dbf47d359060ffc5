package cosetta.ui;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.await;
import static cosetta.ui.OnScreen.awaitEquals;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.control;
import static cosetta.ui.OnScreen.enter;
import static cosetta.ui.OnScreen.keys;
import static cosetta.ui.OnScreen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.Fixtures;
import cosetta.puzzle.Step;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Each of the four jobs from start to end, with the pointer and the keys, from no settings. */
class JobsTest extends WindowFixture {
  /** A cube after R U F, side by side as the guide asks for them. */
  private static final List<String> SIDES =
      List.of("ggrggryyr", "gbbgrrgrr", "ooowbbwbb", "ggyooyoob", "wwwwwwooy", "rrwyybyyb");

  @Override
  protected String firstPuzzle() {
    return "3x3x3";
  }

  private static void colours(String letters) {
    keys(
        letters
            .chars()
            .mapToObj(
                letter -> KeyCode.valueOf(Character.toString(letter).toUpperCase(Locale.ROOT)))
            .toArray(KeyCode[]::new));
  }

  @Test
  void solveMyCube() {
    click("Enter my puzzle");
    awaitText("How to hold it", "Hold white on top and green in front.");
    colours(SIDES.get(0));
    awaitText("How to hold it", "Hold white on top and red in front.");
    colours("r");
    awaitText("Entry mistake", "No corner has red twice.");
    keys(KeyCode.BACK_SPACE);
    colours(String.join("", SIDES.subList(1, 6)));
    awaitText("Entry status", "can be solved");
    click("Finish entering");
    click("Solve");
    awaitText("Phase in play", "Hold white on top and green in front. Space");
    List<String> turns = read(() -> models.playback().steps().stream().map(Step::text).toList());
    assertEquals(
        Fixtures.after(Fixtures.puzzle("3x3x3"), "R U F").arrangement(),
        read(() -> models.playback().start().arrangement()));
    awaitEquals(turns.get(0), WindowFixture::markedTurn);
    keys(KeyCode.SPACE, KeyCode.RIGHT, KeyCode.LEFT);
    awaitText("Turns played", "1 / ");
    awaitEquals(turns.get(1), WindowFixture::markedTurn);
    keys(KeyCode.D);
    awaitText("Solution left", "after turn 1 of");
    click("Back to it");
    awaitEquals(turns.get(1), WindowFixture::markedTurn);
    turns.forEach(turn -> keys(KeyCode.SPACE));
    awaitText("Verdict", "✓ Solved");
  }

  @Test
  void learnAMethod() {
    click("Learn a method screen");
    awaitText("Method purpose", "Layer by layer");
    click("Show me a solve");
    awaitText("Steps summary", "Beginner");
    act(() -> models.playback().seek(Integer.MAX_VALUE));
    awaitText("Phase in play", "All steps done");
    click("Close the steps");
    click("Learn CFOP");
    awaitText("Method purpose", "speedcubers");
    click("Practise cross");
    awaitText("Scramble moves", "Scramble: ");
    click("Show the answer");
    awaitText("Steps summary", "The answer by CFOP");
    click("Stop practising");
    click("Review fold");
    TextArea solve = control("Solve to review", TextArea.class);
    act(() -> solve.setText("R U2 R' U' R U' R'\nR U R' U R U2 R'"));
    click("Review it");
    awaitText("Steps summary", "7 turns");
  }

  @Test
  void findAnAlgorithm() {
    enter("Algorithm", "R U R' U'");
    click("Find algorithms screen");
    click("Find");
    awaitText("Search outcome", "the shortest has 4 turns");
    click("Copy all");
    awaitEquals(true, () -> Clipboard.getSystemClipboard().getString().contains("U R U' R'"));
    click("Cases screen");
    OnScreen.pick("Step presets", "PLL");
    awaitText("Cases outcome", "PLL: 21 cases.");
    click("Case Aa");
    await(() -> models.playback().isPreview());
    awaitEquals("✓ Solved", control("Verdict", Label.class)::getText);
  }

  @Test
  void understandTheGroup() {
    click("Understand the group screen");
    awaitText("Formula", "8!·3⁸·12!·2¹² / 12");
    click("Generators fold");
    for (String move : List.of("F", "D", "L", "B")) {
      click("Generator " + move);
      await(
          () ->
              models.model().puzzle().getValue().generators().stream()
                  .noneMatch(left -> left.name().equals(move)));
    }
    awaitText("Count", "73 483 200 positions");
    click("Undo");
    awaitText("Count", "170 659 735 142 400 positions");
    click("Structure screen");
    await(
        () ->
            OnScreen.visible(Button.class)
                .anyMatch(
                    floor ->
                        floor.getAccessibleText() != null
                            && floor.getAccessibleText().startsWith("A9")));
  }
}
