package cosetta.method.ease;

import static cosetta.method.ease.Tricks.ANY;
import static cosetta.method.ease.Tricks.HOME;
import static cosetta.method.ease.Tricks.INDEX;
import static cosetta.method.ease.Tricks.LEFT;
import static cosetta.method.ease.Tricks.RIGHT;
import static cosetta.method.ease.Tricks.WRIST;

import cosetta.method.ease.Tricks.Trick;
import cosetta.notation.Turn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Follows both wrists and the fingers through an algorithm, in every way that is not hopeless. */
public final class Fingering {
  /** A way that is this far behind the best is dropped. It is about what two regrips cost. */
  private static final double BEAM = 7;

  /**
   * The hands between two turns.
   *
   * @param right where the right wrist is, or {@link Tricks#ANY} if it may yet be chosen
   * @param left the same for the left
   * @param holder the hand that holds the middle layers
   * @param turner the one whose wrist turned last
   * @param hand the one that made the last turn
   * @param limbs what it made it with
   * @param axis that of the last turn
   * @param resting the gesture that each hand's index finger lies ready to undo, or ""
   * @param flicked the hand whose index finger made the turn before the last
   * @param flickedAxis the axis of that turn, unless it took a second finger and so left none ready
   */
  private record Grip(
      int right,
      int left,
      int holder,
      int turner,
      int hand,
      int limbs,
      int axis,
      List<String> resting,
      int flicked,
      int flickedAxis) {
    static final Grip FRESH = new Grip(ANY, ANY, ANY, ANY, ANY, 0, 0, List.of("", ""), ANY, ANY);

    int wrist(int of) {
      return of == RIGHT ? right : left;
    }
  }

  /** A grip that has been met, with the steps from it that have been worked out. */
  private static final class Node {
    final Grip grip;
    final int number;
    final Map<String, List<Next>> steps = new ConcurrentHashMap<>();

    Node(Grip grip, int number) {
      this.grip = grip;
      this.number = number;
    }
  }

  private record Next(Node node, double cost) {}

  /**
   * One way through the turns so far.
   *
   * @param before the way to the last turn
   * @param turn that turn, as it is written
   * @param holding the number of the way that the puzzle is now held
   * @param node the hands
   * @param cost the time so far
   */
  record Path(@Nullable Path before, @Nullable Turn turn, int holding, Node node, double cost) {
    List<Turn> turns() {
      List<Turn> turns = new ArrayList<>();
      for (Path at = this; at != null; at = at.before) {
        if (at.turn != null) {
          turns.add(at.turn);
        }
      }
      Collections.reverse(turns);
      return turns;
    }

    Path first() {
      Path at = this;
      while (at.before != null) {
        at = at.before;
      }
      return at;
    }
  }

  /** The cheapest way to each grip and holding after one more turn. */
  final class Front {
    private final Map<Long, Path> best = new LinkedHashMap<>();
    private double least = Double.POSITIVE_INFINITY;

    void extend(Path path, Turn turn, int holding) {
      for (Next next : after(path.node, motions.gesture(turn))) {
        double cost = path.cost + next.cost;
        if (cost < least + BEAM) {
          least = Math.min(least, cost);
          best.merge(
              (long) holding << Integer.SIZE | next.node.number,
              new Path(path, turn, holding, next.node, cost),
              (known, other) -> other.cost < known.cost - 1e-9 ? other : known);
        }
      }
    }

    Collection<Path> paths() {
      best.values().removeIf(path -> path.cost >= least + BEAM);
      return best.values();
    }
  }

  final Motions motions;
  private final Tricks tricks;
  private final Map<Grip, Node> nodes = new HashMap<>();

  public Fingering(Motions motions, Tricks tricks) {
    this.motions = motions;
    this.tricks = tricks;
  }

  Path start(int holding, double cost) {
    return new Path(null, null, holding, node(Grip.FRESH), cost);
  }

  private synchronized Node node(Grip grip) {
    return nodes.computeIfAbsent(grip, unused -> new Node(grip, nodes.size()));
  }

