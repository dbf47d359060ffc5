package cosetta.ui.model.state;

import cosetta.puzzle.Position;
import cosetta.store.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What Undo and Redo go through. The oldest entries are forgotten once there are very many. */
final class History {
  private static final int MOST_POINTS = 1_000_000;
  private static final int RECENT = 40;

  /** The words for a jump, unlike a turn such as (1,0). */
  private static final Pattern JUMP =
      Pattern.compile("\\((?!solving|algorithm|back )\\p{Lower}{3}.*");

  final BooleanProperty canUndo = new SimpleBooleanProperty();
  final BooleanProperty canRedo = new SimpleBooleanProperty();
  final StringProperty recent = new SimpleStringProperty("");
  final ObjectProperty<Painted> painted = new SimpleObjectProperty<>(Painted.NONE);

  private final List<Entry> entries = new ArrayList<>();
  private int index;

  /**
   * The puzzle as it was at one time.
   *
   * @param moment its position, generators, mask and rules
   * @param painting the colours that were painted over that position
   */
  record Entry(Workspace.Moment moment, Painted painting) {}

  void reset(Workspace workspace) {
    entries.clear();
    for (Workspace.Moment moment : workspace.history()) {
      entries.add(
          new Entry(
              moment.rules().isPresent()
                  ? moment
                  : new Workspace.Moment(
                      moment.text(), moment.position().on(workspace.puzzle()), workspace.rules()),
              Painted.NONE));
    }
    index = workspace.index();
  }

  /** A stroke of paint that made no new position has no moment of its own in a workspace. */
  private boolean isKept(int at) {
    Workspace.Moment moment = entries.get(at).moment();
    return at == 0 || !moment.text().isEmpty() || !moment.isSetLike(entries.get(at - 1).moment());
  }

  List<Workspace.Moment> moments() {
    return IntStream.range(0, entries.size())
        .filter(this::isKept)
        .mapToObj(at -> entries.get(at).moment())
        .toList();
  }

  /** Returns which of the {@link #moments} is the present one. */
  int index() {
    return (int) IntStream.rangeClosed(1, index).filter(this::isKept).count();
  }

  /** Returns the last few moments at which the position changed, the present one last. */
  List<Workspace.Moment> last(int count) {
    Deque<Workspace.Moment> last = new ArrayDeque<>();
    for (int at = index; at >= 0 && last.size() < count; at--) {
      Workspace.Moment moment = entries.get(at).moment();
      if (at == 0 || !moment.text().isEmpty()) {
        last.addFirst(moment);
      }
    }
    return List.copyOf(last);
  }

  Entry current() {
    return entries.get(index);
  }

  void add(Workspace.Moment moment, Painted painting) {
    entries.subList(index + 1, entries.size()).clear();
    entries.add(new Entry(moment, painting));
    if (entries.size()
        > Math.max(8, Math.min(5000, MOST_POINTS / moment.position().arrangement().degree()))) {
      entries.remove(0);
    }
    index = entries.size() - 1;
  }

  boolean canMove(int by) {
    return index + by >= 0 && index + by < entries.size();
  }

  Entry move(int by) {
    index += by;
    return current();
  }

  /** Returns whether playback has taken the puzzle away from the present entry. */
  boolean isLeftBy(Position shown) {
    return !current().moment().position().arrangement().equals(shown.arrangement());
  }

  /** Brings the properties up to date. */
  void describe(Position shown) {
    boolean isLeft = isLeftBy(shown);
    painted.set(isLeft ? Painted.NONE : current().painting());
    canUndo.set(canMove(-1) || isLeft);
    canRedo.set(canMove(1) && !isLeft);
    recent.set(
        last(RECENT + 1).stream()
            .skip(1)
            .map(Workspace.Moment::text)
            .collect(Collectors.joining(" ")));
  }

  /** Returns the words for the last change that no hand could follow, such as a scramble; or "". */
  String lastJump(int within) {
    return last(within).stream()
        .map(Workspace.Moment::text)
        .filter(text -> JUMP.matcher(text).matches())
        .reduce("", (earlier, later) -> later);
  }
}
