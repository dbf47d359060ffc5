package cosetta.format;

import cosetta.notation.InputException;
import cosetta.puzzle.Position;
import cosetta.puzzle.Puzzle;
import cosetta.puzzle.State;
import cosetta.shape.Cut;
import cosetta.shape.Description;
import cosetta.shape.Drawing;
import cosetta.shape.Painting;
import cosetta.shape.Polygon;
import cosetta.shape.Shape;
import cosetta.shape.Solid;
import cosetta.shape.Vector;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cube's stickers as text: the faces in the order URFDLB, each row by row, as Kociemba has them.
 */
public final class Facelets {
  private static final String FACES = "URFDLB";
  private static final String COLOURS = "WRGYOB";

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

  private Facelets(Drawing drawing) {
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
                  && description.cuts().stream().allMatch(cut -> cut.kind() == Cut.Kind.FACE);
            })
        .map(Facelets::new);
  }

  /**
   * Returns whether a text is one run of letters for each face, or for all, of the right length.
   */
  public boolean fits(String text) {
    String[] words = text.strip().split("\\s+", -1);
    return String.join("", words).matches("(?i)[URFDLBWGYO?]{" + stickers.length + "}")
        && Arrays.stream(words).allMatch(word -> word.length() > 1);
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

  /**
   * Reads face letters, or the initials of the usual colours; "?" leaves a piece open.
   *
   * @throws InputException if the letters are wrong or of the wrong number
   */
  public State read(Puzzle puzzle, String text) {
    String letters = text.replaceAll("[\\s\\p{Z}\\p{Cf},]", "").toUpperCase(Locale.ROOT);
    if (letters.length() != stickers.length) {
      throw new InputException(
          "expected " + stickers.length + " facelets, but found " + letters.length());
    }
    String alphabet = letters.indexOf('W') >= 0 && letters.indexOf('U') < 0 ? COLOURS : FACES;
    int[] colours = new int[stickers.length];
    for (int i = 0; i < colours.length; i++) {
      colours[stickers[i]] =
          letters.charAt(i) == '?' ? Painting.BLANK : alphabet.indexOf(letters.charAt(i));
      if (colours[stickers[i]] == -1) {
        throw new InputException(
            "facelet "
                + (i + 1)
                + " is "
                + InputException.quote(letters.substring(i, i + 1))
                + "; expected one of "
                + alphabet);
      }
    }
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
