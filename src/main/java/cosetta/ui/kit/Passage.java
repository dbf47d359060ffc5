package cosetta.ui.kit;

import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;

/** Text of any length in a few lines, which scroll if there are more. */
public final class Passage extends ScrollPane {
  private static final int MOST_CHARACTERS = 4000;
  private static final double MOST_HEIGHT = 66;

  private final Label label;

  public Passage(String name) {
    label = Controls.readout(name);
    setContent(label);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setMinHeight(USE_PREF_SIZE);
    setPrefWidth(0);
    focusTraversableProperty().bind(label.heightProperty().greaterThan(MOST_HEIGHT));
    // The label's height is known only during a layout, which cannot start another.
    label
        .heightProperty()
        .subscribe(
            height ->
                Platform.runLater(
                    () -> setPrefHeight(Math.min(MOST_HEIGHT, label.getHeight() + 2))));
    Controls.shownWhile(this, label.textProperty().isNotEmpty());
  }

  public void show(String text) {

    label.setText(
        text.length() <= MOST_CHARACTERS
            ? text
            : text.substring(0, Math.max(0, text.lastIndexOf(' ', MOST_CHARACTERS)))
                + " … Copy takes it all.");
    setVvalue(0);
  }
}
