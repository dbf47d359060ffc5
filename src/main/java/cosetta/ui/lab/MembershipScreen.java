package cosetta.ui.lab;

import atlantafx.base.theme.Styles;
import cosetta.group.Permutation;
import cosetta.group.PermutationGroup;
import cosetta.lab.Elimination;
import cosetta.lab.SimsFilter;
import cosetta.notation.Numbers;
import cosetta.puzzle.Puzzle;
import cosetta.solve.ChainSolver;
import cosetta.solve.Effort;
import cosetta.solve.TableCache;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.TextTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/**
 * Whether a permutation is in the group: by sifting, and by whether adding it changes the order.
 */
final class MembershipScreen implements LabScreen {
  private final Workbench bench;
  private final TextField element;
  private final Label verdict = Controls.readout("Membership", Styles.TEXT_BOLD);
  private final Label other = Controls.paragraph("");
  private final TextTable steps =
      new TextTable(
          "Sifting",
          TextTable.Column.of("What is left", 0),
          TextTable.Column.of("Its cell", 76),
          TextTable.Column.of("So", 130));
  private final SplittableRandom random = new SplittableRandom();
  private final VBox node;

  private record Working(SimsFilter.Sift sift, String word, BigInteger with) {}

  MembershipScreen(Workbench bench) {
    this.bench = bench;
    element = bench.field("Element", "cycles, images or moves", "(1,2,3)");
    steps.setPrefHeight(150);
    node =
        Controls.column(
            Controls.row(
                element,
                Controls.button(
                    "Draw at random",
                    () -> {
                      SplittableRandom own = random.split();
                      bench.work(
                          (subject, progress) -> subject.puzzle().group().random(own),
                          (subject, drawn) -> element.setText(drawn.toString()));
                    })),
            bench.results(verdict, steps.withCopyButtons(), other));
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void update() {
    String text = element.getText();
    bench.work(
        (subject, progress) -> {
          Permutation given = subject.element(text);
          List<Permutation> generators =
              subject.generators().stream()
                  .map(generator -> generator.extendedTo(given.degree()))
                  .toList();
          SimsFilter.Sift sift = new Elimination(given.degree(), generators, progress).sift(given);
          Puzzle puzzle = subject.puzzle();
          String word =
              sift.stop().isPresent()
                  ? ""
                  : puzzle
                      .moves()
                      .text(
                          ChainSolver.of(puzzle, Effort.QUICK, List.of(), TableCache.NONE, progress)
                              .spell(
                                  Permutation.of(Arrays.copyOf(given.images(), subject.degree()))));
          return new Working(
              sift,
              word,
              PermutationGroup.generatedBy(
                      given.degree(), Stream.concat(generators.stream(), Stream.of(given)).toList())
                  .order());
        },
        (subject, working) -> {
          SimsFilter.Sift sift = working.sift();
          verdict.setText(
              sift.stop()
                  .map(cell -> "✗ Not in the group: cell " + cell + " is empty.")
                  .orElse(
                      "✓ In the group: it is "
                          + (working.word().isEmpty() ? "the identity." : working.word())));
          steps
              .getItems()
              .setAll(
                  IntStream.range(0, sift.residues().size())
                      .mapToObj(
                          i ->
                              Workbench.row(
                                  sift.residues().get(i),
                                  i < sift.cells().size() ? sift.cells().get(i) : "",
                                  i == sift.cells().size()
                                      ? "the identity: done"
                                      : i == sift.residues().size() - 1
                                          ? "it is empty: stop"
                                          : "divide by its entry"))
                      .toList());
          BigInteger order = subject.puzzle().group().order();
          other.setText(
              "The other test: adding it to the generators "
                  + (working.with().equals(order)
                      ? "leaves the order at " + Numbers.brief(order)
                      : "raises the order from "
                          + Numbers.brief(order)
                          + " to "
                          + Numbers.brief(working.with()))
                  + ".");
        });
  }
}
