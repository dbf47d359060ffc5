package cosetta.ui.lab;

import atlantafx.base.theme.Styles;
import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.lab.Cosets;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Term;
import cosetta.ui.kit.TextTable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** A subgroup's coset representatives, and whether two permutations lie in the same coset. */
final class CosetsScreen implements LabScreen {
  private static final int MOST_LISTED = 500;

  private final Workbench bench;
  private final TextField subgroup;
  private final TextField one;
  private final TextField other;
  private final Label same = Controls.paragraph("", Styles.TEXT_BOLD);
  private final Label note = Controls.paragraph("");
  private final TextTable table =
      new TextTable(
          "Coset representatives",
          TextTable.Column.of("", 50),
          TextTable.Column.of("Representative", 0));
  private final VBox node;

  private record Working(
      Permutation quotient, boolean same, BigInteger order, List<Permutation> representatives) {}

  CosetsScreen(Workbench bench) {
    this.bench = bench;
    subgroup =
        bench.field("Subgroup generators", "cycles or moves; the first generator if blank", "");
    one = bench.field("X", "", "(1,2,3)");
    other = bench.field("Y", "", "(1,3,2)");
    table.setPrefHeight(150);
    node =
        Controls.column(
            Controls.row(
                Controls.explained(Controls.label("Subgroup H"), Term.COSET.meaning()), subgroup),
            Controls.row(Controls.label("X"), one, Controls.label("Y"), other),
            bench.results(same, note, table.withCopyButtons()));
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void update() {
    List<String> texts = List.of(subgroup.getText(), one.getText(), other.getText());
    bench.work(
        (subject, progress) -> {
          PermutationGroup group = subject.puzzle().group();
          for (String text : Algorithm.split(texts.get(0))) {
            if (!group.contains(subject.own(text))) {
              throw new InputException(
                  InputException.quote(text)
                      + " is not in the group, so it cannot generate a subgroup of it");
            }
          }
          PermutationGroup inner =
              PermutationGroup.generatedBy(
                  subject.degree(),
                  texts.get(0).isBlank()
                      ? subject.generators().stream().limit(1).toList()
                      : Algorithm.split(texts.get(0)).stream().map(subject::own).toList());
          Permutation x = subject.own(texts.get(1));
          Permutation y = subject.own(texts.get(2));
          return new Working(
              x.then(y.inverse()),
              Cosets.areSame(inner, x, y),
              inner.order(),
              Cosets.representatives(group, inner, MOST_LISTED));
        },
        (subject, working) -> {
          BigInteger index = subject.puzzle().group().order().divide(working.order());
          same.setText(
              (working.same() ? "✓ HX = HY" : "✗ HX ≠ HY")
                  + ": X and then Y⁻¹ is "
                  + Workbench.brief(working.quotient())
                  + ", which is "
                  + (working.same() ? "" : "not ")
                  + "in H.");
          note.setText(
              "H has order "
                  + Numbers.brief(working.order())
                  + " and index "
                  + Numbers.brief(index)
                  + "."
                  + (index.compareTo(BigInteger.valueOf(MOST_LISTED)) > 0
                      ? " The first " + MOST_LISTED + " cosets are listed."
                      : ""));
          table
              .getItems()
              .setAll(
                  IntStream.range(0, working.representatives().size())
                      .mapToObj(i -> Workbench.row(i + 1, working.representatives().get(i)))
                      .toList());
        });
  }
}
