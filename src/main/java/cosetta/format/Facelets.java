package cosetta.format;

import cosetta.format.position.FaceLayout;
import cosetta.format.position.FaceletText;
import cosetta.notation.InputException;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.Reason;
import cosetta.puzzle.State;
import cosetta.puzzle.Verdict;
import cosetta.shape.Cut;
import cosetta.shape.Description;
import cosetta.shape.Drawing;
import cosetta.shape.Painting;
import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.shape.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A cube's stickers as text: the faces in the order URFDLB, each row by row, as Kociemba has them.
 */
public final class Facelets {
  /** A face's letter where a reason lists the colours that a piece shows. */
  private static final Pattern SHOWN = Pattern.compile("(?<=shows |, )[URFDLB](?=,)");

  private static final String FACES = FaceletText.FACES;

  /** For each face, the direction in which its rows follow one another. */
  private static final List<Vector> DOWN =
      List.of(
          new Vector(0, 0, 1),
          new Vector(0, -1, 0),
          new Vector(0, -1, 0),
          new Vector(0, 0, -1),
          new Vector(0, -1, 0),
          new Vector(0, -1, 0));

  private final Drawing drawing;
  private final int[] stickers;

  private final Puzzle whole;

  /**
   * What a text shows.
   *
   * @param state the position, or why there is none
   * @param how the layout and colours that were taken, unless they are the usual ones
   * @param scheme the symbols that stood for U, R, F, D, L and B
   */
  public record Read(State state, Optional<String> how, String scheme) {}

