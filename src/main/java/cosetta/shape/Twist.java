package cosetta.shape;

import java.util.BitSet;

/**
 * A rotation of some parallel layers of a shape, or of all of it.
 *
 * @param rotation which of the solid's rotations it is
 * @param axis which axis the layers lie along, or −1 for the whole shape
 * @param layers the layers that turn; nobody changes the set
 */
public record Twist(int rotation, int axis, BitSet layers) {
  static Twist whole(int rotation) {
    return new Twist(rotation, -1, new BitSet());
  }
}
