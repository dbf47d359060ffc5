package cosetta.ui.model.solve;

import cosetta.app.Turning;
import cosetta.figure.Fills;
import cosetta.group.Orbits;
import cosetta.group.Permutation;
import cosetta.method.SolvedStep;
import cosetta.notation.Algorithm;
import cosetta.notation.Limits;
import cosetta.notation.Turn;
import cosetta.notation.text.Words;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Moves;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Step;
import cosetta.solve.Phase;
import cosetta.solve.Solution;
import cosetta.store.Workspace;
import cosetta.ui.model.state.Marks;
import cosetta.ui.model.state.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The steps by which a solution is played, and what is true of the pieces along them. */
public final class PlayedSteps {
  private final Position start;
  private final List<Step> steps;
  private final List<Phase> phases;

  /** For each phase, how many steps have been made when it ends. */
  private final int[] ends;

  /** For each number of steps, how many turns they count as. */
  private final int[] counts;

  private List<SolvedStep> ofMethod = List.of();
  private final Lazy<int[]> pieces = new Lazy<>(this::findPieces);
  private final Lazy<int[]> lastTouches = new Lazy<>(this::findLastTouches);

  /** Makes none. */
  PlayedSteps(Position start) {
    this.start = start;
    steps = List.of();
    phases = List.of();
    ends = new int[0];
    counts = new int[1];
  }

  PlayedSteps(Workspace.Played played, Model model) {
    start = played.start();
    Solution solution = played.solution();
    Moves moves = start.puzzle().moves();
    List<Turn> whole = turns(solution, true);
    List<Turn> turns = turns(solution, played.isByPhase());
    steps = model.turning().steps(start, turns);
    boolean isWhole = turns.equals(whole);
    Turning.Joined joined = model.turning().joined(whole);
    phases =
        played.isByPhase() || (solution.phases().size() > 1 && turns.equals(joined.turns()))
            ? solution.phases()
            : List.of();
    ends = phases.stream().mapToInt(phase -> phase.turns().size()).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
    if (!isWhole && !phases.isEmpty()) {
      // A turn that is made of several belongs to the phase of the first.
      int[] origins = joined.origins();
      Arrays.setAll(ends, i -> (int) Arrays.stream(origins).filter(at -> at < ends[i]).count());
    }
    counts = new int[turns.size() + 1];
    for (int i = 0; i < turns.size(); i++) {
      counts[i + 1] = counts[i] + moves.length(turns.subList(i, i + 1));
    }
  }

  /** Plays a method's steps as they are written, with slices and wide turns. */
  PlayedSteps(Position start, Walkthrough walk) {
    this.start = start;
    ofMethod = walk.steps();
    phases = walk.way().solution().phases();
    Puzzle puzzle = start.puzzle();
    Algorithm all = puzzle.algorithm(walk.text());
    steps = puzzle.moves().steps(all, Limits.TURNS.most());
    ends = ofMethod.stream().mapToInt(step -> step.turns(puzzle).size()).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
    counts =
        IntStream.concat(
                IntStream.of(0),
                steps.stream().mapToInt(step -> SolvedStep.length(puzzle, step.text())))
            .toArray();
    Arrays.parallelPrefix(counts, Integer::sum);
  }

  /** Returns the phases' own turns one after another, or else the solution's. */
  public static List<Turn> turns(Solution solution, boolean isByPhase) {
    return isByPhase && !solution.phases().isEmpty()
        ? solution.phases().stream().flatMap(phase -> phase.turns().stream()).toList()
        : solution.turns();
  }

  List<Step> steps() {
    return steps;
  }

  /** Returns the phases that the steps go through; none if the steps are another way. */
  List<Phase> phases() {
    return phases;
  }

  int[] ends() {
    return ends.clone();
  }

  int turnsIn(int made) {
    return counts[Math.min(made, steps.size())];
  }

  /** Returns the phase that comes after some steps, or the number of phases at the end. */
  int phaseAfter(int made) {
    return (int) Arrays.stream(ends).filter(end -> end <= made).count();
  }

  /** Returns the next place, onwards or back, where a phase ends or the steps do. */
  int boundary(int made, int direction) {
    return direction > 0
        ? Arrays.stream(ends).filter(end -> end > made).min().orElse(steps.size())
        : Arrays.stream(ends).filter(end -> end < made).max().orElse(0);
  }

  String phaseName(int made) {
    int phase = phaseAfter(made);
    String noun = ofMethod.isEmpty() ? "phase" : "step";
    return phase < phases.size()
        ? Words.capitalised(noun)
            + " "
            + (phase + 1)
            + " of "
            + phases.size()
            + ": "
            + phases.get(phase).piece()
        : phases.isEmpty() ? "" : "All " + noun + "s done";
  }

  /**
   * Marks the piece on its way and those of earlier phases, wherever they are. Where no phase is a
   * piece's, it marks those that are home and will not move again.
   */
  Marks marks(Position shown, int made) {
    if (made >= steps.size()) {
      return Marks.NONE;
    }
    Layout layout = shown.puzzle().layout();
    int phase = phaseAfter(made);
    if (phase < ofMethod.size()) {
      SolvedStep step = ofMethod.get(phase);
      IntUnaryOperator place = home -> shown.arrangement().image(layout.point(home, 0));
      return Marks.ofStep(
          layout.slotsOf(step.pieces().stream().mapToInt(place::applyAsInt)),
          layout.slotsOf(
              IntStream.range(0, layout.slots())
                  .filter(home -> !step.counted().contains(home))
                  .map(place)));
    }
    if (phase < phases.size() && phases.get(phase).slot() >= 0) {
      Permutation now = shown.arrangement();
      int[] points = pieces.get();
      return Marks.following(
          List.of(layout.slotOf(now.image(points[phase]))),
          layout.slotsOf(Arrays.stream(points, 0, phase).filter(p -> p >= 0).map(now::image)));
    }
    Orbits orbits = shown.puzzle().group().orbits();
    Permutation homes = shown.arrangement().inverse();
    return Marks.following(
        List.of(),
        IntStream.range(0, layout.slots())
            .filter(slot -> lastTouches.get()[slot] <= made)
            .filter(slot -> orbits.sizeAt(layout.point(slot, 0)) > 1)
            .filter(
                slot ->
                    !Fills.isNameless(
                        shown.puzzle(), layout.slotOf(homes.image(layout.point(slot, 0)))))
            .boxed()
            .toList());
  }

  /** Finds a point of the piece that each phase brings to its slot, or −1 for a stage. */
  private int[] findPieces() {
    Layout layout = start.puzzle().layout();
    Position now = start;
    int[] points = new int[phases.size()];
    for (int i = 0; i < points.length; i++) {
      now = now.after(start.puzzle().moves().element(phases.get(i).turns()));
      int slot = phases.get(i).slot();
      points[i] = slot < 0 ? -1 : now.arrangement().inverse().image(layout.point(slot, 0));
    }
    return points;
  }

  /** Finds after how many steps each slot is left alone. */
  private int[] findLastTouches() {
    Layout layout = start.puzzle().layout();
    int[] last = new int[layout.slots()];
    for (int i = 0; i < steps.size(); i++) {
      for (int point : steps.get(i).element().support()) {
        last[layout.slotOf(point)] = i + 1;
      }
    }
    return last;
  }
}
