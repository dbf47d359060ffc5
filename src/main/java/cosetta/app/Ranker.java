package cosetta.app;

import cosetta.group.Budget;
import cosetta.method.Ease;
import cosetta.method.Rated;
import cosetta.puzzle.Lazy;
import cosetta.search.Finding;
import cosetta.search.Findings;
import cosetta.search.Query;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Rates what the searches of one query find, and puts it in order. */
public final class Ranker {
  /** A search for the easiest stops once it has this many, unless more are asked for. */
  private static final int MOST_RANKED = 20_000;

  public static final String ROUGH =
      "Ease is rough on this puzzle: it is judged by what carries over from a 3x3x3.";

  private final Lazy<Ease> ease;
  private final Query query;
  private final boolean isByEase;
  private final boolean mayRewrite;

  /** What has been rated as it was found, and is not yet in a list. */
  private final Map<Finding, Rated> early = new ConcurrentHashMap<>();

  Ranker(Lazy<Ease> ease, Query query, Ranking.Order order, boolean mayRewrite) {
    this.ease = ease;
    this.query = query;
    isByEase = order == Ranking.Order.EASE;
    this.mayRewrite = mayRewrite;
  }

  public Ease ease() {
    return ease.get();
  }

  public boolean isByEase() {
    return isByEase;
  }

  /** Returns what to search for. The easiest may be anywhere within the slack. */
  public Query searched() {
    return isByEase ? query.withMost(Math.max(query.most(), MOST_RANKED)) : query;
  }

  /** Rates an algorithm as it is found. Only in the order of ease may it be held another way. */
  public Rated rate(Finding finding) {
    return early.computeIfAbsent(finding, this::rateNow);
  }

  private Rated rateNow(Finding finding) {
    Rated rated = isByEase && mayRewrite ? ease().easiest(finding) : ease().rate(finding);
    return mayRewrite || !query.adjustments().isEmpty()
        ? rated
        : new Rated(finding, finding.text(), rated.ease());
  }

  /** Returns as many as were asked for, in order, even if the search was cancelled. */
  public List<Rated> listed(Findings findings) {
    return Budget.current()
        .finish(
            () -> {
              if (findings.algorithms().isEmpty()) {
                return List.of();
              }
              Ease model = ease();
              List<Rated> all = findings.algorithms().parallelStream().map(this::rate).toList();
              early.clear();
              return (isByEase ? model.sorted(all) : all).stream().limit(query.most()).toList();
            });
  }

  /** Returns whether a list has all that lie within the slack. */
  public boolean isWhole(Findings findings, List<Rated> listed) {
    return findings.isComplete()
        && (listed.size() < query.most() || listed.size() == findings.algorithms().size());
  }
}
