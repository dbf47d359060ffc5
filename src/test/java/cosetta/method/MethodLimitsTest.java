package cosetta.method;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.format.Definition;
import cosetta.method.file.SheetRow;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.puzzle.Puzzle;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit lets through what reaches it, and names itself to what passes it. */
class MethodLimitsTest {
  private static final Definition CUBE = Fixtures.definition("2x2x2");
  private static final String STEP = "[[step]]\nname = \"a\"\nsolve = \"URF\"\n";

  static Stream<Arguments> limits() {
    Puzzle puzzle = CUBE.puzzle();
    Consumer<String> method = text -> StepMethod.parse(puzzle, "m.toml", text, sheet -> "");
    Consumer<String> sheet = text -> SheetRow.asGiven(text, puzzle);
    Consumer<String> solve = text -> Reconstruction.parse(CUBE, text);
    return Stream.of(
        limit(200_000, "characters in a method", method, n -> padded(STEP + "#", n)),
        limit(
            10_000,
            "lines in a method",
            method,
            n -> "about = '''\n" + "word\n".repeat(n - 5) + "'''\n" + STEP),
        limit(400, "lines in a row", method, n -> "# c\n".repeat(n) + STEP),
        limit(100, "", method, STEP::repeat),
        limit(
            60,
            "entries",
            method,
            n -> "[[step]]\nname = \"a\"\neach = [" + "\"URF\",".repeat(n) + "]"),
        limit(
            2000,
            "turns in a step",
            method,
            n ->
                STEP
                    + "algorithms = [\"R\", \"U\", \"F\", \"L\", \"B\", \"D\", \""
                    + "R U ".repeat(n).substring(0, 2 * n)
                    + "\"]"),
        limit(4_000_000, "characters in a sheet", sheet, n -> padded("name,alg,note\na,R,", n)),
        limit(100_000, "lines in a sheet", sheet, n -> "a,R\n" + "\n".repeat(n - 1)),
        limit(50_000, "algorithms", sheet, "a,R\n"::repeat),
        limit(
            1_500_000,
            "turns in a sheet",
            sheet,
            n -> "a,(R U)500\n".repeat(n / 1000) + "a,R\n".repeat(n % 1000)),
        limit(20_000, "characters in a solve", solve, n -> padded("R\nR' //", n)),
        limit(2500, "lines in a solve", solve, n -> "\n".repeat(n - 2) + "R\nR'"),
        limit(
            2000,
            "turns in a step or a solve",
            solve,
            n -> "F\n" + "R U ".repeat(n).substring(0, 2 * n - 2)));
  }

  private static Arguments limit(
      int most, String words, Consumer<String> reader, IntFunction<String> text) {
    return Arguments.of(most, words, reader, text);
  }

  private static String padded(String start, int length) {
    return start + "x".repeat(length - start.length());
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("limits")
  void aLimitIsReachedAndNotPassed(
      int most, String words, Consumer<String> reader, IntFunction<String> text) {
    reader.accept(text.apply(most));
    String message =
        assertThrows(InputException.class, () -> reader.accept(text.apply(most + 1))).getMessage();
    assertTrue(message.contains((Numbers.grouped(most) + " " + words).strip()), message);
  }
}
