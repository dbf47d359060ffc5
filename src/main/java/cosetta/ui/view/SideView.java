package cosetta.ui.view;

import cosetta.figure.plate.Surface;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Position;
import cosetta.shape.Drawing;
import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Vector;
import cosetta.ui.kit.Sketch;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.edit.Painter;
import cosetta.ui.model.edit.Side;
import cosetta.ui.model.state.Preferences;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;

/** The side that is being entered, flat and large, with a mark where the next typed colour goes. */
public final class SideView extends Sketch {
  private final ViewModels models;
  private final Entering entering;

  public SideView(ViewModels models) {
    super("The side in front");
    this.models = models;
    entering = models.entering();
    setFocusTraversable(true);
    setOnMousePressed(this::press);
    Preferences preferences = models.preferences();
    for (ObservableValue<?> input :
        List.of(
            entering.caret(),
            models.painter().paint(),
            models.model().verdict(),
            preferences.colourBlind(),
            preferences.ownColours())) {
      input.subscribe(now -> refresh());
    }
  }

  private void refresh() {
    Entering.Caret caret = entering.caret().getValue().orElse(null);
    Drawing drawing = models.model().opened().getValue().drawing().orElse(null);
    int[] colours = models.painter().paint().getValue().map(Painter.Paint::colours).orElse(null);
    if (caret == null
        || drawing == null
        || colours == null
        || colours.length != drawing.shape().stickers()) {
      draw(graphics -> {});
      return;
    }
    Position position = models.model().position().getValue();
    List<Picture.Look> looks =
        new Picture(
                position,
                Bandaging.NONE,
                Optional.of(colours),
                models.highlighting().marks(position),
                new Palette(models.preferences()),
                Optional.empty())
            .looks(drawing);
    Surface surface = Surface.of(drawing);
    int colour = colours[caret.sticker()];
    setAccessibleHelp(
        "Sticker "
            + (caret.index() + 1)
            + " of "
            + caret.side().stickers().size()
            + ": "
            + (colour < 0 ? "blank" : entering.colours().names().get(colour)));
    draw(
        graphics -> {
          Function<Vector, Point2D> seen = seen(drawing.shape(), caret.side());
          fill(graphics, drawing.shape().face(caret.side().face()), seen, Palette.named("body"));
          for (int sticker : caret.side().stickers()) {
            Picture.Look look = looks.get(sticker);
            Polygon outline = surface.outline(sticker);
            fill(graphics, outline, seen, look.rim());
            fill(
                graphics,
                outline.inset((look.isBold() ? 0.24 : 0.08) * outline.depthAt(outline.centre())),
                seen,
                look.colour());
          }
          Polygon next = surface.outline(caret.sticker());
          Point2D at = seen.apply(next.centre());
          double radius =
              0.4
                  * at.distance(
                      seen.apply(
                          next.centre()
                              .plus(caret.side().up().times(next.depthAt(next.centre())))));
          graphics.setStroke(Palette.inkOn(looks.get(caret.sticker()).colour()));
          graphics.setLineWidth(2);
          graphics.strokeOval(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
        });
  }

  /** Returns where points of a side lie, when it is as large as fits in the middle. */
  private Function<Vector, Point2D> seen(Shape shape, Side side) {
    List<Vector> corners = shape.face(side.face()).corners();
    Vector right = side.right();
    DoubleSummaryStatistics xs = corners.stream().mapToDouble(right::dot).summaryStatistics();
    DoubleSummaryStatistics ys = corners.stream().mapToDouble(side.up()::dot).summaryStatistics();
    double scale =
        Math.min(
            getWidth() / (xs.getMax() - xs.getMin()), getHeight() / (ys.getMax() - ys.getMin()));
    return point ->
        new Point2D(
            getWidth() / 2 + scale * (point.dot(right) - (xs.getMin() + xs.getMax()) / 2),
            getHeight() / 2 - scale * (point.dot(side.up()) - (ys.getMin() + ys.getMax()) / 2));
  }

  private static void fill(
      GraphicsContext graphics, Polygon polygon, Function<Vector, Point2D> seen, Color colour) {
    List<Point2D> corners = polygon.corners().stream().map(seen).toList();
    graphics.setFill(colour);
    graphics.fillPolygon(
        corners.stream().mapToDouble(Point2D::getX).toArray(),
        corners.stream().mapToDouble(Point2D::getY).toArray(),
        corners.size());
  }

  private void press(MouseEvent event) {
    requestFocus();
    Drawing drawing = models.model().opened().getValue().drawing().orElseThrow();
    Side side = entering.caret().getValue().orElseThrow().side();
    Function<Vector, Point2D> seen = seen(drawing.shape(), side);
    Surface surface = Surface.of(drawing);
    UnaryOperator<Vector> flat =
        point -> new Vector(seen.apply(point).getX(), -seen.apply(point).getY(), 0);
    side.stickers().stream()
        .filter(
            sticker ->
                surface
                        .outline(sticker)
                        .map(flat)
                        .depthAt(new Vector(event.getX(), -event.getY(), 0))
                    >= -0.5)
        .findFirst()
        .ifPresent(sticker -> entering.click(sticker, Viewer.isBackward(event)));
  }
}
