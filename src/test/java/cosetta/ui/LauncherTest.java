package cosetta.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.Fixtures;
import cosetta.format.Definition;
import cosetta.store.RecentWorkspaces;
import cosetta.store.Workspace;
import cosetta.store.WorkspaceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @TempDir Path home;

  private List<String> keptSteps() {
    return new RecentWorkspaces(home.resolve("settings"))
            .latest(
                trouble -> {
                  throw new AssertionError(trouble);
                })
            .orElseThrow()
            .workspace()
            .history()
            .stream()
            .map(Workspace.Moment::text)
            .filter(text -> !text.isEmpty())
            .toList();
  }

  @Test
  void itStartsOnItsArgumentAndWithNoneComesBackToThatWork()
      throws IOException, InterruptedException {
    try (LaunchedWindow window = new LaunchedWindow(home, "cheese")) {
      window.see("Count", "96 positions");
      window.enter("Algorithm", "B");
      window.see("Verdict", "✓ Reachable");
      assertEquals(0, window.quit(), window.errors());
    }
    try (LaunchedWindow window = new LaunchedWindow(home)) {
      window.see("Count", "96 positions");
      window.see("Verdict", "✓ Reachable");
      window.activate("Undo");
      window.see("Verdict", "✓ Solved");
      window.enter("Algorithm", "C");
      window.see("Verdict", "✓ Reachable");
      window.terminate();
    }
    assertEquals(List.of("C"), keptSteps());
  }

  @Test
  void quittingDuringWorkEndsCleanlyAndKeepsTheWorkspace()
      throws IOException, InterruptedException {
    Definition definition = Fixtures.definition("5x5x5");
    Path file = home.resolve("big.cosetta");
    WorkspaceFile.write(Workspace.of(definition), file);
    String saved = Files.readString(file);
    try (LaunchedWindow window = new LaunchedWindow(home, file.toString())) {
      window.enter("Algorithm", "R");
      window.see("Verdict", "✓ Reachable");
      window.activate("Solve");
      window.find("Cancel");
      assertEquals(0, window.quit(), window.errors());
      assertFalse(
          window.errors().contains("Exception") || window.errors().contains("cosetta:"),
          window.errors());
    }
    assertEquals(List.of("R"), keptSteps());
    assertEquals(saved, Files.readString(file));
  }

  @Test
  void anArgumentThatNamesNothingIsRefused() throws IOException, InterruptedException {
    try (LaunchedWindow window = new LaunchedWindow(home, "no-such.tws")) {
      assertEquals(2, window.exitCode());
      assertTrue(window.errors().contains("no-such.tws"), window.errors());
    }
  }
}
