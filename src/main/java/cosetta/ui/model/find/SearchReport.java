package cosetta.ui.model.find;

import cosetta.app.Ranker;
import cosetta.method.Rated;
import cosetta.notation.Numbers;
import cosetta.puzzle.Reason;
import cosetta.search.Commutators;
import cosetta.search.Finding;
import cosetta.search.Findings;
import cosetta.search.Query;
import cosetta.search.Shortening;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Says what a search has proved, and no more. */
final class SearchReport {
  private static final int MOST_REASONS = 4;

  private SearchReport() {}

  static String progress(int depth, long positionsPerSecond) {
    return "Searching depth "
        + depth
        + (positionsPerSecond <= 0
            ? ""
            : ", "
                + (positionsPerSecond < 1_000_000
                    ? Numbers.grouped(positionsPerSecond)
                    : String.format(Locale.ROOT, "%.1f million", positionsPerSecond / 1e6))
                + " positions a second");
  }

  /** Words what is known while the search goes on, or after it was cut short. */
  static String soFar(List<Finding> found, int atLeast) {
    if (found.isEmpty()) {
      return atLeast > 0 ? "Proved: it needs at least " + Numbers.count(atLeast, "turn") + "." : "";
    }
    return "Proved: the shortest has " + Numbers.count(found.get(0).length(), "turn") + ".";
  }

  static String outcome(Findings findings, Query query) {
    if (!findings.isReachable()) {
      return "No algorithm exists with these moves:\n"
          + findings.reasons().stream()
              .limit(MOST_REASONS)
              .map(Reason::text)
              .map(text -> "• " + text)
              .collect(Collectors.joining("\n"))
          + (findings.reasons().size() > MOST_REASONS
              ? "\n• and " + (findings.reasons().size() - MOST_REASONS) + " more"
              : "");
    }
    List<Finding> found = findings.algorithms();
    if (!found.isEmpty() && found.get(0).turns().isEmpty()) {
      return "There is nothing to do. Turn the puzzle or type an algorithm, then press Find.";
    }
    String proved =
        soFar(
            findings.length().orElse(0) > findings.atLeast() ? List.of() : found,
            findings.atLeast());
    String count =
        found.isEmpty()
            ? " with none found."
            : " with " + Numbers.count(found.size(), "algorithm") + "; there may be more.";
    return (proved
            + " "
            + switch (findings.ending()) {
              case COMPLETE ->
                  found.isEmpty() ? "There is none within the limits." : all(found, query);
              case BOUNDED -> "All of that form and size were tried," + count;
              case COUNT -> "Stopped at the limit," + count;
              case TIME -> "Time ran out" + count;
              case CANCELLED -> "Cancelled" + count;
            })
        .strip();
  }

  /** Returns a further sentence for a list that is in the order of ease. */
  static String order(Findings findings, List<Rated> listed, Ranker ranker) {
    if (!ranker.isByEase() || findings.algorithms().size() < 2) {
      return "";
    }
    return (listed.size() < findings.algorithms().size()
            ? " The list has the easiest " + Numbers.grouped(listed.size())
            : " The easiest comes first")
        + (ranker.ease().isRough() ? ", by a rough estimate." : ".");
  }

  static String outcome(Commutators.Found found, Query query) {
    Findings findings = found.findings();
    if (!findings.isReachable()
        || findings.algorithms().stream().anyMatch(one -> one.turns().isEmpty())) {
      return outcome(findings, query);
    }
    String best =
        findings.algorithms().isEmpty()
            ? "No commutator was found."
            : "The shortest commutator found has "
                + Numbers.count(findings.algorithms().get(0).length(), "turn")
                + (findings.atLeast() >= findings.algorithms().get(0).length()
                    ? ", and no algorithm is shorter."
                    : ".");
    if (findings.ending() == Findings.Ending.CANCELLED) {
      return "Cancelled. " + best;
    }
    if (findings.ending() == Findings.Ending.TIME) {
      return "Time ran out. " + best;
    }
    return best
        + (findings.ending() == Findings.Ending.COUNT ? " Stopped at the limit." : "")
        + (found.scope().isEmpty() ? "" : " Tried: " + found.scope() + ".");
  }

  static String outcome(Shortening best) {
    int length = best.algorithm().length();
    if (best.algorithm().turns().isEmpty()) {
      return "That algorithm has no effect, so it needs no turns.";
    }
    return best.isOptimal()
        ? "Proved: that effect needs " + Numbers.count(length, "turn") + "."
        : "The best found has "
            + Numbers.count(length, "turn")
            + ", and there may be a shorter one. "
            + soFar(List.of(), best.atLeast());
  }

  private static String all(List<Finding> found, Query query) {
    int shortest = found.get(0).length();
    long longest =
        Math.min((long) shortest + query.slack(), query.maxDepth().orElse(Integer.MAX_VALUE));
    return (found.size() == 1
            ? "This is the only one"
            : "These are all " + Numbers.grouped(found.size()))
        + (longest > shortest
            ? " of up to " + Numbers.count(longest, "turn") + "."
            : " of that length.");
  }
}
