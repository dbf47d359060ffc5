package cosetta.ui.model;

import cosetta.group.UndecidedException;
import cosetta.notation.InputException;
import cosetta.store.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Keeps the workspace on disk as it changes, so that it comes back at the next start, even after a
 * kill.
 */
public final class Autosave {
  private final Path file;
  private final Optional<Workspace> last;
  private final String trouble;
  private long saved;
  private long asked;

  /**
   * Reads the last workspace. One that cannot be read is left untouched, and the next name is used.
   */
  public Autosave(Path folder) {
    Path candidate = folder.resolve("last.cosetta");
    Optional<Workspace> found = Optional.empty();
    String problem = "";
    for (int n = 2; found.isEmpty() && Files.exists(candidate); n++) {
      try {
        found = Optional.of(Workspace.read(candidate));
        problem = "";
      } catch (InputException | UndecidedException e) {
        problem =
            "The last workspace could not be opened, and is left untouched. " + e.getMessage();
        candidate = folder.resolve("last-" + n + ".cosetta");
      }
    }
    file = candidate;
    last = found;
    trouble = problem;
  }

  public Optional<Workspace> last() {
    return last;
  }

  public Optional<Notice> trouble() {
    return Optional.of(trouble).filter(text -> !text.isEmpty()).map(Notice::error);
  }

  /** Returns work that saves a workspace, unless a later one has been saved by then. */
  public Runnable saving(Workspace workspace) {
    long number = ++asked;
    return () -> write(workspace, number);
  }

  private synchronized void write(Workspace workspace, long number) {
    try {
      if (number > saved) {
        workspace.write(file);
      }
      saved = Math.max(saved, number);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
