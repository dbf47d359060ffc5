package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Passage;
import cosetta.ui.model.solve.LastScramble;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The moves of the scramble, for as long as they hold. */
final class ScrambleLine extends HBox {
  ScrambleLine(LastScramble last) {
    Passage moves = new Passage("Scramble moves");
    last.moves().subscribe(text -> moves.show(text.isEmpty() ? "" : "Scramble: " + text));
    Label remark = Controls.readout("Scramble remark", Styles.TEXT_MUTED);
    remark.textProperty().bind(last.remark());
    Button copy =
        Controls.button(
            Feather.COPY, "Copy the scramble", () -> Controls.copy(last.moves().getValue()));
    getChildren()
        .addAll(
            Controls.growing(new VBox(moves, remark)),
            Controls.shownWhile(copy, moves.visibleProperty()));
    setMinHeight(USE_PREF_SIZE);
    Controls.shownWhile(this, moves.visibleProperty().or(remark.visibleProperty()));
  }
}
