package cosetta.ui.panel;

import cosetta.app.ShortMethod;
import cosetta.notation.Numbers;
import cosetta.notation.text.Words;
import cosetta.solve.Method;
import cosetta.solve.Phase;
import cosetta.solve.PhaseTable;
import cosetta.solve.Solution;
import cosetta.solve.StageSolver;
import cosetta.ui.kit.Term;
import cosetta.ui.kit.TextTable;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Solving;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fills the table of phases with a solution, or with the method that will find one. For a method it
 * returns the sentence that goes above the table.
 */
final class PhaseRows {
  private static final TextTable.Column NUMBER = TextTable.Column.of("", 46);
  private static final TextTable.Column COSETS =
      new TextTable.Column("Cosets", 62, Term.COSET.meaning());

  private static final TextTable.Column MANY_COSETS =
      new TextTable.Column("Cosets", 84, Term.COSET.meaning());
  private static final TextTable.Column STAGE =
      new TextTable.Column("Stage", 0, Term.STAGE.meaning());

  private final ViewModels models;
  private final Solving solving;
  private final Playback playback;
  private final TextTable phases;

  PhaseRows(ViewModels models, TextTable phases) {
    this.models = models;
    this.phases = phases;
    solving = models.solving();
    playback = models.playback();
  }

  String showStages() {
    List<StageSolver.Summary> stages = solving.staging().summaries().getValue();
    String status = solving.staging().status().getValue();
    phases.setColumns(
        List.of(
            NUMBER,
            new TextTable.Column("Into", 0, Term.STAGE.meaning()),
            new TextTable.Column("Index", 130, Term.COSET.meaning()),
            TextTable.Column.of("Worst case", 96)));
    numbered(
        stages.size(),
        i ->
            Stream.of(
                stages.get(i).subgroup(),
                index(stages.get(i)),
                stages.get(i).worstCase().stream()
                    .mapToObj(String::valueOf)
                    .findFirst()
                    .orElse(status.isEmpty() ? "not known" : "…")));
    return !status.isEmpty()
        ? status
        : stages.isEmpty() && solving.method().get() == Method.OPTIMAL
            ? "Solve searches for the fewest turns. That is quick near solved, and can take"
                + " very long for a scramble of a large puzzle; Cancel stops it."
            : stages.stream().anyMatch(stage -> stage.worstCase().isEmpty())
                ? "A stage too large for a table is searched, so its worst case is not known."
                : "No position needs more than "
                    + Numbers.count(
                        stages.stream().mapToInt(stage -> stage.worstCase().orElseThrow()).sum(),
                        "turn")
                    + ".";
  }

  String showMethod() {
    List<PhaseTable> tables = solving.tables().getValue();
    phases.setColumns(
        List.of(
            NUMBER,
            new TextTable.Column("Piece", 0, Term.BASE.meaning()),
            COSETS,
            TextTable.Column.of("Mean", 60),
            TextTable.Column.of("Longest", 76)));
    numbered(
        tables.size(),
        i ->
            Stream.of(
                tables.get(i).piece(),
                String.valueOf(tables.get(i).cases().size()),
                String.format(Locale.ROOT, "%.1f", tables.get(i).mean()),
                String.valueOf(tables.get(i).longest())));
    boolean isTrivial =
        models.model().puzzle().getValue().generators().stream()
            .allMatch(generator -> generator.element().isIdentity());
    return !solving.trouble().getValue().isEmpty()
        ? solving.trouble().getValue()
        : isTrivial
            ? "No move changes anything, so there are no phases."
            : solving.tablesWait().get()
                ? "Solve lists the phases. It needs no tables of cases, which take long to"
                    + " build for so many pieces."
                : tables.isEmpty()
                    ? "Building the tables of coset representatives…"
                    : "The stabiliser chain has "
                        + Numbers.count(tables.size(), "phase")
                        + ". No position needs more than "
                        + Numbers.count(tables.stream().mapToInt(PhaseTable::longest).sum(), "turn")
                        + ". Click a phase for its cosets.";
  }

