package cosetta.ui.view;

import cosetta.format.Definition;
import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.shape.Vector;
import cosetta.ui.kit.Sketch;
import javafx.geometry.Point3D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.transform.Affine;

/** A still picture of a solved puzzle that needs no 3D. */
public final class Thumbnail {
  private Thumbnail() {}

  /** Draws the solid as it is usually seen, or a ring of the first set's pieces. */
  public static void draw(Sketch sketch, Definition definition, Palette palette) {
    sketch.draw(
        graphics -> {
          double radius = Math.min(sketch.getWidth(), sketch.getHeight()) / 2 - 2;
          Vector middle = new Vector(sketch.getWidth() / 2, sketch.getHeight() / 2, 0);
          definition
              .drawing()
              .ifPresentOrElse(
                  drawing -> solid(graphics, drawing.shape(), palette, middle, radius),
                  () -> {
                    int count = definition.puzzle().layout().sets().get(0).pieces();
                    double bead = Math.min(0.3, 2.4 / count) * radius;
                    for (int i = 0; i < count; i++) {
                      graphics.setFill(palette.label(i, count));
                      graphics.fillOval(
                          middle.x()
                              + (0.9 * radius - bead) * Math.sin(2 * Math.PI * i / count)
                              - bead,
                          middle.y()
                              - (0.9 * radius - bead) * Math.cos(2 * Math.PI * i / count)
                              - bead,
                          2 * bead,
                          2 * bead);
                    }
                  });
        });
  }

  private static void solid(
      GraphicsContext graphics, Shape shape, Palette palette, Vector middle, double radius) {
    Solid solid = shape.description().solid();
    Affine view = Camera.usual(solid);
    graphics.setLineWidth(Math.max(0.5, 0.2 * radius / Math.sqrt(shape.stickers())));
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    for (int s = 0; s < shape.stickers(); s++) {
      Polygon seen =
          shape
              .outline(s)
              .map(
                  corner -> {
                    Point3D point =
                        view.transform(corner.x(), corner.y(), corner.z())
                            .multiply(radius / shape.radius());
                    return middle.plus(new Vector(point.getX(), point.getY(), point.getZ()));
                  });
      if (seen.normal().z() < 0) {
        polygon(graphics, seen, palette.face(solid, shape.faceOf(s)), Palette.named("body"));
      }
    }
  }

  static void polygon(GraphicsContext graphics, Polygon polygon, Color fill, Color rim) {
    double[] xs = polygon.corners().stream().mapToDouble(Vector::x).toArray();
    double[] ys = polygon.corners().stream().mapToDouble(Vector::y).toArray();
    graphics.setFill(fill);
    graphics.fillPolygon(xs, ys, xs.length);
    graphics.setStroke(rim);
    graphics.strokePolygon(xs, ys, xs.length);
  }
}
