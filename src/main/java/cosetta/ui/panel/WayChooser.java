package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Way;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;

/** The phases and the shorter ways beside them, of which a click plays one. */
final class WayChooser extends FlowPane {
  private final Playback playback;

  WayChooser(Playback playback) {
    this.playback = playback;
    getStyleClass().add("flow");
    setPrefWrapLength(0);
    playback.ways().subscribe((before, after) -> fill());
    playback.solution().subscribe((before, after) -> fill());
    playback.byPhase().subscribe((before, after) -> fill());
    fill();
  }

  private void fill() {
    List<Way> all = playback.ways().getValue();
    List<Way> ways = all.size() > (playback.way().isPresent() ? 1 : 0) ? all : List.of();
    // The buttons stay, so that the one that was pressed keeps the keyboard's focus.
    getChildren().remove(Math.min(ways.size(), getChildren().size()), getChildren().size());
    for (int i = 0; i < ways.size(); i++) {
      if (i == getChildren().size()) {
        getChildren().add(new ToggleButton());
        getChildren().get(i).getStyleClass().addAll(Styles.SMALL, "approach");
      }
      Way way = ways.get(i);
      ToggleButton button = Controls.named((ToggleButton) getChildren().get(i), way.title(ways));
      button.setText(way.title(ways));
      button.setSelected(playback.way().equals(Optional.of(way)));
      button.setOnAction(
          event -> {
            playback.choose(way);
            fill();
          });
    }
  }
}
