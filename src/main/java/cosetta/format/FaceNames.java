package cosetta.format;

import cosetta.group.Internal;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Move;
import cosetta.puzzle.Puzzle;
import cosetta.shape.Cuboid;
import cosetta.shape.Drawing;
import cosetta.shape.Shape;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Renames a definition's moves as its shape names them. The points keep their numbers. */
public final class FaceNames {
  private FaceNames() {}

  /** Returns the moves that the shape names otherwise, each with the turn that it is there. */
  @Internal
  public static Map<String, Turn> differing(Definition definition) {
    Map<String, Turn> turns =
        new LinkedHashMap<>(definition.drawing().map(Drawing::turnsOfMoves).orElse(Map.of()));
    turns.entrySet().removeIf(move -> move.getValue().toString().equals(move.getKey()));
    return turns;
  }

  /**
   * Returns the definition with each move under the shape's name, and clockwise.
   *
   * @throws InputException if no shape fits, or rules for a search rest on the old names
   */
  public static Definition of(Definition definition) {
    Drawing drawing =
        definition
            .drawing()
            .orElseThrow(
                () ->
                    new InputException(
                            "no shape fits this puzzle, so it has no faces to name its moves by")
                        .in(definition.source()));
    if (differing(definition).isEmpty()) {
      return definition;
    }
    if (!SearchSettings.of(definition).equals(SearchSettings.NONE)) {
      throw new InputException("its move limits or forbidden pairs rest on its own names")
          .in(definition.source());
    }
    Puzzle puzzle = definition.puzzle();
    Bandaging rules = definition.bandaging();
    Map<String, Move> moves = new LinkedHashMap<>();
    Map<String, Set<Integer>> touched = new HashMap<>();
    Map<String, Turn> turns = drawing.turnsOfMoves();
    for (Move move : puzzle.moves().all()) {
      Turn turn = turns.get(move.name());
      if (turn == null && move.role() != Move.Role.ALIAS && !move.element().isIdentity()) {
        throw new InputException("the shape has no name for " + InputException.quote(move.name()))
            .in(definition.source());
      }
      // A power says nothing more where the single turn is a move too.
      if (turn != null
          && (Math.abs(turn.power()) == 1 || !turns.containsValue(new Turn(turn.move(), 1)))) {
        String name = new Turn(turn.move(), Math.abs(turn.power())).toString();
        moves.putIfAbsent(
            name, Move.named(name, move.element().power(Integer.signum(turn.power()))));
        Optional.ofNullable(rules.touched().get(move.name()))
            .ifPresent(slots -> touched.put(name, slots));
      }
    }
    Map<String, String> notes = new LinkedHashMap<>(puzzle.notes());
    notes.keySet().removeIf(key -> key.matches("turns|stages|pairs|rotation .*"));
    Shape shape = drawing.shape();
    notes.put("shape", shape.cuboid().map(Cuboid::toString).orElse(shape.description().toString()));
    return Definition.parse(
        definition.name() + " by its faces",
        Export.definition(
            Puzzle.of(puzzle.name(), puzzle.layout(), List.copyOf(moves.values()), notes),
            new Bandaging(rules.blocks(), rules.barred(), touched, rules.gap())));
  }
}
