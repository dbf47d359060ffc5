package cosetta.store;

import static java.util.Objects.requireNonNull;

import cosetta.notation.InputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * Writes files so that a reader, or a crash, sees the old content or the new and nothing between.
 */
public final class AtomicFiles {
  private static final int MOST_LINKS = 40;

  private AtomicFiles() {}

  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes through any symbolic link, dangling or not. A file that is there keeps its permissions.
   *
   * @throws AccessDeniedException if the file is read-only
   */
  public static void write(Path file, byte[] bytes) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device must not be replaced by a file.
      Files.write(file, bytes);
      return;
    }
    Path target = linkedFrom(file);
    Path folder = requireNonNull(target.getParent());
    Files.createDirectories(folder);
    PartialFiles.sweep(folder);
    Path partial = PartialFiles.in(folder);
    try {
      try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
        inheritAccess(target, partial);
        out.write(bytes);
        out.getFD().sync();
      }
      Files.move(
          partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Returns the error for a file of the user's that could not be written. */
  public static InputException unwritten(Path file, IOException cause) {
    return new InputException(
        file
            + " could not be written"
            + (cause instanceof FileSystemException known && known.getReason() != null
                ? ": " + known.getReason() + "."
                : ". Check that its folder can be written to and has room."));
  }

  private static Path linkedFrom(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || (view != null
            && !PosixFilePermissions.toString(view.readAttributes().permissions()).contains("w"));
  }

  /** A rename asks only the folder's leave, so the file's own is checked here. */
  private static void inheritAccess(Path target, Path partial) throws IOException {
    if (!Files.exists(target)) {
      return;
    }
    PosixFileAttributeView view = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
    PosixFileAttributes old =
        view == null ? null : Files.readAttributes(target, PosixFileAttributes.class);
    if (isReadOnly(target)) {
      throw new AccessDeniedException(target.toString(), null, "it is read-only");
    }
    if (view != null && old != null) {
      try {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (IOException notAllowed) {
        // Only a privileged user can give a file away.
      }
      if (!view.readAttributes().permissions().equals(old.permissions())) {
        view.setPermissions(old.permissions());
      }
    }
  }
}
