package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.app.CaseEntry;
import cosetta.method.Ease;
import cosetta.method.Rated;
import cosetta.puzzle.Mask;
import cosetta.ui.model.find.CaseSheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NamedCasesTest extends QueuedModels {
  private CaseSheet sheet;

  @BeforeEach
  void openTheCube() {
    open("3x3x3");
    sheet = models.sheet();
    models.step().isShown().set(true);
    settle();
  }

  private void show(String step, String picks) {
    models.step().apply(step);
    settle();
    sheet.pick(picks);
    settle();
  }

  private void check(String text) throws IOException {
    sheet.check(Files.writeString(folder.resolve("mine.csv"), text));
    settle();
  }

  private List<String> names() {
    return sheet.cases().stream().map(entry -> entry.named().name()).toList();
  }

  private Path stars() {
    return folder.resolve("methods/3x3x3/stars.json");
  }

  @Test
  void aPresetListsItsCasesByNameAndAMistakeInAPickLosesNothing() {
    assertTrue(models.step().namedSteps().getValue().containsAll(List.of("PLL", "OLL", "F2L")));
    show("PLL", "Edges only");
    assertEquals(List.of("H", "Ua", "Ub", "Z"), names());
    assertEquals("PLL: 4 of 21 cases.", sheet.outcome().getValue());
    sheet.pick("Q");
    settle();
    assertTrue(sheet.isRefused().getValue());
    assertEquals(4, names().size());
  }

  @Test
  void aSearchOutlastsAPickButNotOtherHands() {
    show("F2L", "4");
    sheet.solve();
    settle();
    sheet.pick("3,4");
    settle();
    assertEquals(
        List.of(false, true),
        sheet.cases().stream().map(one -> one.findings().isPresent()).toList());
    assertEquals("R U R'", sheet.cases().get(1).best().orElseThrow().written());
    models.searching().options().hands().set(Ease.Hands.RIGHT);
    settle();
    assertTrue(sheet.cases().get(1).findings().isEmpty());
  }

  @Test
  void aStarIsSavedExportedAndUsedBySolve() throws IOException {
    show("F2L", "");
    check("name,alg\nF2L 4,R U2 R' U R U' R' U R U' R'\nF2L 1,R' F R F'\n");
    sheet.pick("1");
    settle();
    CaseEntry entry = sheet.cases().get(0);
    Rated own = entry.choices().get(0);
    models.caseActions().star(0, Optional.of(own));
    settle();
    assertTrue(Files.readString(stars()).contains("\"version\":1"));
    show("PLL", "");
    show("F2L", "1");
    assertEquals(Optional.of(own), sheet.cases().get(0).star());
    assertTrue(sheet.sheet(true).get().html().contains("★ <b>"));
    model.changes().mask(position -> Mask.none(position.puzzle()));
    play("R U R' U'");
    settle();
    models.solving().solveBy("cfop");
    models.solving().solve();
    settle();
    assertTrue(
        models.playback().walkthrough().getValue().orElseThrow().steps().stream()
            .anyMatch(step -> step.moves().contains("R' F R F'")));
  }

  @Test
  void aSheetIsReportedOnAndClosed() throws IOException {
    show("PLL", "");
    check("Mine;M2 U M2 U2 M2 U M2\nBad;R\n");
    assertTrue(
        sheet
            .report()
            .getValue()
            .startsWith("The sheet covers 1 of 21 cases, and has 1 wrong row.\nWrong: line 2"));
    assertTrue(names().contains("Mine"));
    model.changes().choose(List.of("R", "U", "F"), models.background()::report);
    settle();
    assertTrue(names().contains("Mine"));
    sheet.closeSheet();
    settle();
    assertEquals("", sheet.report().getValue());
    assertTrue(names().contains("H"));
  }

  @Test
  void starsFromALaterReleaseAreToldOfAndLeftAlone() throws IOException {
    show("PLL", "T");
    String later = "{\"format\":\"cosetta-stars\",\"version\":2}";
    Files.createDirectories(stars().getParent());
    Files.writeString(stars(), later);
    models.caseActions().star(0, sheet.cases().get(0).best());
    settle();
    assertTrue(notice().contains("newer Cosetta"), notice());
    assertEquals(later, Files.readString(stars()));
  }
}
