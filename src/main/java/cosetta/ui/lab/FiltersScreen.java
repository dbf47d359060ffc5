package cosetta.ui.lab;

import cosetta.group.Permutation;
import cosetta.lab.Cell;
import cosetta.lab.JerrumFilter;
import cosetta.lab.SimsFilter;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.TextTable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Sims's and Jerrum's filters, side by side. */
final class FiltersScreen implements LabScreen {
  private final Workbench bench;
  private final Label simsNote = Controls.paragraph("");
  private final Label jerrumNote = Controls.paragraph("");
  private final TextTable sims =
      new TextTable(
          "Sims's filter",
          TextTable.Column.of("Fed in", 0),
          TextTable.Column.of("Divided by cells", 0),
          TextTable.Column.of("Kept", 0),
          TextTable.Column.of("In cell", 76));
  private final TextTable jerrum =
      new TextTable(
          "Jerrum's filter", TextTable.Column.of("Edge", 76), TextTable.Column.of("Kept", 0));
  private final Triangle array = new Triangle("Sims's array");
  private final VBox node;

  private record Working(
      List<SimsFilter.Sift> sifts, List<Cell> cells, Map<Permutation, Cell> forest) {}

  FiltersScreen(Workbench bench) {
    this.bench = bench;
    array.setMinWidth(150);
    array.setMaxWidth(150);
    sims.setPrefHeight(150);
    jerrum.setPrefHeight(150);
    node =
        Controls.column(
            bench.results(
                simsNote,
                sims.withCopyButtons(),
                jerrumNote,
                Controls.growing(
                    new HBox(
                        12,
                        jerrum.withCopyButtons(),
                        Controls.column(
                            Controls.label("Sims's array"), Controls.growing(array))))));
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void update() {
    bench.work(
        (subject, progress) -> {
          SimsFilter filter = new SimsFilter(subject.degree());
          List<SimsFilter.Sift> sifts = subject.generators().stream().map(filter::feed).toList();
          return new Working(
              sifts,
              List.copyOf(filter.cells().keySet()),
              JerrumFilter.strip(subject.degree(), subject.generators()));
        },
        (subject, working) -> {
          int n = subject.degree();
          simsNote.setText(
              "Sims's filter keeps "
                  + working.cells().size()
                  + " of "
                  + working.sifts().size()
                  + ", and never more than n(n − 1)/2 = "
                  + n * (n - 1) / 2
                  + ". Cell (i, j) holds one whose first moved point i goes to j.");
          sims.getItems()
              .setAll(
                  working.sifts().stream()
                      .map(
                          sift ->
                              Workbench.row(
                                  sift.residues().get(0),
                                  sift.cells().stream()
                                      .limit(sift.residues().size() - 1L)
                                      .map(Cell::toString)
                                      .collect(Collectors.joining(" ")),
                                  sift.stop().isPresent()
                                      ? sift.residues().get(sift.residues().size() - 1)
                                      : "nothing",
                                  sift.stop().map(Cell::toString).orElse("")))
                      .toList());
          array.show(n, working.cells());
          jerrumNote.setText(
              "Jerrum's filter keeps "
                  + working.forest().size()
                  + ", and never more than n − 1 = "
                  + (n - 1)
                  + ": its edges form no cycle.");
          jerrum
              .getItems()
              .setAll(
                  working.forest().entrySet().stream()
                      .map(edge -> Workbench.row(edge.getValue(), edge.getKey()))
                      .toList());
        });
  }
}
