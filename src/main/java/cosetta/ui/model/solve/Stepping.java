package cosetta.ui.model.solve;

import cosetta.app.Engine;
import cosetta.app.StepEngine;
import cosetta.format.Definition;
import cosetta.method.BottomColours;
import cosetta.method.Methods;
import cosetta.method.Reconstruction;
import cosetta.method.Review;
import cosetta.method.StepMethod;
import cosetta.method.StepSolution;
import cosetta.notation.Numbers;
import cosetta.puzzle.Mask;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.store.Choices;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.task.Notice;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The puzzle's methods, the one that is chosen, and solving and reviewing by it. */
public final class Stepping {
  private static final String LISTING = "methods";

  /** The key of the method that a newcomer gets, where a puzzle has one. */
  private static final String FIRST = "beginner";

  private final Model model;
  private final Playback playback;
  private final Path settings;
  private final ObjectProperty<List<Methods.Listed>> methods =
      new SimpleObjectProperty<>(List.of());
  private final StringProperty chosen = new SimpleStringProperty("");
  private final ObjectProperty<String> colours = new SimpleObjectProperty<>("");
  private final List<String> files = new ArrayList<>();
  private StepEngine engine;

  public Stepping(Model model, Playback playback, Path settings) {
    this.model = model;
    this.playback = playback;
    this.settings = settings;
    engine = new StepEngine(model.opened().getValue().definition(), settings);
    model.opened().subscribe((before, after) -> reopen(after));

    model.beforeChange(() -> model.background().drop(this));
    list();
  }

  private void reopen(Opened opened) {
    engine = new StepEngine(opened.definition(), settings);
    files.clear();
    chosen.set("");
    colours.set("");
    methods.set(List.of());
    list();
  }

  /** Looks for the methods again, as the user may have added one. */
  public void list() {
    Methods all = engine.methods();
    List<String> further = List.copyOf(files);
    model
        .background()
        .run(
            LISTING,
            "",
            progress ->
                Stream.concat(all.names().stream(), further.stream())
                    .distinct()
                    .map(all::listing)
                    .toList(),
            found -> {
              methods.set(found);
              List<String> keys = found.stream().map(Methods.Listed::key).toList();
              if (!keys.contains(chosen.get())) {
                chosen.set(keys.contains(FIRST) ? FIRST : keys.isEmpty() ? "" : keys.get(0));
              }
            });
  }

  /** Chooses a method by its key, which may be a file that is not listed yet. */
  public void choose(String key) {
    if (new File(key).isAbsolute() && !files.contains(key)) {
      files.add(key);
    }
    chosen.set(key);
    list();
  }

  public StepEngine engine() {
    return engine;
  }

  public ObservableValue<List<Methods.Listed>> methods() {
    return methods;
  }

  /** Returns the key of the chosen method, or "" if the puzzle has none. */
  public StringProperty chosen() {
    return chosen;
  }

  /** Returns the colour for the bottom: one of {@link #colourChoices}. */
  public ObjectProperty<String> colours() {
    return colours;
  }

  /** Returns "" for the puzzle as it is held, and then any colour and each one. */
  public List<String> colourChoices() {
    Definition definition = model.opened().getValue().definition();
    return definition.puzzle().holdings().size() == 1
        ? List.of("")
        : Stream.concat(Stream.of("", BottomColours.ANY), BottomColours.names(definition).stream())
            .toList();
  }

  /**
   * Chooses a method. Steps that are on show are solved or reviewed again by it, from their start.
   */
  public void switchTo(String key) {
    Optional<Walkthrough> shown = playback.walkthrough().getValue();
    chosen.set(key);
    shown.ifPresent(
        walk ->
            walk.reviewed()
                .ifPresentOrElse(
                    solve -> review(solve, List.of(key)),
                    () -> {
                      playback.rewind();
                      if (!walk.method().isEmpty()) {
                        solve();
                      }
                    }));
  }

  /** Chooses the method of a file, once it is read. */
  public void open(Path file) {
    Methods all = engine.methods();
    String key = file.toAbsolutePath().toString();
    model
        .background()
        .run(LISTING, "Reading the method", progress -> all.open(key), method -> choose(key));
  }

