package cosetta.ui.help;

import cosetta.ui.kit.Controls;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.kordamp.ikonli.feather.Feather;

/** A page of the manual, laid out in the window's own controls. Its pictures are left out. */
final class MarkdownPage extends VBox {
  private static final List<org.commonmark.Extension> TABLES = List.of(TablesExtension.create());

  private final Function<String, Optional<Runnable>> links;
  private final Map<String, Region> headings = new HashMap<>();

  /** Takes what follows each link that can be followed. */
  MarkdownPage(String markdown, Function<String, Optional<Runnable>> links) {
    this.links = links;
    getStyleClass().add("manual");
    children(Parser.builder().extensions(TABLES).build().parse(markdown))
        .map(this::block)
        .forEach(getChildren()::add);
  }

  /** Returns the heading that a link's anchor names. */
  Optional<Region> heading(String anchor) {
    return Optional.ofNullable(headings.get(anchor));
  }

  private static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  private static String plain(Node node) {
    return node instanceof Text text
        ? text.getLiteral()
        : node instanceof Code code
            ? code.getLiteral()
            : node instanceof SoftLineBreak
                ? " "
                : node instanceof Image
                    ? ""
                    : children(node).map(MarkdownPage::plain).collect(Collectors.joining());
  }

  private Region block(Node node) {
    if (node instanceof Heading heading) {
      Label label = Controls.paragraph(plain(heading), "level-" + Math.min(3, heading.getLevel()));
      headings.put(
          plain(heading)
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N} -]", "")
              .replace(' ', '-'),
          label);
      return label;
    }
    if (node instanceof FencedCodeBlock code) {
      return code(code.getLiteral());
    }
    if (node instanceof IndentedCodeBlock code) {
      return code(code.getLiteral());
    }
    if (node instanceof ListBlock) {
      VBox list = new VBox(4);
      children(node)
          .forEach(
              item -> {
                VBox content = Controls.growing(new VBox(6));
                content.setPrefWidth(0);
                children(item).map(this::block).forEach(content.getChildren()::add);
                list.getChildren()
                    .add(
                        new HBox(
                            8,
                            Controls.label(
                                node instanceof BulletList
                                    ? "•"
                                    : (list.getChildren().size() + 1) + "."),
                            content));
              });
      return list;
    }
    return node instanceof TableBlock ? table(node) : flow(node, List.of());
  }

  private static Region code(String literal) {
    Label text = Controls.paragraph(literal.stripTrailing());
    text.setMaxWidth(Double.MAX_VALUE);
    text.setPrefWidth(0);
    HBox box =
        new HBox(
            Controls.growing(text),
            Controls.button(Feather.COPY, "Copy the example", () -> Controls.copy(literal)));
    box.getStyleClass().add("code");
    return box;
  }

  /** A column's share of the width grows with the root of how much it holds. */
  private Region table(Node table) {
    List<List<Node>> rows =
        children(table)
            .flatMap(MarkdownPage::children)
            .map(row -> children(row).toList())
            .filter(row -> row.stream().anyMatch(cell -> !plain(cell).isBlank()))
            .toList();
    GridPane grid = new GridPane();
    double[] shares = new double[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < shares.length; c++) {
        Node cell = rows.get(r).get(c);
        TextFlow flow = flow(cell, ((TableCell) cell).isHeader() ? List.of("strong") : List.of());
        flow.getStyleClass().add("cell");
        grid.add(flow, c, r);
        shares[c] = Math.max(shares[c], Math.sqrt(plain(cell).length() + 4.0));
      }
    }
    for (double share : shares) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100 * share / Arrays.stream(shares).sum());
      grid.getColumnConstraints().add(column);
    }
    return grid;
  }

  private TextFlow flow(Node parent, List<String> styles) {
    TextFlow flow = new TextFlow();
    flow.setLineSpacing(2);
    children(parent).forEach(child -> add(flow, child, styles));
    return flow;
  }

  private void add(TextFlow flow, Node node, List<String> styles) {
    Optional<Runnable> action =
        node instanceof Link link ? links.apply(link.getDestination()) : Optional.empty();
    if (action.isPresent()) {
      Hyperlink link = Controls.named(new Hyperlink(plain(node)), plain(node));
      link.setMnemonicParsing(false);
      link.setOnAction(event -> action.get().run());
      flow.getChildren().add(link);
    } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
      List<String> more =
          Stream.concat(
                  styles.stream(), Stream.of(node instanceof Emphasis ? "emphasis" : "strong"))
              .toList();
      children(node).forEach(child -> add(flow, child, more));
    } else {
      javafx.scene.text.Text text = new javafx.scene.text.Text(plain(node));
      text.getStyleClass().addAll(styles);
      text.getStyleClass().addAll("words", node instanceof Code ? "fixed" : "");
      flow.getChildren().add(text);
    }
  }
}
