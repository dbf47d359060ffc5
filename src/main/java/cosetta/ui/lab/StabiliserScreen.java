package cosetta.ui.lab;

import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Term;
import cosetta.ui.kit.TextTable;
import cosetta.ui.model.lab.StabiliserModel;
import cosetta.ui.model.lab.Workbench;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** The controls of {@link StabiliserModel}. */
final class StabiliserScreen extends LabScreen {

  private final Label note = Controls.paragraph("");
  private final Label left = Controls.paragraph("");
  private final TextTable table =
      new TextTable(
          "Schreier generators",
          new TextTable.Column("Out to", 100, Term.COSET.meaning()),
          TextTable.Column.of("Move", 56),
          TextTable.Column.of("Home from", 100),
          TextTable.Column.of("Schreier generator", 0));

  StabiliserScreen(Workbench bench) {
    StabiliserModel model = new StabiliserModel(bench);
    note.textProperty().bind(model.note());
    left.textProperty().bind(model.left());
    Pointing.follow(table, model.table(), bench);
    TextField point = Controls.field("Stabilised point", "", model.point());
    point.setMaxWidth(70);
    table.setPrefHeight(150);
    fill(
        model::update,
        Controls.row(Controls.label("The stabiliser of point"), point),
        results(bench, note, table.withCopyButtons(), left));
  }
}
