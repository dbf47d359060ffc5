package cosetta.ui.model.files;

import cosetta.format.Definition;
import cosetta.store.AtomicFiles;
import cosetta.store.Workspace;
import cosetta.store.WorkspaceFile;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import cosetta.ui.task.WriteQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Saves and exports to files that the user names. */
public final class Saving {
  private final Background background;
  private final Autosaving open;

  /** The file that is being written, and the definition whose workspace goes there. */
  private Optional<Map.Entry<Definition, Path>> underWay = Optional.empty();

  public Saving(Background background, Autosaving open) {
    this.background = background;
    this.open = open;
  }

  /** Saves the workspace in the file that it has, or else in one that the user is asked for. */
  public void save(Supplier<Optional<Path>> asking) {
    underWay
        .filter(writing -> writing.getKey().equals(open.workspace().definition()))
        .map(Map.Entry::getValue)
        .or(open::ownFile)
        .or(asking)
        .ifPresent(this::save);
  }

  public void save(Path file) {
    Workspace workspace = open.workspace();
    underWay = Optional.of(Map.entry(workspace.definition(), file));
    write(
        file,
        () -> WorkspaceFile.write(workspace, file),
        Notice.info("Saved " + file),
        isSaved -> {
          underWay = Optional.empty();
          if (isSaved && workspace.definition().equals(open.workspace().definition())) {
            open.belongsIn(file);
          }
        });
  }

  /** Writes text, which is made in the background, to a file. */
  public void export(Path file, Supplier<String> text) {
    write(file, () -> AtomicFiles.write(file, text.get()));
  }

  /** Writes a file in the background, and says how that went. */
  public void write(Path file, WriteQueue.Writing writing) {
    write(file, writing, Notice.info("Saved " + file));
  }

  void write(Path file, WriteQueue.Writing writing, Notice saved) {
    write(file, writing, saved, isSaved -> {});
  }

  private void write(Path file, WriteQueue.Writing writing, Notice saved, Consumer<Boolean> ended) {
    background.tell(Notice.info("Saving " + file + "…"));
    background
        .writes()
        .add(
            () -> {
              try {
                writing.run();
              } catch (IOException e) {
                throw AtomicFiles.unwritten(file, e);
              }
            },
            () -> {
              ended.accept(true);
              background.tell(saved);
            },
            failure -> {
              ended.accept(false);
              background.warn(failure);
            });
  }
}
