package cosetta.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A group met in the course of a calculation. Its order is proved, so that a chain on any base
 * comes from sifting random elements until that order is met (Holt, 4.4.5).
 */
@Internal
public final class Subgroup {
  private static final int FIRST_GENERATORS = 4;
  private static final int STEPS = 7;
  private static final int QUIET_SIFTS = 12;

  final List<int[]> images = new ArrayList<>();
  private final int degree;
  private final List<Permutation> generators;
  private final BigInteger order;

  // Threads that race to fill these in get equal values.
  private volatile @Nullable StabiliserChain chain;
  private volatile @Nullable Subgroup derived;

  /** Takes generators, and the order of their group, which the caller has proved. */
  public Subgroup(int degree, List<Permutation> generators, BigInteger order) {
    this.degree = degree;
    this.generators = generators.stream().filter(one -> !one.isIdentity()).distinct().toList();
    this.order = order;
    this.generators.forEach(generator -> images.add(generator.image));
  }

  public static Subgroup of(PermutationGroup group) {
    return new Subgroup(group.degree(), group.generators(), group.order());
  }

  public static Subgroup generatedBy(int degree, List<Permutation> generators) {
    return of(PermutationGroup.generatedBy(degree, generators));
  }

  public int degree() {
    return degree;
  }

  /** Returns the generators, of which none is the identity. */
  public List<Permutation> generators() {
    return generators;
  }

  public BigInteger order() {
    return order;
  }

  public Orbits orbits() {
    return new Orbits(degree, images);
  }

  public StabiliserChain chain() {
    StabiliserChain known = chain;
    if (known == null) {
      known = chainFrom();
      chain = known;
    }
    return known;
  }

  private StabiliserChain chainFrom(int... base) {
    if (images.isEmpty()) {
      return new StabiliserChain(degree, List.of(), order);
    }
    ProductReplacement elements = new ProductReplacement(degree, images);
    return SchreierSims.fromUniform(degree, base, order, () -> elements.next().clone());
  }

  /** Returns this group with a chain whose base starts with those of the points that are needed. */
  public Subgroup rebased(int... base) {
    Subgroup same = new Subgroup(degree, generators, order);
    same.chain = chainFrom(base);
    return same;
  }

  /** Returns the orbits of each level's subgroup, and last those of the trivial group. */
  public Orbits[] orbitsByLevel() {
    return chain().orbitsByLevel();
  }

  public boolean contains(Permutation element) {
    return chain().contains(element.image);
  }

  public boolean isAbelian() {
    return generators.stream().allMatch(one -> generators.stream().allMatch(one::commutesWith));
  }

  /** Returns the group with more generators. */
  public Subgroup with(List<Permutation> more) {
    List<Permutation> all = new ArrayList<>(generators);
    more.stream().filter(one -> !contains(one)).forEach(all::add);
    return all.size() == generators.size() ? this : generatedBy(degree, all);
  }

  /**
   * Returns the same group on other points, given an action that only the identity leaves still.
   */
  public Subgroup actingOn(int points, UnaryOperator<Permutation> action) {
    return new Subgroup(points, generators.stream().map(action).toList(), order);
  }

  /** Returns the stabiliser of the chain's first base point. */
  public Subgroup pointStabiliser() {
    List<Level> levels = chain().levels;
    return of(levels.subList(Math.min(1, levels.size()), levels.size()), Images.identity(degree));
  }

  /**
   * Takes sets of points in turn, and returns for each how the group acts on it while every earlier
   * set stays still. Each set must be kept by that stabiliser, and is numbered from 0 as given.
   */
  public List<Subgroup> sections(List<int[]> sets) {
    int[] setOf = new int[degree];
    Arrays.fill(setOf, -1);
    for (int i = 0; i < sets.size(); i++) {
      for (int point : sets.get(i)) {
        setOf[point] = i;
      }
    }
    List<Level> levels = chainFrom(sets.stream().flatMapToInt(Arrays::stream).toArray()).levels;
    List<Subgroup> sections = new ArrayList<>();
    for (int i = 0, from = 0, to = 0; i < sets.size(); i++, from = to) {
      while (to < levels.size() && setOf[levels.get(to).base] == i) {
        to++;
      }
      sections.add(of(levels.subList(from, to), sets.get(i)));
    }
    return sections;
  }

