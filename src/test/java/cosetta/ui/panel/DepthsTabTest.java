package cosetta.ui.panel;

import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.openGroup;

import cosetta.ui.WindowFixture;
import org.junit.jupiter.api.Test;

class DepthsTabTest extends WindowFixture {
  @Test
  void countingReachesEveryPosition() {
    openGroup("Depths");
    activate("Count");
    awaitText("Depths result", "over 96 positions.");
    activate("List antipodes");
    awaitText("About the antipodes", "Click one to set it up.");
  }
}
