package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import cosetta.ui.kit.LinesField;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.find.CaseSheet;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;

/** The choice among the listed cases, and the check of a user's sheet against them. */
final class CasePicker extends VBox {
  CasePicker(ViewModels models) {
    CaseSheet sheet = models.sheet();
    LinesField picks =
        Controls.explained(
            Controls.field("Cases to show", "All cases", sheet.picks()).listing(", "),
            "Type names, numbers or groups with commas between them, and press Enter.");
    picks.getStyleClass().add("compact");
    picks.setPrefColumnCount(6);
    picks.setOnAction(event -> sheet.pick(picks.lines()));
    MenuButton groups = Controls.menu("Groups", "Groups of cases", "Show the cases of one group.");
    sheet
        .groups()
        .subscribe(
            all -> {
              groups.getItems().setAll(Controls.item("All cases", "", () -> sheet.pick("")));
              all.forEach(
                  (name, about) ->
                      groups
                          .getItems()
                          .add(
                              Controls.item(
                                  about.isEmpty() ? name : name + ", " + about,
                                  "",
                                  () -> sheet.pick(name))));
            });
    Button practise =
        Controls.explained(
            Controls.button("Practise", models.caseActions()::practise, Styles.SMALL, "level"),
            "Set up a random position of the cases on show.");
    Button own =
        Controls.explained(
            Controls.named(
                Controls.button(
                    "",
                    () -> {
                      if (sheet.report().getValue().isEmpty()) {
                        Dialogs.toOpen(this, "Check a sheet").ifPresent(sheet::check);
                      } else {
                        sheet.closeSheet();
                      }
                    },
                    Styles.SMALL,
                    "level"),
                "My sheet"),
            "Check a table of your own names and algorithms against these cases.");
    own.textProperty()
        .bind(sheet.report().map(text -> text.isEmpty() ? "Check my sheet…" : "Close my sheet"));
    TextArea report = Controls.named(new TextArea(), "Sheet report");
    report.setEditable(false);
    report.setWrapText(true);
    report.setPrefRowCount(4);
    report.setMinHeight(USE_PREF_SIZE);
    report.getStyleClass().add("sheet-report");
    report.textProperty().bind(sheet.report());
    getStyleClass().add("column");
    getChildren()
        .addAll(
            Controls.row(
                picks,
                Controls.shownWhile(groups, sheet.groups().map(all -> !all.isEmpty())),
                practise,
                own),
            Controls.shownWhile(report, report.textProperty().isNotEmpty()));
  }
}
