package cosetta.search;

import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.group.Progress;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.notation.Turn;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Mask;
import cosetta.puzzle.PieceLists;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Verdict;
import cosetta.search.cases.CaseClasses;
import cosetta.search.cases.CaseSetups;
import cosetta.search.cases.StepPositions;
import cosetta.search.prune.Pieces;
import cosetta.search.spell.AsHeld;
import cosetta.search.spell.FreeMoves;
import cosetta.solve.ChainSolver;
import cosetta.solve.Effort;
import cosetta.solve.TableCache;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cases of a step: every reachable position in which all looks solved but some pieces, once for
 * all that look the same under the puzzle's mask or differ by adjusting moves before and after.
 *
 * <p>Pieces that swap change places among themselves, untwisted; those that twist stay in their
 * slots; those that mix do both, among themselves. A piece that is given two freedoms mixes.
 */
public final class Cases {
  /** A step with more cases is refused. */
  public static final int MOST_CASES = 20_000;

  private static final int MOST_POSITIONS = 1_000_000;
  private static final int MOST_CHARACTERS = 200_000_000;

  /** Up to this many cases times slots squared, a wide beam shortens the setups in a moment. */
  private static final long MOST_CAREFUL_WORK = 100_000;

  /** Setups that are found at once, on all cores. More would delay progress and cancelling. */
  private static final int BATCH = 32;

  private final Puzzle puzzle;
  private final List<Integer> slots;
  private final List<String> adjust;
  private final Map<Permutation, List<Turn>> adjustments;
  private final Lazy<StepPositions> positions;

  /** A method's step mostly takes its setups from a sheet, so no time is spent on short ones. */
  private final boolean isCareful;

  private final Lazy<CaseClasses> sorter = new Lazy<>(this::newSorter);
  private final Lazy<Map<String, Integer>> numbers = new Lazy<>(this::numberClasses);
  private @Nullable List<CaseClasses.Coset> classes;

  private Cases(
      Puzzle puzzle,
      List<Integer> swap,
      List<Integer> twist,
      List<Integer> mix,
      String carriers,
      List<String> adjust) {
    this.puzzle = puzzle;
    this.adjust = List.copyOf(adjust);
    slots = Stream.of(swap, twist, mix).flatMap(List::stream).distinct().sorted().toList();
    if (slots.isEmpty()) {
      throw new InputException("a step needs some pieces that swap, twist or mix");
    }
    List<Mask.Care> cares =
        new ArrayList<>(Collections.nCopies(puzzle.layout().slots(), Mask.Care.FULL));
    swap.forEach(slot -> cares.set(slot, Mask.Care.ANY_PLACE));
    twist.forEach(
        slot -> cares.set(slot, swap.contains(slot) ? Mask.Care.IGNORED : Mask.Care.ANY_TWIST));
    mix.forEach(slot -> cares.set(slot, Mask.Care.IGNORED));
    Mask measure = Mask.parse(puzzle, "", "", carriers, "");
    Mask freedom =
        Mask.of(cares, IntStream.range(0, cares.size()).mapToObj(measure::shift).toList());
    adjustments = FreeMoves.generated(puzzle, adjust);
    positions = new Lazy<>(() -> new StepPositions(puzzle, freedom));
    isCareful = true;
  }

  private Cases(Puzzle puzzle, int[] free, List<String> adjust) {
    this.puzzle = puzzle;
    this.adjust = List.copyOf(adjust);
    int[] classes = Pieces.pattern(puzzle, free);
    slots =
        puzzle
            .layout()
            .slotsOf(
                IntStream.range(0, free.length)
                    .filter(
                        p ->
                            Arrays.stream(classes).filter(other -> other == classes[p]).count()
                                > 1));
    adjustments = FreeMoves.generated(puzzle, adjust);
    positions = new Lazy<>(() -> new StepPositions(puzzle, classes));
    isCareful = false;
  }

  /**
   * Returns the step in which the stickers that a colouring of the points makes alike may change
   * places.
   *
   * @throws InputException if the adjusting moves cannot be used
   */
  @Internal
  public static Cases within(Puzzle puzzle, int[] colours, List<String> adjust) {
    return new Cases(puzzle, colours, adjust);
  }

