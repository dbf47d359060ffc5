package cosetta.ui.help;

import cosetta.app.Turning;
import cosetta.figure.Figure;
import cosetta.figure.Plate;
import cosetta.figure.View;
import cosetta.figure.Viewpoint;
import cosetta.format.Definition;
import cosetta.group.Permutation;
import cosetta.notation.InputException;
import cosetta.puzzle.Move;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.shape.Drawing;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import cosetta.ui.kit.Sketch;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Opened;
import cosetta.ui.view.Palette;
import cosetta.ui.view.Picture;
import cosetta.ui.view.PlatePainter;
import cosetta.ui.view.SolidView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Duration;

/** A picture of each move of the open puzzle, and of what the signs after a move mean. */
public final class NotationGuide {
  private static final double SIZE = 124;
  private static final int MOST_PICTURES = 48;

  private final Definition definition;
  private final Puzzle puzzle;
  private final Palette palette;
  private final Optional<SolidView> solid;

  /** Pictures in 3D are taken one to a frame, so that the dialog opens at once. */
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  private NotationGuide(ViewModels models) {
    Opened opened = models.model().opened().getValue();
    definition = opened.definition();
    puzzle = definition.puzzle();
    palette = new Palette(models.preferences());
    solid = opened.drawing().filter(unused -> SolidView.isSupported()).map(SolidView::new);
  }

  public static void show(Node owner, ViewModels models) {
    new NotationGuide(models).open(owner, models.model());
  }

  private void open(Node owner, Model model) {
    VBox page = Controls.page();
    Turning turning = model.turning();
    if (turning.isWay("U")) {
      Position lower = after(turning, puzzle.solved(), "D").orElse(puzzle.solved());
      Position from = after(turning, lower, "R").orElse(lower);
      section(
          page,
          "Slides",
          "A letter says which way a tile goes: U is up, D down, L left and R right. A number after"
              + " it slides so many tiles.",
          List.of());
      page.getChildren().add(played(turning, from, "U", "D", "L", "R"));
    } else {
      List<String> turns = names(Move.Role.GENERATOR);
      String first = turns.isEmpty() ? "" : turns.get(turns.contains("R") ? turns.indexOf("R") : 0);
      section(
          page,
          "Turns",
          solid.isPresent()
              ? "A name alone turns its layer one step clockwise, as you would see it if you faced"
                  + " that layer."
              : "Each picture shows the solved puzzle after one move.",
          turns);
      section(
          page,
          "Back, and twice",
          "A ' after a move turns it the other way, and a number repeats it.",
          first.isEmpty() ? List.of() : List.of(first, first + "'", "(" + first + ")2"));
      String[] pair = puzzle.notes().getOrDefault("pairs", "").strip().split("\\s+", -1);
      if (pair.length == 2) {
        section(
            page,
            "Pairs",
            "(x,y) is x steps of "
                + pair[0]
                + " and y steps of "
                + pair[1]
                + ". A minus sign turns the other way.",
            List.of());
        page.getChildren().add(played(turning, puzzle.solved(), "(1,0)", "(0,-1)", "(3,3)"));
      }
      List<String> further = further();
      if (!further.isEmpty()) {
        section(
            page,
            "Other layers",
            "These turn inner layers, or several at once. A face's name in small letters, or with w"
                + " after it, takes the next layer with it.",
            further);
      }
      if (!names(Move.Role.ROTATION).isEmpty()) {
        section(
            page,
            "Turning the whole puzzle",
            "These change how you hold it, and count as no turn.",
            names(Move.Role.ROTATION));
      }
    }
    section(
        page,
        "Brackets",
        "(A B)3 is A B three times. [A, B] is A B A' B', and [A: B] is A B A'. For example, you can"
            + " type "
            + turning.example()
            + " under the puzzle.",
        List.of());
    ScrollPane scroller = Controls.named(Controls.scrolling(page), "Notation");
    scroller.setFocusTraversable(true);
    StackPane root = new StackPane(scroller);
    solid.ifPresent(view -> root.getChildren().add(0, view.node()));
    Stage stage = Dialogs.showBeside(owner, "Notation of " + puzzle.name(), root, 900, 620);
    Timeline clock =
        new Timeline(
            new KeyFrame(
                Duration.millis(30),
                event -> Optional.ofNullable(waiting.poll()).ifPresent(Runnable::run)));
    clock.setCycleCount(Math.max(1, waiting.size()));
    clock.play();
    stage.setOnHidden(event -> clock.stop());
  }

