package cosetta.method;

import cosetta.group.Permutation;
import cosetta.method.goal.Macro;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.search.Case;
import cosetta.search.Cases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds which case of a step an algorithm solves, and how it is applied to that case. */
final class CaseFitter {
  private final Cases step;
  private final Puzzle puzzle;
  private final List<Macro> adjustments;

  /** An algorithm may be written for another side, as a pair's is for another slot. */
  private final List<Holding> openings;

  /** What may be left undone after an algorithm, nothing first. */
  private final List<Macro> endings = new ArrayList<>();

  private final Map<Turn, Macro> turns = new ConcurrentHashMap<>();

  /**
   * An algorithm for a case.
   *
   * @param number that of the case
   * @param core the algorithm without adjustments, and with the puzzle put straight after it
   * @param given the same with the adjustments that it was written with
   */
  record Fit(int number, Macro core, Macro given) {}

  CaseFitter(Cases step, List<String> looseTurns) {
    this.step = step;
    puzzle = step.puzzle();
    adjustments = Macro.generated(puzzle, step.adjust());
    openings =
        puzzle.holdings().stream()
            .filter(
                holding ->
                    holding.turns().isEmpty()
                        || (adjustments.size() > 1
                            && adjustments.stream()
                                .allMatch(one -> one.element().commutesWith(holding.element()))))
            .toList();
    for (Macro loose : Macro.generated(puzzle, looseTurns)) {
      for (Holding holding : puzzle.holdings()) {
        endings.add(
            new Macro(
                Macro.joined(puzzle.moves().text(holding.turns()), loose.text()),
                holding.element().then(loose.element()),
                loose.length(),
                ""));
      }
    }
  }

  /**
   * Returns the case that an algorithm solves.
   *
   * @throws InputException that says why it solves none
   */
  Fit fit(String text) {
    List<Turn> given = Macro.turns(puzzle, text);
    if (given.isEmpty()) {
      throw new InputException("it has no algorithm");
    }
    Fit whole = exactly(given).orElseThrow(() -> new InputException(whyNot(text)));
    if (whole.number == 0) {
      throw new InputException("it changes nothing that counts in this step");
    }
    // Sheets write y for U, so a rotation goes too if the case stays the same without it.
    return exactly(trimmed(given, turn -> adjusts(turn) || single(turn).length() == 0))
        .filter(bare -> bare.number == whole.number)
        .or(
            () ->
                exactly(trimmed(given, this::adjusts)).filter(bare -> bare.number == whole.number))
        .map(bare -> new Fit(whole.number, bare.core, whole.core))
        .orElse(whole);
  }

  private Macro single(Turn turn) {
    return turns.computeIfAbsent(
        turn, unused -> Macro.of(puzzle, puzzle.moves().text(List.of(turn)), ""));
  }

  private boolean adjusts(Turn turn) {
    return adjustments.stream().anyMatch(one -> one.element().equals(single(turn).element()));
  }

  private static List<Turn> trimmed(List<Turn> turns, Predicate<Turn> goes) {
    int from = (int) turns.stream().takeWhile(goes).count();
    int to = turns.size();
    while (to > from && goes.test(turns.get(to - 1))) {
      to--;
    }
    return turns.subList(from, to);
  }

  private Optional<Fit> exactly(List<Turn> given) {
    Macro algorithm = Macro.of(puzzle, puzzle.moves().text(given), "");
    for (Holding opening : openings) {
      Permutation made = opening.element().then(algorithm.element());
      for (Macro ending : endings) {
        Permutation element = made.then(ending.element());
        int number = step.numberOf(before(element)).orElse(-1);
        if (number >= 0) {
          String text =
              Macro.joined(puzzle.moves().text(opening.turns()), algorithm.text(), ending.text());
          Macro core = new Macro(text, element, algorithm.length() + ending.length(), "");
          return Optional.of(new Fit(number, core, core));
        }
      }
    }
    return Optional.empty();
  }

  private String whyNot(String text) {
    Permutation element = Macro.of(puzzle, text, "").element();
    List<Integer> broken =
        endings.stream()
            .map(ending -> unsolved(element.then(ending.element()).inverse()))
            .map(slots -> slots.stream().filter(slot -> !step.slots().contains(slot)).toList())
            .min(Comparator.comparingInt(List::size))
            .orElseThrow();
    return broken.isEmpty()
        ? "what it solves is no case of this step, with the moves in use"
        : "it disturbs "
            + String.join(", ", broken.stream().limit(6).map(puzzle::pieceName).toList())
            + (broken.size() > 6 ? " and " + (broken.size() - 6) + " more" : "")
            + ", which the step must keep";
  }

  private List<Integer> unsolved(Permutation element) {
    int[] solved = puzzle.layout().colours();
    int[] shown = element.carry(solved);
    return puzzle
        .layout()
        .slotsOf(IntStream.range(0, solved.length).filter(p -> shown[p] != solved[p]));
  }

  /** Returns a case as its algorithm starts from it, with as few pieces out of place as can be. */
  Case heldFor(Fit fit, Case listed) {
    Macro last =
        adjustments.stream()
            .filter(
                one ->
                    step.numberOf(before(fit.given.element().then(one.element()))).orElse(0)
                        == fit.number)
            .min(
                Comparator.comparingInt(
                    one -> unsolved(fit.given.element().then(one.element()).inverse()).size()))
            .orElseThrow();
    List<Turn> undone = Macro.turns(puzzle, Macro.joined(fit.given.text(), last.text()));
    String text = puzzle.moves().text(Macro.inverse(puzzle, undone));
    return Macro.ownTurns(puzzle, text)
        .map(
            own ->
                new Case(
                    puzzle.solved().after(puzzle.moves().element(own)),
                    own,
                    text,
                    listed.numerator(),
                    listed.denominator()))
        .orElse(listed);
  }

  private Position before(Permutation element) {
    return puzzle.solved().after(element.inverse());
  }

  /**
   * Returns an algorithm with the fewest adjustments that make it solve its case as that is held.
   */
  String applied(Fit fit, Case shown) {
    record Way(Macro first, Macro last) {}
    return adjustments.stream()
        .flatMap(first -> adjustments.stream().map(last -> new Way(first, last)))
        .sorted(Comparator.comparingInt(way -> 3 * way.first.length() + 2 * way.last.length()))
        .filter(
            way ->
                shown
                    .position()
                    .after(way.first.element().then(fit.core.element()).then(way.last.element()))
                    .looksLike(puzzle.solved()))
        .map(way -> Macro.joined(way.first.text(), fit.core.text(), way.last.text()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("an algorithm failed its replay"));
  }
}
