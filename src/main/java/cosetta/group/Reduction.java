package cosetta.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A group as its full orbits and the small quotient that is left without them.
 *
 * <p>A member is a pair: any placement of each full orbit's pieces, and a member of the quotient
 * whose dials show the signs and twist sums of those placements. The placements that show nothing
 * make a perfect normal subgroup.
 */
@Internal
public final class Reduction {
  /** The alternating group on fewer pieces is not simple. */
  private static final int FEWEST_PIECES = 5;

  private final PermutationGroup group;
  private final Quotient left;
  private final Invariants invariants;
  private final Subgroup quotient;

  private Reduction(PermutationGroup group, List<PieceOrbit> full) {
    this.group = group;
    left = new Quotient(group.degree(), group.pieceOrbits(), full);
    invariants = new Invariants(full);
    quotient =
        new Subgroup(
            left.degree,
            group.generators().stream().map(this::project).toList(),
            group.order().divide(PermutationGroup.freedom(full)));
  }

  /** Returns the reduction by every full orbit, also those too small for the count to prove. */
  public static Reduction of(PermutationGroup group) {
    List<PieceOrbit> full = new ArrayList<>(group.counted.full());
    for (PieceOrbit orbit : group.pieceOrbits()) {
      if (orbit.pieces() >= FEWEST_PIECES && !full.contains(orbit) && isFull(group, full, orbit)) {
        full.add(orbit);
      }
    }
    return new Reduction(group, group.pieceOrbits().stream().filter(full::contains).toList());
  }

  private static boolean isFull(PermutationGroup group, List<PieceOrbit> known, PieceOrbit orbit) {
    if (group.unexplainedIndex().equals(BigInteger.ONE)) {
      return true;
    }
    BigInteger rest = group.order().divide(PermutationGroup.freedom(known));
    if (rest.mod(orbit.freedom()).signum() != 0) {
      return false;
    }
    List<PieceOrbit> more = new ArrayList<>(known);
    more.add(orbit);
    Subgroup claimed = new Reduction(group, more).quotient;
    return Subgroup.generatedBy(claimed.degree(), claimed.generators())
        .order()
        .equals(claimed.order());
  }

  /** Returns the reduction that takes no orbit as full. */
  public Reduction plain() {
    return new Reduction(group, List.of());
  }

  public PermutationGroup group() {
    return group;
  }

  public List<PieceOrbit> full() {
    return left.full;
  }

  /** Returns the orbits that are not full. Their points are the quotient's first, in this order. */
  public List<PieceOrbit> rest() {
    return left.rest;
  }

  public Subgroup quotient() {
    return quotient;
  }

  /** Returns the order of the normal subgroup that the quotient lacks. */
  public BigInteger freedom() {
    return group.order().divide(quotient.order());
  }

  public Permutation project(Permutation element) {
    return new Permutation(left.project(element.image));
  }

  /**
   * Returns what places the full orbits as one permutation does, and the rest as the image does.
   */
  public Permutation lift(Permutation placements, Permutation image) {
    return new Permutation(
        left.lift(image.image, (i, reading) -> full().get(i).placement(placements.image)));
  }

  /** Returns the points of the quotient that are a full orbit's dial: sign + 2·twist. */
  public int[] dial(int orbit) {
    return IntStream.range(0, 2 * full().get(orbit).orientations())
        .map(reading -> left.dial(orbit) + reading)
        .toArray();
  }

  /** Returns the modulus of each entry of a {@link #reading}. */
  public int[] moduli() {
    return invariants.moduli.clone();
  }

  /** Returns the sign and the twist sum of each full orbit, as a permutation places its pieces. */
  public int[] reading(Permutation placements) {
    return invariants.of(placements.image);
  }

  /** Returns the same as the dials of a member of the quotient show it. */
  public int[] shown(Permutation image) {
    int[] vector = new int[2 * full().size()];
    for (int i = 0; i < full().size(); i++) {
      int reading = image.image[left.dial(i)] - left.dial(i);
      vector[2 * i] = reading % 2;
      vector[2 * i + 1] = reading / 2;
    }
    return vector;
  }

  /** Returns what turns every piece of the full orbits one step in its place. */
  public Permutation turn() {
    int[] turn = Images.identity(group.degree());
    for (PieceOrbit orbit : full()) {
      for (int i = 0; i < orbit.points.length; i++) {
        turn[orbit.points[i]] = orbit.points[orbit.turned(i, 1)];
      }
    }
    return new Permutation(turn);
  }

  /**
   * A permutation as two parts.
   *
   * @param onFull its action on the full orbits, which moves nothing else
   * @param onRest its action on the quotient's points, which leaves the dials still
   */
  public record Parts(Permutation onFull, Permutation onRest) {}

  /**
   * Splits a permutation that normalises the group, unless it mixes the two parts. Where it takes
   * an orbit to one that copies another, the original stands in for the copy.
   */
  public Optional<Parts> split(Permutation element) {
    int[] original = Images.identity(group.degree());
    for (PieceOrbit orbit : group.pieceOrbits()) {
      for (int[] follower : orbit.followers) {
        for (int i = 0; i < follower.length; i++) {
          original[follower[i]] = orbit.points[i];
        }
      }
    }
    int[] onRest = Images.identity(left.degree);
    for (int p = 0; p < left.outer.length; p++) {
      int to = original[element.image[left.outer[p]]];
      onRest[p] = left.inner[to];
      if (left.outer[onRest[p]] != to) {
        return Optional.empty();
      }
    }
    int[] onFull = Images.identity(group.degree());
    full().stream()
        .flatMapToInt(orbit -> Arrays.stream(orbit.points))
        .forEach(p -> onFull[p] = original[element.image[p]]);
    return Optional.of(new Parts(Permutation.of(onFull), Permutation.of(onRest)));
  }
}
