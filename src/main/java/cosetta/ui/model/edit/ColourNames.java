package cosetta.ui.model.edit;

import cosetta.figure.Colours;
import cosetta.figure.Fill;
import cosetta.format.Definition;
import cosetta.method.BottomColours;
import cosetta.shape.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the colours of a solid's faces are called, and the key that types each.
 *
 * @param names a name for each face
 * @param keys a letter for each face, in the same order
 */
public record ColourNames(List<String> names, String keys) {
  private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz";

  /** A colour of the user's own takes the name of the usual colour that is nearest to it. */
  static ColourNames of(Definition definition, Solid solid, Map<String, Integer> own) {
    List<String> usual = BottomColours.names(definition);
    List<String> names = new ArrayList<>();
    for (int face = 0; face < usual.size(); face++) {
      Integer chosen = own.get(solid + "." + face);
      names.add(
          usual.get(
              chosen == null || usual.equals(solid.faceNames()) ? face : nearest(solid, chosen)));
    }
    List<String> distinct = Set.copyOf(names).size() == names.size() ? names : solid.faceNames();
    StringBuilder keys = new StringBuilder();
    for (String name : distinct) {
      (name.toLowerCase(Locale.ROOT) + ALPHABET)
          .chars()
          .filter(key -> keys.indexOf(Character.toString(key)) < 0)
          .findFirst()
          .ifPresent(keys::appendCodePoint);
    }
    return new ColourNames(List.copyOf(distinct), keys.toString());
  }

  private static int nearest(Solid solid, int colour) {
    return IntStream.range(0, solid.faceNames().size())
        .boxed()
        .min(
            Comparator.comparingInt(
                face -> {
                  int usual = Colours.USUAL.of(new Fill.Face(solid, face));
                  return IntStream.of(0, 8, 16)
                      .map(shift -> Math.abs((usual >> shift & 255) - (colour >> shift & 255)))
                      .sum();
                }))
        .orElseThrow();
  }

  /** Joins some colours' names, as in "white, red and green". */
  String of(List<Integer> colours) {
    List<String> words = colours.stream().map(names::get).toList();
    return words.size() < 2
        ? String.join("", words)
        : String.join(", ", words.subList(0, words.size() - 1))
            + " and "
            + words.get(words.size() - 1);
  }
}
