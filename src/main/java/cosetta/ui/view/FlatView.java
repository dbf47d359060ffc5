package cosetta.ui.view;

import cosetta.figure.Figure;
import cosetta.figure.Flat;
import cosetta.figure.PiecePainting;
import cosetta.figure.Pose;
import cosetta.figure.Spot;
import cosetta.group.Permutation;
import cosetta.puzzle.Puzzle;
import cosetta.ui.kit.Sketch;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Any figure that lies flat. The figure says what is drawn, and what the pointer and keys mean. */
final class FlatView implements PuzzleView {
  /** The most pixels to a unit of the plate, so that a few pieces do not fill the window. */
  private static final double LARGEST_SCALE = 92;

  private static final double DRAG_STARTS = 7;

  /** A drag that is let go beyond this share of its way makes its turns. */
  private static final double SNAPS_AT = 0.3;

  private final Figure figure;
  private final Viewer viewer;
  private final Sketch sketch = new Sketch("The puzzle's pieces");
  private Picture picture;
  private Pose pose;
  private Point2D pressed = Point2D.ZERO;
  private boolean hasDragged;
  private Optional<Flat.Pull> pull = Optional.empty();

  /** How far a drag had gone when it was let go, from which the next movement goes on. */
  private double released;

  private double start;

  FlatView(Figure figure, Picture first, Viewer viewer) {
    this.figure = figure;
    this.viewer = viewer;
    picture = first;
    pose = first.pose();
    sketch.setOnMousePressed(
        event -> {
          if (pull.isEmpty()) {
            pressed = new Point2D(event.getX(), event.getY());
            hasDragged = false;
          }
        });
    sketch.setOnMouseDragged(this::drag);
    sketch.setOnMouseReleased(this::release);
  }

  @Override
  public Region node() {
    return sketch;
  }

  private Flat flat() {
    return figure
        .flat(Math.max(1, sketch.getWidth()) / Math.max(1, sketch.getHeight()))
        .orElseThrow();
  }

  private PlatePainter painter() {
    return new PlatePainter(sketch, FlatMarks.plate(flat(), pose, picture.marks()), LARGEST_SCALE);
  }

  private void draw(Pose next) {
    pose = next;
    sketch.draw(
        graphics -> {
          PlatePainter painter = painter();
          painter.paint(graphics, picture.palette().toned(picture.marks().tone()));
          FlatMarks.paint(graphics, painter, flat(), pose, picture.marks());
        });
  }

  @Override
  public void show(Picture next) {
    picture = next;
    Pose plain = next.pose();
    Puzzle puzzle = plain.position().puzzle().unmasked();
    draw(
        next.painted()
            .filter(painted -> painted.length == puzzle.layout().slots())
            .map(painted -> Pose.of(PiecePainting.position(puzzle, painted)))
            .orElse(plain));
  }

  @Override
  public boolean begin(Picture from, Permutation element) {
    picture = from;
    start = released;
    released = 0;
    draw(from.pose().moving(element, start));
    return true;
  }

  @Override
  public void pose(double fraction) {
    draw(pose.moving(pose.element(), start + fraction * (1 - start)));
  }

  /** Makes the turns that an arrow key means. */
  void push(Spot direction) {
    if (pull.isEmpty()) {
      viewer.turn(flat().push(viewer.position(), direction));
    }
  }

  /** Returns where a spot of the plate is on the screen. */
  Point2D onScreen(Spot spot) {
    return sketch.localToScreen(painter().x(spot), painter().y(spot));
  }

  private void drag(MouseEvent event) {
    boolean isFirst = !hasDragged && pressed.distance(event.getX(), event.getY()) > DRAG_STARTS;
    hasDragged |= isFirst;
    if (!viewer.isTurning() || (!isFirst && pull.isEmpty())) {
      return;
    }
    PlatePainter painter = painter();
    Optional<Flat.Pull> now =
        flat()
            .drag(
                viewer.position(),
                painter.spotAt(pressed.getX(), pressed.getY()),
                painter.spotAt(event.getX(), event.getY()));
    if (now.isPresent() && viewer.allows(now.get().turns())) {
      picture = isFirst ? viewer.takeOver() : picture;
      pull = now;
      draw(
          picture
              .pose()
              .moving(
                  viewer.position().puzzle().moves().element(now.get().turns()),
                  now.get().fraction()));
    } else if (isFirst) {
      now.ifPresent(refused -> viewer.turn(refused.turns()));
    }
  }

  private void release(MouseEvent event) {
    if (pull.isPresent()) {
      Flat.Pull made = pull.get();
      pull = Optional.empty();
      if (made.fraction() > SNAPS_AT && viewer.allows(made.turns())) {
        released = made.fraction();
        viewer.turn(made.turns());
      }
      viewer.handBack(Optional.empty());
    } else if (!hasDragged) {
      hasDragged = true;
      Spot spot = painter().spotAt(event.getX(), event.getY());
      boolean backwards = event.getButton() == MouseButton.SECONDARY || event.isShiftDown();
      if (viewer.isTurning()) {
        viewer.turn(flat().click(viewer.position(), spot, backwards));
      } else {
        flat()
            .slotAt(viewer.position(), spot)
            .ifPresent(slot -> viewer.pick(List.of(slot), backwards));
      }
    }
  }
}
