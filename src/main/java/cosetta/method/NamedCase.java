package cosetta.method;

import cosetta.group.Internal;
import cosetta.search.Case;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * A case as people know it.
 *
 * @param number its place among the step's cases as they are first listed, from 1
 * @param name what a sheet calls it, or ""
 * @param group its family, or a letter for what it shares with others, or ""
 * @param one the case, in its usual holding if it has one
 * @param rows the sheet's algorithms for it
 */
public record NamedCase(int number, String name, String group, Case one, List<NamedCase.Row> rows) {
  /**
   * An algorithm of a sheet.
   *
   * @param line where it stands
   * @param algorithm its text, with the adjustments and rotations that solve the case as it is
   *     shown
   */
  public record Row(int line, String algorithm) {}

  /** Keeps a copy of the rows. */
  public NamedCase {
    rows = List.copyOf(rows);
  }

  /** Returns its name, or else its number. */
  public String title() {
    return name.isEmpty() ? String.valueOf(number) : name;
  }

  /** Returns things in the order of their cases' numbers, unless some of those have names. */
  @Internal
  public static <T> List<T> inTableOrder(List<T> all, Function<T, NamedCase> caseOf) {
    return all.stream().allMatch(one -> caseOf.apply(one).name.isEmpty())
        ? all.stream().sorted(Comparator.comparingInt(one -> caseOf.apply(one).number)).toList()
        : all;
  }
}