  private List<String> names(Move.Role role) {
    return puzzle.moves().with(role).stream().map(Move::name).toList();
  }

  /** Returns one name for each other set of layers: a word before a number, and the shortest. */
  private List<String> further() {
    Set<Permutation> seen = new HashSet<>();
    puzzle.holdings().forEach(holding -> seen.add(holding.element()));
    puzzle
        .moves()
        .with(Move.Role.GENERATOR)
        .forEach(move -> seen.addAll(List.of(move.element(), move.element().inverse())));
    List<String> further = new ArrayList<>();
    Stream.concat(
            names(Move.Role.ALIAS).stream(),
            definition.drawing().map(Drawing::twistNames).orElse(List.of()).stream())
        .sorted(
            Comparator.comparing((String name) -> Character.isDigit(name.charAt(0)))
                .thenComparing(String::length))
        .forEach(
            name ->
                element(name)
                    .filter(seen::add)
                    .ifPresent(
                        element -> {
                          seen.add(element.inverse());
                          further.add(name);
                        }));
    return further;
  }

  /** A shape also has names for layers that its puzzle cannot turn. */
  private Optional<Permutation> element(String name) {
    try {
      return Optional.of(puzzle.moves().element(puzzle.algorithm(name)));
    } catch (InputException notAMove) {
      return Optional.empty();
    }
  }

  private void section(VBox page, String title, String words, List<String> moves) {
    FlowPane tiles = Controls.flow();
    moves.stream().limit(MOST_PICTURES).map(this::tile).forEach(tiles.getChildren()::add);
    page.getChildren()
        .addAll(
            Controls.label(title, "heading"),
            Controls.paragraph(
                words
                    + (moves.size() > MOST_PICTURES
                        ? " The first " + MOST_PICTURES + " of " + moves.size() + " are shown."
                        : "")),
            tiles);
  }

  /**
   * Returns a picture of a position, and one after each of some turns that the rules allow there.
   */
  private Node played(Turning turning, Position from, String... turns) {
    FlowPane tiles = Controls.flow(tile("Before", flat("the start", from)));
    Stream.of(turns)
        .forEach(
            turn ->
                after(turning, from, turn)
                    .ifPresent(at -> tiles.getChildren().add(tile(turn, flat(turn, at)))));
    return tiles;
  }

  private static Optional<Position> after(Turning turning, Position from, String way) {
    try {
      return Optional.of(from.after(turning.read(from, way, 1).get(0).element()));
    } catch (InputException blocked) {
      return Optional.empty();
    }
  }

  private Node tile(String move) {
    Permutation element = puzzle.moves().element(puzzle.algorithm(move));
    String name = move.replaceFirst("^\\((.*\\D)\\)2$", "$12");
    if (solid.isEmpty()) {
      return tile(name, flat(name, puzzle.solved().after(element)));
    }
    ImageView image = new ImageView();
    image.setFitWidth(SIZE);
    image.setFitHeight(SIZE);
    waiting.add(
        () ->
            image.setImage(
                solid.get().picture(Picture.plain(puzzle.solved(), palette), element, 2 * SIZE)));
    return tile(name, Controls.named(image, "Picture of " + name));
  }

  private Node flat(String name, Position position) {
    Plate plate =
        Figure.of(puzzle, definition.drawing(), definition.bandaging())
            .plate(position, Viewpoint.of(View.SOLID), false);
    Sketch sketch = new Sketch("Picture of " + name);
    sketch.setPrefSize(SIZE * Math.min(2, plate.width() / plate.height()), SIZE);
    PlatePainter.draw(sketch, plate, palette);
    return sketch;
  }

  private static Node tile(String name, Node picture) {
    VBox tile = new VBox(picture, Controls.label(name, "count"));
    tile.getStyleClass().add("notation");
    return tile;
  }
}
