package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.method.Methods;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.solve.Stepping;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;

/** A button for each of the puzzle's methods, and the choice of the colour at the bottom. */
final class MethodButtons extends FlowPane {
  private final Stepping stepping;

  /** Each button's accessible name starts with {@code verb}. */
  MethodButtons(Stepping stepping, String verb, Consumer<String> choose) {
    this.stepping = stepping;
    getStyleClass().add("flow");
    setPrefWrapLength(0);
    Node colours = StepMenus.colours(stepping, "Bottom colour");
    stepping
        .methods()
        .subscribe(
            methods -> {
              getChildren()
                  .setAll(methods.stream().map(method -> button(method, verb, choose)).toList());
              if (!methods.isEmpty() && stepping.colourChoices().size() > 1) {
                getChildren().add(colours);
              }
              follow();
            });
    stepping.chosen().subscribe((before, after) -> follow());
  }

  private ToggleButton button(Methods.Listed method, String verb, Consumer<String> choose) {
    ToggleButton button = Controls.named(new ToggleButton(method.name()), verb + method.name());
    button.setMnemonicParsing(false);
    button.setMaxWidth(180);
    button.getStyleClass().addAll(Styles.SMALL, "approach");
    button.setUserData(method.key());
    button.setOnAction(
        event -> {
          choose.accept(method.key());
          follow();
        });
    return button;
  }

  private void follow() {
    for (Node node : getChildren()) {
      if (node instanceof ToggleButton button) {
        button.setSelected(button.getUserData().equals(stepping.chosen().get()));
      }
    }
  }
}
