package cosetta.ui.model.edit;

import cosetta.figure.plate.Surface;
import cosetta.puzzle.Layout;
import cosetta.puzzle.Puzzle;
import cosetta.shape.Drawing;
import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.shape.Vector;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One face of a solid, as someone sees it who holds it in front.
 *
 * @param face its number
 * @param towards the direction of the viewer
 * @param up the direction that is up for the viewer
 * @param neighbour the face that lies straight above it, or else straight below
 * @param stickers its stickers in the order of reading, row by row
 */
public record Side(int face, Vector towards, Vector up, int neighbour, List<Integer> stickers) {
  private static final double LEVEL = 0.99;

  /** Returns the faces in the order of copying them: round the puzzle, then its top and bottom. */
  static List<Side> of(Drawing drawing) {
    return IntStream.range(0, drawing.shape().faces())
        .mapToObj(face -> of(drawing, face))
        .sorted(
            Comparator.comparing((Side side) -> Math.abs(side.towards.y()) > LEVEL)
                .thenComparingLong(side -> Math.round(-100 * side.towards.y()))
                .thenComparingLong(
                    side ->
                        Math.floorMod(
                            Math.round(
                                Math.toDegrees(Math.atan2(side.towards.x(), side.towards.z()))),
                            360)))
        .toList();
  }

  private static Side of(Drawing drawing, int face) {
    Shape shape = drawing.shape();
    Polygon outline = shape.face(face);
    Vector normal = outline.normal();
    Vector usual =
        Math.abs(normal.y()) > LEVEL ? new Vector(0, 0, -normal.y()) : new Vector(0, 1, 0);
    // Of two edges that are as near to level, the upper one is named.
    Vector edge =
        IntStream.range(0, outline.corners().size())
            .mapToObj(
                i ->
                    outline
                        .corner(i)
                        .plus(outline.corner(i + 1))
                        .times(0.5)
                        .minus(outline.centre()))
            .max(Comparator.comparingDouble(out -> Math.abs(out.unit().dot(usual) + 0.001)))
            .orElseThrow();
    Vector up = edge.unit().times(Math.signum(edge.dot(usual)));
    int neighbour =
        IntStream.range(0, shape.faces())
            .filter(other -> other != face)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    other ->
                        Math.abs(
                            shape
                                .face(other)
                                .normal()
                                .dot(
                                    outline
                                        .centre()
                                        .plus(edge)
                                        .minus(shape.face(other).centre())))))
            .orElseThrow();
    Vector right = up.cross(normal);
    Surface surface = Surface.of(drawing);
    return new Side(
        face,
        normal,
        up,
        neighbour,
        IntStream.range(0, shape.stickers())
            .filter(s -> shape.faceOf(s) == face)
            .filter(s -> drawing.isFixedPart(s) || !drawing.slotsOn(shape.pieceOf(s)).isEmpty())
            .boxed()
            .sorted(
                Comparator.comparingLong(
                        (Integer s) -> Math.round(-200 * surface.outline(s).centre().dot(up)))
                    .thenComparingDouble(s -> surface.outline(s).centre().dot(right)))
            .toList());
  }

  /** Returns the stickers that no move changes, and that therefore give their faces a colour. */
  static BitSet anchors(Drawing drawing, Puzzle whole) {
    Shape shape = drawing.shape();
    Layout layout = whole.layout();
    int[] sizes = new int[shape.stickers()];
    IntStream.range(0, shape.stickers()).forEach(s -> sizes[shape.pieceOf(s)]++);
    BitSet anchors = new BitSet();
    for (int s = 0; s < sizes.length; s++) {
      List<Integer> slots = drawing.slotsOn(shape.pieceOf(s));
      anchors.set(
          s,
          slots.isEmpty()
              ? drawing.isFixedPart(s) && !drawing.isBare(s)
              : sizes[shape.pieceOf(s)] == 1
                  && slots.stream()
                      .allMatch(
                          slot ->
                              whole.generators().stream()
                                  .allMatch(
                                      move ->
                                          layout.slotOf(move.element().image(layout.point(slot, 0)))
                                              == slot)));
    }
    return anchors;
  }

  public Vector right() {
    return up.cross(towards);
  }

  /** Returns a face's everyday name, such as "top", on a box; on any other solid, its letters. */
  public static String name(Shape shape, int face) {
    Solid solid = shape.description().solid();
    return (solid == Solid.CUBE
            ? List.of("top", "right", "front", "bottom", "left", "back")
            : solid.faceNames())
        .get(face);
  }
}
