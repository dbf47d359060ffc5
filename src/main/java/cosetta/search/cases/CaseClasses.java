package cosetta.search.cases;

import cosetta.group.Orbits;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Sorts the positions of a step into double cosets under the adjusting moves.
 *
 * <p>An adjustment before an algorithm moves the position. One after it renames the colours, which
 * makes sense only if it takes look-alikes to look-alikes. Any other is left out on that side, so
 * that the positions of one class are solved by the same algorithms.
 */
public final class CaseClasses {
  private final Layout layout;
  private final int[] solved;
  private final StepPositions positions;
  private final Collection<Permutation> adjustments;
  private final Orbits orbits;
  private final List<Map<Long, Integer>> renamings = new ArrayList<>();

  /** A position that stands for so many. */
  public record Coset(String key, int size) {}

  /** A position, with the numbers by which it is put in order. */
  private static final class Ranked {
    static final Comparator<Ranked> ORDER =
        Comparator.<Ranked, int[]>comparing(one -> one.rank, Arrays::compare)
            .thenComparing(one -> one.coset.key());

    final Coset coset;
    final int[] rank;

    Ranked(Coset coset, int[] rank) {
      this.coset = coset;
      this.rank = rank;
    }
  }

  public CaseClasses(Puzzle puzzle, StepPositions positions, Collection<Permutation> adjustments) {
    this.positions = positions;
    this.adjustments = adjustments;
    layout = puzzle.layout();
    solved = layout.colours();
    orbits = puzzle.group().orbits();
    for (Permutation adjustment : adjustments) {
      int[] after = adjustment.carry(solved);
      Map<Long, Integer> renaming = new HashMap<>();
      if (IntStream.range(0, solved.length)
          .allMatch(
              p -> renaming.computeIfAbsent(sticker(solved, p), unused -> after[p]) == after[p])) {
        renamings.add(renaming);
      }
    }
  }

  /** Stickers of one colour can still be told apart if they lie in different orbits. */
  private long sticker(int[] colours, int point) {
    return (long) orbits.indexOf(point) * colours.length + colours[point];
  }

  /** Returns the classes by how much they disturb, so that solved's is first. */
  public List<Coset> list(Progress progress) {
    List<String> keys = positions.keys(progress);
    Set<String> left = new HashSet<>(keys);
    List<Ranked> classes = new ArrayList<>();
    for (String key : keys) {
      if (left.contains(key)) {
        if (classes.size() % 256 == 0) {
          Progress.checkCancelled();
          progress.report("Sorting positions into cases", 1 - (double) left.size() / keys.size());
        }
        List<String> members = take(key, left);
        classes.add(
            members.stream()
                .map(member -> ranked(new Coset(member, members.size())))
                .min(Ranked.ORDER)
                .orElseThrow());
      }
    }
    return classes.stream().sorted(Ranked.ORDER).map(one -> one.coset).toList();
  }

  /** Removes the adjustments of a position from a set, and returns them. */
  private List<String> take(String key, Set<String> left) {
    List<String> taken = members(positions.colours(key));
    taken.removeIf(member -> !left.remove(member));
    return taken;
  }

  /** Returns the keys of a position's adjustments, perhaps with repeats. */
  public List<String> members(int[] colours) {
    List<String> members = new ArrayList<>();
    int[] renamed = new int[colours.length];
    for (Map<Long, Integer> renaming : renamings) {
      Arrays.setAll(renamed, p -> renaming.getOrDefault(sticker(colours, p), -1));
      for (Permutation adjustment : adjustments) {
        positions.key(adjustment.carry(renamed)).ifPresent(members::add);
      }
    }
    return members;
  }

  /** Counts the pieces out of place, then all that look wrong, and then those of each set. */
  private Ranked ranked(Coset coset) {
    int[] colours = positions.colours(coset.key());
    int[] rank = new int[2 + layout.sets().size()];
    for (int slot = 0; slot < layout.slots(); slot++) {
      int p = layout.point(slot, 0);
      if (colours[p] != solved[p]) {
        rank[0] += layout.slotOf(colours[p]) == layout.slotOf(solved[p]) ? 0 : 1;
        rank[1]++;
        rank[2 + layout.sets().indexOf(layout.setOf(slot))]++;
      }
    }
    return new Ranked(coset, rank);
  }
}
