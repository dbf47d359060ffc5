package cosetta.ui.view;

import cosetta.puzzle.Step;
import cosetta.shape.Grip;
import cosetta.shape.Shape;
import cosetta.shape.Vector;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/**
 * The pointer on the 3D puzzle: a press becomes a click, or a drag that carries a layer until it is
 * let go.
 */
final class Dragging {
  private static final double DRAG_STARTS = 7;

  /** A layer snaps onwards once it is this far towards its next stop. */
  private static final double SNAPS_AT = 0.3;

  private final SolidView view;
  private final Shape shape;
  private final Viewer viewer;
  private final List<Grip> grips;
  private Phase phase = new Idle();

  private sealed interface Phase {}

  private record Idle() implements Phase {}

  /** The press has had its effect, or its layer is blocked; the rest of the drag does nothing. */
  private record Spent() implements Phase {}

  private record Pressed(Vector point, Point2D at) implements Phase {}

  /** {@code pull} is how far the pressed point moves on the screen for each radian. */
  private record Carrying(Grip grip, Point2D at, Point2D pull) implements Phase {}

  private Dragging(SolidView view, Viewer viewer, List<Grip> grips) {
    this.view = view;
    this.viewer = viewer;
    this.grips = grips;
    shape = view.drawing.shape();
  }

  static void attach(SolidView view, Viewer viewer, List<Grip> grips) {
    new Dragging(view, viewer, grips).listen();
  }

  private void listen() {
    Region node = view.node();
    node.addEventFilter(
        MouseEvent.MOUSE_MOVED,
        event ->
            viewer.hover(view.pointOf(event).flatMap(point -> Grip.under(shape, grips, point))));
    node.addEventFilter(MouseEvent.MOUSE_EXITED, event -> viewer.hover(Optional.empty()));
    node.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (!(phase instanceof Carrying)) {
            phase =
                view.pointOf(event)
                    .<Phase>map(point -> new Pressed(point, place(event)))
                    .orElse(new Idle());
          }
          // Only turning has drags. Any other tool acts at once, or a hurried click would be lost.
          if (phase instanceof Pressed pressed && !viewer.isTurning()) {
            phase = new Spent();
            viewer.click(pressed.point(), Viewer.isBackward(event));
          }
        });
    node.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
    node.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
  }

  private static Point2D place(MouseEvent event) {
    return new Point2D(event.getSceneX(), event.getSceneY());
  }

  private void drag(MouseEvent event) {
    if (phase instanceof Pressed pressed && place(event).distance(pressed.at()) > DRAG_STARTS) {
      phase = carry(pressed, place(event).subtract(pressed.at()).normalize());
      if (phase instanceof Carrying carrying && isStuck(carrying.grip())) {
        phase = new Spent();
        viewer.turn(carrying.grip().step(1));
      }
      if (phase instanceof Carrying carrying) {
        view.hold(viewer.takeOver(), carrying.grip().twist());
      }
    }
    if (phase instanceof Carrying carrying) {
      view.turnTo(angle(carrying, event));
    }
    if (!(phase instanceof Idle)) {
      event.consume();
    }
  }

  /**
   * Takes the layer that moves most nearly as the pointer does; a face does not spin about itself.
   */
  private Phase carry(Pressed pressed, Point2D direction) {
    int sticker = shape.stickerAt(pressed.point());
    Vector normal = shape.outline(sticker).normal();
    return Grip.holding(shape, grips, shape.pieceOf(sticker)).stream()
        .map(
            grip -> {
              Vector along = shape.spin(grip.twist()).unit().cross(pressed.point());
              Vector onFace = along.minus(normal.times(along.dot(normal)));
              return new Carrying(
                  grip,
                  pressed.at(),
                  view.onScreen(pressed.point().plus(onFace.times(0.01)))
                      .subtract(view.onScreen(pressed.point()))
                      .multiply(100));
            })
        .filter(option -> option.pull().magnitude() > 1)
        .max(
            Comparator.comparingDouble(
                option ->
                    Math.abs(option.pull().normalize().dotProduct(direction))
                        - (Math.abs(shape.outward(option.grip().twist()).dot(normal)) > 0.99
                            ? 1
                            : 0)))
        .<Phase>map(best -> best)
        .orElse(new Idle());
  }

  private boolean isStuck(Grip grip) {
    return IntStream.iterate(
            1, power -> !grip.element().power(power).isIdentity(), power -> power + 1)
        .noneMatch(power -> viewer.allows(grip.step(power)));
  }

  private static double angle(Carrying carrying, MouseEvent event) {
    return place(event).subtract(carrying.at()).dotProduct(carrying.pull().normalize())
        / Math.max(60, carrying.pull().magnitude());
  }

  private void release(MouseEvent event) {
    Phase ended = phase;
    phase = new Idle();
    if (ended instanceof Pressed pressed) {
      viewer.click(pressed.point(), Viewer.isBackward(event));
    } else if (ended instanceof Carrying carrying) {
      Vector spin = shape.spin(carrying.grip().twist());
      double stops = angle(carrying, event) / spin.length();
      Step step = carrying.grip().step((int) (stops + Math.signum(stops) * (1 - SNAPS_AT)));
      view.release(
          step.element().isIdentity() || !viewer.allows(step)
              ? new Vector(0, 0, 0)
              : spin.times(stops));
      viewer.handBack(Optional.of(step).filter(made -> !made.element().isIdentity()));
    }
  }
}
