package cosetta.method.ease;

import cosetta.notation.Turn;
import cosetta.puzzle.Moves;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An algorithm as a cuber sees it.
 *
 * @param before the adjustment that comes first
 * @param opening the rotations after that
 * @param core the algorithm itself
 * @param closing the rotations after it
 * @param after the last adjustment
 */
public record Parts(
    List<Turn> before, List<Turn> opening, List<Turn> core, List<Turn> closing, List<Turn> after) {

  /** Splits turns, given which of them adjust. */
  public static Parts of(List<Turn> turns, Motions motions, Predicate<Turn> adjusts) {
    int opening = run(turns, 0, turns.size(), adjusts);
    int core = run(turns, opening, turns.size(), motions::isRotation);
    int after = turns.size();
    while (after > core && adjusts.test(turns.get(after - 1))) {
      after--;
    }
    int closing = after;
    while (closing > core && motions.isRotation(turns.get(closing - 1))) {
      closing--;
    }
    return new Parts(
        turns.subList(0, opening),
        turns.subList(opening, core),
        turns.subList(core, closing),
        turns.subList(closing, after),
        turns.subList(after, turns.size()));
  }

  private static int run(List<Turn> turns, int from, int to, Predicate<Turn> test) {
    return from + (int) turns.subList(from, to).stream().takeWhile(test).count();
  }

  public List<Turn> turns() {
    return Stream.of(before, opening, core, closing, after).flatMap(List::stream).toList();
  }

  /** Writes the adjustments in brackets, and each trigger too. */
  public String written(Moves moves, Motions motions) {
    StringJoiner text = new StringJoiner(" ");
    text.add(bracketed(moves, before)).add(moves.text(opening));
    int[] worth = new int[core.size() + 1];
    int[] sizes = new int[core.size()];
    for (int at = core.size() - 1; at >= 0; at--) {
      worth[at] = worth[at + 1];
      sizes[at] = 1;
      for (int size = 3; size <= 4 && at + size <= core.size(); size++) {
        int own = worth(core.subList(at, at + size), motions);
        if (own > 0 && own + worth[at + size] >= worth[at]) {
          worth[at] = own + worth[at + size];
          sizes[at] = size;
        }
      }
    }
    for (int at = 0; at < core.size(); at += sizes[at]) {
      List<Turn> part = core.subList(at, at + sizes[at]);
      text.add(
          sizes[at] > 1 && sizes[at] < core.size() ? bracketed(moves, part) : moves.text(part));
    }
    text.add(moves.text(closing)).add(bracketed(moves, after));
    return text.toString().replaceAll(" +", " ").strip();
  }

  private static String bracketed(Moves moves, List<Turn> turns) {
    return turns.isEmpty() ? "" : "(" + moves.text(turns) + ")";
  }

  /**
   * A trigger is a wrist going out and back around one flick, as in R U R'. It is worth more with a
   * second flick of the same layer, after it or else before it, and most if that undoes the first.
   */
  private static int worth(List<Turn> turns, Motions motions) {
    if (turns.size() == 3) {
      String out = motions.gesture(turns.get(0));
      String back = motions.gesture(turns.get(2));
      return out.matches("[RLrl]'?")
              && back.equalsIgnoreCase(Tricks.reverse(out))
              && motions.gesture(turns.get(1)).matches("[UDFB].?")
          ? 5
          : 0;
    }
    boolean isAfter = worth(turns.subList(0, 3), motions) > 0;
    Turn flick = turns.get(isAfter ? 1 : 2);
    Turn second = turns.get(isAfter ? 3 : 0);
    return !isAfter && worth(turns.subList(1, 4), motions) == 0
        ? 0
        : second.equals(flick.inverse())
            ? (isAfter ? 12 : 9)
            : second.equals(flick) && isAfter && Math.abs(flick.power()) == 1 ? 8 : 0;
  }
}
