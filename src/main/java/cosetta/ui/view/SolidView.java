package cosetta.ui.view;

import cosetta.figure.Joins;
import cosetta.figure.plate.Surface;
import cosetta.group.Permutation;
import cosetta.shape.Drawing;
import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Twist;
import cosetta.shape.Vector;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.state.Marks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SnapshotParameters;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Translate;

/**
 * A drawn puzzle in 3D. Whatever its size, it is two groups, one still and one turning, with a mesh
 * for each colour, so a frame only changes one rotation.
 */
public final class SolidView implements PuzzleView {
  private static final int MOST_ROUNDED = 2000;

  /** How far a mark lies above the body, which is higher than a sticker. */
  private static final double MARK_LIFT = 0.008;

  final Drawing drawing;
  final Surface surface;
  final Camera camera;
  final Group world = new Group();
  final Group still = new Group();
  final Group turning = new Group();

  private final Shape shape;
  private final Pane pane = new Pane();
  private final Group arrow = new Group();
  private final Rotate rotation = new Rotate();
  private final Meshes meshes = new Meshes();
  private final List<Polygon> outlines;
  private final List<Polygon> stickers;
  private final SolidTags tags;
  private final double margin;
  private List<Object> built = List.of();
  private Optional<Twist> pointedAt = Optional.empty();
  private double startAngle;
  private double endAngle;

  /** Where a dragged layer was let go, from which the next movement goes on. */
  private Vector released = new Vector(0, 0, 0);

  /** Makes a view that can be orbited and zoomed. */
  public SolidView(Drawing drawing) {
    this.drawing = drawing;
    shape = drawing.shape();
    camera = new Camera(shape);
    surface = Surface.of(drawing);
    outlines = IntStream.range(0, shape.stickers()).mapToObj(surface::outline).toList();
    margin = 0.13 * shape.radius() / Math.sqrt(shape.stickers());
    stickers =
        outlines.stream()
            .map(
                outline ->
                    Meshes.sticker(outline, margin, outlines.size() <= MOST_ROUNDED, new BitSet()))
            .toList();
    turning.getTransforms().add(rotation);
    arrow.setMouseTransparent(true);
    world.getChildren().addAll(still, turning, arrow);
    world.getTransforms().add(camera.orientation());
    PointLight lamp = new PointLight(Palette.named("lamp"));
    lamp.getTransforms().add(new Translate(-8, -22, -40));
    SubScene scene =
        new SubScene(
            new Group(world, new AmbientLight(Palette.named("ambient")), lamp),
            1,
            1,
            true,
            SceneAntialiasing.BALANCED);
    scene.setCamera(camera.eye());
    scene.setManaged(false);
    tags = new SolidTags(outlines, camera);
    pane.getChildren().addAll(scene, tags);
    pane.layoutBoundsProperty()
        .subscribe(
            bounds -> {
              scene.setWidth(Math.max(1, bounds.getWidth()));
              scene.setHeight(Math.max(1, bounds.getHeight()));
              camera.fit(scene.getWidth() / scene.getHeight());
              tags.resize(scene.getWidth(), scene.getHeight());
            });
    pane.setOnScroll(event -> camera.zoom(Math.exp(event.getDeltaY() / 400)));
    camera.orientation().setOnTransformChanged(event -> point(pointedAt));
    Point2D[] last = {Point2D.ZERO};
    pane.setOnMousePressed(event -> last[0] = new Point2D(event.getSceneX(), event.getSceneY()));
    pane.setOnMouseDragged(
        event -> {
          camera.orbit(event.getSceneX() - last[0].getX(), event.getSceneY() - last[0].getY());
          last[0] = new Point2D(event.getSceneX(), event.getSceneY());
        });
    Controls.named(pane, "The puzzle in 3D");
  }

  /** Returns whether JavaFX can draw in 3D here. */
  public static boolean isSupported() {
    return Platform.isSupported(ConditionalFeature.SCENE3D);
  }

  /**
   * Returns a picture of a move part-way through, with its arrow. The view must be in a scene, and
   * is put out of sight there.
   */
  public Image picture(Picture from, Permutation move, double size) {
    camera.reset();
    camera.zoom(1.15);
    pane.setManaged(false);
    pane.resizeRelocate(-2 * size, 0, size, size);
    if (begin(from, move)) {
      turnTo(Math.signum(endAngle) * Math.min(Math.abs(endAngle) / 3, 0.5));
    }
    point(drawing.twistOf(move));
    SnapshotParameters clear = new SnapshotParameters();
    clear.setFill(Color.TRANSPARENT);
    return pane.snapshot(clear, null);
  }

  /** Takes over the angle from which another view is seen. */
  public void lookAs(SolidView other) {
    camera.orientation().setToTransform(other.camera.orientation());
  }

  @Override
  public Region node() {
    return pane;
  }

  @Override
  public void show(Picture picture) {
    build(picture, Optional.empty());
  }

