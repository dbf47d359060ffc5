package cosetta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a user's files call things stays text in all that is written out. */
class UsersTextTest {
  private static final String NAME = "@<b>&\"x\"\\";

  @TempDir Path folder;
  private String puzzle;
  private String method;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @BeforeEach
  void nameEverything() throws IOException {
    puzzle =
        file(
            "p.tws",
            "Name "
                + NAME
                + "\n# names P: "
                + NAME
                + "1, "
                + NAME
                + "2, "
                + NAME
                + "3\nSet P 3 1\nMove A\nP\n2 1 3\nEnd\nMove B<b>&\nP\n1 3 2\nEnd\n");
    String cell = "\"" + NAME.replace("\"", "\"\"");
    file("s.csv", "name,group,algorithm\n" + cell + "\"," + cell + "\",B<b>&\n");
    method =
        file(
            "m.toml",
            "name = '"
                + NAME
                + "'\n[[step]]\nname = 'one'\nsolve = 'P:1'\n[[step]]\nname = 'two'\nalias = '"
                + NAME
                + "'\nabout = '"
                + NAME
                + "'\nsolve = 'P'\nsheet = 's.csv'\n");
  }

  private String output(String command) {
    Run run =
        Run.of(
            Stream.of(command.split(" ", -1))
                .map(
                    word ->
                        word.equals("PUZZLE")
                            ? puzzle
                            : word.equals("METHOD") ? method : word.equals("NAME") ? NAME : word)
                .toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cases PUZZLE --method METHOD --step two --solve --html",
        "cases PUZZLE --mix P --solve --title NAME --html",
        "structure PUZZLE --orders --html",
        "chain PUZZLE --html",
        "draw PUZZLE --graph",
        "draw PUZZLE"
      })
  void noNameBecomesMarkup(String command) throws Exception {
    String page = output(command);
    assertFalse(page.contains("<b>&") || page.contains("&\"x"), page);
    assertTrue(page.matches("(?s).*b(&#62;&#38;|&gt;&amp;).*"), page);
    if (page.startsWith("<svg")) {
      assertEquals(
          "svg",
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(page.getBytes(StandardCharsets.UTF_8)))
              .getDocumentElement()
              .getTagName());
    }
  }

  @Test
  void noNameBecomesAFormula() {
    String table = output("cases PUZZLE --method METHOD --step two --solve --csv");
    assertTrue(table.contains("<b>&\"\"x"), table);
    assertFalse(Pattern.compile("(?m)(^|,)\"?[=@]").matcher(table).find(), table);
  }

  @Test
  void noNameEndsAStringOfAGraph() {
    String graph = output("draw PUZZLE --graph --format dot");
    assertTrue(graph.contains("&#60;b&#62;"), graph);
    assertFalse(
        graph.replaceAll("\"([^\"\\\\]|\\\\.)*\"", "").matches("(?s).*[\"&<\\\\].*"), graph);
  }

  @Test
  void noNameAddsToALink() throws IOException {
    String name = "a&alg=B#c <d>";
    String own = file("cube.toml", "[[step]]\nname = '" + name + "'\nsolve = 'FR'\n");
    URI link = URI.create(Run.json("solve", "--method", own, "--scramble", "R").get("link").text());
    assertNull(link.getFragment());
    assertEquals(
        List.of("puzzle", "setup-alg", "alg"),
        Stream.of(link.getRawQuery().split("&", -1)).map(part -> part.split("=", -1)[0]).toList());
  }
}
