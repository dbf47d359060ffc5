package cosetta.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import cosetta.puzzle.Puzzle;
import cosetta.ui.dialog.Picker;
import cosetta.ui.kit.Controls;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.state.Model;
import cosetta.ui.model.state.Place;
import cosetta.ui.panel.ActivityBar;
import cosetta.ui.panel.AlgorithmBar;
import cosetta.ui.panel.EntryGuide;
import cosetta.ui.panel.GroupChooser;
import cosetta.ui.panel.Header;
import cosetta.ui.panel.MaskBadge;
import cosetta.ui.panel.NoticeBar;
import cosetta.ui.panel.PlaybackBar;
import cosetta.ui.view.SolidView;
import cosetta.ui.view.ToolStrip;
import cosetta.ui.view.Viewer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SplitPane;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lays out the window, keeps its size, and takes dropped files. */
public final class MainWindow {
  private static final double WIDTH = 1280;
  private static final double HEIGHT = 850;
  private static final double USUAL_SPLIT = 0.57;
  private static final double LAB_SPLIT = 0.36;
  private static final Pattern SIZE = Pattern.compile("([0-9]{1,5}) ([0-9]{1,5})( maximised)?");

  private final ViewModels models;
  private final Viewer viewer;

  /** Fills a stage with the window; it is not shown yet. */
  public MainWindow(Stage stage, ViewModels models) {
    this.models = models;
    viewer = new Viewer(models, SolidView.isSupported());
    Places places = new Places(models);
    // The puzzle is drawn first, and what lies beside it a moment later.
    PauseTransition drawn = new PauseTransition(Duration.millis(50));
    drawn.setOnFinished(event -> places.start());
    stage.setOnShown(event -> Platform.runLater(drawn::play));
    AlgorithmBar algorithms = new AlgorithmBar(models);
    VBox left =
        new VBox(
            Controls.growing(new StackPane(viewer, overlay())),
            new ToolStrip(models, viewer::resetView),
            algorithms);
    left.setMinWidth(330);
    SplitPane split = Controls.growing(new SplitPane(left, side(places)));
    // The Lab needs more room than the other places, and the puzzle less.
    ObservableValue<Double> share =
        models.place().map(place -> place == Place.LAB ? LAB_SPLIT : USUAL_SPLIT);
    share.subscribe(now -> split.setDividerPositions(now));
    split.setMinHeight(0);
    split.setPrefHeight(0);
    MenuBar menus = Menus.of(models, viewer, algorithms::focus);
    VBox root = new VBox(menus, toolbar(places), split);

    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(root, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight()));
    scene.getStylesheets().add(asset("cosetta.css"));
    Keys.attach(scene, menus, models, viewer);
    scene.setOnDragOver(event -> event.acceptTransferModes(TransferMode.COPY));
    scene.setOnDragDropped(this::drop);
    models
        .preferences()
        .dark()
        .subscribe(
            dark ->
                Application.setUserAgentStylesheet(
                    (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
    stage.titleProperty().bind(models.model().puzzle().map(puzzle -> puzzle.name() + " – Cosetta"));
    stage.getIcons().setAll(new Image(asset("icon.png")));
    fit(stage, screen, models.preferences().windowSize());
    stage.setScene(scene);
    viewer.requestFocus();
  }

  /** Returns the part that shows the puzzle. */
  public Viewer viewer() {
    return viewer;
  }

  private static String asset(String name) {
    return requireNonNull(MainWindow.class.getResource("/cosetta/assets/" + name)).toExternalForm();
  }

  /** The stage is sized as well as the scene, so that the title bar is on the screen too. */
  private static void fit(Stage stage, Rectangle2D screen, StringProperty kept) {
    Matcher last = SIZE.matcher(kept.get());
    boolean isKept = last.matches();
    stage.setMinWidth(Math.min(1000, screen.getWidth()));
    stage.setMinHeight(Math.min(640, screen.getHeight()));
    stage.setWidth(
        Math.max(
            stage.getMinWidth(),
            Math.min(isKept ? Integer.parseInt(last.group(1)) : WIDTH, screen.getWidth())));
    stage.setHeight(
        Math.max(
            stage.getMinHeight(),
            Math.min(isKept ? Integer.parseInt(last.group(2)) : HEIGHT, screen.getHeight())));
    stage.setMaximized(isKept && last.group(3) != null);
    stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
    stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    // The size is noted once it has come to rest, and a maximised window keeps the one it had.
    String[] plain = {Math.round(stage.getWidth()) + " " + Math.round(stage.getHeight())};
    Runnable note =
        () -> {
          plain[0] =
              stage.isMaximized()
                  ? plain[0]
                  : Math.round(stage.getWidth()) + " " + Math.round(stage.getHeight());
          kept.set(plain[0] + (stage.isMaximized() ? " maximised" : ""));
        };
    PauseTransition rest = new PauseTransition(Duration.millis(500));
    rest.setOnFinished(event -> note.run());
    for (ObservableValue<?> input :
        List.of(stage.widthProperty(), stage.heightProperty(), stage.maximizedProperty())) {
      input.subscribe((before, after) -> rest.playFromStart());
    }
    stage.setOnHiding(
        event -> {
          note.run();
          rest.stop();
        });
  }

  /** What is said lies over the puzzle, so that no control moves when it comes or goes. */
  private Node overlay() {
    Region gap = Controls.growing(new Region());
    gap.setMouseTransparent(true);
    VBox overlay =
        new VBox(
            new NoticeBar(models.background()),
            new MaskBadge(models.masking()),
            gap,
            new ActivityBar(models.background()));
    overlay.getStyleClass().add("overlay");
    overlay.setPickOnBounds(false);
    overlay.setFillWidth(false);
    overlay.setMinSize(0, 0);
    overlay.setPrefSize(0, 0);
    return overlay;
  }

  /** While a puzzle is being entered, the guide to that covers the open place. */
  private Node side(Places places) {
    ObservableValue<Boolean> isEntering = models.entering().caret().map(Optional::isPresent);
    VBox usual = new VBox(new Header(models), Controls.growing(places), new PlaybackBar(models));
    StackPane side = new StackPane(Controls.shownWhile(usual, isEntering.map(is -> !is)));
    isEntering.subscribe(
        is -> {
          if (is && side.getChildren().size() == 1) {
            side.getChildren().add(Controls.shownWhile(new EntryGuide(models), isEntering));
          }
          if (is) {
            viewer.requestFocus();
          }
        });
    side.setMinWidth(470);
    return side;
  }

  private Node toolbar(Places places) {
    Model model = models.model();
    Button picker =
        Controls.explained(
            Controls.named(
                Controls.button("", () -> Picker.show(viewer, models)), "Choose a puzzle"),
            "Choose a puzzle");
    picker.textProperty().bind(model.puzzle().map(Puzzle::name));
    picker.setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
    picker.setContentDisplay(ContentDisplay.RIGHT);
    picker.setMinWidth(80);
    picker.setMaxWidth(200);
    Button undo = Controls.button(Feather.CORNER_UP_LEFT, "Undo", model::undo);
    Button redo = Controls.button(Feather.CORNER_UP_RIGHT, "Redo", model::redo);
    undo.disableProperty().bind(model.canUndo().not());
    redo.disableProperty().bind(model.canRedo().not());
    HBox bar =
        Controls.row(
            picker,
            new GroupChooser(models),
            Controls.button("Scramble", models::scramble),
            Controls.button("Reset", model::reset),
            undo,
            redo,
            recentTurns(),
            places.choice);
    bar.getStyleClass().add("top-strip");
    return bar;
  }

  /** Turns from before a jump, such as a scramble, say nothing about the position. */
  private Node recentTurns() {
    Label recent = Controls.named(new Label(), "Recent turns");
    recent.getStyleClass().add(Styles.TEXT_MUTED);
    recent.setMnemonicParsing(false);
    recent
        .textProperty()
        .bind(
            models
                .model()
                .recent()
                .map(history -> history.replaceFirst("^.*\\(\\p{Lower}{3}[^)]*\\) ?", "")));
    recent.setTextOverrun(OverrunStyle.LEADING_WORD_ELLIPSIS);
    recent.setMaxWidth(Double.MAX_VALUE);
    recent.setMinWidth(0);
    recent.setPrefWidth(0);
    return Controls.growing(recent);
  }

  private void drop(DragEvent event) {
    Dragboard board = event.getDragboard();
    if (board.hasFiles()) {
      models.opening().open(board.getFiles().get(0).toPath());
    } else if (board.hasString()) {
      models.pasting().paste(board.getString());
    }
    event.setDropCompleted(board.hasFiles() || board.hasString());
  }
}
