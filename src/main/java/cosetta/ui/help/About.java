package cosetta.ui.help;

import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;

/** What Cosetta is, its version, and whose work it holds. */
public final class About {
  private About() {}

  public static void show(Node owner) {
    TextArea notices =
        Controls.growing(
            Controls.named(new TextArea(Manual.text("assets/THIRD-PARTY-NOTICES.txt")), "Notices"));
    notices.setEditable(false);
    notices.getStyleClass().addAll("fixed", "sheet-report");
    Label version = Controls.readout("Version", "count");
    version.setText(
        "Cosetta " + Manual.text("version.properties").replaceFirst("(?s).*version=", "").strip());
    Dialogs.show(
        owner,
        "About Cosetta",
        Controls.page(
            version, Controls.paragraph("See, count and solve permutation puzzles."), notices),
        820,
        480);
  }
}
