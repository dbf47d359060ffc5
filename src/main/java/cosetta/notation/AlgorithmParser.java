package cosetta.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an algorithm. A move is the longest known name at its place, so moves may run together. */
final class AlgorithmParser {
  /** Marks that only stand between or around moves. */
  private static final String PAUSES = ".*·;\"“”";

  private static final BigInteger MINUS_ONE = BigInteger.valueOf(-1);

  /** Fewest-moves solvers write a rotation as the face that it follows: [u], [r'] or [f2]. */
  private static final Pattern BRACKETED_FACE =
      Pattern.compile("\\[\\h*+([rufldb])(?=[0-9'’′²]{0,3}\\h*+])");

  /** Santa 2023 joins moves with full stops, and puts a minus before an inverse. */
  private static final Pattern DOTTED = Pattern.compile("-\\w++(\\.-?\\w++|\\s*+\\z)");

  private static final Pattern CYCLE = Pattern.compile("[0-9]++\\h*+,\\h*+[0-9]");
  private static final Pattern LINK = Pattern.compile("(?i)[<(]?([a-z]{3,8}://|www\\.\\w)");

  private final Cursor cursor;
  private final Vocabulary vocabulary;
  private final Exponents exponents;
  private final Annotations annotations;

  /** Plain turns recur, and sharing their names keeps a long algorithm small. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final Set<String> runs = new LinkedHashSet<>();
  private final boolean mayHaveLinks;
  private boolean hasCapitalRotation;
  private int parts;
  private int moves;

  AlgorithmParser(String text, Vocabulary vocabulary) {
    cursor = new Cursor(text);
    mayHaveLinks = text.contains("://") || text.contains("www.");
    this.vocabulary = vocabulary;
    exponents = new Exponents(cursor, vocabulary);
    annotations = new Annotations(cursor, vocabulary, this::readsAsMoves);
  }

  Algorithm parse() {
    Node root = list(0);
    if (cursor.peek() == ':') {
      throw cursor.error(
          "what stands before \":\" could be a heading or a set-up; leave a heading out, or write"
              + " [A: B] for A B A'");
    }
    if (!cursor.atEnd()) {
      throw cursor.error("expected a move, but found " + cursor.found());
    }
    cursor.requireCommentsClosed();
    if (hasCapitalRotation) {
      exponents.refuseCapitalRepeat();
    }
    return new Algorithm(root, names.keySet(), runs);
  }

  private boolean readsAsMoves(String word) {
    Vocabulary all =
        new Vocabulary(vocabulary::has, word.length(), name -> false, vocabulary.isRotation());
    // Most headings start with no move, and an error is a costly way to learn that.
    if (Character.isLetter(word.charAt(0)) && new Cursor(word).endOfName(all) == 0) {
      return false;
    }
    try {
      new AlgorithmParser(word, all).parse();
      return true;
    } catch (InputException prose) {
      return false;
    }
  }

  /**
   * Reads sequences with commas between them. Blindfold solvers mean a commutator by a lone one.
   */
  private Node list(int depth) {
    List<Node> items = new ArrayList<>(List.of(sequence(depth)));
    int comma = cursor.at;
    while (cursor.take(",")) {
      count();
      Node item = sequence(depth);
      if (!(item instanceof Node.Sequence empty && empty.parts().isEmpty())) {
        items.add(item);
      }
    }
    if (items.size() == 2
        && (depth > 0 || items.stream().anyMatch(Node.Sequence.class::isInstance))) {
      cursor.at = comma;
      throw cursor.error(
          "a lone comma could part moves or make a commutator; write A B for one after the other,"
              + " or [A, B] for A B A' B'");
    }
    return items.size() == 1 ? items.get(0) : new Node.Sequence(items);
  }

  private Node sequence(int depth) {
    checkDepth(depth);
    boolean startsLine = cursor.at == 0;
    List<Node> found = new ArrayList<>();
    while (true) {
      int before = cursor.at;
      char c = cursor.skip();
      if (cursor.atEnd() || ")],:".indexOf(c) >= 0) {
        return found.size() == 1 ? found.get(0) : new Node.Sequence(found);
      }
      count();
      if (mayHaveLinks && cursor.next(LINK).lookingAt()) {
        throw cursor.error(
            "this link cannot be read; one to alg.cubing.net or Twizzle can, if it stands alone");
      }
      startsLine |= depth == 0 && cursor.hasLineBreakSince(before);
      if (PAUSES.indexOf(c) >= 0 && cursor.endOfName(vocabulary) == cursor.at) {
        cursor.at++;
      } else if (!(startsLine && annotations.passHeading())
          && !annotations.passLength(moves)
          && !annotations.passDate()) {
        found.add(factor(depth));
        startsLine = false;
      }
    }
  }

