package cosetta.puzzle;

/**
 * Slots that hold pieces of one kind.
 *
 * @param name its name in the definition
 * @param pieces how many slots it has
 * @param orientations how many ways a piece can sit in a slot
 * @param firstSlot the number of its first slot among all the puzzle's slots
 * @param firstPoint the point of that slot's first sticker
 */
public record PieceSet(String name, int pieces, int orientations, int firstSlot, int firstPoint) {
  /** Returns the point of a sticker; the slot is counted within this set, from 0. */
  public int point(int slot, int orientation) {
    return firstPoint + slot * orientations + Math.floorMod(orientation, orientations);
  }
}
