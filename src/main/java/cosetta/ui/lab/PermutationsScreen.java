package cosetta.ui.lab;

import cosetta.group.Permutation;
import cosetta.notation.InputException;
import cosetta.notation.Numbers;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Sketch;
import cosetta.ui.kit.TextTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Arithmetic on two permutations, with the product in two-row notation and as a diagram. */
final class PermutationsScreen implements LabScreen {
  private static final int MOST_DRAWN = 24;

  private final Workbench bench;
  private final TextField first;
  private final TextField second;
  private final TextField power;
  private final ObjectProperty<String> way =
      new SimpleObjectProperty<>("Left to right: in PQ, P comes first");
  private final TextTable table =
      new TextTable(
          "Results",
          TextTable.Column.of("", 50),
          TextTable.Column.of("Cycles", 0),
          TextTable.Column.of("Images", 0),
          TextTable.Column.of("Order", 62),
          TextTable.Column.of("Sign", 52));
  private final Label twoRow = Controls.paragraph("", "fixed");
  private final Sketch diagram = new Sketch("Diagram of the product");
  private final VBox node;

  PermutationsScreen(Workbench bench) {
    this.bench = bench;
    first = bench.field("P", "cycles, images or moves", "[3,4,2,1]");
    second = bench.field("Q", "cycles, images or moves", "(1,2)");
    power = bench.field("Power", "", "2");
    power.setMaxWidth(60);
    bench.watch(way);
    diagram.setMinHeight(110);
    table.setMinHeight(178);
    table.setPrefHeight(178);
    diagram.setMinWidth(220);
    twoRow.setWrapText(false);
    node =
        Controls.column(
            Controls.row(
                Controls.label("P"),
                first,
                Controls.label("Q"),
                second,
                Controls.label("k"),
                power),
            Controls.choice(
                "Way of composing", List.of(way.get(), "Right to left: in PQ, Q comes first"), way),
            bench.results(
                table.withCopyButtons(), Controls.row(twoRow, Controls.growing(diagram))));
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void update() {
    List<String> texts = List.of(first.getText(), second.getText(), power.getText().strip());
    boolean leftFirst = way.get().startsWith("Left");
    bench.work(
        (subject, progress) -> {
          if (!texts.get(2).matches("-?[0-9]{1,100}")) {
            throw new InputException("expected a whole number for k");
          }
          List<Permutation> given = texts.subList(0, 2).stream().map(subject::element).toList();
          int degree =
              given.stream()
                      .flatMapToInt(element -> Arrays.stream(element.support()))
                      .max()
                      .orElse(0)
                  + 1;
          return given.stream()
              .map(
                  element ->
                      Permutation.of(Arrays.copyOf(element.extendedTo(degree).images(), degree)))
              .toList();
        },
        (subject, both) -> show(both.get(0), both.get(1), new BigInteger(texts.get(2)), leftFirst));
  }

  private void show(Permutation p, Permutation q, BigInteger k, boolean leftFirst) {
    Permutation product = leftFirst ? p.then(q) : q.then(p);
    table
        .getItems()
        .setAll(
            List.of(
                row("P", p),
                row("Q", q),
                row("PQ", product),
                row("QP", leftFirst ? q.then(p) : p.then(q)),
                row("P⁻¹", p.inverse()),
                row("Pᵏ", p.power(k))));
    int shown = Math.min(p.degree(), MOST_DRAWN);
    Function<IntUnaryOperator, String> line =
        value ->
            IntStream.range(0, Math.min(shown, 14))
                    .mapToObj(i -> String.format(Locale.ROOT, "%3d", value.applyAsInt(i) + 1))
                    .collect(Collectors.joining())
                + (shown > 14 ? " …" : "");
    twoRow.setText(
        "PQ = ⎛" + line.apply(i -> i) + " ⎞\n     ⎝" + line.apply(product::image) + " ⎠");
    diagram.draw(
        graphics -> {
          double step = Math.min(46, (diagram.getWidth() - 30) / p.degree());
          for (int stage = 0; stage < 3; stage++) {
            double y = 9 + stage * 46;
            for (int i = 0; i < p.degree(); i++) {
              graphics.setFill(diagram.ink(Sketch.Ink.TEXT));
              graphics.fillText(
                  p.degree() <= MOST_DRAWN ? String.valueOf(i + 1) : "·", 30 + step * (i + 0.5), y);
              int image = ((stage == 0) == leftFirst ? p : q).image(i);
              graphics.setStroke(diagram.ink(image == i ? Sketch.Ink.FAINT : Sketch.Ink.ACCENT));
              if (stage < 2) {
                graphics.strokeLine(
                    30 + step * (i + 0.5), y + 9, 30 + step * (image + 0.5), y + 37);
              }
            }
            graphics.fillText(stage == 2 ? "" : (stage == 0) == leftFirst ? "P" : "Q", 12, y + 23);
          }
        });
  }

  private static List<String> row(String name, Permutation element) {
    return Workbench.row(
        name,
        element,
        Arrays.toString(Arrays.stream(element.images()).map(p -> p + 1).toArray()),
        Numbers.brief(element.order()),
        element.isEven() ? "even" : "odd");
  }
}