  /** Reads an atom with its powers and conjugations, which apply from left to right. */
  private Node factor(int depth) {
    BigInteger times = takesMinus() ? MINUS_ONE : exponents.prefix();
    Node node = suffixed(depth);
    for (int level = depth + 1; ; level++) {
      BigInteger exponent = exponents.operator();
      if (exponent != null) {
        node = power(node, exponent);
      } else if (cursor.peekPastBlanks() == '^' && cursor.take("^")) {
        cursor.skip();
        Node by = suffixed(level);
        node = new Node.Bracket(power(by, MINUS_ONE), node, false);
      } else {
        return power(node, times);
      }
      count();
      checkDepth(level);
    }
  }

  /** A dash that starts a line of spaced moves is a bullet, and is left to be refused. */
  private boolean takesMinus() {
    if (cursor.peek() != '-' || cursor.endOfName(vocabulary) > cursor.at) {
      return false;
    }
    String text = cursor.text;
    boolean isMinus = cursor.at > 0 && text.charAt(cursor.at - 1) == '.';
    if (!isMinus) {
      Matcher dotted = cursor.next(DOTTED);
      isMinus = dotted.lookingAt() && (moves == 0 || dotted.group(1).startsWith("."));
    }
    cursor.at += isMinus ? 1 : 0;
    return isMinus;
  }

  /** Reads a rotation such as [u], if one comes next and the puzzle has it. */
  private @Nullable Node bracketedRotation() {
    Matcher face = cursor.next(BRACKETED_FACE);
    if (!face.lookingAt()) {
      return null;
    }
    int index = "rufldb".indexOf(face.group(1));
    String axis = "xyzxyz".substring(index, index + 1);
    String name = isRotation(axis) ? axis : face.group(1).toUpperCase(Locale.ROOT) + "v";
    if (!isRotation(name)) {
      return null;
    }
    Node rotation = named(name);
    cursor.at = face.end();
    rotation = power(rotation, exponents.suffix());
    cursor.expect("]", "to close the bracket");
    return power(rotation, index > 2 && name.equals(axis) ? MINUS_ONE : null);
  }

  private boolean isRotation(String name) {
    return vocabulary.isRotation().test(name) && vocabulary.has(name);
  }

  private Node suffixed(int depth) {
    Node atom = cursor.peek() == '[' ? bracketedRotation() : null;
    if (atom != null) {
      return power(atom, exponents.suffix());
    }
    if (cursor.peek() == '(' && cursor.take("(")) {
      atom = list(depth + 1);
      cursor.expect(")", "to close the group");

    } else if (cursor.peek() == '[' && cursor.take("[")) {
      Node first = sequence(depth + 1);
      boolean isCommutator = !cursor.take(":");
      if (isCommutator) {
        cursor.expect(",", "or \":\" inside [ ]");
      }
      Node second = sequence(depth + 1);
      cursor.expect("]", "to close the bracket");
      atom = new Node.Bracket(first, second, isCommutator);
    } else {
      return power(name(), exponents.suffix());
    }
    BigInteger repeat = exponents.repeat();
    return power(atom, repeat != null ? repeat : exponents.suffix());
  }

  private Node name() {
    int start = cursor.at;
    int end = cursor.endOfName(vocabulary);
    if (end == start) {
      String lower = String.valueOf(Character.toLowerCase(cursor.peek()));
      if ("XYZ".indexOf(cursor.peek()) >= 0
          && !Character.isLetter(cursor.peek(1))
          && isRotation(lower)) {
        hasCapitalRotation = true;
        cursor.at++;
        return named(lower);
      }
      throw cursor.error(
          cursor.atEnd()
              ? "expected a move or a power, but found the end"
              : "there is no move "
                  + cursor.found()
                  + (start > 0
                          && cursor.text.charAt(start - 1) == '('
                          && cursor.next(CYCLE).lookingAt()
                      ? "; expected the names of moves here, and not numbers"
                      : ""));
    }
    // A word that is a move as a whole is not several moves run together.
    int wordEnd = end;
    while (wordEnd - start <= Limits.NAME_LENGTH.most()
        && Character.isLetter(cursor.peek(wordEnd - start))) {
      wordEnd++;
    }
    boolean startsRun =
        wordEnd > end && (start == 0 || !Character.isLetter(cursor.text.charAt(start - 1)));
    boolean isWord =
        startsRun && vocabulary.isFurther().test(cursor.text.substring(start, wordEnd));
    if (startsRun && !isWord) {
      runs.add(cursor.text.substring(start, wordEnd));
    }
    cursor.at = isWord ? wordEnd : end;
    return named(cursor.text.substring(start, cursor.at));
  }

  private Node named(String name) {
    moves++;
    return new Node.Name(names.computeIfAbsent(name, same -> same));
  }

  private static Node power(Node base, @Nullable BigInteger exponent) {
    return exponent == null ? base : new Node.Power(base, exponent);
  }

  private void count() {
    if (++parts > Limits.TURNS.most()) {
      throw cursor.error(Limits.TURNS.passed());
    }
  }

  private void checkDepth(int depth) {
    if (depth > Limits.NESTING.most()) {
      throw cursor.error(Limits.NESTING.passed());
    }
  }
}
