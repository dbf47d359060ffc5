package cosetta.ui.model.state;

import java.util.Arrays;
import java.util.List;

/**
 * What the user has painted.
 *
 * @param colours a colour for each sticker, or on a flat figure a piece for each place; none if
 *     nothing is painted
 * @param isPosition whether they show the position, and are not still on their way to one
 */
public record Painted(List<Integer> colours, boolean isPosition) {
  public static final Painted NONE = new Painted(List.of(), true);

  public static Painted of(int[] colours, boolean isPosition) {
    return new Painted(Arrays.stream(colours).boxed().toList(), isPosition);
  }
}
