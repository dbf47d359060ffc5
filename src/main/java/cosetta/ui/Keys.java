package cosetta.ui;

import cosetta.notation.Turn;
import cosetta.puzzle.Moves;
import cosetta.ui.model.ViewModels;
import cosetta.ui.model.edit.Entering;
import cosetta.ui.model.solve.Playback;
import cosetta.ui.model.state.Opened;
import cosetta.ui.model.state.PointerTool;
import cosetta.ui.view.Viewer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** The keys that need no Ctrl: they type colours, step through a solution, or turn the puzzle. */
final class Keys {
  private final ViewModels models;
  private final Viewer viewer;

  private Keys(ViewModels models, Viewer viewer) {
    this.models = models;
    this.viewer = viewer;
  }

  static void attach(Scene scene, MenuBar menus, ViewModels models, Viewer viewer) {
    Keys keys = new Keys(models, viewer);
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (!isPlain(event) || isMenuOpen() || hasKeyboard(menus)) {
            return;
          }
          if (models.entering().caret().getValue().isPresent()
              ? keys.enter(event)
              : keys.follow(event)) {
            event.consume();
          }
        });
    scene.setOnKeyPressed(keys::turn);
    // When the control with the keyboard goes, JavaFX picks another, which Space would then press.
    scene
        .focusOwnerProperty()
        .subscribe(
            (before, after) -> {
              if (before != null
                  && (after == null || after instanceof ButtonBase)
                  && isGone(before)) {
                Platform.runLater(viewer::requestFocus);
              }
            });
  }

  private static boolean isGone(Node node) {
    return node.getScene() == null
        || node.isDisabled()
        || Stream.iterate(node, Objects::nonNull, Node::getParent)
            .anyMatch(above -> !above.isVisible());
  }

  private static boolean isPlain(KeyEvent event) {
    return !event.isShortcutDown()
        && !event.isAltDown()
        && !(event.getTarget() instanceof TextInputControl);
  }

  /** After F10 the bar marks a menu as if the pointer were on it, and does not take the focus. */
  private static boolean hasKeyboard(MenuBar menus) {
    return !menus.isHover() && menus.lookupAll(".menu-button").stream().anyMatch(Node::isHover);
  }

  private static boolean isMenuOpen() {
    return Window.getWindows().stream()
        .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip));
  }

  /**
   * A control that was reached by Tab keeps Space and the arrows. One that was clicked does not.
   */
  private static boolean isForControl(KeyEvent event) {
    return event.getTarget() instanceof Control control && control.isFocusVisible();
  }

  private boolean enter(KeyEvent event) {
    Entering entering = models.entering();
    KeyCode code = event.getCode();
    if (code.isLetterKey()) {
      entering.type(code.getChar().charAt(0));
      return true;
    }
    if (isForControl(event) && code != KeyCode.BACK_SPACE && code != KeyCode.ESCAPE) {
      return false;
    }
    switch (code) {
      case BACK_SPACE -> entering.erase();
      case LEFT -> entering.move(-1);
      case RIGHT -> entering.move(1);
      case UP -> entering.turn(-1);
      case DOWN -> entering.turn(1);
      case ENTER -> {
        if (!entering.next()) {
          models.painter().finish();
        }
      }
      case ESCAPE -> models.tool().set(PointerTool.TURN);
      // People put spaces between rows, which must not press the last button again.
      case SPACE -> {}
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean follow(KeyEvent event) {
    Playback playback = models.playback();
    KeyCode code = event.getCode();
    boolean slides =
        viewer.isFocused()
            && code.isArrowKey()
            && models.model().opened().getValue().drawing().isEmpty();
    if (playback.length() == 0
        || !playback.isFollowed()
        || event.isShiftDown()
        || isForControl(event)
        || slides) {
      return false;
    }
    // In a list of algorithms to try out, up and down belong to the list.
    if (playback.isPreview() && (code == KeyCode.UP || code == KeyCode.DOWN)) {
      return false;
    }
    switch (code) {
      case SPACE -> playback.stepTurn(playback.playing().get() ? 0 : 1);
      case RIGHT -> playback.stepTurn(1);
      case LEFT -> playback.stepTurn(-1);
      case DOWN -> playback.stepPhase(1);
      case UP -> playback.stepPhase(-1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void turn(KeyEvent event) {
    if (!event.getCode().isLetterKey()
        || !isPlain(event)
        || models.tool().get() == PointerTool.PAINT) {
      return;
    }
    String letter = event.getCode().getChar();
    Opened opened = models.model().opened().getValue();
    Moves moves = opened.definition().puzzle().moves();
    int power = event.isShiftDown() ? -1 : 1;
    if (models.model().turning().isWay(letter)) {
      models.model().slide(letter + (power < 0 ? "'" : ""));
    } else {
      moves
          .find(letter)
          .or(() -> moves.find(letter.toLowerCase(Locale.ROOT)))
          .or(() -> moves.find(letter + "2"))
          .or(() -> moves.find(letter.toLowerCase(Locale.ROOT) + "2"))
          .map(move -> moves.step(new Turn(move.name(), power)))
          .or(
              () ->
                  opened.grips().stream()
                      .filter(grip -> List.of(letter, letter + "2").contains(grip.name()))
                      .findFirst()
                      .map(grip -> grip.step(power)))
          .ifPresent(models.model()::turn);
    }
  }
}
