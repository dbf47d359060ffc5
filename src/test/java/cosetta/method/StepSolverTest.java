package cosetta.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.format.Definition;
import cosetta.group.PermutationGroup;
import cosetta.notation.Algorithm;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.search.Cases;
import cosetta.search.Finder;
import cosetta.search.Findings;
import cosetta.search.Metric;
import cosetta.search.Query;
import cosetta.search.SearchListener;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepSolverTest {
  private static final Definition DEFINITION = Fixtures.definition("3x3x3");
  private static final Puzzle CUBE = DEFINITION.puzzle();
  private static final Methods METHODS = new Methods(DEFINITION, Path.of("target/no-methods"));
  private static final StepSolver SOLVER = StepSolver.of();
  private static final String SUNE = "R U R' U R U2 R'";

  private static MethodStep step(String name) {
    return METHODS.step(METHODS.names(), name);
  }

  private static Position random(Puzzle puzzle, int seed) {
    return puzzle.solved().after(puzzle.group().random(new SplittableRandom(seed)));
  }

  private static Review review(String scramble, String solve) {
    return SOLVER.review(
        List.of(METHODS.open("cfop")), Fixtures.after(CUBE, scramble), solve, Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3x3x3", "2x2x2", "pyraminx", "skewb", "megaminx"})
  void everyBundledMethodSolvesByItsOwnSteps(String name) {
    Definition definition = Fixtures.definition(name);
    Puzzle puzzle = definition.puzzle();
    Methods methods = new Methods(definition, Path.of("target/no-methods"));
    StepSolver solver = StepSolver.of();
    assertTrue(methods.names().contains("beginner"));
    for (String key : methods.names()) {
      for (int seed = 0; seed < (name.equals("megaminx") ? 1 : 4); seed++) {
        Position from =
            random(puzzle, seed)
                .after(puzzle.holdings().get(5 * seed % puzzle.holdings().size()).element());
        StepSolution solved =
            solver.solve(methods.open(key), from, seed == 3 ? puzzle.holdings() : List.of());
        Position end = from.after(puzzle.algorithm(solved.text()));
        assertTrue(
            puzzle.holdings().stream()
                .anyMatch(holding -> end.after(holding.element()).looksLike(puzzle.solved())),
            solved::text);
        assertEquals(
            methods.open(key).steps().stream().map(MethodStep::name).toList(),
            solved.steps().stream().map(SolvedStep::name).distinct().toList());
      }
    }
  }

  @Test
  void stepsKeepToTheirMoves() {
    for (int seed = 0; seed < 5; seed++) {
      for (SolvedStep pair :
          SOLVER.solve(METHODS.open("cfop"), random(CUBE, seed), List.of()).steps().subList(1, 5)) {
        assertTrue(pair.moves().matches("(y[2']* )?[RULF2' ]*"), pair::moves);
      }
      assertTrue(
          SOLVER
              .solve(METHODS.open("roux"), random(CUBE, seed), List.of())
              .steps()
              .get(3)
              .moves()
              .matches("[MU2' ]*"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cfop", "roux", "zz", "domino"})
  void aReviewFindsTheMethodAndTheStepsOfASolveInAnyHolding(String key) {
    List<StepMethod> all = METHODS.names().stream().map(METHODS::open).toList();
    for (int seed = 1; seed < 4; seed++) {
      StepSolution solved =
          SOLVER.solve(
              METHODS.open(key), random(CUBE, seed), List.of(CUBE.holdings().get(7 * seed)));
      Review review =
          SOLVER.review(
              all,
              random(CUBE, seed),
              solved.text().replaceAll("//.*\n?", ""),
              Optional.of(Duration.ofMillis(1)));
      assertTrue(review.isSolved());
      assertEquals(METHODS.open(key).name(), review.method());
      int made = 0;
      for (int i = 0; i < solved.steps().size(); i++) {
        SolvedStep step = solved.steps().get(i);
        made += step.length();
        // The adjusting turn after the corners goes to the next step.
        int early = step.name().equals("CMLL") && step.moves().matches(".*U[2']?") ? 1 : 0;
        assertEquals(OptionalInt.of(made - early), review.steps().get(i).end(), solved::text);
        assertEquals(step.caseName(), review.steps().get(i).step().caseName());
      }
    }
  }

  @Test
  void aReviewShowsSkippedStepsAndTheFewestTurns() {
    Review review = review("R U2 R' U' R U' R' F2", "x2 x2 F F " + SUNE);
    assertEquals(
        List.of(2, 2, 2, 2, 2, 9, 9),
        review.steps().stream().map(part -> part.end().orElseThrow()).toList());
    assertEquals("F2", review.steps().get(0).best().orElseThrow().text());
    assertEquals("OLL 27", review.steps().get(5).step().title());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "D2 R U R' U R U R'|OLL: turn 7, U, should be U2",
        "D2 R U R' U R R'|OLL: U2 is missing after turn 6",
        "D2 R U R' F U R U2 R'|OLL: turn 5, F, is one too many",
        "D2 y R U R' U R U2 R'|OLL: the y after turn 1 is one too many",
        "D2 R F L B|OLL, and no single turn explains that"
      })
  void aSolveThatFailsSaysWhereAndWhy(String solve, String words) {
    Review review = review("R U2 R' U' R U' R' D2", solve);
    assertFalse(review.isSolved());
    assertTrue(review.verdict().endsWith(words + "."), review::verdict);
  }

  /** There are 21 permutations, 57 orientations, 42 cases of the corners and 41 of a pair. */
  @ParameterizedTest
  @CsvSource({"PLL, 21", "OLL, 57", "CMLL, 42", "pair, 41"})
  void aStepHasItsKnownCasesEachWithOneName(String name, int count) {
    assertEquals(count, step(name).cases(CUBE).count().intValue());
    assertEquals(count, step(name).caseNames().size());
  }

  @Test
  void aCaseIsNamedInAnyHoldingAndAdjustment() {
    assertEquals(
        Optional.of("H"),
        SOLVER.caseOf(step("PLL"), Fixtures.after(CUBE, "z U M2 U M2 U2 M2 U M2 x")));
    assertEquals(Optional.of("26"), SOLVER.caseOf(step("OLL"), Fixtures.after(CUBE, SUNE + " U")));
    assertEquals(Optional.empty(), SOLVER.caseOf(step("PLL"), Fixtures.after(CUBE, SUNE)));
  }

  /** White is on top, so a turn of D leaves its cross alone, and one of R leaves orange's. */
  @ParameterizedTest
  @CsvSource({
    "D, '', 1",
    "D, white, 0",
    "R, 'white,yellow', 1",
    "R, any, 0",
    "R x2, '', 1",
    "D x2, '', 0"
  })
  void aCrossIsMadeOnTheCheapestOfTheColours(String scramble, String colours, int length) {
    assertEquals(
        OptionalInt.of(length),
        SOLVER
            .find(
                step("cross"),
                Fixtures.after(CUBE, scramble),
                BottomColours.holdings(DEFINITION, colours),
                Query.SHORTEST,
                Metric.FACE,
                SearchListener.NONE)
            .length());
  }

  /** Only one in six of the positions with every piece in its orbit can be solved by half turns. */
  @Test
  void aSubgroupThatNoColouringDescribesIsEnteredExactly() {
    Position position = Fixtures.after(CUBE, "R' F R' B2 R F' R' B2 R2 U");
    PermutationGroup halves = CUBE.restrictedTo(Algorithm.split("U2,D2,R2,L2,F2,B2")).group();
    Findings found =
        SOLVER.find(
            step("HTR"),
            position,
            List.of(),
            Query.SHORTEST.withSlack(1),
            Metric.FACE,
            SearchListener.NONE);
    assertFalse(found.algorithms().isEmpty());
    found
        .algorithms()
        .forEach(
            one ->
                assertTrue(
                    halves.contains(position.after(CUBE.algorithm(one.text())).arrangement()),
                    one::text));
  }

  @Test
  void aStepWhoseMovesNeedRotationsOnTheWayGetsThem() {
    StepMethod method =
        StepMethod.parse(
            CUBE,
            "own",
            "[[step]]\n"
                + "name='cross'\n"
                + "solve='EDGES@D'\n"
                + "[[step]]\n"
                + "name='corner'\n"
                + "each=['DFR','DRB','DBL','DLF']\n"
                + "moves='R,U,y'",
            name -> "");
    for (SolvedStep corner :
        SOLVER.solve(method, random(CUBE, 2), List.of()).steps().subList(1, 5)) {
      assertTrue(corner.moves().matches("[RUy2' ]*"), corner::moves);
    }
  }

  @Test
  void aStepListsTheSameAlgorithmsAsThePlainSearch() {
    Position position = Fixtures.after(CUBE, "M2 U M2 U2 M2 U M2");
    Findings plain =
        Finder.of(CUBE)
            .find(
                position,
                CUBE.solved(),
                Query.SHORTEST.adjusting(List.of("U")),
                SearchListener.NONE);
    assertEquals(
        plain.algorithms().size(),
        SOLVER
            .find(
                step("PLL"), position, List.of(), Query.SHORTEST, Metric.FACE, SearchListener.NONE)
            .algorithms()
            .size());
  }

  /** Each layer is solved, or has two neighbours or two opposite corners swapped. */
  @Test
  void theCasesOfBothLayersKeepEachLayerToItself() {
    Definition pocket = Fixtures.definition("2x2x2");
    Cases cases =
        new Methods(pocket, Path.of("target/no-methods"))
            .step(List.of("ortega"), "PBL")
            .cases(pocket.puzzle());
    assertEquals(3 * 3 - 1, cases.count().intValue());
    assertEquals("1/36", cases.solvedChance());
  }

  /** A finer method has steps that end sooner, but here they would end together. */
  @Test
  void aSolveWhoseCrossComesWithPairsIsStillTakenForCfop() {
    assertEquals(
        "CFOP",
        SOLVER
            .review(
                METHODS.names().stream().map(METHODS::open).toList(),
                Fixtures.after(CUBE, "D2 F2 U F2 D R2 D B L' B R U L R U L2 F L' U'"),
                "x2 D' R' L2' U' F U' F' D' U' U' R' y' R' U' R y' R U' R' U' R U R' U' R' U' F' U"
                    + " F R U'",
                Optional.empty())
            .method());
  }

  @Test
  void theCentresOfALargerCubeAreAStep() {
    Puzzle cube = Fixtures.puzzle("4x4x4");
    StepMethod method =
        StepMethod.parse(cube, "own", "[[step]]\nname='centre'\nsolve='CENTRES@D'", name -> "");
    assertTrue(
        StepSolver.of().answer(method.steps().get(0), random(cube, 1)).orElseThrow().length() < 10);
  }
}
