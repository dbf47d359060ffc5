package cosetta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.format.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts as people type and post them, and what they are told when one cannot be read. */
class PeoplesTextsTest {
  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("text"), text).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F' // cross\nU' R'\n\n3 STM / 1.23 sec = 2.44 TPS",
        "Time: 1.23\nF' (0.41) U' R' [0.82s]",
        "Cross: F'\nF2L 1: U'\nF2L: R'",
        "F' - cross\nU' R' – F2L"
      })
  void aPostedSolveIsReviewedWithoutItsNotes(String solve) throws IOException {
    Json review = Run.json("review", file("Scramble: R U F\n" + solve), "--method", "cfop");
    assertEquals(
        "F' U' R'",
        String.join(" ", Run.column(review.get("steps"), "solution").map(Json::text).toList())
            .strip()
            .replaceAll(" +", " "));
  }

  @Test
  void movesAreNeverTakenForANoteNorAWordForMoves() throws IOException {
    Run.assertRefused("line 2", "review", file("R U F\nF' U': R'"));
    Run.assertRefused("line 2", "review", file("R U F\nF' - U' R'"));
    Run.assertRefused("\"sexy\" could be a word or moves", "check", "--scramble", "F (sexy) F'");
    Run.assertRefused(
        "expected the names of moves here", "element", "(1,2,3), (1,2)", "--scramble", "(1,2)");
  }

  @Test
  void aColumnOfAlternativesIsChecked() throws IOException {
    Json check =
        Run.json(
            "cases",
            "2x2x2",
            "--step",
            "CLL",
            "--sheet",
            file("Name,Algorithm,Alternative\nS,R U R' U R U2 R',R U R"));
    assertEquals(
        List.of("R U R"), Run.column(check.get("wrong"), "algorithm").map(Json::text).toList());
  }

  @Test
  void aMistypedColourIsToldInTheColoursThatWereTyped() {
    Json verdict =
        Run.json(
            "check", "--facelets", "WWWWWWWWW RRRRRRRRR GGGGGGGGG YYYYYYYYY OOOOOOOOO BBBBBBBBW");
    assertEquals(
        List.of(
            "DBL corner shows W, Y, O, and there is no such piece",
            "there are 10 stickers W, where a cube has 9"),
        Run.column(verdict.get("reasons"), "text").map(Json::text).toList());
  }

  @Test
  void aCutThatMissesTheSolidIsNamed() {
    assertTrue(Run.of("order", "c f 0.3 v 5").out().contains("the cut v 5 misses the solid"));
  }
}
