package cosetta.ui.task;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;

/**
 * Threads that give way to drawing, so that the puzzle turns smoothly while tables are built. On
 * Linux, Java heeds priorities only with the options that {@code bin/cosetta} gives it.
 */
// Only smoothness rests on the priorities, and no result.
@SuppressWarnings("ThreadPriorityCheck")
public final class LowPriority implements ForkJoinPool.ForkJoinWorkerThreadFactory {
  /** Makes the threads of parallel streams such threads. It must come before their first use. */
  public static void forParallelWork() {
    System.getProperties()
        .putIfAbsent(
            "java.util.concurrent.ForkJoinPool.common.threadFactory", LowPriority.class.getName());
  }

  /** Returns a thread that does not keep the process alive. */
  public static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "background");
    thread.setDaemon(true);
    thread.setPriority(Thread.MIN_PRIORITY);
    return thread;
  }

  @Override
  public ForkJoinWorkerThread newThread(ForkJoinPool pool) {
    ForkJoinWorkerThread thread = new ForkJoinWorkerThread(pool) {};
    thread.setPriority(Thread.MIN_PRIORITY);
    return thread;
  }
}
