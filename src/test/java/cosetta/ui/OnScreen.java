package cosetta.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Finds and works the controls of the showing windows by their accessible names, from a test's
 * thread. Every step waits for its control, so none depends on the machine's speed.
 */
public final class OnScreen {
  static final int PATIENCE_SECONDS = 60;

  private OnScreen() {}

  /** Computes a value on the window's thread. */
  public static <T> T read(Callable<T> value) {
    return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, value);
  }

  /** Acts on the window's thread. */
  public static void act(Runnable action) {
    WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, action);
  }

  /** Waits until a value that is read on the window's thread is as expected. */
  public static <T> void awaitEquals(T expected, Callable<T> value) {
    try {
      WaitForAsyncUtils.waitFor(
          PATIENCE_SECONDS, TimeUnit.SECONDS, () -> expected.equals(read(value)));
    } catch (TimeoutException e) {
      assertEquals(expected, read(value));
    }
  }

  public static void await(Callable<Boolean> condition) {
    awaitEquals(true, condition);
  }

  /** Waits until the label with a name has some words in it. */
  public static void awaitText(String name, String words) {
    awaitEquals(
        words,
        () -> {
          String text =
              named(name, Label.class).map(Label::getText).findFirst().orElse("no label " + name);
          return text.contains(words) ? words : text;
        });
  }

  /** Returns the visible nodes of a type, the topmost window's first; for the window's thread. */
  public static <T> Stream<T> visible(Class<T> type) {
    List<Window> windows = new ArrayList<>(Window.getWindows());
    Collections.reverse(windows);
    return windows.stream()
        .flatMap(window -> visible(window.getScene().getRoot()))
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static Stream<Node> visible(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(node),
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(OnScreen::visible)
            : Stream.empty());
  }

  /** A readout speaks its changing text, so its name is found in its id. */
  private static <T extends Node> Stream<T> named(String name, Class<T> type) {
    String id = name.toLowerCase(Locale.ROOT).replace(' ', '-');
    return visible(type)
        .filter(
            node ->
                name.equals(node.getAccessibleText())
                    || (node instanceof Label && id.equals(node.getId())));
  }

  private static <T> T first(String what, Callable<Stream<T>> candidates) {
    List<T> found = new ArrayList<>();
    awaitEquals(
        what,
        () -> {
          candidates.call().findFirst().ifPresent(found::add);
          return found.isEmpty() ? "nothing of that name" : what;
        });
    return found.get(0);
  }

  /** Waits for a control that is visible and enabled. */
  public static <T extends Node> T control(String name, Class<T> type) {
    return first(name, () -> named(name, type).filter(node -> !node.isDisabled()));
  }

  public static void activate(String name) {
    act(control(name, ButtonBase.class)::fire);
  }

  public static void fill(String name, String text) {
    TextField field = control(name, TextField.class);
    act(() -> field.setText(text));
  }

  /** Fills a field, and presses Enter in it. */
  public static void enter(String name, String text) {
    fill(name, text);
    TextField field = control(name, TextField.class);
    act(() -> field.fireEvent(new ActionEvent()));
  }

  /** Picks the entry of a choice box that reads as some text. */
  @SuppressWarnings("unchecked")
  public static void choose(String name, String text) {
    ChoiceBox<Object> choice = control(name, ChoiceBox.class);
    act(() -> choice.setValue(choice.getConverter().fromString(text)));
  }

  /** Picks the item of a menu button that reads as some text, once it is there. */
  public static void pick(String name, String text) {
    MenuButton menu = control(name, MenuButton.class);
    await(() -> menu.getItems().stream().anyMatch(item -> text.equals(item.getText())));
    act(() -> menu.getItems().filtered(item -> text.equals(item.getText())).get(0).fire());
  }

  /** Goes to the place whose name starts so, by the menu item that has its shortcut. */
  public static void openTab(String name) {
    menu("Go to " + name);
  }

  /** Goes to one of the screens that explain the group. */
  public static void openGroup(String screen) {
    openTab("Understand");
    activate(screen + " screen");
  }

  /**
   * Presses keys where the keyboard is in the topmost window. A virtual display gives none the
   * focus.
   */
  public static void keys(KeyCode... codes) {
    act(
        () -> {
          List<Window> stages = Window.getWindows().filtered(Stage.class::isInstance);
          Scene scene = stages.get(stages.size() - 1).getScene();
          for (KeyCode code : codes) {
            for (EventType<KeyEvent> type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
              Event.fireEvent(
                  scene.getFocusOwner() == null ? scene : scene.getFocusOwner(),
                  new KeyEvent(type, "", "", code, false, false, false, false));
            }
          }
        });
  }

  /** Chooses the menu item, at any depth, whose text starts with some words. */
  public static void menu(String start) {
    act(
        first(
                start,
                () ->
                    visible(MenuBar.class)
                        .flatMap(bar -> bar.getMenus().stream())
                        .flatMap(OnScreen::enabled)
                        .filter(item -> item.getText().startsWith(start)))
            ::fire);
  }

  private static Stream<MenuItem> enabled(MenuItem item) {
    if (item.isDisable() || item instanceof SeparatorMenuItem) {
      return Stream.empty();
    }
    return item instanceof Menu menu
        ? menu.getItems().stream().flatMap(OnScreen::enabled)
        : Stream.of(item);
  }

  /** Waits until the showing windows are exactly these, in the order in which they were opened. */
  public static void awaitWindows(String... titles) {
    awaitEquals(
        List.of(titles),
        () ->
            Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .map(window -> ((Stage) window).getTitle())
                .toList());
  }
}
