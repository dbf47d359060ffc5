package cosetta.solve;

import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.group.UndecidedException;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.notation.Turn;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.solve.coset.Stage;
import cosetta.solve.word.PowerWords;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * The positions of a small puzzle, or the cosets of a subgroup, and where each move takes each. It
 * is the Cayley graph where all pieces differ, and otherwise a Schreier coset graph. Immutable.
 */
public final class CosetGraph {
  private static final int MOST_NODES = 2500;
  private static final int MOST_EDGES = 20_000;

  private final Puzzle puzzle;
  private final Stage stage;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final List<Permutation> actions;

  /**
   * A position or a coset.
   *
   * @param turns a shortest algorithm that leads to it from solved
   * @param element what that does
   * @param depth how many edges away it lies, if they may be followed backwards too
   */
  public record Node(List<Turn> turns, Permutation element, int depth) {
    /** Keeps its own copy of the turns. */
    public Node {
      turns = List.copyOf(turns);
    }
  }

  private CosetGraph(Puzzle puzzle, Stage stage) {
    this.puzzle = puzzle;
    this.stage = stage;
    List<Generator> moves = puzzle.generators();
    int[][] next = new int[moves.size()][stage.index.intValue()];
    nodes.add(new Node(List.of(), puzzle.solved().arrangement(), 0));
    numbers.put(stage.look(nodes.get(0).element()), 0);
    for (int node = 0; node < nodes.size(); node++) {
      Progress.checkCancelled();
      for (int move = 0; move < next.length; move++) {
        next[move][node] = follow(nodes.get(node), moves.get(move), 1);
        follow(nodes.get(node), moves.get(move), -1);
      }
    }
    actions = Arrays.stream(next).map(Permutation::of).toList();
  }

  /**
   * Lists the positions that look different or, given algorithms, the cosets of their subgroup.
   *
   * @throws UndecidedException at once, if there would be over 2500 nodes or 20 000 edges
   * @throws InputException if a subgroup is given for a puzzle with a mask
   */
  public static CosetGraph of(Puzzle puzzle, List<String> subgroup) {
    Stage stage = Depths.checkedStage(puzzle, subgroup, Depths.Metric.QUARTER);
    int most = mostNodes(puzzle);
    if (stage.index.compareTo(BigInteger.valueOf(most)) > 0) {
      throw stage.tooMany(
          "past the limit of "
              + Numbers.grouped(most)
              + " nodes for a graph"
              + (most < MOST_NODES ? " of " + puzzle.generators().size() + " moves" : ""));
    }
    return new CosetGraph(puzzle, stage);
  }

  /** Returns how many nodes a graph of a puzzle's moves may have. */
  @Internal
  public static int mostNodes(Puzzle puzzle) {
    return Math.min(MOST_NODES, MOST_EDGES / Math.max(1, puzzle.generators().size()));
  }

  private int follow(Node from, Generator move, int power) {
    Permutation element = from.element().then(move.element().power(power));
    int number = numbers.computeIfAbsent(stage.look(element), unused -> nodes.size());
    if (number == nodes.size()) {
      List<Turn> turns = new ArrayList<>(from.turns());
      turns.addAll(PowerWords.turns(move, power));
      nodes.add(new Node(puzzle.moves().simplified(turns), element, from.depth() + 1));
    }
    return number;
  }

  /** Returns the nodes by depth. The first is solved, or the subgroup itself. */
  public List<Node> nodes() {
    return List.copyOf(nodes);
  }

  /** Returns how each generator in use permutes the nodes. */
  public List<Permutation> actions() {
    return actions;
  }

  /** Returns the node of a position, held in some way, if it has one. Its own mask is ignored. */
  public OptionalInt nodeOf(Position position) {
    return puzzle.holdings().stream()
        .filter(unused -> !position.isPartial())
        .map(holding -> numbers.get(stage.look(position.arrangement().then(holding.element()))))
        .filter(Objects::nonNull)
        .mapToInt(number -> number)
        .findFirst();
  }
}
