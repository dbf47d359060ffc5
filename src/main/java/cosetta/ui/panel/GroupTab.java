package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.app.Feature;
import cosetta.group.PermutationGroup;
import cosetta.group.StabiliserChain;
import cosetta.notation.Algorithm;
import cosetta.notation.Numbers;
import cosetta.puzzle.Explanation;
import cosetta.puzzle.Puzzle;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.LinesField;
import cosetta.ui.kit.NumberLabel;
import cosetta.ui.kit.Term;
import cosetta.ui.kit.TextTable;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.group.GroupSummary;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;

/** The group's order, formula, orbits and laws, its generators to choose among, and its chain. */
public final class GroupTab extends ScrollPane {
  private static final int MOST_REMARKS = 60;
  private static final int MOST_POINTS_FOR_CHAIN = 1000;
  private static final int LONGEST_LINE = 400;

  private final ViewModels models;
  private final NumberLabel order = new NumberLabel("order", Styles.TEXT_BOLD, 320);
  private final Label factors = Controls.paragraph("");
  private final Label formula = Controls.readout("Formula", "formula");
  private final Label proof = Controls.paragraph("", Styles.TEXT_MUTED);
  private final VBox orbits = new VBox();
  private final VBox laws = new VBox();

  private final Label subgroup = Controls.readout("Subgroup", Styles.TEXT_MUTED);
  private final Label loops = Controls.readout("Loops");
  private final Label reading = Controls.readout("Read as", Styles.TEXT_MUTED);

  private final TextTable chain =
      new TextTable(
          "Chain",
          TextTable.Column.of("", 46),
          new TextTable.Column("Keeps home", 0, Term.BASE.meaning()),
          new TextTable.Column("Orbit", 60, Term.ORBIT.meaning()),
          new TextTable.Column("Order left", 100, Term.ORDER.meaning()));

  public GroupTab(ViewModels models) {
    this.models = models;
    GeneratorChooser generators = new GeneratorChooser(models.model(), "Generator");
    LinesField more = Controls.field("Further generator", "", "").listing(", ");
    more.promptTextProperty()
        .bind(
            models
                .model()
                .engine()
                .map(
                    now ->
                        "Add any algorithm"
                            + (now.can(Feature.CHAIN)
                                ? ", such as " + now.turning().example()
                                : "")));
    more.setOnAction(
        event -> {
          if (!more.lines().isBlank()) {
            generators.add(Algorithm.split(more.lines()));
          }
        });

    chain.setPrefHeight(320);
    ToggleButton choose = Controls.fold("Choose the generators", "Generators fold");
    ToggleButton levels = Controls.fold("Stabiliser chain", "Chain fold");
    models.model().opened().subscribe(opened -> setVvalue(0));
    setFitToWidth(true);
    setContent(
        Controls.page(
            Controls.explained(choose, Term.GENERATOR.meaning()),
            Controls.shownWhile(
                Controls.column(generators, more, generators.mistake(), subgroup),
                choose.selectedProperty()),
            Controls.heading("Order", Term.ORDER),
            loops,
            order,
            factors,
            formula,
            proof,
            reading,
            Controls.heading("Orbits", Term.ORBIT),
            orbits,
            Controls.heading("Laws", Term.LAW),
            laws,
            Controls.explained(levels, Term.CHAIN.meaning()),
            Controls.shownWhile(chain, levels.selectedProperty())));
    models
        .model()
        .opened()
        .subscribe(
            opened ->
                reading.setText(
                    opened
                        .definition()
                        .reading()
                        .map(words -> "Read as: " + words + ".")
                        .orElse("")));
    reading.visibleProperty().bind(reading.textProperty().isNotEmpty());
    reading.managedProperty().bind(reading.visibleProperty());
    models.model().puzzle().subscribe(puzzle -> more.clear());
    Controls.shownWhile(loops, loops.textProperty().isNotEmpty());
    Controls.shownWhile(subgroup, subgroup.textProperty().isNotEmpty());
    models
        .summary()
        .subscribe(summary -> summary.ifPresentOrElse(this::show, () -> setStale(true)));
    models.uncounted().subscribe(this::showUncounted);
  }

