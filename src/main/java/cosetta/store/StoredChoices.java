package cosetta.store;

import cosetta.format.Json;
import cosetta.puzzle.Puzzle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@link Choices} in a workspace file. Versions before 3 have none. */
final class StoredChoices {
  private StoredChoices() {}

  static void write(Choices choices, Map<String, Object> into) {
    into.put("choices", new TreeMap<>(choices.values()));
    choices
        .steps()
        .ifPresent(
            steps ->
                into.put(
                    "steps",
                    new TreeMap<>(
                        Map.of(
                            "method",
                            steps.method(),
                            "start",
                            StoredPositions.fields(steps.start()),
                            "scramble",
                            steps.scramble(),
                            "solve",
                            steps.solve(),
                            "cursor",
                            steps.cursor()))));
    into.put(
        "cases",
        choices.cases().stream()
            .map(
                one ->
                    new TreeMap<>(
                        Map.of(
                            "number",
                            one.number(),
                            "atLeast",
                            one.atLeast(),
                            "ending",
                            one.ending(),
                            "algorithms",
                            one.algorithms().stream().map(StoredChoices::row).toList(),
                            "shortest",
                            one.shortest().map(StoredChoices::row))))
            .toList());
  }

  private static List<Object> row(Choices.Kept kept) {
    return List.of(kept.turns(), kept.text(), kept.written(), kept.length(), kept.tenths());
  }

  static Choices read(Puzzle puzzle, Json root, int version) {
    if (version < 3) {
      return Choices.NONE;
    }
    Map<String, String> values = new HashMap<>();
    root.get("choices").fields().forEach((name, value) -> values.put(name, value.text()));
    return new Choices(
        values,
        root.find("steps")
            .map(
                steps ->
                    new Choices.Steps(
                        steps.get("method").text(),
                        StoredPositions.position(puzzle, steps.get("start"), version),
                        steps.get("scramble").text(),
                        steps.get("solve").text(),
                        steps.get("cursor").number())),
        root.get("cases").items().stream()
            .map(
                one ->
                    new Choices.SearchedCase(
                        one.get("number").number(),
                        one.get("atLeast").number(),
                        one.get("ending").text(),
                        one.get("algorithms").items().stream().map(StoredChoices::kept).toList(),
                        one.find("shortest").map(StoredChoices::kept)))
            .toList());
  }

  private static Choices.Kept kept(Json json) {
    List<Json> row = json.items();
    return new Choices.Kept(
        row.get(0).text(),
        row.get(1).text(),
        row.get(2).text(),
        row.get(3).number(),
        row.get(4).number());
  }
}
