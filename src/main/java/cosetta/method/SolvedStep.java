package cosetta.method;

import cosetta.group.Internal;
import cosetta.method.file.StepText;
import cosetta.method.goal.Demand;
import cosetta.method.goal.Macro;
import cosetta.method.goal.StepPlan;
import cosetta.method.way.Aim;
import cosetta.notation.Turn;
import cosetta.puzzle.Puzzle;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One step of a solve.
 *
 * @param name what the method calls it
 * @param about a sentence on what it is for, or ""
 * @param caseName what its sheet calls the case, if it has one
 * @param moves its turns as cubers write them, with rotations
 * @param length how many of them turn a face, a slice or a wide layer
 * @param pieces the pieces that it works on, by their home slots
 * @param counted those that count once it is done
 */
public record SolvedStep(
    String name,
    String about,
    Optional<String> caseName,
    String moves,
    int length,
    List<Integer> pieces,
    List<Integer> counted) {
  /** Keeps copies of the lists. */
  public SolvedStep {
    pieces = List.copyOf(pieces);
    counted = List.copyOf(counted);
  }

  /** Returns a step that has added one entry to some others, for the pieces that a stance means. */
  static SolvedStep of(StepPlan plan, Aim aim, String caseName, String moves) {
    Puzzle puzzle = plan.reach.puzzle;
    Set<Integer> own = plan.entries.get(aim.entry()).slots();
    Demand all = plan.demand(StepPlan.with(aim.done(), aim.entry()));
    Set<Integer> counted =
        new HashSet<>(
            all.goal().isByColours() ? all.slots() : StepPlan.first(puzzle.layout().slots()));
    counted.addAll(plan.reach.stayingSlots());
    return new SolvedStep(
        plan.text.name(),
        plan.text.text(StepText.Key.ABOUT),
        Optional.of(caseName).filter(name -> !name.isEmpty()),
        moves,
        length(puzzle, moves),
        aim.stance().real(puzzle.layout(), own),
        aim.stance().real(puzzle.layout(), counted));
  }

  /** Returns what follows the last step of a method that leaves something undone. */
  static SolvedStep rest(Puzzle puzzle, String moves) {
    return new SolvedStep(
        "the rest",
        "The method ends before the puzzle is solved.",
        Optional.empty(),
        moves,
        length(puzzle, moves),
        List.of(),
        IntStream.range(0, puzzle.layout().slots()).boxed().toList());
  }

  /** Counts the turns of a text as a step's are counted. */
  @Internal
  public static int length(Puzzle puzzle, String moves) {
    return Macro.of(puzzle, moves, "").length();
  }

  /** Returns its turns and rotations, by the names that they are written with. */
  public List<Turn> turns(Puzzle puzzle) {
    return Macro.turns(puzzle, moves);
  }

  /** Returns its name, and its case if it has one. */
  public String title() {
    return name + caseName.map(one -> " " + one).orElse("");
  }

  /** Returns its line in a reconstruction. */
  public String line() {
    return Macro.joined(moves, "// " + title() + (length == 0 ? ", already done" : ""));
  }
}
