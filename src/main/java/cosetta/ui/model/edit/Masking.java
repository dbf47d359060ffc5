package cosetta.ui.model.edit;

import cosetta.app.Feature;
import cosetta.group.Permutation;
import cosetta.notation.Numbers;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Mask;
import cosetta.puzzle.MaskPreset;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.task.Notice;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Saying which pieces count, by clicks and presets. The mask itself is the model's puzzle's. */
public final class Masking {
  private final Model model;
  private final ObjectProperty<PointerTool> tool;
  private final ObjectProperty<Mask.Care> brush = new SimpleObjectProperty<>(Mask.Care.IGNORED);
  private final ObjectProperty<List<MaskPreset>> presets = new SimpleObjectProperty<>(List.of());
  private boolean wantsPresets;

  public Masking(Model model, ObjectProperty<PointerTool> tool) {
    this.model = model;
    this.tool = tool;
    model.opened().subscribe((before, after) -> derivePresets());
    model
        .engine()
        .subscribe(
            (before, after) -> {
              if (!after.can(Feature.MASKS) && tool.get() == PointerTool.MASK) {
                tool.set(PointerTool.TURN);
              }
            });
  }

  /** Returns what a click makes of a piece. */
  public ObjectProperty<Mask.Care> brush() {
    return brush;
  }

  /** Takes up a brush; taking up the one in hand puts it down, so that clicks turn again. */
  public void toggle(Mask.Care care) {
    boolean isInHand = tool.get() == PointerTool.MASK && brush.get() == care;
    brush.set(care);
    tool.set(isInHand ? PointerTool.TURN : PointerTool.MASK);
  }

  /** Returns the open puzzle's presets, which are derived only once somebody asks. */
  public ObservableValue<List<MaskPreset>> presets() {
    if (!wantsPresets) {
      wantsPresets = true;
      derivePresets();
    }
    return presets;
  }

  private void derivePresets() {
    Puzzle whole = model.opened().getValue().definition().puzzle();
    presets.set(List.of());
    if (wantsPresets) {
      model.background().run(this, "", progress -> MaskPreset.of(whole), presets::set);
    }
  }

  /** Returns the mask in words, or "" if every piece counts. */
  public ObservableValue<String> summary() {
    return model.puzzle().map(Masking::describe);
  }

  private static String describe(Puzzle puzzle) {
    Mask mask = puzzle.mask();
    StringJoiner parts = new StringJoiner(", ", "Mask on: ", "").setEmptyValue("");
    for (Mask.Care care : List.of(Mask.Care.IGNORED, Mask.Care.ANY_TWIST, Mask.Care.ANY_PLACE)) {
      long count =
          IntStream.range(0, puzzle.layout().slots())
              .filter(
                  slot ->
                      mask.care(slot) == care
                          && (care != Mask.Care.ANY_TWIST || hidesTwist(puzzle, slot)))
              .count();
      if (count > 0) {
        parts.add(
            Numbers.count(count, "piece")
                + (care == Mask.Care.IGNORED
                    ? " greyed out"
                    : care == Mask.Care.ANY_TWIST ? " with any twist" : " in any place"));
      }
    }
    return parts.toString();
  }

  /**
   * Returns whether a piece, by its home, must be in its place and would show a twist but for the
   * mask.
   */
  public static boolean hidesTwist(Puzzle puzzle, int home) {
    return puzzle.layout().solved(home).visible()
            < puzzle.unmasked().layout().solved(home).visible()
        && puzzle.mask().care(home) == Mask.Care.ANY_TWIST;
  }

  public void apply(MaskPreset preset) {
    model.changes().mask(position -> preset.mask());
  }

  public void clear() {
    model.changes().mask(position -> Mask.none(position.puzzle()));
  }

  /** Greys out every piece, so that the few that count can be clicked back. */
  public void ignoreAll() {
    brush.set(Mask.Care.IGNORED);
    tool.set(PointerTool.MASK);
    model
        .changes()
        .mask(
            position ->
                with(
                    position.puzzle().mask(),
                    IntStream.range(0, position.puzzle().layout().slots()).boxed().toList(),
                    Mask.Care.IGNORED));
  }

  /**
   * Brushes the piece that is now in some slots. It counts in full again if it was brushed so
   * already, or if {@code restores} is set.
   */
  public void pick(List<Integer> slots, boolean restores) {
    Mask.Care care = brush.get();
    Puzzle puzzle = model.puzzle().getValue();
    if (!restores
        && care == Mask.Care.ANY_TWIST
        && slots.stream()
            .allMatch(slot -> puzzle.unmasked().layout().solved(slot).visible() == 1)) {
      model
          .background()
          .tell(
              Notice.info(
                  "The definition gives "
                      + puzzle.pieceName(slots.get(0))
                      + " no twist to leave free."));
      return;
    }
    model
        .changes()
        .mask(
            position -> {
              Mask mask = position.puzzle().mask();
              List<Integer> homes = homes(position, slots);
              return with(
                  mask, homes, restores || mask.care(homes.get(0)) == care ? Mask.Care.FULL : care);
            });
  }

  /** A mask follows the pieces, so it names each by its home and not by where it was clicked. */
  private static List<Integer> homes(Position position, List<Integer> slots) {
    Layout layout = position.puzzle().layout();
    Permutation source = position.arrangement().inverse();
    return layout.slotsOf(slots.stream().mapToInt(slot -> source.image(layout.point(slot, 0))));
  }

  private static Mask with(Mask mask, List<Integer> homes, Mask.Care care) {
    Mask changed = mask;
    for (int home : homes) {
      changed = changed.with(home, care);
    }
    return changed;
  }
}
