package cosetta.ui.model.solve;

import cosetta.puzzle.Position;
import cosetta.puzzle.Step;
import cosetta.solve.Phase;
import cosetta.solve.Solution;
import cosetta.store.Workspace;
import cosetta.ui.model.state.Marks;
import cosetta.ui.model.state.Model;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.binding.IntegerExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * A solution on show, and how far it has been played. Any other change of the puzzle puts it aside,
 * from where it can be brought back.
 */
public final class Playback {
  private final Model model;
  private final ObjectProperty<Optional<Solution>> solution =
      new SimpleObjectProperty<>(Optional.empty());
  private final IntegerProperty cursor = new SimpleIntegerProperty();
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final DoubleProperty speed = new SimpleDoubleProperty(1);
  private final BooleanProperty byPhase = new SimpleBooleanProperty(true);
  private final BooleanProperty inSight = new SimpleBooleanProperty(true);
  private final Resuming resuming;
  private final Ways ways = new Ways();
  private final ObjectProperty<Optional<Walkthrough>> walkthrough =
      new SimpleObjectProperty<>(Optional.empty());
  private PlayedSteps played;
  private Position start;

  /** While an algorithm is only being tried out, the position to go back to. */
  private Optional<Position> origin = Optional.empty();

  /** Whether what is on show is only an example, which leaves the solution that is aside there. */
  private boolean isExample;

  public Playback(Model model) {
    this.model = model;
    start = model.position().getValue();
    played = new PlayedSteps(start);
    model.beforeChange(this::putAside);
    model.beforeNewRules(this::endPreview);
    resuming = new Resuming(model, this);
    inSight.subscribe((before, after) -> pause());
  }

  private void putAside() {
    if (solution.get().isPresent() && !isExample && length() > 0) {
      resuming.aside.set(
          Optional.of(
              new Aside(
                  model.here(Aside.RETURN),
                  model.goal().getValue(),
                  start,
                  played,
                  cursor.get(),
                  ways.offered.get(),
                  way().orElseThrow(),
                  walkthrough.get())));
    }
    clear();
  }

  /** Returns the way back to a solution that was put aside. */
  public Resuming resuming() {
    return resuming;
  }

  void takeUp(Aside kept, int made) {
    resuming.aside.set(Optional.empty());
    start = kept.start();
    kept.ways().forEach(ways::add);
    show(kept.played(), kept.way(), made, kept.walkthrough());
  }

  /** Returns the position that the solution on show starts from. */
  public Position start() {
    return start;
  }

  public ObservableValue<Optional<Solution>> solution() {
    return solution;
  }

  /** Returns how many steps have been made. */
  public IntegerExpression cursor() {
    return cursor;
  }

  public BooleanExpression playing() {
    return playing;
  }

  /** Returns how fast a solution is played; 1 is usual. */
  public DoubleProperty speed() {
    return speed;
  }

  /** Returns whether the phases' own moves are played, and not the solution's shorter turns. */
  public BooleanExpression byPhase() {
    return byPhase;
  }

  /** Returns whether the place that lists the solution is in sight. It plays only there. */
  public BooleanProperty inSight() {
    return inSight;
  }

  /** Returns whether the puzzle should show the next turn. A preview does so in any place. */
  public boolean isFollowed() {
    return inSight.get() || isPreview();
  }

  /** Returns whether there is a solution to step through, here and now. */
  public ObservableValue<Boolean> isOnShow() {
    return solution.flatMap(
        shown -> inSight.map(seen -> shown.isPresent() && (seen || isPreview())));
  }

  /** Returns the ways to choose from: the phases first, and then any that are shorter. */
  public ObservableValue<List<Way>> ways() {
    return ways.offered;
  }

  /** Returns the way that is on show. */
  public Optional<Way> way() {
    return ways.chosen();
  }

  /** Goes back to the start, and plays one of the {@link #ways}. */
  public void choose(Way way) {
    seek(0);
    show(way, 0);
    toggle();
  }

