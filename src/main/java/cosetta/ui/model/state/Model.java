package cosetta.ui.model.state;

import cosetta.app.Engine;
import cosetta.app.Feature;
import cosetta.app.Turning;
import cosetta.group.Permutation;
import cosetta.groupoid.Groupoid;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Reason;
import cosetta.puzzle.State;
import cosetta.puzzle.Step;
import cosetta.puzzle.Verdict;
import cosetta.solve.TableCache;
import cosetta.store.Workspace;
import cosetta.ui.task.Background;
import cosetta.ui.task.EditQueue;
import cosetta.ui.task.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The one model of puzzle, position and history. It changes at once, and every view observes it.
 */
public final class Model {

  public static final String SCRAMBLE = "(scramble)";
  public static final String PAINT = "(paint)";

  private static final int LATELY = 200;
  private static final int MOST_ANIMATED_TURNS = 300;

  private final Background background;
  private final EditQueue edits;
  private final History history = new History();
  private final SplittableRandom random;
  private final DeferredProperty<Opened> opened;
  private final DeferredProperty<Puzzle> puzzle;
  private final DeferredProperty<Engine> engine;
  private final Refusal refusal;
  private final Judgement judgement;
  private final DeferredProperty<Position> position;
  private final DeferredProperty<Position> goal;

  private final List<Consumer<Motion>> watchers = new ArrayList<>();
  private final List<Runnable> interruptions = new ArrayList<>();
  private final List<Runnable> preparations = new ArrayList<>();
  private final List<Runnable> travellers = new ArrayList<>();

  public Model(Background background, Opened first, TableCache cache, SplittableRandom random) {
    this.background = background;
    this.random = random;
    edits = new EditQueue(background);
    opened = new DeferredProperty<>(first);
    puzzle = new DeferredProperty<>(first.definition().puzzle());
    engine =
        new DeferredProperty<>(
            Engine.of(puzzle.get(), Workspace.Rules.of(first.definition()), cache));
    refusal = new Refusal(background);
    judgement = new Judgement(background);
    position = new DeferredProperty<>(puzzle.get().solved());
    goal = new DeferredProperty<>(position.get());
    history.reset(Workspace.of(first.definition()));
    judgement.ask(engine.get(), position.get(), goal.get());
  }

  public Background background() {
    return background;
  }

  public ObservableValue<Opened> opened() {
    return opened;
  }

  /** Returns the puzzle with the generators that are chosen. */
  public ObservableValue<Puzzle> puzzle() {
    return puzzle;
  }

  /** Returns the engine, which changes whenever the puzzle or its rules do. */
  public ObservableValue<Engine> engine() {
    return engine;
  }

  public Turning turning() {
    return engine.get().turning();
  }

  /** Returns whether something can be done, as the rules change. */
  public ObservableValue<Boolean> can(Feature feature) {
    return engine.map(now -> now.can(feature));
  }

  /** Returns the rules, also while they are ignored. */
  public Bandaging bandaging() {
    return engine.get().rules().bandaging();
  }

  /** Returns why the last turn was refused; null once anything has changed. */
  public ObservableValue<Groupoid.@Nullable Obstruction> blockedProperty() {
    return refusal.obstruction;
  }

  public ObservableValue<Position> position() {
    return position;
  }

  public ObservableValue<Position> goal() {
    return goal;
  }

  /**
   * Returns the verdict on the position; empty while it is being worked out, or if it is undecided.
   */
  public ObservableValue<Optional<Verdict>> verdict() {
    return judgement.verdict;
  }

  /** Returns why there is no verdict, or "". */
  public ObservableValue<String> undecided() {
    return judgement.undecided;
  }

  public BooleanExpression canUndo() {
    return history.canUndo;
  }

  public BooleanExpression canRedo() {
    return history.canRedo;
  }

  /** Returns the last things done, as text. */
  public ObservableValue<String> recent() {
    return history.recent;
  }

  /** Has a view told of each change of position. */
  public void watch(Consumer<Motion> watcher) {
    watchers.add(watcher);
  }

  /** Has something run before any change that is not the playing of a solution. */
  public void beforeChange(Runnable action) {
    interruptions.add(action);
  }

