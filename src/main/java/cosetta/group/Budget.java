package cosetta.group;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of work may spend: time and memory, whether it has been cancelled, and who hears how
 * far it is. It belongs to the thread that made it, and interrupting that thread cancels it.
 *
 * <p>{@link #run} puts a budget in force for all the work below it. Every long loop asks the one in
 * force, through {@link Progress#checkCancelled} and {@link #room}. Work that uses several threads
 * hands its budget to them, through {@link #share}.
 */
@Internal
public final class Budget implements Progress {
  public static final int THREADS = Runtime.getRuntime().availableProcessors();

  private static final long NANOS_BETWEEN_REPORTS = 200_000_000;
  private static final long LEAST_FOR_CHAIN = 64 << 20;
  private static final long ORIGIN = System.nanoTime();
  private static final ThreadLocal<@Nullable Budget> IN_FORCE = new ThreadLocal<>();

  private final Thread owner = Thread.currentThread();
  private final long start = now();
  private final double end;
  private final OptionalLong memory;
  private final Progress progress;
  private volatile long reported = start;
  private volatile boolean isStopped;

  private Budget(double end, OptionalLong memory, Progress progress) {
    this.end = end;
    this.memory = memory;
    this.progress = progress;
  }

  private static long now() {
    return System.nanoTime() - ORIGIN;
  }

  /** Returns the budget that is in force on this thread, or else one with no limit. */
  public static Budget current() {
    Budget budget = IN_FORCE.get();
    return budget == null
        ? new Budget(Double.POSITIVE_INFINITY, OptionalLong.empty(), NONE)
        : budget;
  }

  static boolean isCurrentOver() {
    Budget budget = IN_FORCE.get();
    return budget == null ? Thread.currentThread().isInterrupted() : budget.isOver();
  }

  /** Returns how many bytes a table may take: a share of the heap, within the budget in force. */
  public static long room(double shareOfHeap) {
    return Math.min(
        (long) (shareOfHeap * Runtime.getRuntime().maxMemory()),
        current().memory.orElse(Long.MAX_VALUE));
  }

  /**
   * The same for a chain, without which nothing is answered, so that a little is always allowed.
   */
  public static long roomForChain(double shareOfHeap) {
    return Math.max(
        room(shareOfHeap),
        Math.min(LEAST_FOR_CHAIN, (long) (shareOfHeap * Runtime.getRuntime().maxMemory())));
  }

  /** Returns this budget, ending some time from now unless it ends sooner. */
  public Budget within(Optional<Duration> time) {
    double nanos =
        time.map(all -> 1e9 * all.getSeconds() + all.getNano()).orElse(Double.POSITIVE_INFINITY);
    return new Budget(Math.min(end, now() + nanos), memory, progress);
  }

  /** Returns this budget, ending once a share of its whole time has passed. */
  public Budget until(double share) {
    return new Budget(start + share * (end - start), memory, progress);
  }

  public Budget untimed() {
    return new Budget(Double.POSITIVE_INFINITY, memory, progress);
  }

  /** Returns this budget with a limit on the bytes that tables take. */
  public Budget holding(OptionalLong bytes) {
    return new Budget(end, bytes, progress);
  }

  public Budget telling(Progress listener) {
    return new Budget(end, memory, listener);
  }

  public OptionalLong memory() {
    return memory;
  }

  public boolean isTimed() {
    return end < Double.POSITIVE_INFINITY;
  }

  public double nanosLeft() {
    return end - now();
  }

  public long nanosSpent() {
    return now() - start;
  }

  /** Ends the work that was handed this very budget, as when it has found enough. */
  public void stop() {
    isStopped = true;
  }

  public boolean isCancelled() {
    return owner.isInterrupted();
  }

  public boolean isOver() {
    return isStopped || isCancelled() || (isTimed() && nanosLeft() < 0);
  }

  /** Throws {@link CancellationException} if the work is over. */
  public void check() {
    if (isOver()) {
      throw new CancellationException();
    }
  }

  /** Does some work with this budget in force. If the time runs out, that is undecided. */
  public <T> T run(Supplier<T> work) {
    return run("the time ran out", work);
  }

  /**
   * Does some work with this budget in force.
   *
   * @throws UndecidedException with the given words if the time runs out
   * @throws CancellationException if it is cancelled
   */
  public <T> T run(String late, Supplier<T> work) {
    Budget outer = IN_FORCE.get();
    IN_FORCE.set(this);
    try {
      return work.get();
    } catch (CancellationException stopped) {
      throw nanosLeft() < 0 && !isCancelled() ? new UndecidedException(late) : stopped;
    } finally {
      IN_FORCE.set(outer);
    }
  }

  /** Does brief work, such as replaying what was found, even though the budget may be over. */
  public <T> T finish(Supplier<T> work) {
    boolean wasCancelled = Thread.interrupted();
    try {
      return untimed().run(work);
    } catch (CancellationException meanwhile) {
      return finish(work);
    } finally {
      if (wasCancelled) {
        owner.interrupt();
      }
    }
  }

  @Override
  public void report(String doing, double fraction) {
    progress.report(doing, fraction);
  }

  /** Makes a report from any thread, unless one was made a moment ago. */
  public void sometimes(Runnable report) {
    if (now() - reported > NANOS_BETWEEN_REPORTS) {
      synchronized (this) {
        reported = now();
        report.run();
      }
    }
  }

  public void reportSometimes(String doing, double fraction) {
    sometimes(() -> report(doing, fraction));
  }

  /**
   * Shares out the jobs from 0 up to {@code count} among all cores. Each thread gets a worker of
   * its own.
   *
   * @throws CancellationException if the work is over, once every thread has left off
   */
  public void share(int count, Supplier<IntConsumer> workers) {
    AtomicInteger taken = new AtomicInteger();
    IntStream.range(0, Math.min(count, THREADS))
        .parallel()
        .forEach(
            thread -> {
              IntConsumer worker = workers.get();
              for (int job = taken.getAndIncrement();
                  job < count && !isOver();
                  job = taken.getAndIncrement()) {
                worker.accept(job);
              }
            });
    check();
  }
}
