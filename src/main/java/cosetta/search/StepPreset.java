package cosetta.search;

import cosetta.group.UndecidedException;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Mask;
import cosetta.puzzle.PieceSet;
import cosetta.puzzle.Puzzle;
import cosetta.search.cases.CaseGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A step that people often want.
 *
 * @param name what it does, in a few words
 * @param mask what counts in it
 * @param swap the slots whose pieces change places, untwisted
 * @param twist those whose pieces twist where they are
 * @param mix those whose pieces do both
 * @param adjust the algorithms that are free before and after
 */
public record StepPreset(
    String name,
    Mask mask,
    List<Integer> swap,
    List<Integer> twist,
    List<Integer> mix,
    List<String> adjust) {
  private static final int MOST_KINDS = 4;

  /** Keeps copies of the lists. */
  public StepPreset {
    swap = List.copyOf(swap);
    twist = List.copyOf(twist);
    mix = List.copyOf(mix);
    adjust = List.copyOf(adjust);
  }

  /** Returns this step's cases, with its mask in place of any that the puzzle has. */
  public Cases cases(Puzzle puzzle) {
    return Cases.of(puzzle.masked(mask), swap, twist, mix, adjust);
  }

  /**
   * Returns steps for the layer of one generator, without those that the orders show to be empty or
   * too large. It takes a few counts of the group, so it may be slow on a very large puzzle.
   */
  public static List<StepPreset> of(Puzzle given) {
    Puzzle puzzle = given.unmasked();
    List<Generator> moving =
        puzzle.generators().stream().filter(one -> !one.element().isIdentity()).toList();
    if (moving.isEmpty()) {
      return List.of();
    }
    // Cubers' habit, where a definition has this name; any other generator would do as well.
    Generator top =
        moving.stream().filter(one -> one.name().equals("U")).findFirst().orElse(moving.get(0));
    return ofLayer(puzzle, top).stream().filter(preset -> preset.isWorthListing(puzzle)).toList();
  }

  private boolean isWorthListing(Puzzle puzzle) {
    try {
      return cases(puzzle).isWorthListing();
    } catch (InputException | UndecidedException tooLarge) {
      return false;
    }
  }

  private static List<StepPreset> ofLayer(Puzzle puzzle, Generator top) {
    Layout layout = puzzle.layout();
    List<Integer> layer = Cases.moved(puzzle, top);
    List<Integer> none = List.of();
    String move = puzzle.moves().text(top.turns());
    List<String> adjust = List.of(move);
    String name = "the " + top.name() + " layer";
    Mask plain = Mask.none(puzzle);
    List<PieceSet> kinds =
        layer.stream()
            .filter(slot -> shows(layout, top, slot))
            .map(layout::setOf)
            .distinct()
            .toList();
    Mask placeless = Mask.parse(puzzle, "", "", "@(" + move + ")", "");
    List<StepPreset> presets = new ArrayList<>();
    presets.add(new StepPreset("Permute " + name, plain, layer, none, none, adjust));
    presets.add(new StepPreset("Orient " + name, placeless, none, none, layer, adjust));
    for (PieceSet kind :
        kinds.size() > 1 && kinds.size() <= MOST_KINDS ? kinds : List.<PieceSet>of()) {
      var parts =
          layer.stream()
              .collect(Collectors.partitioningBy(slot -> layout.setOf(slot).equals(kind)));
      List<Integer> own = parts.getOrDefault(true, none);
      List<Integer> rest = parts.getOrDefault(false, none);
      String pieces = name + "'s " + CaseGroups.plural(kind);
      presets.add(
          new StepPreset(
              "Solve " + pieces + " first", ignoring(plain, rest), none, none, layer, adjust));
      presets.add(new StepPreset("Solve " + pieces + " last", plain, none, none, own, adjust));
      if (kind.orientations() > 1) {
        presets.add(
            new StepPreset(
                "Orient " + pieces + " first",
                ignoring(placeless, rest),
                none,
                none,
                layer,
                adjust));
        presets.add(
            new StepPreset(
                "Solve " + name + " with its " + CaseGroups.plural(kind) + " oriented",
                plain,
                own,
                none,
                rest,
                adjust));
      }
    }
    if (presets.get(1).isWorthListing(puzzle)) {
      presets.add(new StepPreset("Solve " + name, plain, none, none, layer, adjust));
    }
    return presets;
  }

  /** Returns whether a generator changes the look of a slot. */
  private static boolean shows(Layout layout, Generator generator, int slot) {
    int[] colours = layout.colours();
    int point = layout.point(slot, 0);
    return colours[generator.element().image(point)] != colours[point];
  }

  private static Mask ignoring(Mask mask, List<Integer> slots) {
    Mask changed = mask;
    for (int slot : slots) {
      changed = changed.with(slot, Mask.Care.IGNORED);
    }
    return changed;
  }
}
