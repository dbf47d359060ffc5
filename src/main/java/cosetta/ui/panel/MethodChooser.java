package cosetta.ui.panel;

import cosetta.solve.Effort;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Term;
import cosetta.ui.model.BaseOrder;
import cosetta.ui.model.Desk;
import cosetta.ui.model.Solving;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** The choices that say how Solve works. */
final class MethodChooser extends VBox {
  MethodChooser(Desk desk) {
    Solving solving = desk.solving();
    CheckBox textbook =
        Controls.explained(
            Controls.named(new CheckBox("Textbook"), "Textbook solution"),
            "Take each phase's own table entry, so that one piece goes home at a time. Otherwise"
                + " the shortest total is sought.");
    textbook.selectedProperty().bindBidirectional(solving.textbook());
    Node base =
        Controls.explained(
            Controls.choice("Base", List.of(BaseOrder.values()), solving.order()),
            Term.BASE.meaning());
    Node effort =
        Controls.explained(
            Controls.choice("Effort", List.of(Effort.values()), solving.effort()),
            "How much work to spend on making the solution short.");
    getStyleClass().add("column");
    getChildren()
        .add(
            Controls.flow(
                Controls.row(Controls.label("Base"), base),
                Controls.row(Controls.label("Effort"), effort),
                textbook));
  }
}
