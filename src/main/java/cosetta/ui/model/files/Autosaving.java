package cosetta.ui.model.files;

import cosetta.store.Autosave;
import cosetta.store.FileStamp;
import cosetta.store.RecentWorkspaces;
import cosetta.store.Workspace;
import cosetta.store.WorkspaceSummary;
import cosetta.ui.model.edit.Painter;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.task.Notice;
import cosetta.ui.task.WriteQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is open among the recent workspaces, so that it outlives another puzzle, a quit or a
 * kill.
 */
public final class Autosaving {
  private final Model model;
  private final Playback playback;
  private final Painter painter;
  private final Remembering remembering;
  private final RecentWorkspaces recent;
  private final WriteQueue writes;
  private final ObjectProperty<List<RecentWorkspaces.Entry>> others =
      new SimpleObjectProperty<>(List.of());
  private Autosave autosave;

  /**
   * Taken at each change, because the window's thread may be gone when the process is told to end.
   */
  private @Nullable Workspace unsaved;

  private List<Integer> painting = List.of();
  private Optional<WorkspaceSummary.SavedAs> savedAs = Optional.empty();

  /** What was said of a failure, until a save succeeds. */
  private Optional<Notice> failed = Optional.empty();

  public Autosaving(
      Model model,
      Playback playback,
      Painter painter,
      Remembering remembering,
      RecentWorkspaces recent) {
    this.remembering = remembering;
    this.model = model;
    this.playback = playback;
    this.painter = painter;
    this.recent = recent;
    writes = model.background().writes();
    autosave = new Autosave(recent, Optional.empty());
    model.watch(motion -> changed());
    model.painted().subscribe((before, after) -> changed());
    remembering.watch(this::changed);
    model.goal().subscribe((before, after) -> changed());
    playback.solution().subscribe((before, after) -> changed());
  }

  /** Returns the recent workspaces other than the open one, the latest first. */
  public ObservableValue<List<RecentWorkspaces.Entry>> others() {
    return others;
  }

  public Workspace workspace() {
    return model.workspace(playback.played()).with(remembering.now());
  }

  /** Returns the user's own file of this workspace, unless something else has written it since. */
  public synchronized Optional<Path> ownFile() {
    return savedAs
        .filter(saved -> saved.stamp().equals(FileStamp.of(Path.of(saved.file()))))
        .map(saved -> Path.of(saved.file()));
  }

  /** Notes that the open workspace has just been read from a file, or written to it. */
  public synchronized void belongsIn(Path file) {
    savedAs =
        Optional.of(
            new WorkspaceSummary.SavedAs(file.toAbsolutePath().toString(), FileStamp.of(file)));
    changed();
  }

  private synchronized void changed() {
    unsaved = workspace();
    painting = painter.unfinished();
  }

  /** Keeps the open workspace as it is, and shows another, which is kept apart from it. */
  synchronized void replace(
      Opened opened, Workspace workspace, Optional<RecentWorkspaces.Entry> origin) {
    flush();
    writes.add(autosave::close, () -> {}, this::fail);
    autosave = new Autosave(recent, origin);
    savedAs = origin.flatMap(RecentWorkspaces.Entry::summary).flatMap(WorkspaceSummary::savedAs);
    model.load(opened, workspace);
    remembering.restore(workspace.choices());
    workspace.played().ifPresent(playback::load);
    origin
        .flatMap(RecentWorkspaces.Entry::summary)
        .map(WorkspaceSummary::painting)
        .ifPresent(painter::restore);
    changed();
    flush();
    refresh();
  }

  /** Queues a save, if anything has changed since the last. Any thread may call it. */
  public synchronized void flush() {
    Workspace workspace = unsaved;
    Autosave place = autosave;
    List<Integer> colours = painting;
    Optional<WorkspaceSummary.SavedAs> own = savedAs;
    unsaved = null;
    if (workspace != null) {
      writes.add(
          () -> place.save(workspace, colours, own),
          () -> {
            failed.filter(told -> told.offer().isEmpty()).ifPresent(model.background()::withdraw);
            failed = Optional.empty();
          },
          failure -> retry(place, workspace, failure));
    }
  }

  private synchronized void retry(Autosave place, Workspace workspace, Throwable failure) {
    if (place.equals(autosave)) {
      unsaved = unsaved == null ? workspace() : unsaved;
      fail(failure);
    } else {
      failed =
          Optional.of(
              new Notice(
                  "The work on "
                      + workspace.definition().name()
                      + " could not be kept. "
                      + Notice.describe(failure),
                  true,
                  "Go back to it",
                  () -> replace(Opened.of(workspace.definition()), workspace, Optional.empty())));
      failed.ifPresent(model.background()::tell);
    }
  }

  private void fail(Throwable failure) {
    if (failed.isEmpty()) {
      failed = Optional.of(Notice.error(Notice.describe(failure)).lasting());
      failed.ifPresent(model.background()::tell);
    }
  }

  /** Looks again for recent workspaces, which other windows add to. */
  public synchronized void refresh() {
    Autosave place = autosave;
    List<RecentWorkspaces.Entry> found = new ArrayList<>();
    writes.add(
        () -> found.addAll(place.others()),
        () -> {
          if (!found.equals(others.get())) {
            others.set(List.copyOf(found));
          }
        },
        this::fail);
  }

  /**
   * Saves, and finishes every write; returns the failures that nobody has seen. Any thread may call
   * it.
   */
  public List<Throwable> close() {
    synchronized (this) {
      flush();
      writes.add(autosave::close, () -> {}, this::fail);
    }
    return writes.finish();
  }
}
