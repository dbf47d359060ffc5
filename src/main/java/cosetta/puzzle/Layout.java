package cosetta.puzzle;

import cosetta.group.Permutation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A puzzle's piece sets and how they look when solved. Slots and points are numbered through all
 * sets.
 */
public final class Layout {
  private final List<PieceSet> sets;
  private final List<Look> solved;
  private final int[] slotOf;
  private final PieceSet[] setOf;
  private final int[] colours;

  /** Takes sets that are numbered one after another, and a look for each of their slots. */
  public Layout(List<PieceSet> sets, List<Look> solved) {
    this.sets = List.copyOf(sets);
    this.solved = List.copyOf(solved);
    PieceSet last = sets.get(sets.size() - 1);
    slotOf = new int[last.firstPoint() + last.pieces() * last.orientations()];
    setOf = new PieceSet[solved.size()];
    colours = new int[slotOf.length];
    for (PieceSet set : sets) {
      Map<Integer, Integer> firstWithLabel = new HashMap<>();
      for (int i = 0; i < set.pieces(); i++) {
        Look look = solved.get(set.firstSlot() + i);
        setOf[set.firstSlot() + i] = set;
        firstWithLabel.putIfAbsent(look.label(), i);
        int first = set.point(firstWithLabel.getOrDefault(look.label(), i), 0);
        for (int o = 0; o < set.orientations(); o++) {
          slotOf[set.point(i, o)] = set.firstSlot() + i;
          colours[set.point(i, o)] = first + Math.floorMod(o - look.twist(), look.visible());
        }
      }
    }
  }

  /** Returns the set that would follow the given ones. */
  public static PieceSet next(List<PieceSet> sets, String name, int pieces, int orientations) {
    if (sets.isEmpty()) {
      return new PieceSet(name, pieces, orientations, 0, 0);
    }
    PieceSet last = sets.get(sets.size() - 1);
    return new PieceSet(
        name,
        pieces,
        orientations,
        last.firstSlot() + last.pieces(),
        last.firstPoint() + last.pieces() * last.orientations());
  }

  public List<PieceSet> sets() {
    return sets;
  }

  /** Returns the number of points: one for each orientation of each slot. */
  public int degree() {
    return slotOf.length;
  }

  public int slots() {
    return setOf.length;
  }

  public int slotOf(int point) {
    return slotOf[point];
  }

  public PieceSet setOf(int slot) {
    return setOf[slot];
  }

  /** Returns the point of one of a slot's stickers. */
  public int point(int slot, int orientation) {
    return setOf[slot].point(slot - setOf[slot].firstSlot(), orientation);
  }

  /** Returns which of its slot's stickers a point is. */
  public int orientationOf(int point) {
    return point - point(slotOf[point], 0);
  }

  public Look solved(int slot) {
    return solved.get(slot);
  }

  /** Returns a number for each point, equal where the solved puzzle shows the same. */
  public int[] colours() {
    return colours.clone();
  }

  /** Returns the permutation that turns every piece one step in its slot. */
  Permutation twist() {
    int[] image = new int[degree()];
    for (int p = 0; p < image.length; p++) {
      image[p] = point(slotOf[p], orientationOf(p) + 1);
    }
    return Permutation.of(image);
  }

  /**
   * Writes into {@code image} that one sticker goes to another, and the rest of its piece with it.
   */
  public void send(int[] image, int from, int to) {
    for (int o = 0; o < setOf[slotOf[from]].orientations(); o++) {
      image[point(slotOf[from], orientationOf(from) + o)] =
          point(slotOf[to], orientationOf(to) + o);
    }
  }

  /**
   * Returns the first slot whose stickers a permutation parts, mirrors or takes out of their set.
   */
  public OptionalInt firstBroken(Permutation element) {
    return IntStream.range(0, degree())
        .filter(
            p -> {
              int image = element.image(p);
              return !setOf[slotOf[p]].equals(setOf[slotOf[image]])
                  || element.image(point(slotOf[p], orientationOf(p) + 1))
                      != point(slotOf[image], orientationOf(image) + 1);
            })
        .map(this::slotOf)
        .findFirst();
  }

  /** Returns the slots of the given points, each once, ascending. */
  public List<Integer> slotsOf(IntStream points) {
    return points.map(this::slotOf).distinct().sorted().boxed().toList();
  }
}
