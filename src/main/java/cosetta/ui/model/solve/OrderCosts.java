package cosetta.ui.model.solve;

import cosetta.app.BaseOrder;
import cosetta.app.Engine;
import cosetta.app.SolveOptions;
import cosetta.app.SolveRequest;
import cosetta.group.Progress;
import cosetta.notation.Numbers;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.solve.Method;
import cosetta.solve.Solution;
import cosetta.ui.model.state.Model;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/**
 * What each order of solving costs in turns, measured on the same few random positions. Measuring
 * gives way to Solve and Scramble, and rests while the choice is out of sight.
 */
public final class OrderCosts {
  private static final String LANE = "order costs";
  private static final int SAMPLES = 5;

  /** Past so many pieces an order's tables take long, so they wait to be asked for. */
  private static final int MOST_MEASURED_UNASKED = 64;

  private final Model model;
  private final Solving solving;
  private final ObservableValue<Boolean> isInSight;
  private final ObservableMap<BaseOrder, String> costs = FXCollections.observableHashMap();
  private final BooleanProperty waits = new SimpleBooleanProperty();
  private boolean isMeasuring;

  public OrderCosts(
      Model model, Playback playback, Solving solving, ObservableValue<Boolean> isInSight) {
    this.model = model;
    this.solving = solving;
    this.isInSight = isInSight;
    for (ObservableValue<?> input : List.of(model.engine(), solving.effort(), solving.textbook())) {
      input.subscribe((before, after) -> restart());
    }
    solving
        .tables()
        .subscribe(
            (before, after) -> {
              // The user's own order is another one after each change to it.
              if (after.isEmpty()) {
                model.background().cancel(LANE);
                costs.remove(BaseOrder.OWN);
              }
              resume();
            });
    for (ObservableValue<?> input :
        List.of(
            isInSight,
            solving.approach(),
            playback.solution(),
            model.background().lanes().map(lanes -> solving.isAwaited()))) {
      input.subscribe((before, after) -> resume());
    }
    restart();
  }

  /** Returns the cost in words of each order that has been measured. */
  public ObservableMap<BaseOrder, String> costs() {
    return costs;
  }

  /** Returns whether nothing is measured until {@link #measure} is called. */
  public BooleanExpression waits() {
    return waits;
  }

  public void measure() {
    waits.set(false);
    resume();
  }

  private void restart() {
    model.background().cancel(LANE);
    costs.clear();
    waits.set(model.puzzle().getValue().layout().slots() > MOST_MEASURED_UNASKED);
    resume();
  }

  private void resume() {
    boolean isChainReady = !solving.tables().getValue().isEmpty() || solving.tablesWait().get();
    if (!isInSight.getValue()
        || solving.approach().getValue() != Approach.CHAIN
        || solving.isAwaited()) {
      model.background().cancel(LANE);
    } else if (!isMeasuring && !waits.get() && isChainReady && solving.orders().size() > 1) {
      solving.orders().stream()
          .filter(order -> !costs.containsKey(order))
          .findFirst()
          .ifPresent(this::start);
    }
  }

  private void start(BaseOrder order) {
    Engine engine = model.engine().getValue();
    // The best effort has no end, so its cost is that of the solution which it plays first.
    SolveOptions options =
        new SolveOptions(
            Method.CHAIN,
            solving.brisk(),
            solving.base(order),
            solving.textbook().get(),
            "",
            Optional.empty());
    Consumer<String> done =
        cost -> {
          isMeasuring = false;
          costs.put(order, cost);
          resume();
        };
    isMeasuring = true;
    model
        .background()
        .run(
            LANE,
            "",
            progress -> "about " + Numbers.count(mean(engine, options), "turn"),
            done,
            failure -> {
              isMeasuring = false;
              if (!(failure instanceof CancellationException)) {
                done.accept("not measured");
              }
            });
  }

  /** Counts the phases' own turns, with none cancelled between them, since Solve plays those. */
  private static long mean(Engine engine, SolveOptions options) {
    Puzzle puzzle = engine.puzzle();
    SplittableRandom random = new SplittableRandom(0);
    Position goal = puzzle.solved();
    double turns = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Progress.checkCancelled();
      SolveRequest request =
          new SolveRequest(engine.random(goal, random), goal, List.of(), options);
      Solution solution = engine.solve(request, unused -> {}).required();
      turns += Way.byPhase(solution, puzzle.moves()).length();
    }
    return Math.round(turns / SAMPLES);
  }
}
