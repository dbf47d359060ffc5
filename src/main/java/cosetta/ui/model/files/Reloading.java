package cosetta.ui.model.files;

import cosetta.format.Definition;
import cosetta.format.TextFiles;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Puzzle;
import cosetta.store.FileStamp;
import cosetta.store.Workspace;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows the open definition's file on disk. */
public final class Reloading {
  private final Model model;
  private final Autosaving autosaving;
  private final Background background;

  private Optional<Path> watched = Optional.empty();
  private FileStamp stamp = new FileStamp(0, 0);

  Reloading(Model model, Autosaving autosaving) {
    this.model = model;
    this.autosaving = autosaving;

    background = model.background();
  }

  /** Watches a definition's file. If that differs already, the user chooses whether to take it. */
  void watch(Definition definition) {
    background.drop(this);
    watched =
        Optional.of(new File(definition.source()))
            .filter(file -> file.isAbsolute() && file.isFile())
            .map(File::toPath);
    watched.ifPresent(
        file -> {
          stamp = FileStamp.of(file);
          Notice offer =
              new Notice(
                  file.getFileName()
                      + " has changed on disk. This workspace shows the puzzle as it was.",
                  false,
                  "Reload",
                  () -> watched.filter(file::equals).ifPresent(same -> reload(file, true)));
          background.run(
              this,
              "",
              progress -> read(file, definition).text().equals(definition.text()),
              isSame -> {
                if (!isSame) {
                  background.tell(offer);
                }
              },
              unreadable -> background.tell(offer));
        });
  }

  private static Definition read(Path file, Definition before) {
    return Opening.parse(file.toString(), TextFiles.read(file), before.choice());
  }

  /**
   * Reloads the open file if it has changed on disk. The position and the chosen generators stay
   * where they fit.
   */
  public void poll() {
    watched.filter(file -> stamp.isOutdatedBy(file)).ifPresent(file -> reload(file, false));
  }

  private void reload(Path file, boolean keepsOld) {
    stamp = FileStamp.of(file);
    Workspace asked = autosaving.workspace();
    background.run(
        this,
        "Reloading " + file.getFileName(),
        progress -> {
          Definition definition = read(file, asked.definition());
          Opened opened = Opened.of(definition);
          Optional<Puzzle> chosen = sameChoice(asked, asked.puzzle(), definition.puzzle());
          Runnable show =
              () ->
                  model
                      .edits()
                      .add(
                          () -> {
                            if (asked.puzzle().equals(model.puzzle().getValue())) {
                              show(opened, chosen, keepsOld);
                            } else {
                              reload(file, keepsOld);
                            }
                          });
          return show;
        },
        show -> {
          background.notice().set(Optional.empty());
          show.run();
        },
        background::warn);
  }

  /**
   * Returns the new puzzle with the generators that are chosen; nothing if it lacks their moves.
   */
  private static Optional<Puzzle> sameChoice(Workspace old, Puzzle then, Puzzle whole) {
    List<Generator> chosen = then.generators();
    try {
      return Optional.of(
          chosen.equals(old.definition().puzzle().generators())
              ? whole
              : whole.restrictedTo(chosen.stream().map(Generator::name).toList()));
    } catch (InputException lacking) {
      return Optional.empty();
    }
  }

  private void show(Opened opened, Optional<Puzzle> chosen, boolean keepsOld) {
    Workspace old = autosaving.workspace();
    Definition definition = opened.definition();
    if (definition.text().equals(old.definition().text())) {
      return;
    }
    Puzzle plain = chosen.orElse(definition.puzzle());
    boolean fits = plain.layout().sets().equals(old.puzzle().layout().sets());
    Workspace.Rules rules = sameRules(old, definition, fits);
    boolean losesMask = rules.areInForce() && !old.puzzle().mask().isEmpty();
    boolean losesBlocks =
        isFused(old) && !rules.bandaging().blocks().equals(old.rules().bandaging().blocks());
    Puzzle next = fits && !losesMask ? plain.masked(old.puzzle().mask()) : plain;
    Workspace carried =
        fits
            ? new Workspace(
                definition,
                next,
                carried(old, definition),
                old.index(),
                old.position().on(next),
                old.goal().on(next),
                Optional.empty(),
                rules)
            : new Workspace(
                definition,
                next,
                List.of(new Workspace.Moment("", next.solved())),
                0,
                next.solved(),
                next.solved(),
                Optional.empty(),
                rules);
    if (fits
        && chosen.isPresent()
        && old.played().isEmpty()
        && !keepsOld
        && !losesMask
        && !losesBlocks) {
      model.load(opened, carried);
      return;
    }
    autosaving.replace(opened, carried, Optional.empty());
    String lost =
        chosen.isEmpty() ? " It lacks a move of the chosen generators, so all are in use." : "";
    background.tell(
        Notice.info(
            "The puzzle is reloaded."
                + (fits ? "" : " Its pieces differ, so it starts solved.")
                + lost
                + (losesMask ? " It now has rules, so it takes no mask." : "")
                + (losesBlocks ? " Its own blocks replace those that you fused." : "")
                + " The workspace as it was is under File → Recent workspaces."));
  }

  /**
   * Returns the history on the new puzzle. Where the generators or the rules of a moment have no
   * counterpart there, it takes those of the new workspace.
   */
  private static List<Workspace.Moment> carried(Workspace old, Definition definition) {
    Map<Puzzle, Optional<Puzzle>> same = new HashMap<>();
    boolean keepsRules = definition.bandaging().equals(old.definition().bandaging());
    return old.history().stream()
        .map(
            moment ->
                same.computeIfAbsent(
                        moment.position().puzzle(),
                        then ->
                            sameChoice(old, then, definition.puzzle())
                                .filter(unused -> keepsRules)
                                .map(plain -> plain.masked(then.mask())))
                    .map(
                        now ->
                            new Workspace.Moment(
                                moment.text(), moment.position().on(now), moment.rules()))
                    .orElseGet(() -> new Workspace.Moment(moment.text(), moment.position())))
        .toList();
  }

  private static boolean isFused(Workspace workspace) {
    return !workspace.rules().bandaging().equals(workspace.definition().bandaging());
  }

  /** Fused blocks stay as long as the file's pieces and its own rules do. */
  private static Workspace.Rules sameRules(Workspace old, Definition definition, boolean fits) {
    return fits && definition.bandaging().equals(old.definition().bandaging())
        ? old.rules()
        : new Workspace.Rules(
            definition.bandaging(), old.rules().isIgnored() && definition.isBandaged());
  }
}
