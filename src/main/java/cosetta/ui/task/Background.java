package cosetta.ui.task;

import static java.util.Objects.requireNonNull;

import cosetta.group.Budget;
import cosetta.group.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Runs work off the window's thread. Work belongs to a lane; new work in a lane cancels the old,
 * and the old result is dropped.
 */
public final class Background {
  private final Executor workers;
  private final Executor window;
  private final WriteQueue writes;
  private final List<Runnable> leavers = new ArrayList<>();
  private final Map<Object, Job> jobs = new LinkedHashMap<>();
  private final ObjectProperty<Set<Object>> lanes = new SimpleObjectProperty<>(Set.of());
  private final ObjectProperty<Optional<Activity>> activity =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Notice>> notice =
      new SimpleObjectProperty<>(Optional.empty());

  /**
   * Work in hand.
   *
   * @param doing what it is
   * @param fraction how much is done, or −1 if that is not known
   */
  public record Activity(String doing, double fraction) {}

  private static final class Job {
    @Nullable Future<?> future;
    volatile Activity activity = new Activity("", -1);
    Consumer<Throwable> failed = failure -> {};
  }

  public Background(Executor workers, Executor window) {
    this.workers = workers;
    this.window = window;
    writes = new WriteQueue(workers, window);
  }

  /** Returns the queue for work that must not be cancelled or cut off. */
  public WriteQueue writes() {
    return writes;
  }

  public ObservableValue<Optional<Activity>> activity() {
    return activity;
  }

  /** Returns the message on show. */
  public ObjectProperty<Optional<Notice>> notice() {
    return notice;
  }

  public void tell(Notice message) {
    notice.set(Optional.of(message));
  }

  /** Takes a message away, if it is the one on show. */
  public void withdraw(Notice message) {
    notice.set(notice.get().filter(shown -> !shown.equals(message)));
  }

  /** Notes that the user has gone on to something else, so that what was said before can go. */
  public void moveOn() {
    notice.set(notice.get().filter(Notice::isLasting));
    leavers.forEach(Runnable::run);
  }

  /** Has something run at each {@link #moveOn}. */
  public void onMovingOn(Runnable action) {
    leavers.add(action);
  }

  /** Shows a failure that stays true whatever the user does next. */
  public void warn(Throwable failure) {
    if (!(failure instanceof CancellationException)) {
      tell(Notice.error(Notice.describe(failure)).lasting());
    }
  }

  /** Shows a failure, unless it is only a cancellation. */
  public void report(Throwable failure) {
    if (!(failure instanceof CancellationException)) {
      tell(Notice.error(Notice.describe(failure)));
    }
  }

  /**
   * Starts work whose failure is shown as a notice. Work with the title "" is not shown or
   * cancelled by the user.
   */
  public <T> void run(Object lane, String title, Function<Progress, T> work, Consumer<T> done) {
    run(lane, title, work, done, this::report);
  }

  /** Starts work; {@code failed} also hears when the user cancels it. */
  public <T> void run(
      Object lane,
      String title,
      Function<Progress, T> work,
      Consumer<T> done,
      Consumer<Throwable> failed) {
    drop(lane);
    Job job = new Job();
    job.activity = new Activity(title, -1);
    job.failed = failed;
    Progress progress =
        title.isEmpty()
            ? Progress.NONE
            : (doing, fraction) -> {
              Activity before = job.activity;
              if (!before.doing().equals(doing) || Math.abs(before.fraction() - fraction) > 0.01) {
                job.activity = new Activity(doing, fraction);
                window.execute(this::refresh);
              }
            };
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              try {
                T result = Budget.current().telling(progress).run(() -> work.apply(progress));
                window.execute(() -> finish(lane, job, () -> done.accept(result)));
              } catch (RuntimeException | Error failure) {
                // The task would keep an error to itself, and the lane would wait for ever.
                window.execute(() -> finish(lane, job, () -> failed.accept(failure)));
              }
            },
            true);
    job.future = task;
    jobs.put(lane, job);
    refresh();
    workers.execute(task);
  }

  private void finish(Object lane, Job job, Runnable outcome) {
    if (jobs.remove(lane, job)) {
      refresh();
      outcome.run();
    }
  }

  /** Stops a lane's work and drops its result. */
  public void drop(Object lane) {
    Job job = jobs.remove(lane);
    if (job != null) {
      requireNonNull(job.future).cancel(true);
      refresh();
    }
  }

  /** Cancels all work that is on show. */
  public void cancel() {
    new LinkedHashMap<>(jobs)
        .forEach(
            (lane, job) -> {
              if (!job.activity.doing().isEmpty() && job.equals(jobs.get(lane))) {
                cancel(lane);
              }
            });
  }

  /** Stops a lane's work, and tells whoever started it. */
  public void cancel(Object lane) {
    Job job = jobs.get(lane);
    if (job != null) {
      drop(lane);
      job.failed.accept(new CancellationException());
    }
  }

  /** Hands a partial result from work in hand to the window's thread. */
  public void publish(Runnable showing) {
    window.execute(showing);
  }

  /** Returns the lanes that have work in hand. */
  public ObservableValue<Set<Object>> lanes() {
    return lanes;
  }

  public boolean isIdle() {
    return jobs.isEmpty();
  }

  private void refresh() {
    activity.set(
        jobs.values().stream()
            .map(job -> job.activity)
            .filter(shown -> !shown.doing().isEmpty())
            .max(Comparator.comparingDouble(Activity::fraction)));
    lanes.set(Set.copyOf(jobs.keySet()));
  }
}
