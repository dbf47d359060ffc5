package cosetta.ui.view;

import cosetta.figure.Figure;
import cosetta.figure.Spot;
import cosetta.notation.Turn;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Moves;
import cosetta.puzzle.Position;
import cosetta.puzzle.Step;
import cosetta.shape.Drawing;
import cosetta.shape.Grip;
import cosetta.shape.Vector;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.edit.Painter;
import cosetta.ui.model.state.LitPoints;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Motion;
import cosetta.ui.model.state.Opened;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.model.state.Preferences;
import cosetta.ui.task.Notice;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/**
 * The part of the window that shows the puzzle: it chooses the view, keeps it up to date, and takes
 * clicks.
 */
public final class Viewer extends StackPane {
  private static final PseudoClass DARK_BODY = PseudoClass.getPseudoClass("dark-body");

  private static final Duration BLOCK_LIT = Duration.seconds(1.2);

  private final ViewModels models;
  private final Model model;
  private final boolean has3d;
  private final Animator animator;
  private final StackPane holder = new StackPane();
  private final Label caption = Controls.readout("Puzzle caption", "caption");
  private final Label nextTurn = Controls.readout("Next turn", "next-turn");
  private List<PuzzleView> views = List.of();
  private Optional<Grip> hovered = Optional.empty();
  private Palette palette;

  /** The Lab's number for the sticker under the pointer, which may be too small to show it. */
  private Tag pointedAt = Tag.NONE;

  /** With {@code has3d} false, shaped puzzles are shown as nets. */
  public Viewer(ViewModels models, boolean has3d) {
    this.models = models;
    this.has3d = has3d;
    model = models.model();
    palette = new Palette(models.preferences());
    animator =
        new Animator(models, this::begin, fraction -> views.get(0).pose(fraction), this::rest);
    getStyleClass().add("viewer");
    for (Label label : List.of(caption, nextTurn)) {
      label.setMouseTransparent(true);
      setMargin(label, new Insets(8, 14, 8, 14));
    }
    setAlignment(caption, Pos.BOTTOM_RIGHT);
    setAlignment(nextTurn, Pos.TOP_RIGHT);
    getChildren().addAll(holder, caption, nextTurn);
    setMinSize(200, 200);
    Controls.named(this, "Puzzle view").setFocusTraversable(true);
    addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
    setOnKeyPressed(this::arrowKey);
    addEventFilter(MouseEvent.MOUSE_MOVED, this::readNumber);
    setOnMouseExited(this::readNumber);
    model.opened().subscribe(this::open);
    model
        .engine()
        .subscribe(
            (before, after) -> {
              if (flat().isPresent() || rules().gap().isPresent()) {
                open(model.opened().getValue());
              }
            });
    PauseTransition lit = new PauseTransition(BLOCK_LIT);
    lit.setOnFinished(event -> models.highlighting().blocking().set(List.of()));
    models
        .highlighting()
        .blocking()
        .subscribe(
            () -> {
              if (!models.highlighting().blocking().get().isEmpty()) {
                lit.playFromStart();
              }
            });
    model.watch(animator::add);
    models
        .entering()
        .caret()
        .map(caret -> caret.map(Entering.Caret::side))
        .subscribe(
            (before, side) ->
                solid()
                    .ifPresent(
                        solid -> side.ifPresentOrElse(solid.camera::face, solid.camera::goHome)));
    for (ObservableValue<?> input :
        List.of(models.highlighting().points(), models.tool(), models.preferences().dark())) {
      input.subscribe((before, after) -> arrange());
    }
    models.playback().playing().subscribe((before, after) -> animator.wake());
    Preferences preferences = models.preferences();
    for (ObservableValue<?> input :
        List.of(preferences.colourBlind(), preferences.letters(), preferences.ownColours())) {
      input.subscribe(
          (before, after) -> {
            palette = new Palette(preferences);
            refresh();
          });
    }
    for (ObservableValue<?> input :
        List.of(
            models.highlighting().spotlight(),
            models.highlighting().outlined(),
            models.highlighting().traced(),
            models.step().brushed(),
            models.disassembly().picked(),
            models.fusing().picked(),
            models.highlighting().blocking(),
            models.painter().paint(),
            models.playback().solution(),
            models.playback().inSight(),
            models.playback().byPhase(),
            models.playback().walkthrough(),
            models.highlighting().points(),
            model.verdict())) {
      input.subscribe((before, after) -> refresh());
    }
  }

