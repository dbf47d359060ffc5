package cosetta.method.ease;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The table of the ways to make each gesture, and of what else costs time. */
public final class Tricks {
  static final int RIGHT = 0;
  static final int LEFT = 1;

  /** Stands for no hand, or for any position of a wrist. */
  static final int ANY = -1;

  /** Where the thumb is as the wrist turns: below, in front, on top and at the back. */
  static final List<String> WRISTS = List.of("down", "home", "up", "over");

  static final int HOME = 1;

  /** The bits of {@link Trick#limbs}. A wrist turn is the first, and a rotation has none. */
  private static final List<String> LIMBS =
      List.of("wrist", "thumb", "index", "middle", "ring", "little");

  static final int WRIST = 1;
  static final int INDEX = 4;

  /**
   * One way to make a gesture.
   *
   * @param gesture what it makes
   * @param hand the one that makes it
   * @param limbs what it is made with
   * @param axis 0, 1 or 2 for x, y or z
   * @param from where that hand's wrist must be
   * @param to where it is afterwards, if it moves
   * @param holder the hand that must hold the middle of the puzzle
   * @param cost its time, in plain turns
   */
  record Trick(
      String gesture, int hand, int limbs, int axis, int from, int to, int holder, double cost) {}

  private final Map<String, Double> costs = new HashMap<>();
  private final Map<String, List<Trick>> tricks = new HashMap<>();

  /** Reads the rows for two hands, or for one, which the table gives as the left. */
  public Tricks(String table, boolean hasLeft, boolean hasRight) {
    boolean isBoth = hasLeft && hasRight;
    for (String line : table.lines().filter(one -> one.matches("[a-z].*")).toList()) {
      List<String> cells = List.of(line.replaceFirst("\\s*#.*", "").split("\\s+"));
      if (cells.get(0).equals("cost")) {
        costs.put(cells.get(1), Double.valueOf(cells.get(2)));
      } else if (cells.get(0).equals(isBoth ? "two" : "one")) {
        if (hasRight) {
          add(isBoth ? cells.get(1) : mirrored(cells.get(1)), RIGHT, cells);
        }
        if (hasLeft) {
          add(isBoth ? mirrored(cells.get(1)) : cells.get(1), LEFT, cells);
        }
      }
    }
  }

  /** Returns the text of the table that comes with the program. */
  public static String usual() {
    try (InputStream in = Tricks.class.getResourceAsStream("/cosetta/assets/hands.txt")) {
      return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(String gesture, int hand, List<String> cells) {
    int limbs = 0;
    for (String limb : cells.get(2).split("\\+", -1)) {
      limbs |= LIMBS.contains(limb) ? 1 << LIMBS.indexOf(limb) : 0;
    }
    int axis = Math.max(0, "RUFLDBMESXYZ".indexOf(gesture.toUpperCase(Locale.ROOT).charAt(0))) % 3;
    Trick trick =
        new Trick(
            gesture,
            hand,
            limbs,
            axis,
            WRISTS.indexOf(cells.get(3)),
            WRISTS.indexOf(cells.get(4)),
            cells.get(5).equals("own") ? hand : cells.get(5).equals("other") ? 1 - hand : ANY,
            Double.parseDouble(cells.get(6)));
    tricks.computeIfAbsent(gesture, unused -> new ArrayList<>()).add(trick);
  }

  private static String mirrored(String gesture) {
    if (!gesture.matches("[^Mx]['2]?")) {
      return gesture;
    }
    int at = "RLrl".indexOf(gesture.charAt(0));
    return (at < 0 ? gesture.charAt(0) : "LRlr".charAt(at))
        + (gesture.length() == 1 ? "'" : gesture.endsWith("2") ? "2" : "");
  }

  /** Returns the gesture that undoes a flick. */
  static String reverse(String gesture) {
    return gesture.endsWith("'") ? gesture.replace("'", "") : gesture + "'";
  }

  double cost(String name) {
    return requireNonNull(costs.get(name), name);
  }

  /** A wide turn with no rows of its own is made as its outer layer is, at a cost. */
  List<Trick> of(String gesture) {
    List<Trick> own = tricks.get(gesture);
    return own != null
        ? own
        : requireNonNull(tricks.get(gesture.toUpperCase(Locale.ROOT)), gesture).stream()
            .map(
                one ->
                    new Trick(
                        one.gesture,
                        one.hand,
                        one.limbs,
                        one.axis,
                        one.from,
                        one.to,
                        one.holder,
                        one.cost + cost("wide")))
            .toList();
  }
}
