package cosetta.method.goal;

import cosetta.group.Permutation;
import cosetta.method.file.SheetRow;
import cosetta.method.file.StepText;
import cosetta.notation.InputException;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Mask;
import cosetta.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Works out what the steps of a method mean on a puzzle. */
public final class PlanReader {
  private static final int MOST_ENTRIES = 60;

  private final Reach reach;
  private final Puzzle puzzle;
  private final UnaryOperator<String> sheets;

  private PlanReader(Puzzle puzzle, UnaryOperator<String> sheets) {
    this.puzzle = puzzle;
    this.sheets = sheets;
    reach = new Reach(puzzle);
  }

  /**
   * Reads and checks steps, given the text of each sheet by its name.
   *
   * @throws InputException with the line and the step
   */
  public static List<StepPlan> read(
      Puzzle puzzle, List<StepText> steps, UnaryOperator<String> sheets) {
    return new PlanReader(puzzle, sheets).read(steps);
  }

  private List<StepPlan> read(List<StepText> steps) {
    List<StepMoves> moves = steps.stream().map(step -> StepMoves.read(puzzle, step)).toList();
    for (StepMoves own : moves) {
      for (Permutation move : own.elements()) {
        Stream.iterate(move, power -> !power.isIdentity(), power -> power.then(move))
            .limit(12)
            .forEach(reach::addTurn);
      }
      own.adjustments().forEach(adjustment -> reach.add(adjustment.element()));
    }
    List<StepPlan> plans = new ArrayList<>();
    Demand before = Demand.none(reach);
    for (int i = 0; i < steps.size(); i++) {
      StepText step = steps.get(i);
      Goal kept = reach.anchored(before.goal());
      List<SheetRow> rows = new ArrayList<>();
      List<Macro> named = new ArrayList<>();
      for (StepText.Value sheet : sheetsOf(step)) {
        StepMoves given = moves.get(i);
        named.addAll(step.read(sheet, name -> sheet(name, kept, given, rows)));
      }
      StepMoves own =
          step.all(StepText.Key.SHEET).isEmpty()
              ? moves.get(i).keptTo(algorithms(step, kept), false)
              : moves.get(i).keptTo(named, true);
      own.elements().forEach(reach::add);
      plans.add(new StepPlan(step, reach, before, entries(step), own, rows, named));
      before = plans.get(i).demand(StepPlan.first(plans.get(i).entries.size()));
    }
    plans.forEach(PlanCheck::check);
    return plans;
  }

  private List<Demand> entries(StepText step) {
    if (Stream.of(
            StepText.Key.SOLVE,
            StepText.Key.ORIENT,
            StepText.Key.PLACE,
            StepText.Key.EACH,
            StepText.Key.SUBGROUP)
        .allMatch(key -> step.all(key).isEmpty())) {
      throw step.error(
          step.line(), "expected solve, orient, place, each or subgroup, to say what it is for");
    }
    if (step.all(StepText.Key.EACH).size() > MOST_ENTRIES) {
      throw step.error(step.line(), "this is past the limit of " + MOST_ENTRIES + " entries");
    }
    Demand own = Demand.read(reach, step);
    return step.all(StepText.Key.EACH).isEmpty()
        ? List.of(own)
        : step.all(StepText.Key.EACH).stream()
            .map(
                entry ->
                    step.read(entry, pieces -> own.and(Demand.of(puzzle, pieces, Mask.Care.FULL))))
            .toList();
  }

  private static List<StepText.Value> sheetsOf(StepText step) {
    List<StepText.Value> own = step.all(StepText.Key.SHEET);
    if (!own.isEmpty() && !step.all(StepText.Key.ALGORITHMS).isEmpty()) {
      throw step.error(step.line(), "expected algorithms or a sheet, but found both");
    }
    if (!own.isEmpty() && !step.all(StepText.Key.NAMES).isEmpty()) {
      throw step.error(step.line(), "expected names or a sheet, but found both");
    }
    return own.isEmpty() ? step.all(StepText.Key.NAMES) : own;
  }

  private List<Macro> algorithms(StepText step, Goal before) {
    return step.all(StepText.Key.ALGORITHMS).stream()
        .map(value -> step.read(value, text -> upright(text, "", before)))
        .toList();
  }

  /** Returns a sheet's algorithms, and adds its rows to a list. */
  private List<Macro> sheet(String name, Goal before, StepMoves moves, List<SheetRow> rows) {
    String text = sheets.apply(name);
    try {
      List<SheetRow> own = SheetRow.all(text, puzzle);
      rows.addAll(own);
      return own.stream().map(row -> ofRow(row, before, moves)).toList();
    } catch (InputException mistake) {
      throw new InputException(String.valueOf(mistake.in(name).getMessage()));
    }
  }

  private Macro ofRow(SheetRow row, Goal before, StepMoves moves) {
    try {
      Macro algorithm = upright(row.algorithm(), row.name(), before);
      if (moves.rotations().stream()
          .noneMatch(
              held ->
                  moves.adjustments().stream()
                      .anyMatch(
                          last ->
                              before
                                  .turned(held)
                                  .holds(algorithm.element().then(last.element()))))) {
        throw new InputException(
            "the algorithm of " + InputException.quote(row.name()) + " breaks an earlier step");
      }
      return algorithm;
    } catch (InputException mistake) {
      throw InputException.onLine(row.line(), mistake.problem());
    }
  }

  /**
   * Reads an algorithm. One that leaves the puzzle rotated gets a rotation back, so that the next
   * starts as the method holds it.
   */
  private Macro upright(String text, String name, Goal before) {
    Macro given = Macro.of(puzzle, text, name);
    if (given.length() == 0) {
      throw new InputException("expected an algorithm, but found " + InputException.quote(text));
    }
    Holding back =
        Stream.<Predicate<Permutation>>of(before::holds, reach.group()::contains)
            .flatMap(
                test ->
                    puzzle.holdings().stream()
                        .filter(holding -> test.test(given.element().then(holding.element()))))
            .findFirst()
            .orElse(puzzle.holdings().get(0));
    return new Macro(
        Macro.joined(given.text(), puzzle.moves().text(back.turns())),
        given.element().then(back.element()),
        given.length(),
        name);
  }
}
