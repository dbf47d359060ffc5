package cosetta.ui.panel;

import cosetta.app.Feature;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Place;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The three screens that search: for one position, for every case of a step, and for tools. */
public final class FindTab extends Screens {
  static final String CASES = "Cases";

  private final ViewModels models;

  public FindTab(ViewModels models, ObservableValue<Boolean> isOpen) {
    super(models, isOpen, models.preferences().screen(Place.FIND));
    this.models = models;
    add(
        "Algorithms",
        "The shortest algorithms for this position",
        isShown -> new AlgorithmsScreen(models));
    add(
        CASES,
        "Every case of a step, drawn and solved",
        isShown -> ifFree(isShown, shown -> new CasesScreen(models, shown), Feature.CASES));
    add(
        "Toolkit",
        "Short algorithms that move two or three pieces alone",
        isShown -> ifFree(isShown, shown -> new ToolkitScreen(models, shown), Feature.TOOLKIT));
    start();
  }

  private Node ifFree(
      ObservableValue<Boolean> isShown,
      Function<ObservableValue<Boolean>, Node> content,
      Feature feature) {
    Model model = models.model();
    Node screen =
        content.apply(isShown.flatMap(shown -> model.can(feature).map(can -> shown && can)));
    return new StackPane(
        FreeOnly.shown(model, feature, screen),
        FreeOnly.instead(model, feature, new FreeOnly(model, feature)));
  }
}
