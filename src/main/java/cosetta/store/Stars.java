package cosetta.store;

import cosetta.format.Json;
import cosetta.notation.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * The algorithms that a user has starred on one puzzle, by the name of their step. An algorithm
 * says itself which case it is for.
 */
public final class Stars {
  private static final int VERSION = 1;

  private final Path file;

  /** Takes the folder of the puzzle's methods. */
  public Stars(Path folder) {
    file = folder.resolve("stars.json");
  }

  public Path file() {
    return file;
  }

  /**
   * Returns them, with names in any case.
   *
   * @throws InputException if the file is damaged, or from a newer release
   */
  public Map<String, List<String>> read() {
    Map<String, List<String>> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (Files.exists(file)) {
      Versioned.read(
          file,
          "stars",
          VERSION,
          root -> {
            root.get("steps")
                .fields()
                .forEach(
                    (step, list) -> all.put(step, list.items().stream().map(Json::text).toList()));
            return all;
          });
    }
    return all;
  }

  /** Changes those of one step. A file that cannot be read is left as it is. */
  public synchronized void change(String step, UnaryOperator<List<String>> change)
      throws IOException {
    Map<String, List<String>> all = read();
    all.put(step, change.apply(all.getOrDefault(step, List.of())));
    all.values().removeIf(List::isEmpty);
    Map<String, Object> fields = Versioned.header("stars", VERSION);
    fields.put("steps", all);
    UserFolders.create(file.toAbsolutePath().resolveSibling(""));
    Versioned.write(file, fields);
  }
}
