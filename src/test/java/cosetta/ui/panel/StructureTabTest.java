package cosetta.ui.panel;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.await;
import static cosetta.ui.OnScreen.awaitEquals;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.control;
import static cosetta.ui.OnScreen.enter;
import static cosetta.ui.OnScreen.openGroup;

import cosetta.ui.WindowFixture;
import cosetta.ui.model.group.StructureModel;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

class StructureTabTest extends WindowFixture {
  @Test
  void floorsLightPiecesAndOrdersArePlayedAndThePositionHasAClass() {
    openGroup("Order");
    activate("Structure screen");
    awaitText("Description", "2² . (2 × 3) . 2²");
    VBox tower = control("Tower", VBox.class);
    await(() -> !tower.getChildren().isEmpty());
    act(((Button) tower.getChildren().get(0))::fire);
    await(() -> !models.highlighting().spotlight().get().isEmpty());

    activate("Elements screen");
    awaitText(
        "Orders summary",
        "5 orders, up to 6. Counting once those that differ by a set-up leaves 14");
    ListView<?> chart = control("Element orders", ListView.class);
    act(
        () -> {
          chart.getSelectionModel().selectLast();
          chart.fireEvent(
              new KeyEvent(
                  KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
    awaitText("Order example", "has order 6. None is shorter.");
    awaitEquals(6, () -> models.model().position().getValue().arrangement().order().intValue());

    activate("Position screen");
    awaitText("Class", "Its class has size 8");
    enter("Root", "3");
    awaitText("Set-up or root", "Root: none");
    enter("Conjugate to", "");
    awaitText("Set-up or root", "not conjugate");

    AtomicReference<String> page = new AtomicReference<>("");
    act(() -> new StructureModel(models.model()).page(page::set));
    await(() -> page.get().contains("leaves 14 classes"));
  }
}
