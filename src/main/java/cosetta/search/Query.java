package cosetta.search;

import cosetta.group.Budget;
import cosetta.group.Internal;
import cosetta.notation.InputException;
import cosetta.puzzle.MoveRules;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * What a search is to list, and when it is to stop. Immutable. Each method that returns another
 * query throws {@link InputException} for a value that makes no sense.
 */
public final class Query {
  /** Up to 1000 shortest algorithms, however long that takes. */
  public static final Query SHORTEST = new Query();

  private int slack;
  private int most = 1000;
  private OptionalInt maxDepth = OptionalInt.empty();
  private Optional<Duration> time = Optional.empty();
  private List<String> adjusting = List.of();
  private MoveRules rules = MoveRules.NONE;
  private boolean makes;
  private boolean mayRotate = true;
  private OptionalInt following = OptionalInt.empty();

  private Query() {}

  private Query changed(Consumer<Query> change) {
    Query copy = new Query();
    copy.slack = slack;
    copy.most = most;
    copy.maxDepth = maxDepth;
    copy.time = time;
    copy.adjusting = adjusting;
    copy.rules = rules;
    copy.makes = makes;
    copy.mayRotate = mayRotate;
    copy.following = following;
    change.accept(copy);
    return copy;
  }

  private static int atLeast(int least, int given) {
    if (given < least) {
      throw new InputException("expected at least " + least + ", but found " + given);
    }
    return given;
  }

  /**
   * Also lists those up to so many turns longer, unless some beginning of one already solves it.
   */
  public Query withSlack(int turns) {
    return changed(copy -> copy.slack = atLeast(0, turns));
  }

  public Query withMost(int algorithms) {
    return changed(copy -> copy.most = atLeast(1, algorithms));
  }

  public Query withMaxDepth(int turns) {
    return changed(copy -> copy.maxDepth = OptionalInt.of(atLeast(0, turns)));
  }

  /** Stops after this long; building tables counts too. */
  public Query withTime(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InputException("expected a time above 0");
    }
    return changed(copy -> copy.time = Optional.of(limit));
  }

  /** Stops when a budget's time is up. */
  Query within(Budget budget) {
    return withTime(Duration.ofNanos(Math.max(1, (long) budget.nanosLeft())));
  }

  /** Makes whatever some algorithms generate free before and after, as U is around a last layer. */
  public Query adjusting(List<String> algorithms) {
    return changed(copy -> copy.adjusting = List.copyOf(algorithms));
  }

  /** Lists the algorithms that make the position from the goal, in place of those that solve it. */
  public Query making(boolean isMaking) {
    return changed(copy -> copy.makes = isMaking);
  }

  public Query obeying(MoveRules given) {
    return changed(copy -> copy.rules = given);
  }

  /** Lets no algorithm start with a rotation. */
  public Query asHeld() {
    return changed(copy -> copy.mayRotate = false);
  }

  /**
   * Says that so many questions like this one are still to come, so that tables which pay for
   * themselves over those are built early. It changes no answer's length.
   */
  @Internal
  public Query followedBy(int questions) {
    return changed(copy -> copy.following = OptionalInt.of(atLeast(0, questions)));
  }

  OptionalInt following() {
    return following;
  }

  public int slack() {
    return slack;
  }

  public int most() {
    return most;
  }

  public OptionalInt maxDepth() {
    return maxDepth;
  }

  public Optional<Duration> time() {
    return time;
  }

  public List<String> adjustments() {
    return adjusting;
  }

  public MoveRules rules() {
    return rules;
  }

  boolean makes() {
    return makes;
  }

  boolean mayRotate() {
    return mayRotate;
  }
}
