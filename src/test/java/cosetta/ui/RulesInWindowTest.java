package cosetta.ui;

import org.junit.jupiter.api.Test;

class RulesInWindowTest extends WindowFixture {
  @Override
  protected String firstPuzzle() {
    return "slide 2x3";
  }

  @Test
  void aBoardIsPlayedCheckedAndSolvedAndItsRulesCanBeIgnored() {
    OnScreen.enter("Algorithm", "D D");
    OnScreen.awaitText("Algorithm mistake", "turn 2");
    OnScreen.activate("Slide D");
    OnScreen.enter("Algorithm", "R");
    awaitHistory("D R");
    solve();
    OnScreen.awaitText("Solution summary", "2 turns");
    OnScreen.awaitEquals("L U", () -> models.playback().way().orElseThrow().moves());
    OnScreen.openGroup("Position");
    OnScreen.enter("Tiles", "1 2 3/5 4 _");
    OnScreen.awaitText("Verdict", "Unreachable");
    OnScreen.openGroup("Order");
    OnScreen.awaitText("Loops", "6 configurations");
    OnScreen.openTab("Find");
    OnScreen.activate("Toolkit screen");
    OnScreen.activate("Ignore the bandaging");
    OnScreen.awaitText("Verdict", "✓ Reachable");
    OnScreen.menu("Ignore the bandaging");
    OnScreen.awaitText("Verdict", "Unreachable");
  }
}
