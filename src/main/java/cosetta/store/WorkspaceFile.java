package cosetta.store;

import cosetta.format.Definition;
import cosetta.format.Json;
import cosetta.groupoid.Groupoid;
import cosetta.notation.InputException;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads and writes a {@link Workspace} as a {@code .cosetta} file. */
public final class WorkspaceFile {
  private static final int VERSION = 3;

  private WorkspaceFile() {}

  /** Returns whether a text starts as a workspace file does. */
  public static boolean isLikely(String text) {
    return text.substring(0, Math.min(100, text.length())).contains("\"cosetta-workspace\"");
  }

  /**
   * Writes the file whole or not at all. What is written can be read.
   *
   * @throws IOException also if it would be too large to read; the file then stays as it was
   */
  public static void write(Workspace workspace, Path file) throws IOException {
    Map<String, Object> fields = Versioned.header("workspace", VERSION);
    StoredDefinition.write(workspace.definition(), workspace.puzzle(), fields);
    StoredMask.write(workspace.puzzle(), fields);
    StoredRules.write(workspace.definition(), workspace.rules(), fields);
    fields.put("history", StoredPositions.fields(workspace.puzzle(), workspace.history()));
    fields.put("changes", StoredChanges.fields(workspace));
    fields.put("index", workspace.index());
    fields.put("position", StoredPositions.fields(workspace.position()));
    fields.put("goal", StoredPositions.fields(workspace.goal()));
    fields.put(
        "solution",
        workspace
            .played()
            .map(played -> StoredSolution.fields(played, workspace.rules().areInForce())));
    StoredChoices.write(workspace.choices(), fields);
    Versioned.write(file, fields);
  }

  /**
   * Reads a file of any version up to this one, and replays its solution.
   *
   * @throws InputException if it is damaged or from a newer version
   */
  public static Workspace read(Path file) {
    return Versioned.read(file, "workspace", VERSION, WorkspaceFile::read);
  }

  private static Workspace read(Json root) {
    int version = root.get("version").number();
    Definition definition = StoredDefinition.definition(root, version);
    Puzzle puzzle = StoredMask.read(StoredDefinition.puzzle(definition, root, version), root);
    List<Workspace.Moment> history = StoredPositions.history(puzzle, root.get("history"), version);
    Position goal = StoredPositions.position(puzzle, root.get("goal"), version);
    Workspace.Rules rules = StoredRules.read(definition, root);
    Optional<Groupoid> groupoid = rules.on(puzzle);
    int index = Objects.checkIndex(root.get("index").number(), history.size());
    return new Workspace(
        definition,
        puzzle,
        version < 3
            ? StoredChanges.assumed(definition, history, index, rules)
            : StoredChanges.read(definition, history, root.get("changes"), version),
        index,
        StoredPositions.position(puzzle, root.get("position"), version),
        goal,
        root.find("solution")
            .map(solution -> StoredSolution.read(goal, groupoid, solution, version)),
        rules,
        StoredChoices.read(puzzle, root, version));
  }
}
