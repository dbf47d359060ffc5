package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.app.Feature;
import cosetta.app.ShortMethod;
import cosetta.notation.Numbers;
import cosetta.solve.Method;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.TextTable;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.SolveRun;
import cosetta.ui.model.solve.Solving;
import cosetta.ui.model.solve.Way;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The solution's turns, and in folds its phases and the table of cosets behind each. */
final class SolutionPane extends VBox {
  private final ViewModels models;
  private final Solving solving;
  private final Playback playback;
  private final Label solved = Controls.readout("Solution summary", Styles.TEXT_BOLD);
  private final Label summary = Controls.readout("Method summary", Styles.TEXT_MUTED);
  private final ToggleGroup folds = new ToggleGroup();
  private final ToggleButton phasesFold = Controls.fold("Phases", "Phases fold", folds);
  private final ToggleButton cosetsFold = Controls.fold("Coset table", "Coset table fold", folds);
  private final TextTable phases = new TextTable("Phases");
  private final PhaseRows rows;
  private final CosetTable cosets;
  private final Button build;
  private final Button copyMethod;

  SolutionPane(ViewModels models) {
    this.models = models;
    solving = models.solving();
    playback = models.playback();
    rows = new PhaseRows(models, phases);
    cosets = new CosetTable(models);
    copyMethod =
        Controls.button(
            "Copy as a method file",
            () ->
                solving
                    .staging()
                    .derived()
                    .getValue()
                    .map(ShortMethod::file)
                    .ifPresent(Controls::copy),
            Styles.SMALL);
    build = Controls.button("Build the tables of cases", solving::buildTables, Styles.SMALL);
    ObservableValue<Boolean> isShown =
        playback
            .solution()
            .flatMap(
                shown -> playback.walkthrough().map(walk -> shown.isPresent() && walk.isEmpty()));
    Label waiting = Controls.readout("Solve progress", Styles.TEXT_MUTED);
    waiting
        .textProperty()
        .bind(
            models
                .background()
                .lanes()
                .flatMap(
                    lanes ->
                        isShown.map(
                            shown ->
                                shown || !lanes.contains(SolveRun.LANE)
                                    ? ""
                                    : solving.method().get() == Method.CHAIN
                                        ? "Solving…"
                                        : "Searching… The first time, this puzzle's tables are"
                                            + " built, which can take a minute.")));
    solved.setMinWidth(USE_PREF_SIZE);
    HBox heading =
        Controls.row(
            solved,
            Controls.button(
                Feather.COPY,
                "Copy the solution",
                () -> playback.way().map(Way::moves).ifPresent(Controls::copy)),
            Controls.growing(new WayChooser(playback)));
    heading.setMinHeight(USE_PREF_SIZE);
    getStyleClass().add("column");
    getChildren()
        .addAll(
            waiting,
            Controls.shownWhile(heading, isShown),
            Controls.shownWhile(
                new WayChooser(playback),
                isShown.flatMap(shown -> playback.ways().map(ways -> !shown && !ways.isEmpty()))),
            Controls.shownWhile(new MoveText(playback, models.entering()), isShown),
            Controls.row(phasesFold, cosetsFold),
            summary,
            build,
            phases,
            copyMethod,
            Controls.growing(cosets));
    List.of(phasesFold, cosetsFold, phases, build, copyMethod, cosets)
        .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
    phases.setMinHeight(86);
    phases.setPrefHeight(86);
    phases.onChoose(this::open);
    followModels(isShown);
  }

  private void followModels(ObservableValue<Boolean> isShown) {
    // The chain is chosen to be watched, and typed stages to be seen.
    for (ObservableValue<?> input : List.of(isShown, solving.method())) {
      input.subscribe(
          now ->
              phasesFold.setSelected(
                  solving.method().get() == Method.STAGES
                      || (isShown.getValue()
                          && solving.method().get() == Method.CHAIN
                          && !cosetsFold.isSelected())));
    }
    for (ObservableValue<?> input :
        List.of(
            models.model().engine(),
            phasesFold.selectedProperty(),
            cosetsFold.selectedProperty(),
            playback.solution(),
            playback.byPhase(),
            solving.tablesWait(),
            solving.tables(),
            solving.trouble(),
            solving.method(),
            solving.staging().summaries(),
            solving.staging().derived(),
            solving.staging().achieved(),
            solving.staging().status())) {
      input.subscribe((before, after) -> fill());
    }
    playback.cursor().subscribe((before, after) -> rows.follow());
    fill();
  }

  private void open(int row) {
    if (playback.isOnShow().getValue()) {
      playback.seekPhase(row);
    } else if (solving.method().get() == Method.CHAIN) {
      cosetsFold.setSelected(true);
      cosets.open(solving.tables().getValue().get(row).slot());
    }
  }

  private void fill() {
    Optional<Way> way =
        playback
            .way()
            .filter(
                unused ->
                    playback.solution().getValue().isPresent()
                        && playback.walkthrough().getValue().isEmpty());
    boolean isFree = models.model().engine().getValue().can(Feature.CHAIN);
    Method method = solving.method().get();
    boolean hasDerived =
        solving.staging().derived().getValue().filter(own -> !own.stages().isEmpty()).isPresent();
    phasesFold.setText(method == Method.CHAIN ? "Phases" : "Stages");
    phasesFold.setVisible(way.isPresent() ? !playback.phases().isEmpty() : isFree);
    cosetsFold.setVisible(
        isFree && method == Method.CHAIN && (way.isEmpty() || !playback.phases().isEmpty()));
    boolean isOpen = phasesFold.isVisible() && phasesFold.isSelected();
    boolean wantsCosets = cosetsFold.isVisible() && cosetsFold.isSelected();
    cosets.setVisible(wantsCosets && !solving.tables().getValue().isEmpty());
    build.setVisible(
        (wantsCosets || (isOpen && way.isEmpty()))
            && method == Method.CHAIN
            && solving.tablesWait().get());
    copyMethod.setVisible(isOpen && way.isEmpty() && hasDerived);
    phases.setVisible(isOpen && (way.isPresent() || method != Method.SHORT || hasDerived));
    summary.setText(wantsCosets ? solving.trouble().getValue() : "");
    if (way.isPresent()) {
      solved.setText(
          playback.length() == 0
              ? "There is nothing to do."
              : Numbers.count(way.get().length(), "turn") + inChosenMoves(way.get()));
      if (isOpen) {
        rows.showPhases(way.get().solution());
      }
    } else if (isOpen) {
      summary.setText(
          method == Method.CHAIN
              ? rows.showMethod()
              : method == Method.SHORT ? rows.showDerived() : rows.showStages());
    }
  }

  private String inChosenMoves(Way way) {
    int count = way.chosenLength(models.model().puzzle().getValue());
    return count == way.length() ? "" : ", " + Numbers.grouped(count) + " in the chosen moves";
  }
}
