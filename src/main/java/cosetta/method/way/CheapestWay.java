package cosetta.method.way;

import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.group.UndecidedException;
import cosetta.method.goal.Goal;
import cosetta.method.goal.Macro;
import cosetta.method.goal.StepPlan;
import cosetta.notation.InputException;
import cosetta.puzzle.Puzzle;
import cosetta.solve.word.Hashes;
import cosetta.solve.word.LongSet;
import cosetta.solve.word.Partitions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search for the cheapest way to an aim, by whole algorithms and with rotations between
 * them. It follows only the stickers that the aim adds.
 */
final class CheapestWay {
  /** A rotation is worth it if it saves two turns. Among equals, fewer algorithms are better. */
  private static final int TURN = 4;

  private static final int ROTATION = 5;
  private static final int ALGORITHM = 1;

  /** A learner would rather repeat an algorithm of a few turns than set the puzzle up anew. */
  private static final int FEW_TURNS = 4;

  private static final int NEW_SET_UP = 13 * TURN;

  /** One of a sheet's algorithms is better than two, however long it is. */
  private static final int OF_SHEET = 100_000;

  private static final int MOST_NODES = 1_500_000;

  private final StepPlan plan;
  private final Aim aim;
  private final Goal goal;
  private final List<Permutation> rotations;
  private final int[] followed;

  /** For each way of holding the puzzle, what may be done so. */
  private final List<List<Edge>> edges = new ArrayList<>();

  private final PriorityQueue<Node> queue =
      new PriorityQueue<>(
          Comparator.comparingInt((Node node) -> node.cost).thenComparingInt(node -> node.number));

  /** The states that have been met, each with the least cost so far. */
  private final LongSet met = new LongSet();

  private final List<Integer> costs = new ArrayList<>();
  private int nodes;

  private record Edge(Macro macro, Permutation element, boolean isAlgorithm, int cost) {}

  private static final class Node {
    final @Nullable Node parent;
    final @Nullable Edge edge;
    final int held;
    final int[] images;
    final int cost;
    final int number;

    Node(@Nullable Node parent, @Nullable Edge edge, int held, int[] images, int cost, int number) {
      this.parent = parent;
      this.edge = edge;
      this.held = held;
      this.images = images;
      this.cost = cost;
      this.number = number;
    }
  }

  /**
   * Takes the turns that may be made beside the step's algorithms, and a goal that must hold
   * between any two.
   */
  CheapestWay(StepPlan plan, Aim aim, List<Macro> turns, Goal kept) {
    this.plan = plan;
    this.aim = aim;
    goal = aim.goal(plan);
    rotations = plan.moves.rotations();
    followed = followed(kept);
    for (Permutation held : rotations) {
      Permutation back = held.inverse();
      edges.add(
          Stream.concat(
                  Stream.concat(plan.moves.adjustments().stream().skip(1), turns.stream())
                      .map(
                          turn ->
                              new Edge(
                                  turn,
                                  turn.element().conjugate(back),
                                  false,
                                  TURN * turn.length() + ALGORITHM)),
                  plan.moves.algorithms().stream()
                      .map(
                          one ->
                              new Edge(
                                  one,
                                  one.element().conjugate(back),
                                  true,
                                  TURN * one.length()
                                      + (plan.moves.isSheet() ? OF_SHEET : ALGORITHM))))
              .filter(edge -> kept.holds(edge.element()))
              .toList());
    }
  }

  /**
   * In each class of stickers that stay among themselves, those of the commonest colour fill
   * whatever places are left.
   */
  private int[] followed(Goal kept) {
    int[] parts = Partitions.meet(kept.colours, goal.colours);
    int[] sizes = new int[parts.length];
    Arrays.stream(parts).forEach(part -> sizes[part]++);
    Map<Integer, Integer> commonest = new HashMap<>();
    for (int p = 0; p < parts.length; p++) {
      commonest.merge(
          kept.colours[p], parts[p], (one, other) -> sizes[one] >= sizes[other] ? one : other);
    }
    return IntStream.range(0, parts.length)
        .filter(p -> !goal.isByColours() || parts[p] != commonest.getOrDefault(kept.colours[p], -1))
        .toArray();
  }

