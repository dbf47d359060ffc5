package cosetta.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.Fixtures;
import cosetta.group.Progress;
import cosetta.puzzle.Puzzle;
import cosetta.solve.ChainSolver;
import cosetta.solve.Effort;
import cosetta.solve.Solution;
import cosetta.solve.TableCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
  @TempDir Path folder;

  private Solution solveWith(TableCache cache) {
    Puzzle puzzle = Fixtures.puzzle("m24");
    return ChainSolver.of(puzzle, Effort.QUICK, List.of(), cache, Progress.NONE)
        .solve(puzzle.solved().after(puzzle.group().random(new SplittableRandom(1))));
  }

  @Test
  void aWarmDamagedOrUnwritableCacheGivesTheSameSolution() throws IOException {
    Solution fresh = solveWith(TableCache.NONE);
    CacheFolder cache = new CacheFolder(folder, 1 << 20);
    assertEquals(fresh, solveWith(cache));
    assertEquals(fresh, solveWith(cache));
    Path table = folder.toFile().listFiles()[0].toPath();
    byte[] bytes = Files.readAllBytes(table);
    bytes[bytes.length / 2] ^= 1;
    Files.write(table, bytes);
    assertEquals(fresh, solveWith(cache));
    assertEquals(fresh, solveWith(new CacheFolder(table.resolve("under a file"), 1 << 20)));
  }

  @Test
  void theFolderKeepsWithinItsLimit() {
    CacheFolder cache = new CacheFolder(folder, 3500);
    IntStream.range(0, 10).forEach(i -> cache.put("key " + i, new byte[1000]));
    assertEquals(3, folder.toFile().list().length);
  }
}
