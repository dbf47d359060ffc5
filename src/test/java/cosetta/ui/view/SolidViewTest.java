package cosetta.ui.view;

import static cosetta.ui.OnScreen.act;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.figure.Fill;
import cosetta.figure.Fills;
import cosetta.format.Bundled;
import cosetta.format.Definition;
import cosetta.format.PuzzleFiles;
import cosetta.puzzle.Move;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.shape.Drawing;
import cosetta.shape.Shape;
import cosetta.ui.WindowFixture;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point3D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.fxyz3d.shapes.polygon.PolygonMeshView;
import org.junit.jupiter.api.Test;

class SolidViewTest extends WindowFixture {
  /** Returns the colour of the mesh face nearest to each sticker's place, as the scene stands. */
  private static List<Color> coloursAtStickers(SolidView view) {
    Map<Point3D, Color> faces = new HashMap<>();
    for (Group part : List.of(view.still, view.turning)) {
      for (Node node : part.getChildren()) {
        PolygonMeshView mesh = (PolygonMeshView) node;
        Color colour = ((PhongMaterial) mesh.getMaterial()).getDiffuseColor();
        float[] points = mesh.getMesh().getPoints().toArray(null);
        for (int[] face :
            List.of(Palette.named("body"), Palette.named("inside")).contains(colour)
                ? new int[0][]
                : mesh.getMesh().getFaces()) {
          Point3D sum = Point3D.ZERO;
          for (int i = 0; i < face.length; i += 2) {
            sum = sum.add(points[3 * face[i]], points[3 * face[i] + 1], points[3 * face[i] + 2]);
          }
          faces.put(part.localToParent(sum.multiply(2.0 / face.length)), colour);
        }
      }
    }
    Shape shape = view.drawing.shape();
    return IntStream.range(0, shape.stickers())
        .filter(s -> !view.drawing.isBare(s) && view.surface.shows(s))
        .mapToObj(s -> view.surface.outline(s).centre())
        .map(
            centre ->
                faces.get(
                    Collections.min(
                        faces.keySet(),
                        Comparator.comparingDouble(
                            at -> at.distance(centre.x(), centre.y(), centre.z())))))
        .toList();
  }

  @Test
  void afterEachAnimatedTurnEveryStickerIsWhereThePermutationSays() {
    List<Definition> shaped =
        Stream.concat(Bundled.names().stream(), Stream.of("cube-54-points.txt"))
            .map(Fixtures::definition)
            .filter(definition -> !definition.isBandaged() && definition.drawing().isPresent())
            .toList();
    assertEquals(20, shaped.size());
    Stream<Definition> cuboids =
        Stream.of("1x1x2", "1x3x3", "2x2x3", "3x3x2", "2x3x4").map(PuzzleFiles::open);
    for (Definition definition : Stream.concat(shaped.stream(), cuboids).toList()) {
      act(
          () -> {
            Puzzle puzzle = definition.puzzle();
            Drawing drawing = definition.drawing().orElseThrow();
            SolidView view = new SolidView(drawing);
            Palette palette = new Palette(models.preferences());
            Position position =
                puzzle.solved().after(puzzle.group().random(new SplittableRandom(1)));
            for (Move move : puzzle.moves().all()) {
              assertTrue(view.begin(Picture.plain(position, palette), move.element()), move.name());
              view.pose(1);
              position = position.after(move.element());
              List<Fill> fills = Fills.ofStickers(drawing, position);
              assertEquals(
                  IntStream.range(0, fills.size())
                      .filter(view.surface::shows)
                      .mapToObj(fills::get)
                      .filter(fill -> !fill.equals(Fill.BODY))
                      .map(palette::of)
                      .toList(),
                  coloursAtStickers(view),
                  puzzle.name() + " " + move.name());
            }
          });
    }
  }
}
