package cosetta.ui.view;

import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.shape.Vector;
import cosetta.ui.model.edit.Side;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Point3D;
import javafx.scene.PerspectiveCamera;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Transform;
import javafx.util.Duration;

/**
 * How the puzzle is seen: a free orientation, kept as a matrix so that it has no gimbal lock, and a
 * zoom.
 */
final class Camera {
  private static final double FIELD_OF_VIEW = 24;
  private static final Duration GLIDE = Duration.millis(600);

  private final PerspectiveCamera eye = new PerspectiveCamera(true);
  private final Affine orientation = new Affine();
  private final Timeline glide = new Timeline();
  private final Shape shape;
  private double zoom = 1;
  private double aspect = 1;

  Camera(Shape shape) {
    this.shape = shape;
    eye.setFieldOfView(FIELD_OF_VIEW);
    eye.setNearClip(1);
    eye.setFarClip(200);
    reset();
  }

  PerspectiveCamera eye() {
    return eye;
  }

  /** Returns what takes the shape's coordinates to the scene's. */
  Affine orientation() {
    return orientation;
  }

  /** Returns the usual view of a solid: from above and to the right of its front. */
  static Affine usual(Solid solid) {
    Affine view = new Affine();
    view.appendRotation(180 + (solid == Solid.TETRAHEDRON ? 8 : 26), Point3D.ZERO, Rotate.X_AXIS);
    view.appendRotation(
        solid == Solid.CUBE ? -32 : solid == Solid.TETRAHEDRON ? -42 : -20,
        Point3D.ZERO,
        Rotate.Y_AXIS);
    return view;
  }

  /** Turns smoothly until a side is in front, tilted a little so that what lies on top is seen. */
  void face(Side side) {
    Vector right = side.right();
    Vector up = side.up();
    Vector out = side.towards();
    Affine target =
        new Affine(
            right.x(), right.y(), right.z(), 0, up.x(), up.y(), up.z(), 0, out.x(), out.y(),
            out.z(), 0);
    target.prependRotation(-14, Point3D.ZERO, Rotate.Y_AXIS);
    target.prependRotation(180 + 20, Point3D.ZERO, Rotate.X_AXIS);
    glideTo(target);
  }

  /** Turns smoothly to the usual view. */
  void goHome() {
    glideTo(usual(shape.description().solid()));
  }

  private void glideTo(Affine target) {
    Affine from = new Affine(orientation);
    // The rotation between them is the target after the transpose of the start.
    Transform between =
        target.createConcatenation(
            new Affine(
                from.getMxx(),
                from.getMyx(),
                from.getMzx(),
                0,
                from.getMxy(),
                from.getMyy(),
                from.getMzy(),
                0,
                from.getMxz(),
                from.getMyz(),
                from.getMzz(),
                0));
    double degrees =
        Math.toDegrees(
            Math.acos(
                Math.max(
                    -1,
                    Math.min(
                        1, (between.getMxx() + between.getMyy() + between.getMzz() - 1) / 2))));
    Point3D axis = axisOf(between);
    DoubleProperty fraction = new SimpleDoubleProperty();
    fraction.subscribe(
        (before, now) -> {
          Affine partly = new Affine(from);
          partly.prependRotation(degrees * now.doubleValue(), Point3D.ZERO, axis);
          orientation.setToTransform(now.doubleValue() < 1 ? partly : target);
        });
    glide.stop();
    glide
        .getKeyFrames()
        .setAll(new KeyFrame(GLIDE, new KeyValue(fraction, 1, Interpolator.EASE_BOTH)));
    glide.play();
  }

  /** A half turn has no skew part; its axis is then where a vector and its image add up to. */
  private static Point3D axisOf(Transform turn) {
    Point3D skew =
        new Point3D(
            turn.getMzy() - turn.getMyz(),
            turn.getMxz() - turn.getMzx(),
            turn.getMyx() - turn.getMxy());
    Point3D any = new Point3D(0.31, 0.83, 0.47);
    return skew.magnitude() > 1e-6 ? skew : any.add(turn.deltaTransform(any));
  }

  void reset() {
    glide.stop();
    orientation.setToTransform(usual(shape.description().solid()));
    zoom = 1;
    place();
  }

  /** Turns the puzzle as if its near side were dragged by some pixels. */
  void orbit(double right, double down) {
    if (right != 0 || down != 0) {
      orientation.prependRotation(
          0.45 * Math.hypot(right, down), Point3D.ZERO, new Point3D(down, -right, 0));
    }
  }

  void zoom(double factor) {
    zoom = Math.max(0.4, Math.min(2.5, zoom * factor));
    place();
  }

  void fit(double widthOverHeight) {
    aspect = widthOverHeight;
    place();
  }

  private void place() {
    double margin =
        shape.description().solid() == Solid.TETRAHEDRON ? 1.15 : shape.faces() > 8 ? 1.3 : 1.17;
    eye.setTranslateZ(
        -margin
            * shape.radius()
            / Math.sin(Math.toRadians(FIELD_OF_VIEW / 2))
            / zoom
            / Math.max(0.3, Math.min(1, aspect)));
  }

  /** Returns the direction of the viewer, in the shape's coordinates. */
  Vector towardsViewer() {
    return new Vector(-orientation.getMzx(), -orientation.getMzy(), -orientation.getMzz());
  }
}
