package cosetta.ui.model;

import cosetta.Fixtures;
import cosetta.solve.Effort;
import cosetta.solve.TableCache;
import cosetta.store.RecentWorkspaces;
import cosetta.store.Settings;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Background work waits here until {@link #settle}, which runs the latest first. */
abstract class QueuedModels {
  @TempDir Path folder;
  final Deque<Runnable> waiting = new ArrayDeque<>();
  ViewModels models;
  Model model;

  @BeforeEach
  void start() {
    models =
        new ViewModels(
            new Background(waiting::push, Runnable::run),
            Opened.of(Fixtures.definition("cheese")),
            new Settings(folder.resolve("settings.json")),
            TableCache.NONE,
            new SplittableRandom(1));
    models.solving().effort().set(Effort.QUICK);
    model = models.model();
    open("2x2x2");
  }

  @AfterEach
  void close() {
    models.autosaving().close();
  }

  void settle() {
    while (!waiting.isEmpty()) {
      models.background().drop("tables");
      waiting.pop().run();
    }
  }

  void open(String what) {
    models.opening().open(what);
    settle();
  }

  void play(String moves) {
    model.play(moves, () -> {}, models.background()::report);
  }

  String paste(String text) {
    models.pasting().paste(text);
    settle();
    return notice();
  }

  String notice() {
    return models.background().notice().get().map(Notice::text).orElse("");
  }

  String done() {
    return model.recent().getValue();
  }

  int order() {
    return model.puzzle().getValue().group().order().intValue();
  }

  RecentWorkspaces.Entry recent(String part) {
    return models.autosaving().others().getValue().stream()
        .filter(entry -> entry.label().contains(part))
        .findFirst()
        .orElseThrow();
  }

  Path openTwoGenerators() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.gap"), "A := (1,2,3);\nB := (3,4);\n");
    open(file.toString());
    model.changes().choose(List.of("A"), models.background()::report);
    play("A");
    settle();
    return file;
  }
}