  /**
   * Returns the step of some slots. Twist among those that swap is measured as the adjusting moves
   * carry them, then as a generator that moves them all does, and else as the definition has it.
   *
   * @throws InputException if there is no slot, or the adjusting moves cannot be used
   */
  public static Cases of(
      Puzzle puzzle,
      List<Integer> swap,
      List<Integer> twist,
      List<Integer> mix,
      List<String> adjust) {
    String carriers =
        Stream.concat(
                puzzle.restrictedTo(adjust).generators().stream(),
                puzzle.generators().stream()
                    .filter(generator -> moved(puzzle, generator).containsAll(swap)))
            .filter(generator -> !swap.isEmpty() && !generator.element().isIdentity())
            .map(generator -> "@(" + puzzle.moves().text(generator.turns()) + ")")
            .collect(Collectors.joining(","));
    return new Cases(puzzle, swap, twist, mix, carriers, adjust);
  }

  /**
   * Reads three {@link PieceLists}, with "" for one that is not given. Twist among pieces that
   * {@code swap} names by {@code @ALG} is measured as ALG carries them.
   *
   * @throws InputException that names the list at fault
   */
  public static Cases parse(
      Puzzle puzzle, String swap, String twist, String mix, List<String> adjust) {
    return new Cases(
        puzzle,
        named(puzzle, swap, "the pieces that swap"),
        named(puzzle, twist, "the pieces that twist"),
        named(puzzle, mix, "the pieces that mix"),
        swap,
        adjust);
  }

  private static List<Integer> named(Puzzle puzzle, String pieces, String list) {
    try {
      return pieces.isEmpty() ? List.of() : PieceLists.slots(puzzle, pieces);
    } catch (InputException e) {
      throw e.in(list);
    }
  }

  static List<Integer> moved(Puzzle puzzle, Generator generator) {
    return puzzle.layout().slotsOf(Arrays.stream(generator.element().support()));
  }

  /** Returns the puzzle, with its generators and mask. */
  public Puzzle puzzle() {
    return puzzle;
  }

  /** Returns the slots of the step's pieces, ascending. */
  public List<Integer> slots() {
    return slots;
  }

  /** Returns the algorithms that are free before and after. */
  public List<String> adjust() {
    return adjust;
  }

  /**
   * Returns how many cases there are, without solved. It finds no setups.
   *
   * @throws InputException if the step is past a limit
   */
  public BigInteger count() {
    return BigInteger.valueOf(classes(Progress.NONE).size() - 1L);
  }

  /**
   * Returns the chance that the step needs only adjusting moves, as a fraction.
   *
   * @throws InputException if the step is past a limit
   */
  public String solvedChance() {
    List<CaseClasses.Coset> all = classes(Progress.NONE);
    return new Case(
            puzzle.solved(), List.of(), "", BigInteger.valueOf(all.get(0).size()), total(all))
        .chance();
  }

  /**
   * Returns a uniformly random position of the step. It lists nothing, so the step may have any
   * size.
   */
  public Position random(SplittableRandom random) {
    return puzzle.solved().after(positions.get().random(random));
  }

  /** Lists the cases, and keeps nothing on disk. */
  public List<Case> list(Progress progress) {
    return list(TableCache.NONE, progress);
  }

  /**
   * Lists the cases, those with the fewest pieces out of place first. Each is shown in the
   * adjustment that has the fewest.
   *
   * @throws InputException if the step is past a limit
   */
  public List<Case> list(TableCache cache, Progress progress) {
    List<Case> cases = new ArrayList<>();
    list(cache, progress, cases::add);
    return List.copyOf(cases);
  }

  /**
   * Hands over the same cases in order as their setups are found, so that a caller who is
   * interrupted has the first ones. By then {@link #count} answers at once.
   *
   * @throws InputException if the step is past a limit
   */
  public void list(TableCache cache, Progress progress, Consumer<Case> found) {
    List<CaseClasses.Coset> all = classes(progress);
    if (all.size() == 1) {
      return;
    }
    long work = (long) all.size() * puzzle.layout().slots() * puzzle.layout().slots();
    boolean isFew = isCareful && work <= MOST_CAREFUL_WORK;
    Optional<CaseSetups> products =
        isFew
            ? Optional.empty()
            : Optional.of(new CaseSetups(puzzle, positions.get(), sorter.get(), all, adjustments));
    Lazy<ChainSolver> solver =
        new Lazy<>(
            () ->
                ChainSolver.of(
                    puzzle, isFew ? Effort.NORMAL : Effort.QUICK, List.of(), cache, progress));
    BigInteger total = total(all);
    for (int first = 1; first < all.size(); first += BATCH) {
      Progress.checkCancelled();
      progress.report("Finding setups", (double) first / all.size());
      int from = first;
      List<CaseClasses.Coset> batch = all.subList(first, Math.min(first + BATCH, all.size()));
      List<int[]> colours = batch.stream().map(one -> positions.get().colours(one.key())).toList();
      List<Optional<List<Turn>>> made =
          IntStream.range(0, batch.size())
              .mapToObj(i -> products.flatMap(some -> some.of(from + i, colours.get(i))))
              .toList();
      if (made.contains(Optional.empty())) {
        // Its tables are built on this thread, which has the budget.
        solver.get();
      }
      IntStream.range(0, batch.size())
          .parallel()
          .mapToObj(
              i ->
                  caseOf(
                      made.get(i).orElseGet(() -> setup(solver.get(), colours.get(i))),
                      batch.get(i),
                      total))
          .toList()
          .forEach(found);
    }
  }

