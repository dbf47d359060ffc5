package cosetta.app;

import cosetta.method.NamedCase;
import cosetta.method.SheetCheck;
import cosetta.notation.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * What is said of a user's sheet, in both front ends.
 *
 * @param check its faults
 * @param entries the cases that were asked about, searched or not
 */
public record SheetReport(SheetCheck check, List<CaseEntry> entries) {
  /** More names than this are no help in a sentence. */
  private static final int MOST_NAMED = 100;

  public List<NamedCase> missing() {
    return entries.stream().map(CaseEntry::named).filter(one -> one.rows().isEmpty()).toList();
  }

  public int covered() {
    return entries.size() - missing().size();
  }

  /** Returns the cases for which an easier algorithm than the sheet's was found. */
  public List<CaseEntry> easier() {
    return entries.stream().filter(entry -> entry.easier().isPresent()).toList();
  }

  public String headline() {
    int wrong = check.wrong().size();
    return "The sheet covers "
        + Numbers.grouped(covered())
        + " of "
        + Numbers.count(entries.size(), "case")
        + (wrong == 0 ? "." : ", and has " + Numbers.count(wrong, "wrong row") + ".");
  }

  /** Returns a sentence for each thing that is to be said after the headline. */
  public List<String> details() {
    List<String> lines = new ArrayList<>();
    check.wrong().forEach(fault -> lines.add("Wrong: " + fault + "."));
    check.misnamed().forEach(fault -> lines.add("Misnamed: " + fault + "."));
    List<String> missing = missing().stream().map(NamedCase::title).toList();
    if (!missing.isEmpty()) {
      lines.add(
          "Missing: "
              + String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size())))
              + (missing.size() > MOST_NAMED
                  ? " and " + Numbers.grouped(missing.size() - MOST_NAMED) + " more."
                  : "."));
    }
    for (CaseEntry entry : easier()) {
      lines.add(
          "Easier for %s: %s, with an ease of %s for your %s."
              .formatted(
                  entry.named().title(),
                  entry.easier().orElseThrow().written(),
                  entry.easier().orElseThrow().easeText(),
                  entry.own().orElseThrow().easeText()));
    }
    return lines;
  }
}
