package cosetta.method.file;

import cosetta.notation.InputException;
import cosetta.notation.Numbers;

/** Refuses a text that is too large, before anything is spent on reading it. */
public final class TextSize {
  private TextSize() {}

  /** Takes what the text is, with its article, for the error. */
  public static void require(String text, int mostCharacters, int mostLines, String what) {
    boolean isLong = text.length() > mostCharacters;
    if (isLong || text.lines().count() > mostLines) {
      throw new InputException(
          "this is past the limit of "
              + (isLong
                  ? Numbers.grouped(mostCharacters) + " characters"
                  : Numbers.grouped(mostLines) + " lines")
              + " in "
              + what);
    }
  }
}
