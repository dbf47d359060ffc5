package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.app.Feature;
import cosetta.method.Rated;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.LinesField;
import cosetta.ui.kit.TextTable;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.find.Searching;
import cosetta.ui.model.find.StepGoal;
import cosetta.ui.model.state.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;

/** Finds the shortest algorithms for the position: the question above, and the answers below. */
final class AlgorithmsScreen extends ScrollPane {
  private static final double LEAST_TABLE_HEIGHT = 110;

  private final Searching searching;
  private final ToggleGroup folds = new ToggleGroup();
  private final TextTable table =
      new TextTable(
          "Algorithms found",
          TextTable.Column.of("Turns", 56),
          new TextTable.Column(
              "Ease", 56, "The time that it takes to perform, in plain turns. Lower is quicker."),
          TextTable.Column.of("Algorithm (click to play)", 0));

  AlgorithmsScreen(ViewModels models) {
    searching = models.searching();

    Button find = Controls.button("Find", searching::find, Styles.ACCENT);
    find.setPrefWidth(100);
    find.disableProperty().bind(models.painter().isUnderWay());
    ToggleButton question = Controls.fold("Goal and moves", "Goal and moves", folds);
    ToggleButton options = Controls.fold("Options", "Search options", folds);
    ToggleButton shorten = Controls.fold("Shorten", "Shorten an algorithm", folds);
    CheckBox commutators =
        Controls.explained(
            Controls.named(new CheckBox("Commutators only"), "Commutators only"),
            "List only [A, B], which is A B A' B', and [S: [A, B]], which is that between S and"
                + " S'.");
    commutators.selectedProperty().bindBidirectional(searching.commutatorsOnly());
    commutators.setMinWidth(USE_PREF_SIZE);
    Label choices = Controls.readout("Search choices", Styles.TEXT_MUTED);
    choices.textProperty().bind(searching.options().summary());
    Model model = models.model();
    Label goal = Controls.readout("Search goal", Styles.TEXT_MUTED);
    goal.textProperty()
        .bind(
            searching
                .commutatorsOnly()
                .flatMap(
                    only ->
                        searching
                            .goal()
                            .choice()
                            .map(
                                choice ->
                                    ((choice.equals(StepGoal.Choice.SOLVED)
                                                ? ""
                                                : "Goal: " + choice.name() + ". ")
                                            + (only ? "Commutators only." : ""))
                                        .strip())));
    VBox asked =
        Controls.column(
            FreeOnly.shown(model, Feature.STEPS, new GoalChooser(models)),
            FreeOnly.shown(
                model, Feature.MASKS, Controls.captioned("Pieces", new MaskChooser(models))),
            FreeOnly.instead(
                model,
                Feature.MASKS,
                Controls.paragraph(
                    "Only allowed turns are searched. Masks, adjusting moves and commutators need"
                        + " every turn to be allowed.",
                    Styles.TEXT_MUTED)),
            // A rectangle has a move for each pair of neighbours, too many to stand above Find.
            Controls.shownWhile(
                GeneratorChooser.captioned(model),
                model.engine().map(now -> !now.turning().isWay("U"))),
            FreeOnly.shown(model, Feature.COMMUTATORS, commutators));
    VBox page =
        Controls.page(
            Controls.flow(find, question, options, shorten),
            Controls.shownWhile(asked, question.selectedProperty()),
            Controls.shownWhile(
                goal, goal.textProperty().isNotEmpty().and(question.selectedProperty().not())),
            Controls.shownWhile(
                new SearchOptionsPane(searching.options(), find::fire, true),
                options.selectedProperty()),
            Controls.shownWhile(shortening(), shorten.selectedProperty()),
            Controls.shownWhile(
                choices, choices.textProperty().isNotEmpty().and(options.selectedProperty().not())),
            new SearchProgress(searching.activity(), searching::cancel),
            outcome(),
            results(models));
    setFitToWidth(true);
    setFitToHeight(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    page.setMinHeight(USE_PREF_SIZE);
    setContent(page);
  }

  private Node shortening() {
    LinesField field =
        Controls.field(
            "Algorithm to shorten", "An algorithm, to get its effect in fewer turns", "");
    Runnable shorten = () -> searching.shorten(field.lines());
    field.setOnAction(event -> shorten.run());
    return Controls.row(field, Controls.button("Shorten it", shorten));
  }

  private Node outcome() {
    Label outcome = Controls.readout("Search outcome");
    outcome.textProperty().bind(searching.outcome());
    return Controls.redWhile(outcome, searching.isRefused());
  }

  private Node results(ViewModels models) {
    table.setMinHeight(LEAST_TABLE_HEIGHT);
    table.setPrefHeight(LEAST_TABLE_HEIGHT);
    table.onChoose(searching::play);
    table.getItems().setAll(rows(searching.results()));
    searching
        .results()
        .addListener(
            (ListChangeListener<Rated>)
                change -> {
                  while (change.next()) {
                    table
                        .getItems()
                        .remove(change.getFrom(), change.getFrom() + change.getRemovedSize());
                    table.getItems().addAll(change.getFrom(), rows(change.getAddedSubList()));
                  }
                });
    Supplier<Rated> chosen =
        () -> searching.results().get(Math.max(0, table.getSelectionModel().getSelectedIndex()));
    Button copy =
        Controls.named(
            Controls.button("Copy", () -> Controls.copy(chosen.get().written()), Styles.SMALL),
            "Copy the algorithm");
    MenuButton forms =
        Controls.menu(
            "Mirror, inverse",
            "Mirror and inverse",
            "Copy another form of the selected algorithm.");
    forms.getItems().setAll(FormItems.of(models, () -> Optional.of(chosen.get())));
    Label stale = Controls.paragraph("", Styles.TEXT_MUTED);
    stale
        .textProperty()
        .bind(
            searching
                .isStale()
                .map(isStale -> isStale ? "These are for an earlier position." : ""));
    return Controls.shownWhile(
        Controls.growing(
            Controls.column(
                table,
                Controls.row(
                    Controls.explained(copy, "Copy the selected algorithm, or else the first."),
                    Controls.button(
                        "Copy all", () -> Controls.copy(searching.text()), Styles.SMALL),
                    FreeOnly.shown(models.model(), Feature.ADJUSTING, forms),
                    stale))),
        Bindings.isNotEmpty(searching.results()));
  }

  private static List<List<String>> rows(List<? extends Rated> algorithms) {
    return algorithms.stream()
        .map(one -> List.of(String.valueOf(one.finding().length()), one.easeText(), one.written()))
        .toList();
  }
}