  private Case caseOf(List<Turn> turns, CaseClasses.Coset coset, BigInteger total) {
    Position position = puzzle.solved().after(puzzle.moves().element(turns));
    if (!Arrays.equals(position.colours(), positions.get().colours(coset.key()))) {
      throw new IllegalStateException("a setup failed its replay");
    }
    return new Case(position, turns, puzzle.text(turns), BigInteger.valueOf(coset.size()), total);
  }

  /**
   * Returns which case a position is, counted from 1 as they are listed, or 0 if it needs only
   * adjusting moves. It has no number if it is no position of the step.
   *
   * @throws InputException if the step is past a limit
   */
  public OptionalInt numberOf(Position position) {
    Map<String, Integer> known = numbers.get();
    return sorter.get().members(position.on(puzzle).colours()).stream()
        .filter(known::containsKey)
        .mapToInt(known::get)
        .findFirst();
  }

  private CaseClasses newSorter() {
    return new CaseClasses(puzzle, positions.get(), adjustments.keySet());
  }

  private Map<String, Integer> numberClasses() {
    Map<String, Integer> known = new HashMap<>();
    classes(Progress.NONE).forEach(coset -> known.put(coset.key(), known.size()));
    return known;
  }

  /** A solution backwards is free to choose among look-alikes, and every case has the same goal. */
  private List<Turn> setup(ChainSolver solver, int[] colours) {
    Permutation element = puzzle.colourings().carrying(colours).orElseThrow();
    Verdict.Reachable asHeld = AsHeld.verdict(puzzle, element);
    return puzzle
        .moves()
        .simplified(
            Turn.inverse(
                solver.solve(puzzle.solved().after(element), puzzle.solved(), asHeld).turns()));
  }

  private static BigInteger total(List<CaseClasses.Coset> all) {
    return BigInteger.valueOf(all.stream().mapToLong(CaseClasses.Coset::size).sum());
  }

  private synchronized List<CaseClasses.Coset> classes(Progress progress) {
    if (classes == null) {
      Optional<String> excess = excess();
      if (excess.isPresent()) {
        throw refusal(excess.get());
      }
      classes = sorter.get().list(progress);
    }
    if (classes.size() - 1 > MOST_CASES) {
      throw refusal(pastLimit(Numbers.count(classes.size() - 1L, "case"), MOST_CASES));
    }
    return classes;
  }

  /** Returns whether the orders alone show that there is something to list, and not too much. */
  boolean isWorthListing() {
    return excess().isEmpty() && !positions.get().candidates().equals(BigInteger.ONE);
  }

  /** Says what is too large, as far as the orders of the groups tell. */
  private Optional<String> excess() {
    StepPositions step = positions.get();
    BigInteger fewest =
        step.candidates()
            .divide(BigInteger.valueOf(adjustments.size()).pow(2))
            .subtract(BigInteger.ONE);
    if (step.isExact() && fewest.compareTo(BigInteger.valueOf(MOST_CASES)) > 0) {
      return Optional.of(
          pastLimit(
              (adjustments.size() > 1 ? "at least " : "") + Numbers.brief(fewest) + " cases",
              MOST_CASES));
    }
    if (step.keyLength() > Character.MAX_VALUE) {
      return Optional.of(
          pastLimit(Numbers.count(step.keyLength(), "sticker"), Character.MAX_VALUE));
    }
    int most = Math.min(MOST_POSITIONS, MOST_CHARACTERS / Math.max(1, step.keyLength()));
    return step.candidates().compareTo(BigInteger.valueOf(most)) > 0
        ? Optional.of(
            pastLimit(Numbers.brief(step.candidates()) + " positions to look through", most))
        : Optional.empty();
  }

  private static String pastLimit(String amount, int limit) {
    return "this step has " + amount + ", past the limit of " + Numbers.grouped(limit);
  }

  private static InputException refusal(String excess) {
    return new InputException(excess + "; name fewer pieces, or mask some");
  }
}
