package cosetta.ui.panel;

import cosetta.app.StepRequest;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.LinesField;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.find.StepGoal;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;

/** Where Find aims, and for a step in which colours and on which side. */
final class GoalChooser extends VBox {
  GoalChooser(ViewModels models) {
    StepGoal goal = models.searching().goal();
    MenuButton menu =
        Controls.menu(
            "", "Goal", "Solve the position, do one step of a method, or enter a subgroup.");
    menu.textProperty().bind(goal.choice().map(StepGoal.Choice::name));
    StepMenus.fill(
        menu,
        models.stepping(),
        Stream.of(StepGoal.Choice.SOLVED, StepGoal.Choice.SUBGROUP)
            .map(choice -> Controls.item(choice.name(), "", () -> goal.choice().set(choice)))
            .toList(),
        (method, step) -> goal.choice().set(new StepGoal.Choice(method, step)));
    MenuButton side =
        Controls.menu(
            "",
            "Side",
            "Turns that are made on the inverse of the position stand in round brackets.");
    side.textProperty().bind(goal.side().map(GoalChooser::words));
    side.getItems()
        .setAll(
            Stream.of(StepRequest.Side.values())
                .map(one -> Controls.item(words(one), "", () -> goal.side().set(one)))
                .toList());
    LinesField skeleton =
        Controls.explained(
            Controls.field("Skeleton", "A scramble and turns, with (those on the inverse)", ""),
            "Enter sets the position from solved. A (B) is B' A.");
    skeleton.setOnAction(event -> goal.setUp(skeleton.lines()));
    ObservableValue<Boolean> isStep =
        goal.choice().map(choice -> !choice.equals(StepGoal.Choice.SOLVED));
    getStyleClass().add("column");
    getChildren()
        .addAll(
            Controls.captioned(
                "Goal",
                Controls.flow(
                    menu,
                    Controls.shownWhile(
                        StepMenus.colours(models.stepping(), "Goal's colour"), isStep),
                    Controls.shownWhile(side, isStep))),
            Controls.shownWhile(
                Controls.captioned(
                    "Into",
                    Controls.field(
                            "Goal's subgroup", "Moves, such as U,D,R2,L2,F2,B2", goal.subgroup())
                        .listing(", ")),
                goal.choice().isEqualTo(StepGoal.Choice.SUBGROUP)),
            Controls.shownWhile(
                Controls.captioned("NISS", skeleton),
                isStep.flatMap(
                    is -> goal.side().map(where -> is && where != StepRequest.Side.NORMAL))));
  }

  private static String words(StepRequest.Side side) {
    return switch (side) {
      case NORMAL -> "On the position";
      case INVERSE -> "On its inverse";
      case BOTH -> "On either";
    };
  }
}
