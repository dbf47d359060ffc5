package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.notation.Numbers;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.solve.Practice;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;

/** The step that Scramble sets up, the choice of its cases, and the button for its answer. */
final class PracticeRow extends FlowPane {
  PracticeRow(ViewModels models) {
    Practice practice = models.practice();
    Label step = Controls.named(Controls.label(""), "Step in practice");
    step.textProperty()
        .bind(
            practice
                .step()
                .map(
                    chosen ->
                        chosen
                            .map(one -> one.name() + " of " + one.method().name() + " ")
                            .orElse("")));
    MenuButton cases =
        Controls.menu(
            "All cases", "Cases to practise", "Scramble keeps to the cases that are ticked.");
    practice
        .step()
        .subscribe(
            chosen ->
                cases
                    .getItems()
                    .setAll(
                        chosen.stream()
                            .flatMap(
                                one ->
                                    Stream.concat(
                                        one.groups().keySet().stream(), one.caseNames().stream()))
                            .distinct()
                            .map(name -> tick(name, practice.cases()))
                            .toList()));
    practice
        .cases()
        .subscribe(
            () ->
                cases.setText(
                    practice.cases().isEmpty()
                        ? "All cases"
                        : Numbers.count(practice.count(), "case")));
    getStyleClass().add("flow");
    setPrefWrapLength(0);
    getChildren()
        .addAll(
            step,
            Controls.shownWhile(cases, Bindings.isNotEmpty(cases.getItems())),
            Controls.shownWhile(
                Controls.button("Show the answer", practice::showAnswer, Styles.SMALL),
                practice.hasAnswer()),
            Controls.named(
                Controls.button("Stop", practice::end, Styles.SMALL), "Stop practising"));
  }

  /** The menu stays open, so that several can be ticked. */
  private static MenuItem tick(String name, Set<String> ticked) {
    CheckBox box = Controls.named(new CheckBox(name), "Case " + name);
    box.setMnemonicParsing(false);
    box.selectedProperty()
        .subscribe(
            (before, isTicked) -> {
              if (isTicked) {
                ticked.add(name);
              } else {
                ticked.remove(name);
              }
            });
    return new CustomMenuItem(box, false);
  }
}
