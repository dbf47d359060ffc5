package cosetta.solve;

import cosetta.notation.Numbers;
import cosetta.puzzle.Puzzle;
import java.util.List;

/** Writes a chain's tables as one web page, ready to print. */
public final class MethodPage {
  private static final String STYLE =
      "body{font:11pt"
          + " sans-serif;margin:2em}main{columns:22em}section{break-inside:avoid}h2{font-size:12pt;margin:1em"
          + " 0 .3em}table{border-collapse:collapse;width:100%}td,th{border-top:1px solid"
          + " #bbb;padding:2px 8px 2px"
          + " 0;text-align:left;vertical-align:top}td+td{font-family:monospace}";

  private MethodPage() {}

  public static String of(Puzzle puzzle, List<PhaseTable> tables) {
    String title = escaped("A method for " + puzzle.name());
    StringBuilder page =
        new StringBuilder(
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>"
                + title
                + "</title><style>"
                + STYLE
                + "</style></head><body>\n");
    page.append("<h1>")
        .append(title)
        .append(
            "</h1>\n"
                + "<p>Take the phases in order. In each, find where its piece is, and play that"
                + " line. Earlier pieces come home again. No position needs more than ")
        .append(Numbers.count(tables.stream().mapToInt(PhaseTable::longest).sum(), "turn"))
        .append(".</p>\n<main>\n");
    for (int i = 0; i < tables.size(); i++) {
      page.append("<section><h2>")
          .append(i + 1)
          .append(". ")
          .append(escaped(tables.get(i).piece()))
          .append("</h2><table><tr><th>It is at</th><th>Play</th></tr>\n");
      for (PhaseTable.Case entry : tables.get(i).cases()) {
        page.append("<tr><td>")
            .append(escaped(entry.place()))
            .append("</td><td>")
            .append(escaped(entry.moves()))
            .append("</td></tr>\n");
      }
      page.append("</table></section>\n");
    }
    return page.append("</main></body></html>\n").toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
