package cosetta.store;

import cosetta.format.Definition;
import cosetta.format.Json;
import cosetta.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Where in a workspace's history the generators, the mask or the rules changed. Each change holds
 * from one moment until the next change. There are none if the workspace's own hold throughout.
 */
final class StoredChanges {
  private StoredChanges() {}

  static List<Map<String, Object>> fields(Workspace workspace) {
    Workspace.Moment own = new Workspace.Moment("", workspace.puzzle().solved(), workspace.rules());
    List<Workspace.Moment> settings =
        workspace.history().stream()
            .map(moment -> moment.rules().isPresent() ? moment : own)
            .toList();
    List<Map<String, Object>> changes = new ArrayList<>();
    for (int i = 0; i < settings.size(); i++) {
      Workspace.Moment moment = settings.get(i);
      if (i == 0 || !moment.isSetLike(settings.get(i - 1))) {
        Map<String, Object> change = new LinkedHashMap<>(Map.of("from", i));
        StoredDefinition.writeMoves(workspace.definition(), moment.position().puzzle(), change);
        StoredMask.write(moment.position().puzzle(), change);
        StoredRules.write(workspace.definition(), moment.rules().orElseThrow(), change);
        changes.add(change);
      }
    }
    return changes.size() == 1 && settings.get(0).isSetLike(own) ? List.of() : changes;
  }

  static List<Workspace.Moment> read(
      Definition definition, List<Workspace.Moment> history, Json list, int version) {
    List<Workspace.Moment> moments = new ArrayList<>(history);
    int end = history.size();
    List<Json> changes = list.items();
    for (int c = changes.size() - 1; c >= 0; c--) {
      Json change = changes.get(c);
      int from = Objects.checkIndex(change.get("from").number(), end);
      Puzzle puzzle = StoredMask.read(StoredDefinition.puzzle(definition, change, version), change);
      Workspace.Rules rules = StoredRules.read(definition, change);
      for (int i = from; i < end; i++) {
        moments.set(
            i,
            new Workspace.Moment(
                history.get(i).text(), history.get(i).position().on(puzzle), rules));
      }
      end = from;
    }
    return moments;
  }

  /**
   * Version 2 does not say when pieces were fused. It is taken to have been just now, so that Undo
   * and Redo cannot tear a joint.
   */
  static List<Workspace.Moment> assumed(
      Definition definition, List<Workspace.Moment> history, int index, Workspace.Rules rules) {
    if (rules.bandaging().equals(definition.bandaging())) {
      return history;
    }
    Workspace.Rules unfused = new Workspace.Rules(definition.bandaging(), rules.isIgnored());
    return IntStream.range(0, history.size())
        .mapToObj(
            i ->
                new Workspace.Moment(
                    history.get(i).text(), history.get(i).position(), i == index ? rules : unfused))
        .toList();
  }
}
