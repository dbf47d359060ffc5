package cosetta.search.cases;

import cosetta.group.Permutation;
import cosetta.puzzle.Layout;
import cosetta.puzzle.PieceSet;
import cosetta.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds something that a step's cases share in a few groups: how one kind of piece is twisted, or
 * else where it is. Either is taken up to the adjusting moves.
 */
public final class CaseGroups {
  /** Groups are known by a letter. */
  private static final int MOST_GROUPS = 26;

  private static final Comparator<int[]> PLAINEST =
      Comparator.<int[]>comparingLong(one -> Arrays.stream(one).filter(n -> n != 0).count())
          .thenComparing((one, other) -> Arrays.compare(other, one));

  private final Puzzle puzzle;
  private final Layout layout;
  private final Collection<Permutation> adjustments;
  private final int[] solved;

  /** For each slot, the orientation of its point that the adjustments carry into one another. */
  private final int[] marks;

  private record Trait(Function<int[], int[]> ofColours, Function<int[], String> inWords) {}

  /**
   * What a case shares with others.
   *
   * @param group the number of its group, the plainest first
   * @param about what that group has, in words
   */
  public record Shared(int group, String about) {}

  public CaseGroups(Puzzle puzzle, Collection<Permutation> adjustments) {
    this.puzzle = puzzle;
    this.adjustments = adjustments;
    layout = puzzle.layout();
    solved = layout.colours();
    marks = new int[layout.slots()];
    for (int slot = layout.slots() - 1; slot >= 0; slot--) {
      for (Permutation adjustment : adjustments) {
        int image = adjustment.image(layout.point(slot, 0));
        marks[layout.slotOf(image)] = layout.orientationOf(image);
      }
    }
  }

  /** Returns the group of each case, given by its colours, or nothing if no trait makes groups. */
  public List<Shared> of(List<Integer> slots, List<int[]> cases) {
    List<List<Integer>> kinds =
        layout.sets().stream()
            .sorted(Comparator.comparingInt(set -> -set.orientations()))
            .map(set -> slots.stream().filter(slot -> layout.setOf(slot).equals(set)).toList())
            .filter(own -> !own.isEmpty())
            .toList();
    for (Trait trait :
        Stream.concat(kinds.stream().map(this::twist), kinds.stream().map(this::places)).toList()) {
      Map<String, int[]> plainest = new HashMap<>();
      List<int[]> each = new ArrayList<>();
      for (int[] colours : cases) {
        int[] value = trait.ofColours.apply(colours);
        each.add(plainest.computeIfAbsent(Arrays.toString(value), unused -> value));
        if (plainest.size() > MOST_GROUPS) {
          break;
        }
      }
      if (plainest.size() > 1 && plainest.size() <= Math.min(MOST_GROUPS, cases.size() / 2)) {
        List<int[]> order = plainest.values().stream().sorted(PLAINEST).toList();
        List<String> words = order.stream().map(trait.inWords).toList();
        return each.stream()
            .map(order::indexOf)
            .map(group -> new Shared(group, words.get(group)))
            .toList();
      }
    }
    return List.of();
  }

  private Trait twist(List<Integer> own) {
    int orientations = layout.setOf(own.get(0)).orientations();
    return new Trait(
        colours ->
            adjustments.stream()
                .map(adjustment -> adjustment.carry(colours))
                .map(shown -> own.stream().mapToInt(slot -> twist(shown, slot)).toArray())
                .min(PLAINEST)
                .orElseThrow(),
        twists -> {
          StringJoiner text =
              new StringJoiner(
                      " ", kind(own) + (orientations == 2 ? " flipped: " : " twisted: "), "")
                  .setEmptyValue(kind(own) + " oriented");
          IntStream.range(0, twists.length)
              .filter(i -> twists[i] != 0)
              .forEach(i -> text.add(name(own.get(i)) + sign(twists[i], orientations)));
          return text.toString();
        });
  }

  private static String sign(int twist, int orientations) {
    return orientations == 2
        ? ""
        : twist == 1 ? "+" : twist == orientations - 1 ? "-" : "+" + twist;
  }

  /** A piece whose stickers all look alike has no twist. */
  private int twist(int[] colours, int slot) {
    int orientations = layout.setOf(slot).orientations();
    int colour = colours[layout.point(slot, marks[slot])];
    return orientations == 1 || colours[layout.point(slot, 0)] == colours[layout.point(slot, 1)]
        ? 0
        : Math.floorMod(marks[layout.slotOf(colour)] - layout.orientationOf(colour), orientations);
  }

  /** For each slot: 0 if its piece belongs there, and else one more than the slot where it does. */
  private Trait places(List<Integer> own) {
    return new Trait(
        colours ->
            adjustments.stream()
                .map(adjustment -> adjustment.carry(colours))
                .flatMap(shown -> adjustments.stream().map(last -> homes(own, shown, last)))
                .min(PLAINEST)
                .orElseThrow(),
        homes -> {
          StringJoiner text =
              new StringJoiner(", ", kind(own) + " moved: ", "")
                  .setEmptyValue(kind(own) + " in place");
          for (int i = 0; i < homes.length; i++) {
            int other = own.indexOf(homes[i] - 1);
            boolean isSwap = other >= 0 && homes[other] == own.get(i) + 1;
            if (homes[i] != 0 && (!isSwap || i < other)) {
              text.add(name(own.get(i)) + (isSwap ? " with " : " to ") + name(homes[i] - 1));
            }
          }
          return text.toString();
        });
  }

  private int[] homes(List<Integer> own, int[] colours, Permutation last) {
    return own.stream()
        .mapToInt(
            slot -> {
              int home = layout.slotOf(solved[last.image(colours[layout.point(slot, 0)])]);
              return home == layout.slotOf(solved[layout.point(slot, 0)]) ? 0 : home + 1;
            })
        .toArray();
  }

  /** The sentence has said which kind of piece it is. */
  private String name(int slot) {
    return puzzle.pieceName(slot).replaceFirst("(?<=\\p{Lu}) \\p{Ll}+$", "");
  }

  private String kind(List<Integer> own) {
    return plural(layout.setOf(own.get(0)));
  }

  /** Returns what a set's pieces are called in a sentence. */
  public static String plural(PieceSet set) {
    String word = set.name().toLowerCase(Locale.ROOT);
    return !word.matches("\\p{L}+")
        ? set.name() + " pieces"
        : word.endsWith("s") ? word : word + "s";
  }
}
