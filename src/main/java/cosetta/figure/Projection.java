package cosetta.figure;

import cosetta.figure.plate.Surface;
import cosetta.shape.Drawing;
import cosetta.shape.Net;
import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.shape.Vector;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Where a shape's stickers lie on a plate, from one viewpoint. */
final class Projection {
  private static final Vector RIGHT = new Vector(1, 0, 0);
  private static final Vector UP = new Vector(0, 1, 0);
  private static final double NEAR = 1e-3;

  private final Shape shape;
  private final Surface surface;

  /** The stickers in sight, in the colours of their faces. A face that is looked at comes first. */
  final List<Plate.Patch> patches = new ArrayList<>();

  final double width;
  final double height;

  /** A length that grows with the size of a sticker, for lines and arrows. */
  final double grain;

  Projection(Drawing drawing, Viewpoint viewpoint) {
    shape = drawing.shape();
    surface = Surface.of(drawing);
    Map<Integer, Polygon> flat =
        switch (viewpoint.view()) {
          case SOLID -> held();
          case NET -> unfolded();
          case TOP -> above(viewpoint.face());
        };
    flat.keySet().removeIf(sticker -> !surface.shows(sticker));
    grain =
        Math.min(Math.min(2, shape.radius()), 0.55 * faceRadius() * Math.sqrt(shape.faces()))
            / Math.sqrt(shape.stickers());
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Polygon outline : flat.values()) {
      outline.corners().stream().mapToDouble(Vector::x).forEach(xs);
      outline.corners().stream().mapToDouble(Vector::y).forEach(ys);
    }
    double margin = 0.25 * grain;
    width = xs.getMax() - xs.getMin() + 2 * margin;
    height = ys.getMax() - ys.getMin() + 2 * margin;
    Function<Vector, Spot> onPlate =
        v -> new Spot(v.x() - xs.getMin() + margin, ys.getMax() - v.y() + margin);
    flat.forEach(
        (sticker, outline) -> {
          List<Spot> corners = outline.corners().stream().map(onPlate).toList();
          Fill fill = new Fill.Face(shape.description().solid(), shape.faceOf(sticker));
          patches.add(new Plate.Patch(sticker, corners, fill));
        });
  }

  private Map<Integer, Polygon> unfolded() {
    Map<Integer, Polygon> flat = new LinkedHashMap<>();
    Net.of(shape).forEach(outline -> flat.put(flat.size(), surface.laid(flat.size(), outline)));
    return flat;
  }

  private Map<Integer, Polygon> held() {
    Solid solid = shape.description().solid();
    double tilt = Math.toRadians(solid == Solid.TETRAHEDRON ? 8 : 26);
    double turn =
        Math.toRadians(solid == Solid.CUBE ? -32 : solid == Solid.TETRAHEDRON ? -42 : -20);
    return inSight(v -> v.rotated(UP, turn).rotated(RIGHT, tilt));
  }

  private Map<Integer, Polygon> inSight(UnaryOperator<Vector> turned) {
    Map<Integer, Polygon> flat = new LinkedHashMap<>();
    for (int s = 0; s < shape.stickers(); s++) {
      Polygon seen = surface.outline(s).map(turned);
      if (seen.normal().z() > NEAR) {
        flat.put(s, seen);
      }
    }
    return flat;
  }

  /** Returns how far the largest face's corners are from its centre. */
  private double faceRadius() {
    return IntStream.range(0, shape.faces())
        .mapToObj(shape::face)
        .mapToDouble(face -> face.corner(0).minus(face.centre()).length())
        .max()
        .orElseThrow();
  }

  private Vector normal(int face) {
    return shape.face(face).normal();
  }

  private Map<Integer, Polygon> above(OptionalInt chosen) {
    OptionalInt face =
        chosen.isPresent()
            ? chosen
            : IntStream.range(0, shape.faces()).filter(f -> normal(f).y() > 1 - NEAR).findFirst();
    return face.isPresent() ? facing(face.getAsInt()) : inSight(v -> v.rotated(RIGHT, Math.PI / 2));
  }

  /** Returns a face, and a bar outside it for each sticker that has a side on its edge. */
  private Map<Integer, Polygon> facing(int face) {
    Vector normal = normal(Objects.checkIndex(face, shape.faces()));
    Vector right = Math.abs(normal.y()) > 1 - NEAR ? RIGHT : UP.cross(normal).unit();
    Vector up = normal.cross(right);
    double level = shape.face(face).centre().length();
    UnaryOperator<Vector> seen = v -> new Vector(v.dot(right), v.dot(up), 0);
    Map<Integer, Polygon> flat = new LinkedHashMap<>();
    Map<Integer, Polygon> bars = new LinkedHashMap<>();
    for (int s = 0; s < shape.stickers(); s++) {
      Polygon outline = surface.outline(s);
      List<Vector> hinge =
          outline.corners().stream().filter(v -> v.dot(normal) > level - NEAR).map(seen).toList();
      if (shape.faceOf(s) == face) {
        flat.put(s, outline.map(seen));
      } else if (hinge.size() == 2) {
        Vector outward = seen.apply(outline.normal()).unit();
        Vector near = outward.times(0.05 * faceRadius());
        Vector far = outward.times(0.26 * faceRadius());
        bars.put(
            s,
            new Polygon(
                List.of(
                    hinge.get(0).plus(near),
                    hinge.get(1).plus(near),
                    hinge.get(1).plus(far),
                    hinge.get(0).plus(far))));
      }
    }
    flat.putAll(bars);
    return flat;
  }
}
