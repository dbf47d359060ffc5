package cosetta.ui.panel;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.awaitEquals;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.control;
import static cosetta.ui.OnScreen.fill;
import static cosetta.ui.OnScreen.openGroup;
import static cosetta.ui.OnScreen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.Fixtures;
import cosetta.ui.OnScreen;
import cosetta.ui.WindowFixture;
import cosetta.ui.kit.Controls;
import java.util.List;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class AlgorithmBarTest extends WindowFixture {
  @Test
  void aTypedMistakeIsMarked() {
    fill("Algorithm", "B C Qx D");
    activate("Apply");
    awaitText("Algorithm mistake", "At character 5");
    awaitEquals("Qx", control("Algorithm", TextField.class)::getSelectedText);
    awaitHistory("");
    activate("Scramble");
    awaitText("Algorithm mistake", "no label");
  }

  @Test
  void pastedLinesStayApartInEveryField() {
    act(() -> Controls.copy("B // first\r\nC\n"));
    act(control("Algorithm", TextField.class)::paste);
    activate("Apply");
    awaitHistory("B C");
    openGroup("Order");
    activate("Generators fold");
    act(() -> Controls.copy("B C\nC D"));
    TextField more = control("Further generator", TextField.class);
    act(more::paste);
    assertEquals("B C, C D", read(more::getText));
    openGroup("Position");
    act(() -> Controls.copy("B // first\nC"));
    TextField target = control("Target algorithm", TextField.class);
    act(target::paste);
    act(() -> target.fireEvent(new ActionEvent()));
    awaitText("Verdict", "At the target");
  }

  @Test
  void fastInputIsQueuedAndNoTurnIsDropped() {
    TextField field = control("Algorithm", TextField.class);
    act(
        () -> {
          for (String moves : List.of("(B C)5", "(C B)5")) {
            field.setText(moves);
            field.fireEvent(new ActionEvent());
          }
        });
    awaitHistory(("B C ".repeat(5) + "C B ".repeat(5)).strip());
    settle();
    awaitText("Verdict", "✓ Solved");
  }

  @Test
  void aLinkOpensItsPuzzle() {
    fill("Algorithm", "https://alg.cubing.net/?puzzle=2x2x2&alg=R_U-");
    activate("Apply");
    awaitSource("2x2x2");
    awaitHistory("R U'");
  }

  @Test
  void buttonsShowBothNamesUntilTheFacesAreChosen() {
    String faces =
        Fixtures.puzzle("3x3x3").generators().stream()
            .map(move -> move.element().toString())
            .collect(Collectors.joining(",\n"));
    act(() -> models.pasting().paste(faces));
    awaitEquals(
        true,
        () ->
            OnScreen.visible(Button.class)
                .anyMatch(button -> button.getText().matches("A = [URFDLB]'?")));
    activate("Use the faces' names");
    activate("Turn R");
    awaitHistory("R");
  }
}