  /** Adds a way from the start to those that can be chosen. What is on show stays. */
  void offer(Way way) {
    ways.add(way);
  }

  /** Offers a solution's phases, and its turns where they are fewer. */
  void offer(Solution found) {
    ways.add(byPhase(found));
    ways.add(Way.byTurns(Way.Kind.OTHER, found));
  }

  private Way byPhase(Solution found) {
    return Way.byPhase(found, start.puzzle().moves());
  }

  /** Returns the phases that the steps go through; none if the steps are another way. */
  public List<Phase> phases() {
    return played.phases();
  }

  /** Pauses where a phase begins. */
  public void seekPhase(int phase) {
    if (phase < phases().size()) {
      seek(phase == 0 ? 0 : played.ends()[phase - 1]);
    }
  }

  /** Shows a solution paused at its start, phase by phase. */
  public void begin(Position from, Solution next) {
    startAt(from);
    resuming.aside.set(Optional.empty());
    offer(next);
    show(byPhase(next), 0);
  }

  /** Plays an example from its start. */
  void demonstrate(Position from, Solution example) {
    startAt(from);
    isExample = true;
    show(byPhase(example), 0);
    play();
  }

  /** Shows a method's steps, paused at their start. */
  void walk(Position from, Walkthrough steps) {
    startAt(from);
    resuming.aside.set(Optional.empty());
    show(new PlayedSteps(from, steps), steps.way(), 0, Optional.of(steps));
  }

  private void startAt(Position from) {
    clear();
    if (!from.arrangement().equals(start.arrangement())) {
      model.show(from, false);
    }
    start = from;
  }

  /**
   * Plays what has just been shown. It waits if it is out of sight, and for someone who has painted
   * a real puzzle and will be turning it too.
   */
  void play() {
    playing.set(isFollowed() && length() > 0 && (isExample || !model.isInHand()));
  }

  /** Returns whether the solution on show starts from a position that was painted. */
  public boolean isOfPainting() {
    return !isExample && model.cameBy(Model.PAINT, start);
  }

  public void pause() {
    playing.set(false);
  }

  /** Returns the steps of the way that is on show. */
  public List<Step> steps() {
    return played.steps();
  }

  /** Returns the method's steps, if those are what is on show. */
  public ObservableValue<Optional<Walkthrough>> walkthrough() {
    return walkthrough;
  }

  /** Returns the number of steps, of which each rotation is one. */
  public int length() {
    return played.steps().size();
  }

  /** Returns how many turns the first steps count as, in the way that the solution is counted. */
  public int turnsIn(int made) {
    return played.turnsIn(made);
  }

  public int[] phaseEnds() {
    return played.ends();
  }

  public Optional<Step> next() {
    return cursor.get() < played.steps().size()
        ? Optional.of(played.steps().get(cursor.get()))
        : Optional.empty();
  }

  /** Returns the step that was made last. */
  public Optional<Step> last() {
    return cursor.get() > 0 ? Optional.of(played.steps().get(cursor.get() - 1)) : Optional.empty();
  }

  /** Returns the index in {@link #phases} of the next step's phase, or their number at the end. */
  public int phase() {
    return played.phaseAfter(cursor.get());
  }

  /** Returns the marks of a position on show, which may be a step behind. */
  public Marks marks(Position shown) {
    if (!inSight.get() || isPreview()) {
      return Marks.NONE;
    }
    boolean isLevel = shown.arrangement().equals(model.position().getValue().arrangement());
    return played.marks(shown, Math.max(0, cursor.get() - (isLevel ? 0 : 1)));
  }

  /** Says which phase the next step belongs to; "" if the steps go through no phases. */
  public String phaseName() {
    return played.phaseName(cursor.get());
  }

  public void load(Workspace.Played saved) {
    clear();
    start = saved.start();
    offer(saved.solution());
    show(
        saved.isByPhase()
            ? byPhase(saved.solution())
            : Way.byTurns(Way.Kind.OTHER, saved.solution()),
        saved.cursor());
  }

