package cosetta.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Mask;
import cosetta.puzzle.Puzzle;
import cosetta.solve.TableCache;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasesTest {
  private static final List<String> U = List.of("U");
  private static final Puzzle CUBE = Fixtures.puzzle("3x3x3");

  /**
   * Cubers' counts: PLL, OLL, ZBLL, CLL, ELL, 1LLL, F2L; then those of other puzzles. For a last
   * layer, each is one less than the number of double cosets that GAP finds.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3x3x3|@U|''|''|''|''|21|1/72",
        "3x3x3|''|''|@U|@U|''|57|1/216",
        "3x3x3|''|@U|''|''|''|57|1/216",
        "3x3x3|EDGES@U|''|CORNERS@U|''|''|493|1/1944",
        "3x3x3|''|''|@U|''|EDGES@U|42|1/162",
        "3x3x3|''|''|CORNERS@U|''|EDGES@U|42|1/162",
        "3x3x3|''|''|EDGES@U|''|''|29|1/96",
        "3x3x3|''|''|@U|''|''|3915|1/15552",
        "3x3x3|''|''|@U,DFR,FR|''|@U|41|1/150",
        "2x2x2|''|''|@U|''|''|42|1/162",
        "megaminx|''|''|@U|@U|''|259|1/1296",
        "megaminx|@U|''|''|''|''|151|1/720",
      })
  void countsThePublishedCases(
      String name,
      String swap,
      String twist,
      String mix,
      String anyPlace,
      String ignore,
      int count,
      String solved) {
    Puzzle puzzle = Fixtures.puzzle(name);
    Cases step =
        Cases.parse(
            puzzle.masked(Mask.parse(puzzle, "", ignore, anyPlace, "")), swap, twist, mix, U);
    assertEquals(BigInteger.valueOf(count), step.count());
    assertEquals(solved, step.solvedChance());
  }

  @Test
  void permutationsOfTheLastLayerHaveThePublishedChancesAndFewestPieces() {
    List<Case> cases = Cases.parse(CUBE, "@U", "", "", U).list(Progress.NONE);
    // With solved's 1/72 these add up to 1.
    assertEquals(
        Map.of("1/18", 16L, "1/36", 2L, "1/72", 3L),
        cases.stream().collect(Collectors.groupingBy(Case::chance, Collectors.counting())));
    // Four 3-cycles, then the double swaps, and last the four G permutations.
    List<Integer> expected = new ArrayList<>(Collections.nCopies(4, 3));
    expected.addAll(Collections.nCopies(13, 4));
    expected.addAll(Collections.nCopies(4, 6));
    assertEquals(
        expected,
        cases.stream().map(one -> wrong(CUBE.layout(), list(one.position().colours()))).toList());
    for (Case one : cases) {
      assertTrue(Fixtures.after(CUBE, one.setup()).looksLike(one.position()));
    }
  }

  @Test
  void untwistedIsAsTheAlgorithmCarriesThePieces() {
    // The definition's marks do not lie on the R and F faces.
    for (String face : List.of("R", "F")) {
      List<Integer> layer = Cases.parse(CUBE, "@" + face, "", "", List.of()).slots();
      assertEquals(21, Cases.parse(CUBE, "@" + face, "", "", List.of(face)).count().intValue());
      assertEquals(
          21, Cases.of(CUBE, layer, List.of(), List.of(), List.of(face)).count().intValue());
    }
  }

  @Test
  void aLargeStepIsRefusedFromTheOrdersAlone() {
    Cases all = Cases.parse(CUBE, "", "", "CORNERS,EDGES", List.of());
    assertTrue(
        String.valueOf(assertThrows(InputException.class, all::count).getMessage())
            .contains("4.3·10¹⁹ cases, past the limit"));
  }

  @Test
  void presetsIncludeTheUsualSteps() {
    Map<String, Integer> counts =
        StepPreset.of(CUBE).stream()
            .collect(
                Collectors.toMap(
                    StepPreset::name, preset -> preset.cases(CUBE).count().intValue()));
    assertEquals(21, counts.get("Permute the U layer"));
    assertEquals(57, counts.get("Orient the U layer"));
    assertEquals(42, counts.get("Solve the U layer's corners first"));
    assertEquals(29, counts.get("Solve the U layer's edges last"));
    assertEquals(3, counts.get("Orient the U layer's edges first"));
    assertEquals(493, counts.get("Solve the U layer with its edges oriented"));
    assertEquals(3915, counts.get("Solve the U layer"));
  }

  @Test
  void anInterruptKeepsTheCasesThatAreDone() {
    Puzzle two = CUBE.restrictedTo(List.of("R", "U"));
    List<Case> cases = Cases.parse(two, "", "", "CORNERS@U", U).list(Progress.NONE).subList(0, 3);
    CaseSolver.Listener stopper =
        new CaseSolver.Listener() {
          @Override
          public void solved(int index, SolvedCase solved) {
            Thread.currentThread().interrupt();
          }

          @Override
          public void report(String doing, double fraction) {}
        };
    List<SolvedCase> all =
        CaseSolver.solve(Finder.of(two), cases, Query.SHORTEST.withMaxDepth(4), stopper);
    assertTrue(Thread.interrupted());
    assertEquals(
        List.of(true, false, false), all.stream().map(one -> one.findings().isPresent()).toList());
  }

  @Test
  void agreesWithBruteForceOnSmallPuzzles() {
    Random random = new Random(15);
    int listed = 0;
    for (int tried = 0; tried < 40; ) {
      Puzzle puzzle = SmallPuzzles.of(random);
      if (puzzle.group().order().compareTo(BigInteger.valueOf(5000)) <= 0) {
        tried++;
        listed += compare(puzzle, random);
      }
    }
    assertTrue(listed > 100, listed + " cases");
  }

  /** Some pieces mix and some twist. Returns the number of cases. */
  private static int compare(Puzzle puzzle, Random random) {
    Layout layout = puzzle.layout();
    List<Integer> mix =
        IntStream.range(0, layout.slots())
            .filter(slot -> slot == 0 || random.nextInt(4) > 0)
            .boxed()
            .toList();
    List<Integer> twist =
        IntStream.range(0, layout.slots()).filter(slot -> random.nextInt(3) == 0).boxed().toList();
    List<Generator> adjust = puzzle.generators().subList(0, random.nextInt(2));
    int[] solved = layout.colours();
    Set<List<Integer>> positions = new HashSet<>();
    for (Permutation element : Fixtures.closure(layout.degree(), puzzle.group().generators())) {
      int[] colours = element.carry(solved);
      if (IntStream.range(0, solved.length)
          .allMatch(
              p ->
                  mix.contains(layout.slotOf(p))
                      || colours[p] == solved[p]
                      || (twist.contains(layout.slotOf(p))
                          && layout.slotOf(colours[p]) == layout.slotOf(solved[p])))) {
        positions.add(list(colours));
      }
    }
    Set<Permutation> free =
        Fixtures.closure(layout.degree(), adjust.stream().map(Generator::element).toList());
    Cases step =
        Cases.of(puzzle, List.of(), twist, mix, adjust.stream().map(Generator::name).toList());
    Set<List<Integer>> covered = adjusted(puzzle, puzzle.solved().arrangement(), free, positions);
    assertEquals(fraction(covered.size(), positions.size()), step.solvedChance());
    List<Case> cases = step.list(Progress.NONE);
    for (Case one : cases) {
      Set<List<Integer>> members =
          adjusted(puzzle, puzzle.moves().element(one.setupTurns()), free, positions);
      assertTrue(members.contains(list(one.position().colours())));
      assertEquals(fraction(members.size(), positions.size()), one.chance());
      assertFalse(members.stream().anyMatch(covered::contains));
      covered.addAll(members);
    }
    // Each position is in just one case, so the chances add up to 1.
    assertEquals(positions, covered);
    return cases.size();
  }

  /** An adjustment counts before the element only if it keeps apart and alike what is so. */
  private static Set<List<Integer>> adjusted(
      Puzzle puzzle, Permutation element, Set<Permutation> free, Set<List<Integer>> positions) {
    int[] solved = puzzle.layout().colours();
    Set<List<Integer>> members = new HashSet<>();
    for (Permutation before : free) {
      int[] moved = before.carry(solved);
      boolean keepsAlike =
          IntStream.range(0, solved.length)
              .allMatch(
                  p ->
                      Arrays.stream(
                              puzzle.group().orbits().points(puzzle.group().orbits().indexOf(p)))
                          .allMatch(q -> solved[p] != solved[q] || moved[p] == moved[q]));
      if (keepsAlike) {
        free.forEach(after -> members.add(list(element.then(after).carry(moved))));
      }
    }
    members.retainAll(positions);
    return members;
  }

  private static String fraction(int part, int whole) {
    int common = BigInteger.valueOf(part).gcd(BigInteger.valueOf(whole)).intValue();
    return part / common + "/" + whole / common;
  }

  private static List<Integer> list(int[] colours) {
    return Arrays.stream(colours).boxed().toList();
  }

  private static int wrong(Layout layout, List<Integer> colours) {
    int[] solved = layout.colours();
    return layout
        .slotsOf(IntStream.range(0, solved.length).filter(p -> colours.get(p) != solved[p]))
        .size();
  }

  @Test
  void anInterruptLeavesTheFirstCases() {
    Cases step = Cases.parse(Fixtures.puzzle("(1,2), (1,2,3,4,5)"), "", "", "1,2,3,4,5", List.of());
    List<String> first = new ArrayList<>();
    assertThrows(
        CancellationException.class,
        () ->
            step.list(
                TableCache.NONE,
                Progress.NONE,
                one -> {
                  first.add(one.setup());
                  Thread.currentThread().interrupt();
                }));
    Thread.interrupted();
    List<String> all = step.list(Progress.NONE).stream().map(Case::setup).toList();
    assertEquals(119, all.size());
    assertEquals(all.subList(0, first.size()), first);
  }
}