  @Override
  public boolean begin(Picture from, Permutation element) {
    Twist twist = drawing.twistOf(element).orElse(null);
    if (twist != null) {
      Vector spin = shape.spin(twist);
      hold(from, twist);
      startAngle = released.dot(spin.unit());
      endAngle =
          spin.length()
              + 2 * Math.PI * Math.round((startAngle - spin.length()) / (2 * Math.PI) * 0.999);
      pose(0);
    }
    released = new Vector(0, 0, 0);
    return twist != null;
  }

  @Override
  public void pose(double fraction) {
    turnTo(startAngle + fraction * (endAngle - startAngle));
  }

  /** Parts the layers of a twist from the rest, ready to be turned about its spin's axis. */
  void hold(Picture picture, Twist twist) {
    build(picture, Optional.of(twist));
    Vector axis = shape.spin(twist);
    rotation.setAxis(new Point3D(axis.x(), axis.y(), axis.z()));
    rotation.setAngle(0);
  }

  void turnTo(double radians) {
    rotation.setAngle(Math.toDegrees(radians));
  }

  void release(Vector spin) {
    released = spin;
  }

  private void build(Picture picture, Optional<Twist> twist) {
    List<Picture.Look> looks = picture.looks(drawing);
    int[] joins = picture.joins(drawing);
    List<Drawing.Mark> marks = picture.twists(drawing);
    List<Object> wanted = List.of(looks, marks, twist, Arrays.stream(joins).boxed().toList());
    if (built.equals(wanted)) {
      return;
    }
    built = wanted;
    IntPredicate isTurning = s -> twist.isPresent() && shape.turns(twist.get(), shape.pieceOf(s));
    tags.show(looks, isTurning);
    List<Map<Meshes.Finish, List<Polygon>>> parts = List.of(new HashMap<>(), new HashMap<>());
    for (int s = 0; s < looks.size(); s++) {
      if (!surface.shows(s)) {
        continue;
      }
      Map<Meshes.Finish, List<Polygon>> part = parts.get(isTurning.test(s) ? 1 : 0);
      Picture.Look look = looks.get(s);
      add(part, new Meshes.Finish(look.rim()), outlines.get(s));
      BitSet joined = Joins.sides(outlines, joins, s);
      add(
          part,
          new Meshes.Finish(look.colour(), look.letter(), look.isTicked()),
          joined.isEmpty() && !look.isBold()
              ? stickers.get(s)
              : Meshes.sticker(
                  outlines.get(s),
                  look.isBold() ? boldMargin(outlines.get(s)) : margin,
                  true,
                  joined));
    }
    for (Drawing.Mark mark : marks) {
      Polygon outline = outlines.get(mark.sticker());
      add(
          parts.get(isTurning.test(mark.sticker()) ? 1 : 0),
          new Meshes.Finish(picture.colour(drawing, mark, looks.get(mark.sticker()))),
          mark.on(outline).map(outline.normal().times(MARK_LIFT)::plus));
    }
    for (Polygon opening : twist.map(shape::openings).orElse(List.of())) {
      for (Map<Meshes.Finish, List<Polygon>> part : parts) {
        add(part, new Meshes.Finish(Palette.named("inside")), opening);
        add(part, new Meshes.Finish(Palette.named("inside")), Meshes.reversed(opening));
      }
    }
    still.getChildren().setAll(meshes.of(parts.get(0)));
    turning.getChildren().setAll(meshes.of(parts.get(1)));
  }

  /** Returns a wide rim, which still leaves most of a thin sticker in sight. */
  private double boldMargin(Polygon outline) {
    return Math.max(margin, 0.3 * outline.depthAt(outline.centre()));
  }

  private static void add(
      Map<Meshes.Finish, List<Polygon>> part, Meshes.Finish finish, Polygon polygon) {
    part.computeIfAbsent(finish, unused -> new ArrayList<>()).add(polygon);
  }

  /** Shows an arrow round the layers of a twist, or none. */
  void point(Optional<Twist> twist) {
    pointedAt = twist;
    arrow
        .getChildren()
        .setAll(twist.map(next -> List.of(band(next, true), band(next, false))).orElse(List.of()));
  }

  private Node band(Twist twist, boolean isEdge) {
    return meshes.mesh(
        new Meshes.Finish(isEdge ? Palette.named("body") : Palette.outline(Marks.Tone.FOLLOWED)),
        Arrow.around(shape, twist, outlines, camera.towardsViewer(), isEdge));
  }

  /** Returns where a point of the shape appears in the window's scene. */
  Point2D onScreen(Vector point) {
    Point3D seen = world.localToScene(point.x(), point.y(), point.z(), true);
    return new Point2D(seen.getX(), seen.getY());
  }

  /**
   * Returns the point of the shape that a mouse event is on, if it is on the puzzle. A sticker that
   * is drawn wider than it is cut gives its middle.
   */
  Optional<Vector> pointOf(MouseEvent event) {
    Point3D point = event.getPickResult().getIntersectedPoint();
    return event.getPickResult().getIntersectedNode() instanceof MeshView
        ? Optional.of(surface.onCut(new Vector(point.getX(), point.getY(), point.getZ())))
        : Optional.empty();
  }
}
