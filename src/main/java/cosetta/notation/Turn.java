package cosetta.notation;

import java.util.ArrayList;
import java.util.List;

/**
 * A power of a named move.
 *
 * @param move the move's name
 * @param power how often it is made; negative for its inverse
 */
public record Turn(String move, int power) {
  public Turn inverse() {
    return new Turn(move, -power);
  }

  /** Returns the turns that undo the given ones. */
  public static List<Turn> inverse(List<Turn> turns) {
    List<Turn> inverse = new ArrayList<>();
    for (int i = turns.size() - 1; i >= 0; i--) {
      inverse.add(turns.get(i).inverse());
    }
    return inverse;
  }

  /** Returns the turn as cubers write it: R, R2, R' or R2'. */
  @Override
  public String toString() {
    return move
        + (Math.abs(power) == 1 ? "" : String.valueOf(Math.abs(power)))
        + (power < 0 ? "'" : "");
  }
}
