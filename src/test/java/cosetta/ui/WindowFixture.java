package cosetta.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.format.PuzzleFiles;
import cosetta.solve.Effort;
import cosetta.store.CacheFolder;
import cosetta.store.Settings;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.state.Opened;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import cosetta.ui.view.Viewer;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

/**
 * A real main window for each test, with settings of its own; {@link OnScreen} works its controls.
 * A test fails if it leaves an error on show.
 *
 * <p>Time goes to tables and to frames drawn in software, so the window opens on a small puzzle, at
 * the quick effort, and plays solutions fast.
 */
public abstract class WindowFixture extends ApplicationTest {
  private static final double PLAYBACK_SPEED = 50;
  @TempDir protected Path folder;
  protected ViewModels models;
  protected Viewer viewer;
  private ExecutorService workers;
  private final Deque<Runnable> held = new ConcurrentLinkedDeque<>();
  private volatile boolean isHolding;

  /** Returns the puzzle that the window opens on. */
  protected String firstPuzzle() {
    return "cheese";
  }

  @Override
  public void start(Stage primary) {
    workers = Executors.newCachedThreadPool();
    models =
        new ViewModels(
            new Background(this::submit, Platform::runLater),
            Opened.of(PuzzleFiles.open(firstPuzzle())),
            new Settings(folder.resolve("settings.json")),
            CacheFolder.usual(),
            new SplittableRandom(1));
    models.solving().effort().set(Effort.QUICK);
    models.playback().speed().set(PLAYBACK_SPEED);
    Stage stage = new Stage();
    viewer = new MainWindow(stage, models).viewer();
    stage.show();
    stage.requestFocus();
  }

  /** A closed window may still ask for work, which is dropped. */
  private void submit(Runnable work) {
    if (isHolding) {
      held.add(work);
    } else if (!workers.isShutdown()) {
      workers.execute(work);
    }
  }

  /** Holds back the work that a step starts, and returns it for the test to run in any order. */
  protected Deque<Runnable> workOf(Runnable step) {
    isHolding = true;
    step.run();
    isHolding = false;
    return held;
  }

  @AfterEach
  protected void closeWindow() {
    Optional<String> error =
        OnScreen.read(
            () -> models.background().notice().get().filter(Notice::isError).map(Notice::text));
    OnScreen.act(
        () -> {
          models.background().cancel();
          viewer.getScene().getWindow().hide();
        });
    List<Throwable> failures = models.autosaving().close();
    workers.shutdownNow();
    assertEquals(List.of(), failures);
    assertEquals(Optional.empty(), error);
  }

  /** Closes the window, and opens another on the same settings. */
  protected void reopenWindow() {
    closeWindow();
    OnScreen.act(() -> start(new Stage()));
  }

  /** Waits until no work is in hand and nothing moves. */
  protected void settle() {
    OnScreen.await(
        () ->
            models.background().isIdle()
                && viewer.isAtRest()
                && !models.playback().playing().get());
  }

  /** Opens a puzzle without the picker. */
  protected void open(String what) {
    OnScreen.act(() -> models.opening().open(what));
    awaitSource(what);
  }

  protected void awaitSource(String source) {
    OnScreen.awaitEquals(source, () -> models.model().opened().getValue().definition().source());
  }

  /** Waits until the latest steps of the history are these. */
  protected void awaitHistory(String steps) {
    OnScreen.awaitEquals(steps, () -> models.model().recent().getValue());
  }

  /** Clicks a control with the pointer, once it has been laid out. */
  protected void click(String name) {
    Node control = OnScreen.control(name, Node.class);
    OnScreen.act(() -> control.getScene().getRoot().layout());
    OnScreen.await(() -> control.getLayoutBounds().getWidth() > 0);
    clickOn(control);
  }

  /** Returns the turn that is marked in the solution's text; for the window's thread. */
  protected static String markedTurn() {
    return OnScreen.visible(Label.class)
        .filter(label -> label.getPseudoClassStates().contains(PseudoClass.getPseudoClass("now")))
        .map(Label::getText)
        .findFirst()
        .orElse("");
  }

  /** Presses Solve, and waits until the solution has been played. */
  protected void solve() {
    OnScreen.activate("Solve");
    OnScreen.await(() -> models.playback().solution().getValue().isPresent());
    settle();
  }
}
