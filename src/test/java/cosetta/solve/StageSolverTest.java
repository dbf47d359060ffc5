package cosetta.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.format.PuzzleFiles;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.group.UndecidedException;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.puzzle.Puzzle;
import cosetta.store.CacheFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StageSolverTest {
  private static final Puzzle CUBE = Fixtures.puzzle("3x3x3");
  private static final Puzzle POCKET =
      Fixtures.puzzle("2x2x2").restrictedTo(List.of("U", "R", "F"));

  private static double meanLength(Puzzle puzzle, Solver solver, int count) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, count)
        .map(i -> solver.solve(puzzle.solved().after(puzzle.group().random(random))).length())
        .average()
        .orElseThrow();
  }

  @Test
  void thePocketCubeHasItsPublishedDepths() {
    Depths face = Depths.of(POCKET, List.of(), Depths.Metric.FACE, Progress.NONE);
    assertEquals(
        "[1, 9, 54, 321, 1847, 9992, 50136, 227536, 870072, 1887748, 623800, 2644]",
        face.counts().toString());
    assertEquals(
        14, Depths.of(POCKET, List.of(), Depths.Metric.QUARTER, Progress.NONE).godsNumber());
    assertEquals(
        11,
        StageSolver.optimal(POCKET, TableCache.NONE, Progress.NONE)
            .solve(POCKET.solved().after(POCKET.moves().element(face.farthest())))
            .length());
  }

  @Property(tries = 60, seed = "6")
  void depthsAgreeWithAPlainSearch(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 2 + random.nextInt(6);
    Puzzle puzzle =
        PuzzleFiles.open(Fixtures.shuffle(degree, random) + ", " + Fixtures.shuffle(degree, random))
            .puzzle();
    List<String> subgroup = random.nextBoolean() ? List.of() : List.of("A B");
    int points = puzzle.layout().degree();
    Set<Permutation> seen =
        Fixtures.closure(
            points,
            subgroup.stream().map(text -> Fixtures.after(puzzle, text).arrangement()).toList());
    long size = seen.size();
    List<Long> counts = new ArrayList<>();
    for (List<Permutation> frontier = List.copyOf(seen); !frontier.isEmpty(); ) {
      counts.add(frontier.size() / size);
      frontier =
          frontier.stream()
              .flatMap(
                  element ->
                      puzzle.generators().stream()
                          .flatMap(
                              generator ->
                                  Stream.of(
                                      element.then(generator.element()),
                                      element.then(generator.element().inverse()))))
              .filter(seen::add)
              .toList();
    }
    assertEquals(
        counts, Depths.of(puzzle, subgroup, Depths.Metric.QUARTER, Progress.NONE).counts());
  }

  @Test
  void groupsWithNoCoordinatesAreCountedByRank() {
    Puzzle mathieu =
        Fixtures.puzzle(
            "(1,2,3,4,5,6,7,8,9,10,11), (3,7,11,8)(4,10,5,6), (1,12)(2,11)(3,6)(4,8)(5,9)(7,10)");
    Alphabet alphabet = new Alphabet(mathieu, Alphabet.Powers.ALL);
    DistanceTable byRank =
        DistanceTable.of(
            new RankSpace(alphabet, mathieu.group().chain()),
            alphabet.size(),
            "",
            TableCache.NONE,
            Progress.NONE);
    assertEquals(95_040, byRank.counts.stream().mapToLong(count -> count).sum());
    assertEquals(
        Depths.of(mathieu, List.of(), Depths.Metric.FACE, Progress.NONE).counts(), byRank.counts);
  }

  @Test
  void everyPowerOfAGeneratorIsOneFaceTurnAndASliceKeepsItsName() {
    Puzzle slices = CUBE.restrictedTo(Algorithm.split("<M,U>"));
    assertEquals(
        6, Depths.of(slices, List.of(), Depths.Metric.FACE, Progress.NONE).counts().get(1));
    assertEquals(
        List.of(1L, 104L),
        Depths.of(CUBE.restrictedTo(List.of("R U")), List.of(), Depths.Metric.FACE, Progress.NONE)
            .counts());
    assertEquals(
        "M2 U' M",
        StageSolver.optimal(slices, TableCache.NONE, Progress.NONE)
            .solve(Fixtures.after(slices, "M' U M2"))
            .moves());
  }

  @Test
  void lookAlikesAreCountedOnceAndMayStay() {
    Puzzle octad = Fixtures.puzzle("octad.tws");
    Depths depths = Depths.of(octad, List.of(), Depths.Metric.FACE, Progress.NONE);
    assertEquals(759, depths.counts().stream().mapToLong(count -> count).sum());
    assertTrue(
        meanLength(octad, StageSolver.optimal(octad, TableCache.NONE, Progress.NONE), 20)
            <= depths.godsNumber());
  }

  @Test
  void thistlethwaitesChainHasItsIndicesAndWorstCases() {
    StageSolver solver =
        StageSolver.of(
            CUBE,
            "L,R,F,B,U2,D2; L,R,F2,B2,U2,D2; L2,R2,F2,B2,U2,D2",
            Effort.QUICK,
            TableCache.NONE,
            Progress.NONE);
    assertEquals(
        List.of("2048 7", "1082565 10", "29400 13", "663552 15"),
        solver.summaries().stream()
            .map(stage -> stage.index() + " " + stage.worstCase().orElseThrow())
            .toList());
    assertTrue(meanLength(CUBE, solver, 30) <= 32);
  }

  @Test
  void theCubesOwnStagesGiveKociembasLengths() {
    assertTrue(
        meanLength(
                CUBE,
                StageSolver.of(
                    CUBE,
                    CUBE.notes().get("stages"),
                    Effort.NORMAL,
                    CacheFolder.usual(),
                    Progress.NONE),
                10)
            <= 22);
  }

  @Test
  void whatIsNoChainOrTooLargeIsRefused() {
    assertTrue(
        assertThrows(InputException.class, () -> StageSolver.outline(CUBE, "R,U; F"))
            .getMessage()
            .startsWith("\"F\" is not in ⟨R, U⟩"));
    assertTrue(
        assertThrows(
                UndecidedException.class,
                () -> Depths.of(CUBE, List.of(), Depths.Metric.FACE, Progress.NONE))
            .getMessage()
            .contains("43 252 003 274 489 856 000"));
  }
}
