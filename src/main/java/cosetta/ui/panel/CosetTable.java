package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.notation.Numbers;
import cosetta.puzzle.Puzzle;
import cosetta.solve.PhaseTable;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Term;
import cosetta.ui.kit.TextTable;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Solving;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The coset representatives of one phase. While a solution plays, that is the present phase. */
final class CosetTable extends VBox {
  private final ViewModels models;
  private final Solving solving;
  private final Playback playback;
  private final Label title = Controls.readout("Coset heading", Styles.TEXT_BOLD);
  private final TextTable cases =
      new TextTable(
          "Cases",
          new TextTable.Column("It is at", 170, Term.COSET.meaning()),
          TextTable.Column.of("Moves (click to play)", 0));
  private Optional<PhaseTable> shown = Optional.empty();
  private int slot = -1;

  CosetTable(ViewModels models) {
    this.models = models;
    solving = models.solving();
    playback = models.playback();
    title.setMaxWidth(Double.MAX_VALUE);
    cases.setMinHeight(86);
    cases.setPrefHeight(86);
    cases.onChoose(
        row -> shown.ifPresent(table -> solving.demonstrate(phase(), table.cases().get(row))));
    getStyleClass().add("column");
    getChildren()
        .addAll(
            Controls.row(
                Controls.growing(title),
                Controls.button(
                    Feather.ARROW_UP,
                    "Solve this piece earlier",
                    () -> solving.reorder(phase(), -1)),
                Controls.button(
                    Feather.ARROW_DOWN,
                    "Solve this piece later",
                    () -> solving.reorder(phase(), 1))),
            cases);
    for (ObservableValue<?> input :
        List.of(visibleProperty(), solving.tables(), playback.solution(), playback.cursor())) {
      input.subscribe(now -> follow());
    }
  }

  /** Shows the phase of a slot, and outlines that slot. */
  void open(int wanted) {
    slot = wanted;
    follow();
    models.highlighting().outlined().set(List.of(slot));
  }

  private int phase() {
    return Math.max(
        0, solving.tables().getValue().stream().map(PhaseTable::slot).toList().indexOf(slot));
  }

  private void follow() {
    if (!isVisible()) {
      models.highlighting().outlined().set(List.of());
      return;
    }
    if (playback.phase() < playback.phases().size()
        && playback.phases().get(playback.phase()).slot() >= 0) {
      slot = playback.phases().get(playback.phase()).slot();
    }
    Optional<PhaseTable> table = solving.tables().getValue().stream().skip(phase()).findFirst();
    if (!table.equals(shown)) {
      shown = table;
      title.setText(
          table
              .map(one -> one.piece() + ": " + Numbers.count(one.cases().size(), "coset"))
              .orElse(""));
      cases
          .getItems()
          .setAll(
              table.map(PhaseTable::cases).orElse(List.of()).stream()
                  .map(entry -> List.of(entry.place(), entry.moves()))
                  .toList());
    }
    table
        .filter(
            one ->
                playback.phase() < playback.phases().size()
                    && one.slot() == playback.phases().get(playback.phase()).slot())
        .ifPresentOrElse(this::selectPresent, cases.getSelectionModel()::clearSelection);
  }

  /**
   * Selects the coset of the phase's own moves: the entry that fetches its piece from the same
   * place.
   */
  private void selectPresent(PhaseTable table) {
    Puzzle puzzle = playback.start().puzzle();
    int home = puzzle.layout().point(slot, 0);
    int place =
        puzzle
            .moves()
            .element(playback.phases().get(playback.phase()).turns())
            .inverse()
            .image(home);
    IntStream.range(0, table.cases().size())
        .filter(row -> puzzle.moves().element(table.cases().get(row).turns()).image(place) == home)
        .findFirst()
        .ifPresent(
            row -> {
              if (cases.getSelectionModel().getSelectedIndex() != row) {
                cases.getSelectionModel().clearAndSelect(row);
                cases.scrollTo(Math.max(0, row - 2));
              }
            });
  }
}