  private Subgroup of(List<Level> levels, int[] points) {
    int[] numbers = new int[levels.isEmpty() ? 0 : degree];
    for (int i = 0; i < points.length && !levels.isEmpty(); i++) {
      numbers[points[i]] = i;
    }
    BigInteger size = BigInteger.ONE;
    List<Permutation> restricted = new ArrayList<>();
    for (Level level : levels) {
      size = size.multiply(BigInteger.valueOf(level.size()));
      for (int[] generator : level.generators) {
        restricted.add(new Permutation(Images.product(Images.product(points, generator), numbers)));
      }
    }
    return new Subgroup(points.length, restricted, size);
  }

  /** Returns the derived subgroup, which is this very object if the group is perfect. */
  public Subgroup derived() {
    Subgroup known = derived;
    if (known == null) {
      List<int[]> seeds = new ArrayList<>();
      for (int i = 0; i < images.size(); i++) {
        Progress.checkCancelled();
        for (int j = 0; j < i; j++) {
          if (!generators.get(i).commutesWith(generators.get(j))) {
            seeds.add(Images.commutator(images.get(i), images.get(j)));
          }
        }
      }
      known = normalClosure(seeds);
      derived = known;
    }
    return known;
  }

  /** Returns the least normal subgroup with some members. */
  Subgroup normalClosure(List<int[]> seeds) {
    if (seeds.isEmpty()) {
      return order.equals(BigInteger.ONE) ? this : new Subgroup(degree, List.of(), BigInteger.ONE);
    }
    StabiliserChain solvable = SolvableChain.of(seeds, images);
    SchreierSims builder = new SchreierSims(degree, new int[0], order);
    List<Permutation> kept = solvable == null ? closing(seeds, builder) : List.of();
    StabiliserChain found = solvable == null ? builder.soFar() : solvable;
    Subgroup closure =
        found.order().equals(order)
            ? this
            : solvable == null ? generatedBy(degree, kept) : withFewGenerators(solvable);
    if (closure.chain == null && found.order().equals(closure.order)) {
      closure.chain = found;
    }
    return closure.order.equals(order) ? this : closure;
  }

  /** The generators of a chain's levels are many more than are needed. */
  private Subgroup withFewGenerators(StabiliserChain complete) {
    SchreierSims builder = new SchreierSims(degree, new int[0], complete.order());
    SplittableRandom random = new SplittableRandom(1);
    List<Permutation> kept = new ArrayList<>();
    while (!builder.metBound()) {
      for (int more = Math.max(FIRST_GENERATORS, kept.size() / 2); more > 0; more--) {
        kept.add(complete.random(random));
      }
      fill(builder, kept);
    }
    return new Subgroup(degree, kept, complete.order());
  }

  /**
   * Returns generators of a normal closure (Holt, 3.3.2), mostly random ones, of which few are
   * needed. What sifts through their unfinished chain is a member for sure, so the closure is
   * proved.
   */
  private List<Permutation> closing(List<int[]> seeds, SchreierSims builder) {
    ProductReplacement elements = new ProductReplacement(degree, images);
    List<Permutation> kept = new ArrayList<>();
    List<int[]> waiting = new ArrayList<>(seeds);
    int[] walk = Images.identity(degree);
    while (!waiting.isEmpty() && !builder.metBound()) {
      for (int more = Math.max(FIRST_GENERATORS, kept.size() / 2); more > 0; more--) {
        for (int step = 0; step < STEPS; step++) {
          int[] seed = waiting.get((more * STEPS + step) % waiting.size());
          Images.multiply(walk, Images.conjugate(seed, elements.next()));
          walk = Images.conjugate(walk, elements.next());
        }
        int[] next = more == 1 ? waiting.get(0) : walk.clone();
        kept.add(new Permutation(next));
        images.forEach(by -> waiting.add(Images.conjugate(next, by)));
      }
      fill(builder, kept);
      waiting.removeIf(one -> builder.metBound() || builder.sifts(0, one.clone()));
    }
    return kept;
  }

  /** Sifts random members until some in a row bring nothing new. */
  private void fill(SchreierSims builder, List<Permutation> members) {
    ProductReplacement elements =
        new ProductReplacement(degree, members.stream().map(one -> one.image).toList());
    for (int quiet = 0; quiet < QUIET_SIFTS && !builder.metBound(); ) {
      quiet = builder.absorb(elements.next().clone()) ? 0 : quiet + 1;
    }
  }

  /** Returns generators of the permutations of one of the orbits that commute with the group. */
  public List<Permutation> commutingOn(Orbits orbits, int index) {
    return PieceFinder.commuting(images, degree, orbits, index);
  }

  public Permutation random(SplittableRandom random) {
    return chain().random(random);
  }
}
