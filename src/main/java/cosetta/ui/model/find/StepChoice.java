package cosetta.ui.model.find;

import cosetta.app.StepEngine;
import cosetta.method.MethodStep;
import cosetta.method.Methods;
import cosetta.notation.Algorithm;
import cosetta.notation.Numbers;
import cosetta.puzzle.Mask;
import cosetta.puzzle.Puzzle;
import cosetta.search.Cases;
import cosetta.search.StepPreset;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.PointerTool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Choosing a step, by clicks and presets: which slots' pieces are unsolved, and in what way. Its
 * moves and mask are the model's puzzle's, and its adjusting moves those of the search options.
 */
public final class StepChoice {
  /** What the pieces in a slot may do. */
  public enum Freedom {
    SWAP,
    TWIST,
    MIX
  }

  private static final String NAMED = "namedStep";
  private static final String PRESET = "presetStep";

  private final Model model;
  private final ObjectProperty<PointerTool> tool;
  private final FindChoices options;
  private final Supplier<StepEngine> steps;
  private final ObjectProperty<List<String>> namedSteps = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Freedom> brush = new SimpleObjectProperty<>(Freedom.MIX);
  private final ObjectProperty<Map<Integer, Freedom>> freed = new SimpleObjectProperty<>(Map.of());
  private final ObjectProperty<List<Integer>> brushed = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<StepPreset>> presets = new SimpleObjectProperty<>(List.of());
  private final BooleanProperty isShown = new SimpleBooleanProperty();
  private final List<Runnable> watchers = new ArrayList<>();
  private Optional<StepPreset> preset = Optional.empty();
  private Optional<MethodStep> named = Optional.empty();
  private boolean lacksPresets = true;

  public StepChoice(
      Model model,
      ObjectProperty<PointerTool> tool,
      FindChoices options,
      Supplier<StepEngine> steps) {
    this.steps = steps;
    this.model = model;
    this.tool = tool;
    this.options = options;
    model
        .opened()
        .subscribe(
            (before, after) -> {
              lacksPresets = true;
              model.background().drop(this);
              model.background().drop(namedSteps);
              presets.set(List.of());
              namedSteps.set(List.of());
              clear();
              derivePresets();
            });
    isShown.subscribe(
        (before, now) -> {
          putDown();
          derivePresets();
        });
    for (ObservableValue<?> input : List.of(tool, freed)) {
      input.subscribe(
          (before, after) ->
              brushed.set(
                  tool.get() == PointerTool.STEP ? List.copyOf(freed.get().keySet()) : List.of()));
    }
    for (ObservableValue<?> input : List.of(model.puzzle(), options.adjusting())) {
      input.subscribe((before, after) -> watchers.forEach(Runnable::run));
    }
  }

  /** Returns whether the choice is on show; presets are derived, and a brush is held, only then. */
  public BooleanProperty isShown() {
    return isShown;
  }

  private void derivePresets() {
    if (isShown.get() && lacksPresets) {
      lacksPresets = false;
      Puzzle whole = model.opened().getValue().definition().puzzle();
      model.background().run(this, "", progress -> StepPreset.of(whole), presets::set);
      Methods methods = steps.get().methods();
      model.background().run(namedSteps, "", progress -> methods.namedSteps(), namedSteps::set);
    }
  }

  public ObservableValue<List<StepPreset>> presets() {
    return presets;
  }

  /** Returns the steps of the puzzle's methods whose cases have names, such as PLL. */
  public ObservableValue<List<String>> namedSteps() {
    return namedSteps;
  }

  StepEngine steps() {
    return steps.get();
  }

  /** Has something run whenever the step becomes another. */
  public void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  public ObservableValue<Freedom> brush() {
    return brush;
  }

  /** Returns the step's slots while a brush is in hand, and none otherwise. */
  public ObservableValue<List<Integer>> brushed() {
    return brushed;
  }

  /** Takes up a brush; taking up the one in hand puts it down, so that clicks turn again. */
  public void toggle(Freedom freedom) {
    boolean isInHand = tool.get() == PointerTool.STEP && brush.get() == freedom;
    brush.set(freedom);
    tool.set(isInHand ? PointerTool.TURN : PointerTool.STEP);
  }

  void putDown() {
    if (tool.get() == PointerTool.STEP) {
      tool.set(PointerTool.TURN);
    }
  }

  /**
   * Brushes a piece's slots, or takes them out if they were brushed so or {@code restores} is set.
   */
  public void pick(List<Integer> slots, boolean restores) {
    Map<Integer, Freedom> next = new HashMap<>(freed.get());
    if (restores || next.get(slots.get(0)) == brush.get()) {
      slots.forEach(next::remove);
    } else {
      slots.forEach(slot -> next.put(slot, brush.get()));
    }
    choose(next, Optional.empty());
  }

  public void clear() {
    choose(Map.of(), Optional.empty());
  }

  /** Takes a preset's pieces, mask and adjusting moves. */
  public void apply(StepPreset chosen) {
    apply(chosen, Optional.empty());
  }

