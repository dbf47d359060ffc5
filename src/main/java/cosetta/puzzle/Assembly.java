package cosetta.puzzle;

import cosetta.group.Permutation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a puzzle's pieces into its slots so that each slot has a given look. */
final class Assembly {
  private final Puzzle puzzle;
  private final Layout layout;
  private final List<Look> looks;
  private final int[] image;
  private final BitSet used = new BitSet();
  private final BitSet anyPlace = new BitSet();
  private final BitSet anyTwist = new BitSet();
  private final List<Reason> reasons = new ArrayList<>();

  Assembly(Puzzle puzzle, List<Look> looks) {
    this.puzzle = puzzle;
    this.looks = looks;
    layout = puzzle.layout();
    image = new int[layout.degree()];
  }

  State state() {
    layout.sets().forEach(this::fill);
    return reasons.isEmpty()
        ? new Position(puzzle, Permutation.of(image), anyPlace, anyTwist)
        : new State.Impossible(reasons);
  }

  private void fill(PieceSet set) {
    Map<Integer, Deque<Integer>> spare = new HashMap<>();
    List<Integer> open = new ArrayList<>();
    for (int slot = set.firstSlot(); slot < set.firstSlot() + set.pieces(); slot++) {
      Deque<Integer> same =
          spare.computeIfAbsent(layout.solved(slot).label(), unused -> new ArrayDeque<>());
      if (looks.get(slot).label() == layout.solved(slot).label()) {
        put(slot, slot);
      } else {
        same.add(slot);
        open.add(slot);
      }
    }
    for (int slot : open) {
      Deque<Integer> same = spare.get(looks.get(slot).label());
      if (same != null && !same.isEmpty()) {
        put(same.remove(), slot);
      } else if (looks.get(slot).label() != Look.ANY) {
        String what =
            same == null
                ? "a piece that " + set.name() + " does not have"
                : "one piece too many of its kind";
        reasons.add(
            new Reason(
                Reason.Kind.PIECE, puzzle.pieceName(slot) + " holds " + what, List.of(slot)));
      }
    }
    int home = set.firstSlot();
    for (int slot : open) {
      if (looks.get(slot).label() == Look.ANY) {
        home = used.nextClearBit(home);
        anyPlace.set(home);
        put(home, slot);
      }
    }
  }

  private void put(int home, int slot) {
    used.set(home);
    boolean isUnseen = layout.solved(home).visible() == 1;
    anyTwist.set(
        home,
        anyPlace.get(home)
            ? isUnseen || looks.get(slot).visible() == 1
            : !isUnseen && looks.get(slot).visible() == 1);
    layout.send(
        image,
        layout.point(home, layout.solved(home).twist()),
        layout.point(slot, looks.get(slot).twist()));
  }
}
