package cosetta.format;

import cosetta.format.read.Outline;
import cosetta.format.text.Notes;
import cosetta.group.Internal;
import cosetta.notation.Algorithm;
import cosetta.notation.InputException;
import cosetta.shape.Description;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A link to alg.cubing.net or Twizzle, which stands for its set-up and then its moves. It is only
 * read, and never visited.
 */
public final class Link {
  private static final String USUAL_PUZZLE = "3x3x3";

  /** A link stands alone, but for a heading in front and the brackets that chat programs add. */
  private static final Pattern ALONE =
      Pattern.compile(
          "(?i)[\\s\\p{Z}]*+(?:[\\p{L}0-9 #]{1,40}[.):]\\s++|\\[[^\\]\\n"
              + "]{0,80}](?=\\())?(?:(<)|(\\())?(?:https?://)?(?:www\\.)?"
              + "(alg\\.cubing\\.net|(?:\\w++\\.)?twizzle\\.net)(?:/[\\w/.-]*+)?(?:\\?(\\S*+))?[\\s\\p{Z}]*+");

  /** What changes only how a page looks, or tells where a visitor came from. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "title|type|stage|scheme|custom_scheme|view|anchor|speed|hint_stickers|hollow"
              + "|(experimental-)?(setup-anchor|stickering|title)|video-url|competition|debug.*"
              + "|utm_.*|fbclid|gclid|ref");

  private final String puzzle;
  private final String setup;
  private final String moves;

  private Link(String puzzle, String setup, String moves) {
    this.setup = setup;
    this.puzzle = puzzle;
    this.moves = moves;
  }

  /**
   * Returns the link that a text is, if it is one to either site.
   *
   * @throws InputException if it has no moves, or says something that is not understood
   */
  public static Optional<Link> in(String text) {
    Matcher link = ALONE.matcher(text);
    if (!link.matches()) {
      return Optional.empty();
    }
    String query = Objects.requireNonNullElse(link.group(4), "");
    if (link.group(1) != null || link.group(2) != null) {
      query = query.replaceFirst("[>)]$", "");
    }
    boolean isTwizzle = link.group(3).toLowerCase(Locale.ROOT).endsWith("twizzle.net");
    Map<String, String> parts = parts(query, isTwizzle);
    String moves =
        Stream.of("setup", "alg")
            .map(key -> parts.getOrDefault(key, ""))
            .collect(Collectors.joining("\n"));
    if (moves.isBlank()) {
      throw new InputException("this link has neither a set-up nor moves");
    }
    Algorithm.refuseRemarks(moves);
    return Optional.of(
        new Link(
            parts.getOrDefault("cuts", parts.getOrDefault("puzzle", USUAL_PUZZLE)),
            parts.getOrDefault("setup", "").strip(),
            moves.strip()));
  }

  private static Map<String, String> parts(String query, boolean isTwizzle) {
    Map<String, String> parts = new HashMap<>();
    // A link that is copied from a page's source has its ampersands spelt out.
    for (String pair : query.replaceFirst("#.*", "").split("&(amp;)?", -1)) {
      String name = pair.replaceFirst("=.*", "");
      String value = pair.substring(Math.min(pair.length(), name.length() + 1));
      if (value.isEmpty() || HARMLESS.matcher(name).matches()) {
        continue;
      }
      String key =
          switch (name) {
            case "alg", "puzzle" -> name;
            case "setup", "setup-alg", "experimental-setup-alg" -> "setup";
            case "puzzle-description", "puzzlegeometry" -> "cuts";
            default ->
                throw new InputException(
                    "this link's " + InputException.quote(name) + " is not understood");
          };
      if (parts.put(key, decoded(value, isTwizzle)) != null) {
        throw new InputException("this link gives " + InputException.quote(name) + " twice");
      }
    }
    return parts;
  }

  private static String decoded(String value, boolean isTwizzle) {
    try {
      String text = URLDecoder.decode(value, StandardCharsets.UTF_8);
      return isTwizzle
          ? text
          : text.replace('-', '\'')
              .replace('_', ' ')
              .replace('+', ' ')
              .replace("&#45;", "-")
              .replace("&#2b;", "+")
              .replace("&#95;", "_");
    } catch (IllegalArgumentException broken) {
      throw new InputException("this link has a % with no code after it; it may be cut short");
    }
  }

  /**
   * Returns a text's own moves, or those that it stands for if it is a link.
   *
   * @throws InputException if it is a link for another puzzle
   */
  @Internal
  public static String movesIn(String text, Definition open) {
    return in(text)
        .map(
            link -> {
              if (!link.isFor(open)) {
                throw new InputException(
                    "this link is for "
                        + InputException.quote(link.puzzle)
                        + ", and the puzzle is "
                        + InputException.quote(open.name()));
              }
              return link.moves;
            })
        .orElse(text);
  }

  /**
   * Writes the address that shows a set-up and some moves in Twizzle, on a puzzle that it knows by
   * name.
   */
  public static String toTwizzle(String puzzle, String setup, String moves) {
    return "https://alpha.twizzle.net/edit/?puzzle=%s&setup-alg=%s&alg=%s"
        .formatted(
            Stream.of(puzzle, setup, moves)
                .map(text -> URLEncoder.encode(text, StandardCharsets.UTF_8))
                .toArray());
  }

  /** Returns the set-up alone, with which {@link #moves} start. */
  public String setup() {
    return setup;
  }

  /** Returns the set-up, and on a new line the moves. */
  public String moves() {
    return moves;
  }

  /**
   * Opens the link's puzzle. A link never names a file.
   *
   * @throws InputException if there is no such puzzle
   */
  public Definition definition() {
    return Description.isLikely(puzzle)
        ? Definition.parse(Notes.oneLine(puzzle), puzzle)
        : Bundled.open(puzzle)
            .orElseThrow(
                () ->
                    new InputException(
                        "this link is for "
                            + InputException.quote(puzzle)
                            + ", and no puzzle has that name"));
  }

  /** Returns whether a definition is of the link's puzzle: the same text, or on the same shape. */
  public boolean isFor(Definition open) {
    if (Catalogue.key(open.source()).equals(Catalogue.key(puzzle))) {
      return true;
    }
    Definition own = definition();
    return own.text().equals(open.text())
        || open.drawing()
            .flatMap(
                one -> own.drawing().map(other -> Outline.isShared(one.shape(), other.shape())))
            .orElse(false);
  }
}
