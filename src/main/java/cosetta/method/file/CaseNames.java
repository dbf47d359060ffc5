package cosetta.method.file;

import cosetta.notation.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds cases by their names and groups, as people type those. */
public final class CaseNames {
  private static final int MOST_OFFERED = 60;

  private CaseNames() {}

  /**
   * Returns what is left of a name without its step's, so that "OLL 27" is "27" and "T-perm" "T".
   */
  public static String plain(String name, String step) {
    String own = step.toLowerCase(Locale.ROOT);
    String rest =
        Stream.of(name.toLowerCase(Locale.ROOT).split("[\\s\\p{Z}#_]+|-(?=\\p{L})"))
            .filter(word -> !word.equals(own) && !word.equals("perm"))
            .collect(Collectors.joining());
    return rest.isEmpty() ? name.toLowerCase(Locale.ROOT) : rest;
  }

  /**
   * Returns those of some cases that a list names, in their order, or all if it is empty. A word
   * means a group only if no case has it for a name.
   *
   * @throws InputException if a word means nothing
   */
  public static <T> List<T> picked(
      List<T> all,
      List<String> wanted,
      String step,
      Function<T, String> name,
      Function<T, String> group) {
    List<String> names = all.stream().map(one -> plain(name.apply(one), step)).toList();
    List<String> groups = all.stream().map(one -> plain(group.apply(one), step)).toList();
    boolean[] isPicked = new boolean[all.size()];
    List<String> words = wanted.stream().map(String::strip).filter(one -> !one.isEmpty()).toList();
    for (String word : words) {
      String plain = plain(word, step);
      List<String> among = names.contains(plain) ? names : groups;
      if (!among.contains(plain)) {
        throw new InputException(
            "there is no case or group "
                + InputException.quote(word)
                + "; expected one of "
                + offer(Stream.concat(all.stream().map(group), all.stream().map(name))));
      }
      for (int i = 0; i < isPicked.length; i++) {
        isPicked[i] |= among.get(i).equals(plain);
      }
    }
    List<T> picked = new ArrayList<>();
    for (int i = 0; i < isPicked.length; i++) {
      if (isPicked[i] || words.isEmpty()) {
        picked.add(all.get(i));
      }
    }
    return picked;
  }

  private static String offer(Stream<String> words) {
    List<String> all = words.filter(word -> !word.isEmpty()).distinct().toList();
    return String.join(", ", all.subList(0, Math.min(MOST_OFFERED, all.size())))
        + (all.size() > MOST_OFFERED ? ", …" : "");
  }
}
