package cosetta.ui.model.find;

import cosetta.app.CaseEntry;
import cosetta.method.NamedCase;
import cosetta.notation.Numbers;
import cosetta.search.Findings;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** What the window says of a step's cases. */
public final class CaseWords {
  private CaseWords() {}

  /** Returns a case's name, or its number and group, and then its length. */
  public static String caption(CaseEntry entry) {
    NamedCase one = entry.named();
    String length = length(entry);
    return (one.name().isEmpty() ? (one.group() + " #" + one.number()).strip() : one.name())
        + (length.isEmpty() ? "" : " · " + length);
  }

  /** Returns a case's length in words, or why it has none. */
  public static String length(CaseEntry entry) {
    return entry
        .best()
        .map(best -> Numbers.count(best.finding().length(), "turn"))
        .or(
            () ->
                entry
                    .findings()
                    .map(Findings::atLeast)
                    .map(
                        least ->
                            least > 0 ? "at least " + Numbers.count(least, "turn") : "none found"))
        .orElse("");
  }

  static String tally(List<CaseEntry> shown, int all) {
    IntSummaryStatistics lengths =
        shown.stream()
            .flatMap(entry -> entry.found().stream().limit(1))
            .mapToInt(first -> first.finding().length())
            .summaryStatistics();
    String listed =
        (shown.size() < all ? Numbers.grouped(shown.size()) + " of " : "")
            + Numbers.count(all, "case");
    if (lengths.getCount() == 0) {
      return listed
          + (shown.stream().anyMatch(entry -> entry.findings().isPresent())
              ? ", none solved within the limits."
              : ".");
    }
    return listed
        + ", "
        + (lengths.getCount() == shown.size() ? "all" : Numbers.grouped(lengths.getCount()))
        + " solved, in "
        + String.format(Locale.ROOT, "%.1f", lengths.getAverage())
        + " turns on average.";
  }
}
