package cosetta.store;

import cosetta.format.Json;
import cosetta.notation.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * A user's choices, by name. A file that cannot be read is left as it is, and the defaults apply.
 */
public final class Settings {
  private static final int VERSION = 1;

  private final Path file;
  private final Map<String, String> values = new ConcurrentSkipListMap<>();
  private String trouble = "";

  public Settings(Path file) {
    this.file = file;
    try {
      if (Files.exists(file)) {
        Versioned.read(file, "settings", VERSION, root -> root.get("values").fields())
            .forEach((name, value) -> values.put(name, value.text()));
      }
    } catch (InputException e) {
      trouble =
          e.in(file.toString()).getMessage()
              + ". It is left untouched, so changes to settings are not kept.";
    }
  }

  /** Returns why the file could not be read, if it could not. */
  public Optional<String> trouble() {
    return Optional.of(trouble).filter(text -> !text.isEmpty());
  }

  public String get(String name, String usual) {
    return values.getOrDefault(name, usual);
  }

  public void put(String name, String value) {
    values.put(name, value);
  }

  public synchronized void save() throws IOException {
    Map<String, Object> fields = Versioned.header("settings", VERSION);
    fields.put("values", values);
    if (trouble.isEmpty()) {
      AtomicFiles.write(file, Json.write(fields) + "\n");
    }
  }
}
