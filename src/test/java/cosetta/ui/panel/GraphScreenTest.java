package cosetta.ui.panel;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.openGroup;

import cosetta.ui.WindowFixture;
import org.junit.jupiter.api.Test;

class GraphScreenTest extends WindowFixture {
  @Test
  void theGraphIsDrawnAndFollowsThePosition() {
    openGroup("Order");
    activate("Graph screen");
    awaitText("Graph result", "96 in all");
    awaitText("Graph caption", "The ring is on the position's node: solved");
    String move = models.model().puzzle().getValue().generators().get(0).name();
    act(() -> models.model().play(move, () -> {}, failure -> {}));
    awaitText("Graph caption", "The ring is on the position's node: " + move);
  }
}
