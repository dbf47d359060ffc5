package cosetta.ui.kit;

import javafx.beans.property.StringProperty;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;

/**
 * A field that shows pasted line breaks as ¶. A plain one drops them, which joins two generators
 * into their product, and lets a comment swallow the lines after it.
 */
public final class LinesField extends TextField {
  private static final String BREAK = "¶";

  private String separator = BREAK;

  public LinesField(String name) {
    Controls.named(this, name);
    HBox.setHgrow(this, Priority.ALWAYS);
  }

  /** Makes each pasted line an entry of a list, with a separator between them. */
  public LinesField listing(String between) {
    separator = between;
    return this;
  }

  /** Returns the text with its line breaks. */
  public String lines() {
    return lines(getText());
  }

  /** Returns a field's text with its line breaks, character for character. */
  public static String lines(String shown) {
    return shown.replace(BREAK, "\n");
  }

  private static String shown(String lines) {
    return lines.replaceAll("\\R", BREAK).replace('\t', ' ');
  }

  /** Keeps a property equal to the text with its line breaks. */
  public void edit(StringProperty lines) {
    textProperty()
        .bindBidirectional(
            lines,
            new StringConverter<>() {
              @Override
              public String toString(String text) {
                return shown(text);
              }

              @Override
              public String fromString(String text) {
                return lines(text);
              }
            });
  }

  @Override
  public void paste() {
    String pasted = Clipboard.getSystemClipboard().getString();
    if (pasted != null) {
      replaceSelection(shown(pasted.strip()).replace(BREAK, separator));
    }
  }
}
