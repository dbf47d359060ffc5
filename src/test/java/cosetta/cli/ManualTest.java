package cosetta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every command that the README and the manual show, in this process, and compares what it
 * prints.
 */
class ManualTest {
  private static final Pattern SESSION = Pattern.compile("(?s)```console\n\\$ (.*?)```");
  private static final Pattern SAVED = Pattern.compile("(?s)as `([\\w.]+)`:\\s*```\\w+\n(.*?)```");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern FOUND =
      Pattern.compile("(?m)^.*(?=  // [0-9]+ turn)|(?<= turns): .*");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#]*)#?([^)]*)\\)");

  @TempDir Path folder;
  private int status;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted()).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachCommandPrintsWhatThePageShows(Path page) throws IOException {
    String text = Files.readString(page);
    assertEquals(
        List.of(),
        Pattern.compile("bin/cosetta [^ #].*")
            .matcher(SESSION.matcher(text).replaceAll(""))
            .results()
            .map(MatchResult::group)
            .toList(),
        "commands that are shown outside a session");
    for (MatchResult file : SAVED.matcher(text).results().toList()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    for (MatchResult session : SESSION.matcher(text).results().toList()) {
      for (String step : session.group(1).split("(?m)^\\$ ", -1)) {
        String[] parts = step.split("\n", 2);
        if (parts[0].equals("echo $?")) {
          assertEquals(parts[1].strip(), String.valueOf(status));
          status = 0;
        } else {
          assertEquals(0, status, "before " + parts[0]);
          run(words(parts[0]), parts[1]);
        }
      }
      assertEquals(0, status, session.group(1));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsToAPageAndAHeading(Path page) throws IOException {
    for (MatchResult link :
        LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(
          link.group(2).isEmpty()
              || Files.readAllLines(target).stream()
                  .filter(line -> line.startsWith("#"))
                  .map(
                      line ->
                          line.toLowerCase(Locale.ROOT)
                              .replaceAll("[^a-z0-9 -]", "")
                              .strip()
                              .replace(' ', '-'))
                  .anyMatch(link.group(2)::equals),
          link.group());
    }
  }

  private List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .map(
            word ->
                word.matches("[a-z][a-z0-9]*\\.[a-z]+") ? folder.resolve(word).toString() : word)
        .toList();
  }

  private void run(List<String> words, String shown) throws IOException {
    if (words.get(0).equals("cat")) {
      Files.writeString(
          Path.of(words.get(2)),
          shown.substring(0, shown.lastIndexOf("END\n")),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      return;
    }
    assertEquals("bin/cosetta", words.get(0));
    int arrow = words.indexOf(">");
    Run run = Run.of(words.subList(1, arrow < 0 ? words.size() : arrow).toArray(String[]::new));
    status = run.status();
    assertFalse(run.out().isBlank(), words + run.err());
    if (arrow >= 0) {
      Files.writeString(Path.of(words.get(arrow + 1)), run.out());
      return;
    }
    // A search that is cut short by a count may meet other algorithms of the same length first.
    UnaryOperator<String> sure =
        text ->
            words.contains("-n") && !words.contains("--sort")
                ? FOUND.matcher(text).replaceAll("")
                : text;
    String expected =
        Arrays.stream(sure.apply(shown).split("…\n?", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    assertTrue(
        sure.apply(run.out().replace(System.lineSeparator(), "\n")).matches("(?s)" + expected),
        words + " printed\n" + run.out());
  }
}