  private Facelets(Puzzle whole, Drawing drawing) {
    this.whole = whole;
    this.drawing = drawing;
    Shape shape = drawing.shape();
    stickers =
        IntStream.range(0, shape.stickers())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    s -> {
                      Polygon outline = shape.outline(s);
                      Vector down = DOWN.get(shape.faceOf(s));
                      return 1e7 * shape.faceOf(s)
                          + 1e6 * outline.centre().dot(down)
                          + outline.centre().dot(outline.normal().cross(down));
                    }))
            .mapToInt(s -> s)
            .toArray();
  }

  /**
   * Returns the facelet notation of a definition, if it is drawn as a cube with face cuts alone.
   */
  public static Optional<Facelets> of(Definition definition) {
    return definition
        .drawing()
        .filter(
            drawing -> {
              Description description = drawing.shape().description();
              return description.solid() == Solid.CUBE
                  && drawing.shape().cuboid().isEmpty()
                  && description.cuts().stream().allMatch(cut -> cut.kind() == Cut.Kind.FACE);
            })
        .map(drawing -> new Facelets(definition.puzzle(), drawing));
  }

  /** Returns whether a text is of the right length, and can be nothing but facelets. */
  public boolean fits(String text) {
    return typed(text).isLikely();
  }

  private FaceletText typed(String text) {
    Shape shape = drawing.shape();
    Map<Integer, List<Integer>> places = new HashMap<>();
    for (int i = 0; i < stickers.length; i++) {
      places.computeIfAbsent(shape.pieceOf(stickers[i]), unused -> new ArrayList<>()).add(i);
    }
    return new FaceletText(
        text,
        (int) Math.round(Math.sqrt(stickers.length / 6.0)),
        places.values().stream()
            .filter(piece -> piece.size() == 3)
            .sorted(Comparator.comparingInt(piece -> piece.get(0) < stickers.length / 2 ? 1 : 0))
            .map(piece -> piece.stream().mapToInt(place -> place).toArray())
            .toList());
  }

  /**
   * Writes a position. A sticker that the puzzle leaves out shows its face, and an unknown one "?".
   */
  public String write(Position position) {
    int[] colours = drawing.colours(position);
    StringBuilder text = new StringBuilder();
    for (int s : stickers) {
      text.append(
          colours[s] >= 0
              ? FACES.charAt(colours[s])
              : drawing.isFixedPart(s) ? FACES.charAt(drawing.shape().faceOf(s)) : '?');
    }
    return text.toString();
  }

  /** Reads a text as {@link #interpret} does. */
  public State read(Puzzle puzzle, String text) {
    return interpret(puzzle, text).state();
  }

  /**
   * Reads face letters, colours' initials or digits, as a net or face after face; "?" leaves a
   * piece open. The order of the faces may be stated in front, as in "ULFRBD:". Of the readings
   * that the layout and the centres allow, the first that shows real pieces in a reachable position
   * is taken, or else the one with the fewest false pieces.
   *
   * @throws InputException if the symbols are wrong or of the wrong number, or their order can't be
   *     told
   */
  public Read interpret(Puzzle puzzle, String text) {
    return interpret(puzzle, text, "");
  }

  /**
   * Reads another text of the same cube, such as a target. Where it has the symbols of an earlier
   * {@link Read#scheme}, they stand for the same colours, however the cube is now held.
   */
  public Read interpret(Puzzle puzzle, String text, String scheme) {
    FaceletText typed = typed(text);
    Map<FaceletText.Way, Integer> faults = new LinkedHashMap<>();
    Predicate<FaceletText.Way> isReal =
        way -> faults.computeIfAbsent(way, unused -> falsePieces(puzzle, typed.facelets(way))) == 0;
    List<FaceletText.Way> real =
        typed.in(scheme, typed.ways()).stream().distinct().filter(isReal).toList();
    if (real.isEmpty()) {
      real = typed.in(scheme, typed.remoteWays()).stream().filter(isReal).toList();
      if (!real.isEmpty() && stickers.length / 6 % 2 == 0) {
        throw orderUnknown(real.get(0).layout());
      }
    }
    boolean isChoice = real.size() > 1;
    FaceletText.Way taken =
        real.stream()
            .filter(way -> isChoice && isReachable(typed.facelets(way)))
            .findFirst()
            .orElseGet(
                () -> Collections.min(faults.entrySet(), Map.Entry.comparingByValue()).getKey());
    int[] facelets = typed.facelets(taken);
    State state = read(puzzle, colours(facelets));
    return new Read(
        state instanceof State.Impossible impossible && !taken.scheme().equals(FACES)
            ? inSymbols(impossible, facelets, taken.scheme())
            : state,
        taken.describe(),
        taken.scheme());
  }

  /**
   * Tells what is wrong in the symbols that were typed, and which of them there are too many of.
   */
  private static State inSymbols(State.Impossible impossible, int[] facelets, String scheme) {
    List<Reason> reasons = new ArrayList<>();
    for (Reason reason : impossible.reasons()) {
      String text =
          SHOWN
              .matcher(reason.text())
              .replaceAll(
                  face ->
                      Matcher.quoteReplacement(
                          String.valueOf(scheme.charAt(FACES.indexOf(face.group())))));
      reasons.add(new Reason(reason.kind(), text, reason.slots()));
    }
    int each = facelets.length / FACES.length();
    for (int face = 0; face < FACES.length(); face++) {
      int colour = face;
      long count = Arrays.stream(facelets).filter(one -> one == colour).count();
      if (count > each) {
        reasons.add(
            new Reason(
                Reason.Kind.PIECE,
                "there are "
                    + count
                    + " stickers "
                    + scheme.charAt(face)
                    + ", where a cube has "
                    + each,
                List.of()));
      }
    }
    return new State.Impossible(reasons);
  }

  private static InputException orderUnknown(FaceLayout layout) {
    String order = String.join("", layout.bands());
    return new InputException(
        "no centres tell the order of the faces, and as "
            + FACES
            + " these facelets show pieces that do not exist; "
            + (layout.equals(FaceLayout.NET)
                ? "if they are a net, give each row a line of its own"
                : "if the order is " + order + ", write \"" + order + ":\" in front"));
  }

  private boolean isReachable(int[] facelets) {
    return read(whole, colours(facelets)).verdict(whole.solved()) instanceof Verdict.Reachable;
  }

  private int[] colours(int[] facelets) {
    int[] colours = new int[stickers.length];
    for (int i = 0; i < colours.length; i++) {
      colours[stickers[i]] = facelets[i];
    }
    return colours;
  }

  private int falsePieces(Puzzle puzzle, int[] facelets) {
    int each = facelets.length / FACES.length();
    int[] rim =
        IntStream.range(0, facelets.length)
            .map(i -> each % 2 == 1 && i % each == each / 2 ? Painting.BLANK : facelets[i])
            .toArray();
    return new Painting(drawing).read(puzzle, colours(rim)) instanceof State.Impossible impossible
        ? impossible.reasons().stream()
            .mapToInt(reason -> reason.slots().isEmpty() ? rim.length : 1)
            .sum()
        : 0;
  }

  private State read(Puzzle puzzle, int[] colours) {
    Painting painting = new Painting(drawing);
    int[] known = painting.halfPainted(colours).isPresent() ? painting.completed(colours) : colours;
    painting
        .halfPainted(known)
        .ifPresent(
            piece -> {
              throw new InputException(
                  piece
                      + " has both \"?\" and known stickers; expected all of a piece's stickers, or"
                      + " none");
            });
    return painting.read(puzzle, known);
  }
}