  /** Takes those of one of the {@link #namedSteps}. */
  public void apply(String title) {
    StepEngine engine = steps.get();
    Puzzle whole = model.opened().getValue().definition().puzzle();
    model
        .edits()
        .<Map.Entry<StepPreset, MethodStep>>add(
            "Reading the method",
            () ->
                () -> {
                  MethodStep step = engine.step(Optional.empty(), title);
                  Cases cases = step.cases(whole);
                  return Map.entry(
                      new StepPreset(
                          title,
                          hidesNothing(cases.puzzle()) ? Mask.none(whole) : cases.puzzle().mask(),
                          List.of(),
                          List.of(),
                          cases.slots(),
                          cases.adjust()),
                      step);
                },
            found -> apply(found.getKey(), Optional.of(found.getValue())),
            model.background()::report);
  }

  private static boolean hidesNothing(Puzzle puzzle) {
    return Arrays.equals(puzzle.layout().colours(), puzzle.unmasked().layout().colours());
  }

  private void apply(StepPreset chosen, Optional<MethodStep> step) {
    clear();
    model.changes().mask(position -> chosen.mask());
    model
        .edits()
        .add(
            () -> {
              options.adjusting().set(String.join(", ", chosen.adjust()));
              Map<Integer, Freedom> next = new HashMap<>();
              chosen.swap().forEach(slot -> next.put(slot, Freedom.SWAP));
              chosen.twist().forEach(slot -> next.put(slot, Freedom.TWIST));
              chosen.mix().forEach(slot -> next.put(slot, Freedom.MIX));
              named = step;
              choose(next, Optional.of(chosen));
            });
  }

  /** Returns the step as a workspace keeps it. */
  public Map<String, String> kept() {
    Map<String, String> values = new HashMap<>();
    preset().ifPresent(chosen -> values.put(named.isPresent() ? NAMED : PRESET, chosen.name()));
    for (Freedom freedom : Freedom.values()) {
      if (!slots(freedom).isEmpty()) {
        values.put(
            freedom.name(),
            slots(freedom).stream().map(String::valueOf).collect(Collectors.joining(" ")));
      }
    }
    return values;
  }

  /** Takes the step that a workspace has kept, whose mask and adjusting moves are in force. */
  public void restore(Map<String, String> values) {
    String title = values.get(NAMED);
    if (title != null) {
      apply(title);
      return;
    }
    Puzzle puzzle = model.puzzle().getValue();
    Map<Integer, Freedom> next = new HashMap<>();
    for (Freedom freedom : Freedom.values()) {
      Stream.of(values.getOrDefault(freedom.name(), "").split(" ", -1))
          .filter(word -> !word.isEmpty())
          .forEach(
              slot ->
                  next.put(
                      Objects.checkIndex(Integer.parseInt(slot), puzzle.layout().slots()),
                      freedom));
    }
    named = Optional.empty();
    choose(
        next,
        Optional.ofNullable(values.get(PRESET))
            .map(
                name ->
                    new StepPreset(
                        name,
                        puzzle.mask(),
                        List.of(),
                        List.of(),
                        List.copyOf(next.keySet()),
                        List.of())));
  }

  private void choose(Map<Integer, Freedom> next, Optional<StepPreset> from) {
    preset = from;
    freed.set(Map.copyOf(next));
    watchers.forEach(Runnable::run);
  }

  boolean isEmpty() {
    return freed.get().isEmpty();
  }

  private List<Integer> slots(Freedom freedom) {
    return freed.get().keySet().stream()
        .filter(slot -> freed.get().get(slot) == freedom)
        .sorted()
        .toList();
  }

  /** Returns the preset's name for as long as it is true, and else what the pieces do. */
  String title() {
    StringJoiner parts = new StringJoiner(", ");
    for (Freedom freedom : Freedom.values()) {
      int count = slots(freedom).size();
      if (count > 0) {
        parts.add(
            Numbers.count(count, "piece")
                + switch (freedom) {
                  case SWAP -> " to permute";
                  case TWIST -> " to orient";
                  case MIX -> " to permute and orient";
                });
      }
    }
    return preset().map(StepPreset::name).orElse(parts.toString());
  }

  private Optional<StepPreset> preset() {
    return preset.filter(
        chosen ->
            chosen.mask().equals(model.puzzle().getValue().mask())
                && (named.isEmpty()
                    || chosen.adjust().equals(Algorithm.split(options.adjusting().get()))));
  }

  /** Returns the step of a method that this is, for as long as that is true. */
  Optional<MethodStep> named() {
    return preset().flatMap(unused -> named);
  }

  /** Returns the slow work of making the step as it is now chosen. */
  Supplier<Cases> cases() {
    Puzzle puzzle = model.puzzle().getValue();
    List<Integer> swap = slots(Freedom.SWAP);
    List<Integer> twist = slots(Freedom.TWIST);
    List<Integer> mix = slots(Freedom.MIX);
    String adjust = options.adjusting().get();
    Optional<MethodStep> step = named();
    return () ->
        step.map(one -> one.cases(puzzle))
            .orElseGet(() -> Cases.of(puzzle, swap, twist, mix, Algorithm.split(adjust)));
  }
}
