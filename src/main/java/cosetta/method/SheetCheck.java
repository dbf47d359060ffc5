package cosetta.method;

import java.util.List;

/**
 * What a sheet of algorithms does for a step.
 *
 * @param cases the step's cases, with the sheet's names and rows
 * @param wrong the rows that solve no case
 * @param misnamed those that solve a case, but have the usual name of another
 */
public record SheetCheck(
    CaseList cases, List<SheetCheck.Fault> wrong, List<SheetCheck.Fault> misnamed) {
  /**
   * A row that is at fault.
   *
   * @param line where it stands
   * @param name its name, or ""
   * @param algorithm its text
   * @param why what is wrong with it
   */
  public record Fault(int line, String name, String algorithm, String why) {
    @Override
    public String toString() {
      return "line " + line + (name.isEmpty() ? "" : ", " + name) + ": " + why;
    }
  }

  /** Keeps copies of the lists. */
  public SheetCheck {
    wrong = List.copyOf(wrong);
    misnamed = List.copyOf(misnamed);
  }
}
