package cosetta.figure.plate;

import cosetta.shape.Drawing;
import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Vector;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The outlines in which a puzzle's stickers are drawn. They are its shape's, unless it has only
 * corners that reach the middle of each face. Those are built to meet, so each takes half of the
 * gaps beside it and becomes a kite.
 */
public final class Surface {
  private static final double NEAR = 1e-3;

  private final Shape shape;
  private final Map<Integer, Polygon> kites;

  private Surface(Shape shape, Map<Integer, Polygon> kites) {
    this.shape = shape;
    this.kites = kites;
  }

  public static Surface of(Drawing drawing) {
    Shape shape = drawing.shape();
    Map<Integer, Polygon> kites = new HashMap<>();
    for (int s = 0; s < shape.stickers(); s++) {
      if (!drawing.slotsOn(shape.pieceOf(s)).isEmpty()) {
        Optional<Polygon> kite = kite(shape.face(shape.faceOf(s)), shape.outline(s));
        if (kite.isEmpty()) {
          return new Surface(shape, Map.of());
        }
        kites.put(s, kite.get());
      }
    }
    boolean hasGaps =
        kites.size() < shape.stickers()
            && kites.size() == shape.faces() * shape.face(0).corners().size();
    return new Surface(shape, hasGaps ? kites : Map.of());
  }

  private static Optional<Polygon> kite(Polygon face, Polygon sticker) {
    int sides = face.corners().size();
    return IntStream.range(0, sides)
        .filter(i -> has(sticker, face.centre()) && has(sticker, face.corner(i)))
        .mapToObj(
            i ->
                new Polygon(
                    List.of(
                        face.corner(i),
                        face.corner(i).plus(face.corner(i + 1)).times(0.5),
                        face.centre(),
                        face.corner(i).plus(face.corner(i + sides - 1)).times(0.5))))
        .findFirst();
  }

  private static boolean has(Polygon polygon, Vector corner) {
    return polygon.corners().stream().anyMatch(own -> own.minus(corner).length() < NEAR);
  }

  /** Returns whether a sticker is drawn, and not covered by its neighbours. */
  public boolean shows(int sticker) {
    return kites.isEmpty() || kites.containsKey(sticker);
  }

  public Polygon outline(int sticker) {
    return kites.getOrDefault(sticker, shape.outline(sticker));
  }

  /** Returns a sticker's outline where the shape's own outline of it has been laid down. */
  public Polygon laid(int sticker, Polygon flat) {
    if (!kites.containsKey(sticker)) {
      return flat;
    }
    Polygon own = shape.outline(sticker);
    Vector along = own.corner(1).minus(own.corner(0)).unit();
    Vector flatAlong = flat.corner(1).minus(flat.corner(0)).unit();
    return outline(sticker)
        .map(corner -> corner.minus(own.corner(0)))
        .map(
            out ->
                flat.corner(0)
                    .plus(flatAlong.times(out.dot(along)))
                    .plus(
                        flat.normal().cross(flatAlong).times(out.dot(own.normal().cross(along)))));
  }

  /** Returns a point of the shape that lies on the sticker which is drawn at a point. */
  public Vector onCut(Vector point) {
    int own = shape.stickerAt(point);
    return kites.keySet().stream()
        .filter(s -> shape.faceOf(s) == shape.faceOf(own))
        .max(Comparator.comparingDouble(s -> outline(s).depthAt(point)))
        .map(s -> shape.outline(s).centre())
        .orElse(point);
  }
}
