package cosetta.ui.model.solve;

import cosetta.puzzle.Position;
import cosetta.solve.Phase;
import cosetta.solve.Solution;
import cosetta.store.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * The ways that are known from one position. Those on offer are the one that is being played and
 * the shortest of each kind, where it beats the kinds before it.
 */
final class Ways {
  private final List<Way> known = new ArrayList<>();
  private Optional<Way> chosen = Optional.empty();
  final ObjectProperty<List<Way>> offered = new SimpleObjectProperty<>(List.of());

  Optional<Way> chosen() {
    return chosen;
  }

  void clear() {
    known.clear();
    chosen = Optional.empty();
    refresh();
  }

  void add(Way way) {
    known.add(way);
    refresh();
  }

  void choose(Way way) {
    chosen = Optional.of(way);
    refresh();
  }

  /** A workspace keeps the phases and one shorter way, whichever of them is being played. */
  Optional<Workspace.Played> kept(Position start, int cursor) {
    return chosen.map(
        shown -> {
          List<Way> all = offered.get();
          Way last = all.get(all.size() - 1);
          Solution turns = (shown.isByPhase() && !last.isByPhase() ? last : shown).solution();
          List<Phase> phases = (shown.isByPhase() ? shown : all.get(0)).solution().phases();
          return new Workspace.Played(
              start,
              new Solution(turns.turns(), turns.moves(), turns.length(), phases),
              cursor,
              shown.isByPhase());
        });
  }

  private Optional<Way> shortest(Way.Kind kind) {
    return known.stream()
        .filter(way -> way.kind() == kind)
        .min(Comparator.comparingInt(Way::length));
  }

  private void refresh() {
    Set<Way> ways = new LinkedHashSet<>();
    int fewest = Integer.MAX_VALUE;
    for (Way.Kind kind : Way.Kind.values()) {
      Way best = shortest(kind).orElse(null);
      chosen.filter(way -> way.kind() == kind).ifPresent(ways::add);
      if (best != null && best.length() < fewest) {
        ways.add(best);
        fewest = best.length();
      }
    }
    offered.set(List.copyOf(ways));
  }
}
