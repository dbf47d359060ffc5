package cosetta.ui.lab;

import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.lab.SchreierTree;
import cosetta.notation.Numbers;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Term;
import cosetta.ui.kit.TextTable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/**
 * Schreier's lemma: the table of representatives against generators, and what it strips down to.
 */
final class StabiliserScreen implements LabScreen {
  private static final int MOST_COLUMNS = 6;

  private final Workbench bench;
  private final TextField point;
  private final Label note = Controls.paragraph("");
  private final Label left = Controls.paragraph("");
  private final TextTable table = new TextTable("Schreier generators");
  private final VBox node;

  private record Working(List<List<String>> rows, List<Permutation> kept, BigInteger order) {}

  StabiliserScreen(Workbench bench) {
    this.bench = bench;
    point = bench.field("Stabilised point", "", "1");
    point.setMaxWidth(70);
    table.setPrefHeight(150);
    node =
        Controls.column(
            Controls.row(Controls.label("The stabiliser of point"), point),
            bench.results(note, table.withCopyButtons(), left));
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void update() {
    String text = point.getText();
    bench.work(
        (subject, progress) -> {
          SchreierTree tree =
              new SchreierTree(subject.degree(), subject.generators(), subject.point(text));
          List<Permutation> kept = tree.stabiliser();
          return new Working(
              tree.branches().stream()
                  .map(
                      branch ->
                          Stream.concat(
                                  Stream.of(
                                      (branch.point() + 1) + ": " + subject.word(branch.word())),
                                  subject.generators().stream()
                                      .limit(MOST_COLUMNS)
                                      .map(
                                          generator ->
                                              tree.schreierGenerator(branch, generator).toString()))
                              .toList())
                  .toList(),
              kept,
              PermutationGroup.generatedBy(subject.degree(), kept).order());
        },
        (subject, working) -> {
          int count = subject.generators().size();
          table.setColumns(
              Stream.concat(
                      Stream.of(new TextTable.Column("Coset", 96, Term.COSET.meaning())),
                      IntStream.range(0, Math.min(count, MOST_COLUMNS))
                          .mapToObj(g -> TextTable.Column.of(subject.name(g), 0)))
                  .toList());
          table.getItems().setAll(working.rows());
          note.setText(
              "Each entry takes the row's representative, then the column's generator, and then"
                  + " goes back by the representative of the point reached."
                  + (count > MOST_COLUMNS
                      ? " The first " + MOST_COLUMNS + " of " + count + " columns are shown."
                      : ""));
          String list =
              working.kept().stream().map(Permutation::toString).collect(Collectors.joining(", "));
          left.setText(
              "These "
                  + count * working.rows().size()
                  + " strip down to "
                  + working.kept().size()
                  + (list.isEmpty() || list.length() > 200 ? "" : ": " + list)
                  + ". The stabiliser has order "
                  + Numbers.brief(working.order())
                  + ".");
        });
  }
}
