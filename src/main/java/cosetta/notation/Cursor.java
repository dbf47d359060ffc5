package cosetta.notation;

/** A place in a text, with the reading that all notations share. */
final class Cursor {
  final String text;
  int at;

  Cursor(String text) {
    this.text = text;
  }

  /** Returns whether a character is a space of any kind, those without width included. */
  static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  boolean atEnd() {
    return at >= text.length();
  }

  /** Returns the next character, or 0 at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(at);
  }

  /** Passes spaces and comments; returns the character after them. */
  char skip() {
    while (!atEnd()) {
      char c = text.charAt(at);
      if (isSpace(c)) {
        at++;
      } else if (c == '#' || text.startsWith("//", at)) {
        passTo("\n");
      } else if (text.startsWith("/*", at)) {
        passTo("*/");
      } else {
        break;
      }
    }
    return peek();
  }

  private void passTo(String end) {
    int found = text.indexOf(end, at + 1);
    at = found < 0 ? text.length() : found + end.length();
  }

  /** Passes the given text if it comes next, after any spaces. */
  boolean take(String token) {
    skip();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  void expect(String token, String purpose) {
    if (!take(token)) {
      throw error("expected \"" + token + "\" " + purpose + ", but found " + found());
    }
  }

  String digits() {
    int start = at;
    while (isDigit(peek())) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Describes what comes next, for an error. */
  String found() {
    int end = at + 1;
    while (end < text.length() && end < at + 50 && !isSpace(text.charAt(end))) {
      end++;
    }
    return atEnd() ? "the end" : InputException.quote(text.substring(at, end));
  }

  InputException error(String problem) {
    return InputException.at(text, Math.min(at, text.stripTrailing().length()), problem);
  }
}
