package cosetta.method.file;

import static java.util.Objects.requireNonNullElse;

import cosetta.format.text.Pasted;
import cosetta.notation.InputException;
import cosetta.notation.Limits;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A method file, as it is written.
 *
 * @param name what the method is called, or ""
 * @param about a sentence on it, or ""
 * @param steps its steps
 */
public record MethodText(String name, String about, List<StepText> steps) {
  private static final int VERSION = 1;
  private static final int MOST_CHARACTERS = 200_000;
  private static final int MOST_LINES = 10_000;
  private static final int MOST_STEPS = 100;

  /** The time of the TOML parser grows as the cube of a run of lines without a key. */
  private static final int MOST_IDLE_LINES = 400;

  private static final List<String> TOP_KEYS = List.of("name", "about", "version", "step");

  /** A word processor turns the quotation marks round a value into curly ones. */
  private static final Pattern CURLY =
      Pattern.compile("(?m)(^|[=\\[,])(\\h*)[“„]([^“”\"\\n]*)[”“](?=\\h*($|[,\\]#]))");

  /**
   * Reads TOML.
   *
   * @throws InputException with the line of the first mistake
   */
  public static MethodText parse(String given) {
    TextSize.require(given, MOST_CHARACTERS, MOST_LINES, "a method");
    String text = Pasted.tidy(given).replace('\u00A0', ' ');
    refuseLongGaps(text);
    TomlParseResult file = Toml.parse(text);
    if (file.hasErrors()) {
      file = Toml.parse(CURLY.matcher(text).replaceAll("$1$2\"$3\""));
    }
    if (file.hasErrors()) {
      throw InputException.onLine(
          line(file.errors().get(0).position()),
          "this is not TOML: " + file.errors().get(0).getMessage());
    }
    for (String key : file.keySet()) {
      if (!TOP_KEYS.contains(key)) {
        throw InputException.onLine(
            line(file, key),
            "expected name, about, version or [[step]], but found " + InputException.quote(key));
      }
    }
    if (file.contains("version") && !Long.valueOf(VERSION).equals(file.get("version"))) {
      throw InputException.onLine(
          line(file, "version"),
          "expected version " + VERSION + "; a later release of Cosetta may read this one");
    }
    if (!(file.get("step") instanceof TomlArray tables) || tables.isEmpty()) {
      throw InputException.onLine(line(file, "step"), "expected a [[step]] for each step");
    }
    List<StepText> steps = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      int line = line(tables.inputPositionOf(i));
      if (i == MOST_STEPS || !(tables.get(i) instanceof TomlTable table)) {
        throw InputException.onLine(
            line, "expected a [[step]] for each step, and at most " + MOST_STEPS);
      }
      steps.add(step(table, line));
    }
    return new MethodText(text(file, "name"), text(file, "about"), steps);
  }

  private static void refuseLongGaps(String text) {
    List<String> lines = text.lines().toList();
    int idle = 0;
    for (int i = 0; i < lines.size(); i++) {
      idle = lines.get(i).isBlank() || lines.get(i).strip().startsWith("#") ? idle + 1 : 0;
      if (idle > MOST_IDLE_LINES) {
        throw InputException.onLine(
            i + 1,
            "this is past the limit of "
                + MOST_IDLE_LINES
                + " lines in a row that are blank or comments");
      }
    }
  }

  private static int line(@Nullable TomlPosition position) {
    return position == null ? 1 : position.line();
  }

  private static int line(TomlTable table, String key) {
    return line(table.inputPositionOf(List.of(key)));
  }

  private static String text(TomlTable table, String key) {
    Object value = requireNonNullElse(table.get(List.of(key)), "");
    if (!(value instanceof String text)) {
      throw InputException.onLine(
          line(table, key), "expected text in quotation marks after " + key);
    }
    return text.strip().replaceAll("[\\s\\p{Cc}\\p{Z}]+", " ");
  }

  private static StepText step(TomlTable table, int line) {
    StepText step = new StepText(text(table, "name"), line, new EnumMap<>(StepText.Key.class));
    if (step.name().isEmpty()) {
      throw InputException.onLine(line, "this step has no name");
    }
    Limits.NAME_LENGTH.check(step.name().length(), line);
    for (String word : table.keySet()) {
      int at = line(table, word);
      StepText.Key key =
          Stream.of(StepText.Key.values())
              .filter(one -> one.word().equals(word))
              .findFirst()
              .orElseThrow(
                  () ->
                      step.error(
                          at,
                          "expected one of "
                              + Stream.of(StepText.Key.values())
                                  .map(StepText.Key::word)
                                  .collect(Collectors.joining(", "))
                              + ", but found "
                              + InputException.quote(word)));
      List<StepText.Value> values = new ArrayList<>();
      if (table.get(List.of(word)) instanceof TomlArray list) {
        for (int i = 0; i < list.size(); i++) {
          values.add(
              new StepText.Value(
                  list.get(i) instanceof String one ? one.strip() : "",
                  line(list.inputPositionOf(i))));
        }
      } else {
        values.add(
            new StepText.Value(
                key == StepText.Key.ABOUT
                    ? text(table, word)
                    : table.get(List.of(word)) instanceof String one ? one.strip() : "",
                at));
      }
      if (key != StepText.Key.ABOUT
          && (values.isEmpty() || values.stream().anyMatch(value -> value.text().isEmpty()))) {
        throw step.error(at, "expected text in quotation marks after " + word);
      }
      step.values().put(key, values);
    }
    return step;
  }

  /** Returns false only if a text has no step of some name, with or without a number after it. */
  public static boolean mayHave(String text, String step) {
    return text.contains("\\")
        || text.toLowerCase(Locale.ROOT)
            .contains(step.strip().toLowerCase(Locale.ROOT).replaceFirst("\\s.*", ""));
  }

  /** Writes the start of a file. */
  public static String heading(String name) {
    return "version = " + VERSION + "\nname = \"" + Toml.tomlEscape(name) + "\"\n";
  }

  /** Writes a step, without the keys whose text is empty. */
  public static String step(Map<StepText.Key, String> texts) {
    StringBuilder step = new StringBuilder("\n[[step]]\n");
    new EnumMap<>(texts)
        .forEach(
            (key, text) ->
                step.append(
                    text.isBlank()
                        ? ""
                        : key.word() + " = \"" + Toml.tomlEscape(text.strip()) + "\"\n"));
    return step.toString();
  }
}
