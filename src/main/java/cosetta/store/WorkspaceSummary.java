package cosetta.store;

import cosetta.format.Definition;
import cosetta.format.Json;
import cosetta.notation.InputException;
import cosetta.puzzle.Generator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What tells a kept workspace from the others. It is stored beside it, so that listing them parses
 * no puzzle.
 *
 * @param name the puzzle's name
 * @param source where its definition came from
 * @param work what has been done with it, or "" if nothing has
 * @param painting each sticker's colour in an unfinished painting, which is no position yet; or
 *     none
 * @param savedAs the user's own file that it was last saved in or read from
 */
public record WorkspaceSummary(
    String name,
    String source,
    String work,
    List<Integer> painting,
    Optional<WorkspaceSummary.SavedAs> savedAs) {
  private static final int VERSION = 1;
  private static final String KIND = "summary";
  private static final int LAST_STEPS = 4;
  private static final int LONGEST_PART = 28;

  /**
   * A file that Save may write again without asking, unless something else has written it since.
   *
   * @param file its absolute path
   * @param stamp how it was left
   */
  public record SavedAs(String file, FileStamp stamp) {}

  static WorkspaceSummary of(
      Workspace workspace, List<Integer> painting, Optional<SavedAs> savedAs) {
    List<String> parts = new ArrayList<>();
    List<String> history =
        workspace.history().stream()
            .skip(1)
            .map(Workspace.Moment::text)
            .filter(text -> !text.isEmpty())
            .toList();
    int steps = history.size();
    if (steps > 0) {
      String last = String.join(" ", history.subList(Math.max(0, steps - LAST_STEPS), steps));
      parts.add(
          steps
              + (steps == 1 ? " step: " : " steps: ")
              + (steps > LAST_STEPS ? "… " : "")
              + shortened(last));
    } else if (!workspace.position().arrangement().isIdentity()) {
      parts.add("a position");
    }
    List<String> chosen = workspace.puzzle().generators().stream().map(Generator::name).toList();
    if (!workspace.puzzle().generators().equals(workspace.definition().puzzle().generators())) {
      parts.add("generators " + shortened(String.join(", ", chosen)));
    }
    if (!workspace.puzzle().mask().isEmpty()) {
      parts.add("a mask");
    }
    if (!workspace.rules().bandaging().equals(workspace.definition().bandaging())) {
      parts.add("fused pieces");
    }
    if (!workspace.goal().arrangement().isIdentity()) {
      parts.add("a target");
    }
    if (workspace.played().isPresent() || workspace.choices().steps().isPresent()) {
      parts.add("a solution");
    }
    if (!workspace.choices().cases().isEmpty()) {
      parts.add("solved cases");
    }
    if (!painting.isEmpty()) {
      parts.add("an unfinished painting");
    }
    Definition definition = workspace.definition();
    return new WorkspaceSummary(
        shortened(definition.name()),
        definition.source(),
        String.join("; ", parts),
        painting,
        savedAs);
  }

  private static String shortened(String text) {
    String line = text.replaceAll("[\\s\\p{Cc}]+", " ");
    return line.codePointCount(0, line.length()) > LONGEST_PART
        ? line.substring(0, line.offsetByCodePoints(0, LONGEST_PART)) + "…"
        : line;
  }

  /** Reads the summary of a workspace file; nothing if it is missing, damaged or too new. */
  static Optional<WorkspaceSummary> beside(Path workspace) {
    try {
      return Optional.of(
          Versioned.read(
              fileBeside(workspace),
              KIND,
              VERSION,
              root ->
                  new WorkspaceSummary(
                      root.get("name").text(),
                      root.get("source").text(),
                      root.get("work").text(),
                      root.find("painting")
                          .map(colours -> colours.items().stream().map(Json::number).toList())
                          .orElse(List.of()),
                      root.find("savedAs")
                          .map(
                              saved ->
                                  new SavedAs(
                                      saved.get("file").text(),
                                      new FileStamp(
                                          Long.parseLong(saved.get("modified").text()),
                                          Long.parseLong(saved.get("length").text())))))));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  void writeBeside(Path workspace) throws IOException {
    Map<String, Object> fields = Versioned.header(KIND, VERSION);
    fields.put("name", name);
    fields.put("source", source);
    fields.put("work", work);
    fields.put("painting", painting);
    savedAs.ifPresent(
        saved ->
            fields.put(
                "savedAs",
                Map.of(
                    "file",
                    saved.file(),
                    "modified",
                    String.valueOf(saved.stamp().modified()),
                    "length",
                    String.valueOf(saved.stamp().length()))));
    AtomicFiles.write(fileBeside(workspace), Json.write(fields) + "\n");
  }

  static Path fileBeside(Path workspace) {
    return workspace.resolveSibling(workspace.getFileName() + ".json");
  }
}
