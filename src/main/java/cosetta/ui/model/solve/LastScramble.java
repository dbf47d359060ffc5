package cosetta.ui.model.solve;

import cosetta.app.Engine;
import cosetta.group.Progress;
import cosetta.puzzle.Position;
import cosetta.solve.Effort;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Notice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * The moves of the scramble, for as long as they make the position or the start of the solution on
 * show. It follows the history, so that Undo and a reopened workspace bring a scramble back.
 */
public final class LastScramble {
  public static final String LANE = "scramble";
  static final String TABLES = "scramble tables";

  private final Model model;
  private final Playback playback;
  private final Solving solving;
  private final StringProperty moves = new SimpleStringProperty("");
  private final StringProperty remark = new SimpleStringProperty("");

  /** All that the moves depend on, or nothing while none are on show. */
  private List<Object> shown = List.of();

  /** The last moves that were found, so that Undo brings the same ones back. */
  private Map<List<Object>, String> known = Map.of();

  public LastScramble(Model model, Playback playback, Solving solving) {
    this.model = model;
    this.playback = playback;
    this.solving = solving;
    model.watch(motion -> follow());
    model.goal().subscribe((before, after) -> follow());
    model.opened().subscribe((before, after) -> known = Map.of());
    solving.tables().subscribe(tables -> prepare());
    playback
        .solution()
        .subscribe(
            (before, after) -> {
              if (after.isPresent()) {
                follow();
                prepare();
              }
            });
    follow();
  }

  /** Returns the moves in the puzzle's own notation, or "". */
  public ObservableValue<String> moves() {
    return moves;
  }

  /** Returns why a scramble has no moves, or where they start if that is not solved; or "". */
  public ObservableValue<String> remark() {
    return remark;
  }

  private void follow() {
    boolean isPlayed = playback.solution().getValue().isPresent() && !playback.isPreview();
    Position position = isPlayed ? playback.start() : model.position().getValue();
    Optional<String> kind =
        Stream.of(Practice.SCRAMBLE, Model.SCRAMBLE)
            .filter(text -> model.cameBy(text, position))
            .findFirst();
    List<Object> wanted =
        kind.isEmpty()
            ? List.of()
            : List.of(
                position.arrangement(),
                model.goal().getValue().arrangement(),
                position.puzzle().mask(),
                model.engine().getValue().rules());
    if (!wanted.equals(shown)) {
      model.background().drop(LANE);
      shown = wanted;
      moves.set("");
      remark.set("");
      kind.ifPresent(text -> write(position, text.equals(Practice.SCRAMBLE)));
    }
  }

  private void write(Position position, boolean isDisguised) {
    String before = known.get(shown);
    if (before != null) {
      show(before);
      return;
    }
    Engine engine = model.engine().getValue();
    remark.set("Finding the scramble's moves…");
    model
        .background()
        .run(
            LANE,
            "Finding the scramble's moves",
            isDisguised
                ? progress -> engine.disguised(position, Effort.QUICK)
                : scrambleFor(position),
            text -> {
              known = Map.of(shown, text);
              show(text);
              prepare();
            },
            failure -> remark.set(Notice.describe(failure, "Finding the moves was cancelled.")));
  }

  private void show(String text) {
    moves.set(text);
    remark.set(
        text.isEmpty()
            ? "No moves: chance chose the position that it starts from."
            : model.goal().getValue().arrangement().isIdentity() ? "" : "Start from your target.");
  }

  /** Finds an algorithm that takes the goal to the present position. */
  public void spellPosition(Consumer<String> done) {
    model
        .background()
        .run("spell", "Finding a scramble", scrambleFor(model.position().getValue()), done);
  }

  private Function<Progress, String> scrambleFor(Position position) {
    Position goal = model.goal().getValue();
    Engine engine = model.engine().getValue();
    Effort wanted = solving.brisk();
    return progress -> engine.scramble(position, goal, wanted, false);
  }

  /**
   * Builds the tables for a definition's stages, so that the first scramble need not wait. Derived
   * stages take longer, and are built only for someone who has asked for a scramble.
   */
  private void prepare() {
    if (!solving.tables().getValue().isEmpty()
        && !solving.isRunning(TABLES)
        && !solving.isAwaited()
        && solving.effort().get() != Effort.QUICK) {
      Engine engine = model.engine().getValue();
      boolean derives = !known.isEmpty();
      solving.unseen(
          TABLES,
          () -> {
            engine.prepareScrambles(Effort.NORMAL);
            if (derives) {
              engine.deriveScrambles(false);
            }
          });
    }
  }
}