  private void open(Opened opened) {
    animator.catchUp();
    hovered = Optional.empty();
    views.forEach(old -> old.node().visibleProperty().unbind());
    Drawing drawing = opened.drawing().orElse(null);
    Figure figure = Figure.of(opened.definition().puzzle(), opened.drawing(), rules());
    if (drawing == null || figure.flat(1).isPresent()) {
      views = List.of(new FlatView(figure, picture(animator.shown()), this));
    } else if (has3d) {
      SolidView solid = new SolidView(drawing);
      Dragging.attach(solid, this, opened.grips());
      NetView net = new NetView(drawing, this::click);

      Controls.shownWhile(net.node(), models.preferences().showsNet());

      views = List.of(solid, net);
    } else {
      views = List.of(new NetView(drawing, this::click));
    }

    holder.setPadding(views.size() > 1 ? Insets.EMPTY : new Insets(34, 14, 34, 14));
    holder
        .getChildren()
        .setAll(
            views.size() > 1 && views.get(1) instanceof NetView net
                ? new NetBeside(views.get(0).node(), net)
                : views.get(0).node());
    arrange();
    rest();
  }

  private Bandaging rules() {
    return model.turning().rules();
  }

  Optional<FlatView> flat() {
    return views.get(0) instanceof FlatView flat ? Optional.of(flat) : Optional.empty();
  }

  private void arrange() {
    pseudoClassStateChanged(DARK_BODY, models.preferences().dark().get() && flat().isEmpty());
    if (holder.getChildren().get(0) instanceof NetBeside both) {
      both.favourNet(
          models.tool().get() == PointerTool.PAINT
              || models.highlighting().points().get().isPresent());
    }
  }

  Optional<SolidView> solid() {
    return views.get(0) instanceof SolidView solid ? Optional.of(solid) : Optional.empty();
  }

  /** Returns whether the picture has caught up with the model. */
  public boolean isAtRest() {
    return !animator.isBusy();
  }

  public void resetView() {
    solid().ifPresent(solid -> solid.camera.reset());
  }

  private void arrowKey(KeyEvent event) {
    int arrow =
        List.of(
                KeyCode.LEFT,
                KeyCode.RIGHT,
                KeyCode.UP,
                KeyCode.DOWN,
                KeyCode.PAGE_UP,
                KeyCode.PAGE_DOWN)
            .indexOf(event.getCode());
    if (arrow >= 0 && !event.isShortcutDown() && !event.isAltDown()) {
      double by = arrow % 2 == 0 ? -25 : 25;
      if (arrow < 4 && isTurning()) {
        flat()
            .ifPresent(
                flat ->
                    flat.push(
                        arrow < 2 ? new Spot(Math.signum(by), 0) : new Spot(0, Math.signum(by))));
      }
      solid()
          .ifPresent(
              solid -> {
                solid.camera.orbit(arrow < 2 ? by : 0, arrow / 2 == 1 ? by : 0);
                solid.camera.zoom(arrow < 4 ? 1 : Math.exp(-by / 250));
              });
      event.consume();
    }
  }

  private Picture picture(Position position) {
    return new Picture(
        position,
        rules(),
        models.painter().paint().getValue().map(Painter.Paint::colours),
        models.highlighting().marks(position),
        palette,
        hovered.map(Grip::twist));
  }

  private boolean begin(Motion motion) {
    Picture picture = picture(motion.from());
    views.stream().skip(1).forEach(inset -> inset.show(picture));
    solid().ifPresent(solid -> solid.point(Optional.empty()));
    explain(picture);
    nextTurn.setText(
        models
            .playback()
            .last()
            .filter(
                step -> models.playback().isFollowed() && step.element().equals(motion.element()))
            .map(Step::text)
            .orElse(""));
    return views.get(0).begin(picture, motion.element());
  }

  private void refresh() {
    if (!animator.isBusy() && animator.shown().equals(model.position().getValue())) {
      rest();
    }
  }

  private void rest() {
    Picture picture = picture(animator.shown());
    views.forEach(view -> view.show(picture));
    Optional<Step> next = models.playback().next().filter(step -> models.playback().isFollowed());
    nextTurn.setText(next.map(Step::text).orElse(""));
    solid()
        .ifPresent(
            solid -> solid.point(next.flatMap(step -> solid.drawing.twistOf(step.element()))));
    explain(picture);
  }

