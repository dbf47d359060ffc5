package cosetta.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads an algorithm. A move is the longest known name at its place, so moves may run together. */
final class AlgorithmParser {
  private static final String PRIMES = "'’′‘`´ʼ";
  private static final String BRACKETS = "()[],:";

  private final Cursor cursor;
  private final Predicate<String> isKnown;
  private final int longestName;

  /** Plain turns recur, and sharing their names keeps a long algorithm small. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private int turns;

  AlgorithmParser(String text, Predicate<String> isKnown, int longestName) {
    cursor = new Cursor(text);
    this.isKnown = isKnown;
    this.longestName = longestName;
  }

  Algorithm parse() {
    Node root = sequence(0);
    if (!cursor.atEnd()) {
      throw cursor.error("expected a move, but found " + cursor.found());
    }
    return new Algorithm(root, names.keySet());
  }

  private Node sequence(int depth) {
    if (depth > Limits.NESTING.most()) {
      throw cursor.error(Limits.NESTING.passed());
    }
    int start = cursor.at;
    List<Node> parts = new ArrayList<>();
    for (char c = cursor.skip(); !cursor.atEnd() && ")],:".indexOf(c) < 0; c = cursor.skip()) {
      if (++turns > Limits.TURNS.most()) {
        throw cursor.error(Limits.TURNS.passed());
      }
      if (c == '.' || c == '*') {
        cursor.at++;
      } else {
        parts.add(powerOf(atom(depth)));
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Node.Sequence(start, parts);
  }

  private Node atom(int depth) {
    int start = cursor.at;
    if (cursor.take("(")) {
      Node inside = sequence(depth + 1);
      cursor.expect(")", "to close the group");
      if (cursor.peek() == 'x'
          && cursor.at + 1 < cursor.text.length()
          && Cursor.isDigit(cursor.text.charAt(cursor.at + 1))) {
        throw cursor.error(
            cursor.found()
                + " could be a repeat or a move; write (R U)3 to repeat, or put a space before x");
      }
      return inside;
    }
    if (cursor.take("[")) {
      Node first = sequence(depth + 1);
      boolean isCommutator = !cursor.take(":");
      if (isCommutator) {
        cursor.expect(",", "or \":\" inside [ ]");
      }
      Node second = sequence(depth + 1);
      cursor.expect("]", "to close the bracket");
      return new Node.Bracket(start, first, second, isCommutator);
    }
    return name();
  }

  private Node name() {
    String text = cursor.text;
    int start = cursor.at;
    int end = start;
    while (end < text.length()
        && end - start < longestName
        && !Cursor.isSpace(text.charAt(end))
        && BRACKETS.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    for (; end > start; end--) {
      String name = text.substring(start, end);
      if (isKnown.test(name)) {
        cursor.at = end;
        return new Node.Name(start, names.computeIfAbsent(name, same -> same));
      }
    }
    throw cursor.error("there is no move " + cursor.found());
  }

  private Node powerOf(Node base) {
    boolean inverted = false;
    boolean isTimes =
        "*×".indexOf(cursor.peek()) >= 0
            && base instanceof Node.Sequence
            && cursor.at + 1 < cursor.text.length()
            && Cursor.isDigit(cursor.text.charAt(cursor.at + 1));
    if (cursor.peek() == '^' || isTimes) {
      cursor.at++;
      inverted = cursor.take("-");
    }
    inverted ^= primes();
    String digits = cursor.peek() == '²' && cursor.take("²") ? "2" : cursor.digits();
    if (digits.length() > Limits.DIGITS.most()) {
      throw cursor.error(Limits.DIGITS.passed());
    }
    inverted ^= primes();
    if (digits.isEmpty() && !inverted) {
      return base;
    }
    BigInteger exponent =
        digits.isEmpty()
            ? BigInteger.ONE
            : digits.length() < 10
                ? BigInteger.valueOf(Integer.parseInt(digits))
                : new BigInteger(digits);
    return new Node.Power(base.start(), base, inverted ? negated(exponent) : exponent);
  }

  private static BigInteger negated(BigInteger exponent) {
    return exponent.bitLength() < 5 ? BigInteger.valueOf(-exponent.longValue()) : exponent.negate();
  }

  private boolean primes() {
    boolean odd = false;
    for (; PRIMES.indexOf(cursor.peek()) >= 0; cursor.at++) {
      odd = !odd;
    }
    return odd;
  }
}
