package cosetta.ui.kit;

/** Comma-separated values. */
final class Csv {
  private Csv() {}

  /** Quotes a cell, and keeps a spreadsheet from running it as a formula. */
  static String cell(String text) {
    return "\""
        + (text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" : "")
        + text.replace("\"", "\"\"")
        + "\"";
  }
}
