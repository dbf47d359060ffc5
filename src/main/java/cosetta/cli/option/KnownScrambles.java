package cosetta.cli.option;

import cosetta.app.SolveRequest;
import cosetta.app.Turning;
import cosetta.format.Definition;
import cosetta.format.Link;
import cosetta.format.Scrambling;
import cosetta.group.Permutation;
import cosetta.notation.Niss;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.State;
import cosetta.puzzle.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Plays scrambles and links, and remembers them so that a solution need be no longer than its
 * scramble.
 */
public final class KnownScrambles implements Scrambling {
  private final Definition definition;
  private final Turning scrambling;
  private final Map<Permutation, String> texts = new HashMap<>();

  /** Two scrambles may make equal arrangements, but each makes one of its own. */
  private final IdentityHashMap<Permutation, String> own = new IdentityHashMap<>();

  /** Whether turns in round brackets are on the inverse. */
  boolean isNiss;

  KnownScrambles(Definition definition, Turning scrambling) {
    this.definition = definition;
    this.scrambling = scrambling;
  }

  @Override
  public Puzzle puzzle() {
    return scrambling.puzzle();
  }

  @Override
  public Optional<Position> after(String given) {
    String moves = Link.movesIn(given, definition);
    String text = isNiss ? Niss.straight(moves) : moves;
    Optional<Position> position = scrambling.after(text);
    position.ifPresent(reached -> texts.put(reached.arrangement(), text));
    position.ifPresent(reached -> own.put(reached.arrangement(), text));
    return position;
  }

  @Override
  public Position random(SplittableRandom random) {
    return scrambling.random(random);
  }

  /**
   * Returns the positions from a goal to a state by way of solved, as far as scrambles tell them.
   */
  public List<Position> trail(State from, Position goal) {
    List<Position> there = from instanceof Position position ? trail(position) : List.of();
    List<Position> trail = new ArrayList<>(there.isEmpty() ? there : trail(goal));
    Collections.reverse(trail);
    trail.addAll(there.subList(Math.min(1, trail.size()), there.size()));
    return trail;
  }

  /** Returns the scramble that made a position, if one did. */
  public Optional<String> textOf(Position position) {
    return Optional.ofNullable(
        own.getOrDefault(position.arrangement(), texts.get(position.arrangement())));
  }

  private List<Position> trail(Position end) {
    String text = end.arrangement().isIdentity() ? "" : texts.get(end.arrangement());
    if (text == null) {
      return List.of();
    }
    List<Position> trail = new ArrayList<>(List.of(puzzle().solved()));
    for (Step step : scrambling.read(trail.get(0), text, SolveRequest.LONGEST_TRAIL)) {
      trail.add(trail.get(trail.size() - 1).after(step.element()));
    }
    return trail;
  }
}
