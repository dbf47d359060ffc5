package cosetta.store;

import java.nio.file.Path;
import java.util.Optional;

/** The platform's usual folders for one user; all lie under COSETTA_HOME where that is set. */
public final class UserFolders {
  private UserFolders() {}

  /** Returns the folder for tables that can be built again. */
  public static Path cache() {
    return folder("cache", "LOCALAPPDATA", "Library/Caches", "XDG_CACHE_HOME", ".cache");
  }

  /** Returns the folder for the settings and the last workspace. */
  public static Path settings() {
    return folder(
        "settings", "APPDATA", "Library/Application Support", "XDG_CONFIG_HOME", ".config");
  }

  private static Path folder(
      String part, String windowsVariable, String macFolder, String xdgVariable, String xdgFolder) {
    String system = System.getProperty("os.name", "");
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home", ".")));
    Path usual =
        system.startsWith("Mac")
            ? home.resolve(macFolder)
            : variable(system.startsWith("Windows") ? windowsVariable : xdgVariable)
                .orElse(home.resolve(xdgFolder));
    return variable("COSETTA_HOME").map(own -> own.resolve(part)).orElse(usual.resolve("cosetta"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
