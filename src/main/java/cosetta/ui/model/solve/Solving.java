package cosetta.ui.model.solve;

import cosetta.app.BaseOrder;
import cosetta.app.Engine;
import cosetta.app.Feature;
import cosetta.app.SolveOptions;
import cosetta.notation.Turn;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.solve.CaseTables;
import cosetta.solve.Effort;
import cosetta.solve.Method;
import cosetta.solve.Phase;
import cosetta.solve.PhaseTable;
import cosetta.solve.Solution;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Notice;
import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * How the user wants positions solved, and the tables for it, which are built as soon as a puzzle
 * opens.
 */
public final class Solving {

  private static final String TABLES = "tables";

  /** The best effort goes on improving its solution until something else is done. */
  private static final Optional<Duration> NO_END = Optional.of(ChronoUnit.FOREVER.getDuration());

  private final Model model;
  private final Playback playback;

  private final ObjectProperty<Effort> effort = new SimpleObjectProperty<>(Effort.NORMAL);
  private final ObjectProperty<BaseOrder> order = new SimpleObjectProperty<>(BaseOrder.AUTOMATIC);
  private final BooleanProperty textbook = new SimpleBooleanProperty();
  private final ObjectProperty<List<PhaseTable>> tables = new SimpleObjectProperty<>(List.of());
  private final StringProperty trouble = new SimpleStringProperty("");
  private List<List<Integer>> ownBase = List.of();

  private Optional<SolveRun> run = Optional.empty();

