package cosetta.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cosetta.puzzle.Position;
import cosetta.store.Workspace;
import cosetta.store.WorkspaceFile;
import cosetta.ui.model.state.PointerTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UndoTest extends InPlaceModels {
  private void fuse(String one, String other) {
    models.tool().set(PointerTool.FUSE);
    Stream.of(one, other)
        .forEach(name -> models.pick(List.of(position().puzzle().slot(name)), false));
  }

  private int blanks() {
    return models.painter().paint().getValue().orElseThrow().blanks();
  }

  @Test
  void aJoinIsTakenBackBeforeTheTurnThatWouldTearIt() {
    play("L' L");
    fuse("UF", "UFL");
    play("U");
    model.undo();
    assertEquals(1, model.bandaging().blocks().size());
    model.undo();
    assertEquals(List.of(), model.bandaging().blocks());
    assertEquals("L' L", model.recent().getValue());
    model.redo();
    assertEquals(1, model.bandaging().blocks().size());
  }

  @Test
  void masksGeneratorsAndJoinsAreStillUndoneAfterReopening() {
    model.changes().choose(List.of("R", "U"), models.background()::report);
    models.masking().ignoreAll();
    play("R");
    models.masking().clear();
    fuse("UF", "UFL");
    Path file = folder.resolve("kept.cosetta");
    models.saving().save(file);
    models.opening().open("cheese");
    models.opening().open(file);
    List<String> seen = new ArrayList<>();
    do {
      seen.add(
          position().puzzle().generators().size()
              + " "
              + !position().puzzle().mask().isEmpty()
              + " "
              + model.bandaging().blocks().size()
              + " "
              + model.recent().getValue());
      model.undo();
    } while (seen.size() < 6);
    assertEquals(
        List.of(
            "2 false 1 R", "2 false 0 R", "2 true 0 R", "2 true 0 ", "2 false 0 ", "6 false 0 "),
        seen);
  }

  @Test
  void aWorkspaceThatDoesNotSayWhenItWasFusedTearsNothing() throws IOException {
    play("L'");
    Position before = position();
    play("L");
    fuse("UF", "UFL");
    Path file = folder.resolve("old.cosetta");
    Workspace now = models.autosaving().workspace();
    WorkspaceFile.write(
        new Workspace(
            now.definition(),
            now.puzzle(),
            List.of(new Workspace.Moment("", before), new Workspace.Moment("L", now.position())),
            1,
            now.position(),
            now.goal(),
            Optional.empty(),
            now.rules()),
        file);
    Files.writeString(file, Files.readString(file).replace("\"version\":3", "\"version\":2"));
    models.opening().open(file);
    assertEquals(1, model.bandaging().blocks().size());
    model.undo();
    assertEquals(List.of(), model.bandaging().blocks());
  }

  @Test
  void eachStrokeIsUndoneAndAScrambleLosesNoPainting() {
    models.painter().begin();
    "gw".chars().forEach(key -> models.entering().type((char) key));
    assertEquals(46, blanks());
    models.tool().set(PointerTool.TURN);
    model.scramble();
    model.undo();
    assertEquals(46, blanks());
    model.undo();
    assertEquals(47, blanks());
    model.redo();
    assertEquals(46, blanks());
    assertEquals(2, models.autosaving().workspace().history().size());
  }
}
