package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.task.Background;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** Shows work in the background, with Cancel, once it has taken long enough to notice. */
public final class ActivityBar extends HBox {
  public ActivityBar(Background background) {
    Label doing = new Label();
    doing.setMnemonicParsing(false);
    doing.getStyleClass().add(Styles.TEXT_MUTED);
    ProgressBar bar = Controls.named(new ProgressBar(), "Progress");
    bar.setMinWidth(70);
    bar.setPrefWidth(90);
    getStyleClass().addAll("row", "activity");
    getChildren().addAll(doing, bar, Controls.button("Cancel", background::cancel, Styles.SMALL));
    setVisible(false);
    PauseTransition patience = new PauseTransition(Duration.millis(300));
    patience.setOnFinished(event -> setVisible(true));
    background
        .activity()
        .subscribe(
            now -> {
              doing.setText(now.map(activity -> activity.doing() + "…").orElse(""));
              bar.setProgress(now.map(activity -> Math.max(0.03, activity.fraction())).orElse(0.0));
              if (now.isEmpty()) {
                patience.stop();
                setVisible(false);
              } else if (!isVisible()) {
                patience.play();
              }
            });
  }
}
