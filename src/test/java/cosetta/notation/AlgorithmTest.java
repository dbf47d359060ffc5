package cosetta.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.group.Permutation;
import cosetta.puzzle.Puzzle;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmTest {
  private static final Puzzle CUBE = Fixtures.puzzle("3x3x3");

  private static Permutation element(String text) {
    return CUBE.moves().element(CUBE.algorithm(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "RUR'U'|R U R' U'",
        "[R, U]|R U R’ U′",
        "[F: [R, U]]|F R U R' U' F'",
        "(R U)1050000000001|R U",
        "(R U)'|U' R'",
        "R2' /* half */ U|R R U",
        "R\u00A0U\u200B F // rest|R U F",
        "(R U)*3|(R U)^3",
        "M|R L' x'",
        "r|L x",
        "Rw2|L2 x2",
        "2R|M'",
        "x U x'|F"
      })
  void spellingsOfOneElementAgree(String one, String other) {
    assertEquals(element(other), element(one));
  }

  @Test
  void megaminxScramblesTurnAllButOneFace() {
    Puzzle megaminx = Fixtures.puzzle("megaminx");
    assertEquals(
        Fixtures.after(megaminx, "U2 Uv2' L2' Lv2").arrangement(),
        Fixtures.after(megaminx, "D++ R--").arrangement());
  }

  @Test
  void elementsHaveTheirKnownOrders() {
    assertEquals(BigInteger.valueOf(105), element("R U").order());
    assertEquals(BigInteger.valueOf(1260), element("R U2 D' B D'").order());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"R U Q|4", "R (U F|6", "[R U]|4", "R)|1", "(R U)x6|5"})
  void aMistakeIsPlaced(String text, int offset) {
    assertEquals(offset, assertThrows(InputException.class, () -> CUBE.algorithm(text)).offset());
  }

  @Test
  void limitsAreNamedAndAMillionTurnsPass() {
    assertTrue(
        assertThrows(InputException.class, () -> CUBE.algorithm("(".repeat(5000)))
            .getMessage()
            .contains("limit"));
    assertTrue(
        assertThrows(
                InputException.class, () -> CUBE.algorithm("R ".repeat(Limits.TURNS.most() + 1)))
            .getMessage()
            .contains("limit"));
    assertEquals(element("(R U')500000"), element("R U' ".repeat(500_000)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {"R L R|R2 L", "R U U' R2|R'", "U D U' D' F|F", "R U R|R U R"})
  void simplifyingUsesOrdersAndCommuting(String text, String simple) {
    assertEquals(
        simple,
        CUBE.moves()
            .text(CUBE.moves().simplified(CUBE.algorithm(text).unrolled(99).orElseThrow())));
  }

  @Test
  void aPowerThatLooksLikeAnotherMoveIsBracketed() {
    Puzzle puzzle = Fixtures.puzzle("R := (1,2,3,4,5); R2 := (1,2);");
    assertEquals("(R)2 R2", puzzle.moves().text(List.of(new Turn("R", 2), new Turn("R2", 1))));
  }
}
