package cosetta.ui.view;

import atlantafx.base.theme.Styles;
import cosetta.figure.Fill;
import cosetta.figure.PiecePainting;
import cosetta.shape.Painting;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.edit.Painter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;

/** The Paint tool's controls for a flat figure, which is painted a whole piece at a time. */
final class PieceBrushes {
  /** More brushes than this are chosen from a list. */
  private static final int MOST_BUTTONS = 24;

  private PieceBrushes() {}

  static List<Node> of(ViewModels models, PiecePainting painting, Painter.Paint paint) {
    Painter painter = models.painter();
    Palette palette = new Palette(models.preferences());
    List<PiecePainting.Brush> brushes = painting.brushes();
    List<Node> nodes = new ArrayList<>();
    if (brushes.size() > MOST_BUTTONS) {
      ComboBox<String> list = Controls.named(new ComboBox<>(), "Piece to paint");
      brushes.forEach(brush -> list.getItems().add(brush.name()));
      list.getStyleClass().add(Styles.SMALL);
      list.getSelectionModel().select(painter.brush().get());
      list.setOnAction(event -> painter.brush().set(list.getSelectionModel().getSelectedIndex()));
      nodes.add(list);
    }
    for (int i = 0; i < brushes.size() && brushes.size() <= MOST_BUTTONS; i++) {
      int index = i;
      PiecePainting.Brush brush = brushes.get(i);
      int count = brush.pieces().size();
      Button button =
          Controls.button(
              count > 1 ? painting.used(paint.colours(), brush) + "/" + count : brush.name(),
              () -> painter.brush().set(index),
              Styles.SMALL,
              "brush");
      HBox swatches = new HBox();
      swatches.setAlignment(Pos.CENTER);
      List<Fill> fills = painting.swatch(brush);
      for (Fill fill : fills) {
        Rectangle swatch = new Rectangle(fills.size() > 1 ? 7 : 14, 14, palette.of(fill));
        swatch.getStyleClass().add("swatch");
        swatches.getChildren().add(swatch);
      }
      button.setGraphic(swatches);
      button.getStyleClass().add(painter.brush().get() == i ? "chosen" : "");
      nodes.add(
          Controls.explained(
              Controls.named(button, "Piece " + brush.name()),
              brush.pieces().get(0).size() > 1
                  ? "Click the first of its two places, going clockwise; right-click to blank a"
                      + " piece"
                  : "Click its place, and again to twist it; right-click to blank a piece"));
    }
    nodes.add(Controls.button("Clear all", painter::clear, Styles.SMALL));
    IntStream.range(0, paint.colours().length)
        .filter(slot -> paint.colours()[slot] == Painting.BLANK)
        .findFirst()
        .ifPresent(
            slot ->
                nodes.add(
                    Controls.named(
                        Controls.button(
                            "Put it at the home of "
                                + models.model().puzzle().getValue().pieceName(slot),
                            () -> painter.paint(slot, false),
                            Styles.SMALL),
                        "Paint the next blank place")));
    return nodes;
  }
}