  /** Returns the cheapest way, if one costs less than a bound. Its length is that cost. */
  Optional<StepWay> find(int bound) {
    int[] start = Arrays.stream(followed).map(aim.stance().state()::image).toArray();
    for (int held = 0; held < rotations.size(); held++) {
      offer(
          null, null, held, start, rotations.get(held).equals(aim.stance().held()) ? 0 : ROTATION);
    }
    while (!queue.isEmpty() && queue.element().cost < bound) {
      Node node = queue.remove();
      if (node.cost == costs.get(met.indexOf(key(node.images, node.held)))) {
        if (holds(node.images)) {
          return Optional.of(way(node));
        }
        expand(node, bound);
      }
    }
    return Optional.empty();
  }

  private void expand(Node node, int bound) {
    Progress.checkCancelled();
    if (nodes > MOST_NODES) {
      throw new UndecidedException(
          "the step "
              + InputException.quote(plan.text.name())
              + " has too many positions to find a way by its algorithms; make it several steps");
    }
    boolean isSpent = node.cost >= OF_SHEET && plan.entries.size() == 1;
    int setUp =
        node.edge != null
                && node.edge.isAlgorithm()
                && node.edge.macro().length() <= FEW_TURNS
                && !plan.moves.isSheet()
            ? NEW_SET_UP
            : 0;
    for (Edge edge : edges.get(node.held)) {
      if (!(isSpent && edge.isAlgorithm()) && node.cost + edge.cost() < bound) {
        int[] images = new int[followed.length];
        for (int i = 0; i < images.length; i++) {
          images[i] = edge.element().image(node.images[i]);
        }
        offer(node, edge, node.held, images, edge.cost() + (edge.isAlgorithm() ? 0 : setUp));
      }
    }
    for (int held = 0; held < rotations.size(); held++) {
      offer(node, null, held, node.images, ROTATION + setUp);
    }
  }

  private void offer(@Nullable Node parent, @Nullable Edge edge, int held, int[] images, int more) {
    int cost = (parent == null ? 0 : parent.cost) + more;
    long key = key(images, held);
    if (met.add(key)) {
      costs.add(Integer.MAX_VALUE);
    }
    if (cost < costs.get(met.indexOf(key))) {
      costs.set(met.indexOf(key), cost);
      queue.add(new Node(parent, edge, held, images, cost, nodes++));
    }
  }

  private long key(int[] images, int held) {
    long key = Hashes.mix(-1L - held);
    for (int i = 0; i < images.length; i++) {
      key += Hashes.mix(((long) goal.colours[followed[i]] << Integer.SIZE) + images[i] + 1);
    }
    if (!goal.isByColours()) {
      Permutation least = goal.least(Permutation.of(images));
      for (int p = 0; p < images.length; p++) {
        key += Hashes.mix(((long) ~p << Integer.SIZE) + least.image(p));
      }
    }
    return key;
  }

  private boolean holds(int[] images) {
    return goal.isByColours()
        ? IntStream.range(0, images.length)
            .allMatch(i -> goal.colours[images[i]] == goal.colours[followed[i]])
        : goal.holds(Permutation.of(images));
  }

  private StepWay way(Node end) {
    Deque<Node> path = new ArrayDeque<>();
    for (Node node = end; node != null; node = node.parent) {
      path.addFirst(node);
    }
    List<String> parts = new ArrayList<>();
    List<String> turns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Permutation held = aim.stance().held();
    for (Node node : path) {
      Edge edge = node.edge;
      if (edge != null && !edge.isAlgorithm()) {
        turns.add(edge.macro().text());
        continue;
      }
      parts.add(joined(turns));
      turns.clear();
      if (edge == null) {
        parts.add(plan.reach.rotation(held, rotations.get(node.held)));
        held = rotations.get(node.held);
      } else if (plan.moves.isSheet()) {
        parts.add(edge.macro().text());
        names.add(edge.macro().name());
      } else {
        parts.add("(" + edge.macro().text() + ")");
      }
    }
    parts.add(joined(turns));
    return new StepWay(
        aim, Macro.joined(parts.toArray(String[]::new)), held, end.cost, String.join(" + ", names));
  }

  /**
   * Writes turns with what cancels between them cancelled. An algorithm always stays whole, so that
   * a learner sees it.
   */
  private String joined(List<String> turns) {
    Puzzle puzzle = plan.moves.puzzle();
    String text = String.join(" ", turns);
    return turns.size() < 2
        ? text
        : puzzle.text(puzzle.restrictedTo(List.of(text)).generators().get(0).turns());
  }
}
