package cosetta.ui.dialog;

import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import cosetta.ui.kit.TextTable;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Menu;

/** A sheet of every shortcut, read from the menus themselves. */
public final class ShortcutSheet {
  private ShortcutSheet() {}

  public static void show(Node owner, List<Menu> menus) {
    TextTable table =
        new TextTable("Shortcuts", TextTable.Column.of("To", 0), TextTable.Column.of("Press", 230));
    table
        .getItems()
        .addAll(
            List.of(
                List.of("Turn a face clockwise", "Its letter (U D L R F B), or click"),
                List.of("Turn it anticlockwise", "Shift and the letter, or right-click"),
                List.of("Turn any layer", "Drag a sticker"),
                List.of("Slide a tile", "Arrow keys, or U D L R"),
                List.of("Make the next turn of a solution", "Space, or the right arrow"),
                List.of("Take it back", "The left arrow"),
                List.of("Go from phase to phase", "The up and down arrows"),
                List.of("Look around a solid", "Shift and the arrows, or drag the background"),
                List.of("Zoom", "Page Up, Page Down, or scroll"),
                List.of("Go from control to control", "Tab, or Shift+Tab"),
                List.of("Enter a sticker", "Its colour's letter; Backspace goes back"),
                List.of("Go to the next side to enter", "Enter")));
    menus.stream()
        .flatMap(menu -> menu.getItems().stream())
        .filter(item -> item.getAccelerator() != null)
        .forEach(
            item ->
                table
                    .getItems()
                    .add(
                        List.of(
                            item.getText().replace("…", ""),
                            item.getAccelerator().getDisplayText())));
    Dialogs.show(owner, "Shortcuts", Controls.page(table), 580, 600);
  }
}
