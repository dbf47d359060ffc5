package cosetta.cli;

import cosetta.app.CaseEntry;
import cosetta.app.SheetReport;
import cosetta.cli.output.Output;
import cosetta.method.NamedCase;
import cosetta.method.Rated;
import cosetta.method.SheetCheck;
import java.util.Optional;

/** The JSON of a case's names, and of a sheet's check. */
final class SheetFields {
  private SheetFields() {}

  static Output.Fields of(NamedCase one) {
    return Output.fields()
        .put("name", given(one.name()))
        .put("number", one.number())
        .put("group", given(one.group()))
        .put("setup", one.one().setup());
  }

  static Output.Fields of(SheetReport report) {
    return Output.fields()
        .put("covered", report.covered())
        .rows("missing", report.missing(), SheetFields::of)
        .rows("wrong", report.check().wrong(), SheetFields::of)
        .rows("misnamed", report.check().misnamed(), SheetFields::of)
        .rows("easier", report.easier(), SheetFields::easier);
  }

  private static Output.Fields of(SheetCheck.Fault fault) {
    return Output.fields()
        .put("line", fault.line())
        .put("name", given(fault.name()))
        .put("algorithm", fault.algorithm())
        .put("why", fault.why());
  }

  private static Output.Fields easier(CaseEntry entry) {
    Rated own = entry.own().orElseThrow();
    Rated found = entry.easier().orElseThrow();
    return of(entry.named())
        .put("line", entry.named().rows().get(entry.known().indexOf(own)).line())
        .put("sheetEase", own.ease())
        .put("solution", found.finding().text())
        .put("ease", found.ease());
  }

  private static Optional<String> given(String text) {
    return Optional.of(text).filter(one -> !one.isEmpty());
  }
}
