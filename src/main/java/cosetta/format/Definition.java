package cosetta.format;

import cosetta.format.read.Contents;
import cosetta.format.read.Cubes;
import cosetta.format.read.GeneratorReader;
import cosetta.format.read.KsolveReader;
import cosetta.format.read.MoveTable;
import cosetta.format.read.SlideReader;
import cosetta.format.text.Pasted;
import cosetta.group.Internal;
import cosetta.group.Permutation;
import cosetta.group.UndecidedException;
import cosetta.notation.InputException;
import cosetta.notation.Limits;
import cosetta.notation.Reading;
import cosetta.notation.script.Script;
import cosetta.puzzle.Bandaging;
import cosetta.puzzle.Holding;
import cosetta.puzzle.Lazy;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.RotationClasses;
import cosetta.shape.Description;
import cosetta.shape.Drawing;
import cosetta.shape.Recognition;
import cosetta.shape.Shape;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A puzzle together with the text that defines it and, where a shape fits, its drawing. */
public final class Definition {
  private static final Pattern VERSION_1_FIRST_WORDS =
      Pattern.compile(
          "gap>|[\\w]+[\\s\\p{Z}]*:?=|[(\\[<⟨]|\\{\\s*(Cycles|[{(0-9])|(Group\\w*|Cycles|PermutationGroup|PermList)\\s*[(\\[]");

  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[0-9;]{0,20}m");

  /** What a text of generators says beside its puzzle, and which group was asked for. */
  private record Scripted(
      String remark, List<String> groups, Optional<String> group, String choice) {
    static final Scripted NOT = new Scripted("", List.of(), Optional.empty(), "");
  }

  /** The number of today's way of reading; workspaces hold it, or an earlier one. */
  private static final int CURRENT = 3;

  private final String source;
  private final String text;
  private final Scripted scripted;
  private final Contents contents;
  private final Puzzle puzzle;
  private final Lazy<Optional<Drawing>> drawing;

  private Definition(String source, String text, Contents contents) {
    this(source, text, contents, Scripted.NOT);
  }

  private Definition(String source, String text, Contents contents, Scripted scripted) {
    this.source = source;
    this.text = text;
    this.contents = contents;
    this.scripted = scripted;
    Puzzle plain = contents.puzzle();
    drawing =
        new Lazy<>(
            () ->
                contents
                    .shape()
                    .flatMap(shape -> shape.drawing(plain))
                    .or(() -> Recognition.among(plain, Bundled::shapes))
                    .map(shaped -> shaped.touching(contents.bandaging().touched())));

    puzzle =
        plain.describedBy(
            new Lazy<>(() -> drawing.get().map(Drawing::dialect)),
            new Lazy<>(() -> drawing.get().map(Drawing::slotNames).orElse(List.of())));
  }

  /**
   * Reads a definition in any format, told by its content. The source names it in errors.
   *
   * @throws InputException with the source, the line and the cause
   */
  public static Definition parse(String source, String given) {
    return parse(source, given, "");
  }

  /**
   * Reads a definition, and opens the one of its {@link #groups} that has the given name. With an
   * empty name it opens the one that the text is about.
   *
   * @throws InputException which ends by naming the groups, if choosing one of them would lift it
   */
  public static Definition parse(String source, String text, String group) {
    Definition definition = parse(source, text, group, CURRENT);
    if (!group.isEmpty() && definition.group().isEmpty()) {
      throw new InputException(
              "there is no group " + InputException.quote(group) + ": this definition names none")
          .in(source);
    }
    return definition;
  }

