package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.solve.Playback;
import java.util.Arrays;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Play, pause, step, scrub and speed, for as long as there is a solution in sight. */
public final class PlaybackBar extends HBox {

  private final Playback playback;
  private final Slider scrubber = Controls.named(new Slider(0, 1, 0), "Solution progress");
  private final Pane marks = new Pane();
  private final Label count = Controls.named(Controls.label(""), "Turns played");

  private boolean isFollowing;

  public PlaybackBar(ViewModels models) {
    playback = models.playback();
    Button play = Controls.button(Feather.PLAY, "Play or pause", playback::toggle);
    playback
        .playing()
        .subscribe(
            playing -> play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
    Slider speed = Controls.named(new Slider(-2, 3, 0), "Speed");
    speed.setMinWidth(64);
    speed.setPrefWidth(64);
    speed.setBlockIncrement(0.5);
    speed
        .valueProperty()
        .subscribe(
            (before, value) -> models.playback().speed().set(Math.pow(2, value.doubleValue())));
    scrubber.setBlockIncrement(1);
    scrubber
        .valueProperty()
        .subscribe(
            (before, value) -> {
              if (!isFollowing) {
                playback.seek((int) Math.round(value.doubleValue()));
              }
            });
    marks.setMouseTransparent(true);
    marks.setMinWidth(0);
    marks.setPrefWidth(0);
    count.setMinWidth(64);
    count.setAlignment(Pos.CENTER_RIGHT);
    setMinHeight(USE_PREF_SIZE);
    Controls.shownWhile(this, playback.isOnShow());
    getStyleClass().addAll("row", "strip");
    getChildren()
        .addAll(
            new HBox(
                Controls.button(Feather.SKIP_BACK, "Previous phase", () -> playback.stepPhase(-1)),
                Controls.button(Feather.CHEVRON_LEFT, "Previous turn", () -> playback.stepTurn(-1)),
                play,
                Controls.button(
                    Feather.CHEVRON_RIGHT, "Step to the next turn", () -> playback.stepTurn(1)),
                Controls.button(Feather.SKIP_FORWARD, "Next phase", () -> playback.stepPhase(1))),
            Controls.growing(new StackPane(marks, scrubber)),
            count,
            Controls.label("Speed", Styles.TEXT_MUTED),
            speed);
    playback.cursor().subscribe((before, after) -> follow());
    playback.solution().subscribe((before, after) -> fill());
    playback.byPhase().subscribe((before, after) -> fill());
    fill();
  }

  private void fill() {
    marks
        .getChildren()
        .setAll(
            Arrays.stream(playback.phaseEnds())
                .distinct()
                .filter(end -> end > 0 && end < playback.length())
                .mapToObj(this::mark)
                .toList());
    follow();
  }

  private Node mark(int step) {
    Region mark = new Region();
    mark.getStyleClass().add("phase-mark");
    mark.setPrefSize(1, 18);
    mark.layoutXProperty()
        .bind(
            marks.widthProperty().subtract(18).multiply((double) step / playback.length()).add(9));
    mark.layoutYProperty().bind(marks.heightProperty().divide(2).subtract(9));
    return mark;
  }

  private void follow() {
    isFollowing = true;
    scrubber.setMax(Math.max(1, playback.length()));
    // A drag leaves a fraction of a step, which would be far along an empty track.
    if (playback.length() == 0 || Math.round(scrubber.getValue()) != playback.cursor().get()) {
      scrubber.setValue(playback.cursor().get());
    }
    isFollowing = false;

    count.setText(
        playback.turnsIn(playback.cursor().get()) + " / " + playback.turnsIn(playback.length()));
  }
}
