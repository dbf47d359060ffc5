package cosetta.group;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.notation.Generators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PermutationGroupTest {
  @Test
  void productsReadLeftToRight() {
    assertEquals(
        "(1,3,2)", Generators.parseOne("(1,2)(3)").then(Generators.parseOne("(2,3)")).toString());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cosetta.Fixtures#knownGroups")
  void knownGroupsHaveTheirOrders(String name, String generators, BigInteger order) {
    PermutationGroup group = Fixtures.puzzle(generators).group();
    assertEquals(order, group.order());
    assertEquals(
        order,
        group.factors().entrySet().stream()
            .map(factor -> BigInteger.valueOf(factor.getKey()).pow(factor.getValue()))
            .reduce(BigInteger.ONE, BigInteger::multiply));
    assertEquals(order, group.chain().order());
  }

  @Test
  void theProofSaysWhichKindItIs() {
    assertEquals("structural bound", Fixtures.puzzle("3x3x3").group().proof());
    assertEquals("Schreier generators", Fixtures.puzzle("m24").group().proof());
  }

  @Property(tries = 300, seed = "1")
  void orderMembershipAndRanksAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 1 + random.nextInt(7);
    List<Permutation> generators =
        Stream.generate(() -> Fixtures.shuffle(degree, random)).limit(random.nextInt(4)).toList();
    Set<Permutation> all = Fixtures.closure(degree, generators);
    PermutationGroup group = PermutationGroup.generatedBy(degree, generators);
    assertEquals(all.size(), group.order().intValue());
    for (int i = 0; i < 20; i++) {
      Permutation probe = Fixtures.shuffle(degree, random);
      assertEquals(all.contains(probe), group.contains(probe));
    }
    assertEquals(
        all,
        IntStream.range(0, all.size())
            .mapToObj(rank -> group.unrank(BigInteger.valueOf(rank)))
            .collect(Collectors.toSet()));
  }

  @Property(tries = 300, seed = "2")
  void colouringsAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 2 + random.nextInt(6);
    List<Permutation> generators =
        Stream.generate(() -> Fixtures.shuffle(degree, random))
            .limit(1 + random.nextInt(2))
            .toList();
    int[] colours = random.ints(degree, 0, 3).toArray();
    Set<String> all =
        Fixtures.closure(degree, generators).stream()
            .map(element -> Arrays.toString(element.carry(colours)))
            .collect(Collectors.toSet());
    Colourings colourings = PermutationGroup.generatedBy(degree, generators).colourings(colours);
    assertEquals(all.size(), colourings.count().intValue());
    for (int i = 0; i < 10; i++) {
      int[] target = Fixtures.shuffle(degree, random).carry(colours);
      assertEquals(all.contains(Arrays.toString(target)), colourings.obstacles(target).isEmpty());
      colourings
          .carrying(target)
          .ifPresent(element -> assertArrayEquals(target, element.carry(colours)));
    }
  }

  /**
   * Full orbits take a shortcut, so it is held to plain Schreier–Sims and a search of the whole
   * chain.
   */
  @Property(tries = 150, seed = "3")
  void fullOrbitsAgreeWithTheWrittenOutChain(@ForAll long seed) {
    Random random = new Random(seed);
    int m = 8 + random.nextInt(3);
    int[] twists = {1 + random.nextInt(4), 1 + random.nextInt(3)};
    boolean tied = random.nextBoolean();
    boolean evenly = random.nextInt(4) == 0;
    int degree = m * (twists[0] + twists[1]);
    List<Permutation> generators = new ArrayList<>();
    for (int g = 0; g < 3; g++) {
      int[] image = new int[degree];
      Permutation first = Fixtures.shuffle(m, random);
      for (int set = 0; set < 2; set++) {
        Permutation slots = tied || set == 0 ? first : Fixtures.shuffle(m, random);
        int k = twists[set];
        for (int i = 0; i < m; i++) {
          int twist = evenly ? g : random.nextInt(k);
          for (int o = 0; o < k; o++) {
            image[set * m * twists[0] + i * k + o] =
                set * m * twists[0] + slots.image(i) * k + (o + twist) % k;
          }
        }
      }
      generators.add(Permutation.of(image));
    }
    SchreierSims plain = new SchreierSims(degree, new int[0], BigInteger.ZERO);
    generators.forEach(generator -> plain.add(generator.images()));
    PermutationGroup group = PermutationGroup.generatedBy(degree, generators);
    assertEquals(plain.complete().order(), group.order());
    int[] colours =
        IntStream.range(0, degree)
            .map(p -> p < 3 * twists[0] ? p % twists[0] : p >= degree - twists[1] ? -1 : p)
            .toArray();
    assertEquals(
        new Backtrack(group.chain(), colours).symmetryCount(),
        group.colourings(colours).symmetryCount());
    Permutation element = group.random(new SplittableRandom(seed));
    assertTrue(plain.complete().contains(element.images()));
    assertEquals(element, group.unrank(group.rank(element)));
    assertArrayEquals(
        element.carry(colours),
        group.colourings(colours).carrying(element.carry(colours)).orElseThrow().carry(colours));
  }

  @Test
  void randomElementsAreUniform() {
    PermutationGroup group = Fixtures.puzzle("(1,2), (1,2,3,4)").group();
    SplittableRandom random = new SplittableRandom(1);
    Map<Permutation, Long> counts =
        Stream.generate(() -> group.random(random))
            .limit(24_000)
            .collect(Collectors.groupingBy(element -> element, Collectors.counting()));
    double chiSquare =
        counts.values().stream().mapToDouble(count -> Math.pow(count - 1000, 2) / 1000).sum();
    assertEquals(24, counts.size());
    assertTrue(chiSquare < 49.7, "the 99.9% point for 23 degrees of freedom");
  }
}
