package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.solve.Playback;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Offers the solution that something has interrupted. */
final class WayBack extends HBox {
  WayBack(Playback playback) {
    Label words = Controls.readout("Solution left");
    words.textProperty().bind(playback.resuming().words());
    words.setMaxWidth(Double.MAX_VALUE);
    getStyleClass().addAll("row", "way-back");
    getChildren()
        .addAll(
            Controls.growing(words),
            Controls.button("Back to it", playback.resuming()::resume, Styles.SMALL));
    setMinHeight(USE_PREF_SIZE);
    Controls.shownWhile(this, words.visibleProperty());
  }
}