  /** Has something run before the generators or the mask change. */
  public void beforeNewRules(Runnable action) {
    preparations.add(action);
  }

  /** Has something run after each Undo and Redo. */
  public void afterTravel(Runnable action) {
    travellers.add(action);
  }

  /** Returns the last few positions of the history, the present one last. */
  public List<Position> lastPositions(int count) {
    return history.last(count).stream().map(Workspace.Moment::position).toList();
  }

  /** Returns whether a position was lately reached by something that the history calls so. */
  public boolean cameBy(String text, Position at) {
    return history.last(LATELY).stream()
        .anyMatch(
            moment ->
                moment.text().equals(text)
                    && moment.position().arrangement().equals(at.arrangement()));
  }

  /**
   * Returns whether the puzzle was painted, and has only been turned since: a real one is in hand.
   */
  public boolean isInHand() {
    return history.lastJump(LATELY).equals(PAINT);
  }

  /** Returns the colours that are painted over the position. */
  public ObservableValue<Painted> painted() {
    return history.painted;
  }

  /** Returns what changes the generators, the mask and the rules. */
  public PuzzleChanges changes() {
    return new PuzzleChanges(this);
  }

  public EditQueue edits() {
    return edits;
  }

  /** Replaces everything at once. */
  public void load(Opened next, Workspace workspace) {
    interruptions.forEach(Runnable::run);
    if (!next.equals(opened.get())) {
      edits.clear();
    }
    history.reset(workspace);
    put(next, workspace.position().on(workspace.puzzle()), workspace.goal(), workspace.rules());
  }

  private void put(Opened next, Position at, Position target, Workspace.Rules rules) {
    // Observers of one of these may read the others, so all are set before any is told.
    engine.put(engine.get().with(at.puzzle(), rules));
    opened.put(next);
    puzzle.put(at.puzzle());
    goal.put(target.on(at.puzzle()));
    position.put(at);
    history.describe(position.get());
    judgement.verdict.set(Optional.empty());
    List.of(opened, puzzle, engine, goal, position).forEach(DeferredProperty::announce);
    moved(new Motion(position.get(), position.get(), false));
  }

  public Workspace workspace(Optional<Workspace.Played> played) {
    return new Workspace(
        opened.get().definition(),
        puzzle.get(),
        history.moments(),
        history.index(),
        position.get(),
        goal.get(),
        played,
        engine.get().rules());
  }

  /** Makes a turn, or says what blocks it. */
  public void turn(Step wanted) {
    edits.add(
        () -> {
          Step step = turning().byHand(position.get(), wanted);
          turning()
              .obstruction(position.get(), step)
              .ifPresentOrElse(why -> refusal.show(step, why), () -> make(step));
        });
  }

  /** Slides a board's tile in a way such as U, or says that there is none. */
  public void slide(String way) {
    play(way, () -> {}, failure -> refusal.tell("No tile can slide that way."));
  }

  private void make(Step step) {
    change(step.text(), position.get().after(step.element()), true);
  }

  /** Reads and plays an algorithm; a mistake goes to {@code refused} and changes nothing. */
  public void play(String text, Runnable played, Consumer<Throwable> refused) {
    edits.add(
        "Reading the algorithm",
        () -> {
          Turning now = turning();
          Position from = position.get();
          return () -> Map.entry(from, now.read(from, text, MOST_ANIMATED_TURNS));
        },
        read -> {
          // Playback may have moved on from the position that the turns were checked in.
          if (!turning().rules().equals(Bandaging.NONE)
              && !read.getKey().arrangement().equals(position.get().arrangement())) {
            play(text, played, refused);
          } else {
            read.getValue().forEach(this::make);
            played.run();
          }
        },
        refused);
  }

  /** Jumps to a position. */
  public void jump(String text, Position next) {
    edits.add(() -> change(text, next, false));
  }

  /** Works out a state in the background and jumps to it, or says why no position looks like it. */
  public void setUp(String text, Function<Puzzle, State> reading) {
    edits.<State>add(
        "Setting up the position",
        () -> {
          Puzzle now = puzzle.get();
          return () -> reading.apply(now.unmasked());
        },
        state -> {
          if (state instanceof Position next) {
            change(text, next, true);
          } else if (state instanceof State.Impossible impossible) {
            background.tell(
                Notice.error(
                    "No position looks like that: "
                        + impossible.reasons().stream()
                            .limit(3)
                            .map(Reason::text)
                            .collect(Collectors.joining("; "))
                        + "."));
          }
        },
        background::report);
  }

