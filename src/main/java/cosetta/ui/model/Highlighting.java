package cosetta.ui.model;

import cosetta.groupoid.Groupoid;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Position;
import cosetta.puzzle.Reason;
import cosetta.puzzle.Verdict;
import cosetta.ui.model.edit.Disassembly;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.edit.Fusing;
import cosetta.ui.model.edit.Painter;
import cosetta.ui.model.find.StepChoice;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.state.LitPoints;
import cosetta.ui.model.state.Marks;
import cosetta.ui.model.state.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Which pieces stand out: those picked, pointed at, on their way home, or at fault. */
public final class Highlighting {
  private final Model model;
  private final Playback playback;
  private final Disassembly disassembly;
  private final Painter painter;
  private final Entering entering;
  private final ObjectProperty<List<Integer>> spotlight = new SimpleObjectProperty<>(List.of());

  private final ObjectProperty<List<Integer>> outlined = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<Integer>> traced = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<Integer>> blocking = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Optional<LitPoints>> points =
      new SimpleObjectProperty<>(Optional.empty());
  private final StepChoice step;
  private final Fusing fusing;

  Highlighting(
      Model model,
      Playback playback,
      Disassembly disassembly,
      Painter painter,
      Entering entering,
      StepChoice step,
      Fusing fusing) {
    this.fusing = fusing;
    this.step = step;
    this.model = model;
    this.playback = playback;
    this.disassembly = disassembly;
    this.painter = painter;
    this.entering = entering;
    model.beforeChange(this::clear);
    // The same refusal again is no change of value, and must light the block again.
    model
        .blockedProperty()
        .subscribe(
            () -> {
              Groupoid.Obstruction why = model.blockedProperty().getValue();
              blocking.set(why == null ? List.of() : new ArrayList<>(why.slots()));
            });
  }

  /** Returns the slots that have just blocked a turn. The view empties it after a moment. */
  public ObjectProperty<List<Integer>> blocking() {
    return blocking;
  }

  /** Puts out what the panels have lit. */
  public void clear() {
    spotlight.set(List.of());
    outlined.set(List.of());
    traced.set(List.of());
  }

  /** Returns the pieces, by their homes, that are lit wherever they go. */
  public ObjectProperty<List<Integer>> traced() {
    return traced;
  }

  /** Returns the points that the Lab lights; while this is present, all points are numbered. */
  public ObjectProperty<Optional<LitPoints>> points() {
    return points;
  }

  /** Returns the slots that a panel asks to have lit. */
  public ObjectProperty<List<Integer>> spotlight() {
    return spotlight;
  }

  /** Returns the slots that a panel asks to have outlined, with no colour changed. */
  public ObjectProperty<List<Integer>> outlined() {
    return outlined;
  }

  /** Returns why the position or painting is unreachable; nothing if it is not known to be. */
  public List<Reason> reasons() {
    Optional<Painter.Paint> paint = painter.paint().getValue();
    List<Reason> reasons =
        paint
            .filter(one -> !one.isDone())
            .map(Painter.Paint::faults)
            .or(() -> model.verdict().getValue().map(Verdict::reasons))
            .orElse(List.of());
    return paint.isEmpty() ? reasons : entering.inColours(reasons);
  }

  /** Returns what stands out in a position on show, which may lag behind the model's. */
  public Marks marks(Position shown) {
    return ofPieces(shown).numbered(points.get());
  }

  private Marks ofPieces(Position shown) {
    if (!blocking.get().isEmpty()) {
      return Marks.blaming(blocking.get(), true);
    }
    if (!fusing.picked().getValue().isEmpty()) {
      return Marks.lighting(fusing.picked().getValue(), false);
    }
    if (!disassembly.picked().getValue().isEmpty()) {
      return Marks.lighting(disassembly.picked().getValue(), false);
    }
    if (!outlined.get().isEmpty()) {
      return Marks.lighting(outlined.get(), false);
    }
    if (!spotlight.get().isEmpty()) {
      return Marks.lighting(spotlight.get(), true);
    }
    if (!step.brushed().getValue().isEmpty()) {
      return Marks.lighting(step.brushed().getValue(), true);
    }
    if (!traced.get().isEmpty()) {
      Layout layout = shown.puzzle().layout();
      return Marks.lighting(
          layout.slotsOf(
              traced.get().stream()
                  .mapToInt(home -> shown.arrangement().image(layout.point(home, 0)))),
          true);
    }
    Marks progress = playback.marks(shown);
    return progress.equals(Marks.NONE)
        ? Marks.blaming(
            reasons().stream().flatMap(reason -> reason.slots().stream()).toList(), false)
        : progress;
  }
}
