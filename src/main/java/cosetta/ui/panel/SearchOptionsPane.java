package cosetta.ui.panel;

import cosetta.app.Ranking;
import cosetta.method.Ease;
import cosetta.search.Metric;
import cosetta.search.Query;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.find.FindChoices;
import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The fields of a search: what counts as a turn, what is free, and when to stop. */
final class SearchOptionsPane extends VBox {
  private final Runnable search;

  /**
   * Enter in any field runs {@code search}. A step's cases have no use for some fields, which only
   * a search for one position shows.
   */
  SearchOptionsPane(FindChoices options, Runnable search, boolean isForOne) {
    this.search = search;
    ObservableValue<Boolean> forOne = new SimpleBooleanProperty(isForOne);
    CheckBox making =
        Controls.explained(
            Controls.named(new CheckBox("Make the position"), "Make the position"),
            "Find algorithms that make the position from solved, in place of solving it.");
    making.selectedProperty().bindBidirectional(options.making());
    CheckBox rules =
        Controls.named(
            new CheckBox("Obey the file's move limits and forbidden pairs"), "Obey the move rules");
    rules.selectedProperty().bindBidirectional(options.obeysRules());
    Node metric =
        Controls.explained(
            Controls.choice("Search metric", List.of(Metric.values()), options.metric()),
            "What counts as one turn. Face: any power of a move. Quarter: a move or its inverse."
                + " Slice: inner layers too.");
    getStyleClass().add("column");
    getChildren()
        .addAll(
            Controls.captioned(
                "Order",
                Controls.flow(
                    Controls.explained(
                        Controls.choice("Order", List.of(Ranking.Order.values()), options.order()),
                        "Ease: the quickest to perform first, of all within the slack, each in its"
                            + " best holding. Length: the shortest first."),
                    Controls.label("  Hands"),
                    Controls.explained(
                        Controls.choice("Hands", List.of(Ease.Hands.values()), options.hands()),
                        "Whose ease counts: two hands, or one."))),
            Controls.captioned(
                "Metric",
                Controls.flow(
                    metric,
                    Controls.label("  Slack"),
                    field(
                        "Slack",
                        "0",
                        options.slack(),
                        3,
                        "Also list algorithms up to this many turns longer than the shortest."),
                    Controls.shownWhile(
                        Controls.row(Controls.label("  Adjust"), adjusting(options, search)),
                        options.mayAdjust().map(may -> may && isForOne)))),
            Controls.captioned(
                "Stop at",
                Controls.flow(
                    limit(
                        field(
                            "Most algorithms",
                            isForOne ? String.valueOf(Query.SHORTEST.most()) : "few",
                            options.most(),
                            3,
                            "List no more than this many."),
                        "found"),
                    limit(
                        field(
                            "Most turns",
                            "any",
                            options.maxDepth(),
                            2,
                            "Look for nothing longer than this."),
                        "turns"),
                    limit(
                        field(
                            "Most seconds",
                            "any",
                            options.seconds(),
                            3,
                            "Stop after this time, and keep what was found."),
                        "seconds"))),
            Controls.captioned(
                "Tables",
                Controls.flow(
                    field(
                        "Memory",
                        FindChoices.usualMemory(),
                        options.memory(),
                        5,
                        "The most that the search's tables may take, such as 512m or 2g. More makes"
                            + " deep searches faster."),
                    Controls.label(" "),
                    Controls.shownWhile(making, forOne))),
            Controls.shownWhile(rules, options.hasRules()));
  }

  static TextField adjusting(FindChoices options, Runnable search) {
    return field(
        "Adjusting moves",
        "none",
        options.adjusting(),
        5,
        "Moves that are free before and after, as U is around a last-layer algorithm. Put commas"
            + " between them.",
        search);
  }

  private static Node limit(TextField field, String unit) {
    return Controls.row(field, Controls.label(unit + "  "));
  }

  private TextField field(
      String name, String usual, StringProperty text, int columns, String help) {
    return field(name, usual, text, columns, help, search);
  }

  private static TextField field(
      String name, String usual, StringProperty text, int columns, String help, Runnable search) {
    TextField field = Controls.explained(Controls.field(name, usual, text).listing(", "), help);
    field.setPrefColumnCount(columns);
    field.getStyleClass().add("compact");
    field.setOnAction(event -> search.run());
    return field;
  }
}
