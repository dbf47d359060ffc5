package cosetta.puzzle;

import cosetta.group.Orbits;
import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;

/** Counts positions so that those which differ only in how the puzzle is held are one. */
public final class RotationClasses {
  private RotationClasses() {}

  /**
   * Returns the count, given every rotation of the puzzle, if it can be shown that each position is
   * reachable in the same number of different-looking holdings.
   */
  public static Optional<BigInteger> count(Puzzle puzzle, Collection<Permutation> rotations) {
    PermutationGroup group = puzzle.group();
    int[] colours = puzzle.layout().colours();
    int[] uses = new int[colours.length];
    for (int colour : colours) {
      uses[colour]++;
    }
    boolean allDistinct = puzzle.colourings().symmetryCount().equals(BigInteger.ONE);
    int reachable = 0;
    for (Permutation rotation : rotations) {
      int[] rotated = rotation.carry(colours);
      if (isPinned(group, rotation, colours, uses)) {
        continue;
      }
      boolean isMember = group.contains(rotation);
      if (!isMember && !normalises(rotation, group)) {
        if (Arrays.stream(uses).allMatch(count -> count <= 1)) {
          continue;
        }
        return Optional.empty();
      }
      if (isMember || puzzle.colourings().carrying(rotated).isPresent()) {
        if (!rotation.isIdentity()
            && !(isMember && allDistinct)
            && !alwaysShows(group, rotation, colours, uses)) {
          return Optional.empty();
        }
        reachable++;
      }
    }
    return Optional.of(puzzle.positions().divide(BigInteger.valueOf(reachable)));
  }

  /** Whether the rotation takes a point to an orbit that has none of the colours of its own. */
  private static boolean isPinned(
      PermutationGroup group, Permutation rotation, int[] colours, int[] uses) {
    Orbits orbits = group.orbits();
    for (int i = 0; i < orbits.count(); i++) {
      int[] orbit = orbits.points(i);
      boolean unique = true;
      boolean leaves = false;
      for (int p : orbit) {
        unique &= uses[colours[p]] == 1;
        leaves |= orbits.indexOf(rotation.image(p)) != i;
      }
      if (unique && leaves) {
        return true;
      }
    }
    return false;
  }

  private static boolean normalises(Permutation rotation, PermutationGroup group) {
    return group.generators().stream()
        .allMatch(generator -> group.contains(generator.conjugate(rotation)));
  }

  /**
   * Whether the rotation moves so much of some orbit that it must move a sticker with no
   * look-alike.
   */
  private static boolean alwaysShows(
      PermutationGroup group, Permutation rotation, int[] colours, int[] uses) {
    int[] surplus = new int[group.orbits().count()];
    for (int p = 0; p < colours.length; p++) {
      surplus[group.orbits().indexOf(p)] +=
          (rotation.image(p) == p ? 0 : 1) - (uses[colours[p]] == 1 ? 0 : 1);
    }
    return Arrays.stream(surplus).anyMatch(count -> count > 0);
  }
}
