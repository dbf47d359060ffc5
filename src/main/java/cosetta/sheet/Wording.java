package cosetta.sheet;

import cosetta.notation.Numbers;
import cosetta.search.Findings;

/** What the page and the table both say of a case. */
final class Wording {
  private Wording() {}

  /** Writes a fraction as "1 in 18", since a spreadsheet reads "1/18" as a date. */
  static String odds(String fraction) {
    return fraction.replace("/", " in ");
  }

  /** Returns why a case has no algorithm, or "" if it has one. */
  static String lack(Sheet.Line line) {
    if (!line.algorithms().isEmpty()) {
      return "";
    }
    if (line.findings().isEmpty()) {
      return "Not searched";
    }
    Findings findings = line.findings().get();
    return findings.isReachable()
        ? "None found; it takes at least " + Numbers.count(findings.atLeast(), "turn")
        : "These moves cannot solve it";
  }
}
