package cosetta.lab;

import cosetta.group.Progress;
import cosetta.group.UndecidedException;

/** Stops a textbook procedure on a group that is too large for it. */
final class Budget {
  private static final int MOST_POINTS = 1000;
  private static final long MOST_WORK = 3_000_000_000L;
  private static final long MOST_KEPT = 30_000_000;

  private final int degree;
  private long work;
  private long kept;

  Budget(int degree) {
    this.degree = degree;
    if (degree > MOST_POINTS) {
      throw tooLarge("it has more than " + MOST_POINTS + " points");
    }
  }

  /** Pays for some products of permutations. */
  void multiply(int count) {
    Progress.checkCancelled();
    work += count * (degree + 20L);
    if (work > MOST_WORK) {
      throw tooLarge("it would take more time than is allowed");
    }
  }

  /** Pays for keeping some permutations. */
  void keep(long count) {
    kept += count * (degree + 20L);
    if (kept > MOST_KEPT) {
      throw tooLarge("it would take more memory than is allowed");
    }
  }

  private static UndecidedException tooLarge(String why) {
    return new UndecidedException("this group is too large for the textbook procedure: " + why);
  }
}
