package cosetta.bench;

import cosetta.app.Engine;
import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.puzzle.Puzzle;
import cosetta.solve.TableCache;
import cosetta.store.Settings;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.state.Opened;
import cosetta.ui.task.Background;
import cosetta.ui.task.LowPriority;
import cosetta.ui.view.Palette;
import cosetta.ui.view.Picture;
import cosetta.ui.view.SolidView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Counts the frames drawn while a puzzle turns without pause, beginning a new turn every 0.2 s. */
final class FrameBench {
  private static final double SECONDS = 4;

  private record Rate(double frames, double longestMillis) {}

  private FrameBench() {}

  static void run(List<String> puzzles) throws IOException {
    LowPriority.forParallelWork();
    CompletableFuture<Stage> started = new CompletableFuture<>();
    Platform.startup(() -> started.complete(new Stage()));
    Settings usual = new Settings(Path.of("target", "no-settings.json"));
    Palette palette =
        new Palette(
            new ViewModels(
                    new Background(work -> {}, Runnable::run),
                    Opened.of(PuzzleFiles.open("cheese")),
                    usual,
                    TableCache.NONE,
                    new SplittableRandom())
                .preferences());
    rate(started.join(), puzzles.get(puzzles.size() - 1), palette);
    Bench.heading("Puzzle", "Frames a second", "Share of the first", "Longest wait, ms");
    double first = 0;
    for (String what : puzzles) {
      Rate rate = rate(started.join(), what, palette);
      first = first == 0 ? rate.frames() : first;
      Bench.row(what, rate.frames(), rate.frames() / first, rate.longestMillis());
    }
    Engine engine = Engine.of(PuzzleFiles.open("4x4x4"));
    LowPriority.thread(engine::shortMethod).start();
    // The stages are chosen first, and their tables are built after that.
    for (String when : List.of("0 to 4", "4 to 8", "8 to 12")) {
      Rate rate = rate(started.join(), puzzles.get(0), palette);
      Bench.row(
          puzzles.get(0) + ", seconds " + when + " of building tables",
          rate.frames(),
          rate.frames() / first,
          rate.longestMillis());
    }
  }

  private static Rate rate(Stage stage, String what, Palette palette) {
    Definition definition = PuzzleFiles.open(what);
    Puzzle puzzle = definition.puzzle();
    Picture picture =
        Picture.plain(
            puzzle.solved().after(puzzle.group().random(new SplittableRandom(1))), palette);
    CompletableFuture<Rate> rate = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          SolidView view = new SolidView(definition.drawing().orElseThrow());
          stage.setScene(new Scene(view.node(), 700, 560));
          stage.show();
          long start = System.nanoTime();
          new AnimationTimer() {
            private int frames;
            private double last;
            private double longest;
            private int turn = -1;

            @Override
            public void handle(long now) {
              double seconds = (System.nanoTime() - start) / 1e9;
              if ((int) (5 * seconds) != turn) {
                turn = (int) (5 * seconds);
                view.begin(
                    picture, puzzle.generators().get(turn % puzzle.generators().size()).element());
              }
              view.pose(5 * seconds - turn);
              longest = frames++ < 3 ? 0 : Math.max(longest, seconds - last);
              last = seconds;
              if (seconds > SECONDS && rate.complete(new Rate(frames / seconds, 1000 * longest))) {
                stop();
              }
            }
          }.start();
        });
    return rate.join();
  }
}
