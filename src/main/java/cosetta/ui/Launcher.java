package cosetta.ui;

import static java.util.Objects.requireNonNull;

import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.notation.InputException;
import cosetta.store.CacheFolder;
import cosetta.store.Settings;
import cosetta.store.UserFolders;
import cosetta.store.Workspace;
import cosetta.ui.model.Autosave;
import cosetta.ui.model.Background;
import cosetta.ui.model.Desk;
import cosetta.ui.model.Model;
import cosetta.ui.model.Notice;
import cosetta.ui.model.Opened;
import cosetta.ui.view.Viewer;
import java.io.File;
import java.io.PrintWriter;
import java.lang.ref.Reference;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.Animation;
import javafx.animation.AnimationTimer;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Starts the window, on the puzzle that is asked for or else the last workspace. */
public final class Launcher {
  private static final String HINT =
      "Click a face to turn it, drag a sticker to turn its layer, or drag the background to look"
          + " around. Then press Solve.";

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
    // Without this, JavaFX refuses software OpenGL and draws a blank 3D scene.
    System.getProperties().putIfAbsent("prism.forceGPU", "true");
    Logger quiet = Logger.getLogger("javafx");
    quiet.setLevel(Level.SEVERE);
    CompletableFuture<Autosave> autosave =
        CompletableFuture.supplyAsync(() -> new Autosave(UserFolders.settings()));
    CompletableFuture<Workspace> workspace = autosave.thenApply(saved -> first(arguments, saved));
    CompletableFuture<Opened> opened = workspace.thenApply(first -> Opened.of(first.definition()));
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    try {
      Platform.startup(
          () -> {
            try {
              show(opened.join(), workspace.join(), autosave.join(), closed);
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

  private static Workspace first(List<String> arguments, Autosave autosave) {
    if (arguments.isEmpty()) {
      return autosave.last().orElseGet(() -> Workspace.of(PuzzleFiles.open("3x3x3")));
    }
    File file = new File(arguments.get(0));
    if (file.getName().endsWith(".cosetta")) {
      return Workspace.read(file.toPath());
    }
    Definition definition =
        PuzzleFiles.open(file.isFile() ? file.getAbsolutePath() : arguments.get(0));
    return autosave
        .last()
        .filter(
            last ->
                last.definition().text().equals(definition.text())
                    && last.definition().source().equals(definition.source()))
        .orElse(Workspace.of(definition));
  }

  private static void show(
      Opened opened, Workspace workspace, Autosave autosave, CompletableFuture<Boolean> closed) {
    ExecutorService workers =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "background");
              thread.setDaemon(true);
              return thread;
            });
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
    Desk desk =
        new Desk(
            background,
            opened,
            new Settings(UserFolders.settings().resolve("settings.json")),
            CacheFolder.usual(),
            new SplittableRandom());
    desk.documents().restore(opened, workspace);
    Stage stage = new Stage();
    Viewer viewer = new MainWindow(stage, desk).viewer();
    if (!desk.preferences().hintSeen().get() && background.notice().get().isEmpty()) {
      background.tell(Notice.info(HINT));
      desk.playback()
          .solution()
          .subscribe(
              (before, after) ->
                  background
                      .notice()
                      .set(
                          background.notice().get().filter(notice -> !notice.text().equals(HINT))));
    }
    desk.preferences().hintSeen().set(true);
    if (opened.definition().isBandaged()) {
      background.tell(
          Notice.error(
              opened.definition().name()
                  + " is bandaged, so its positions are no group. It is shown here unbandaged."));
    }
    autosave.trouble().ifPresent(background::tell);
    keepSaving(desk, autosave);
    stage.setOnHidden(
        event -> {
          try {
            autosave.saving(desk.documents().workspace()).run();
          } finally {
            closed.complete(true);
          }
        });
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
  private static void keepSaving(Desk desk, Autosave autosave) {
    BooleanProperty changed = new SimpleBooleanProperty(true);
    Model model = desk.model();
    for (ObservableValue<?> input :
        List.of(model.position(), model.goal(), model.puzzle(), desk.playback().solution())) {
      input.subscribe((before, after) -> changed.set(true));
    }
    BooleanProperty hasFailed = new SimpleBooleanProperty();
    Timeline clock =
        new Timeline(
            new KeyFrame(
                Duration.millis(500),
                event -> {
                  desk.documents().poll();
                  if (changed.get()) {
                    changed.set(false);
                    Runnable saving = autosave.saving(desk.documents().workspace());
                    desk.background()
                        .run(
                            saving,
                            "",
                            progress -> {
                              saving.run();
                              return true;
                            },
                            saved -> hasFailed.set(false),
                            failure -> {
                              if (!hasFailed.get()) {
                                desk.background().report(failure);
                              }
                              hasFailed.set(true);
                            });
                  }
                }));
    clock.setCycleCount(Animation.INDEFINITE);
    clock.play();
  }
}
