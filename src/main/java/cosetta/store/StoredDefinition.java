package cosetta.store;

import cosetta.format.Definition;
import cosetta.format.Export;
import cosetta.format.Json;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import cosetta.puzzle.Puzzle;
import cosetta.shape.Description;
import cosetta.shape.Drawing;
import cosetta.shape.Recognition;
import cosetta.shape.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/**
 * The definition and the chosen moves in a workspace file. Stored positions are lists of points, so
 * both must be read to mean what they meant to the version that wrote them.
 */
final class StoredDefinition {
  /** Finding the reading takes a parse, which an autosave must not repeat. */
  private static final Map<Definition, Integer> READINGS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private StoredDefinition() {}

  static void write(Definition definition, Puzzle puzzle, Map<String, Object> fields) {
    fields.put("source", definition.source());
    fields.put("definition", definition.text());
    fields.put("reading", READINGS.computeIfAbsent(definition, StoredDefinition::reading));
    if (!definition.choice().isEmpty()) {
      fields.put("group", definition.choice());
    }
    writeMoves(definition, puzzle, fields);
  }

  static void writeMoves(Definition definition, Puzzle puzzle, Map<String, Object> fields) {
    fields.put(
        "moves",
        Optional.of(puzzle.generators())
            .filter(chosen -> !chosen.equals(definition.puzzle().generators()))
            .map(chosen -> chosen.stream().map(Generator::name).toList()));
  }

  /** Returns a reading that makes this definition of its text; if it can, one that 1.1.0 knows. */
  private static int reading(Definition definition) {
    return isMadeBy(2, "", definition) ? 2 : isMadeBy(3, definition.choice(), definition) ? 3 : 1;
  }

  private static boolean isMadeBy(int reading, String group, Definition definition) {
    try {
      return isSame(
          parse(reading, definition.source(), definition.text(), group).puzzle(),
          definition.puzzle());
    } catch (InputException refused) {
      return false;
    }
  }

  /** Only the third reading can choose a group, so it is the one wherever a group is named. */
  private static Definition parse(int reading, String source, String text, String group) {
    if (reading == 3 || !group.isEmpty()) {
      return Definition.parse(source, text, group);
    }
    return reading == 1
        ? Definition.parseVersion1(source, text)
        : Definition.parseVersion2(source, text);
  }

  private static boolean isSame(Puzzle one, Puzzle other) {
    return one.moves().all().equals(other.moves().all())
        && one.layout().sets().equals(other.layout().sets())
        && Arrays.equals(one.layout().colours(), other.layout().colours());
  }

  private static boolean isSame(Puzzle puzzle, String one, String other) {
    return puzzle
        .moves()
        .element(puzzle.algorithm(one))
        .equals(puzzle.moves().element(puzzle.algorithm(other)));
  }

  static Definition definition(Json root, int version) {
    String source = root.get("source").text();
    String text = root.get("definition").text();
    int reading = version == 1 ? 1 : root.get("reading").number();
    if (reading < 1 || reading > 3) {
      throw root.get("reading").error("expected a reading of 1, 2 or 3, but found " + reading);
    }
    String group = root.find("group").map(Json::text).orElse("");
    try {
      Definition definition = parse(reading, source, text, group);
      return version == 1 ? withOldShape(definition) : definition;
    } catch (InputException e) {
      throw root.error("its definition is damaged: " + e.problem());
    }
  }

  /** Spells out the moves of a solid and its cuts, where version 1 derived other ones from them. */
  private static Definition withOldShape(Definition definition) {
    String cuts = definition.text().replaceAll("#.*", "");
    if (!Description.isLikely(cuts)) {
      return definition;
    }
    Puzzle old = Shape.ofVersion1(Description.parse(cuts)).puzzle();
    if (isSame(old, definition.puzzle())) {
      return definition;
    }
    // An export's name has no spaces, which other programs would not read.
    String name = Matcher.quoteReplacement("Name " + old.name());
    return Definition.parse(
        definition.source(), Export.TWS.write(old).replaceFirst("(?m)^Name .*", name));
  }

  /** Returns the puzzle with the chosen moves, spelt out where their text is now read otherwise. */
  static Puzzle puzzle(Definition definition, Json root, int version) {
    Puzzle whole = definition.puzzle();
    List<String> moves =
        root.find("moves").map(list -> list.items().stream().map(Json::text).toList()).orElse(null);
    if (moves == null) {
      return whole;
    }
    Optional<Drawing> old = version == 1 ? Recognition.ofVersion1(whole) : Optional.empty();
    Puzzle then = whole.describedBy(() -> old.map(Drawing::dialect), List::of);
    List<String> meant = moves.stream().map((old.isEmpty() ? whole : then)::inOwnMoves).toList();
    try {
      return whole.restrictedTo(
          IntStream.range(0, moves.size())
              .mapToObj(
                  i -> isSame(whole, moves.get(i), meant.get(i)) ? moves.get(i) : meant.get(i))
              .toList());
    } catch (InputException refusedSince) {
      return whole.restrictedTo(meant);
    }
  }
}
