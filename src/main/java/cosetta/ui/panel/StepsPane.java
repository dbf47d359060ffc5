package cosetta.ui.panel;

import atlantafx.base.theme.Styles;
import cosetta.method.Review;
import cosetta.method.SolvedStep;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.TextTable;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.solve.Walkthrough;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The steps of a solve or a review, a row for each, with what the present one is for. */
final class StepsPane extends VBox {
  private final Playback playback;
  private final Label heading = Controls.readout("Steps summary", Styles.TEXT_BOLD);
  private final Label about = Controls.readout("Step's purpose");
  private final TextTable table = new TextTable("Steps");

  StepsPane(Playback playback, Entering entering) {
    this.playback = playback;
    ObservableValue<Optional<Walkthrough>> shown = playback.walkthrough();
    table.setMinHeight(110);
    table.setPrefHeight(110);
    table.onChoose(playback::seekPhase);
    heading.setMaxWidth(Double.MAX_VALUE);
    getStyleClass().add("column");
    getChildren()
        .addAll(
            Controls.row(
                Controls.growing(heading),
                Controls.button(
                    Feather.COPY,
                    "Copy the steps",
                    () -> shown.getValue().map(Walkthrough::text).ifPresent(Controls::copy)),
                Controls.shownWhile(
                    Controls.button(
                        Feather.LINK,
                        "Copy a link to Twizzle",
                        () ->
                            shown.getValue().flatMap(Walkthrough::link).ifPresent(Controls::copy)),
                    shown.map(walk -> walk.flatMap(Walkthrough::link).isPresent())),
                Controls.button(Feather.X, "Close the steps", playback::close)),
            new MoveText(playback, entering),
            table,
            about);
    Controls.shownWhile(
        this, playback.inSight().flatMap(seen -> shown.map(walk -> seen && walk.isPresent())));
    shown.subscribe(walk -> walk.ifPresent(this::fill));
    playback.cursor().subscribe((before, after) -> shown.getValue().ifPresent(this::follow));
  }

  private void fill(Walkthrough walk) {
    heading.setText(walk.heading());
    List<TextTable.Column> columns =
        List.of(
            TextTable.Column.of("", 46),
            TextTable.Column.of("Step", 124),
            TextTable.Column.of("Moves", 0),
            TextTable.Column.of("Turns", 56),
            new TextTable.Column(
                "Best",
                56,
                "The fewest face turns from where the step began. ≥ marks what was proved in the"
                    + " time allowed."));
    table.setColumns(columns.subList(0, walk.review().isEmpty() ? 4 : 5));
    table
        .getItems()
        .setAll(IntStream.range(0, walk.steps().size()).mapToObj(i -> row(walk, i)).toList());
    follow(walk);
  }

  private List<String> row(Walkthrough walk, int index) {
    SolvedStep step = walk.steps().get(index);
    Optional<Review.Part> part = walk.review().stream().skip(index).findFirst();
    boolean isDone = part.map(one -> one.end().isPresent()).orElse(true);
    return List.of(
        index == playback.phase()
            ? "▶ " + (index + 1)
            : !isDone ? "✗" : index > playback.phase() ? String.valueOf(index + 1) : "✓",
        step.title(),
        !step.moves().isEmpty() ? step.moves() : isDone ? "already done" : "not reached",
        String.valueOf(step.length()),
        part.map(Review.Part::bestText).orElse(""));
  }

  private void follow(Walkthrough walk) {
    int now = Math.min(playback.phase(), walk.steps().size() - 1);
    for (int i = 0; i < table.getItems().size(); i++) {
      if (!table.getItems().get(i).equals(row(walk, i))) {
        table.getItems().set(i, row(walk, i));
      }
    }
    if (table.getSelectionModel().getSelectedIndex() != now) {
      table.scrollTo(Math.max(0, now - 3));
    }
    table.getSelectionModel().clearAndSelect(now);
    SolvedStep step = walk.steps().get(now);
    about.setText(
        walk.review().stream()
            .skip(now)
            .findFirst()
            .flatMap(Review.Part::best)
            .filter(best -> best.length() < step.length())
            .map(best -> "The best from there: " + best.text())
            .orElse(step.about()));
  }
}
