package cosetta.ui.model.solve;

import cosetta.app.Engine;
import cosetta.app.SolveOptions;
import cosetta.app.SolveRequest;
import cosetta.group.Budget;
import cosetta.group.Progress;
import cosetta.puzzle.Position;
import cosetta.solve.Effort;
import cosetta.solve.Method;
import cosetta.solve.Solution;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Background;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * One press of Solve. Along the chain the first solution to arrive is played, and for the fewest
 * turns the last. Whatever is shorter after that is only offered, since someone may be following
 * along.
 */
public final class SolveRun {
  public static final String LANE = "solve";
  private static final String STOPGAP = "stopgap";
  private static final String SHORTCUTS = "shortcuts";

  /** How long a stopgap waits for the solution that was asked for. */
  private static final long PATIENCE_MILLIS = 900;

  private final Background background;
  private final Playback playback;
  private final Engine engine;
  private final Position from;
  private final SolveRequest request;

  private final long started = System.nanoTime();

  private boolean hasAnswered;
  private boolean isOver;

  /** The shortest that has been found, to offer if the search for the fewest turns is stopped. */
  private Optional<Solution> soFar = Optional.empty();

  private record Answer(Solution solution, Optional<Solution> undone) {}

  SolveRun(Model model, Playback playback, SolveOptions options) {
    background = model.background();
    engine = model.engine().getValue();
    from = model.position().getValue();
    request =
        new SolveRequest(
            from,
            model.goal().getValue(),
            model.lastPositions(SolveRequest.LONGEST_TRAIL),
            options);
    this.playback = playback;
  }

  void start() {
    background.run(
        LANE,
        "Solving",
        // Find may hold the usual share of the heap at the same time.
        progress ->
            Budget.current()
                .holding(
                    request.options().method() == Method.OPTIMAL
                        ? OptionalLong.of(Engine.usualMemory() / 2)
                        : OptionalLong.empty())
                .run(() -> solve(progress)),
        this::finish,
        failure -> {
          background.drop(STOPGAP);
          background.report(failure);
          soFar.ifPresent(playback::offer);
          if (!hasAnswered && !(failure instanceof CancellationException)) {
            offerMore();
          }
          hasAnswered = true;
        });
    if (!hasAnswered
        && !wantsFewest()
        && request.options().searchesChain()
        && request.options().effort() != Effort.QUICK) {
      meanwhile();
    }
  }

  private boolean wantsFewest() {
    return request.options().method() != Method.CHAIN;
  }

  private Answer solve(Progress progress) {
    Solution last =
        engine
            .solve(
                request,
                solution -> {
                  background.publish(
                      () -> {
                        if (wantsFewest()) {
                          soFar = Optional.of(solution);
                        } else {
                          consider(solution);
                        }
                      });
                  progress.report("Looking for a shorter solution", -1);
                })
            .required();
    return new Answer(
        last, request.options().method() == Method.SHORT ? engine.undo(request) : Optional.empty());
  }

  private void finish(Answer answer) {
    if (wantsFewest() && !isOver) {
      hasAnswered = true;
      playback.begin(from, answer.solution());
      answer.undone().ifPresent(back -> playback.offer(Way.byTurns(Way.Kind.UNDO, back)));
      List<Way> ways = playback.ways().getValue();
      playback.show(ways.get(ways.size() - 1), 0);
      playback.play();
      offerMore();
    }
  }

  /** Starts quicker work, whose solution is played unless the one that was asked for comes soon. */
  private void meanwhile() {
    SolveRequest quick =
        new SolveRequest(
            from,
            request.goal(),
            request.trail(),
            SolveOptions.chain(Effort.QUICK, request.options().base()));
    // The other work meets the same trouble, or gets past it.
    background.run(
        STOPGAP,
        "",
        progress -> patiently(engine.solve(quick, unused -> {}).required()),
        this::consider,
        failure -> {});
  }

  /** Looks for further ways, once there is a first solution or it is clear that none comes. */
  private void offerMore() {
    if (request.options().method() == Method.OPTIMAL) {
      return;
    }
    background.run(
        SHORTCUTS,
        "",
        progress -> {
          engine.undo(request).ifPresent(back -> offer(Way.Kind.UNDO, back));
          if (request.options().effort() != Effort.QUICK) {
            engine.otherWays(request, other -> offer(Way.Kind.OTHER, other));
          }
          return true;
        },
        done -> {});
  }

  private void offer(Way.Kind kind, Solution solution) {
    background.publish(() -> consider(Way.byTurns(kind, solution)));
  }

  private Solution patiently(Solution solution) {
    try {
      TimeUnit.NANOSECONDS.sleep(
          TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS) - (System.nanoTime() - started));
      return solution;
    } catch (InterruptedException dropped) {
      throw new CancellationException();
    }
  }

  private void consider(Way way) {
    if (!isOver) {
      playback.offer(way);
    }
  }

  private void consider(Solution found) {
    if (isOver) {
      return;
    }
    background.drop(STOPGAP);
    if (hasAnswered) {
      playback.offer(found);
    } else {
      hasAnswered = true;
      playback.begin(from, found);
      playback.play();
      offerMore();
    }
  }

  /** Stops the work. */
  void end() {
    isOver = true;
    List.of(LANE, STOPGAP, SHORTCUTS).forEach(background::drop);
  }
}
