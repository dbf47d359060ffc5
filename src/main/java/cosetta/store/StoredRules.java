package cosetta.store;

import cosetta.format.Definition;
import cosetta.format.Json;
import cosetta.puzzle.Bandaging;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules in a workspace file: whether they are ignored, and any that are not the definition's.
 */
final class StoredRules {
  private StoredRules() {}

  static void write(Definition definition, Workspace.Rules inForce, Map<String, Object> into) {
    if (inForce.equals(unsaid(definition))) {
      return;
    }
    Bandaging rules = inForce.bandaging();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("ignored", inForce.isIgnored() ? 1 : 0);
    if (!rules.equals(definition.bandaging())) {
      fields.put("blocks", rules.blocks().stream().map(StoredRules::text).toList());
      Map<String, Object> touched = new LinkedHashMap<>();
      rules.touched().forEach((move, slots) -> touched.put(move, text(slots)));
      fields.put("moves", touched.keySet());
      fields.put("touched", List.copyOf(touched.values()));
    }
    into.put("rules", fields);
  }

  private static String text(Set<Integer> slots) {
    return NumberText.of(slots.stream().mapToInt(slot -> slot));
  }

  /** A file that says nothing of rules was made on the free puzzle. */
  private static Workspace.Rules unsaid(Definition definition) {
    return new Workspace.Rules(definition.bandaging(), definition.isBandaged());
  }

  static Workspace.Rules read(Definition definition, Json root) {
    Bandaging own = definition.bandaging();
    Json json = root.find("rules").orElse(null);
    if (json == null) {
      return unsaid(definition);
    }
    Bandaging rules = own;
    if (json.find("blocks").isPresent()) {
      int slots = definition.puzzle().layout().slots();
      List<Json> moves = json.get("moves").items();
      Map<String, Set<Integer>> touched = new HashMap<>();
      for (int i = 0; i < moves.size(); i++) {
        touched.put(moves.get(i).text(), slots(json.get("touched").items().get(i), slots));
      }
      rules =
          new Bandaging(
              json.get("blocks").items().stream().map(block -> slots(block, slots)).toList(),
              own.barred(),
              touched,
              own.gap());
    }
    return new Workspace.Rules(rules, json.get("ignored").number() != 0);
  }

  private static Set<Integer> slots(Json json, int count) {
    Set<Integer> slots = new HashSet<>();
    for (int slot : NumberText.numbers(json)) {
      if (slot < 0 || slot >= count) {
        throw json.error("expected a piece from 0 to " + (count - 1) + ", but found " + slot);
      }
      slots.add(slot);
    }
    return slots;
  }
}
