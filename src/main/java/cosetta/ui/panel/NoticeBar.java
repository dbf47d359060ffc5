package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.task.Background;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The card that shows a message, until it is dismissed or no longer holds. */
public final class NoticeBar extends HBox {
  public NoticeBar(Background background) {
    Label text = Controls.readout("Notice");
    text.setMaxWidth(Double.MAX_VALUE);
    Button dismiss =
        Controls.button(Feather.X, "Dismiss", () -> background.notice().set(Optional.empty()));
    getStyleClass().addAll("row", "notice");
    setMinHeight(USE_PREF_SIZE);
    Controls.shownWhile(this, background.notice().map(Optional::isPresent));
    background
        .notice()
        .subscribe(
            shown -> {
              getChildren().setAll(Controls.growing(text), dismiss);
              shown.ifPresent(
                  notice -> {
                    text.setText(notice.text());
                    pseudoClassStateChanged(Styles.STATE_DANGER, notice.isError());
                    if (!notice.offer().isEmpty()) {
                      getChildren()
                          .add(
                              1,
                              Controls.button(
                                  notice.offer(),
                                  () -> {
                                    dismiss.fire();
                                    notice.action().run();
                                  },
                                  Styles.SMALL));
                    }
                  });
            });
  }
}
