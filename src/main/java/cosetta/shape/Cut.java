package cosetta.shape;

import java.math.BigDecimal;
import java.util.Locale;

/**
 * A family of planes, one square to each face, vertex or edge axis.
 *
 * @param kind which axes
 * @param distance how far each plane is from the centre
 */
public record Cut(Cut.Kind kind, double distance) {
  /** What an axis runs through. */
  public enum Kind {
    FACE,
    VERTEX,
    EDGE;

    String letter() {
      return name().substring(0, 1).toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public String toString() {
    return kind.letter() + " " + BigDecimal.valueOf(distance).stripTrailingZeros().toPlainString();
  }
}
