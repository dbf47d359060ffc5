package cosetta.store;

import cosetta.format.Definition;
import cosetta.group.UndecidedException;
import cosetta.notation.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The workspaces that windows have kept by themselves, each in a numbered file of its own. */
public final class RecentWorkspaces {
  private static final Pattern NUMBERED = Pattern.compile("[0-9]{1,18}\\.cosetta");
  private static final Pattern SINGLE = Pattern.compile("last(-[0-9]+)?\\.cosetta");
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);
  private static final long NUMBERS = 1L << 48;

  private final Path settings;

  /**
   * A kept workspace.
   *
   * @param file where it is
   * @param saved when it was last written
   * @param summary what it holds, if that is known
   */
  public record Entry(Path file, Instant saved, Optional<WorkspaceSummary> summary) {
    /** Returns a line for a menu. */
    public String label() {
      return summary
              .map(
                  known ->
                      known.name() + " – " + (known.work().isEmpty() ? "untouched" : known.work()))
              .orElse("A workspace")
          + " – "
          + WHEN.format(saved.atZone(ZoneId.systemDefault()));
    }

    /** Returns whether the file has been neither written nor removed since it was listed. */
    boolean isCurrent() {
      return savedAt(file).equals(Optional.of(saved));
    }
  }

  /**
   * A workspace to start with.
   *
   * @param workspace the workspace
   * @param origin where it was kept, unless it is new
   */
  public record Start(Workspace workspace, Optional<Entry> origin) {}

  /** Uses a folder under that of the settings. */
  public RecentWorkspaces(Path settings) {
    this.settings = settings;
  }

  Path folder() {
    return settings.resolve("recent");
  }

  Path newFile() {
    return folder().resolve(ThreadLocalRandom.current().nextLong(NUMBERS) + ".cosetta");
  }

  /** Returns them all, the latest first. */
  public List<Entry> entries() {
    return list(folder(), NUMBERED);
  }

  private static List<Entry> list(Path folder, Pattern names) {
    File[] files = folder.toFile().listFiles(file -> names.matcher(file.getName()).matches());
    return Stream.ofNullable(files)
        .flatMap(Arrays::stream)
        .map(File::toPath)
        .flatMap(
            file ->
                savedAt(file)
                    .map(saved -> new Entry(file, saved, WorkspaceSummary.beside(file)))
                    .stream())
        .sorted(Comparator.comparing(Entry::saved).reversed())
        .toList();
  }

  private static Optional<Instant> savedAt(Path file) {
    try {
      return Optional.of(Files.getLastModifiedTime(file).toInstant());
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  /**
   * Returns the latest workspace that can be read; {@code trouble} hears of later ones that cannot.
   */
  public Optional<Start> latest(Consumer<String> trouble) {
    return firstReadable(adopting(), trouble);
  }

  /** Returns the latest workspace of exactly this definition, or else a new one. */
  public Start latestOf(Definition definition, Consumer<String> trouble) {
    List<Entry> same =
        adopting().stream()
            .filter(
                entry ->
                    entry
                        .summary()
                        .map(WorkspaceSummary::source)
                        .equals(Optional.of(definition.source())))
            .toList();
    return firstReadable(same, trouble)
        .filter(start -> start.workspace().definition().text().equals(definition.text()))
        .orElse(new Start(Workspace.of(definition), Optional.empty()));
  }

  /** Returns the workspace in a file of the user's own, which is never written back to. */
  public Start from(Path file) {
    Workspace workspace = WorkspaceFile.read(file);
    adopting();
    return new Start(workspace, Optional.empty());
  }

  private Optional<Start> firstReadable(List<Entry> entries, Consumer<String> trouble) {
    for (Entry entry : entries) {
      try {
        return Optional.of(new Start(WorkspaceFile.read(entry.file()), Optional.of(entry)));
      } catch (InputException | UndecidedException e) {
        trouble.accept(
            "The last workspace could not be opened, and is left untouched. " + e.getMessage());
      }
    }
    return Optional.empty();
  }

  /**
   * Moves the first release's {@code last.cosetta} in among the others, and lists them. If it
   * cannot be read or moved, it is listed where it lies.
   */
  private List<Entry> adopting() {
    List<Entry> all = new ArrayList<>();
    for (Entry single : list(settings, SINGLE)) {
      try {
        Path file = newFile();
        WorkspaceSummary.of(WorkspaceFile.read(single.file()), List.of(), Optional.empty())
            .writeBeside(file);
        Files.move(single.file(), file);
      } catch (InputException | UndecidedException | IOException left) {
        if (Files.exists(single.file())) {
          all.add(single);
        }
      }
    }
    all.addAll(entries());
    all.sort(Comparator.comparing(Entry::saved).reversed());
    return all;
  }
}
