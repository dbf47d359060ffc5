package cosetta.ui.view;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.await;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.control;
import static cosetta.ui.OnScreen.openTab;
import static cosetta.ui.OnScreen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Position;
import cosetta.shape.Vector;
import cosetta.ui.WindowFixture;
import cosetta.ui.kit.TextTable;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.state.LitPoints;
import cosetta.ui.model.state.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.ListView;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class MarkingTest extends WindowFixture {
  @Override
  protected String firstPuzzle() {
    return "3x3x3";
  }

  /** Returns the colour of the front's stickers, off their middles, where a mark may be. */
  private List<Color> front() {
    PixelReader drawn = viewer.snapshot(null, null).getPixelReader();
    List<Color> colours = new ArrayList<>();
    for (int x = -1; x <= 1; x++) {
      for (int y = -1; y <= 1; y++) {
        Point2D at =
            viewer.sceneToLocal(
                viewer
                    .solid()
                    .orElseThrow()
                    .onScreen(new Vector(0.667 * x - 0.13, 0.667 * y + 0.15, 1)));
        colours.add(drawn.getColor((int) at.getX(), (int) at.getY()));
      }
    }
    return colours;
  }

  @Test
  void playbackKeepsColoursTrueAndCountsAsTheHeadingDoes() {
    act(models.model()::scramble);
    Playback playback = models.playback();
    // Seeking at once spares the frames of a whole solution.
    act(
        () ->
            playback
                .solution()
                .subscribe(() -> Platform.runLater(() -> playback.seek(playback.length() / 2))));
    act(models.solving()::solve);
    await(() -> playback.cursor().get() > 0);
    settle();
    int turns =
        playback.solution().getValue().orElseThrow().phases().stream()
            .mapToInt(phase -> phase.turns().size())
            .sum();
    awaitText("Turns played", " / " + turns);
    awaitText("Phase in play", "Phase ");
    awaitText("Puzzle caption", "on its way home");
    List<Color> marked = read(this::front);
    act(playback::close);
    settle();
    assertEquals(read(this::front), marked);
  }

  @Test
  void theLabNumbersThePuzzleBesideItsNetAndLightsTheSelectedRow() {
    openTab("Lab");
    awaitText("Puzzle caption", "numbered places");
    assertTrue(read(() -> viewer.lookup("#numbers-of-the-stickers").isVisible()));
    Bounds net = read(() -> viewer.lookup("#the-puzzle-unfolded").getBoundsInParent());
    Bounds solid = read(() -> viewer.solid().orElseThrow().node().getBoundsInParent());
    assertTrue(net.getMaxX() <= solid.getMinX() || net.getMinY() >= solid.getMaxY());
    // The first point is the upper sticker of the corner between U, R and F.
    moveTo(SolidProbe.onScreen(viewer, 0.67, 1, 0.67));
    awaitText("Puzzle caption", "This is point 1.");
    moveTo("#lab-generators");
    ListView<?> screens = control("Lab screens", ListView.class);
    act(() -> screens.getSelectionModel().select(screens.getItems().indexOf("Orbit")));
    awaitText("Puzzle caption", "Point 1 and its orbit");
    TextTable witnesses = control("Witnesses", TextTable.class);
    act(() -> witnesses.getSelectionModel().select(1));
    awaitText("Puzzle caption", "Point " + read(() -> witnesses.getItems().get(1).get(0)) + ",");
    openTab("Solve");
    await(() -> !viewer.lookup("#numbers-of-the-stickers").isVisible());
  }

  @Test
  void eachMeaningHasItsOwnColourAndTheLabDimsNothing() {
    assertEquals(
        Marks.Tone.values().length,
        Stream.of(Marks.Tone.values()).map(Palette::outline).distinct().count());
    Position solved = read(() -> models.model().position().getValue());
    Marks lab = Marks.NONE.numbered(Optional.of(LitPoints.of("One point", 0)));
    assertTrue(
        new Picture(
                solved,
                Bandaging.NONE,
                Optional.empty(),
                lab,
                new Palette(models.preferences()),
                Optional.empty())
            .looks(models.model().opened().getValue().drawing().orElseThrow()).stream()
                .noneMatch(Picture.Look::isDimmed));
  }
}
