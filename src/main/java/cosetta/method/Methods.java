package cosetta.method;

import cosetta.format.Definition;
import cosetta.format.TextFiles;
import cosetta.format.read.Outline;
import cosetta.format.text.BundledFiles;
import cosetta.format.text.Notes;
import cosetta.group.Internal;
import cosetta.method.file.MethodText;
import cosetta.method.file.PieceText;
import cosetta.method.file.StepText;
import cosetta.notation.InputException;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Mask;
import cosetta.shape.Description;
import cosetta.shape.Shape;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The methods that a puzzle has: the bundled ones, and then a user's own. Both lie in a folder that
 * is named after the puzzle.
 */
public final class Methods {
  private static final String FOLDER = "methods/";
  private static final String ENDING = ".toml";

  private final Definition definition;
  private final Path own;
  private final Lazy<Optional<String>> bundledAs = new Lazy<>(this::findBundled);
  private final Map<String, Boolean> fitting = new ConcurrentHashMap<>();
  private final Map<String, Opened> opened = new ConcurrentHashMap<>();

  /** A method is read again once any of the texts that it came from has changed. */
  private record Opened(StepMethod method, List<String> texts) {}

  /**
   * What a method is called, and its steps.
   *
   * @param key its file's name, without the ending
   * @param name its name for people
   * @param steps the names of its steps, and of each time that one is done; none if it cannot be
   *     read
   */
  public record Listed(String key, String name, List<String> steps) {
    /** Keeps a copy of the steps. */
    public Listed {
      steps = List.copyOf(steps);
    }
  }

  /**
   * Takes the folder in which a user keeps a folder of methods for each puzzle. It need not exist.
   */
  public Methods(Definition definition, Path own) {
    this.definition = definition;
    this.own = own;
  }

  private Optional<String> findBundled() {
    List<String> puzzles =
        BundledFiles.in(FOLDER).stream().filter(name -> !name.contains(".")).sorted().toList();
    return puzzles.stream()
        .filter(name -> BundledFiles.text(name + ".tws").equals(Optional.of(definition.text())))
        .findFirst()
        .or(
            () ->
                definition
                    .drawing()
                    .flatMap(
                        drawing ->
                            puzzles.stream()
                                .filter(name -> hasShape(name, drawing.shape()))
                                .findFirst()));
  }

  private static boolean hasShape(String bundled, Shape shape) {
    return BundledFiles.text(bundled + ".tws")
        .map(text -> Notes.of(text).get("shape"))
        .map(Description::parse)
        .filter(
            cuts ->
                cuts.solid() == shape.description().solid()
                    && Outline.isShared(Shape.of(cuts), shape))
        .isPresent();
  }

  /** Returns the name of the bundled puzzle whose methods this one has, if any. */
  @Internal
  public Optional<String> bundledAs() {
    return bundledAs.get();
  }

  /** Returns where the user's own methods for this puzzle go. */
  public Path folder() {
    return own.resolve(
        bundledAs()
            .orElseGet(
                () ->
                    definition
                        .name()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}0-9]+|^$", "-")));
  }

  /**
   * Returns the names of the files, without their ending. Where the puzzle is another program's
   * file, a bundled method is left out if that lacks its moves or pieces.
   */
  public List<String> names() {
    return isBundledFile()
        ? all()
        : all().stream().filter(name -> file(name).isPresent() || fits(name)).toList();
  }

  /** Returns whether the puzzle is the very file that the bundled methods are written for. */
  @Internal
  public boolean isBundledFile() {
    return bundledAs()
        .flatMap(name -> BundledFiles.text(name + ".tws"))
        .equals(Optional.of(definition.text()));
  }

  private boolean fits(String name) {
    return fitting.computeIfAbsent(
        name,
        unused -> {
          try {
            open(name);
            return true;
          } catch (InputException misfit) {
            return false;
          }
        });
  }

  private List<String> all() {
    List<String> order = BundledFiles.text(FOLDER + "order.txt").orElseThrow().lines().toList();
    return Stream.concat(
            bundledAs().stream()
                .flatMap(puzzle -> stems(BundledFiles.in(FOLDER + puzzle + "/").stream()))
                .sorted(
                    Comparator.comparingInt(
                        name -> order.contains(name) ? order.indexOf(name) : order.size())),
            ownNames())
        .distinct()
        .toList();
  }

  /**
   * Describes a method without checking it, which is quick. A mistake is told when it is opened.
   */
  public Listed listing(String key) {
    try {
      MethodText method = MethodText.parse(text(key));
      return new Listed(
          key,
          method.name().isEmpty() ? key : method.name(),
          method.steps().stream()
              .flatMap(
                  step ->
                      Stream.concat(
                          Stream.of(step.name()),
                          IntStream.rangeClosed(2, step.all(StepText.Key.EACH).size())
                              .mapToObj(count -> step.name() + " " + count)))
              .toList());
    } catch (InputException mistake) {
      return new Listed(key, key, List.of());
    }
  }

  /**
   * Returns the titles of the steps whose cases have names, which {@link #step} takes. No method is
   * checked, and one that cannot be read is left out.
   */
  public List<String> namedSteps() {
    return names().stream()
        .filter(key -> !listing(key).steps().isEmpty())
        .flatMap(key -> MethodText.parse(text(key)).steps().stream())
        .filter(
            step ->
                !step.all(StepText.Key.SHEET).isEmpty() || !step.all(StepText.Key.NAMES).isEmpty())
        .map(StepText::title)
        .distinct()
        .toList();
  }

