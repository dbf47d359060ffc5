package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.puzzle.Generator;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.state.Model;
import cosetta.ui.task.Notice;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** A tick for each generator on offer; the ticked ones are those that the model uses. */
final class GeneratorChooser extends FlowPane {
  private final Model model;
  private final String noun;
  private final Label mistake = Controls.paragraph("", Styles.DANGER);

  /** The generators on offer: the puzzle's own, and those that the user has added. */
  private final Set<String> offered = new LinkedHashSet<>();

  /** The noun starts the accessible name of each tick. */
  GeneratorChooser(Model model, String noun) {
    this.model = model;
    this.noun = noun;
    getStyleClass().addAll("flow", "airy");
    model.opened().subscribe(opened -> offered.clear());
    model.puzzle().subscribe(puzzle -> show());
    model.background().onMovingOn(() -> mistake.setText(""));
  }

  /** Returns the ticks as a captioned row of moves, over the reason for any refusal. */
  static Node captioned(Model model) {
    GeneratorChooser moves = new GeneratorChooser(model, "Move");
    moves.getStyleClass().add("moves");
    return Controls.column(Controls.captioned("Moves", moves), moves.mistake());
  }

  /** Returns the label that says why a choice was refused, for the owner to place. */
  Label mistake() {
    return mistake;
  }

  /** Adds algorithms to the generators in use. */
  void add(List<String> algorithms) {
    choose(Stream.concat(chosen().stream(), algorithms.stream()).distinct().toList());
  }

  private List<String> chosen() {
    return model.puzzle().getValue().generators().stream().map(Generator::name).toList();
  }

  private void choose(List<String> algorithms) {
    mistake.setText("");
    model.changes().choose(algorithms, failure -> mistake.setText(Notice.describe(failure, "")));
  }

  private void show() {
    model
        .opened()
        .getValue()
        .definition()
        .puzzle()
        .generators()
        .forEach(generator -> offered.add(generator.name()));
    List<String> chosen = chosen();
    offered.addAll(chosen);
    if (!boxes().map(CheckBox::getText).toList().equals(List.copyOf(offered))) {
      getChildren().setAll(offered.stream().map(this::box).toList());
    }
    boxes().forEach(box -> box.setSelected(chosen.contains(box.getText())));
  }

  private CheckBox box(String name) {
    CheckBox box = Controls.named(new CheckBox(name), noun + " " + name);
    box.setMnemonicParsing(false);
    box.setOnAction(
        event -> choose(boxes().filter(CheckBox::isSelected).map(CheckBox::getText).toList()));
    return box;
  }

  private Stream<CheckBox> boxes() {
    return getChildren().stream().map(CheckBox.class::cast);
  }
}
