package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.puzzle.Position;
import cosetta.search.Metric;
import cosetta.store.WorkspaceFile;
import cosetta.ui.model.solve.Approach;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RememberingTest extends InPlaceModels {
  private void comeBack() {
    models.opening().open("cheese");
    models.opening().open(models.autosaving().others().getValue().get(0));
  }

  private List<String> algorithms() {
    return models.sheet().cases().stream()
        .flatMap(entry -> entry.found().stream())
        .map(rated -> rated.written() + " " + rated.easeText())
        .toList();
  }

  private List<String> solveTheCases() {
    models.opening().open("2x2x2");
    models.step().apply("CLL");
    models.sheet().pick("H");
    models.sheet().solve();
    assertFalse(algorithms().isEmpty());
    return algorithms();
  }

  @Test
  void theMethodComesBackWithItsStepsAtTheSameTurn() {
    play("R U2 D' B D' F2 L U' R2 B'");
    models.solving().solveBy("roux");
    models.stepping().colours().set("white");
    models.solve();
    models.playback().seek(5);
    Position midway = position();
    String steps = models.playback().walkthrough().getValue().orElseThrow().text();
    comeBack();
    assertEquals(Approach.STEPS, models.solving().approach().getValue());
    assertEquals("roux", models.stepping().chosen().get());
    assertEquals(steps, models.playback().walkthrough().getValue().orElseThrow().text());
    assertEquals(5, models.playback().cursor().get());
    assertEquals(midway.arrangement(), position().arrangement());
  }

  @Test
  void solvedCasesComeBackAndOutlastAnotherStep() {
    List<String> found = solveTheCases();
    comeBack();
    assertEquals(found, algorithms());
    models.step().clear();
    models.step().apply("CLL");
    assertEquals(found, algorithms());
  }

  @Test
  void aKeptAlgorithmThatDoesNotSolveItsCaseIsNotShown() throws IOException {
    int found = solveTheCases().size();
    Path file = folder.resolve("cases.cosetta");
    models.saving().save(file);
    Files.writeString(
        file, Files.readString(file).replaceFirst("(\"algorithms\":\\[\\[\")", "$1R 1 "));
    models.opening().open(file);
    assertTrue(algorithms().size() < found);
    assertTrue(notice().contains("do not solve their cases"), notice());
  }

  @Test
  void saveAsksForANameOnlyOnceAndAgainIfTheFileHasBeenReplaced() throws IOException {
    Path file = folder.resolve("mine.cosetta");
    List<Path> asked = new ArrayList<>();
    Supplier<Optional<Path>> asking = () -> Optional.of(file).filter(asked::add);
    models.saving().save(asking);
    play("R");
    comeBack();
    models.saving().save(asking);
    assertEquals(1, asked.size());
    assertEquals(2, WorkspaceFile.read(file).history().size());
    Files.writeString(file, "other work");
    models.saving().save(asking);
    models.opening().open("cheese");
    models.saving().save(asking);
    assertEquals(3, asked.size());
  }

  @Test
  void aMessageGoesWithTheNextThingDoneUnlessItStillHolds() throws IOException {
    play("Qx");
    assertTrue(notice().contains("Qx"), notice());
    play("R");
    assertEquals("", notice());
    models.saving().save(Files.createFile(folder.resolve("file")).resolve("inside.cosetta"));
    play("R");
    assertTrue(notice().contains("could not be written"), notice());
  }

  @Test
  void earlierWorkOnAPuzzleIsOfferedWhenItIsChosenAgain() {
    play("R U");
    models.opening().open("cheese");
    models.opening().open("3x3x3");
    models.background().notice().get().orElseThrow().action().run();
    assertEquals("R U", model.recent().getValue());
  }

  @Test
  void aStarThatCannotBeSavedNamesItsFile() throws IOException {
    Files.createFile(folder.resolve("methods"));
    models.step().apply("PLL");
    models.caseActions().star(0, models.sheet().cases().get(0).best());
    assertTrue(notice().contains("stars.json could not be written"), notice());
  }

  @Test
  void casesThatWereSolvedInAnotherMetricAreNotTakenForThisOnes() {
    solveTheCases();
    models.searching().options().metric().set(Metric.QUARTER);
    comeBack();
    assertTrue(models.sheet().isOutdated());
  }
}