  /** Goes to a uniformly random position of those that the moves in use reach. */
  public void scramble() {
    SplittableRandom own = random.split();
    edits.add(
        () -> {
          Position from = goal.get();
          Engine now = engine.get();
          setUp(SCRAMBLE, unused -> now.random(from, own));
        });
  }

  public void reset() {
    jump("(reset)", puzzle.get().solved());
  }

  public void invert() {
    edits.add(
        () ->
            jump("(inverse)", puzzle.get().solved().after(position.get().arrangement().inverse())));
  }

  public void undo() {
    edits.add(() -> travel(-1));
  }

  public void redo() {
    edits.add(() -> travel(1));
  }

  private void travel(int by) {
    interrupt();
    if (history.canMove(by)) {
      goTo(history.move(by).moment(), true);
      travellers.forEach(Runnable::run);
    }
  }

  /** Returns the position with its generators, mask and rules, to come back to. */
  public Workspace.Moment here(String text) {
    return new Workspace.Moment(text, position.get(), engine.get().rules());
  }

  /** Comes back to a moment and its target, as a step that can be undone; for an edit to call. */
  public void comeBack(Workspace.Moment moment, Position target) {
    interrupt();
    goal.set(target.on(puzzle.get()));
    history.add(moment, Painted.NONE);
    goTo(moment, false);
  }

  private void goTo(Workspace.Moment moment, boolean isTurn) {
    if (moment.isSetLike(here(""))) {
      show(moment.position(), isTurn);
    } else {
      put(opened.get(), moment.position(), goal.get(), moment.rules().orElseThrow());
    }
  }

  /** Notes a stroke of paint, and the position that it completes; for an edit to call. */
  public void paint(int[] colours, Optional<Position> made) {
    interrupt();
    Optional<Position> next =
        made.filter(one -> !one.arrangement().equals(position.get().arrangement()));
    history.add(
        next.map(one -> moment(PAINT, one)).orElse(here("")),
        Painted.of(colours, made.isPresent()));
    next.ifPresentOrElse(one -> show(one, false), () -> history.describe(position.get()));
  }

  private Workspace.Moment moment(String text, Position at) {
    return new Workspace.Moment(text, at.on(puzzle.get()), engine.get().rules());
  }

  /** Makes a position the goal of checking and solving. */
  public void aimAt(Permutation arrangement) {
    edits.add(
        () -> {
          interrupt();
          goal.set(puzzle.get().solved().after(arrangement));
          judgement.ask(engine.get(), position.get(), goal.get());
        });
  }

  /** Makes the position that is reached the goal. */
  public void aimHere() {
    edits.add(() -> aimAt(position.get().arrangement()));
  }

  /** Goes on with the same pieces under other generators, another mask or other rules. */
  void adopt(Puzzle next, Workspace.Rules rules) {
    if (!new Workspace.Moment("", next.solved(), rules).isSetLike(here(""))) {
      preparations.forEach(Runnable::run);
      interrupt();
      history.add(new Workspace.Moment("", position.get().on(next), rules), history.painted.get());
      goTo(history.current().moment(), false);
    }
  }

  /** Ends any playback, and keeps the position that it had reached in the history. */
  public void interrupt() {
    interruptions.forEach(Runnable::run);
    if (history.isLeftBy(position.get())) {
      history.add(here("(solving)"), Painted.NONE);
    }
    history.describe(position.get());
  }

  private void change(String text, Position next, boolean isTurn) {
    interrupt();
    history.add(moment(text, next), Painted.NONE);
    show(next, isTurn);
  }

  /** Changes the position and not the history, as playback does. */
  public void show(Position next, boolean isTurn) {
    Position before = position.get();
    position.set(next.on(puzzle.get()));
    moved(new Motion(before, position.get(), isTurn));
  }

  private void moved(Motion motion) {
    refusal.clear();
    history.describe(position.get());
    watchers.forEach(watcher -> watcher.accept(motion));
    judgement.ask(engine.get(), position.get(), goal.get());
  }
}
