package cosetta.store;

import cosetta.solve.TableCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Keeps tables in a folder that several processes may share. Each file is named by a hash of its
 * key and starts with a checksum; the least recently used go when the folder is too large.
 */
public final class CacheFolder implements TableCache {
  private static final long USUAL_LIMIT = 512L << 20;

  private final Path folder;
  private final long limit;

  CacheFolder(Path folder, long limit) {
    this.folder = folder;
    this.limit = limit;
  }

  /** Returns the cache in the user's cache folder. */
  public static TableCache usual() {
    return new CacheFolder(UserFolders.cache().resolve("tables"), USUAL_LIMIT);
  }

  @Override
  public Optional<byte[]> get(String key) {
    try {
      Path file = file(key);
      byte[] bytes = Files.size(file) <= limit ? Files.readAllBytes(file) : new byte[0];
      byte[] table = Arrays.copyOfRange(bytes, Math.min(Long.BYTES, bytes.length), bytes.length);
      if (bytes.length < Long.BYTES || ByteBuffer.wrap(bytes).getLong() != checksum(file, table)) {
        return Optional.empty();
      }
      file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(table);
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  @Override
  public void put(String key, byte[] table) {
    try {
      Path file = file(key);
      AtomicFiles.write(
          file,
          ByteBuffer.allocate(Long.BYTES + table.length)
              .putLong(checksum(file, table))
              .put(table)
              .array());
      trim();
    } catch (IOException | UncheckedIOException unwritable) {
      // The table is built again next time, which costs time only.
    }
  }

  private void trim() throws IOException {
    Map<Path, Long> used = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files.forEach(file -> used.put(file, file.toFile().lastModified()));
    }
    long total = 0;
    for (Path file :
        used.keySet().stream()
            .sorted(Comparator.comparingLong(file -> -used.getOrDefault(file, 0L)))
            .toList()) {
      total += file.toFile().length();
      if (total > limit) {
        Files.deleteIfExists(file);
      }
    }
  }

  private Path file(String key) {
    try {
      return folder.resolve(
          HexFormat.of()
                  .formatHex(
                      MessageDigest.getInstance("SHA-256")
                          .digest(key.getBytes(StandardCharsets.UTF_8)))
              + ".table");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** The name is part of the sum, so that a table under another's name does not pass. */
  private static long checksum(Path file, byte[] table) {
    CRC32 sum = new CRC32();
    sum.update(file.getFileName().toString().getBytes(StandardCharsets.UTF_8));
    sum.update(table);
    return sum.getValue();
  }
}
