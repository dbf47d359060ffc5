package cosetta.ui.kit;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.text.TextAlignment;

/** A canvas that fills its room, and is drawn again when its size or the theme changes. */
public class Sketch extends Region {
  private final Canvas canvas = new Canvas();
  private final Map<Ink, Label> probes = new EnumMap<>(Ink.class);
  private Consumer<GraphicsContext> painter = graphics -> {};

  /** The theme's colours, which the style sheet gives to hidden labels. */
  public enum Ink {
    TEXT,
    FAINT,
    ACCENT,
    GOOD
  }

  public Sketch(String name) {
    Controls.named(this, name);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    for (Ink ink : Ink.values()) {
      Label probe = Controls.label("", "ink-" + ink.name().toLowerCase(Locale.ROOT));
      probe.textFillProperty().subscribe((before, after) -> redraw());
      probe.setManaged(false);
      probes.put(ink, probe);
      getChildren().add(probe);
    }
    canvas.setManaged(false);
    getChildren().add(canvas);
    setMinSize(0, 0);
  }

  public final Paint ink(Ink ink) {
    return requireNonNull(probes.get(ink)).getTextFill();
  }

  /** Draws with a painter, now and whenever that is needed. */
  public final void draw(Consumer<GraphicsContext> next) {
    painter = next;
    redraw();
  }

  private void redraw() {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.CENTER);
    if (canvas.getWidth() > 0 && canvas.getHeight() > 0) {
      painter.accept(graphics);
    }
  }

  @Override
  protected final void layoutChildren() {
    if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      redraw();
    }
  }
}