  private void explain(Picture picture) {
    boolean lacks3d = !has3d && model.opened().getValue().drawing().isPresent();
    caption.setText(
        lacks3d
            ? "JavaFX has no 3D on this machine, so the puzzle is shown unfolded."
            : picture.marks().points().isPresent() && !pointedAt.equals(Tag.NONE)
                ? "This is point " + pointedAt.text() + "."
                : hovered
                    .map(grip -> "Click: " + grip.name() + "   Right-click: " + grip.name() + "'")
                    .orElseGet(() -> picture.marks().legend()));
  }

  private void readNumber(MouseEvent event) {
    Drawing drawing = model.opened().getValue().drawing().orElse(null);
    Tag tag = Tag.NONE;
    if (drawing != null && models.highlighting().points().get().isPresent()) {
      tag =
          solid()
              .flatMap(solid -> solid.pointOf(event))
              .or(
                  () ->
                      views.get(views.size() - 1) instanceof NetView net
                          ? net.pointOf(event)
                          : Optional.empty())
              .map(point -> drawing.pointsOnStickers().get(drawing.shape().stickerAt(point)))
              .map(points -> Tag.of(points, LitPoints.NONE))
              .orElse(Tag.NONE);
    }
    if (!tag.equals(pointedAt)) {
      pointedAt = tag;
      explain(picture(animator.shown()));
    }
  }

  /** Returns whether a click is the kind that turns back, blanks or takes out. */
  static boolean isBackward(MouseEvent event) {
    return event.getButton() == MouseButton.SECONDARY || event.isShiftDown();
  }

  boolean isTurning() {
    return models.tool().get() == PointerTool.TURN;
  }

  void hover(Optional<Grip> grip) {
    Optional<Grip> wanted = grip.filter(unused -> isTurning());
    if (!wanted.equals(hovered)) {
      hovered = wanted;
      refresh();
    }
  }

  /** Does what the tool in hand does at a point of the solid. */
  void click(Vector point, boolean backwards) {
    Opened opened = model.opened().getValue();
    Drawing drawing = opened.drawing().orElseThrow();
    int sticker = drawing.shape().stickerAt(point);
    switch (models.tool().get()) {
      case TURN ->
          Grip.under(drawing.shape(), opened.grips(), point)
              .ifPresent(
                  grip -> {
                    boolean isClockwise =
                        drawing
                                .shape()
                                .spin(grip.twist())
                                .dot(drawing.shape().outward(grip.twist()))
                            < 0;
                    model.turn(grip.step(isClockwise == backwards ? -1 : 1));
                  });
      case PAINT -> models.entering().click(sticker, backwards);
      case TWIST, SWAP, MASK, STEP, FUSE ->
          pick(drawing.slotsOn(drawing.shape().pieceOf(sticker)), backwards);
    }
  }

  /** Hands a clicked piece, as the slots that are drawn on it, to the tool in hand. */
  void pick(List<Integer> slots, boolean backwards) {
    if (slots.isEmpty() && models.tool().get() == PointerTool.FUSE) {
      models
          .background()
          .tell(Notice.info("The definition leaves this piece out, so it can't be joined."));
    }
    if (!slots.isEmpty() && !isTurning()) {
      models.pick(slots, backwards);
    }
  }

  /** Returns the model's position, which the picture may not have reached. */
  Position position() {
    return model.position().getValue();
  }

  boolean allows(Step step) {
    return model.turning().obstruction(position(), step).isEmpty();
  }

  boolean allows(List<Turn> turns) {
    return allowedCount(turns) == turns.size();
  }

  private int allowedCount(List<Turn> turns) {
    return model.turning().allowedCount(position(), turns);
  }

  void turn(Step step) {
    model.turn(step);
  }

  /** Makes some turns as one movement. If the rules forbid one, those before it are made singly. */
  void turn(List<Turn> turns) {
    Moves moves = position().puzzle().moves();
    if (!allows(turns)) {
      turns.stream().limit(allowedCount(turns) + 1L).map(moves::step).forEach(model::turn);
    } else if (!turns.isEmpty()) {
      model.turn(new Step(model.turning().text(position(), turns), moves.element(turns)));
    }
  }

  /** Stops all movement so that a layer can be dragged, and returns the picture to drag it in. */
  Picture takeOver() {
    models.playback().seek(models.playback().cursor().get());
    hovered = Optional.empty();
    animator.catchUp();
    animator.hold(true);
    return picture(animator.shown());
  }

  /** Ends a drag, with the turn that it made, if any. */
  void handBack(Optional<Step> step) {
    step.ifPresent(model::turn);
    animator.hold(false);
  }
}
