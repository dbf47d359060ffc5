package cosetta.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one open workspace among the recent ones. It is for one thread at a time.
 *
 * <p>Whoever writes or removes file n holds a lock on byte n of one shared file, and the system
 * frees it however the process ends. A workspace goes back to the file that it came from only if no
 * other window holds that file or has written it since; otherwise it takes a new one.
 */
public final class Autosave implements AutoCloseable {
  static final int MOST_WITH_WORK = 20;
  static final int MOST_UNTOUCHED = 3;

  private final RecentWorkspaces recent;
  private final Optional<RecentWorkspaces.Entry> origin;
  private @Nullable FileChannel locks;
  private @Nullable Path file;
  private boolean lacksLocks;

  /** Touches no file until the first save. */
  public Autosave(RecentWorkspaces recent, Optional<RecentWorkspaces.Entry> origin) {
    this.recent = recent;
    this.origin = origin;
  }

  public void save(Workspace workspace) throws IOException {
    save(workspace, List.of(), Optional.empty());
  }

  /** Saves a workspace with the stickers' colours in an unfinished painting of it. */
  public void save(
      Workspace workspace, List<Integer> painting, Optional<WorkspaceSummary.SavedAs> savedAs)
      throws IOException {
    boolean isFirst = file == null;
    Path own = file == null ? claim() : file;
    file = own;
    WorkspaceSummary summary = WorkspaceSummary.of(workspace, painting, savedAs);
    // The summary goes first: work under a stale "untouched" could be removed.
    summary.writeBeside(own);
    WorkspaceFile.write(workspace, own);
    if (isFirst) {
      trim(own, summary);
    }
  }

  /** Returns the recent workspaces other than this one, the latest first. */
  public List<RecentWorkspaces.Entry> others() {
    return recent.entries().stream().filter(entry -> !entry.file().equals(file)).toList();
  }

  private Path claim() throws IOException {
    UserFolders.create(recent.folder());
    locks =
        FileChannel.open(
            recent.folder().resolve("locks"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    RecentWorkspaces.Entry from =
        origin.filter(entry -> entry.file().startsWith(recent.folder())).orElse(null);
    FileLock lock = from == null ? null : lock(from.file());
    if (from != null && lock != null) {
      if (from.isCurrent() && !AtomicFiles.isReadOnly(from.file())) {
        return from.file();
      }
      lock.release();
    }
    Path fresh = recent.newFile();
    lacksLocks = lock(fresh) == null;
    return fresh;
  }

  private @Nullable FileLock lock(Path numbered) {
    try {
      return requireNonNull(locks)
          .tryLock(
              Long.parseLong(numbered.getFileName().toString().replace(".cosetta", "")), 1, false);
    } catch (OverlappingFileLockException | IOException heldOrUnsupported) {
      return null;
    }
  }

  /**
   * Removes copies of this workspace, and the oldest past the bounds. Untouched puzzles have a
   * bound of their own, so they never push work out. What is open elsewhere or not understood
   * stays.
   */
  private void trim(Path own, WorkspaceSummary summary) throws IOException {
    int withWork = 0;
    int untouched = 0;
    for (RecentWorkspaces.Entry entry : others()) {
      if (entry.summary().isPresent()
          && ((entry.summary().get().equals(summary) && isCopy(entry.file(), own))
              || (entry.summary().get().work().isEmpty()
                  ? ++untouched > MOST_UNTOUCHED
                  : ++withWork > MOST_WITH_WORK))) {
        try (FileLock lock = lock(entry.file())) {
          if ((lock != null || lacksLocks) && entry.isCurrent()) {
            Files.deleteIfExists(entry.file());
            Files.deleteIfExists(WorkspaceSummary.fileBeside(entry.file()));
          }
        }
      }
    }
  }

  private static boolean isCopy(Path one, Path other) {
    try {
      return Files.mismatch(one, other) < 0;
    } catch (IOException gone) {
      return false;
    }
  }

  /** Lets other windows have the file. */
  @Override
  public void close() throws IOException {
    if (locks != null) {
      locks.close();
    }
  }
}