  /** Returns the names of the groups that can be opened in a text. It never throws. */
  public static List<String> groupsIn(String given) {
    try {
      Limits.FILE_BYTES.check(given.length(), 0);
      String text = tidy(given);
      String start = Pasted.start(text);
      return MoveTable.isLikely(start)
          ? new MoveTable(text).names()
          : Reading.isLikely(start) || Reading.isLikely(text) ? Script.groupsIn(text) : List.of();
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  /**
   * Reads the definition in a workspace of version 1, whose positions and moves rest on the way
   * that version reads generators.
   *
   * @throws InputException with the source, the line and the cause
   */
  public static Definition parseVersion1(String source, String text) {
    return parse(source, text, "", 1);
  }

  /**
   * Reads a definition as release 1.1.0 did, for a workspace whose positions and moves rest on
   * that.
   *
   * @throws InputException with the source, the line and the cause
   */
  @Internal
  public static Definition parseVersion2(String source, String text) {
    return parse(source, text, "", 2);
  }

  /** A session that is logged from a terminal keeps the colours of its prompts. */
  private static String tidy(String given) {
    return Pasted.tidy(
        given.indexOf('\033') < 0 ? given : COLOUR_CODE.matcher(given).replaceAll(""));
  }

  private static Optional<Script> script(String text, String start, String group, int version) {
    if (version == 1) {
      return VERSION_1_FIRST_WORDS.matcher(start).lookingAt()
          ? Optional.of(Script.ofVersion1(text))
          : Optional.empty();
    }
    if (version == CURRENT && MoveTable.isLikely(start)) {
      return Optional.of(new MoveTable(text).open(group));
    }
    return Reading.isLikely(start) || (version == CURRENT && Reading.isLikely(text))
        ? Optional.of(version == CURRENT ? Script.of(text, group) : Script.ofVersion2(text))
        : Optional.empty();
  }

  private static Definition parse(String source, String given, String group, int version) {
    boolean isVersion1 = version == 1;
    try {
      Limits.FILE_BYTES.check(given.length(), 0);
      String text = isVersion1 ? Pasted.tidy(given) : tidy(given);
      String start = Pasted.start(text);
      String name =
          source
              .substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1)
              .replaceFirst("(?i)(\\.kpuzzle|\\.def)?\\.[a-z]{1,6}$", "");
      if (start.isEmpty()) {
        throw InputException.onLine(
            1, "the definition is empty; expected sets and moves, or generators");
      }
      if (Description.isLikely(start)) {
        Shape shape = Shape.of(Description.parse(text.replaceAll("#.*", "")));
        Optional<String> title = Cubes.nameIn(text).or(() -> Catalogue.nameIn(text));
        Puzzle plain = title.map(shape::puzzle).orElseGet(shape::puzzle);
        String missed =
            shape.description().cuts().stream()
                .filter(
                    cut ->
                        Math.abs(cut.distance())
                            >= Shape.reach(shape.description().solid(), cut.kind()))
                .map(cut -> "the cut " + cut + " misses the solid")
                .collect(Collectors.joining(", and "));
        return new Definition(
            source,
            text,
            Contents.of(plain, shape),
            new Scripted(missed, List.of(), Optional.empty(), ""));
      }
      if (Cubes.isLikely(start)) {
        return new Definition(source, text, Cubes.read(text));
      }
      if (SlideReader.isLikely(start)) {
        return new Definition(source, text, SlideReader.read(text));
      }
      Script script = script(text, start, group, version).orElse(null);
      if (script != null) {
        return new Definition(
            source,
            text,
            Contents.of(GeneratorReader.read(script, text, name)),
            new Scripted(script.reading().remark(), script.groups(), script.group(), group));
      }
      return new Definition(
          source,
          text,
          start.startsWith("{")
              ? Contents.of(KPuzzleReader.read(text, name, isVersion1))
              : KsolveReader.read(text, name, isVersion1));
    } catch (InputException e) {
      throw e.in(source);
    }
  }

  public String name() {
    return puzzle.name();
  }

  /** Returns where it came from: a file's path, a bundled name, or what was typed. */
  public String source() {
    return source;
  }

  public String text() {
    return text;
  }

  /** Returns the dialect and conventions that decided what the text means, where any did. */
  public Optional<String> reading() {
    return Optional.of(scripted.remark()).filter(words -> !words.isEmpty());
  }

  /** Returns the names of the text's groups that can be opened, in order; only scripts have any. */
  public List<String> groups() {
    return scripted.groups();
  }

  /** Returns the name of the open group, if it has one. */
  public Optional<String> group() {
    return scripted.group();
  }

  /** Returns the name that was asked for, or "": what to pass when the text is read again. */
  @Internal
  public String choice() {
    return scripted.choice();
  }

  /** Returns the puzzle, as if it were free where it is bandaged. */
  public Puzzle puzzle() {
    return puzzle;
  }

  /** Returns whether the position decides which turns are allowed, as on a sliding puzzle too. */
  public boolean isBandaged() {
    return contents.bandagedAt() > 0;
  }

  /** Returns the rules on which turns are allowed. Unless it is bandaged they allow all. */
  public Bandaging bandaging() {
    return contents.bandaging();
  }

  /**
   * Returns this definition.
   *
   * @throws InputException if the puzzle is bandaged
   */
  public Definition requireFree() {
    if (isBandaged()) {
      throw InputException.onLine(
              contents.bandagedAt(),
              "this puzzle is bandaged: which moves are allowed depends on the position, so its"
                  + " positions are no group")
          .in(source);
    }
    return this;
  }

  /** Returns the puzzle on a shape, if its moves are the turns of one. The first call searches. */
  public Optional<Drawing> drawing() {
    return drawing.get();
  }

  /**
   * Counts the positions of this puzzle, or of a subgroup of it, however it is held, where that is
   * known.
   */
  public Optional<BigInteger> upToRotation(Puzzle chosen) {
    try {
      // The shape knows which rotations can be left out of account only for the unmasked colours.
      if (chosen.holdings().size() == 1 && !chosen.mask().isEmpty()) {
        return Optional.empty();
      }
      return rotations().flatMap(all -> RotationClasses.count(chosen, all));
    } catch (UndecidedException unknown) {
      return Optional.empty();
    }
  }

  /** Returns all that turns the puzzle as a whole: by its own rotations, or else by its shape's. */
  public Optional<Collection<Permutation>> rotations() {
    return puzzle().holdings().size() > 1
        ? Optional.of(puzzle().holdings().stream().map(Holding::element).toList())
        : drawing().flatMap(Drawing::rotations);
  }
}