  String showDerived() {
    Optional<ShortMethod> derived = solving.staging().derived().getValue();
    List<StageSolver.Summary> stages = derived.map(ShortMethod::stages).orElse(List.of());
    phases.setColumns(List.of(NUMBER, STAGE, MANY_COSETS));
    numbered(
        stages.size(),
        i ->
            Stream.of(
                stage(derived.orElseThrow().achieved().get(i), stages.get(i).subgroup()),
                Numbers.brief(stages.get(i).index())));
    return derived.isEmpty()
        ? solving.staging().status().getValue()
        : stages.isEmpty()
            ? derived.get().otherwise()
            : "These stages were found from the puzzle's moves.";
  }

  /** Fills the table with rows that start with their number. */
  private void numbered(int count, IntFunction<Stream<String>> cells) {
    phases
        .getItems()
        .setAll(
            IntStream.range(0, count)
                .mapToObj(
                    i -> Stream.concat(Stream.of(String.valueOf(i + 1)), cells.apply(i)).toList())
                .toList());
  }

  private static String index(StageSolver.Summary stage) {
    return stage.index().bitLength() < 40
        ? Numbers.grouped(stage.index())
        : Numbers.brief(stage.index());
  }

  /** Says what a stage achieves, and below that which moves are enough from there on. */
  private static String stage(String achieved, String subgroup) {
    return achieved.isEmpty()
        ? subgroup
        : Words.capitalised(achieved) + (subgroup.startsWith("⟨") ? "\n" + subgroup : "");
  }

  void showPhases(Solution solution) {
    boolean isStaged = solution.phases().stream().anyMatch(phase -> phase.slot() < 0);
    List<String> achieved = solving.staging().achieved().getValue();
    boolean isDescribed = isStaged && achieved.size() == solution.phases().size();
    TextTable.Column cosets = isStaged ? MANY_COSETS : COSETS;
    phases.setColumns(
        isDescribed
            ? List.of(NUMBER, STAGE, cosets, TextTable.Column.of("Moves", 140))
            : List.of(
                NUMBER,
                TextTable.Column.of(
                    !isStaged ? "Piece" : solving.method().get() == Method.CHAIN ? "Phase" : "Into",
                    112),
                cosets,
                TextTable.Column.of("Moves", 0),
                new TextTable.Column(
                    "Left",
                    86,
                    "How many elements of the group are left once this phase is done.")));
    BigInteger left =
        solution.phases().stream().map(Phase::cosets).reduce(BigInteger.ONE, BigInteger::multiply);
    List<List<String>> rows = new ArrayList<>();
    for (Phase phase : solution.phases()) {
      left = left.divide(phase.cosets());
      rows.add(
          List.of(
              String.valueOf(rows.size() + 1),
              stage(isDescribed ? achieved.get(rows.size()) : "", phase.piece()),
              Numbers.brief(phase.cosets()),
              phase.turns().isEmpty() ? "–" : phase.moves(),
              Numbers.brief(left)));
    }
    phases.getItems().setAll(rows);

    follow();
  }

  /** Ticks the phases that are done, and keeps the present one in sight. */
  void follow() {
    if (playback.walkthrough().getValue().isPresent()) {
      return;
    }
    int phase = playback.phase();
    for (int i = 0; i < Math.min(phases.getItems().size(), playback.phaseEnds().length); i++) {
      List<String> row = new ArrayList<>(phases.getItems().get(i));
      String mark = i < phase ? "✓" : i == phase ? "▶ " + (i + 1) : String.valueOf(i + 1);
      if (!row.set(0, mark).equals(mark)) {
        phases.getItems().set(i, row);
        if (i == phase) {
          phases.scrollTo(Math.max(0, phase - 3));
        }
      }
    }
    if (playback.solution().getValue().isPresent() && playback.phaseEnds().length > 0) {
      phases.getSelectionModel().clearAndSelect(Math.min(phase, phases.getItems().size() - 1));
    }
  }
}
