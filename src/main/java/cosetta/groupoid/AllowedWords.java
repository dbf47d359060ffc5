package cosetta.groupoid;

import cosetta.group.Internal;
import cosetta.group.UndecidedException;
import cosetta.notation.Turn;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Moves;
import cosetta.puzzle.Position;
import cosetta.puzzle.Verdict;
import cosetta.solve.word.DepthFirst;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Lists the allowed sequences of a given length that take a position to a goal. It goes depth first
 * from the position, and meets the positions near the goal, which it lists to about half the
 * length. It is the search that {@code GroupoidFinder} runs, and no part of the library.
 */
@Internal
public final class AllowedWords {
  private final Groupoid groupoid;
  private final NearPositions near;
  private final List<Configurations.Letter> letters;
  private final Position goal;

  /**
   * The letters that may come first, and after each: none that could join it, or stand before it.
   */
  private final char[][] followers;

  /**
   * A sequence that was found.
   *
   * @param rotation how the position is held first
   * @param letters the puzzle's own moves of each of its turns
   */
  public record Found(List<Turn> rotation, List<List<Turn>> letters) {
    /** Returns all the turns, with those of one move in a row made one. */
    public List<Turn> turns(Moves moves) {
      List<Turn> turns = new ArrayList<>(rotation);
      for (Turn turn : letters.stream().flatMap(List::stream).toList()) {
        boolean joins = !turns.isEmpty() && turns.get(turns.size() - 1).move().equals(turn.move());
        turns.addAll(
            moves.simplified(
                joins ? List.of(turns.remove(turns.size() - 1), turn) : List.of(turn)));
      }
      return turns;
    }
  }

  public AllowedWords(Groupoid groupoid, Position goal, long memory) {
    this.groupoid = groupoid.around(goal);
    this.goal = goal;
    near = new NearPositions(this.groupoid, goal, memory);
    letters = near.graph.letters;
    followers = new char[letters.size() + 1][];
    followers[0] = DepthFirst.letters(letters.size(), letter -> true);
    Map<Integer, Long> powers =
        letters.stream()
            .collect(
                Collectors.groupingBy(Configurations.Letter::generator, Collectors.counting()));
    for (int i = 0; i < letters.size(); i++) {
      Configurations.Letter first = letters.get(i);
      boolean hasAllPowers =
          first
                  .element()
                  .order()
                  .compareTo(BigInteger.valueOf(powers.getOrDefault(first.generator(), 0L) + 1))
              <= 0;
      followers[i + 1] =
          DepthFirst.letters(
              letters.size(),
              j -> {
                Configurations.Letter second = letters.get(j);
                return first.generator() == second.generator()
                    ? first.equals(second) && !hasAllPowers
                    : first.generator() < second.generator()
                        || first.touched().intersects(second.touched());
              });
    }
  }

  public Position goal() {
    return goal;
  }

  /** Returns whether a position looks like the goal, and has its configuration too. */
  public boolean isGoal(Position position) {
    return position.looksLike(goal)
        && groupoid.configurationOf(position) == groupoid.configurationOf(goal);
  }

  /** Returns the ways to hold a position from which the goal is reached. */
  public List<Holding> holdings(Position from) {
    if (from.isPartial()) {
      throw new UndecidedException(
          "under rules, the shortest solution is not sought for a position with open pieces");
    }
    return groupoid.ways(from, goal).stream()
        .filter(way -> way.verdict() instanceof Verdict.Reachable)
        .map(Groupoid.Way::holding)
        .toList();
  }

  /**
   * Tells each sequence of one length in which the goal comes only at the end. {@code check} is run
   * now and then, and may throw to stop it, as may {@code found}. Returns how many positions it
   * looked at.
   */
  public long list(
      Position from, Holding holding, int length, Runnable check, Consumer<Found> found) {
    while (2 * near.radius() < length && near.grow(check)) {
      check.run();
    }
    Position held = from.after(holding.element());
    Walk walk = new Walk(length, check, word -> found.accept(new Found(holding.turns(), word)));
    walk.states[0] = near.state(held);
    walk.configurations[0] = groupoid.configurationOf(held);
    if (walk.isNear(0)) {
      walk.run();
    }
    return walk.nodes();
  }

  private final class Walk extends DepthFirst {
    private final int[][] states;
    private final int[] configurations;
    private final Runnable check;
    private final Consumer<List<List<Turn>>> found;

    Walk(int length, Runnable check, Consumer<List<List<Turn>>> found) {
      super(length);
      this.check = check;
      this.found = found;
      states = new int[length + 1][near.slots];
      configurations = new int[length + 1];
    }

    @Override
    protected char[] followers(int depth) {
      return followers[depth == 0 ? 0 : word[depth - 1] + 1];
    }

    @Override
    protected boolean turn(int depth, int letter) {
      configurations[depth + 1] = near.graph.next.get(configurations[depth])[letter];
      if (configurations[depth + 1] < 0) {
        return false;
      }
      near.turn(states[depth], letter, states[depth + 1]);
      return isNear(depth + 1);
    }

    boolean isNear(int depth) {
      int left = word.length - depth;
      int distance =
          left <= near.radius() || near.isWhole()
              ? near.distance(states[depth], configurations[depth])
              : -1;
      return distance <= left && (distance != 0 || left == 0);
    }

    @Override
    protected boolean arrive() {
      found.accept(
          String.valueOf(word).chars().mapToObj(letter -> letters.get(letter).turns()).toList());
      return false;
    }

    @Override
    protected void check() {
      check.run();
    }
  }
}
