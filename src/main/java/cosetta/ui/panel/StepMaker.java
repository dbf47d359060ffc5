package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import cosetta.ui.kit.LinesField;
import cosetta.ui.model.ViewModels;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Makes a step of one's own method from the pieces that are clicked. */
final class StepMaker extends VBox {
  StepMaker(ViewModels models) {
    LinesField method = Controls.field("Method's name", "such as My method", "My method");
    LinesField name = Controls.field("Step's name", "such as cross", "");
    LinesField moves =
        Controls.field("Step's moves", "all, or a list such as R,U", "").listing(", ");
    LinesField adjust =
        Controls.field("Step's adjusting moves", "none, or such as U", "").listing(", ");
    Label outcome = Controls.readout("Step outcome");
    getStyleClass().add("column");
    getChildren()
        .addAll(
            Controls.paragraph(
                "Press Pick pieces, and click those that this step brings home. It keeps all that"
                    + " the method's earlier steps have done.",
                Styles.TEXT_MUTED),
            Controls.flow(
                Controls.button("Pick pieces", models.masking()::ignoreAll, Styles.SMALL),
                new MaskChooser(models)),
            Controls.captioned("Method", Controls.row(method, Controls.label("Step"), name)),
            Controls.captioned("Moves", Controls.row(moves, Controls.label("Adjust"), adjust)),
            Controls.row(
                Controls.button(
                    "Save the step",
                    () ->
                        models
                            .stepping()
                            .addStep(
                                method.lines(),
                                name.lines(),
                                moves.lines(),
                                adjust.lines(),
                                outcome::setText),
                    Styles.SMALL),
                Controls.button(
                    "Open a method file…",
                    () -> Dialogs.toOpen(this, "Open a method").ifPresent(models.stepping()::open),
                    Styles.SMALL)),
            outcome);
  }
}
