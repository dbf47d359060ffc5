package cosetta.method.ease;

import cosetta.shape.Shape;
import cosetta.shape.Twist;
import cosetta.shape.Vector;
import java.util.List;

/**
 * A turn in space.
 *
 * @param axis the unit direction from which its layers are counted
 * @param before the layers in front of those that turn
 * @param layers those that turn
 * @param behind the rest
 * @param degrees how far they turn clockwise, as seen from the axis's tip
 */
record Motion(Vector axis, int before, int layers, int behind, int degrees) {
  private static final int FULL = 360;

  /** No axis of a solid is square to this, so it tells the two ends of each apart. */
  private static final Vector ASKEW = new Vector(1, 0.137, 0.0213);

  /** Counts from the nearer end, and takes the short way round. */
  Motion {
    if (before > behind || (before == behind && axis.dot(ASKEW) < 0)) {
      int nearer = behind;
      behind = before;
      before = nearer;
      axis = axis.times(-1);
      degrees = -degrees;
    }
    degrees = FULL / 2 - Math.floorMod(FULL / 2 - degrees, FULL);
    layers = before + behind == 0 ? 1 : layers;
  }

  static Motion of(Shape shape, Twist twist) {
    Vector spin = shape.spin(twist);
    Vector axis = twist.axis() < 0 && spin.length() > 0 ? spin.unit() : shape.outward(twist);
    List<Integer> along = shape.layersAlong(twist);
    return new Motion(
        axis,
        along.get(0),
        along.get(1),
        along.get(2),
        (int) Math.round(-Math.toDegrees(spin.dot(axis))));
  }

  /** Returns a value that is equal for the same motion, whatever the rounding. */
  List<Long> key() {
    return List.of(
        Math.round(axis.x() * 997),
        Math.round(axis.y() * 997),
        Math.round(axis.z() * 997),
        (long) before,
        (long) layers,
        (long) behind,
        (long) degrees);
  }

  boolean isRotation() {
    return before + behind == 0;
  }

  Motion times(int power) {
    return new Motion(axis, before, layers, behind, degrees * (power % FULL));
  }

  /** Returns the same turn of the same layers, once the puzzle has been rotated. */
  Motion after(Motion rotation) {
    return new Motion(
        axis.rotated(rotation.axis, -Math.toRadians(rotation.degrees)),
        before,
        layers,
        behind,
        degrees);
  }

  /** Returns its image with left and right exchanged. */
  Motion mirrored() {
    return new Motion(new Vector(-axis.x(), axis.y(), axis.z()), before, layers, behind, -degrees);
  }

  /** Returns, for a turn of outer layers, the turn of all the others that has the same effect. */
  Motion ofTheRest() {
    return new Motion(axis, layers, behind, 0, -degrees);
  }

  /** Returns the rotation by which {@link #ofTheRest} differs from this. */
  Motion drift() {
    return new Motion(axis, 0, 1, 0, -degrees);
  }
}
