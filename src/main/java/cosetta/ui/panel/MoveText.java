package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.puzzle.Step;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.solve.Playback;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/**
 * The turns of the solution, with the present one marked; a click goes to one. Of a long solution
 * it shows a page at a time, and of a method's the present step.
 */
final class MoveText extends VBox {
  private static final int PAGE = 42;
  private static final PseudoClass NOW = PseudoClass.getPseudoClass("now");
  private static final PseudoClass MADE = PseudoClass.getPseudoClass("made");

  private final Playback playback;
  private final Entering entering;
  private final FlowPane turns = Controls.named(new FlowPane(), "Turns of the solution");
  private final Label advice = Controls.readout("Phase in play", Styles.TEXT_MUTED);
  private List<Step> steps = List.of();
  private int from;
  private int to;

  MoveText(Playback playback, Entering entering) {
    this.playback = playback;
    this.entering = entering;
    turns.getStyleClass().add("turns");
    turns.setPrefWrapLength(0);
    setSpacing(4);
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(turns, advice);
    for (ObservableValue<?> input :
        List.of(playback.cursor(), playback.playing(), playback.solution(), playback.byPhase())) {
      input.subscribe(now -> follow());
    }
  }

  /**
   * While it plays, the turn that has been made is still moving; else the next is the one to make.
   */
  private void follow() {
    List<Step> all = playback.steps();
    int now = Math.max(0, playback.cursor().get() - (playback.playing().get() ? 1 : 0));
    int at = Math.min(now, all.size() - 1);
    int[] ends = playback.walkthrough().getValue().isPresent() ? playback.phaseEnds() : new int[0];
    int start = Arrays.stream(ends).filter(end -> end <= at).max().orElse(0);
    int stop = Arrays.stream(ends).filter(end -> end > at).min().orElse(all.size());
    int first = Math.max(start, Math.min(start + (at - start) / PAGE * PAGE, stop - PAGE));
    int last = Math.min(stop, first + PAGE);
    // Only the page is compared, since a solution can have a million steps.
    if (steps.size() != all.size()
        || first != from
        || last != to
        || !steps.subList(from, to).equals(all.subList(from, to))) {
      from = first;
      to = last;
      turns
          .getChildren()
          .setAll(
              IntStream.range(from, to).mapToObj(index -> turn(all.get(index), index)).toList());
      if (to < stop) {
        turns.getChildren().add(Controls.label("…", "turn"));
      }
    }
    steps = all;
    for (int index = from; index < to; index++) {
      Node turn = turns.getChildren().get(index - from);
      turn.pseudoClassStateChanged(NOW, index == now);
      turn.pseudoClassStateChanged(MADE, index < now);
    }
    advice.setText(advice());
  }

  private String advice() {
    if (playback.length() == 0) {
      return "";
    }
    if (playback.cursor().get() == 0 && !playback.playing().get()) {
      return ((playback.isOfPainting() ? entering.firstHold() : "")
              + " Space or → makes the next turn, and ← takes it back.")
          .strip();
    }
    return (playback.phases().size() > 1 && playback.phases().get(0).slot() >= 0)
            || playback.walkthrough().getValue().isPresent()
        ? playback.phaseName()
        : playback.cursor().get() == playback.length()
            ? "All turns done"
            : "Space or → makes the next turn, and ← takes it back.";
  }

  private Label turn(Step step, int index) {
    Label label = Controls.label(step.text(), "turn");
    label.setOnMouseClicked(event -> playback.seek(index));
    return label;
  }
}
