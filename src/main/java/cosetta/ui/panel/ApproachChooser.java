package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.app.Feature;
import cosetta.solve.Effort;
import cosetta.solve.Method;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Term;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.solve.Approach;
import cosetta.ui.model.solve.Solving;
import cosetta.ui.model.state.Model;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The one choice that Solve asks for, with the finer ones folded under it. */
final class ApproachChooser extends VBox {
  private final ViewModels models;
  private final Solving solving;
  private final Model model;

  ApproachChooser(ViewModels models, ObservableValue<Boolean> isInSight, Button solve) {
    this.models = models;
    solving = models.solving();
    model = models.model();
    ToggleGroup group = new ToggleGroup();
    ToggleButton steps = button(group, Approach.STEPS, Styles.CENTER_PILL);
    steps
        .disableProperty()
        .bind(
            model
                .can(Feature.STEPS)
                .flatMap(
                    can -> models.stepping().methods().map(methods -> !can || methods.isEmpty())));
    HBox choice =
        new HBox(
            button(group, Approach.CHAIN, Styles.LEFT_PILL),
            steps,
            button(group, Approach.FEWEST, Styles.RIGHT_PILL));
    Label meaning = Controls.readout("Approach meaning", Styles.TEXT_MUTED);
    meaning
        .textProperty()
        .bind(
            solving
                .method()
                .flatMap(
                    method -> model.can(Feature.CHAIN).map(isFree -> meaning(method, isFree))));
    meaning.setMaxWidth(Double.MAX_VALUE);
    ToggleButton fold = Controls.fold("Options", "Solve options");
    VBox plain =
        Controls.column(
            Controls.row(Controls.growing(meaning), fold),
            Controls.shownWhile(
                options(
                    isInSight.flatMap(seen -> fold.selectedProperty().map(open -> seen && open))),
                fold.selectedProperty()));
    getStyleClass().add("column");
    setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Controls.row(Controls.growing(choice), solve),
            Controls.shownWhile(plain, solving.bySteps().not()),
            Controls.shownWhile(
                new MethodButtons(models.stepping(), "Solve by ", solving::solveBy),
                solving.bySteps()));
  }

  private ToggleButton button(ToggleGroup group, Approach approach, String style) {
    ToggleButton button = Controls.named(new ToggleButton(approach.title()), approach.title());
    button.getStyleClass().addAll(style, "approach");
    button.setToggleGroup(group);
    // The arrow keys select a button of the group without pressing it.
    button
        .selectedProperty()
        .subscribe(
            (before, isChosen) -> {
              if (isChosen && solving.approach().getValue() != approach) {
                solving.solveBy(approach);
              }
            });
    button.setOnAction(event -> button.setSelected(true));
    solving.approach().subscribe(now -> button.setSelected(now == approach));
    return button;
  }

  private static String meaning(Method method, boolean isFree) {
    return switch (method) {
      case CHAIN ->
          isFree
              ? "One piece at a time, along the stabiliser chain."
              : "A few pieces at a time, by allowed turns only.";
      case SHORT -> "As few as a quick search can find.";
      case STAGES ->
          isFree
              ? "Through the subgroups that you type."
              : "Stages need every turn to be allowed. Choose another search.";
      case OPTIMAL -> "Proved the fewest. Far from solved, that can take very long.";
    };
  }

  private Node options(ObservableValue<Boolean> isInSight) {
    CheckBox textbook =
        Controls.explained(
            Controls.named(new CheckBox("Textbook"), "Textbook solution"),
            "Take each phase's own table entry, so that one piece goes home at a time. Otherwise"
                + " the shortest total is sought.");
    textbook.selectedProperty().bindBidirectional(solving.textbook());
    Node effort =
        Controls.explained(
            Controls.choice("Effort", List.of(Effort.values()), solving.effort()),
            "How much work to spend on making the solution short.");
    OrderChooser plan = new OrderChooser(models, isInSight);
    plan.setMinHeight(USE_PREF_SIZE);
    TextField stages =
        Controls.explained(
            Controls.field(
                    "Stages", "Lists of moves, such as R,U,F2; R,U2", solving.staging().text())
                .listing("; "),
            Term.STAGE.meaning());
    // The stages of a solution on show would hide those that are being typed.
    stages
        .textProperty()
        .subscribe(
            (before, after) -> {
              if (stages.isFocused()) {
                model.interrupt();
              }
            });
    ObjectProperty<Method> method = solving.method();
    return Controls.column(
        Controls.shownWhile(Controls.captioned("Plan", plan), plan.visibleProperty()),
        Controls.shownWhile(
            Controls.captioned("Search", searches()), method.isNotEqualTo(Method.CHAIN)),
        Controls.shownWhile(Controls.captioned("Stages", stages), method.isEqualTo(Method.STAGES)),
        Controls.shownWhile(
            Controls.captioned(
                "Effort",
                Controls.row(
                    effort,
                    Controls.shownWhile(
                        textbook,
                        model
                            .can(Feature.CHAIN)
                            .flatMap(can -> method.map(chosen -> can && chosen == Method.CHAIN))))),
            method.isNotEqualTo(Method.OPTIMAL)));
  }

  private Node searches() {
    ToggleGroup group = new ToggleGroup();
    FlowPane row =
        Controls.flow(
            search(group, Method.SHORT, "Quick"),
            search(group, Method.OPTIMAL, "Proved shortest"),
            search(group, Method.STAGES, "My own stages"));
    row.getStyleClass().add("moves");
    return row;
  }

  private RadioButton search(ToggleGroup group, Method method, String name) {
    RadioButton button = Controls.named(new RadioButton(name), name + " search");
    button.setToggleGroup(group);
    solving.method().subscribe(now -> button.setSelected(now == method));
    button
        .selectedProperty()
        .subscribe(
            (before, isChosen) -> {
              if (isChosen && solving.method().get() != method) {
                solving.solveBy(method);
              }
            });
    return button;
  }
}
