package cosetta.ui.view;

import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Twist;
import cosetta.shape.Vector;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The arrow that shows the next turn: a band round the turning layers, on the side that faces the
 * viewer.
 */
final class Arrow {
  private static final int SEGMENTS = 20;
  private static final double SWEEP = 1.5;

  private Arrow() {}

  /** Returns the band, or the wider one that lies behind it as its edge. */
  static List<Polygon> around(
      Shape shape, Twist twist, List<Polygon> outlines, Vector viewer, boolean isEdge) {
    Vector axis = shape.spin(twist).unit();
    List<Vector> corners =
        IntStream.range(0, outlines.size())
            .filter(s -> shape.turns(twist, shape.pieceOf(s)))
            .boxed()
            .flatMap(s -> outlines.get(s).corners().stream())
            .toList();
    DoubleSummaryStatistics heights = corners.stream().mapToDouble(axis::dot).summaryStatistics();
    // A face's centre is its normal times its distance.
    List<Vector> faces =
        IntStream.range(0, shape.faces()).mapToObj(face -> shape.face(face).centre()).toList();
    Vector middle = axis.times((heights.getMin() + heights.getMax()) / 2);
    Vector out = axis.cross(viewer.plus(new Vector(1e-3, 2e-3, 0))).cross(axis).unit();
    // Each point of the band floats a little above where a ray from the axis leaves the solid.
    UnaryOperator<Vector> above =
        ray ->
            middle.plus(
                ray.times(
                    0.1 * shape.radius()
                        + faces.stream()
                            .filter(face -> face.dot(ray) > 1e-6)
                            .mapToDouble(face -> face.dot(face.minus(middle)) / face.dot(ray))
                            .min()
                            .orElse(1)));
    double width = 0.035 * shape.radius();
    double edge = isEdge ? 0.4 * width : 0;
    Vector lift = viewer.times(isEdge ? 0.08 : 0.12);
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < SEGMENTS; i++) {
      boolean isHead = i == SEGMENTS - 4;
      Vector from = out.rotated(axis, SWEEP * i / SEGMENTS - SWEEP / 2);
      Vector to = out.rotated(axis, SWEEP * (isHead ? SEGMENTS : i + 1) / SEGMENTS - SWEEP / 2);
      Vector across =
          viewer
              .cross(axis.cross(from))
              .unit()
              .times(isHead ? 2.6 * width + 2 * edge : width + edge);
      Vector onward = viewer.cross(axis.cross(to)).unit().times((isHead ? 1e-3 : width) + edge);
      Vector start = above.apply(from).plus(lift);
      Vector end = above.apply(to).plus(lift);
      polygons.add(
          new Polygon(
              List.of(
                  start.minus(across), end.minus(onward), end.plus(onward), start.plus(across))));
      if (isHead) {
        break;
      }
    }
    return polygons;
  }
}
