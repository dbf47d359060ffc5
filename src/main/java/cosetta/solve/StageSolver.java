package cosetta.solve;

import cosetta.group.Internal;
import cosetta.group.Progress;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.notation.Limits;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Verdict;
import cosetta.solve.coset.OpenPieceSearch;
import cosetta.solve.coset.Stage;
import cosetta.solve.coset.StageSearch;
import cosetta.solve.word.Alphabet;
import cosetta.solve.word.Partitions;
import cosetta.solve.word.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves through any chain of subgroups, each given by its moves. Each phase is one stage. */
public final class StageSolver implements Solver {
  private final Puzzle last;
  private final List<StageSearch.Prepared> early;
  private final Effort effort;
  private final Function<int[], StageSearch.Prepared> ending;

  /**
   * The last stage depends on which pieces of the goal look alike, so it is kept by that pattern.
   */
  private int[] lastPattern;

  private StageSearch.Prepared lastStage;

  /**
   * What is known of a stage.
   *
   * @param subgroup the subgroup that it leads into, or "solved"
   * @param index how many cosets it has
   * @param worstCase the most turns that it can need, if it has a table
   */
  public record Summary(String subgroup, BigInteger index, OptionalInt worstCase) {}

  private StageSolver(
      Puzzle puzzle,
      List<Puzzle> subgroups,
      Effort effort,
      Function<Stage, StageSearch.Prepared> prepare) {
    this.effort = effort;
    last = subgroups.isEmpty() ? puzzle : subgroups.get(subgroups.size() - 1);
    early = stages(puzzle, subgroups).stream().map(prepare).toList();
    ending = pattern -> prepare.apply(Stage.toColours(last, pattern, Alphabet.Powers.OF_MOVES));
    lastPattern = Partitions.canonical(puzzle.layout().colours());
    lastStage = ending.apply(lastPattern);
  }

  /**
   * Builds a solver for stages such as "L,R,F,B,U2,D2; L,R,F2,B2,U2,D2". The puzzle's own group
   * comes before them, and solved after them.
   *
   * @throws InputException if they cannot be read, or are no chain of subgroups
   */
  public static StageSolver of(
      Puzzle puzzle, String stages, Effort effort, TableCache cache, Progress progress) {
    return new StageSolver(
        puzzle,
        subgroups(puzzle, stages),
        effort,
        stage ->
            stage
                .table(cache, progress)
                .<StageSearch.Prepared>map(table -> new StageSearch.Tabulated(stage, table))
                .orElseGet(() -> new StageSearch.Searched(stage, stage.pruning(cache, progress))));
  }

  /**
   * Builds a solver that gives a shortest solution.
   *
   * @throws UndecidedException at once if a table of all positions does not fit
   */
  public static StageSolver optimal(Puzzle puzzle, TableCache cache, Progress progress) {
    return new StageSolver(
        puzzle,
        List.of(),
        Effort.QUICK,
        stage -> new StageSearch.Tabulated(stage, stage.requireTable(cache, progress)));
  }

  /** Checks stages and gives their indices, without building any table. */
  public static List<Summary> outline(Puzzle puzzle, String stages) {
    List<Puzzle> subgroups = subgroups(puzzle, stages);
    Stage end =
        Stage.toColours(
            subgroups.get(subgroups.size() - 1),
            puzzle.layout().colours(),
            Alphabet.Powers.OF_MOVES);
    return Stream.concat(stages(puzzle, subgroups).stream(), Stream.of(end))
        .map(stage -> new Summary(stage.name, stage.index, OptionalInt.empty()))
        .toList();
  }

  /** Returns each stage's index and worst case. */
  public synchronized List<Summary> summaries() {
    return Stream.concat(early.stream(), Stream.of(lastStage))
        .map(
            stage ->
                new Summary(
                    stage.stage().name,
                    stage.stage().index,
                    stage instanceof StageSearch.Tabulated exact
                        ? OptionalInt.of(exact.table().counts.size() - 1)
                        : OptionalInt.empty()))
        .toList();
  }

  private static List<Puzzle> subgroups(Puzzle puzzle, String stages) {
    List<List<String>> lists =
        Arrays.stream(stages.split("[;\n]", -1))
            .map(Algorithm::split)
            .filter(list -> !list.isEmpty())
            .toList();
    if (lists.isEmpty()) {
      throw new InputException(
          "expected lists of moves with \";\" between them, such as \"U,D,R2,L2,F2,B2\"");
    }
    Limits.NESTING.check(lists.size(), 0);
    return lists.stream().map(puzzle::restrictedTo).toList();
  }