  /** Plays an algorithm from a position of its own, with no entry in the history. */
  public void preview(Position from, Solution algorithm) {
    endPreview();
    model.interrupt();
    origin = Optional.of(model.position().getValue());
    isExample = true;
    model.show(from, false);
    start = from;
    show(byPhase(algorithm), 0);
    toggle();
  }

  /** Returns whether what is on show is being tried out, and is not the answer to Solve. */
  public boolean isPreview() {
    return origin.isPresent();
  }

  /** Goes back to the position from before a preview, if one is on show. */
  public void endPreview() {
    origin.ifPresent(
        before -> {
          clear();
          model.show(before, false);
        });
  }

  void show(Way way, int made) {
    show(
        new PlayedSteps(new Workspace.Played(start, way.solution(), made, way.isByPhase()), model),
        way,
        made,
        Optional.empty());
  }

  private void show(PlayedSteps steps, Way way, int made, Optional<Walkthrough> walk) {
    played = steps;
    ways.choose(way);
    cursor.set(Math.min(made, length()));
    walkthrough.set(walk);
    solution.set(Optional.of(way.solution()));
    byPhase.set(way.isByPhase());
  }

  /** Returns what a workspace keeps of it. A method's steps are kept with the choices. */
  public Optional<Workspace.Played> played() {
    return isPreview() || walkthrough.get().isPresent()
        ? Optional.empty()
        : ways.kept(start, cursor.get());
  }

  private void clear() {
    isExample = false;
    origin = Optional.empty();
    playing.set(false);
    start = model.position().getValue();
    played = new PlayedSteps(start);
    ways.clear();
    solution.set(Optional.empty());
    walkthrough.set(Optional.empty());
    byPhase.set(true);
    cursor.set(0);
  }

  /** Puts the solution away for good, and keeps the position that it has reached. */
  public void close() {
    if (solution.get().isPresent()) {
      clear();
      model.interrupt();
    }
  }

  /**
   * Puts a solution aside, and returns whether one was on show. It goes back to its start, unless a
   * real puzzle has been turned part of the way.
   */
  boolean rewind() {
    boolean isShown = solution.get().isPresent() && !isPreview();
    if (isShown) {
      Position from =
          model.isInHand() && cursor.get() < length() ? model.position().getValue() : start;
      putAside();
      model.show(from, false);
      model.interrupt();
    }
    return isShown;
  }

  /** Plays or pauses; at the end it plays again from the start. */
  public void toggle() {
    boolean play = !playing.get() && !played.steps().isEmpty();
    if (play && cursor.get() == played.steps().size()) {
      seek(0);
    }
    playing.set(play);
  }

  /** Makes the next step if it is playing. The view calls this whenever it has caught up. */
  public void tick() {
    if (playing.get()) {
      move(cursor.get() + 1, true);
      playing.set(cursor.get() < played.steps().size());
    }
  }

  /** Pauses, and makes or takes back one turn. */
  public void stepTurn(int direction) {
    pause();
    move(cursor.get() + direction, true);
  }

  /** Pauses, and plays on or jumps back to the next place where a phase ends. */
  public void stepPhase(int direction) {
    pause();
    move(played.boundary(cursor.get(), direction), direction > 0);
  }

  /** Pauses, and jumps to a step. */
  public void seek(int step) {
    pause();
    move(step, Math.abs(step - cursor.get()) == 1);
  }

  private void move(int wanted, boolean animated) {
    int target = Math.max(0, Math.min(played.steps().size(), wanted));
    Position position = model.position().getValue();
    for (int at = cursor.get(); at != target; ) {
      position =
          position.after(
              at < target
                  ? played.steps().get(at++).element()
                  : played.steps().get(--at).element().inverse());
      if (animated || at == target) {
        cursor.set(at);
        model.show(position, animated);
      }
    }
  }
}
