package cosetta.ui.model.find;

import cosetta.group.Progress;
import cosetta.method.Rated;
import cosetta.search.Finding;
import cosetta.search.SearchListener;
import cosetta.ui.task.Background;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Collects what one search reports from its threads, and hands it to the window's thread. At most
 * one hand-over waits at a time, so a flood of algorithms cannot swamp the window.
 */
final class SearchRun {
  private final Background background;
  private final Consumer<SearchRun> changed;
  private final List<Rated> found = new ArrayList<>();
  private Background.Activity activity = new Background.Activity("Preparing the search", -1);
  private int depth;
  private boolean isWaiting;

  SearchRun(Background background, Consumer<SearchRun> changed) {
    this.background = background;
    this.changed = changed;
  }

  /** Returns the listener for the search, which also keeps the window's own progress bar going. */
  SearchListener listener(Progress progress) {
    return listener(progress, finding -> new Rated(finding, finding.text(), 0));
  }

  /** Returns the same for a search whose algorithms are shown, each rated as it is found. */
  SearchListener listener(Progress progress, Function<Finding, Rated> rating) {
    return new SearchListener() {
      @Override
      public void report(String doing, double fraction) {
        progress.report(doing, fraction);
        update(() -> activity = new Background.Activity(doing, fraction));
      }

      @Override
      public void found(Finding finding) {
        Rated rated = rating.apply(finding);
        update(() -> found.add(rated));
      }

      @Override
      public void searching(int reached, double fraction, long positionsPerSecond) {
        progress.report("Searching depth " + reached, fraction);
        update(
            () -> {
              depth = reached;
              activity =
                  new Background.Activity(
                      SearchReport.progress(reached, positionsPerSecond), fraction);
            });
      }
    };
  }

  private synchronized void update(Runnable change) {
    change.run();
    if (!isWaiting) {
      isWaiting = true;
      background.publish(this::handOver);
    }
  }

  private void handOver() {
    synchronized (this) {
      isWaiting = false;
    }
    changed.accept(this);
  }

  /** Returns what was found after the first few. */
  synchronized List<Rated> foundAfter(int known) {
    return List.copyOf(found.subList(known, found.size()));
  }

  synchronized Background.Activity activity() {
    return activity;
  }

  /** Returns the depth being searched; every smaller one is exhausted. */
  synchronized int depth() {
    return depth;
  }
}
