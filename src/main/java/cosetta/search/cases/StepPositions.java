package cosetta.search.cases;

import cosetta.group.Colourings;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.group.StabiliserChain;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Mask;
import cosetta.puzzle.Puzzle;
import cosetta.solve.word.Partitions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The reachable positions in which all looks solved but the pieces of a step.
 *
 * <p>The step parts the points into classes, within which it lets stickers change places. Joined
 * with the classes that look alike, they make a colouring whose stabiliser gives the candidates:
 * its orbit on the solved position. These are just the step's positions, unless a piece looks like
 * one with another freedom; then some are passed over.
 *
 * <p>A position is kept as a key, with one character for each point whose colour can change.
 */
public final class StepPositions {
  private final int[] solved;
  private final int[] classes;

  /** The colouring that every position of the step keeps. */
  final int[] join;

  private final Lazy<StabiliserChain> chain;
  private final BigInteger candidates;
  private final boolean isExact;
  private final int[] changing;

  /** For each point, its index among those that change, or −1. */
  private final int[] indexOf;

  /** The colour that each character of a key stands for, ascending. */
  private final int[] palette;

  /** Takes a mask that hides of each piece just what the step leaves free. */
  public StepPositions(Puzzle puzzle, Mask freedom) {
    this(puzzle, classes(puzzle, freedom));
  }

  /** Takes a colouring in which the stickers that may change places are alike. */
  public StepPositions(Puzzle puzzle, int[] free) {
    solved = puzzle.layout().colours();
    classes = Partitions.canonical(free);
    join = Partitions.join(classes, solved);
    Colourings joined = puzzle.group().colourings(join);
    chain = new Lazy<>(joined::symmetries);
    candidates = joined.symmetryCount().divide(puzzle.colourings().symmetryCount());
    BitSet mixed = split(join, solved);
    changing = IntStream.range(0, solved.length).filter(p -> mixed.get(join[p])).toArray();
    isExact = !mixed.intersects(split(join, classes));
    indexOf = new int[solved.length];
    Arrays.fill(indexOf, -1);
    for (int i = 0; i < changing.length; i++) {
      indexOf[changing[i]] = i;
    }
    palette = Arrays.stream(changing).map(p -> solved[p]).distinct().sorted().toArray();
  }

  private static int[] classes(Puzzle puzzle, Mask freedom) {
    int[] free = puzzle.masked(freedom).layout().colours();
    return IntStream.range(0, free.length)
        .map(p -> freedom.care(puzzle.layout().slotOf(p)) == Mask.Care.FULL ? -1 - p : free[p])
        .toArray();
  }

  /** Returns the classes of one colouring in which another has several colours. */
  private static BitSet split(int[] coarse, int[] fine) {
    Map<Integer, Integer> seen = new HashMap<>();
    BitSet split = new BitSet();
    for (int p = 0; p < coarse.length; p++) {
      Integer before = seen.put(coarse[p], fine[p]);
      if (before != null && before != fine[p]) {
        split.set(coarse[p]);
      }
    }
    return split;
  }

  /** Returns how many positions {@link #keys} looks through. */
  public BigInteger candidates() {
    return candidates;
  }

  /** Returns whether every candidate is a position of the step. */
  public boolean isExact() {
    return isExact;
  }

  /** Returns the arrangement of a uniformly random one. */
  public Permutation random(SplittableRandom random) {
    long[] wanted = contents(key(solved).orElseThrow());
    while (true) {
      Progress.checkCancelled();
      Permutation element = chain.get().random(random);
      if (isExact || Arrays.equals(contents(key(element.carry(solved)).orElseThrow()), wanted)) {
        return element;
      }
    }
  }

  public int keyLength() {
    return changing.length;
  }

  /** Returns the key of some colours, unless they differ from solved where no candidate does. */
  Optional<String> key(int[] colours) {
    char[] key = new char[changing.length];
    for (int p = 0; p < colours.length; p++) {
      if (indexOf[p] >= 0) {
        int letter = Arrays.binarySearch(palette, colours[p]);
        if (letter < 0) {
          return Optional.empty();
        }
        key[indexOf[p]] = (char) letter;
      } else if (colours[p] != solved[p]) {
        return Optional.empty();
      }
    }
    return Optional.of(String.valueOf(key));
  }

  public int[] colours(String key) {
    int[] colours = solved.clone();
    for (int i = 0; i < changing.length; i++) {
      colours[changing[i]] = palette[key.charAt(i)];
    }
    return colours;
  }

  /** Lists the step's positions, solved first. The orbit's known size says when it is whole. */
  List<String> keys(Progress progress) {
    int size = candidates.intValueExact();
    List<String> keys = new ArrayList<>(List.of(key(solved).orElseThrow()));
    if (size == 1) {
      return keys;
    }
    Set<String> seen = new HashSet<>(keys);

    SplittableRandom random = new SplittableRandom(1);
    List<int[]> generators = new ArrayList<>(List.of(randomElement(random)));
    char[] next = new char[changing.length];
    while (keys.size() < size) {
      generators.add(randomElement(random));
      for (int at = 0; at < keys.size() && keys.size() < size; at++) {
        if (at % 4096 == 0) {
          Progress.checkCancelled();
          progress.report("Listing positions", (double) keys.size() / size);
        }
        for (int[] generator : generators) {
          for (int i = 0; i < next.length; i++) {
            next[generator[i]] = keys.get(at).charAt(i);
          }
          String key = String.valueOf(next);
          if (seen.add(key)) {
            keys.add(key);
          }
        }
      }
    }
    if (!isExact) {
      long[] wanted = contents(keys.get(0));
      keys.removeIf(key -> !Arrays.equals(contents(key), wanted));
    }
    return keys;
  }

  /** Returns what a uniformly random member does to the characters of a key. */
  private int[] randomElement(SplittableRandom random) {
    return Arrays.stream(changing)
        .map(chain.get().random(random)::image)
        .map(p -> indexOf[p])
        .toArray();
  }

  /** Returns which colours each of the step's classes holds, in whatever order they lie. */
  private long[] contents(String key) {
    return IntStream.range(0, changing.length)
        .mapToLong(i -> ((long) classes[changing[i]] << Character.SIZE) + key.charAt(i))
        .sorted()
        .toArray();
  }
}
