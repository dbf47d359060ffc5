package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.shape.Solid;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.model.state.PointerTool;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Solve: get a position, choose how to solve it, and follow the solution. */
public final class SolveTab extends ScrollPane {
  private final ViewModels models;

  public SolveTab(ViewModels models, ObservableValue<Boolean> isInSight) {
    this.models = models;
    Playback playback = models.playback();
    Model model = models.model();
    BooleanProperty wantsPosition = new SimpleBooleanProperty();
    BooleanProperty wantsSolve = new SimpleBooleanProperty();
    for (ObservableValue<?> input : List.of(model.position(), model.goal(), playback.isOnShow())) {
      input.subscribe(
          now -> {
            boolean isSolved = model.position().getValue().looksLike(model.goal().getValue());
            boolean isIdle = !playback.isOnShow().getValue();
            wantsPosition.set(isIdle && isSolved);
            wantsSolve.set(isIdle && !isSolved);
          });
    }
    Button solve =
        Controls.button(
            "Solve",
            () -> {
              // Space is for the next turn from now on, and must not press this again.
              requestFocus();
              models.solve();
            });
    solve.setPrefWidth(90);
    solve.disableProperty().bind(models.painter().isUnderWay());
    Controls.accentWhile(solve, wantsSolve);
    ObservableValue<Boolean> isByPhases =
        models
            .solving()
            .bySteps()
            .flatMap(
                steps ->
                    playback
                        .solution()
                        .flatMap(
                            shown ->
                                playback
                                    .walkthrough()
                                    .map(walk -> !steps || (shown.isPresent() && walk.isEmpty()))));
    VBox page =
        Controls.page(
            start(wantsPosition),
            new ApproachChooser(models, isInSight, solve),
            new WayBack(playback),
            Controls.growing(new StepsPane(playback, models.entering())),
            Controls.shownWhile(Controls.growing(new SolutionPane(models)), isByPhases));
    page.getStyleClass().add("solve-page");
    page.setMinHeight(USE_PREF_SIZE);
    setContent(page);
    setFitToWidth(true);
    setFitToHeight(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    playback
        .solution()
        .subscribe(
            (before, after) -> {
              if (before.isEmpty()
                  && isInSight.getValue()
                  && getScene() != null
                  && !isBeingTypedIn()) {
                requestFocus();
              }
            });
  }

  private boolean isBeingTypedIn() {
    Node owner = getScene().getFocusOwner();
    return owner != null
        && (owner.isFocusVisible()
            || (owner instanceof TextInputControl field && !field.getText().isEmpty()));
  }

  private Node start(ObservableValue<Boolean> isFirst) {
    Model model = models.model();
    Button enter =
        Controls.explained(
            Controls.named(Controls.button("", models.painter()::begin), "Enter my puzzle"),
            "Copy the colours of a real puzzle.");
    enter
        .textProperty()
        .bind(
            model
                .painted()
                .flatMap(
                    painted ->
                        model
                            .opened()
                            .map(
                                opened ->
                                    !painted.isPosition()
                                        ? "Go on entering…"
                                        : isCube(opened) ? "Enter my cube…" : "Enter my puzzle…")));
    Label hint = Controls.readout("Start hint", Styles.TEXT_MUTED);
    ScrambleLine scramble = new ScrambleLine(models.lastScramble());
    ObservableValue<Boolean> isPainting = models.tool().isEqualTo(PointerTool.PAINT);
    hint.textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    isPainting.getValue()
                        ? "Choose a piece under the puzzle, and click the place where yours has it."
                        : scramble.isVisible() || !isFirst.getValue() ? "" : handling(model),
                isPainting,
                scramble.visibleProperty(),
                isFirst,
                model.engine()));
    ObservableValue<Boolean> isFree = isPainting.map(is -> !is);
    HBox row =
        Controls.row(
            Controls.shownWhile(Controls.accentWhile(enter, isFirst), isFree),
            Controls.growing(new VBox(hint, Controls.shownWhile(new VBox(scramble), isFree))));
    row.setFillHeight(false);

    row.setMinHeight(USE_PREF_SIZE);
    row.getStyleClass().add("start");
    return row;
  }

  private static boolean isCube(Opened opened) {
    return opened
        .drawing()
        .filter(drawing -> drawing.shape().description().solid() == Solid.CUBE)
        .isPresent();
  }

  private static String handling(Model model) {
    return "Or press Scramble, or "
        + (model.bandaging().gap().isPresent()
            ? "click tiles to slide them."
            : model.opened().getValue().drawing().isPresent()
                ? "click and drag the puzzle to turn it."
                : "click and drag the pieces.");
  }
}
