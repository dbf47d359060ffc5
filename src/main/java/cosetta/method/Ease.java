package cosetta.method;

import cosetta.format.Definition;
import cosetta.group.Permutation;
import cosetta.method.ease.Fingering;
import cosetta.method.ease.Holdings;
import cosetta.method.ease.Motions;
import cosetta.method.ease.Parts;
import cosetta.method.ease.Tricks;
import cosetta.method.goal.Macro;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Puzzle;
import cosetta.search.Finding;
import cosetta.search.spell.FreeMoves;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How quick algorithms are to perform, by a model of wrists, fingers and regrips. It knows no
 * algorithm by heart. It can be shared between threads.
 */
public final class Ease {
  /** Who turns the puzzle. */
  public enum Hands {
    BOTH,
    LEFT,
    RIGHT
  }

  /** No hand learns a longer text, so it is not rated turn by turn. */
  private static final int MOST_TURNS = 10_000;

  private final Puzzle whole;
  private final Motions motions;
  private final Fingering fingering;
  private final Lazy<Holdings> holdings;
  private final Set<Permutation> adjustments;
  private final Map<Turn, Boolean> adjusting = new ConcurrentHashMap<>();

  private Ease(Definition definition, Puzzle inUse, List<String> adjust, Hands hands) {
    whole = definition.puzzle();
    motions = new Motions(definition);
    fingering =
        new Fingering(
            motions, new Tricks(Tricks.usual(), hands != Hands.RIGHT, hands != Hands.LEFT));
    holdings =
        new Lazy<>(
            () -> new Holdings(fingering, inUse, !inUse.generators().equals(whole.generators())));
    adjustments = FreeMoves.generated(whole, adjust).keySet();
  }

  /** Returns the ease of a puzzle's algorithms, with all its moves and no adjustments. */
  public static Ease of(Definition definition, Hands hands) {
    return of(definition, definition.puzzle(), List.of(), hands);
  }

  /**
   * Returns the ease of algorithms that keep to the generators in use, and have some moves free
   * before and after.
   *
   * @throws InputException if the adjusting moves cannot be used
   */
  public static Ease of(Definition definition, Puzzle inUse, List<String> adjust, Hands hands) {
    return new Ease(definition, inUse, adjust, hands);
  }

  /**
   * Returns whether the model only carries over what it can, as on any puzzle but a cube of three
   * layers.
   */
  public boolean isRough() {
    return !motions.isExact();
  }

  /**
   * Rates a text as it is written, unless it has thousands of turns.
   *
   * @throws InputException if it cannot be read
   */
  public Optional<Rated> rate(String algorithm) {
    return whole
        .algorithm(algorithm)
        .unrolled(MOST_TURNS)
        .map(this::parts)
        .map(
            parts -> {
              String text = whole.moves().text(parts.turns());
              return rated(
                  new Finding(
                      Macro.ownTurns(whole, text).orElse(List.of()),
                      text,
                      Macro.length(whole, parts.core())),
                  parts);
            });
  }

  /** Rates what a search has found, as it is written. */
  public Rated rate(Finding finding) {
    return rated(finding, parts(finding));
  }

  /** Writes what a search has found in the holding that is quickest, and rates that. */
  public Rated easiest(Finding finding) {
    Parts given = parts(finding);
    Parts best = isPlain(finding) ? holdings.get().best(given) : given;
    String text = whole.moves().text(best.turns());
    return Optional.of(text)
        .filter(other -> !best.equals(given))
        .flatMap(other -> Macro.ownTurns(whole, other))
        .map(turns -> rated(new Finding(turns, text, finding.length()), best))
        .orElseGet(() -> rated(finding, given));
  }

  /**
   * Returns algorithms with the quickest first. Of those that differ only in adjustments and
   * rotations, one is kept.
   */
  public List<Rated> sorted(List<Rated> all) {
    Set<List<Turn>> seen = new HashSet<>();
    return all.stream()
        .sorted(Comparator.comparingDouble(Rated::ease))
        .filter(one -> seen.add(parts(one.finding()).core()) || !isPlain(one.finding()))
        .toList();
  }

  /** Returns a text with left and right exchanged, if the puzzle has the turns for that. */
  public Optional<Rated> mirror(String algorithm) {
    return whole
        .algorithm(algorithm)
        .unrolled(MOST_TURNS)
        .map(turns -> turns.stream().map(motions::mirrored).toList())
        .filter(turns -> turns.stream().allMatch(Optional::isPresent))
        .flatMap(turns -> playable(turns.stream().flatMap(Optional::stream).toList()));
  }

  /** Returns what undoes a text. */
  public Optional<Rated> inverse(String algorithm) {
    return whole
        .algorithm(algorithm)
        .unrolled(MOST_TURNS)
        .map(turns -> Macro.inverse(whole, turns))
        .flatMap(this::playable);
  }

  private Optional<Rated> playable(List<Turn> turns) {
    return Macro.played(whole, turns).flatMap(element -> rate(whole.moves().text(turns)));
  }

  /** Brackets that a text has already mean something, so it is left as it is. */
  private static boolean isPlain(Finding finding) {
    return finding.text().chars().noneMatch(c -> "([/".indexOf(c) >= 0);
  }

  private Rated rated(Finding finding, Parts parts) {
    return new Rated(
        finding,
        isPlain(finding) && whole.moves().text(parts.turns()).equals(finding.text())
            ? parts.written(whole.moves(), motions)
            : finding.text(),
        Math.round(10 * fingering.time(parts) + 1e-6) / 10.0);
  }

  /** A sliding puzzle's or a Square-1's text is in a notation of its own. */
  private Parts parts(Finding finding) {
    try {
      return parts(whole.algorithm(finding.text()).unrolled(MOST_TURNS).orElse(finding.turns()));
    } catch (InputException otherNotation) {
      return parts(finding.turns());
    }
  }

  private Parts parts(List<Turn> turns) {
    return Parts.of(
        turns,
        motions,
        turn ->
            adjustments.size() > 1
                && adjusting.computeIfAbsent(
                    turn,
                    unused ->
                        Macro.played(whole, List.of(turn))
                            .filter(adjustments::contains)
                            .isPresent()));
  }
}