  /**
   * Returns the text of one of the user's own methods, new or not, with a further step for the
   * pieces that a mask shows. It is checked, and not written.
   *
   * @throws InputException if the method would have a mistake
   */
  @Internal
  public String withStep(String key, String name, Mask mask, String moves, String adjust) {
    if (!key.matches("[\\p{L}0-9][\\p{L}0-9 _-]{0,59}")) {
      throw new InputException(
          "expected a method's name of letters, digits, spaces and dashes, but found "
              + InputException.quote(key));
    }
    if (listed(key).isPresent() && file(key).isEmpty()) {
      throw new InputException(
          InputException.quote(key) + " is a bundled method; give yours another name");
    }
    String step =
        MethodText.step(
            Map.of(
                StepText.Key.NAME,
                name,
                StepText.Key.SOLVE,
                PieceText.of(definition.puzzle(), mask, Mask.Care.FULL),
                StepText.Key.ORIENT,
                PieceText.of(definition.puzzle(), mask, Mask.Care.ANY_PLACE),
                StepText.Key.PLACE,
                PieceText.of(definition.puzzle(), mask, Mask.Care.ANY_TWIST),
                StepText.Key.MOVES,
                moves,
                StepText.Key.ADJUST,
                adjust));
    String text =
        (listed(key).isPresent() ? text(key).stripTrailing() + "\n" : MethodText.heading(key))
            + step;
    StepMethod.parse(
        definition.puzzle(),
        key + ENDING,
        text,
        sheet -> StepMethod.sheet(ownFile(key), sheet, this::bundled));
    return text;
  }

  /** Returns where one of the user's own methods is kept. */
  @Internal
  public Path ownFile(String key) {
    return folder().resolve(listed(key).orElse(key) + ENDING);
  }

  private Stream<String> ownNames() {
    try (Stream<Path> files = Files.isDirectory(folder()) ? Files.list(folder()) : Stream.empty()) {
      return stems(files.map(file -> file.getFileName().toString()));
    } catch (IOException e) {
      throw new InputException("it cannot be read").in(folder().toString());
    }
  }

  private static Stream<String> stems(Stream<String> files) {
    return files
        .filter(name -> name.endsWith(ENDING) && !name.startsWith("."))
        .map(name -> name.substring(0, name.length() - ENDING.length()))
        .sorted()
        .toList()
        .stream();
  }

  private Optional<String> bundled(String file) {
    return bundledAs()
        .filter(unused -> file.matches("[\\w-]+\\.\\w+"))
        .flatMap(puzzle -> BundledFiles.text(FOLDER + puzzle + "/" + file));
  }

  private Optional<String> listed(String name) {
    return all().stream().filter(name::equalsIgnoreCase).findFirst();
  }

  /**
   * Returns the file of a name or a path, unless the method is a bundled one. A user's own takes
   * the place of one with its name.
   */
  private Optional<Path> file(String name) {
    Optional<String> listed = listed(name);
    if (listed.isPresent()) {
      return listed.map(stem -> folder().resolve(stem + ENDING)).filter(Files::exists);
    }
    if (name.matches("[^\\p{Cc}]+") && (name.matches(".*[./\\\\].*") || new File(name).isFile())) {
      return Optional.of(Path.of(name));
    }
    throw new InputException(
        "there is no method "
            + InputException.quote(name)
            + " for this puzzle; expected "
            + (names().isEmpty() ? "" : String.join(", ", names()) + " or ")
            + "a method file");
  }

  /**
   * Returns the text of a method, given by its name or its file.
   *
   * @throws InputException if there is none
   */
  public String text(String name) {
    return text(name, file(name));
  }

  private String text(String name, Optional<Path> file) {
    return file.map(TextFiles::read)
        .orElseGet(() -> bundled(listed(name).orElseThrow() + ENDING).orElseThrow());
  }

  /**
   * Reads a method, given by its name or its file. A file may name the puzzle's bundled sheets too.
   *
   * @throws InputException if there is none, or it has a mistake
   */
  public StepMethod open(String name) {
    Optional<Path> file = file(name);
    String text = text(name, file);
    UnaryOperator<String> sheets =
        sheet ->
            file.map(path -> StepMethod.sheet(path, sheet, this::bundled))
                .orElseGet(() -> bundled(sheet).orElseThrow());
    Opened known = opened.get(name);
    if (known == null
        || !known.texts().get(0).equals(text)
        || !known.texts().equals(texts(known.method(), text, sheets))) {
      StepMethod method =
          StepMethod.parse(
              definition.puzzle(),
              file.map(Path::toString)
                  .orElse("the bundled method " + name + ", which does not fit this file"),
              text,
              sheets);
      known = new Opened(method, texts(method, text, sheets));
      opened.put(name, known);
    }
    return known.method();
  }

  private static List<String> texts(StepMethod method, String text, UnaryOperator<String> sheets) {
    return Stream.concat(
            Stream.of(text),
            method.plans.stream()
                .flatMap(
                    plan -> Stream.of(StepText.Key.SHEET, StepText.Key.NAMES).map(plan.text::all))
                .flatMap(List::stream)
                .map(sheet -> sheets.apply(sheet.text())))
        .toList();
  }

  /**
   * Returns the step with a name from the first of some methods that has one.
   *
   * @throws InputException if none has
   */
  public MethodStep step(List<String> methods, String name) {
    for (String method : methods) {
      // A method is slow to check, so one whose text cannot have the name is passed over.
      Optional<MethodStep> step =
          MethodText.mayHave(text(method), name) ? open(method).step(name) : Optional.empty();
      if (step.isPresent()) {
        return step.get();
      }
    }
    throw new InputException(
        "there is no step "
            + InputException.quote(name)
            + (methods.isEmpty()
                ? ", since this puzzle has no method"
                : "; expected one of "
                    + methods.stream()
                        .flatMap(method -> open(method).steps().stream())
                        .map(MethodStep::name)
                        .distinct()
                        .collect(Collectors.joining(", "))));
  }
}