  private final BooleanProperty tablesWait = new SimpleBooleanProperty();
  private final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.CHAIN);
  private final Staging staging;
  private final Stepping stepping;

  private List<BaseOrder> readyMade;
  private final BooleanProperty bySteps = new SimpleBooleanProperty();

  public Solving(Model model, Playback playback, Stepping stepping) {
    this.stepping = stepping;
    this.model = model;
    this.playback = playback;

    readyMade = BaseOrder.of(model.opened().getValue().definition());
    staging = new Staging(model, playback, method, effort);
    method.subscribe((before, after) -> endRun());
    model.beforeChange(this::endRun);
    model.can(Feature.STEPS).subscribe((before, can) -> bySteps.set(false));
    model
        .opened()
        .subscribe(
            (before, after) -> {
              ownBase = List.of();
              bySteps.set(false);
              method.set(Method.CHAIN);
              readyMade = BaseOrder.of(after.definition());
              order.set(readyMade.contains(order.get()) ? order.get() : BaseOrder.AUTOMATIC);
            });
    for (ObservableValue<?> input : List.of(model.engine(), effort, order)) {
      input.subscribe((before, after) -> rebuild());
    }
    rebuild();
  }

  public ObjectProperty<Method> method() {
    return method;
  }

  /**
   * Returns whether Solve goes by the steps of the chosen method, whatever {@link #method} says.
   */
  public BooleanProperty bySteps() {
    return bySteps;
  }

  public ObservableValue<Approach> approach() {
    return bySteps.flatMap(
        steps ->
            method.map(
                chosen ->
                    steps
                        ? Approach.STEPS
                        : chosen == Method.CHAIN ? Approach.CHAIN : Approach.FEWEST));
  }

  public Staging staging() {
    return staging;
  }

  public ObjectProperty<Effort> effort() {
    return effort;
  }

  public ObjectProperty<BaseOrder> order() {
    return order;
  }

  /** Returns the orders to choose from; none under rules. */
  public List<BaseOrder> orders() {
    return !model.engine().getValue().can(Feature.CHAIN)
        ? List.of()
        : Stream.concat(readyMade.stream(), Stream.of(order.get())).distinct().toList();
  }

  /** Chooses an order. A solution on show is found again in it, from its start. */
  public void solveIn(BaseOrder wanted) {
    again(() -> order.set(wanted));
  }

  /** Chooses how to solve. A solution on show is found again in that way, from its start. */
  public void solveBy(Approach wanted) {
    if (wanted == Approach.STEPS) {
      again(() -> bySteps.set(true));
    } else {
      solveBy(wanted == Approach.CHAIN ? Method.CHAIN : Method.SHORT);
    }
  }

  /** The same for a method without steps. */
  public void solveBy(Method wanted) {
    again(
        () -> {
          bySteps.set(false);
          method.set(wanted);
        });
  }

  /** The same for the method with steps that has a key. */
  public void solveBy(String key) {
    again(
        () -> {
          stepping.chosen().set(key);
          bySteps.set(true);
        });
  }

  private void again(Runnable choose) {
    boolean wasAwaited = isRunning(SolveRun.LANE) && playback.solution().getValue().isEmpty();
    boolean wasShown = playback.inSight().get() && playback.rewind();
    choose.run();
    if (wasShown || wasAwaited) {
      solve();
    }
  }

  /** Returns whether each phase takes its own table entry, in place of the shortest total. */
  public BooleanProperty textbook() {
    return textbook;
  }

  /** Returns the chain's table of cases for each phase; empty until they are built. */
  public ObservableValue<List<PhaseTable>> tables() {
    return tables;
  }

  /** Returns why there are no tables, or "". */
  public ObservableValue<String> trouble() {
    return trouble;
  }

  /** Returns whether the tables of cases are built only by {@link #buildTables}. */
  public BooleanExpression tablesWait() {
    return tablesWait;
  }

  private void endRun() {
    run.ifPresent(SolveRun::end);
    run = Optional.empty();
  }

  /** Returns the chain's base in some order; under rules there is none to choose. */
  List<List<Integer>> base(BaseOrder wanted) {
    return orders().isEmpty()
        ? List.of()
        : wanted == BaseOrder.OWN ? ownBase : wanted.slots(model.opened().getValue().definition());
  }

  private void rebuild() {
    Engine engine = model.engine().getValue();
    endRun();
    model.background().drop(LastScramble.TABLES);
    tables.set(List.of());
    if (engine.hasQuickTables()) {
      buildTables();
      return;
    }
    boolean hasChain = engine.can(Feature.CHAIN);
    tablesWait.set(hasChain && CaseTables.fit(engine.puzzle()));
    trouble.set(
        hasChain && !tablesWait.get()
            ? "Solve lists the phases. This puzzle is too large for tables of their cases."
            : "");
    List<List<Integer>> base = base(order.get());
    unseen(TABLES, () -> engine.prepare(base));
  }

  /** Any trouble is told when the user asks for what the work is for. */
  void unseen(String lane, Runnable work) {
    model
        .background()
        .run(
            lane,
            "",
            progress -> {
              work.run();
              return true;
            },
            ready -> {},
            failure -> {});
  }

  /** Builds the chain's tables of cases. */
  public void buildTables() {
    Engine engine = model.engine().getValue();
    SolveOptions options = SolveOptions.chain(effort.get(), base(order.get()));
    tablesWait.set(false);
    trouble.set("");
    model
        .background()
        .run(
            TABLES,
            "Building tables",
            progress -> {
              engine.prepare(options.base());
              return engine.tables(options);
            },
            tables::set,
            failure -> {
              tablesWait.set(failure instanceof CancellationException);
              trouble.set(Notice.describe(failure, "The tables were cancelled."));
            });
  }

  /** Moves a phase's piece earlier or later in the base. */
  public void reorder(int phase, int by) {
    List<List<Integer>> slots =
        new ArrayList<>(tables.get().stream().map(table -> List.of(table.slot())).toList());
    if (phase >= 0 && phase < slots.size() && phase + by >= 0 && phase + by < slots.size()) {
      Collections.swap(slots, phase, phase + by);
      ownBase = slots;
      model.interrupt();
      if (order.get() == BaseOrder.OWN) {
        rebuild();
      } else {
        order.set(BaseOrder.OWN);
      }
    }
  }

  /** Solves the position in the background, and plays the solution. */
  public void solve() {
    model
        .edits()
        .add(
            () -> {
              model.interrupt();
              if (!isRunning(LastScramble.LANE)) {
                model.background().drop(LastScramble.TABLES);
              }
              if (bySteps.get()) {
                stepping.solve();
              } else {
                run = Optional.of(new SolveRun(model, playback, options()));
                run.ifPresent(SolveRun::start);
              }
            });
  }

  private SolveOptions options() {
    boolean hasChain = method.get() == Method.CHAIN && !orders().isEmpty();
    boolean isTextbook = hasChain && textbook.get();
    return new SolveOptions(
        method.get(),
        effort.get(),
        hasChain ? base(order.get()) : List.of(),
        isTextbook,
        staging.text().get(),
        hasChain && !isTextbook && effort.get() == Effort.BEST ? NO_END : Optional.empty());
  }

  /** Sets up one case of a phase, and plays it. */
  public void demonstrate(int phase, PhaseTable.Case chosen) {
    List<PhaseTable> all = tables.get();
    Puzzle owner = model.puzzle().getValue();
    model
        .edits()
        .add(
            () -> {
              if (owner.equals(model.puzzle().getValue())) {
                demonstrate(all, phase, chosen);
              }
            });
  }

  private void demonstrate(List<PhaseTable> all, int phase, PhaseTable.Case chosen) {
    Position goal = model.goal().getValue();
    model.jump("(case)", goal.after(goal.puzzle().moves().element(Turn.inverse(chosen.turns()))));
    Position from = model.position().getValue();
    playback.demonstrate(
        from,
        Solution.of(
            from,
            goal,
            IntStream.range(0, all.size())
                .mapToObj(
                    i ->
                        new Phase(
                            all.get(i).piece(),
                            all.get(i).slot(),
                            BigInteger.valueOf(all.get(i).cases().size()),
                            i == phase ? chosen.turns() : List.of(),
                            ""))
                .toList()));
  }

  /** Returns the chosen effort, for work that nobody waits ten seconds for. */
  Effort brisk() {
    return effort.get() == Effort.QUICK ? Effort.QUICK : Effort.NORMAL;
  }

  /** Returns whether the user is waiting for a solution, or for a scramble's moves. */
  boolean isAwaited() {
    return isRunning(LastScramble.LANE)
        || (isRunning(SolveRun.LANE) && playback.solution().getValue().isEmpty());
  }

  boolean isRunning(String lane) {
    return model.background().lanes().getValue().contains(lane);
  }
}
