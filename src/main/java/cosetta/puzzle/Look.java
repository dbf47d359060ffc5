package cosetta.puzzle;

/**
 * What one slot shows.
 *
 * @param label equal for the pieces of a set that look alike, or {@link #ANY}
 * @param twist how far the piece is turned
 * @param visible how many of its orientations can be told apart; 1 if its turning cannot be seen
 */
public record Look(int label, int twist, int visible) {
  /** The label of a slot whose piece does not matter. */
  public static final int ANY = Integer.MIN_VALUE;
}
