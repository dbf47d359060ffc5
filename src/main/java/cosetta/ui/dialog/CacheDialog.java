package cosetta.ui.dialog;

import atlantafx.base.theme.Styles;
import cosetta.notation.InputException;
import cosetta.store.ByteSizes;
import cosetta.store.CacheLimit;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import cosetta.ui.kit.LinesField;
import cosetta.ui.model.state.Preferences;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** A dialog for how much disk the cached tables may take. */
public final class CacheDialog {
  private CacheDialog() {}

  public static void show(Node owner, Preferences preferences) {
    LinesField limit =
        Controls.field("Cache limit", ByteSizes.text(CacheLimit.USUAL), preferences.cacheLimit());
    Label mistake = Controls.readout("Cache mistake", Styles.DANGER);
    Runnable save =
        () -> {
          try {
            preferences.limitCache(limit.lines());
            Dialogs.close(limit);
          } catch (InputException e) {
            mistake.setText(e.getMessage());
          }
        };
    limit.setOnAction(event -> save.run());
    Node row =
        Controls.row(
            Controls.label("Keep at most"),
            limit,
            Controls.button("Set the limit", save, Styles.ACCENT));
    row.setDisable(CacheLimit.isOverridden());
    Dialogs.show(
        owner,
        "Table cache",
        Controls.page(
            Controls.paragraph(
                "Tables are kept on disk so that they need not be built again. Past the limit,"
                    + " those unused for longest go. With 0, none is written."),
            row,
            Controls.paragraph(
                CacheLimit.isOverridden() ? "COSETTA_CACHE is set, and decides the limit." : "",
                Styles.TEXT_MUTED),
            mistake),
        460,
        150);
  }
}
