package cosetta.notation;

import java.math.BigInteger;
import java.util.List;

/** A part of an algorithm, which knows the index in the text at which it starts. */
sealed interface Node {
  int start();

  record Name(int start, String name) implements Node {}

  record Sequence(int start, List<Node> parts) implements Node {}

  record Power(int start, Node base, BigInteger exponent) implements Node {}

  /** [A, B] is A B A' B'; as a conjugate, [A: B] is A B A'. */
  record Bracket(int start, Node first, Node second, boolean isCommutator) implements Node {}
}
