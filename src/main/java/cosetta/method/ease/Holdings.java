package cosetta.method.ease;

import cosetta.group.Permutation;
import cosetta.method.ease.Fingering.Path;
import cosetta.method.goal.Macro;
import cosetta.notation.Turn;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Finds the quickest way to hold the puzzle for an algorithm. It may be rotated first, and a turn
 * may give way to a wide turn of the other layers, which rotates it on the way. Either keeps the
 * number of turns, and the rotation that is left is made at the end.
 */
public final class Holdings {
  private final Fingering fingering;
  private final Motions motions;
  private final Puzzle puzzle;
  private final List<Holding> all;
  private final Map<Permutation, Integer> numbers = new HashMap<>();

  /** The turns that may be used, by their motions, unless all may. */
  private final Optional<Map<List<Long>, Turn>> chosen;

  private final Map<Turn, List<List<Choice>>> choices = new ConcurrentHashMap<>();

  private record Choice(Turn turn, int holding) {}

  /** Keeps to the puzzle's generators, if those have been chosen. */
  public Holdings(Fingering fingering, Puzzle puzzle, boolean isChosen) {
    this.fingering = fingering;
    this.puzzle = puzzle;
    motions = fingering.motions;
    all = puzzle.holdings();
    all.forEach(holding -> numbers.put(holding.element(), numbers.size()));
    chosen = isChosen ? Optional.of(powersOfGenerators()) : Optional.empty();
  }

  private Map<List<Long>, Turn> powersOfGenerators() {
    Map<List<Long>, Turn> powers = new HashMap<>();
    for (Generator generator : puzzle.generators()) {
      for (Turn turn : puzzle.algorithm(generator.name()).unrolled(1).orElse(List.of())) {
        for (int power : List.of(1, -1, 2, -2)) {
          Turn one = new Turn(turn.move(), turn.power() * power);
          motions.of(one).ifPresent(motion -> powers.putIfAbsent(motion.key(), one));
        }
      }
    }
    return powers;
  }

  /**
   * Returns the same algorithm in its best holding. One that starts with a rotation keeps that, as
   * it may be what the algorithm is for.
   */
  public Parts best(Parts parts) {
    if (all.size() == 1
        || parts.core().isEmpty()
        || parts.core().stream()
            .anyMatch(turn -> motions.of(turn).filter(one -> !one.isRotation()).isEmpty())) {
      return parts;
    }
    List<List<List<Choice>>> ways =
        parts.core().stream().map(turn -> choices.computeIfAbsent(turn, this::choices)).toList();
    double[][] counts = counts(ways);
    int[] starts =
        IntStream.range(0, parts.opening().isEmpty() ? all.size() : 1)
            .filter(held -> counts[0][held] > 0)
            .toArray();
    boolean hasChoice = starts.length > 1 || counts[0][0] > 1;
    Optional<Permutation> ending =
        hasChoice ? Macro.played(puzzle, parts.closing()) : Optional.empty();
    if (ending.isEmpty()) {
      return parts;
    }
    Collection<Path> paths =
        Arrays.stream(starts)
            .mapToObj(held -> fingering.start(held, fingering.opening(all.get(held).turns())))
            .toList();
    for (int at = 0; at < ways.size(); at++) {
      Fingering.Front front = fingering.new Front();
      for (Path path : paths) {
        for (Choice way : ways.get(at).get(path.holding())) {
          if (counts[at + 1][way.holding] > 0) {
            front.extend(path, way.turn, way.holding);
          }
        }
      }
      paths = front.paths();
    }
    return paths.stream()
        .min(
            Comparator.comparingDouble(
                path -> path.cost() + fingering.closing(back(path, ending.get()))))
        .map(
            path ->
                new Parts(
                    parts.before(),
                    parts.opening().isEmpty()
                        ? all.get(path.first().holding()).turns()
                        : parts.opening(),
                    path.turns(),
                    back(path, ending.get()),
                    parts.after()))
        .filter(
            held ->
                !held.equals(parts)
                    && Macro.played(puzzle, held.turns())
                        .equals(Macro.played(puzzle, parts.turns())))
        .orElse(parts);
  }

  /** Returns, for each turn and holding, in how many ways the rest can be written. */
  private double[][] counts(List<List<List<Choice>>> ways) {
    double[][] counts = new double[ways.size() + 1][all.size()];
    Arrays.fill(counts[ways.size()], 1);
    for (int at = ways.size() - 1; at >= 0; at--) {
      for (int held = 0; held < all.size(); held++) {
        for (Choice way : ways.get(at).get(held)) {
          counts[at][held] += counts[at + 1][way.holding];
        }
      }
    }
    return counts;
  }

  private List<Turn> back(Path path, Permutation ending) {
    Permutation left = all.get(path.holding()).element().inverse().then(ending);
    return all.get(numbers.getOrDefault(left, 0)).turns();
  }

  /** Returns, for each holding, the ways to make a turn. */
  private List<List<Choice>> choices(Turn turn) {
    List<List<Choice>> each = new ArrayList<>();
    for (Holding holding : all) {
      int held = each.size();
      Optional<Motion> seen = motions.of(turn);
      for (Turn rotation : holding.turns()) {
        seen = seen.flatMap(motion -> motions.of(rotation).map(motion::after));
      }
      List<Choice> ways = new ArrayList<>();
      (held == 0 ? Optional.of(turn) : seen.flatMap(this::spelling))
          .ifPresent(same -> ways.add(new Choice(same, held)));
      seen.filter(motion -> motion.before() == 0 && (motions.isExact() || chosen.isPresent()))
          .flatMap(motion -> ofTheRest(motion, holding))
          .ifPresent(ways::add);
      each.add(ways);
    }
    return each;
  }

  private Optional<Choice> ofTheRest(Motion motion, Holding holding) {
    return motions.spellings(motion.drift()).stream()
        .findFirst()
        .flatMap(drift -> Macro.played(puzzle, List.of(drift)))
        .map(drift -> numbers.get(holding.element().then(drift)))
        .flatMap(next -> spelling(motion.ofTheRest()).map(wide -> new Choice(wide, next)));
  }

  private Optional<Turn> spelling(Motion motion) {
    return chosen.isPresent()
        ? Optional.ofNullable(chosen.get().get(motion.key()))
        : motions.spellings(motion).stream().findFirst();
  }
}
