package cosetta.ui.view;

import cosetta.figure.Fill;
import cosetta.figure.Fills;
import cosetta.figure.Joins;
import cosetta.figure.Pose;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Position;
import cosetta.shape.Drawing;
import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.shape.Twist;
import cosetta.ui.model.state.LitPoints;
import cosetta.ui.model.state.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;

/**
 * What a view is asked to draw.
 *
 * @param position the position
 * @param rules what says which pieces are joined
 * @param painted sticker colours to show in its place, while the user paints
 * @param marks what stands out
 * @param palette the colours
 * @param hovered the layers under the pointer
 */
public record Picture(
    Position position,
    Bandaging rules,
    Optional<int[]> painted,
    Marks marks,
    Palette palette,
    Optional<Twist> hovered) {
  /** How one sticker is drawn; {@code rim} is the colour around it, which may be bold. */
  record Look(
      Color colour,
      boolean isDimmed,
      Color rim,
      boolean isBold,
      String letter,
      boolean isTicked,
      Tag tag) {}

  /** Returns a position with nothing marked. */
  public static Picture plain(Position position, Palette palette) {
    return new Picture(
        position, Bandaging.NONE, Optional.empty(), Marks.NONE, palette, Optional.empty());
  }

  List<Look> looks(Drawing drawing) {
    Shape shape = drawing.shape();
    Solid solid = shape.description().solid();
    List<Fill> fills =
        painted
            .map(
                faces ->
                    IntStream.range(0, faces.length)
                        .mapToObj(
                            s ->
                                drawing.isBare(s)
                                    ? Fill.BODY
                                    : new Fill.Face(
                                        solid, drawing.isFixedPart(s) ? shape.faceOf(s) : faces[s]))
                        .toList())
            .orElseGet(() -> Fills.ofStickers(drawing, position));
    List<Color> rims =
        List.of(Palette.named("body"), Palette.named("hover"), Palette.outline(marks.tone()));
    List<Look> looks = new ArrayList<>();
    LitPoints lit = marks.points().orElse(LitPoints.NONE);
    for (int s = 0; s < fills.size(); s++) {
      int piece = shape.pieceOf(s);
      List<Integer> slots = marks.equals(Marks.NONE) ? List.of() : drawing.slotsOn(piece);
      Color colour = palette.of(fills.get(s));
      Tag tag =
          marks.points().isEmpty() ? Tag.NONE : Tag.of(drawing.pointsOnStickers().get(s), lit);
      boolean isDimmed = marks.dims(slots);
      int rim =
          marks.lights(slots) || tag.isLit()
              ? 2
              : hovered.filter(twist -> shape.turns(twist, piece)).isPresent() ? 1 : 0;
      looks.add(
          new Look(
              isDimmed ? Palette.dimmed(colour) : colour,
              isDimmed,
              rims.get(rim),
              marks.lights(slots) && !marks.dimsRest(),
              marks.points().isEmpty() ? palette.letter(fills.get(s)) : "",
              marks.ticks(slots),
              tag));
    }
    return looks;
  }

  /** Returns the marks of twists; paint has none. */
  List<Drawing.Mark> twists(Drawing drawing) {
    return painted.isPresent() ? List.of() : drawing.marks(position);
  }

  /** Returns the colour of a mark, which is dimmed with its sticker. */
  Color colour(Drawing drawing, Drawing.Mark mark, Look look) {
    Color full = palette.face(drawing.shape().description().solid(), mark.face());
    return look.isDimmed() ? Palette.dimmed(full) : full;
  }

  /** Returns which stickers are joined, as {@link Joins#ofStickers} does. */
  int[] joins(Drawing drawing) {
    return Joins.ofStickers(drawing, rules, position);
  }

  /** Returns this for a flat figure, at rest. */
  Pose pose() {
    Pose plain = Pose.of(position);
    Layout layout = position.puzzle().layout();
    LitPoints points = marks.points().orElse(LitPoints.NONE);
    Set<Integer> lit =
        points.isEmpty()
            ? marks.lit()
            : Set.copyOf(layout.slotsOf(IntStream.range(0, layout.degree()).filter(points::has)));
    return new Pose(
        position,
        plain.element(),
        0,
        lit,
        IntStream.range(0, layout.slots())
            .boxed()
            .filter(slot -> marks.dims(List.of(slot)))
            .collect(Collectors.toSet()));
  }
}
