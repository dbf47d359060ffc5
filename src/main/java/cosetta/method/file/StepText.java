package cosetta.method.file;

import cosetta.group.UndecidedException;
import cosetta.notation.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One step of a method file, as it is written.
 *
 * @param name what it is called
 * @param line where it starts
 * @param values the texts of each key; a key that is no list has one
 */
public record StepText(String name, int line, Map<Key, List<Value>> values) {
  /** What may be said of a step. */
  public enum Key {
    NAME,
    ALIAS,
    ABOUT,
    SOLVE,
    ORIENT,
    PLACE,
    EACH,
    SUBGROUP,
    MOVES,
    ADJUST,
    ALGORITHMS,
    SHEET,
    NAMES;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A text, and the line that it stands on. */
  public record Value(String text, int line) {}

  public List<Value> all(Key key) {
    return values.getOrDefault(key, List.of());
  }

  /** Returns what the set of its cases is called. */
  public String title() {
    return all(Key.ALIAS).isEmpty() ? name : text(Key.ALIAS);
  }

  /** Returns a key's texts as one list with commas, or "". */
  public String text(Key key) {
    return all(key).stream().map(Value::text).collect(Collectors.joining(","));
  }

  /** Reads a key's list, if it is given. A mistake names the line and the step. */
  public <T> Optional<T> read(Key key, Function<String, T> reader) {
    return all(key).stream()
        .findFirst()
        .map(first -> read(new Value(text(key), first.line()), reader));
  }

  public <T> T read(Value value, Function<String, T> reader) {
    try {
      return reader.apply(value.text());
    } catch (InputException | UndecidedException mistake) {
      throw error(
          value.line(),
          mistake instanceof InputException wrong && wrong.line() == 0
              ? wrong.problem()
              : String.valueOf(mistake.getMessage()));
    }
  }

  public InputException error(int at, String problem) {
    return InputException.onLine(at, "step " + InputException.quote(name) + ": " + problem);
  }
}
