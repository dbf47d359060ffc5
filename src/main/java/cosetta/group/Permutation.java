package cosetta.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable permutation of the points 0 to degree − 1. Products read left to right. */
public final class Permutation {
  final int[] image;

  /** Takes the array as it is; the caller vouches for it and lets go of it. */
  Permutation(int[] image) {
    this.image = image;
  }

  /** Returns the permutation that moves none of {@code degree} points. */
  public static Permutation identity(int degree) {
    return new Permutation(Images.identity(degree));
  }

  /**
   * Returns the permutation that takes each point p to {@code images[p]}.
   *
   * @throws IllegalArgumentException if an image is repeated or out of range
   */
  public static Permutation of(int... images) {
    boolean[] seen = new boolean[images.length];
    for (int q : images) {
      if (q < 0 || q >= images.length || seen[q]) {
        throw new IllegalArgumentException("the image " + q + " is repeated or out of range");
      }
      seen[q] = true;
    }
    return new Permutation(images.clone());
  }

  public int degree() {
    return image.length;
  }

  public int image(int point) {
    return image[point];
  }

  /** Returns a copy of the images of all points. */
  public int[] images() {
    return image.clone();
  }

  /** Returns the product that applies this permutation first and {@code next} second. */
  public Permutation then(Permutation next) {
    if (next.degree() != degree()) {
      throw new IllegalArgumentException("degrees differ: " + degree() + " and " + next.degree());
    }
    return new Permutation(Images.product(image, next.image));
  }

  public Permutation inverse() {
    return new Permutation(Images.inverse(image));
  }

  /** Returns {@code by⁻¹·this·by}: the same cycles, with their points renamed by {@code by}. */
  public Permutation conjugate(Permutation by) {
    return by.inverse().then(this).then(by);
  }

  public Permutation power(long exponent) {
    return exponent == 1 ? this : exponent == -1 ? inverse() : power(BigInteger.valueOf(exponent));
  }

  /** Returns a power in time that does not grow with the exponent. */
  public Permutation power(BigInteger exponent) {
    int[] result = Images.identity(image.length);
    Map<Integer, Integer> shifts = new HashMap<>();
    for (int[] cycle : cycles()) {
      int shift =
          shifts.computeIfAbsent(cycle.length, n -> exponent.mod(BigInteger.valueOf(n)).intValue());
      for (int i = 0; i < cycle.length; i++) {
        result[cycle[i]] = cycle[(i + shift) % cycle.length];
      }
    }
    return new Permutation(result);
  }

  public boolean isIdentity() {
    return Images.isIdentity(image);
  }

  /** Returns whether the two products of this permutation and {@code other} are equal. */
  public boolean commutesWith(Permutation other) {
    for (int p = 0; p < image.length; p++) {
      if (image[other.image[p]] != other.image[image[p]]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the least positive power that is the identity. */
  public BigInteger order() {
    BigInteger order = BigInteger.ONE;
    for (int[] cycle : cycles()) {
      BigInteger length = BigInteger.valueOf(cycle.length);
      order = order.multiply(length.divide(order.gcd(length)));
    }
    return order;
  }

  public boolean isEven() {
    return Images.parity(image) == 0;
  }

  /** Returns the cycles longer than one point, each starting at its least point, in that order. */
  public List<int[]> cycles() {
    List<int[]> cycles = new ArrayList<>();
    boolean[] seen = new boolean[image.length];
    int[] cycle = new int[image.length];
    for (int start = 0; start < image.length; start++) {
      int length = 0;
      for (int p = start; !seen[p]; p = image[p]) {
        seen[p] = true;
        cycle[length++] = p;
      }
      if (length > 1) {
        cycles.add(Arrays.copyOf(cycle, length));
      }
    }
    return cycles;
  }

  /** Returns the points that move, ascending. */
  public int[] support() {
    int[] moved = new int[image.length];
    int count = 0;
    for (int p = 0; p < image.length; p++) {
      if (image[p] != p) {
        moved[count++] = p;
      }
    }
    return Arrays.copyOf(moved, count);
  }

  /** Returns this permutation on at least {@code degree} points; the new ones stay still. */
  public Permutation extendedTo(int degree) {
    if (degree <= image.length) {
      return this;
    }
    int[] result = Images.identity(degree);
    System.arraycopy(image, 0, result, 0, image.length);
    return new Permutation(result);
  }

  /** Returns what lies at each point once the values have been carried along. */
  public int[] carry(int[] values) {
    int[] result = new int[image.length];
    for (int p = 0; p < image.length; p++) {
      result[image[p]] = values[p];
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that && Arrays.equals(image, that.image);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(image);
  }

  /** Returns cycle notation with points counted from 1, such as {@code (1,2,3)(4,5)}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int[] cycle : cycles()) {
      for (int i = 0; i < cycle.length; i++) {
        text.append(i == 0 ? '(' : ',').append(cycle[i] + 1);
      }
      text.append(')');
    }
    return text.isEmpty() ? "()" : text.toString();
  }
}
