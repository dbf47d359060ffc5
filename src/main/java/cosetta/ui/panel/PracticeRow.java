package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.method.MethodStep;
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
import javafx.scene.layout.VBox;

/** The step in practice: its scramble, the choice of its cases, and the button for its answer. */
final class PracticeRow extends VBox {
  PracticeRow(ViewModels models) {
    Practice practice = models.practice();
    Label step = Controls.named(Controls.label("", Styles.TEXT_BOLD), "Step in practice");
    step.textProperty()
        .bind(
            practice
                .step()
                .map(
                    chosen ->
                        chosen
                            .map(one -> "Practising " + one.name() + " of " + one.method().name())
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
    Label about = Controls.paragraph("", Styles.TEXT_MUTED);
    about
        .textProperty()
        .bind(
            practice
                .step()
                .flatMap(
                    chosen ->
                        models
                            .playback()
                            .walkthrough()
                            .map(
                                walk ->
                                    chosen
                                        .filter(unused -> walk.isEmpty())
                                        .map(MethodStep::about)
                                        .orElse(""))));
    getStyleClass().add("column");
    setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            step,
            Controls.flow(
                Controls.button("Next scramble", practice::scramble, Styles.ACCENT),
                Controls.shownWhile(
                    Controls.button("Show the answer", practice::showAnswer), practice.hasAnswer()),
                Controls.named(
                    Controls.button(
                        "Stop",
                        () -> {
                          practice.end();
                          models.playback().close();
                        }),
                    "Stop practising"),
                Controls.shownWhile(cases, Bindings.isNotEmpty(cases.getItems()))),
            new ScrambleLine(models.lastScramble()),
            about);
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
