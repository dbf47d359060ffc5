package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.notation.InputException;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.LinesField;
import cosetta.ui.model.ViewModels;
import cosetta.ui.task.Notice;
import java.util.concurrent.CancellationException;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The field for typed or pasted algorithms, which marks the place of a mistake. */
public final class AlgorithmBar extends VBox {
  private final TextField field = new LinesField("Algorithm");
  private final Label mistake = Controls.readout("Algorithm mistake", Styles.DANGER);
  private final ViewModels models;

  public AlgorithmBar(ViewModels models) {
    this.models = models;
    getStyleClass().addAll("column", "typing");
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(Controls.row(field, Controls.button("Apply", this::apply)), mistake);
    field.setOnAction(event -> apply());
    field.textProperty().subscribe((before, after) -> mark(""));
    models
        .model()
        .engine()
        .map(now -> now.turning().example())
        .subscribe(
            example ->
                field.setPromptText(
                    "Type moves" + (example.isBlank() ? "" : ", such as " + example)));
    models.model().opened().subscribe(opened -> mark(""));
    models.background().onMovingOn(() -> mark(""));
  }

  /** Puts the keyboard in the field. */
  public void focus() {
    field.requestFocus();
  }

  private void mark(String problem) {
    mistake.setText(problem);
    field.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty());
  }

  private void apply() {
    String text = field.getText();
    // Cleared at once, so that the next algorithm can be typed while this one is read.
    field.clear();
    if (models.pasting().isMoreThanMoves(LinesField.lines(text))) {
      models.pasting().paste(LinesField.lines(text));
    } else {
      models.model().play(LinesField.lines(text), () -> {}, failure -> refuse(text, failure));
    }
  }

  private void refuse(String text, Throwable failure) {
    boolean isFree = field.getText().isEmpty();
    if (isFree) {
      field.setText(text);
    }
    if (isFree && failure instanceof InputException wrong && wrong.offset() >= 0) {
      int end = LinesField.lines(text).replace('\n', ' ').indexOf(' ', wrong.offset());
      field.requestFocus();
      field.selectRange(wrong.offset(), end < 0 ? text.length() : end);
      mark("At character " + (wrong.offset() + 1) + ": " + wrong.problem());
    } else if (!isFree) {
      models
          .background()
          .tell(
              Notice.error(
                  InputException.quote(text)
                      + " was not played."
                      + (failure instanceof CancellationException
                          ? ""
                          : " " + Notice.describe(failure))));
    } else if (!(failure instanceof CancellationException)) {
      mark(Notice.describe(failure));
    }
  }
}
