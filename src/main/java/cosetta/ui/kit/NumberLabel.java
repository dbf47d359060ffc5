package cosetta.ui.kit;

import atlantafx.base.theme.Styles;
import cosetta.notation.Numbers;
import java.math.BigInteger;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows a number of any length in a few lines at most, and copies all of its digits. */
public final class NumberLabel extends HBox {
  private static final int LONGEST_IN_A_LINE = 27;

  private final int longestInFull;

  private final Label text;
  private String digits = "";

  /** Makes a label that rounds numbers of more than {@code longestInFull} digits. */
  public NumberLabel(String name, String style, int longestInFull) {
    this.longestInFull = longestInFull;
    text = Controls.readout(name, style);
    Button copy =
        Controls.button(
            Feather.COPY, "Copy all digits of the " + name, () -> Controls.copy(digits));
    copy.getStyleClass().add(Styles.SMALL);
    getChildren().addAll(text, copy);
    setAlignment(Pos.CENTER_LEFT);
  }

  /** Shows a number with some words after it. */
  public void show(BigInteger number, String words) {
    digits = number.toString();
    boolean isLong = digits.length() > longestInFull;
    text.pseudoClassStateChanged(
        PseudoClass.getPseudoClass("wrapped"), !isLong && digits.length() > LONGEST_IN_A_LINE);
    text.setText(
        (isLong ? Numbers.brief(number) : Numbers.grouped(number))
            + words
            + (isLong ? " (" + Numbers.grouped(digits.length()) + " digits)" : ""));
    String full = Numbers.grouped(number);
    text.setTooltip(
        isLong
            ? Controls.tooltip(full.length() > 1200 ? full.substring(0, 1200) + "…" : full)
            : null);
  }

  /** Shows words in place of a number. */
  public void show(String words) {
    digits = "";
    text.setText(words);
    text.setTooltip(null);
  }
}
