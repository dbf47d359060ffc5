package cosetta.ui.model;

import cosetta.format.Definition;
import cosetta.format.Facelets;
import cosetta.format.PuzzleFiles;
import cosetta.format.StateFiles;
import cosetta.format.TextFiles;
import cosetta.notation.InputException;
import cosetta.puzzle.Puzzle;
import cosetta.shape.Description;
import cosetta.store.AtomicFiles;
import cosetta.store.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Opening, pasting, reloading and saving. Whatever goes wrong, what is open stays as it was. */
public final class Documents {
  private static final int MOST_RECENT = 8;
  private static final int LONGEST_LINE_SHOWN = 120;

  private final Model model;
  private final Playback playback;
  private final Background background;
  private final StringProperty recent;
  private Optional<Path> watched = Optional.empty();
  private List<Long> stamp = List.of();

  Documents(Model model, Playback playback, StringProperty recent) {
    this.model = model;
    this.playback = playback;
    this.recent = recent;
    background = model.background();
  }

  /** Returns the files opened last, the latest first. */
  public ObservableValue<List<String>> recent() {
    return recent.map(lines -> lines.lines().toList());
  }

  /** Opens a bundled name, a file, a solid with its cuts, or generators. */
  public void open(String what) {
    if (new File(what).isFile()) {
      open(Path.of(what));
    } else {
      start("Opening the puzzle", () -> opening(PuzzleFiles.open(what), Optional.empty()));
    }
  }

  /** Opens a definition, a workspace or a file of positions, told apart by content. */
  public void open(Path given) {
    Path file = given.toAbsolutePath();
    Puzzle puzzle = model.puzzle().getValue();
    start(
        "Opening " + file.getFileName(),
        () -> {
          List<Long> before = stamp(file);
          Runnable show =
              file.toString().endsWith(".cosetta")
                  ? restoring(Workspace.read(file))
                  : reading(file, puzzle);
          return () -> {
            show.run();
            stamp = watched.equals(Optional.of(file)) ? before : stamp;
            recent.set(
                Stream.concat(Stream.of(file.toString()), recent.get().lines())
                    .distinct()
                    .limit(MOST_RECENT)
                    .collect(Collectors.joining("\n")));
          };
        });
  }

  private Runnable reading(Path file, Puzzle puzzle) {
    String text = TextFiles.read(file);
    if (Workspace.isLikely(text)) {
      return restoring(Workspace.read(file));
    }
    return StateFiles.isLikely(text)
        ? positions(puzzle, file.toString(), text)
        : opening(parse(file.toString(), text), Optional.of(file));
  }

  /**
   * Takes pasted text as facelets, an algorithm, a position file or a definition, whichever it is.
   */
  public void paste(String text) {
    Puzzle puzzle = model.puzzle().getValue();
    Definition definition = model.opened().getValue().definition();
    start(
        "Reading the pasted text",
        () -> {
          Optional<Facelets> facelets =
              Facelets.of(definition).filter(notation -> notation.fits(text));
          if (facelets.isPresent()) {
            return () -> model.setUp("(facelets)", now -> facelets.get().read(now, text));
          }
          if (StateFiles.isLikely(text)) {
            return positions(puzzle, "the pasted text", text);
          }
          try {
            puzzle.algorithm(text);
            return () -> model.play(text, () -> {}, background::report);
          } catch (InputException notMoves) {
            if (!Description.isLikely(text)
                && !Pattern.compile("(?im)^\\s*(set|name)\\s|[={]|[(\\[]\\s*[0-9]+[\\s,]+[0-9]")
                    .matcher(text)
                    .find()) {
              throw notMoves.in("the pasted text");
            }
            return opening(parse("the pasted text", text), Optional.empty());
          }
        });
  }

  private Runnable positions(Puzzle puzzle, String source, String text) {
    List<StateFiles.Entry> entries = StateFiles.parse(puzzle, source, text);
    return () -> showEntry(entries, 0, model.opened().getValue());
  }

  private void showEntry(List<StateFiles.Entry> entries, int index, Opened owner) {
    StateFiles.Entry entry = entries.get(index);
    if (!owner.equals(model.opened().getValue())) {
      return;
    }
    if (entries.size() > 1) {
      background.tell(
          new Notice(
              "Position " + (index + 1) + " of " + entries.size() + ": " + entry.name(),
              false,
              "Next",
              () -> showEntry(entries, (index + 1) % entries.size(), owner)));
    }
    model.setUp(
        "(" + (entry.name().isEmpty() ? "position" : entry.name()) + ")", unused -> entry.state());
  }

