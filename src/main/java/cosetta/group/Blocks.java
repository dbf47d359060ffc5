package cosetta.group;

import cosetta.group.number.Primes;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An orbit cut into blocks: sets of points that every element keeps together. Unlike the pieces of
 * a {@link PieceOrbit}, a block may have ways of sitting that are not the turns of one cycle, as a
 * corner of a four-dimensional cube has twelve.
 *
 * <p>Blocks are found by Atkinson's algorithm, which joins the images of any two joined points.
 */
@Internal
public final class Blocks {
  /** The degree squared times the generators, which bounds a search to about a second. */
  private static final double MOST_WORK = 4e7;

  private static final int MOST_IN_A_BLOCK = 120;
  private static final int FEWEST_BLOCKS = 3;

  /** Point o of block i is {@code points[i * size + o]}; some element takes block 0 there so. */
  private final int[] points;

  private final int size;
  private final int[] indexOf;
  private final List<Permutation> seenSittings;
  private volatile @Nullable PermutationGroup sittings;

  Blocks(List<int[]> generators, int degree, int orbitSize, int[] block) {
    size = block.length;
    points = Arrays.copyOf(block, orbitSize);
    indexOf = new int[degree];
    Arrays.fill(indexOf, -1);
    IntStream.range(0, size).forEach(o -> indexOf[block[o]] = o);
    Set<Permutation> seen = new LinkedHashSet<>();
    for (int i = 0, known = size; i < count(); i++) {
      Progress.checkCancelled();
      for (int[] generator : generators) {
        boolean isNew = indexOf[generator[points[i * size]]] < 0;
        for (int o = 0; o < size && isNew; o++, known++) {
          points[known] = generator[points[i * size + o]];
          indexOf[points[known]] = known;
        }
        seen.add(sitting(i, generator));
      }
    }
    seenSittings = List.copyOf(seen);
  }

  /** Returns the smallest blocks of which one holds some points of the orbit. */
  public static Blocks holding(PermutationGroup group, PieceOrbit orbit, int... together) {
    return of(group, orbit, block(group.images, group.degree(), together, orbit.points.length));
  }

  private static Blocks of(PermutationGroup group, PieceOrbit orbit, int[] block) {
    return new Blocks(group.images, group.degree(), orbit.points.length, block);
  }

  /** Returns the smallest blocks of a transitive group, unless it is primitive. */
  public static Optional<Blocks> smallest(Subgroup group) {
    int degree = group.degree();
    int[] best = new int[0];
    // Points that a point's stabiliser interchanges lie with it in blocks of one size.
    Orbits suborbits = group.pointStabiliser().orbits();
    int first = degree > 1 ? group.chain().basePoint(0) : 0;
    for (int i = 0; i < suborbits.count() && best.length != Primes.leastFactor(degree); i++) {
      Progress.checkCancelled();
      int[] together = {first, suborbits.points(i)[0]};
      int most = best.length == 0 ? degree / 2 : best.length - 1;
      int[] block = block(group.images, degree, together, most);
      best = block.length > 1 ? block : best;
    }
    return best.length == 0
        ? Optional.empty()
        : Optional.of(new Blocks(group.images, degree, degree, best));
  }

  /** Returns large blocks whose ways of sitting are not cyclic, if a brief search finds them. */
  public static Optional<Blocks> notCyclic(PermutationGroup group, PieceOrbit orbit) {
    if (Math.pow(group.degree(), 2) * group.images.size() > MOST_WORK
        || group.unexplainedIndex().equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    int most = Math.min(MOST_IN_A_BLOCK, orbit.points.length / FEWEST_BLOCKS);
    int[] block = Arrays.copyOf(orbit.points, orbit.orientations());
    for (int i = 0; i < orbit.points.length && 2 * block.length <= most; i++) {
      Progress.checkCancelled();
      int[] together = Arrays.copyOf(block, block.length + 1);
      together[block.length] = orbit.points[i];
      int[] larger = block(group.images, group.degree(), together, most);
      block = larger.length > 0 ? larger : block;
    }
    return block.length == orbit.orientations()
        ? Optional.empty()
        : Optional.of(of(group, orbit, block)).filter(blocks -> !blocks.isCyclic());
  }

  /** Returns the least block with some points, ascending, or no points if it is too large. */
  static int[] block(List<int[]> generators, int degree, int[] together, int most) {
    int[] parent = Images.identity(degree);
    int[] others = new int[parent.length];
    Deque<int[]> pairs = new ArrayDeque<>();
    Arrays.stream(together).forEach(point -> pairs.add(new int[] {together[0], point}));
    while (!pairs.isEmpty()) {
      int[] pair = pairs.remove();
      int one = root(parent, pair[0]);
      int other = root(parent, pair[1]);
      if (one != other) {
        parent[other] = one;
        others[one] += others[other] + 1;
        if (others[one] >= most) {
          return new int[0];
        }
        generators.forEach(image -> pairs.add(new int[] {image[one], image[other]}));
      }
    }
    int first = root(parent, together[0]);
    return IntStream.range(0, parent.length).filter(p -> root(parent, p) == first).toArray();
  }

  private static int root(int[] parent, int point) {
    int p = point;
    while (parent[p] != p) {
      parent[p] = parent[parent[p]];
      p = parent[p];
    }
    return p;
  }

  /** Returns a group with one more generator, unless it holds that already. */
  static PermutationGroup with(PermutationGroup group, Permutation element) {
    if (element.isIdentity() || group.contains(element)) {
      return group;
    }
    List<Permutation> generators = new ArrayList<>(group.generators());
    generators.add(element);
    return PermutationGroup.generatedBy(group.degree(), generators);
  }

  /** Returns how a block sits where an element takes it. */
  Permutation sitting(int block, int[] element) {
    int[] image = new int[size];
    Arrays.setAll(image, o -> indexOf[element[points[block * size + o]]] % size);
    return new Permutation(image);
  }

  /** Returns the block that holds a point, or −1. */
  public int of(int point) {
    return indexOf[point] < 0 ? -1 : indexOf[point] / size;
  }

  /** Returns the block to which an element takes one. */
  int image(int block, int[] element) {
    return indexOf[element[points[block * size]]] / size;
  }

  private boolean isCyclic() {
    return sittings().order().equals(BigInteger.valueOf(size))
        && ways().stream().anyMatch(way -> way.order().intValue() == size);
  }

  public int count() {
    return points.length / size;
  }

  /** Returns how many points a block has. */
  public int size() {
    return size;
  }

  /** Returns the orbit's points, block by block. */
  public int[] points() {
    return points.clone();
  }

  /** Returns the group of a block's ways of sitting, on its points as numbered from 0. */
  public PermutationGroup sittings() {
    PermutationGroup known = sittings;
    if (known == null) {
      known = PermutationGroup.generatedBy(size, List.of());
      for (Permutation sitting : seenSittings) {
        known = with(known, sitting);
      }
      sittings = known;
    }
    return known;
  }

  /** Lists the ways of sitting, the identity first. */
  public List<Permutation> ways() {
    List<Permutation> ways = new ArrayList<>(List.of(Permutation.identity(size)));
    Set<Permutation> seen = new HashSet<>(ways);
    for (int i = 0; i < ways.size(); i++) {
      sittings().generators().stream().map(ways.get(i)::then).filter(seen::add).forEach(ways::add);
    }
    return ways;
  }
}
