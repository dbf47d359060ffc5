package cosetta.ui.view;

import cosetta.figure.Figure;
import cosetta.figure.Plate;
import cosetta.figure.Spot;
import cosetta.figure.View;
import cosetta.figure.plate.MarkPatches;
import cosetta.group.Permutation;
import cosetta.shape.Drawing;
import cosetta.shape.Vector;
import cosetta.ui.kit.Sketch;
import cosetta.ui.model.edit.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** A drawn puzzle unfolded flat: beside the 3D view, or the main view where there is no 3D. */
final class NetView implements PuzzleView {
  private final Drawing drawing;
  private final Sketch sketch = new Sketch("The puzzle unfolded");
  private final Plate plate;
  private final PlatePainter painter;

  /**
   * Hands each click to {@code clicked}, as a point of the solid and whether it is the backward
   * kind.
   */
  NetView(Drawing drawing, BiConsumer<Vector, Boolean> clicked) {
    this.drawing = drawing;
    plate = Figure.of(drawing).emblem(View.NET);
    painter = new PlatePainter(sketch, plate);
    sketch.setOnMousePressed(
        event ->
            pointOf(event).ifPresent(point -> clicked.accept(point, Viewer.isBackward(event))));
  }

  /** Returns the middle of the solid's sticker that a mouse event is on, if it is on the net. */
  Optional<Vector> pointOf(MouseEvent event) {
    Point2D at = sketch.sceneToLocal(event.getSceneX(), event.getSceneY());
    Spot spot = painter.spotAt(at.getX(), at.getY());
    return plate.patches().stream()
        .filter(patch -> sketch.isVisible() && patch.contains(spot))
        .findFirst()
        .map(patch -> drawing.shape().outline(patch.sticker()).centre());
  }

  /** Returns its width over its height. */
  double aspect() {
    return plate.width() / plate.height();
  }

  @Override
  public Region node() {
    return sketch;
  }

  @Override
  public void show(Picture picture) {
    List<Picture.Look> looks = picture.looks(drawing);
    Color body = Palette.named("body");
    // Marked rims go last, so that their neighbours do not cover them.
    List<Plate.Patch> patches =
        plate.patches().stream()
            .sorted(
                Comparator.comparing(
                        (Plate.Patch patch) -> !looks.get(patch.sticker()).rim().equals(body))
                    .thenComparing(patch -> looks.get(patch.sticker()).tag().isChief()))
            .toList();
    List<Plate.Patch> covers = plate.joined(picture.joins(drawing)).covers();
    List<Drawing.Mark> twists = picture.twists(drawing);
    List<Plate.Patch> bars = MarkPatches.on(plate.patches(), drawing.shape(), twists);
    sketch.draw(
        graphics -> {
          for (Plate.Patch patch : patches) {
            Picture.Look look = looks.get(patch.sticker());
            painter.polygon(
                graphics,
                patch.corners(),
                look.colour(),
                look.rim(),
                plate.rim() * (look.isBold() ? 2.75 : look.rim().equals(body) ? 1 : 1.5));
          }
          for (Plate.Patch cover : covers) {
            Color colour = looks.get(cover.sticker()).colour();
            painter.polygon(graphics, cover.corners(), colour, colour, 0.2 * plate.rim());
          }
          for (int i = 0; i < bars.size(); i++) {
            Color colour = picture.colour(drawing, twists.get(i), looks.get(bars.get(i).sticker()));
            painter.polygon(graphics, bars.get(i).corners(), colour, colour, 0);
          }
          for (Plate.Patch patch : patches) {
            Picture.Look look = looks.get(patch.sticker());
            painter.letter(graphics, patch, look.isTicked() ? "" : look.letter(), look.colour());
            if (look.isTicked() || !look.tag().equals(Tag.NONE)) {
              mark(graphics, patch, look);
            }
          }
          if (picture.painted().isPresent()) {
            IntStream.range(0, drawing.shape().faces()).forEach(face -> label(graphics, face));
          }
        });
  }

  /** Writes a face's name in its middle. */
  private void label(GraphicsContext graphics, int face) {
    List<Spot> spots =
        plate.patches().stream()
            .filter(patch -> drawing.shape().faceOf(patch.sticker()) == face)
            .map(Plate.Patch::centre)
            .toList();
    double x = spots.stream().mapToDouble(painter::x).average().orElse(0);
    double y = spots.stream().mapToDouble(painter::y).average().orElse(0);
    Tag.badge(graphics, Side.name(drawing.shape(), face), x, y, 10, Palette.named("body"), false);
  }

  private void mark(GraphicsContext graphics, Plate.Patch patch, Picture.Look look) {
    double x = painter.x(patch.centre());
    double y = painter.y(patch.centre());
    double across = 2 * painter.pixels(PlatePainter.depth(patch));
    if (look.isTicked()) {
      Tick.draw(graphics, x, y, 0.4 * across, Palette.inkOn(look.colour()));
    }
    look.tag().write(graphics, x, y, 0.9 * across, look.colour());
  }

  @Override
  public boolean begin(Picture from, Permutation element) {
    show(from);
    return true;
  }

  /** A net has no way to turn, so it keeps the old colours for as long as a turn would take. */
  @Override
  public void pose(double fraction) {}
}
