package cosetta.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.format.Definition;
import cosetta.notation.InputException;
import cosetta.puzzle.Mask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodFilesTest {
  private static final Definition CUBE = Fixtures.definition("3x3x3");
  private static final String LAYERS = "[[step]]\nname = \"layers\"\nsolve = \"@D,FR,FL,BR,BL\"\n";

  @TempDir Path folder;

  private StepMethod read(String text) throws IOException {
    return new Methods(CUBE, folder)
        .open(Files.writeString(folder.resolve("my.toml"), text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "solve = 'DU'|line 6: step \"last\": there is no piece \"DU\"",
        "slove = 'UF'|line 6: step \"last\": expected one of name, alias, about, solve",
        "moves = 'U'|line 4: step \"last\": expected solve, orient",
        "solve = 3|line 6: step \"last\": expected text in quotation marks",
        "solve = 'UF|line 6: this is not TOML",
        "solve = '@U'¶moves = 'R,U'|line 4: step \"last\": its moves cannot always finish it",
        "orient = '@U'¶adjust = 'U'¶algorithms = ['R2 F2 Q']|line 8: step \"last\": there is no"
            + " move",
        "solve = '@U'¶algorithms = ['M2 U M2 U2 M2 U M2']|its algorithms cannot always finish it",
        "solve = '@U'¶sheet = 'none.csv'|line 7: step \"last\": there is no sheet \"none.csv\"",
        "solve = '@U'¶adjust = 'U'¶sheet = 'pll.csv'|its sheet solves 288 of its 62",
        "solve = '@U'¶sheet = 'bad.csv'|bad.csv, line 3: the algorithm of \"B\" breaks an earlier"
            + " step"
      })
  void aMistakeNamesTheFileTheLineAndTheStep(String rest, String words) throws IOException {
    Files.writeString(folder.resolve("bad.csv"), "name,alg\nA,M2 U M2 U2 M2 U M2\nB,R U\n");
    String message =
        assertThrows(
                InputException.class,
                () -> read(LAYERS + "[[step]]\nname = 'last'\n" + rest.replace('¶', '\n')))
            .getMessage();
    assertTrue(message.contains("my.toml") && message.contains(words), message);
  }

  @Test
  void aFileAsPeopleSaveItReadsAsACleanOne() throws IOException {
    StepMethod method =
        read(
            "\uFEFFname\u00A0= “Mine”\r\n"
                + "[[step]] # first\r\n"
                + "name = “Cross”\r\n"
                + "each = [\r\n"
                + " “DF”,\r\n"
                + " “DB”, # and\r\n"
                + "]\r\n");
    assertEquals("Mine", method.name());
    assertEquals(
        List.of("Cross 1", "Cross 2"),
        method.step("cross").orElseThrow().times().stream().map(MethodStep::name).toList());
  }

  @Test
  void aSheetMayHaveATitleAnotherSeparatorAndSeveralAlgorithmsForACase() throws IOException {
    Files.writeString(
        folder.resolve("edges.csv"),
        "\uFEFFMy edges;;\r\n"
            + ";;\r\n"
            + "Group;Case;Algorithm\r\n"
            + "a;Line;F (R U R’ U’) F’\r\n"
            + ";;y2 F R U R' U' F'\r\n"
            + "b;Hook;f R U R' U' f'\r\n"
            + "c;Dot;F R U R' U' F' f R U R' U' f'\r\n");
    assertEquals(
        List.of("Line", "Hook", "Dot"),
        read(LAYERS + "[[step]]\nname='edges'\norient='EDGES@U'\nadjust='U'\nsheet='edges.csv'")
            .steps()
            .get(1)
            .caseNames());
  }

  @Test
  void aLaterVersionIsRefused() {
    assertTrue(
        assertThrows(InputException.class, () -> read("version = 2\n" + LAYERS))
            .getMessage()
            .contains("a later release"));
  }

  @Test
  void aUsersOwnMethodIsListedAfterTheBundledOnesAndReadAgainOnceItChanges() throws IOException {
    Methods methods = new Methods(CUBE, folder);
    Files.createDirectories(methods.folder());
    Files.writeString(methods.ownFile("a"), LAYERS);
    assertEquals(List.of("cfop", "roux", "zz", "domino", "beginner", "a"), methods.names());
    assertEquals(1, methods.open("A").steps().size());
    Files.writeString(
        methods.ownFile("a"),
        methods.withStep(
            "a", "say \"top\"", Mask.parse(CUBE.puzzle(), "UF", "", "", "URF"), "", ""));
    assertEquals("say \"top\"", methods.open("A").steps().get(1).name());
    assertTrue(methods.text("a").endsWith("solve = \"UF\"\nplace = \"URF\"\n"), methods.text("a"));
  }

  @Test
  void thePageOnMethodsShowsAFileThatSolves() throws IOException {
    String page = Files.readString(Path.of("docs/methods.md"));
    StepMethod method = read(page.replaceFirst("(?s).*```toml\n(.*?)```.*", "$1"));
    assertEquals(
        List.of("block", "corner", "corner", "corner", "top corners", "the rest"),
        StepSolver.of()
            .solve(method, Fixtures.after(CUBE.puzzle(), "R U2 D' B D' F2 L U' R2 B'"), List.of())
            .steps()
            .stream()
            .map(SolvedStep::name)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R U\nU' R'",
        "// mine\r\nScramble: R U\r\n\r\nU' // cross\r\nR'",
        "R\nU\nSolution:\nU' R'",
        "https://alg.cubing.net/?setup=R_U&alg=U-_R-"
      })
  void aReconstructionIsPartedIntoScrambleAndSolve(String text) {
    Reconstruction read = Reconstruction.parse(CUBE, text);
    assertEquals(
        Fixtures.after(CUBE.puzzle(), "R U"), Fixtures.after(CUBE.puzzle(), read.scramble()));
    assertTrue(read.isSolveOf(CUBE.puzzle()));
  }

  @Test
  void aFileWithNoRotationsIsOfferedOnlyTheMethodsThatItCanPlay() {
    Definition plain =
        Definition.parse("plain", CUBE.text().replaceAll("(?s)Move [xyz]\n.*?End", ""));
    List<String> names = new Methods(plain, folder).names();
    assertTrue(names.contains("cfop") && !names.contains("roux"), names::toString);
  }
}
