package cosetta.app;

import cosetta.method.Ease;

/**
 * How algorithms are put in order.
 *
 * @param order what comes first
 * @param hands whose ease counts
 */
public record Ranking(Ranking.Order order, Ease.Hands hands) {
  /** The quickest to perform first, or the shortest. */
  public enum Order {
    EASE,
    LENGTH
  }
}
