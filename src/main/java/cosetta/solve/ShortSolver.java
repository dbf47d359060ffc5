package cosetta.solve;

import cosetta.group.Budget;
import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.group.UndecidedException;
import cosetta.notation.Turn;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Verdict;
import cosetta.solve.stage.Course;
import cosetta.solve.stage.Tier;
import cosetta.solve.word.Alphabet;
import cosetta.solve.word.Partitions;
import cosetta.solve.word.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Solves through a few large subgroups, which it finds from the definition alone. Each phase is one
 * stage. Not every puzzle has such stages, and a search may fail, so keep a {@link ChainSolver} at
 * hand for whatever is undecided here.
 */
public final class ShortSolver implements Solver {
  /** Its tables and its search together never take more bytes than this. */
  private static final long MOST_MEMORY = 2L << 30;

  /** The cube's search is so broad, and others by a power of their positions' digits. */
  private static final double CUBE_BREADTH = 10_000;

  private static final double CUBE_BITS = 65;
  private static final double POWER = 2.5;
  private static final double MOST_USUAL_BREADTH = 300_000;

  /** Each round is so many times as broad as the one before. */
  private static final int BROADENING = 8;

  private final Puzzle puzzle;
  private final int[] colours;
  private final Optional<Course> course;

  private ShortSolver(Puzzle puzzle, int[] colours, long memory, TableCache cache, Progress told) {
    this.puzzle = puzzle;
    this.colours = colours;
    course =
        Sizes.isSearchable(puzzle)
            ? Course.of(
                puzzle,
                colours,
                Math.min(memory, MOST_MEMORY),
                cache,
                Budget.current().telling(told))
            : Optional.empty();
  }

  /**
   * Finds a puzzle's stages and builds their tables, within so many bytes. That takes up to a
   * minute or two, unless the cache has them.
   */
  public static ShortSolver of(Puzzle puzzle, long memory, TableCache cache, Progress progress) {
    return new ShortSolver(puzzle, puzzle.layout().colours(), memory, cache, progress);
  }

  /** The same for a solver that brings each look-alike piece to its very own place. */
  @Internal
  public static ShortSolver exact(Puzzle puzzle, long memory, TableCache cache, Progress progress) {
    int[] distinct = Permutation.identity(puzzle.layout().degree()).images();
    return new ShortSolver(puzzle, distinct, memory, cache, progress);
  }

  /**
   * Returns the subgroup that each stage leads into, and its index; nothing if no stages were
   * found. A solution may go through their images under a symmetry.
   */
  public List<StageSolver.Summary> summaries() {
    return course
        .map(own -> summaries(own, own.tiers.stream().skip(1).map(Tier::letterSet).toList()))
        .orElse(List.of());
  }

  /** The last stage ends when the colours are right, so its index counts positions. */
  private List<StageSolver.Summary> summaries(Course own, List<BitSet> reached) {
    List<StageSolver.Summary> stages = new ArrayList<>();
    for (int i = 0; i < reached.size(); i++) {
      Tier tier = own.tiers.get(i);
      boolean isLast = i + 1 == reached.size();
      stages.add(
          new StageSolver.Summary(
              isLast ? "solved" : name(own.alphabet, reached.get(i)),
              isLast
                  ? tier.colourings.count()
                  : tier.group.order().divide(own.tiers.get(i + 1).group.order()),
              OptionalInt.empty()));
    }
    return stages;
  }

  private String name(Alphabet alphabet, BitSet letters) {
    return IntStream.of(Tier.leading(alphabet, letters.stream()))
        .mapToObj(letter -> puzzle.moves().text(alphabet.turns(new char[] {(char) letter})))
        .collect(Collectors.joining(", ", "⟨", "⟩"));
  }

  /**
   * Solves with the usual search.
   *
   * @throws UndecidedException if that finds nothing
   */
  @Override
  public Solution solve(Position from, Position goal, Verdict.Reachable verdict) {
    return attempt(from, goal, verdict, 1)
        .orElseThrow(() -> new UndecidedException("no solution through stages was found"));
  }

  /**
   * Returns how many rounds differ. Round 0 is quick, round 1 is the usual search, and each later
   * one is broader, as far as the memory allows.
   */
  @Internal
  public int rounds() {
    int rounds = course.isEmpty() ? 0 : 1;
    while (rounds > 0 && breadth(course.get(), rounds) > breadth(course.get(), rounds - 1)) {
      rounds++;
    }
    return rounds;
  }

  private int breadth(Course own, int round) {
    double size = own.tiers.get(0).colourings.count().bitLength() / CUBE_BITS;
    double usual = Math.min(MOST_USUAL_BREADTH, CUBE_BREADTH * Math.max(1, Math.pow(size, POWER)));
    return (int) Math.min(own.broadest(), usual * Math.pow(BROADENING, round - 1));
  }

  /**
   * Looks for a solution with one round's search. The tables know solved, so there is none for a
   * goal in which other pieces look alike.
   */
  @Internal
  public Optional<Solution> attempt(
      Position from, Position goal, Verdict.Reachable verdict, int round) {
    int[] wanted = Partitions.canonical(verdict.goalColours(from));
    List<Permutation> elements = verdict.starts().stream().map(Verdict.Start::element).toList();
    return course
        .filter(own -> own.serves(wanted))
        .flatMap(
            own ->
                own.search(elements, breadth(own, round), Budget.current())
                    .map(found -> solution(own, found, from, goal, verdict)));
  }

  /**
   * Looks with one round's search for turns that make a member of the group. Unless the solver is
   * {@link #exact}, they may make one that only looks the same.
   */
  @Internal
  public Optional<List<Turn>> spell(Permutation element, int round) {
    return course.flatMap(
        own ->
            own.search(List.of(element), breadth(own, round), Budget.current())
                .map(found -> undoing(own, found, element)));
  }

  private List<Turn> undoing(Course own, Course.Found found, Permutation element) {
    List<Turn> solving =
        found.words().stream().flatMap(word -> own.alphabet.turns(word).stream()).toList();
    List<Turn> turns = puzzle.moves().simplified(Turn.inverse(solving));
    if (!Arrays.equals(puzzle.moves().element(turns).carry(colours), element.carry(colours))) {
      throw new IllegalStateException("a scramble failed its replay");
    }
    return turns;
  }

  private Solution solution(
      Course own, Course.Found found, Position from, Position goal, Verdict.Reachable verdict) {
    List<Phase> phases = new ArrayList<>();
    for (StageSolver.Summary stage : summaries(own, found.reached())) {
      List<Turn> turns = own.alphabet.turns(found.words().get(phases.size()));
      phases.add(new Phase(stage.subgroup(), -1, stage.index(), turns, ""));
    }
    return Solution.replayed(
        from,
        goal,
        verdict.starts().get(found.start()).holding(),
        StageSolver.withLookAlikes(puzzle, phases));
  }
}
