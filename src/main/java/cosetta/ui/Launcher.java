package cosetta.ui;

import static java.util.Objects.requireNonNull;

import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.format.TextFiles;
import cosetta.notation.InputException;
import cosetta.store.CacheFolder;
import cosetta.store.RecentWorkspaces;
import cosetta.store.Settings;
import cosetta.store.UserFolders;
import cosetta.store.WorkspaceFile;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.state.Opened;
import cosetta.ui.task.Background;
import cosetta.ui.task.LowPriority;
import cosetta.ui.task.Notice;
import cosetta.ui.view.Viewer;
import java.io.File;
import java.io.PrintWriter;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.Animation;
import javafx.animation.AnimationTimer;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Starts the window, on the puzzle that is asked for or else the last workspace. */
public final class Launcher {
  private static final int FIRST_FRAMES = 8;

  private Launcher() {}

  /** Opens the window and waits until it is closed; returns an exit code. */
  public static int open(List<String> arguments, PrintWriter err) {
    if (System.getProperty("os.name", "").startsWith("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      err.println(
          "cosetta: there is no display to open the window on. The commands need none: see 'cosetta"
              + " --help', or try 'cosetta order'.");
      return 2;
    }
    LowPriority.forParallelWork();
    // Without this, JavaFX refuses software OpenGL and draws a blank 3D scene.
    System.getProperties().putIfAbsent("prism.forceGPU", "true");
    Logger quiet = Logger.getLogger("javafx");
    quiet.setLevel(Level.SEVERE);
    Queue<String> troubles = new ConcurrentLinkedQueue<>();
    CompletableFuture<RecentWorkspaces.Start> start =
        CompletableFuture.supplyAsync(() -> first(arguments, troubles::add));
    CompletableFuture<Opened> opened =
        start.thenApply(first -> Opened.of(first.workspace().definition()));
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    try {
      Platform.setImplicitExit(false);
      Platform.startup(
          () -> {
            try {
              ViewModels models = models(opened.join());
              models
                  .opening()
                  .restore(opened.join(), start.join().workspace(), start.join().origin());
              Runnable finish =
                  () ->
                      models
                          .autosaving()
                          .close()
                          .forEach(failure -> err.println("cosetta: " + Notice.describe(failure)));
              // Ctrl-C and SIGTERM end the process without closing the window.
              Runtime.getRuntime().addShutdownHook(new Thread(finish, "finish writing"));
              show(
                  models,
                  () -> {
                    try {
                      finish.run();
                    } finally {
                      // The window is still being hidden, which fails if the process ends
                      // meanwhile.
                      Platform.runLater(() -> closed.complete(true));
                    }
                  });
              troubles.stream()
                  .findFirst()
                  .map(Notice::error)
                  .map(Notice::lasting)
                  .ifPresent(models.background()::tell);
            } catch (RuntimeException e) {
              closed.completeExceptionally(e);
            }
          });
      closed.join();
      return 0;
    } catch (RuntimeException e) {
      Throwable cause = e instanceof CompletionException ? requireNonNull(e.getCause()) : e;
      err.println(
          "cosetta: "
              + (cause instanceof InputException
                  ? cause.getMessage()
                  : "the window could not be opened: " + cause)
              + "\nTry 'cosetta --help' for the commands.");
      return 2;
    } finally {
      Reference.reachabilityFence(quiet);
    }
  }

  private static RecentWorkspaces.Start first(List<String> arguments, Consumer<String> trouble) {
    RecentWorkspaces recent = new RecentWorkspaces(UserFolders.settings().toAbsolutePath());
    Optional<RecentWorkspaces.Start> last =
        arguments.isEmpty() ? recent.latest(trouble) : Optional.empty();
    if (last.isPresent()) {
      return last.get();
    }
    String what = arguments.isEmpty() ? "3x3x3" : arguments.get(0);
    File file = new File(what);
    if (file.getName().endsWith(".cosetta")
        || (file.isFile() && WorkspaceFile.isLikely(TextFiles.read(file.toPath())))) {
      return recent.from(file.toPath());
    }
    return recent.latestOf(
        definition(file.isFile() ? file.getAbsolutePath() : what, trouble), trouble);
  }

  /** The window takes no option, so a script that needs a choice opens with its first group. */
  private static Definition definition(String what, Consumer<String> trouble) {
    try {
      return PuzzleFiles.open(what);
    } catch (InputException refused) {
      String first = PuzzleFiles.groupsIn(what).stream().findFirst().orElseThrow(() -> refused);
      trouble.accept(refused.getMessage() + ". " + first + " is open.");
      return PuzzleFiles.open(what, first);
    }
  }

  private static ViewModels models(Opened opened) {
    ExecutorService workers = Executors.newCachedThreadPool(LowPriority::thread);
    CompletableFuture<Boolean> drawn = whenDrawn();
    Background background =
        new Background(
            work ->
                workers.execute(
                    () -> {
                      drawn.join();
                      work.run();
                    }),
            Platform::runLater);
    Thread.currentThread()
        .setUncaughtExceptionHandler((thread, failure) -> background.report(failure));
    Settings settings = Settings.usual();
    return new ViewModels(
        background, opened, settings, CacheFolder.usual(settings), new SplittableRandom());
  }

  private static void show(ViewModels models, Runnable closed) {
    Stage stage = new Stage();
    Viewer viewer = new MainWindow(stage, models).viewer();
    keepSaving(models);
    stage.setOnHidden(event -> closed.run());
    stage.show();
    viewer.requestFocus();
  }

  /**
   * Returns what completes after the first frames, so that building tables does not hold the window
   * up.
   */
  private static CompletableFuture<Boolean> whenDrawn() {
    CompletableFuture<Boolean> drawn = new CompletableFuture<>();
    new AnimationTimer() {
      private int frames;

      @Override
      public void handle(long now) {
        if (++frames == FIRST_FRAMES && drawn.complete(true)) {
          stop();
        }
      }
    }.start();
    return drawn;
  }

  /** Twice a second, saves the workspace if it has changed, and looks whether the open file has. */
  private static void keepSaving(ViewModels models) {
    Timeline clock =
        new Timeline(
            new KeyFrame(
                Duration.millis(500),
                event -> {
                  models.reloading().poll();
                  models.autosaving().flush();
                }));
    clock.setCycleCount(Animation.INDEFINITE);
    clock.play();
  }
}