  /**
   * Saves the pieces that the mask shows as the next step of one of the user's own methods, and
   * takes the mask off.
   */
  public void addStep(
      String method, String name, String moves, String adjust, Consumer<String> told) {
    StepEngine steps = engine;
    model
        .edits()
        .add(
            () -> {
              Mask mask = model.puzzle().getValue().mask();
              if (mask.isEmpty()) {
                told.accept("First press Pick pieces, and click those that the step brings home.");
                return;
              }
              model
                  .background()
                  .run(
                      LISTING,
                      "Checking the step",
                      progress -> steps.addStep(method.strip(), name, mask, moves, adjust),
                      file -> {
                        told.accept("Saved in " + file);
                        model.changes().mask(position -> Mask.none(position.puzzle()));
                        choose(file.getFileName().toString().replaceFirst("\\.toml$", ""));
                      },
                      failure -> told.accept(Notice.describe(failure, "Nothing was saved.")));
            });
  }

  /** Solves the position by the chosen method in the background, and plays the steps. */
  void solve() {
    unmask();
    model.edits().add(this::solveUnmasked);
  }

  /** A method has goals of its own, so it starts by taking off any mask. Undo puts that back. */
  void unmask() {
    if (!model.puzzle().getValue().mask().isEmpty()) {
      model.changes().mask(position -> Mask.none(position.puzzle()));
    }
  }

  private void solveUnmasked() {
    Position from = model.position().getValue();
    Supplier<Walkthrough> work = solving(chosen.get(), from);
    model
        .background()
        .run(
            this,
            "Solving",
            progress -> work.get(),
            walk -> {
              playback.walk(from, walk);
              playback.play();
            });
  }

  private Supplier<Walkthrough> solving(String key, Position from) {
    StepEngine steps = engine;
    Engine now = model.engine().getValue();
    Position goal = model.goal().getValue();
    String bottom = colours.get();
    return () -> {
      StepMethod method = steps.methods().open(key);
      StepSolution solved = steps.solve(now, method, from, goal, bottom);
      return new Walkthrough(
          method.name() + ", " + Numbers.count(solved.length(), "turn") + ".",
          solved.steps(),
          List.of(),
          steps.link(Optional.empty(), solved),
          key,
          Optional.empty());
    };
  }

  /** Returns what a workspace keeps of the steps on show. */
  public Optional<Choices.Steps> kept() {
    return playback
        .walkthrough()
        .getValue()
        .filter(walk -> !walk.method().isEmpty())
        .map(
            walk ->
                new Choices.Steps(
                    walk.method(),
                    playback.start(),
                    walk.reviewed().map(Reconstruction::scramble).orElse(""),
                    walk.reviewed().map(Reconstruction::solve).orElse(""),
                    playback.cursor().get()));
  }

  /** Works kept steps out again, and shows them at the turn where they were left. */
  public void restore(Choices.Steps kept) {
    model
        .edits()
        .<Walkthrough>add(
            "Working out the steps",
            () ->
                kept.solve().isEmpty()
                    ? solving(kept.method(), kept.start())
                    : reviewing(
                        new Reconstruction(kept.scramble(), kept.solve()), List.of(kept.method())),
            walk -> {
              playback.walk(kept.start(), walk);
              playback.seek(kept.cursor());
            },
            model.background()::warn);
  }

  /** Sets up a solve's scramble, and shows its steps by the method that fits it best. */
  public void review(Reconstruction solve) {
    review(solve, methods.get().stream().map(Methods.Listed::key).toList());
  }

  private Supplier<Walkthrough> reviewing(Reconstruction solve, List<String> keys) {
    StepEngine steps = engine;
    Engine now = model.engine().getValue();
    return () -> {
      Review review = steps.review(now, keys, solve, Optional.empty());
      String key =
          keys.stream()
              .filter(one -> steps.methods().listing(one).name().equals(review.method()))
              .findFirst()
              .orElse(keys.get(0));
      return new Walkthrough(
          review.verdict(),
          review.steps().stream().map(Review.Part::step).toList(),
          review.steps(),
          Optional.empty(),
          key,
          Optional.of(solve));
    };
  }

  private void review(Reconstruction solve, List<String> keys) {
    unmask();
    model
        .edits()
        .<Walkthrough>add(
            "Reviewing the solve",
            () -> reviewing(solve, keys),
            walk -> {
              Puzzle puzzle = model.puzzle().getValue();
              Position from = puzzle.solved().after(puzzle.algorithm(solve.scramble()));
              chosen.set(walk.method());
              model.jump(Model.SCRAMBLE, from);
              playback.walk(from, walk);
            },
            model.background()::report);
  }
}
