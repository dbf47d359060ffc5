package cosetta.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aVersionOneFileOpensWholeAndIsWrittenAsVersionThree() throws IOException {
    String text = Fixtures.text("version-1.cosetta");
    Workspace workspace = WorkspaceFile.read(file("old.cosetta", text));
    assertEquals("Wheels", workspace.definition().name());
    assertEquals(
        List.of("A", "B A"),
        workspace.puzzle().generators().stream().map(Generator::name).toList());
    assertEquals(
        List.of("", "A", "B"), workspace.history().stream().map(Workspace.Moment::text).toList());
    assertEquals(
        Fixtures.after(workspace.puzzle(), "A").arrangement(), workspace.position().arrangement());
    assertEquals("B' A'", workspace.played().orElseThrow().solution().moves());
    WorkspaceFile.write(workspace, folder.resolve("again.cosetta"));
    assertEquals(
        Fixtures.text("version-3.cosetta"), Files.readString(folder.resolve("again.cosetta")));
    WorkspaceFile.write(
        WorkspaceFile.read(file("two.cosetta", Fixtures.text("version-2.cosetta"))),
        folder.resolve("again.cosetta"));
    assertEquals(
        Fixtures.text("version-3.cosetta"), Files.readString(folder.resolve("again.cosetta")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":1|\"version\":4|newer",
        "\"index\":2|\"index\":7|damaged",
        "[\"B\",-1]|[\"B\",1]|replay",
        "\"goal\"|\"gaol\"|goal",
        "Set BEADS|Sot BEADS|definition"
      })
  void aDamagedOrNewerFileIsNamedAndLeftUntouched(String right, String wrong, String words)
      throws IOException {
    String text = Fixtures.text("version-1.cosetta").replace(right, wrong);
    Path last = file("last.cosetta", text);
    String message =
        assertThrows(InputException.class, () -> WorkspaceFile.read(last)).getMessage();
    assertTrue(message.contains("last.cosetta") && message.contains(words), message);
    assertEquals(text, Files.readString(last));
  }

  @Test
  void settingsComeBackAndNewerOnesAreLeftAlone() throws IOException {
    Settings settings =
        new Settings(
            file(
                "settings.json",
                "{\"format\":\"cosetta-settings\",\"version\":1,\"values\":{\"dark\":\"true\"}}"));
    settings.put("letters", "true");
    settings.save();
    assertEquals(
        "true true",
        new Settings(folder.resolve("settings.json")).get("dark", "")
            + " "
            + new Settings(folder.resolve("settings.json")).get("letters", ""));
    String newer = "{\"format\":\"cosetta-settings\",\"version\":9}";
    new Settings(file("newer.json", newer)).save();
    assertEquals(newer, Files.readString(folder.resolve("newer.json")));
  }

  @ParameterizedTest
  @CsvSource({"3 4,true", "3 9,false"})
  void aVersionOneFileOfABandagedPuzzleOpensAsTheFreePuzzleThatItWas(String block, boolean isSound)
      throws IOException {
    String text =
        Fixtures.text("version-1.cosetta")
            .replace("Move B", "Block\\nBEADS\\n" + block + "\\nEnd\\nMove B");
    WorkspaceFile.write(
        WorkspaceFile.read(file("old.cosetta", text)), folder.resolve("again.cosetta"));
    for (String name : List.of("old.cosetta", "again.cosetta")) {
      Workspace workspace = WorkspaceFile.read(folder.resolve(name));
      assertEquals(isSound, workspace.rules().exist());
      assertTrue(workspace.rules().on(workspace.puzzle()).isEmpty());
      assertEquals(3, workspace.history().size());
      assertEquals("B' A'", workspace.played().orElseThrow().solution().moves());
    }
  }
}
