package cosetta.ui.task;

import static java.util.Objects.requireNonNull;

import cosetta.group.UndecidedException;
import cosetta.notation.InputException;
import cosetta.notation.text.Words;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;

/**
 * Something to tell the user.
 *
 * @param text the message
 * @param isError whether something went wrong
 * @param offer the label of a button, or ""
 * @param action what the button does
 * @param isLasting whether it stays when the user goes on to do something else
 */
public record Notice(
    String text, boolean isError, String offer, Runnable action, boolean isLasting) {
  /** Makes one that lasts if it offers something. */
  public Notice(String text, boolean isError, String offer, Runnable action) {
    this(text, isError, offer, action, !offer.isEmpty());
  }

  /** Returns this for something that stays true, such as a file that could not be written. */
  public Notice lasting() {
    return new Notice(text, isError, offer, action, true);
  }

  public static Notice info(String text) {
    return new Notice(text, false, "", () -> {});
  }

  public static Notice error(String text) {
    return new Notice(text, true, "", () -> {});
  }

  /** Words a failure for people. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Cosetta ran out of memory, and that work was stopped. Nothing else has changed.";
    }
    if (failure instanceof InputException wrong && wrong.remedy() != InputException.Remedy.NONE) {
      return wrong.getMessage()
          + (wrong.remedy() == InputException.Remedy.FACE_NAMES
              ? ". The Puzzle menu can name the moves by the faces."
              : ". The Puzzle menu can ignore the bandaging.");
    }
    if (failure instanceof InputException || failure instanceof UndecidedException) {
      return (failure instanceof UndecidedException ? "Undecided: " : "") + failure.getMessage();
    }
    return failure instanceof UncheckedIOException io
        ? "A file could not be written: " + requireNonNull(io.getCause()).getMessage()
        : "An unexpected error stopped that work: " + failure;
  }

  /** The same, with some words for work that was only cancelled. */
  public static String describe(Throwable failure, String ifCancelled) {
    return failure instanceof CancellationException ? ifCancelled : describe(failure);
  }

  /** Makes a sentence of a clause. */
  public static String sentence(String clause) {
    return Words.capitalised(clause) + ".";
  }
}
