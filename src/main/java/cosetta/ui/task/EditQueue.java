package cosetta.ui.task;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Makes edits in the order given. While one is being read in the background, later ones wait. An
 * edit that another makes is part of it, and does not go to the back.
 */
public final class EditQueue {
  private final Background background;
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  /** What the edit in hand has added behind a slow part of its own, the latest first. */
  private final Deque<Runnable> parts = new ArrayDeque<>();

  private boolean isReading;
  private boolean isEditing;

  public EditQueue(Background background) {
    this.background = background;
  }

  /** Makes an edit at once, unless an earlier one is unfinished. */
  public void add(Runnable edit) {
    if (!isEditing) {
      background.moveOn();
      waiting.add(edit);
      drain();
    } else if (isReading) {
      parts.push(edit);
    } else {
      edit.run();
    }
  }

  /**
   * Queues an edit with a slow part. {@code prepare} sees the model as the earlier edits leave it.
   */
  public <T> void add(
      String title, Supplier<Supplier<T>> prepare, Consumer<T> done, Consumer<Throwable> failed) {
    add(
        () -> {
          Supplier<T> work = prepare.get();
          isReading = true;
          background.run(
              this,
              title,
              progress -> work.get(),
              result -> resume(() -> done.accept(result)),
              failure -> resume(() -> failed.accept(failure)));
        });
  }

  /** Forgets the edits that have not been made. */
  public void clear() {
    waiting.clear();
    parts.clear();
    isReading = false;
    background.drop(this);
  }

  private void resume(Runnable outcome) {
    isReading = false;
    if (isEditing) {
      outcome.run();
    } else {
      waiting.addFirst(outcome);
      drain();
    }
  }

  private void drain() {
    while (!isEditing && !isReading && !waiting.isEmpty()) {
      isEditing = true;
      try {
        waiting.remove().run();
      } catch (RuntimeException failure) {
        background.report(failure);
      } finally {
        isEditing = false;
        parts.forEach(waiting::addFirst);
        parts.clear();
      }
    }
  }
}