  /** Returns the time that an algorithm takes as it is written, without its adjustments. */
  public double time(Parts parts) {
    Collection<Path> paths = List.of(start(0, opening(parts.opening())));
    for (Turn turn : parts.core()) {
      Front front = new Front();
      paths.forEach(path -> front.extend(path, turn, 0));
      paths = front.paths();
    }
    return Collections.min(paths, Comparator.comparingDouble(Path::cost)).cost
        + closing(parts.closing());
  }

  /** A rotation at the start is part of taking hold, and so costs less than one on the way. */
  double opening(List<Turn> rotations) {
    return tricks.cost("opening") * plain(rotations);
  }

  double closing(List<Turn> rotations) {
    return tricks.cost("closing") * plain(rotations);
  }

  private double plain(List<Turn> rotations) {
    return rotations.stream()
        .mapToDouble(turn -> tricks.of(motions.gesture(turn)).get(0).cost())
        .sum();
  }

  private List<Next> after(Node node, String gesture) {
    return node.steps.computeIfAbsent(
        gesture,
        unused ->
            tricks.of(gesture).stream()
                .map(trick -> after(node.grip, trick))
                .sorted(Comparator.comparingDouble(Next::cost))
                .toList());
  }

  private Next after(Grip grip, Trick trick) {
    if (trick.limbs() == 0) {
      return new Next(node(Grip.FRESH), trick.cost());
    }
    int hand = trick.hand();
    int wrist = trick.to() != ANY ? trick.to() : trick.from();
    double cost = trick.cost() + regrip(grip, trick) + sequel(grip, trick);
    if (trick.holder() != ANY && grip.holder != ANY && trick.holder() != grip.holder) {
      cost += tricks.cost("handover");
    }
    if (trick.limbs() == WRIST) {
      cost += hand == LEFT ? tricks.cost("left") : 0;
      cost += grip.turner == 1 - hand ? tricks.cost("change") : 0;
    }
    int other = grip.wrist(1 - hand);
    if (other != ANY && other != HOME) {
      cost += tricks.cost(trick.limbs() == WRIST ? "strain" : other < HOME ? "tilt" : "lean");
    }
    boolean hasFlicked = (grip.limbs & INDEX) != 0;
    List<String> resting = new ArrayList<>(grip.resting);
    if ((trick.limbs() & INDEX) != 0) {
      boolean returns = resting.get(hand).equals(Tricks.reverse(trick.gesture()));
      cost += returns ? tricks.cost("return") : 0;
      cost += grip.flicked == hand && grip.flickedAxis != trick.axis() ? tricks.cost("hurry") : 0;
      resting.set(hand, returns || trick.limbs() != INDEX ? "" : trick.gesture());
    }
    return new Next(
        node(
            new Grip(
                hand == RIGHT ? wrist : other,
                hand == LEFT ? wrist : other,
                trick.holder() != ANY ? trick.holder() : grip.holder,
                trick.limbs() == WRIST ? hand : grip.turner,
                hand,
                trick.limbs(),
                trick.axis(),
                List.copyOf(resting),
                hasFlicked ? grip.hand : ANY,
                grip.limbs == INDEX ? grip.axis : ANY)),
        cost);
  }

  /** A hand that is resting can shift while the other turns. */
  private double regrip(Grip grip, Trick trick) {
    int wrist = grip.wrist(trick.hand());
    if (trick.from() == ANY || trick.from() == wrist) {
      return 0;
    }
    if (wrist == ANY && (grip.hand == ANY || trick.from() == HOME)) {
      return trick.from() == HOME ? 0 : tricks.cost("ready");
    }
    return tricks.cost(
        grip.hand == trick.hand() || grip.holder == trick.hand() ? "regrip" : "resting-regrip");
  }

  /** Returns what a trick gains or loses by the one just before it. */
  private double sequel(Grip grip, Trick trick) {
    if (grip.hand == ANY) {
      return 0;
    }
    boolean isSameHand = grip.hand == trick.hand();
    if (grip.limbs == WRIST || trick.limbs() == WRIST) {
      return 0;
    }
    if (isSameHand && (grip.limbs & trick.limbs()) != 0) {
      return tricks.cost("reload");
    }
    // A turn about the wrists' axis flows into the next, whatever it is made with.
    return grip.axis == trick.axis()
        ? tricks.cost("together")
        : grip.axis == 0 || trick.axis() == 0 ? 0 : tricks.cost("crossing");
  }
}
