package cosetta.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.group.Progress;
import cosetta.group.UndecidedException;
import cosetta.notation.Generators;
import cosetta.puzzle.Generator;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LabTest {
  private static List<Permutation> generators(String what) {
    return Fixtures.puzzle(what).generators().stream().map(Generator::element).toList();
  }

  private static SchreierTree tree(String what, int point) {
    return new SchreierTree(generators(what).get(0).degree(), generators(what), point - 1);
  }

  @Test
  void thePapersArithmeticComesOut() {
    Permutation a = Generators.parseOne("[3,4,2,1]");
    assertEquals(
        Generators.parseOne("[4,3,2,1]"),
        Generators.parseOne("[2,1,3,4]").then(a),
        "AB, composed from the right");
    assertEquals(Generators.parseOne("[4,3,1,2]"), a.inverse());
    assertEquals(Generators.parseOne("[1,4,2,5,3]"), Generators.parseOne("[1,3,5,2,4]").inverse());
  }

  @Test
  void strippingKeepsThePapersFour() {
    assertEquals(
        "[(1,2), (2,3), (3,5), (1,5,3)]",
        SimsFilter.strip(5, generators("(1,2), (1,2,3), (2,3,5), (1,5,3), ()")).toString());
  }

  @Test
  void orbitAndStabiliserMatchThePapers() {
    assertEquals(
        "[(), (2,3,4), (2,4,3)]",
        tree("(2,3,4), (1,5)", 2).branches().stream()
            .map(SchreierTree.Branch::witness)
            .toList()
            .toString());
    // Other witnesses give other generators, so it is the group that must be the paper's.
    assertEquals(
        Fixtures.closure(5, generators("(1,2), (1,3), (1,4), (2,3,4)(5)")),
        Fixtures.closure(5, tree("(1,2), (1,2,3,4,5)", 5).stabiliser()));
    assertEquals(6, tree("cheese.gap", 9).branches().size());
    assertEquals(16, Fixtures.closure(10, tree("cheese.gap", 9).stabiliser()).size());
  }

  @Test
  void theTraceOfA6MatchesThePaper() {
    assertEquals(
        List.of("360 4 4 1 6", "60 24 9 2 5", "12 45 5 3 4", "3 20 2 4 3", "1 6 0 0 1"),
        OrderTrace.of(6, generators("(1,2,3), (1,2,4), (1,2,5), (1,2,6)"), Progress.NONE).stream()
            .map(
                level ->
                    level.order()
                        + " "
                        + level.before()
                        + " "
                        + level.after()
                        + " "
                        + (level.point() + 1)
                        + " "
                        + level.orbit())
            .toList());
  }

  @Test
  void eliminationGivesThePapersOrdersAndMembers() {
    assertEquals(
        "[4, 16, 159993501696000, 21119142223872000, 43252003274489856000, 43252003274489856000]",
        new Elimination(54, generators("cube-54-points.txt"), Progress.NONE).orders().toString());
    Elimination table = new Elimination(4, generators("(1,2,3), (1,2)(3,4)"), Progress.NONE);
    assertTrue(table.sift(Generators.parseOne("[4,1,2,3]")).stop().isPresent());
    assertTrue(table.sift(Generators.parseOne("[2,4,3,1]")).stop().isEmpty());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cosetta.Fixtures#knownGroups")
  void bothFormsFindTheKnownOrders(String name, String what, BigInteger order) {
    int degree = generators(what).get(0).degree();
    assertEquals(order, OrderTrace.of(degree, generators(what), Progress.NONE).get(0).order());
    assertEquals(order, new IncrementalChain(degree, generators(what)).order());
  }

  @Property(tries = 200, seed = "5")
  void textbookAndEngineAgree(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(8);
    List<Permutation> generators =
        Stream.generate(() -> Fixtures.shuffle(n, random))
            .limit(1 + random.nextInt(random.nextBoolean() ? 2 : 40))
            .toList();
    PermutationGroup group = PermutationGroup.generatedBy(n, generators);
    List<Permutation> forest = List.copyOf(JerrumFilter.strip(n, generators).keySet());
    assertTrue(forest.size() < n && SimsFilter.strip(n, generators).size() <= n * (n - 1) / 2);
    assertEquals(group.order(), PermutationGroup.generatedBy(n, forest).order());
    assertEquals(
        group.order(), PermutationGroup.generatedBy(n, SimsFilter.strip(n, generators)).order());
    Permutation probe = Fixtures.shuffle(n, random);
    assertEquals(
        group.contains(probe),
        new Elimination(n, generators, Progress.NONE).sift(probe).stop().isEmpty());
  }

  @Test
  void representativesAreOneFromEachCoset() {
    PermutationGroup pentagon = Fixtures.puzzle("(1,2,3,4,5), (2,5)(3,4)").group();
    List<Permutation> found =
        Cosets.representatives(Fixtures.puzzle("(1,2), (1,2,3,4,5)").group(), pentagon, 99);
    assertEquals(12, found.size());
    found.forEach(
        one ->
            assertEquals(
                1, found.stream().filter(other -> Cosets.areSame(pentagon, one, other)).count()));
  }

  @Test
  void generationIsExactForSmallDegreesAndSampledBeyond() {
    assertEquals(
        List.of("1/1", "3/4", "1/2", "3/8", "19/40", "53/120"),
        IntStream.rangeClosed(1, 6).mapToObj(Generation::exact).toList());
    Generation.Estimate estimate = Generation.sample(5, 20_000, 1, soFar -> {});
    assertTrue(
        estimate.low() < 0.475
            && 0.475 < estimate.high()
            && estimate.high() - estimate.low() < 0.015);
    assertEquals(estimate, Generation.sample(5, 20_000, 1, soFar -> {}));
    assertEquals(9604, Generation.samplesFor(0.01));
  }

  @Test
  void aGroupTooLargeSaysSo() {
    assertTrue(
        assertThrows(
                UndecidedException.class, () -> new Elimination(5000, List.of(), Progress.NONE))
            .getMessage()
            .contains("too large"));
  }
}
