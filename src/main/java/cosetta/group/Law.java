package cosetta.group;

import java.util.List;

/**
 * A sum of signs and twist sums that is 0 for every element of a group.
 *
 * @param terms what is added up
 * @param modulus what the sum is taken modulo
 * @param index by what factor this law, with those after it in force, cuts the count
 */
public record Law(List<Law.Term> terms, int modulus, int index) {
  /**
   * One orbit's twist sum, or its sign (0 for even, 1 for odd), times a coefficient.
   *
   * @param orbit the orbit
   * @param isTwist true for the twist sum, false for the sign
   * @param coefficient what it is multiplied by
   */
  public record Term(PieceOrbit orbit, boolean isTwist, int coefficient) {}

  /** Keeps a copy of the terms. */
  public Law {
    terms = List.copyOf(terms);
  }
}