  private void showUncounted(String why) {
    if (!why.isEmpty()) {
      order.show("Not counted");
      List.of(factors, formula, proof, subgroup).forEach(label -> label.setText(""));
      List.of(orbits, laws).forEach(box -> box.getChildren().clear());
      chain.getItems().clear();
      loops.setText(why);
      loops.setDisable(false);
    }
  }

  /** Greys what was known of the last group until the new one is counted. */
  private void setStale(boolean isStale) {
    List.of(loops, order, factors, formula, proof, subgroup, orbits, laws, chain)
        .forEach(node -> node.setDisable(isStale));
  }

  private void show(GroupSummary summary) {
    setStale(false);
    Puzzle puzzle = summary.puzzle();
    PermutationGroup group = puzzle.group();
    order.show(group.order(), "");
    factors.setText(shortened("= " + Numbers.factors(group.factors())));
    formula.setText(shortened("= " + summary.formula()));
    proof.setText(
        group.unexplainedIndex().equals(BigInteger.ONE)
            ? "Proved: the chain meets the structural bound."
            : "Proved by sifting every Schreier generator.");
    loops.setText(
        summary.configurations().isEmpty()
            ? ""
            : "The positions are no group. They lie in "
                + Numbers.count(summary.configurations().getAsInt(), "configuration")
                + ", and the turns that come back to the solved one form this group of loops.");
    subgroup.setText(
        summary.configurations().isPresent()
            ? ""
            : summary
                .index()
                .map(
                    index ->
                        index.equals(BigInteger.ONE)
                            ? "These generate the whole group."
                            : "A subgroup of order "
                                + Numbers.brief(group.order())
                                + " and index "
                                + Numbers.brief(index)
                                + ".")
                .orElse("These also change how the puzzle is held, so they leave its own group."));
    remarks(orbits, summary.orbits(), "Nothing moves.");
    remarks(
        laws,
        summary.laws(),
        "None: every way of placing the pieces in their orbits is reachable.");
    chain.getItems().clear();
    boolean isSmall = group.degree() <= MOST_POINTS_FOR_CHAIN;
    chain.setPlaceholder(
        Controls.paragraph(
            isSmall
                ? ""
                : "The chain is listed for puzzles of up to "
                    + MOST_POINTS_FOR_CHAIN
                    + " points."));
    models
        .background()
        .run(
            chain,
            "",
            progress -> isSmall ? levels(puzzle) : List.<List<String>>of(),
            rows -> chain.getItems().setAll(rows));
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "…" : text;
  }

  private static List<List<String>> levels(Puzzle puzzle) {
    StabiliserChain levels =
        puzzle
            .group()
            .chain(
                IntStream.range(0, puzzle.layout().slots())
                    .map(slot -> puzzle.layout().point(slot, 0))
                    .toArray());
    List<List<String>> rows = new ArrayList<>();
    BigInteger left = levels.order();
    for (int i = 0; i < levels.length(); i++) {
      left = left.divide(BigInteger.valueOf(levels.orbit(i).length));
      rows.add(
          List.of(
              String.valueOf(i + 1),
              puzzle.pieceName(puzzle.layout().slotOf(levels.basePoint(i))),
              String.valueOf(levels.orbit(i).length),
              Numbers.brief(left)));
    }
    return rows;
  }

  private void remarks(VBox box, List<Explanation.Remark> remarks, String ifNone) {
    box.getChildren()
        .setAll(
            remarks.stream()
                .limit(MOST_REMARKS)
                .map(remark -> Remarks.lighting(models, shortened(remark.text()), remark.slots()))
                .toList());
    box.getChildren()
        .add(
            Controls.paragraph(
                remarks.isEmpty()
                    ? ifNone
                    : remarks.size() > MOST_REMARKS
                        ? "and " + (remarks.size() - MOST_REMARKS) + " more"
                        : "",
                Styles.TEXT_MUTED));
  }
}
