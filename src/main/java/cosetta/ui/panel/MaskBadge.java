package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.edit.Masking;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Says that a mask is on. It lies over the puzzle, so that no control moves when it appears. */
public final class MaskBadge extends HBox {
  public MaskBadge(Masking masking) {
    Label words = Controls.readout("Mask summary");
    words.textProperty().bind(masking.summary());
    getStyleClass().addAll("row", "mask-badge");
    getChildren().addAll(words, Controls.button("Clear mask", masking::clear, Styles.SMALL));
    Controls.shownWhile(this, words.textProperty().isNotEmpty());
  }
}
