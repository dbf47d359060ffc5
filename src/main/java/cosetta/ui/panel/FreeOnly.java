package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.app.Feature;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Notice;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Says why something needs every turn to be allowed, and offers to allow them. */
final class FreeOnly extends VBox {
  FreeOnly(Model model, Feature feature) {
    Label why = Controls.paragraph("");
    why.textProperty()
        .bind(model.engine().map(now -> now.whyNot(feature).map(Notice::sentence).orElse("")));
    getStyleClass().addAll("column", "page");
    getChildren()
        .addAll(
            why,
            Controls.button(
                "Ignore the bandaging", () -> model.changes().ignoreRules(true), Styles.SMALL));
  }

  /** Shows a control only while the engine can do something. */
  static <T extends Node> T shown(Model model, Feature feature, T node) {
    return Controls.shownWhile(node, model.can(feature));
  }

  /** Shows a control only while it cannot. */
  static <T extends Node> T instead(Model model, Feature feature, T node) {
    return Controls.shownWhile(node, model.can(feature).map(can -> !can));
  }
}
