package cosetta.ui.model.files;

import cosetta.app.Engine;
import cosetta.format.Definition;
import cosetta.format.FaceNames;
import cosetta.format.PuzzleFiles;
import cosetta.format.SearchSettings;
import cosetta.format.StateFiles;
import cosetta.format.TextFiles;
import cosetta.notation.InputException;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.store.RecentWorkspaces;
import cosetta.store.Workspace;
import cosetta.store.WorkspaceFile;
import cosetta.ui.model.find.FileRules;
import cosetta.ui.model.find.FindChoices;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Opens puzzles, positions and workspaces. Whatever goes wrong, what is open stays as it was. */
public final class Opening {
  private static final int MOST_RECENT = 8;
  private static final int LONGEST_LINE_SHOWN = 120;

  private final Model model;
  private final Autosaving autosaving;
  private final Background background;
  private final StringProperty recent;
  private final Reloading reloading;
  private final FindChoices searchOptions;

  public Opening(
      Model model, Autosaving autosaving, StringProperty recent, FindChoices searchOptions) {
    this.searchOptions = searchOptions;
    this.model = model;
    this.autosaving = autosaving;
    this.recent = recent;
    background = model.background();
    reloading = new Reloading(model, autosaving);
  }

  public Reloading reloading() {
    return reloading;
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
      start("Opening the puzzle", () -> opening(PuzzleFiles.open(what)));
    }
  }

  /** Opens a definition, a workspace or a file of positions, told apart by content. */
  public void open(Path given) {
    Path file = given.toAbsolutePath();
    Engine engine = model.engine().getValue();
    Definition definition = model.opened().getValue().definition();
    start(
        "Opening " + file.getFileName(),
        () -> {
          Runnable show =
              file.toString().endsWith(".cosetta")
                  ? restoring(file)
                  : reading(file, definition, engine);
          return () -> {
            show.run();
            recent.set(
                Stream.concat(Stream.of(file.toString()), recent.get().lines())
                    .distinct()
                    .limit(MOST_RECENT)
                    .collect(Collectors.joining("\n")));
          };
        });
  }

  private Runnable reading(Path file, Definition definition, Engine engine) {
    String text = TextFiles.read(file);
    if (WorkspaceFile.isLikely(text)) {
      return restoring(file);
    }
    return StateFiles.isLikely(text)
        ? positions(definition, engine, file.toString(), text)
        : opening(file.toString(), text);
  }

  /** Goes on with the same position, and the moves under the names that the shape gives them. */
  public void nameByFaces() {
    Workspace old = autosaving.workspace();
    start(
        "Naming the moves",
        () -> {
          Definition renamed = FaceNames.of(old.definition());
          Puzzle puzzle = renamed.puzzle().masked(old.puzzle().mask());
          Position position = old.position().on(puzzle);
          Bandaging fused = renamed.bandaging().withBlocks(old.rules().bandaging().blocks());
          return restoring(
              new Workspace(
                  renamed,
                  puzzle,
                  List.of(new Workspace.Moment("", position)),
                  0,
                  position,
                  old.goal().on(puzzle),
                  Optional.empty(),
                  new Workspace.Rules(fused, old.rules().isIgnored())));
        });
  }

  /** Goes back to a recent workspace. */
  public void open(RecentWorkspaces.Entry entry) {
    start(
        "Opening the workspace",
        () -> restoring(WorkspaceFile.read(entry.file()), Optional.of(entry)));
  }

  Runnable positions(Definition definition, Engine engine, String source, String text) {
    Puzzle puzzle = engine.puzzle().unmasked();
    List<StateFiles.Entry> entries = StateFiles.parse(engine.turning(), source, text);
    FileRules rules =
        FileRules.read(() -> SearchSettings.of(definition).through(puzzle, source, text));
    return () -> showEntry(entries, rules, 0, model.opened().getValue());
  }

  private void showEntry(List<StateFiles.Entry> entries, FileRules rules, int index, Opened owner) {
    StateFiles.Entry entry = entries.get(index);
    if (!owner.equals(model.opened().getValue())) {
      return;
    }
    searchOptions.follow(rules, index);
    if (entries.size() > 1) {
      background.tell(
          new Notice(
              "Position " + (index + 1) + " of " + entries.size() + ": " + entry.name(),
              false,
              "Next",
              () -> showEntry(entries, rules, (index + 1) % entries.size(), owner)));
    }
    model.setUp(
        "(" + (entry.name().isEmpty() ? "position" : entry.name()) + ")", unused -> entry.state());
  }

  /** Reads a definition; an error quotes the line at fault. */
  static Definition parse(String source, String text, String group) {
    try {
      return Definition.parse(source, text, group);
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

  /** Opens a text. Where choosing one of its groups would lift a refusal, the first is offered. */
  Runnable opening(String source, String text) {
    try {
      return opening(parse(source, text, ""));
    } catch (InputException refused) {
      String first = Definition.groupsIn(text).stream().findFirst().orElseThrow(() -> refused);
      return () ->
          background.tell(
              new Notice(
                  Notice.describe(refused),
                  true,
                  "Open " + first,
                  () -> open(source, text, first)));
    }
  }

  /** Opens another of the groups in the open definition's text. */
  public void chooseGroup(String group) {
    Definition definition = model.opened().getValue().definition();
    open(definition.source(), definition.text(), group);
  }

  private void open(String source, String text, String group) {
    start("Opening the group", () -> opening(parse(source, text, group)));
  }

  Runnable opening(Definition definition) {
    Opened opened = Opened.of(definition);
    return () -> {
      restore(opened, Workspace.of(definition), Optional.empty());
      autosaving.others().getValue().stream()
          .filter(
              entry ->
                  entry
                      .summary()
                      .filter(
                          kept ->
                              kept.source().equals(definition.source()) && !kept.work().isEmpty())
                      .isPresent())
          .findFirst()
          .ifPresent(
              entry ->
                  background.tell(
                      new Notice(
                          "You have earlier work on this puzzle.",
                          false,
                          "Open it",
                          () -> open(entry),
                          false)));
    };
  }

  private Runnable restoring(Path file) {
    Runnable show = restoring(WorkspaceFile.read(file));
    return () -> {
      show.run();
      autosaving.belongsIn(file);
    };
  }

  Runnable restoring(Workspace workspace) {
    return restoring(workspace, Optional.empty());
  }

  private Runnable restoring(Workspace workspace, Optional<RecentWorkspaces.Entry> origin) {
    Opened opened = Opened.of(workspace.definition());
    return () -> restore(opened, workspace, origin);
  }

  /** Shows a workspace. Its definition's file, if it had one, is watched from now on. */
  public void restore(Opened opened, Workspace workspace, Optional<RecentWorkspaces.Entry> origin) {
    autosaving.replace(opened, workspace, origin);
    reloading.watch(workspace.definition());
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
}
