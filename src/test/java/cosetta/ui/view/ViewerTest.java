package cosetta.ui.view;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.await;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.read;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.ui.OnScreen;
import cosetta.ui.WindowFixture;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class ViewerTest extends WindowFixture {
  @Override
  protected String firstPuzzle() {
    return "3x3x3";
  }

  private Point2D screen(double x, double y, double z) {
    return SolidProbe.onScreen(viewer, x, y, z);
  }

  @Test
  void aCubeScrambledByClicksIsSolvedOnTheScreen() {
    settle();
    awaitText("Count", "43 252 003 274 489 856 000 positions");
    clickOn(screen(0, 1, 0))
        .clickOn(screen(1, 0, 0), MouseButton.SECONDARY)
        .clickOn(screen(0, 0, 1));
    awaitHistory("U R' F");
    awaitText("Verdict", "✓ Reachable");
    solve();
    awaitText("Verdict", "✓ Solved");
    Color seen = read(() -> SolidProbe.drawnAt(viewer, 0.67, 0.67, 1));
    assertTrue(
        seen.getGreen() > 0.4 && seen.getRed() < 0.3, "the front is drawn green, but is " + seen);
  }

  @Test
  void aDraggedStickerTurnsItsLayer() {
    settle();
    drag(screen(0.67, -0.67, 1)).moveTo(screen(0.67, 0, 1)).dropTo(screen(0.67, 0.8, 1));
    awaitHistory("R");
    settle();
    drag(screen(0, 0.67, 1)).moveTo(screen(0, 0, 1)).dropTo(screen(0, -0.8, 1));
    awaitHistory("R M");
  }

  @Test
  void twistingACornerByClickNamesTheBrokenLaw() {
    settle();
    OnScreen.pick("Tool", "Twist: turn one piece round in its place");
    clickOn(screen(0.67, 0.67, 1));
    awaitText("Reasons", "corner twists add up to");
  }

  @Test
  void aPuzzleWithNoShapeIsTurnedByButtonsAndSolved() {
    open("topspin");
    activate("Turn R");
    activate("Turn F");
    awaitHistory("R F");
    solve();
    awaitText("Verdict", "✓ Solved");
  }

  @Test
  void withNo3dANetTakesItsPlaceAndSaysWhy() {
    Viewer flat = read(() -> new Viewer(models, false));
    assertNotNull(flat.lookup("#the-puzzle-unfolded"));
    assertTrue(
        flat.lookupAll(".label").stream()
            .anyMatch(label -> ((Label) label).getText().contains("no 3D")));
  }

  @Test
  void fusedPiecesHaveNoLineBetweenThemAndStopADrag() {
    settle();
    OnScreen.pick("Tool", "Fuse: join two pieces, as on a bandaged cube");
    clickOn(screen(0, 0, 1)).clickOn(screen(0.67, 0, 1));
    await(() -> !models.model().turning().rules().blocks().isEmpty());
    settle();
    Color seam = read(() -> SolidProbe.drawnAt(viewer, 0.333, 0, 1));
    assertTrue(seam.getGreen() > 0.4, "the seam is green, but is " + seam);
    click("Put the tool down");
    drag(screen(0.67, -0.67, 1)).moveTo(screen(0.67, 0, 1)).dropTo(screen(0.67, 0.8, 1));
    await(() -> models.model().blockedProperty().getValue() != null);
    clickOn(screen(0, 0, 1));
    awaitHistory("F");
  }

  @Test
  void aClickThatSlipsStillPaints() {
    settle();
    activate("Enter my puzzle");
    awaitText("Entry status", "48 stickers to go");
    act(viewer::resetView);
    moveTo(screen(0.67, 0, 1))
        .press(MouseButton.PRIMARY)
        .moveBy(14, 9)
        .release(MouseButton.PRIMARY);
    awaitText("Entry status", "47 stickers to go");
  }
}
