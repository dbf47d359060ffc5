package cosetta.group;

import java.util.List;
import java.util.SplittableRandom;

/** Nearly uniform elements from generators alone (Holt, 3.2.2), with an accumulator. */
final class ProductReplacement {
  private final int[][] slots;
  private final int[] accumulator;
  private final SplittableRandom random = new SplittableRandom(2);

  ProductReplacement(int degree, List<int[]> generators) {
    slots = new int[Math.max(generators.size(), 6)][];
    accumulator = Images.identity(degree);
    for (int i = 0; i < slots.length; i++) {
      slots[i] = generators.get(i % generators.size()).clone();
    }
    for (int i = 0; i < 6 * slots.length; i++) {
      next();
    }
  }

  /** Returns the next element, in an array that the next call overwrites. */
  int[] next() {
    int i = random.nextInt(slots.length);
    int j = (i + 1 + random.nextInt(slots.length - 1)) % slots.length;
    Images.multiply(slots[i], slots[j]);
    Images.multiply(accumulator, slots[i]);
    return accumulator;
  }
}
