package cosetta.ui.lab;

import cosetta.lab.IncrementalChain;
import cosetta.lab.OrderTrace;
import cosetta.notation.Numbers;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Term;
import cosetta.ui.kit.TextTable;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/**
 * The order by the two forms of Schreier–Sims, and how many Schreier generators each has to try.
 */
final class OrderScreen implements LabScreen {
  private final Workbench bench;
  private final Label plainNote = Controls.paragraph("");
  private final Label incrementalNote = Controls.paragraph("");
  private final TextTable plain =
      new TextTable(
          "Levels",
          new TextTable.Column("Group order", 0, Term.ORDER.meaning()),
          new TextTable.Column("Before", 66, "Generators before stripping"),
          new TextTable.Column("After", 56, "Generators after stripping"),
          TextTable.Column.of("Point", 56),
          new TextTable.Column("Orbit", 56, Term.ORBIT.meaning()));
  private final TextTable incremental =
      new TextTable(
          "Incremental levels",
          TextTable.Column.of("Point", 0),
          TextTable.Column.of("Orbit", 0),
          TextTable.Column.of("Kept", 0),
          TextTable.Column.of("Tried", 0));
  private final VBox node;

  private record Working(List<OrderTrace> levels, IncrementalChain chain) {}

  OrderScreen(Workbench bench) {
    this.bench = bench;
    plain.setPrefHeight(150);
    incremental.setPrefHeight(120);
    node =
        Controls.column(
            bench.results(
                plainNote,
                plain.withCopyButtons(),
                incrementalNote,
                incremental.withCopyButtons()));
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void update() {
    bench.work(
        (subject, progress) ->
            new Working(
                OrderTrace.of(subject.degree(), subject.generators(), progress),
                new IncrementalChain(subject.degree(), subject.generators())),
        (subject, working) -> {
          plainNote.setText(
              "Level by level, it tries "
                  + Numbers.count(
                      working.levels().stream().mapToLong(OrderTrace::tried).sum(),
                      "Schreier generator")
                  + ".");
          plain
              .getItems()
              .setAll(
                  working.levels().stream()
                      .map(
                          level ->
                              Workbench.row(
                                  level.order(),
                                  level.before(),
                                  level.after(),
                                  level.point() < 0 ? "" : level.point() + 1,
                                  level.point() < 0 ? "" : level.orbit()))
                      .toList());
          incrementalNote.setText(
              "The incremental form keeps a generator only if it does not sift. It tries "
                  + Numbers.grouped(
                      working.chain().levels().stream()
                          .mapToLong(IncrementalChain.Level::tried)
                          .sum())
                  + ", and also finds "
                  + Numbers.brief(working.chain().order())
                  + ".");
          incremental
              .getItems()
              .setAll(
                  working.chain().levels().stream()
                      .map(
                          level ->
                              Workbench.row(
                                  level.point() + 1,
                                  level.orbit(),
                                  level.generators(),
                                  level.tried()))
                      .toList());
        });
  }
}