  private static List<Stage> stages(Puzzle puzzle, List<Puzzle> subgroups) {
    return IntStream.range(0, subgroups.size())
        .mapToObj(
            i ->
                Stage.toSubgroup(
                    i == 0 ? puzzle : subgroups.get(i - 1),
                    subgroups.get(i),
                    Alphabet.Powers.OF_MOVES))
        .toList();
  }

  private synchronized StageSearch.Prepared lastStage(int[] colours) {
    if (!Arrays.equals(Partitions.canonical(colours), lastPattern)) {
      lastStage = ending.apply(Partitions.canonical(colours));
      lastPattern = Partitions.canonical(colours);
    }
    return lastStage;
  }

  @Override
  public Solution solve(Position from, Position goal, Verdict.Reachable verdict) {
    if (!early.isEmpty() || !from.isPartial()) {
      return solveBetween(from, goal, verdict, 0, Integer.MAX_VALUE);
    }
    // With no stages the solution must be the shortest, whatever the open pieces are.
    Solution best = null;
    int least = Integer.MAX_VALUE;
    for (Verdict.Reachable way : from.ways(goal)) {
      Verdict.Start first = way.starts().get(0);
      Position end = from.after(first.holding().element()).after(first.element().inverse());
      Map<Integer, BitSet> allowed = end.places(goal);
      List<StageSearch.Prepared> stages = List.of(lastStage(end.colours()));
      StageSearch.Found found =
          OpenPieceSearch.isOnlyEnding(end.colours(), allowed, last.group().orbits())
              ? search(stages, way, 0, Integer.MAX_VALUE)
              : new OpenPieceSearch((StageSearch.Tabulated) stages.get(0), starts(way), allowed)
                  .run();
      if (found.words().get(0).length < least) {
        least = found.words().get(0).length;
        best = solution(from, goal, way, stages, found);
      }
    }
    if (best == null) {
      throw new IllegalArgumentException("the position is unreachable");
    }
    return best;
  }

  private static List<char[]> starts(Verdict.Reachable verdict) {
    return verdict.starts().stream().map(start -> Word.narrow(start.element())).toList();
  }

  /**
   * Solves in a number of turns between two, as a scramble wants that is to look like any other.
   * The greater is kept where that takes no more than some seconds.
   *
   * @throws UndecidedException if no solution is so long
   */
  @Internal
  public Solution solveBetween(
      Position from, Position goal, Verdict.Reachable verdict, int least, int most) {
    List<StageSearch.Prepared> stages =
        Stream.concat(early.stream(), Stream.of(lastStage(verdict.goalColours(from)))).toList();
    return solution(from, goal, verdict, stages, search(stages, verdict, least, most));
  }

  private StageSearch.Found search(
      List<StageSearch.Prepared> stages, Verdict.Reachable verdict, int least, int most) {
    long budget =
        switch (effort) {
          case QUICK -> 20_000;
          case NORMAL -> 800_000;
          case BEST -> 100_000_000;
        };
    return StageSearch.run(stages, starts(verdict), budget, least, most);
  }

  private static Solution solution(
      Position from,
      Position goal,
      Verdict.Reachable verdict,
      List<StageSearch.Prepared> stages,
      StageSearch.Found found) {
    List<Phase> phases = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i).stage();
      phases.add(
          new Phase(stage.name, -1, stage.index, stage.alphabet().turns(found.words().get(i)), ""));
    }
    return Solution.replayed(
        from,
        goal,
        verdict.starts().get(found.start()).holding(),
        withLookAlikes(from.puzzle(), phases));
  }

  /** Adds a phase for what stages leave of the group, so that the cosets multiply to its order. */
  static List<Phase> withLookAlikes(Puzzle puzzle, List<Phase> stages) {
    BigInteger left =
        stages.stream().map(Phase::cosets).reduce(puzzle.group().order(), BigInteger::divide);
    Phase rest = new Phase("look-alikes, which may stay", -1, left, List.of(), "");
    return left.equals(BigInteger.ONE)
        ? stages
        : Stream.concat(stages.stream(), Stream.of(rest)).toList();
  }
}
