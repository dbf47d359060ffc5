package cosetta.ui.view;

import cosetta.group.Permutation;
import cosetta.shape.Drawing;
import cosetta.shape.Net;
import cosetta.shape.Polygon;
import cosetta.shape.Vector;
import cosetta.ui.kit.Sketch;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;

/**
 * A drawn puzzle unfolded flat: an inset beside the 3D view, or the main view where there is no 3D.
 */
final class NetView implements PuzzleView {
  private final Drawing drawing;
  private final List<Polygon> outlines;
  private final Sketch sketch = new Sketch("The puzzle unfolded");
  private final DoubleSummaryStatistics xs;
  private final DoubleSummaryStatistics ys;

  /**
   * Hands each click to {@code clicked}, as a point of the solid and whether it is the backward
   * kind.
   */
  NetView(Drawing drawing, BiConsumer<Vector, Boolean> clicked) {
    this.drawing = drawing;
    outlines = Net.of(drawing.shape());
    xs =
        outlines.stream()
            .flatMap(outline -> outline.corners().stream())
            .mapToDouble(Vector::x)
            .summaryStatistics();
    ys =
        outlines.stream()
            .flatMap(outline -> outline.corners().stream())
            .mapToDouble(Vector::y)
            .summaryStatistics();
    sketch.setOnMouseClicked(
        event -> {
          Vector point =
              new Vector((event.getX() - x(0)) / scale(), (y(0) - event.getY()) / scale(), 0);
          IntStream.range(0, outlines.size())
              .filter(s -> outlines.get(s).depthAt(point) >= 0)
              .findFirst()
              .ifPresent(
                  s ->
                      clicked.accept(
                          drawing.shape().outline(s).centre(),
                          event.getButton() == MouseButton.SECONDARY || event.isShiftDown()));
        });
  }

  /** Returns its width over its height. */
  double aspect() {
    return (xs.getMax() - xs.getMin()) / (ys.getMax() - ys.getMin());
  }

  private double scale() {
    return Math.min(
        (sketch.getWidth() - 4) / (xs.getMax() - xs.getMin()),
        (sketch.getHeight() - 4) / (ys.getMax() - ys.getMin()));
  }

  private double x(double x) {
    return sketch.getWidth() / 2 + scale() * (x - (xs.getMin() + xs.getMax()) / 2);
  }

  private double y(double y) {
    return sketch.getHeight() / 2 - scale() * (y - (ys.getMin() + ys.getMax()) / 2);
  }

  @Override
  public Region node() {
    return sketch;
  }

  @Override
  public void show(Picture picture) {
    List<Picture.Look> looks = picture.looks(drawing);
    sketch.draw(
        graphics -> {
          double size = scale() * drawing.shape().radius() / Math.sqrt(outlines.size());
          Color body = Palette.named("body");
          graphics.setFont(Font.font(1.1 * size));
          graphics.setLineJoin(StrokeLineJoin.ROUND);
          for (int s :
              IntStream.range(0, looks.size())
                  .boxed()
                  .sorted(Comparator.comparing(s -> !looks.get(s).rim().equals(body)))
                  .toList()) {
            Picture.Look look = looks.get(s);
            Polygon flat =
                outlines.get(s).map(corner -> new Vector(x(corner.x()), y(corner.y()), 0));
            graphics.setLineWidth(size * (look.rim().equals(body) ? 0.22 : 0.35));
            Thumbnail.polygon(graphics, flat, look.colour(), look.rim());
            graphics.setFill(Palette.inkOn(look.colour()));
            graphics.fillText(look.letter(), flat.centre().x(), flat.centre().y());
          }
        });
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
