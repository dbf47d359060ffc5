package cosetta.cli.option;

import cosetta.cli.output.Output;
import cosetta.method.CaseList;
import cosetta.method.SheetCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A user's sheet for a step, and a choice among its cases. */
public final class CaseOptions {
  @Option(
      names = "--case",
      paramLabel = "NAMES",
      split = ",",
      description = "Keep to these cases, by name, number or group: \"Ua,Ub,T\".")
  public List<String> picks = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "FILE",
      description = "A table of your own names and algorithms for the cases.")
  @Nullable String sheet;

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  private Optional<String> text = Optional.empty();

  public boolean hasSheet() {
    return sheet != null;
  }

  /** Reads the sheet's file, so that a missing one is told before any work. */
  public void read() {
    text = Optional.ofNullable(sheet).map(file -> PositionOptions.text(spec, file));
  }

  public Optional<SheetCheck> check(CaseList cases) {
    return text.map(given -> GroupOptions.within(source(), () -> cases.check(given)));
  }

  /** Tells of the wrong rows, where the answer has no place for them. */
  public void tellFaults(SheetCheck check, Output output) {
    check.wrong().forEach(fault -> output.notice(source() + ", " + fault));
  }

  private String source() {
    return sheet == null ? "" : PositionOptions.source(sheet);
  }

  public CaseList picked(CaseList cases) {
    return picks.isEmpty() ? cases : GroupOptions.within("--case", () -> cases.picked(picks));
  }
}
