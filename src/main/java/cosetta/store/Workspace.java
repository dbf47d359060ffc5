package cosetta.store;

import cosetta.format.Definition;
import cosetta.format.Json;
import cosetta.group.Permutation;
import cosetta.notation.InputException;
import cosetta.notation.Turn;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.solve.Phase;
import cosetta.solve.Solution;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Everything that is open in the window.
 *
 * @param definition the puzzle's definition, text and all
 * @param puzzle the puzzle with the chosen moves
 * @param history the positions that Undo and Redo go through
 * @param index which of them was reached last
 * @param position the position shown, which differs from that one while a solution is played
 * @param goal the target
 * @param played the solution being played, if any
 */
public record Workspace(
    Definition definition,
    Puzzle puzzle,
    List<Workspace.Moment> history,
    int index,
    Position position,
    Position goal,
    Optional<Workspace.Played> played) {
  private static final int VERSION = 1;

  /**
   * A position in the history.
   *
   * @param text what led to it
   * @param position the position
   */
  public record Moment(String text, Position position) {}

  /**
   * A solution and how far it has been played.
   *
   * @param start the position that it solves
   * @param solution the solution
   * @param cursor how many of its phases' turns have been made
   */
  public record Played(Position start, Solution solution, int cursor) {}

  /** Returns a solved puzzle with no history. */
  public static Workspace of(Definition definition) {
    Position solved = definition.puzzle().solved();
    return new Workspace(
        definition,
        definition.puzzle(),
        List.of(new Moment("", solved)),
        0,
        solved,
        solved,
        Optional.empty());
  }

  /** Returns whether a text starts as a workspace file does. */
  public static boolean isLikely(String text) {
    return text.substring(0, Math.min(100, text.length())).contains("\"cosetta-workspace\"");
  }

  /** Writes the file whole or not at all. */
  public void write(Path file) throws IOException {
    Map<String, Object> fields = Versioned.header("workspace", VERSION);
    fields.put("source", definition.source());
    fields.put("definition", definition.text());
    fields.put(
        "moves",
        Optional.of(puzzle.generators())
            .filter(chosen -> !chosen.equals(definition.puzzle().generators()))
            .map(chosen -> chosen.stream().map(Generator::name).toList()));
    fields.put(
        "history",
        history.stream()
            .map(moment -> ordered("text", moment.text(), "position", fields(moment.position())))
            .toList());
    fields.put("index", index);
    fields.put("position", fields(position));
    fields.put("goal", fields(goal));
    fields.put(
        "solution",
        played.map(
            shown ->
                ordered(
                    "start",
                    fields(shown.start()),
                    "cursor",
                    shown.cursor(),
                    "phases",
                    shown.solution().phases().stream()
                        .map(
                            phase ->
                                ordered(
                                    "piece",
                                    phase.piece(),
                                    "slot",
                                    phase.slot(),
                                    "cosets",
                                    phase.cosets(),
                                    "turns",
                                    phase.turns().stream()
                                        .map(turn -> List.of(turn.move(), turn.power()))
                                        .toList()))
                        .toList())));
    AtomicFiles.write(file, Json.write(fields) + "\n");
  }

  private static Map<Object, Object> ordered(Object... namesAndValues) {
    Map<Object, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return fields;
  }

  private static Map<Object, Object> fields(Position position) {
    int slots = position.puzzle().layout().slots();
    return ordered(
        "images",
        position.arrangement().images(),
        "anyPlace",
        IntStream.range(0, slots).filter(position::isAnyPlace).toArray(),
        "anyTwist",
        IntStream.range(0, slots).filter(position::isAnyTwist).toArray());
  }

  /**
   * Reads a file, and replays its solution.
   *
   * @throws InputException if it is damaged or from a newer version
   */
  public static Workspace read(Path file) {
    return Versioned.read(file, "workspace", VERSION, Workspace::read);
  }

  private static Workspace read(Json root) {
    Definition definition;
    try {
      definition = Definition.parse(root.get("source").text(), root.get("definition").text());
    } catch (InputException e) {
      throw root.error("its definition is damaged: " + e.problem());
    }
    Puzzle puzzle =
        root.find("moves")
            .map(
                moves ->
                    definition
                        .puzzle()
                        .restrictedTo(moves.items().stream().map(Json::text).toList()))
            .orElse(definition.puzzle());
    List<Moment> history =
        root.get("history").items().stream()
            .map(
                moment ->
                    new Moment(moment.get("text").text(), position(puzzle, moment.get("position"))))
            .toList();
    Position goal = position(puzzle, root.get("goal"));
    Optional<Played> played =
        root.find("solution")
            .map(
                solution -> {
                  Position start = position(puzzle, solution.get("start"));
                  List<Phase> phases =
                      solution.get("phases").items().stream()
                          .map(phase -> phase(puzzle, phase))
                          .toList();
                  int cursor =
                      Objects.checkIndex(
                          solution.get("cursor").number(),
                          phases.stream().mapToInt(phase -> phase.turns().size()).sum() + 1);
                  return new Played(start, Solution.of(start, goal, phases), cursor);
                });
    return new Workspace(
        definition,
        puzzle,
        history,
        Objects.checkIndex(root.get("index").number(), history.size()),
        position(puzzle, root.get("position")),
        goal,
        played);
  }

  private static Phase phase(Puzzle puzzle, Json phase) {
    List<Turn> turns =
        phase.get("turns").items().stream()
            .map(turn -> new Turn(turn.items().get(0).text(), turn.items().get(1).number()))
            .toList();
    int slot = Objects.checkIndex(phase.get("slot").number() + 1, puzzle.layout().slots() + 1) - 1;
    return new Phase(
        phase.get("piece").text(),
        slot,
        new BigInteger(phase.get("cosets").text()).max(BigInteger.ONE),
        turns,
        "");
  }

  private static Position position(Puzzle puzzle, Json json) {
    Permutation arrangement = Permutation.of(json.get("images").numbers(puzzle.layout().degree()));
    if (puzzle.layout().firstBroken(arrangement).isPresent()) {
      throw json.error("a position takes a piece apart");
    }
    return puzzle
        .solved()
        .after(arrangement)
        .leaving(slots(puzzle, json.get("anyPlace")), slots(puzzle, json.get("anyTwist")));
  }

  private static BitSet slots(Puzzle puzzle, Json list) {
    BitSet slots = new BitSet();
    Arrays.stream(list.numbers())
        .forEach(slot -> slots.set(Objects.checkIndex(slot, puzzle.layout().slots())));
    return slots;
  }
}
