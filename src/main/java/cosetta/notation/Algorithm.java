package cosetta.notation;

import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A parsed sequence of moves, with powers, groups, commutators and conjugates. Immutable. */
public final class Algorithm {
  private final Node root;
  private final List<String> names;
  private final List<String> runs;

  Algorithm(Node root, Collection<String> names, Collection<String> runs) {
    this.runs = List.copyOf(runs);
    this.root = root;
    this.names = List.copyOf(names);
  }

  /**
   * Parses a text whose moves are the names that pass a test, none longer than {@code longestName}.
   *
   * @throws InputException with the place of the first mistake
   */
  public static Algorithm parse(String text, Predicate<String> isKnown, int longestName) {
    return parse(text, new Vocabulary(isKnown, longestName, name -> false, name -> false));
  }

  /**
   * Parses a text as people type it.
   *
   * @throws InputException with the place of the first mistake, or of what has two readings
   */
  public static Algorithm parse(String text, Vocabulary vocabulary) {
    return new AlgorithmParser(text, vocabulary).parse();
  }

  /**
   * Splits a list of algorithms at the commas that lie outside brackets, and drops blank entries.
   * The list may stand in ⟨ ⟩.
   */
  public static List<String> split(String given) {
    String list = given.strip().replaceFirst("(?s)^[<⟨](.*)[>⟩]$", "$1");
    List<String> entries = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= list.length(); i++) {
      char c = i < list.length() ? list.charAt(i) : ',';
      depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
      if (c == ',' && (depth <= 0 || i == list.length())) {
        String entry = list.substring(start, i).strip();
        if (!entry.isEmpty()) {
          entries.add(entry);
        }
        start = i + 1;
      }
    }
    return entries;
  }

  /** Returns the names that it uses, each once. */
  public List<String> names() {
    return names;
  }

  /** Returns the words that were read as several moves run together, each once. */
  @Internal
  public List<String> runs() {
    return runs;
  }

  /**
   * For a text in which no turn was found: refuses it if that is because all that it says was
   * passed over, as a comment or a heading is.
   *
   * @throws InputException if so
   */
  @Internal
  public static void refuseRemarks(String text) {
    if (text.chars().anyMatch(Character::isLetterOrDigit) && isRemarks(text)) {
      throw new InputException(
          "expected moves, but "
              + InputException.quote(text.strip())
              + " is only a comment or a heading");
    }
  }

  private static boolean isRemarks(String text) {
    try {
      parse(text, name -> false, 1);
      return true;
    } catch (InputException hasMoves) {
      return false;
    }
  }

  /** Returns the product, given each name's permutation. Powers are computed, not unrolled. */
  public Permutation evaluate(int degree, Function<String, Permutation> moves) {
    return evaluate(root, Permutation.identity(degree), moves, new HashMap<>());
  }

  private static Permutation evaluate(
      Node node,
      Permutation identity,
      Function<String, Permutation> moves,
      Map<Turn, Permutation> powers) {
    if (node instanceof Node.Name name) {
      return moves.apply(name.name());
    }
    if (node instanceof Node.Power power) {
      if (power.base() instanceof Node.Name name && power.exponent().bitLength() < 2) {
        return powers.computeIfAbsent(
            new Turn(name.name(), power.exponent().intValue()),
            turn -> moves.apply(turn.move()).power(turn.power()));
      }
      Permutation base = evaluate(power.base(), identity, moves, powers);
      return power.exponent().equals(BigInteger.TWO)
          ? base.then(base)
          : base.power(power.exponent());
    }
    if (node instanceof Node.Bracket bracket) {
      Permutation first = evaluate(bracket.first(), identity, moves, powers);
      Permutation second = evaluate(bracket.second(), identity, moves, powers);
      Permutation conjugate = first.then(second).then(first.inverse());
      return bracket.isCommutator() ? conjugate.then(second.inverse()) : conjugate;
    }
    Permutation product = identity;
    for (Node part : ((Node.Sequence) node).parts()) {
      Progress.checkCancelled();
      product = product.then(evaluate(part, identity, moves, powers));
    }
    return product;
  }

  /** Returns the turns written out in full, unless there would be more than {@code most}. */
  public Optional<List<Turn>> unrolled(int most) {
    List<Turn> turns = new ArrayList<>();
    return unroll(root, turns, most) ? Optional.of(turns) : Optional.empty();
  }

  private static boolean unroll(Node node, List<Turn> turns, int most) {
    int start = turns.size();
    if (node instanceof Node.Name name) {
      turns.add(new Turn(name.name(), 1));
    } else if (node instanceof Node.Power power) {
      if (power.exponent().bitLength() > 30 || !unroll(power.base(), turns, most)) {
        return false;
      }
      int times = power.exponent().intValue();
      List<Turn> tail = turns.subList(start, turns.size());
      List<Turn> once = times < 0 ? Turn.inverse(tail) : List.copyOf(tail);
      tail.clear();
      if (power.base() instanceof Node.Name name) {
        turns.add(new Turn(name.name(), times));
      } else {
        for (int i = 0; i < Math.abs(times) && turns.size() <= most && !once.isEmpty(); i++) {
          turns.addAll(once);
        }
      }
    } else if (node instanceof Node.Bracket bracket) {
      boolean fits = unroll(bracket.first(), turns, most);
      int middle = turns.size();
      if (!fits || !unroll(bracket.second(), turns, most)) {
        return false;
      }
      List<Turn> second =
          bracket.isCommutator() ? Turn.inverse(turns.subList(middle, turns.size())) : List.of();
      turns.addAll(Turn.inverse(turns.subList(start, middle)));
      turns.addAll(second);
    } else {
      for (Node part : ((Node.Sequence) node).parts()) {
        if (!unroll(part, turns, most)) {
          return false;
        }
      }
    }
    return turns.size() <= most;
  }
}
