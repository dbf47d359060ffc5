package cosetta.ui.view;

import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.shape.Vector;
import javafx.geometry.Point3D;
import javafx.scene.PerspectiveCamera;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Rotate;

/**
 * How the puzzle is seen: a free orientation, kept as a matrix so that it has no gimbal lock, and a
 * zoom.
 */
final class Camera {
  private static final double FIELD_OF_VIEW = 24;

  private final PerspectiveCamera eye = new PerspectiveCamera(true);
  private final Affine orientation = new Affine();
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

  void reset() {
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
