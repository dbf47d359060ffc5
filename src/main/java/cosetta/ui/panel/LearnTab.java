package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.app.Feature;
import cosetta.notation.Numbers;
import cosetta.notation.text.Words;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.solve.Lesson;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Stepping;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Place;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Learn a method: see it solve, read and practise its steps, review a solve, or make your own. */
public final class LearnTab extends ScrollPane {
  private final ViewModels models;
  private final Stepping stepping;
  private final Lesson lesson;

  public LearnTab(ViewModels models, ObservableValue<Boolean> isInSight) {
    this.models = models;
    stepping = models.stepping();
    Model model = models.model();
    Playback playback = models.playback();
    lesson = new Lesson(model, playback, stepping, isInSight);
    Label about = Controls.readout("Method purpose", Styles.TEXT_MUTED);
    about.textProperty().bind(lesson.outline().map(Lesson.Outline::about));
    Button show =
        Controls.explained(
            Controls.button(
                "Show me a solve",
                () -> {
                  requestFocus();
                  lesson.show();
                },
                Styles.ACCENT),
            "Solve this position by the method, step by step. A solved puzzle is scrambled first.");
    ToggleGroup folds = new ToggleGroup();
    ToggleButton review = Controls.fold("Review my solve", "Review fold", folds);
    ToggleButton own = Controls.fold("Make my own", "Own method fold", folds);
    own.selectedProperty().subscribe((before, after) -> stepping.list());
    VBox steps = Controls.named(new VBox(), "Steps of the method");
    lesson
        .outline()
        .subscribe(
            outline ->
                steps.getChildren().setAll(outline.steps().stream().map(this::row).toList()));
    ObservableValue<Boolean> hasMethod = stepping.chosen().isNotEmpty();
    VBox idle =
        Controls.column(
            about,
            Controls.flow(
                Controls.shownWhile(show, hasMethod), Controls.shownWhile(review, hasMethod), own),
            Controls.shownWhile(reviewing(review), review.selectedProperty()),
            Controls.shownWhile(new StepMaker(models), own.selectedProperty()),
            steps);
    StepsPane walk = Controls.growing(new StepsPane(playback, models.entering()));
    ObservableValue<Boolean> isPractising = models.practice().step().map(Optional::isPresent);
    VBox methods =
        Controls.growing(
            Controls.page(
                Controls.shownWhile(
                    new MethodButtons(stepping, "Learn ", stepping::switchTo),
                    isPractising.map(is -> !is)),
                Controls.shownWhile(new PracticeRow(models), isPractising),
                Controls.shownWhile(
                    new VBox(new WayBack(playback)), playback.resuming().hasSteps()),
                walk,
                Controls.shownWhile(
                    idle,
                    isPractising.flatMap(
                        is -> walk.visibleProperty().map(isShown -> !is && !isShown)))));
    methods.getStyleClass().add("solve-page");
    VBox page =
        new VBox(
            FreeOnly.shown(model, Feature.STEPS, methods),
            FreeOnly.instead(model, Feature.STEPS, new FreeOnly(model, Feature.STEPS)));
    page.setMinHeight(USE_PREF_SIZE);
    setContent(page);
    setFitToWidth(true);
    setFitToHeight(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
  }

  private Node row(Lesson.Part step) {
    Label name = Controls.paragraph(Words.capitalised(step.name()), Styles.TEXT_BOLD);
    name.setMaxWidth(Double.MAX_VALUE);
    HBox heading = Controls.row(Controls.growing(name));
    if (step.cases() > 1) {
      heading
          .getChildren()
          .add(
              Controls.named(
                  Controls.button(
                      Numbers.count(step.cases(), "case"),
                      () -> {
                        models.preferences().screen(Place.FIND).set(FindTab.CASES);
                        models.place().set(Place.FIND);
                        models.step().apply(step.title());
                      },
                      Styles.SMALL),
                  "Cases of " + step.name()));
    }
    heading
        .getChildren()
        .add(
            Controls.named(
                Controls.button(
                    "Practise",
                    () -> models.practice().choose(stepping.chosen().get(), step.name()),
                    Styles.SMALL),
                "Practise " + step.name()));
    VBox row = new VBox(heading, Controls.paragraph(step.about(), Styles.TEXT_MUTED));
    row.getStyleClass().add("lesson");
    return row;
  }

  private Node reviewing(ToggleButton fold) {
    TextArea text = Controls.named(new TextArea(), "Solve to review");
    text.setPromptText(
        "The scramble on the first line and your solve below it, or a link to alg.cubing.net or"
            + " Twizzle");
    text.setPrefRowCount(4);
    text.setWrapText(true);
    text.setMinHeight(USE_PREF_SIZE);
    Controls.leftByTab(text);
    fold.setOnAction(event -> text.requestFocus());
    Label mistake = Controls.readout("Review mistake", Styles.DANGER);
    mistake.textProperty().bind(lesson.mistake());
    return Controls.column(
        text,
        mistake,
        Controls.button(
            "Review it",
            () -> {
              requestFocus();
              lesson.review(text.getText());
            },
            Styles.SMALL));
  }
}
