package cosetta.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * A permutation group with a proved order. The same generators give the same ranks on every run.
 *
 * <p>Orbits that are proved full need no stored transversals: their structure describes that part
 * of the chain. Schreier–Sims works on what is left.
 */
public final class PermutationGroup {
  final List<int[]> images = new ArrayList<>();
  final Quotient quotient;
  final StabiliserChain quotientChain;
  private final int degree;
  private final List<Permutation> generators;
  private final List<PieceOrbit> orbits;
  private final Orbits pointOrbits;
  private final BigInteger order;
  private final BigInteger bound;

  private PermutationGroup(List<Permutation> generators, Permutation twist) {
    degree = twist.degree();
    this.generators = List.copyOf(generators);
    for (Permutation generator : generators) {
      if (generator.degree() != degree) {
        throw new IllegalArgumentException(generator + " is not of degree " + degree);
      }
      if (!generator.isIdentity()) {
        images.add(generator.image);
      }
    }
    pointOrbits = new Orbits(degree, images);
    orbits = PieceFinder.find(images, twist.image, pointOrbits);
    quotient = new Quotient(degree, orbits, FullOrbits.among(orbits, degree, images));
    BigInteger quotientBound =
        new Invariants(orbits).span(images).size().multiply(freedom(quotient.rest));
    SchreierSims builder = new SchreierSims(quotient.degree, new int[0], quotientBound);
    for (int[] generator : images) {
      builder.add(quotient.project(generator));
    }
    quotientChain = builder.complete();
    BigInteger kernel = freedom(quotient.full);
    order = quotientChain.order().multiply(kernel);
    bound = quotientBound.multiply(kernel);
  }

  /**
   * Returns the group that permutations of {@code degree} points generate.
   *
   * @throws UndecidedException if its chain does not fit in memory
   */
  public static PermutationGroup generatedBy(int degree, List<Permutation> generators) {
    return new PermutationGroup(generators, Permutation.identity(degree));
  }

  /** Returns the group, with its pieces taken from the cycles of {@code twist} where they fit. */
  public static PermutationGroup generatedBy(List<Permutation> generators, Permutation twist) {
    return new PermutationGroup(generators, twist);
  }

  private static BigInteger freedom(List<PieceOrbit> orbits) {
    BigInteger product = BigInteger.ONE;
    for (PieceOrbit orbit : orbits) {
      product = product.multiply(orbit.freedom());
    }
    return product;
  }

  public int degree() {
    return degree;
  }

  public List<Permutation> generators() {
    return generators;
  }

  public BigInteger order() {
    return order;
  }

  /** Returns the exponent of each prime in the order. */
  public SortedMap<Integer, Integer> factors() {
    SortedMap<Integer, Integer> factors = new TreeMap<>();
    for (Level level : quotientChain.levels) {
      Primes.count(level.size(), 1, factors);
    }
    for (PieceOrbit orbit : quotient.full) {
      Primes.count(orbit.orientations(), orbit.pieces() - 1, factors);
      for (int i = 3; i <= orbit.pieces(); i++) {
        Primes.count(i, 1, factors);
      }
    }
    return factors;
  }

  /** Says how the order was proved: "structural bound" or "Schreier generators". */
  public String proof() {
    return order.equals(bound) ? "structural bound" : "Schreier generators";
  }

  /** Returns the factor by which the order falls short of what its orbits and laws allow. */
  public BigInteger unexplainedIndex() {
    return bound.divide(order);
  }

  public Orbits orbits() {
    return pointOrbits;
  }

  /** Returns the orbits that move and follow no other, largest first. */
  public List<PieceOrbit> pieceOrbits() {
    return Collections.unmodifiableList(orbits);
  }

  /** Returns the laws that tie the signs and twist sums of the piece orbits together. */
  public List<Law> laws() {
    Invariants invariants = new Invariants(orbits);
    return invariants.laws(invariants.span(images));
  }

  public boolean contains(Permutation element) {
    if (element.degree() != degree) {
      return false;
    }
    for (int p = 0; p < degree; p++) {
      if (pointOrbits.indexOf(p) != pointOrbits.indexOf(element.image[p])) {
        return false;
      }
    }
    int[] rebuilt = element.images();
    for (PieceOrbit orbit : orbits) {
      orbit.place(orbit.placement(element.image), rebuilt);
      orbit.lead(rebuilt);
    }
    return Arrays.equals(rebuilt, element.image)
        && quotientChain.contains(quotient.project(element.image));
  }

  /**
   * Returns a member's number, from 0 for the identity to one less than the order.
   *
   * @throws IllegalArgumentException if it is no member
   */
  public BigInteger rank(Permutation element) {
    if (!contains(element)) {
      throw new IllegalArgumentException(element + " is not in the group");
    }
    Digits digits = new Digits(BigInteger.ZERO);
    quotientChain.write(quotient.project(element.image), digits);
    for (PieceOrbit orbit : quotient.full) {
      orbit.write(orbit.placement(element.image), digits);
    }
    return digits.value();
  }

  /**
   * Returns the member with a given rank.
   *
   * @throws IllegalArgumentException if the rank is negative, or not less than the order
   */
  public Permutation unrank(BigInteger rank) {
    if (rank.signum() < 0 || rank.compareTo(order) >= 0) {
      throw new IllegalArgumentException("no element has the rank " + rank);
    }
    return element(new Digits(rank)::take);
  }

  /** Returns a uniformly random member. */
  public Permutation random(SplittableRandom random) {
    return element(random::nextInt);
  }

  private Permutation element(IntUnaryOperator digit) {
    return new Permutation(
        quotient.lift(
            quotientChain.read(digit),
            (i, reading) -> quotient.full.get(i).read(digit, reading % 2, reading / 2)));
  }

  /**
   * Writes out a chain whose base starts with those of the given points that are needed.
   *
   * @throws UndecidedException if it does not fit in memory
   */
  public StabiliserChain chain(int... base) {
    SplittableRandom random = new SplittableRandom(3);
    return SchreierSims.fromUniform(degree, base, order, () -> random(random).image);
  }

  /** Returns the colourings that the group makes from one, which gives each point a number. */
  public Colourings colourings(int[] colours) {
    return new Colourings(this, colours.clone());
  }
}
