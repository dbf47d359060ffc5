package cosetta.ui.model.files;

import cosetta.app.Engine;
import cosetta.app.StepEngine;
import cosetta.format.Definition;
import cosetta.format.Facelets;
import cosetta.format.Link;
import cosetta.format.StateFiles;
import cosetta.format.Tiles;
import cosetta.notation.InputException;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.shape.Description;
import cosetta.store.WorkspaceFile;
import cosetta.store.WorkspaceText;
import cosetta.ui.model.solve.Stepping;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Place;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;

/**
 * Takes pasted text as whatever it is. The readers decide, by trying it in turn; its looks only
 * choose whose error is shown when all refuse it.
 */
public final class Pasting {
  private static final String SOURCE = "the pasted text";
  private static final Pattern DEFINITION =
      Pattern.compile(
          "(?m)^\\h*((?i:set|name)\\h+\\w|gap>|sage:|>|In"
              + " ?\\[|import\\h|from\\h)|[={]|Group|Perm|Cycles|[(\\[]\\s*+[0-9]++[\\s,]++[0-9]++\\s*+[,)\\]0-9]");
  private static final Pattern POSITIONS =
      Pattern.compile("(?im)^\\h*+(end|scramblealg)\\b|\\{|^\\h*+[0-9]++\\h++[0-9]++\\b");
  private static final Pattern FACELETS =
      Pattern.compile("\\s*+([URFDLBWGYO?]{3,}+\\s*+){3,999}+|\\s*+[URFDLBWGYO?]{9,}+\\s*+");

  private static final Pattern TILES = Pattern.compile("[-0-9\\s_.*xX,/;|()\\[\\]{}]++");

  /** Tile numbers with no gap among them are slides. */
  private static final Pattern GAP =
      Pattern.compile("[_.*xX]|(?<![0-9])[-0](?![0-9])|^\\s*+[0-8]{9}\\s*+$");

  private final Model model;
  private final Opening opening;
  private final Stepping stepping;
  private final ObjectProperty<Place> place;

  public Pasting(Model model, Opening opening, Stepping stepping, ObjectProperty<Place> place) {
    this.place = place;
    this.stepping = stepping;
    this.model = model;
    this.opening = opening;
  }

  /**
   * Returns whether typed text must be taken as pasted text is: a link, or several lines of which
   * the later solve the first.
   */
  public boolean isMoreThanMoves(String text) {
    return isLink(text) || stepping.engine().solveIn(model.engine().getValue(), text).isPresent();
  }

  /** Returns whether a text is a link, which sets a position where other moves are played on. */
  private static boolean isLink(String text) {
    try {
      return Link.in(text).isPresent();
    } catch (InputException faulty) {
      return true;
    }
  }

  /**
   * Takes text as a reconstruction, a link, facelets, tiles, an algorithm, positions, a definition
   * or a workspace.
   */
  public void paste(String text) {
    Background background = model.background();
    model
        .edits()
        .<Runnable>add(
            "Reading the pasted text",
            () -> {
              Engine now = model.engine().getValue();
              Position from = model.position().getValue();
              Definition definition = model.opened().getValue().definition();
              StepEngine steps = stepping.engine();
              return () ->
                  steps
                      .solveIn(now, text)
                      .<Runnable>map(
                          solve ->
                              () -> {
                                place.set(Place.LEARN);
                                stepping.review(solve);
                              })
                      .orElseGet(() -> read(text, definition, now, from));
            },
            show -> {
              background.notice().set(Optional.empty());
              show.run();
            },
            background::report);
  }

  private Runnable read(String text, Definition definition, Engine engine, Position from) {
    Puzzle puzzle = engine.puzzle().unmasked();
    if (text.isBlank()) {
      throw new InputException("There is no text to paste.");
    }
    if (WorkspaceFile.isLikely(text)) {
      return opening.restoring(WorkspaceText.parse(SOURCE, text));
    }
    Optional<Link> link = Link.in(text);
    if (link.isPresent()) {
      return following(link.get(), definition, engine);
    }
    Optional<Facelets> facelets = Facelets.of(definition);
    if (facelets.isPresent() && facelets.get().fits(text)) {
      return settingUp(facelets.get().interpret(puzzle, text));
    }
    String bare = text.replaceAll("(//|#).*", "");
    Bandaging rules = engine.rules().bandaging();
    if (rules.gap().isPresent() && TILES.matcher(text).matches() && GAP.matcher(text).find()) {
      Position tiles = Tiles.read(puzzle, rules, text);
      return () -> model.jump("(tiles)", tiles);
    }
    InputException likeliest;
    try {
      engine.turning().read(from, text, 1);
      return () -> model.play(text, () -> {}, model.background()::report);
    } catch (InputException notMoves) {
      likeliest = notMoves.in(SOURCE);
    }
    boolean isPositions = false;
    if (StateFiles.isLikely(text)) {
      try {
        return opening.positions(definition, engine, SOURCE, text);
      } catch (InputException notPositions) {
        isPositions = POSITIONS.matcher(bare).find();
        likeliest = isPositions ? notPositions : likeliest;
      }
    }
    try {
      return opening.opening(SOURCE, text);
    } catch (InputException notDefinition) {
      if (!isPositions && (Description.isLikely(bare) || DEFINITION.matcher(bare).find())) {
        throw notDefinition;
      }
    }
    if (facelets.isPresent() && FACELETS.matcher(text).matches()) {
      return settingUp(facelets.get().interpret(puzzle, text));
    }
    throw likeliest;
  }

  private Runnable settingUp(Facelets.Read read) {
    return () -> {
      read.how()
          .ifPresent(
              how -> model.background().tell(Notice.info("The facelets are read " + how + ".")));
      model.setUp("(facelets)", unused -> read.state());
    };
  }

  /** Starts from solved, on the link's own puzzle if another is open. A mistake changes nothing. */
  private Runnable following(Link link, Definition open, Engine engine) {
    boolean stays = link.isFor(open);
    Definition linked = stays ? open : link.definition();
    Engine rules = stays ? engine : Engine.of(linked);
    try {
      rules.turning().read(rules.puzzle().solved(), link.moves(), 1);
    } catch (InputException e) {
      throw e.in("the link");
    }
    Runnable start = stays ? model::reset : opening.opening(linked);
    return () -> {
      start.run();
      model.play(link.moves(), () -> {}, model.background()::report);
    };
  }
}
