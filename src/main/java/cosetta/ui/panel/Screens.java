package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A row of screens of which one is in sight. Each is made when it is first chosen. */
public class Screens extends VBox {
  /** The buttons that choose, which lie above the screens unless they are put elsewhere. */
  public final HBox choice = new HBox();

  private final ObservableValue<Boolean> isOpen;
  private final StringProperty chosen;
  private final ToggleGroup group = new ToggleGroup();
  private final StackPane holder = Controls.growing(new StackPane());
  private final List<Runnable> makers = new ArrayList<>();

  /** Takes whether the row itself is in sight, and the name of the screen that is chosen. */
  protected Screens(ViewModels models, ObservableValue<Boolean> isOpen, StringProperty chosen) {
    this.isOpen = isOpen;
    this.chosen = chosen;
    choice.getStyleClass().add("screens");
    holder.setMinHeight(0);
    holder.setPrefHeight(0);
    getChildren().addAll(choice, holder);
    group
        .selectedToggleProperty()
        .subscribe(
            (before, after) -> {
              models.highlighting().clear();
              if (after instanceof ToggleButton button) {
                chosen.set(button.getText());
              }
            });
  }

  /** Adds a screen, whose maker is given whether it is in sight. */
  protected final void add(
      String name, String help, Function<ObservableValue<Boolean>, Node> content) {
    ToggleButton button =
        Controls.explained(Controls.named(new ToggleButton(name), name + " screen"), help);
    button.getStyleClass().addAll("screen", Styles.SMALL);
    button.setMinWidth(USE_PREF_SIZE);
    button.setToggleGroup(group);
    button.setOnAction(event -> button.setSelected(true));
    makers.add(
        () -> {
          if (name.equals(chosen.get())) {
            button.setSelected(true);
            if (button.getUserData() == null) {
              Node screen =
                  content.apply(
                      isOpen.flatMap(open -> chosen.map(now -> open && now.equals(name))));
              button.setUserData(screen);
              holder.getChildren().add(Controls.shownWhile(screen, chosen.isEqualTo(name)));
            }
          }
        });
    choice.getChildren().add(button);
  }

  /** Shows the chosen screen, or else the first, and follows the choice from now on. */
  public final void start() {
    List<String> names =
        group.getToggles().stream().map(toggle -> ((ToggleButton) toggle).getText()).toList();
    if (!names.contains(chosen.get())) {
      chosen.set(names.get(0));
    }
    chosen.subscribe(name -> makers.forEach(Runnable::run));
  }
}
