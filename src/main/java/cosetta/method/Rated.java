package cosetta.method;

import cosetta.group.Internal;
import cosetta.search.Finding;
import java.util.Locale;

/**
 * An algorithm with its ease.
 *
 * @param finding its turns, plain text and length
 * @param written the same as cubers write it, with adjustments and triggers in round brackets
 * @param ease its time in plain turns, to a tenth and without the adjustments; lower is quicker
 */
public record Rated(Finding finding, String written, double ease) {
  /** Returns the ease as it is printed. */
  @Internal
  public String easeText() {
    return String.format(Locale.ROOT, "%.1f", ease);
  }
}
