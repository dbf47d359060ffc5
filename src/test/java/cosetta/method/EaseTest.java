package cosetta.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.group.Permutation;
import cosetta.puzzle.Puzzle;
import cosetta.search.Finding;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EaseTest {
  private static final Definition CUBE = PuzzleFiles.open("3x3x3");
  private static final Ease BOTH = Ease.of(CUBE, CUBE.puzzle(), List.of("U"), Ease.Hands.BOTH);

  private static double ease(Ease model, String text) {
    return model.rate(text).orElseThrow().ease();
  }

  private static Finding finding(Ease model, String text) {
    return model.rate(text).orElseThrow().finding();
  }

  private static Permutation element(Puzzle puzzle, String text) {
    return puzzle.moves().element(puzzle.algorithm(text));
  }

  private static String random(Puzzle puzzle, SplittableRandom random) {
    return random
        .ints(10, 0, puzzle.generators().size())
        .mapToObj(i -> puzzle.generators().get(i).name() + (random.nextBoolean() ? "'" : ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "R U R' U' R|B U B' U' B",
        "R U R' U R U' R'|R U R U R U' R",
        "M2 U M U2 M' U M2|R U' R U R U R U' R' U' R2",
        "R U R' F|R U R' y F",
        "R U R' F' R U R' U' R' F R2 U' R'|B2 L U L' B2 R D' R D R2",
        "R U R' U' R' F R2 U' R' U' R U R' F'|F2 D R2 U' R2 F2 D' L2 U L2"
      })
  void whatCubersPreferIsEasier(String easier, String harder) {
    assertTrue(ease(BOTH, easier) < ease(BOTH, harder));
  }

  @Test
  void aFlickIsOneAndAdjustmentsAreFree() {
    assertEquals(1, ease(Ease.of(CUBE, Ease.Hands.BOTH), "U"));
    assertEquals(ease(BOTH, "R U R'"), ease(BOTH, "U2 R U R' U'"));
    assertEquals(3, finding(BOTH, "U2 x R U R' x' U'").length());
    assertEquals(ease(BOTH, "r U r'"), ease(BOTH, "Rw U Rw'"));
  }

  @Test
  void eachHandFindsTheOthersMirrorAsEasy() {
    Ease left = Ease.of(CUBE, Ease.Hands.LEFT);
    Ease right = Ease.of(CUBE, Ease.Hands.RIGHT);
    assertTrue(ease(left, "R U R'") < ease(left, "L' U' L"));
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 50; i++) {
      String text = random(CUBE.puzzle(), random) + " M r E y S z x' f2 u";
      assertEquals(ease(left, text), right.mirror(text).orElseThrow().ease(), text);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "3x3x3|R U2 r' M S E x y z F'|L' U2 l M S' E' x y' z' F",
        "4x4x4|Rw 2R' 3Uw|Lw' 2L 3Uw'",
        "megaminx|R U2 BR'|L' U2' BL",
        "pyraminx|R U' r B|L' U l' B'"
      })
  void aMirrorExchangesLeftAndRight(String puzzle, String text, String mirror) {
    Ease model = Ease.of(PuzzleFiles.open(puzzle), Ease.Hands.BOTH);
    assertEquals(mirror, model.mirror(text).orElseThrow().finding().text());
  }

  @Test
  void anInverseHasNoPrimeOnAHalfTurn() {
    assertEquals(
        "R U2 R' U' R U' R'", BOTH.inverse("R U R' U R U2 R'").orElseThrow().finding().text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "U2 F R U R' U' F' U|(U2) F (R U R' U') F' (U)",
        "R U R' U R U2 R'|(R U R' U) (R U2 R')",
        "r U R' U' r' F R F'|(r U R' U') (r' F R F')",
        "F U R U' R' F'|F (U R U' R') F'",
        "R U R'|R U R'"
      })
  void adjustmentsAndTriggersStandInBrackets(String text, String written) {
    assertEquals(written, BOTH.rate(text).orElseThrow().written());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "R' F R' B2 R F' R' B2 R2|x R' U R' D2 R U' R' D2 R2 x'",
        "L F R' F R F2 L'|r U R' U R U2 r'"
      })
  void theBestHoldingIsTheOneThatCubersUse(String text, String held) {
    assertEquals(held, BOTH.easiest(finding(BOTH, text)).finding().text());
  }

  @Test
  void chosenMovesAreKeptTo() {
    Puzzle chosen = CUBE.puzzle().restrictedTo(List.of("L", "F", "R"));
    Ease model = Ease.of(CUBE, chosen, List.of(), Ease.Hands.BOTH);
    String held = model.easiest(finding(model, "L F R' F R F2 L'")).finding().text();
    assertTrue(held.matches("[LFRxyz2' ]+"), held);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3x3x3", "2x2x2", "4x4x4", "megaminx", "pyraminx", "skewb", "fto", "m24"})
  void anotherHoldingDoesTheSameAndIsNoSlower(String name) {
    Definition definition = PuzzleFiles.open(name);
    Puzzle puzzle = definition.puzzle();
    Ease model = Ease.of(definition, Ease.Hands.BOTH);
    assertEquals(!name.equals("3x3x3"), model.isRough());
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 20; i++) {
      String text = random(puzzle, random);
      Rated best = model.easiest(finding(model, text));
      assertEquals(element(puzzle, text), element(puzzle, best.written()), text);
      assertEquals(10, finding(model, best.written()).length());
      assertTrue(best.ease() <= ease(model, text), text);
      assertEquals(best.ease(), ease(model, best.written()));
    }
  }

  @Test
  void oneAlgorithmInTwoHoldingsIsListedOnce() {
    List<Rated> sorted =
        BOTH.sorted(
            List.of("y R U R' y'", "F2 B2", "U R U R'").stream()
                .map(text -> BOTH.rate(text).orElseThrow())
                .toList());
    assertEquals(List.of("(U) R U R'", "F2 B2"), sorted.stream().map(Rated::written).toList());
  }

  @Test
  void aTextOfAMillionTurnsIsNotRated() {
    assertFalse(BOTH.rate("(R U)500000").isPresent());
  }
}
