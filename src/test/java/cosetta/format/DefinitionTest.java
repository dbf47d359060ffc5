package cosetta.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.group.Permutation;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Puzzle;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionTest {
  private static final String WHEELS = Fixtures.text("wheels.tws");

  @TempDir Path folder;

  private static List<Permutation> moves(Puzzle puzzle) {
    return puzzle.generators().stream().map(Generator::element).toList();
  }

  @Test
  void filesAsPeopleSaveThemGiveTheCleanResult() throws IOException {
    String accented = "# Kåre\n" + WHEELS;
    List<byte[]> saved =
        new ArrayList<>(
            Stream.of("UTF-16", "UTF-16LE", "UTF-16BE", "ISO-8859-1")
                .map(name -> accented.getBytes(Charset.forName(name)))
                .toList());
    Stream.of(
            "\uFEFF" + WHEELS,
            "```tws\n" + WHEELS + "```\n",
            WHEELS.replace("\n", "\r\n"),
            WHEELS.replace("\n", "\r"),
            WHEELS.replace(' ', '\t'),
            WHEELS.replace(' ', '\u00A0'),
            WHEELS.replace("Move", "MOVE").replace("End", "end"),
            WHEELS.substring(0, WHEELS.lastIndexOf("End")),
            WHEELS.replace("2 3 1 4 5", "2 3 1\n4 5"))
        .forEach(text -> saved.add(text.getBytes(StandardCharsets.UTF_8)));
    for (byte[] bytes : saved) {
      assertEquals(
          moves(Fixtures.puzzle("wheels.tws")),
          moves(PuzzleFiles.read(Files.write(folder.resolve("any.name"), bytes))));
    }
  }

  @Test
  void kpuzzleTwistsGoByDestinationAndAliasesAreNoGenerators() {
    Puzzle puzzle = Fixtures.puzzle("wheels.kpuzzle.json");
    assertEquals(moves(Fixtures.puzzle("wheels.tws")), moves(puzzle).subList(0, 2));
    assertEquals(
        List.of("A", "B", "C"), puzzle.generators().stream().map(Generator::name).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1,2,3), (1,2)(3,4)",
        "Group((1,2,3), (1,2)(3,4))",
        "Cycles[{{1,2,3}}], Cycles[{{1,2},{3,4}}]",
        "[2,3,1], [2,1,4,3]",
        "a = (1 2 3)\nb = (1 2)\n (3 4)",
        "(1,2,3)\n(1,2)(3,4)\n",
        "gap> a := (1,2,3);;\ngap> b := (1,2)(3,4);;",
        "a := (1,2,3);; b := (1,2)(3,4);; c := (1,2);; G := Group([a, b]); Size(G);",
        "{Cycles[{{1,2,3}}], Cycles[{{1,2},{3,4}}]}"
      })
  void everyCycleNotationGivesA4(String text) {
    assertEquals(BigInteger.valueOf(12), Definition.parse("typed", text).puzzle().group().order());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 3 1 4 5|2 3 3 4 5|14|twice",
        "1 2 4 5 3|1 2 4 5|20|expected 5",
        "Set BEADS 5|Set BEADS 2000000000|4|limit",
        "Move B|Move A|18|twice",
        "Move B|Mvoe B|18|Mvoe",
        "1 2 0 0 0|1 x 0 0 0|15|a number",
        "Name Wheels|MoveSequence P P A|2|itself"
      })
  void anErrorNamesFileLineAndCause(String right, String wrong, int line, String words) {
    String message =
        assertThrows(
                InputException.class,
                () -> Definition.parse("mine.tws", WHEELS.replace(right, wrong)))
            .getMessage();
    assertTrue(
        message.startsWith("mine.tws, line " + line + ": ") && message.contains(words), message);
  }

  @Test
  void cyclesWithNothingBetweenTheirPointsAreNotTakenForTheIdentity() {
    assertThrows(InputException.class, () -> PuzzleFiles.open("(123), (12)"));
  }

  @Test
  void aBandagedPuzzleIsRefusedUnlessAskedFor() {
    Definition bandaged = Definition.parse("b", WHEELS + "Illegal BEADS 1 2\n");
    assertTrue(
        assertThrows(InputException.class, bandaged::requireFree)
            .getMessage()
            .contains("bandaged"));
    assertEquals(BigInteger.valueOf(14_580), bandaged.puzzle().group().order());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wheels.tws",
        "octad.tws",
        "twins.tws",
        "wheels.kpuzzle.json",
        "4x4x4",
        "pyraminx",
        "x := (1,2,3); y := (3,4);"
      })
  void everyExportReadsBackTheSame(String what) {
    Puzzle puzzle = Fixtures.puzzle(what);
    for (Export format : Export.values()) {
      Puzzle again = Definition.parse("again", format.write(puzzle)).puzzle();
      assertEquals(moves(puzzle), moves(again));
      assertEquals(puzzle.positions(), again.positions());
      assertEquals(puzzle.holdings().size(), again.holdings().size());
    }
  }

  @Test
  void aNameStaysTextInEveryExport() {
    Puzzle odd =
        Definition.parse(
                "odd",
                Fixtures.text("wheels.kpuzzle.json")
                    .replace("Wheels", "a\\nExec(\\\"b\\\");")
                    .replace("\"C\"", "\"C;QUIT\""))
            .puzzle();
    assertFalse(
        Export.GAP
            .write(odd)
            .lines()
            .anyMatch(
                line ->
                    !line.startsWith("#") && (line.contains("Exec") || line.contains(";QUIT"))));
    assertEquals(moves(odd), moves(Definition.parse("again", Export.TWS.write(odd)).puzzle()));
  }

  @Test
  void mutatedFilesGiveAPuzzleOrALocatedError() {
    Random random = new Random(1);
    String alphabet = "0123456789 \n?-,;()[]{}\":#=AEnd";
    Puzzle wheels = Fixtures.puzzle("wheels.tws");
    String scrambles =
        "Slack 1\nScramble a\nBEADS\n2 3 1 ? 5\n0 1 ? 0 0\nEnd\nScrambleAlg b\n[A, B]2\nEnd\n";
    for (String clean :
        List.of(
            WHEELS,
            Fixtures.text("wheels.kpuzzle.json"),
            Fixtures.text("cheese.gap"),
            Export.GAP.write(wheels),
            scrambles)) {
      for (int i = 0; i < 1500; i++) {
        StringBuilder text = new StringBuilder(clean);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
          int at = random.nextInt(text.length());
          text.replace(
              at,
              at + random.nextInt(3),
              random.nextBoolean()
                  ? ""
                  : String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
        }
        try {
          assertTrue(
              clean.equals(scrambles)
                  ? !StateFiles.parse(wheels, "f", text.toString()).isEmpty()
                  : Definition.parse("f", text.toString()).puzzle().layout().degree() > 0);
        } catch (InputException e) {
          assertTrue(e.getMessage().startsWith("f, line "), e.getMessage());
        }
      }
    }
  }
}
