package cosetta.shape;

import cosetta.notation.InputException;
import cosetta.notation.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * A solid and its cuts, written as in Twizzle: {@code c f 0.5 f 0}.
 *
 * @param solid the solid
 * @param cuts its cuts
 */
public record Description(Solid solid, List<Cut> cuts) {
  /** Returns whether a text starts as a description does: a solid's letter, and a cut's. */
  public static boolean isLikely(String text) {
    return text.strip().matches("(?s)[a-z]\\s+[a-z]\\s+[-+.0-9].*|[tcodi]\\s+[fve]");
  }

  /**
   * Reads a description.
   *
   * @throws InputException naming the word that is wrong
   */
  public static Description parse(String text) {
    String[] words = text.strip().split("[\\s\\p{Z}]+", -1);
    Limits.CUTS.check(words.length / 2, 0);
    Solid solid = null;
    for (Solid candidate : Solid.values()) {
      solid = candidate.letter().equals(words[0]) ? candidate : solid;
    }
    if (solid == null) {
      throw new InputException(
          "there is no solid " + InputException.quote(words[0]) + "; expected t, c, o, d or i");
    }
    List<Cut> cuts = new ArrayList<>();
    for (int i = 1; i < words.length; i += 2) {
      Cut.Kind kind = null;
      for (Cut.Kind candidate : Cut.Kind.values()) {
        kind = candidate.letter().equals(words[i]) ? candidate : kind;
      }
      if (kind == null) {
        throw new InputException(
            "there is no kind of cut " + InputException.quote(words[i]) + "; expected f, v or e");
      }
      String distance = i + 1 < words.length ? words[i + 1] : "";
      if (!distance.matches("[-+]?([0-9]{1,3}\\.?[0-9]*|\\.[0-9]+)")) {
        throw new InputException(
            "expected a distance after \""
                + words[i]
                + "\", but found "
                + InputException.quote(distance));
      }
      cuts.add(new Cut(kind, Double.parseDouble(distance)));
    }
    return new Description(solid, List.copyOf(cuts));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(solid.letter());
    for (Cut cut : cuts) {
      text.append(' ').append(cut);
    }
    return text.toString();
  }
}
