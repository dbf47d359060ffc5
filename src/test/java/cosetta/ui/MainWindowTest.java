package cosetta.ui;

import static cosetta.ui.OnScreen.act;
import static cosetta.ui.OnScreen.activate;
import static cosetta.ui.OnScreen.await;
import static cosetta.ui.OnScreen.awaitEquals;
import static cosetta.ui.OnScreen.awaitText;
import static cosetta.ui.OnScreen.awaitWindows;
import static cosetta.ui.OnScreen.keys;
import static cosetta.ui.OnScreen.openGroup;
import static cosetta.ui.OnScreen.openTab;
import static cosetta.ui.OnScreen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.puzzle.Layout;
import cosetta.ui.model.state.Place;
import cosetta.ui.task.Notice;
import java.io.File;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;

class MainWindowTest extends WindowFixture {
  @Test
  void anOpenTabFollowsThePuzzle() {
    openGroup("Order");
    awaitText("Formula", "= 2!·2²·3!·2³ / 4");
    open("(1,2,3,4,5), (1,2)");
    awaitText("Formula", "5!");
  }

  @Test
  void puzzlesOpenedInARowLeaveNoneBehind() {
    List.of("Order", "Position", "Depths").forEach(OnScreen::openGroup);
    List.of("Learn", "Lab").forEach(OnScreen::openTab);
    List<WeakReference<Layout>> opened = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      open(List.of("2x2x2", "cheese", "skewb", "pyraminx").get(i % 4));
      opened.add(read(() -> new WeakReference<>(models.model().puzzle().getValue().layout())));
      act(models.background()::cancel);
    }
    await(
        () -> {
          System.gc();
          return opened.stream().filter(puzzle -> puzzle.get() != null).count() <= 3;
        });
  }

  @Test
  void theDigitsGoThroughThePlacesInTheirOrder() {
    List<String> seen =
        List.of("Enter my puzzle", "Own method fold", "Find", "Formula", "Lab screens");
    for (int digit = seen.size(); digit > 0; digit--) {
      KeyCombination keys = KeyCombination.keyCombination("Shortcut+" + digit);
      act(() -> viewer.getScene().getAccelerators().getOrDefault(keys, () -> {}).run());
      OnScreen.control(seen.get(digit - 1), Node.class);
    }
  }

  private static Bounds where(String name) {
    Node node = OnScreen.control(name, Node.class);
    return read(
        () -> {
          node.getScene().getRoot().applyCss();
          node.getScene().getRoot().layout();
          return node.localToScene(node.getLayoutBounds());
        });
  }

  @Test
  void neitherABannerNorTheLabMovesThePlaces() {
    Bounds places = where("Lab screen");
    Bounds solve = where("Watch the chain");
    act(() -> models.background().tell(Notice.info("A long message. ".repeat(20))));
    awaitText("Notice", "A long message");
    assertEquals(places, where("Lab screen"));
    assertEquals(solve, where("Watch the chain"));
    openTab("Lab");
    OnScreen.control("Lab screens", Node.class);
    assertEquals(places, where("Lab screen"));
    awaitText("Notice", "no label");
  }

  @Test
  void theSizeAndTheOpenPlaceComeBack() {
    openGroup("Depths");
    act(() -> viewer.getScene().getWindow().setWidth(1111));
    awaitEquals(1111.0, () -> viewer.getScene().getWindow().getWidth());
    reopenWindow();
    OnScreen.control("Depths result", Node.class);
    assertEquals(1111.0, read(() -> viewer.getScene().getWindow().getWidth()));
  }

  @Test
  void everyControlHasANameOfItsOwnAndTabReachesIt() {
    open("2x2x2");
    Set<String> faults = new TreeSet<>();
    for (Place place : Place.values()) {
      openTab(place.title());
      List<ToggleButton> screens =
          read(
              () ->
                  styled("screen")
                      .filter(button -> !button.getParent().getStyleClass().contains("places"))
                      .toList());
      inspect(faults);
      for (ToggleButton screen : screens) {
        act(screen::fire);
        inspect(faults);
      }
    }
    ListView<?> lab = OnScreen.control("Lab screens", ListView.class);
    for (int i = 1; i < lab.getItems().size(); i++) {
      act(lab.getSelectionModel()::selectNext);
      inspect(faults);
    }
    act(models.painter()::begin);
    OnScreen.control("Finish entering", Node.class);
    inspect(faults);
    assertEquals(Set.of(), faults);
  }

  private static Stream<ToggleButton> styled(String style) {
    return OnScreen.visible(ToggleButton.class)
        .filter(button -> button.getStyleClass().contains(style));
  }

  private void inspect(Set<String> faults) {
    act(
        () -> {
          viewer.getScene().getRoot().applyCss();
          check(faults);
          for (ToggleButton fold : styled("fold").toList()) {
            fold.setSelected(true);
            viewer.getScene().getRoot().applyCss();
            check(faults);
          }
        });
  }

  private static void check(Set<String> faults) {
    OnScreen.visible(Control.class)
        .filter(
            control ->
                Stream.of(
                        ButtonBase.class,
                        TextInputControl.class,
                        ChoiceBox.class,
                        ComboBoxBase.class,
                        Slider.class,
                        ListView.class,
                        TableView.class)
                    .anyMatch(kind -> kind.isInstance(control)))
        .filter(control -> !control.getStyleClass().contains("menu"))
        .filter(
            control ->
                control.getAccessibleText() == null
                    || control.getAccessibleText().isBlank()
                    || !control.isFocusTraversable())
        .forEach(control -> faults.add(control.toString()));
  }

  @Test
  void helpHasTheManualTheNotationAndAbout() {
    open("2x2x2");
    OnScreen.menu("Manual");
    ListView<?> pages = OnScreen.control("Pages of the manual", ListView.class);
    assertEquals(new File("docs").list().length + 1, pages.getItems().size());
    act(() -> pages.getSelectionModel().select(0));
    activate("Architecture");
    assertEquals("Architecture", read(() -> pages.getSelectionModel().getSelectedItem()));
    keys(KeyCode.ESCAPE);
    OnScreen.menu("Notation");
    ImageView picture = OnScreen.control("Picture of U", ImageView.class);
    await(() -> picture.getImage() != null);
    int middle = (int) picture.getImage().getWidth() / 2;
    assertEquals(1, picture.getImage().getPixelReader().getColor(middle, middle + 20).getOpacity());
    keys(KeyCode.ESCAPE);
    OnScreen.menu("About");
    awaitText("Version", "Cosetta 1.");
    keys(KeyCode.ESCAPE);
    awaitWindows("2x2x2 – Cosetta");
  }
}