  /** Reads a definition; an error quotes the line at fault. */
  private static Definition parse(String source, String text) {
    try {
      return Definition.parse(source, text);
    } catch (InputException e) {
      String line =
          e.line() == 0 ? "" : text.lines().skip(e.line() - 1L).findFirst().orElse("").strip();
      throw line.isEmpty()
          ? e
          : new InputException(
              e.getMessage()
                  + "\n"
                  + e.line()
                  + " │ "
                  + line.substring(0, Math.min(line.length(), LONGEST_LINE_SHOWN)));
    }
  }

  private Runnable opening(Definition definition, Optional<Path> file) {
    Opened opened = Opened.of(definition);
    Runnable show =
        () -> {
          watch(file);
          model.load(opened, Workspace.of(definition));
        };
    String bandaged =
        definition.name()
            + " is bandaged: which moves are allowed depends on the position, so its positions are"
            + " no group.";
    return definition.isBandaged()
        ? () -> background.tell(new Notice(bandaged, true, "Open it unbandaged", show))
        : show;
  }

  private Runnable restoring(Workspace workspace) {
    Opened opened = Opened.of(workspace.definition());
    return () -> restore(opened, workspace);
  }

  /** Shows a workspace. Its file, if it had one, is watched for changes from now on. */
  public void restore(Opened opened, Workspace workspace) {
    File source = new File(workspace.definition().source());
    watch(source.isAbsolute() && source.isFile() ? Optional.of(source.toPath()) : Optional.empty());
    model.load(opened, workspace);
    workspace.played().ifPresent(playback::load);
  }

  private void start(String title, Supplier<Runnable> work) {
    background.run(
        "open",
        title,
        progress -> work.get(),
        show -> {
          background.notice().set(Optional.empty());
          show.run();
        });
  }

  private void watch(Optional<Path> file) {
    watched = file;
    stamp = file.map(Documents::stamp).orElse(List.of());
  }

  private static List<Long> stamp(Path file) {
    return List.of(file.toFile().lastModified(), file.toFile().length());
  }

  /**
   * Reloads the open file if it has changed on disk. The position stays if the sets are the same.
   */
  public void poll() {
    watched
        .filter(file -> !stamp(file).equals(stamp) && Files.exists(file))
        .ifPresent(
            file -> {
              stamp = stamp(file);
              boolean wasBandaged = model.opened().getValue().definition().isBandaged();
              start(
                  "Reloading " + file.getFileName(),
                  () -> {
                    Definition definition = parse(file.toString(), TextFiles.read(file));
                    if (definition.isBandaged() && !wasBandaged) {
                      return opening(definition, Optional.of(file));
                    }
                    Opened opened = Opened.of(definition);
                    return () -> {
                      Workspace now = workspace();
                      Puzzle next = definition.puzzle();
                      boolean fits = next.layout().sets().equals(now.puzzle().layout().sets());
                      model.load(
                          opened,
                          fits
                              ? new Workspace(
                                  definition,
                                  next,
                                  now.history(),
                                  now.index(),
                                  now.position().on(next),
                                  now.goal().on(next),
                                  Optional.empty())
                              : Workspace.of(definition));
                    };
                  });
            });
  }

  public Workspace workspace() {
    return model.workspace(playback.played());
  }

  public void save(Path file) {
    Workspace workspace = workspace();
    write(file, () -> workspace.write(file));
  }

  /** Writes text, which is made in the background, to a file. */
  public void export(Path file, Supplier<String> text) {
    write(file, () -> AtomicFiles.write(file, text.get()));
  }

  /** Work that writes a file. */
  public interface Writing {
    void run() throws IOException;
  }

  /** Writes a file in the background, and says how that went. */
  public void write(Path file, Writing writing) {
    background.run(
        file,
        "Saving " + file.getFileName(),
        progress -> {
          try {
            writing.run();
            return Notice.info("Saved " + file);
          } catch (IOException e) {
            return Notice.error(
                file
                    + " could not be written. Check that its folder can be written to and has"
                    + " room.");
          }
        },
        background::tell);
  }
}
