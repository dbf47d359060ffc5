package cosetta.ui.view;

import cosetta.ui.model.state.LitPoints;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/**
 * The number of a place, as the Lab counts its points.
 *
 * @param text one number, or a range where one sticker or disc stands for several points
 * @param isLit whether the Lab is speaking of it
 * @param isChief whether it is the point that matters most
 */
record Tag(String text, boolean isLit, boolean isChief) {
  static final Tag NONE = new Tag("", false, false);

  private static final double SMALLEST = 6;
  static final double SMALLEST_PINNED = 8;
  private static final double LARGEST = 15;
  private static final double SMALLEST_CHIEF = 11;

  /** Returns the tag of some points in ascending order. A chief one among them is named alone. */
  static Tag of(List<Integer> points, LitPoints lit) {
    if (points.isEmpty()) {
      return NONE;
    }
    List<Integer> chief = points.stream().filter(lit.chief()::contains).toList();
    List<Integer> named = chief.isEmpty() ? points : chief;
    int first = named.get(0) + 1;
    int last = named.get(named.size() - 1) + 1;
    String rest = first == last ? "" : last - first + 1 == named.size() ? "–" + last : "…";
    return new Tag(first + rest, points.stream().anyMatch(lit::has), !chief.isEmpty());
  }

  /**
   * Writes it on a sticker that is some pixels across. Only a chief one is written where there is
   * no room, on a badge.
   */
  void write(GraphicsContext graphics, double x, double y, double across, Color sticker) {
    double size = fitting(across);
    if (isChief) {
      badge(graphics, text, x, y, Math.max(SMALLEST_CHIEF, size), Palette.named("highlight"), true);
    } else if (size >= SMALLEST) {
      graphics.setFont(Font.font(size));
      graphics.setFill(Palette.inkOn(sticker));
      graphics.setTextAlign(TextAlignment.CENTER);
      graphics.fillText(text, x, y);
    }
  }

  /** Writes it on a badge, which sets it apart from the label that a piece usually has. */
  void pin(GraphicsContext graphics, double x, double y, double across) {
    double size = Math.max(SMALLEST_PINNED, Math.min(0.42 * across, fitting(across)));
    if (isChief) {
      badge(graphics, text, x, y, Math.max(SMALLEST_CHIEF, size), Palette.named("highlight"), true);
    } else if (across >= SMALLEST_PINNED) {
      badge(graphics, text, x, y, size, Palette.named("blank"), false);
    }
  }

  private double fitting(double across) {
    return Math.min(LARGEST, across / Math.max(1.5, 0.66 * text.length()));
  }

  static void badge(
      GraphicsContext graphics,
      String text,
      double x,
      double y,
      double size,
      Color colour,
      boolean isBold) {
    double width = size * (0.5 + 0.66 * text.length());
    graphics.setFill(colour);
    graphics.fillRoundRect(x - width / 2, y - 0.62 * size, width, 1.24 * size, size, size);
    graphics.setFont(Font.font(null, isBold ? FontWeight.BOLD : FontWeight.NORMAL, size));
    graphics.setFill(Palette.inkOn(colour));
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.fillText(text, x, y);
  }
}
