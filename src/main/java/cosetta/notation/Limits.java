package cosetta.notation;

import java.util.Locale;

/** How large input may be. Anything larger is refused before it is worked on. */
public enum Limits {
  FILE_BYTES(16_000_000, "bytes in a file"),
  STICKERS(100_000, "stickers"),
  MOVES(2_000, "moves"),
  MOVE_ENTRIES(12_000_000, "moves times stickers"),
  NESTING(100, "levels of nesting"),
  TURNS(1_500_000, "turns in an algorithm"),
  DIGITS(1_000, "digits in a power"),
  NAME_LENGTH(100, "characters in a name"),
  CUTS(60, "cuts");

  private final int most;
  private final String counted;

  Limits(int most, String counted) {
    this.most = most;
    this.counted = counted;
  }

  public int most() {
    return most;
  }

  /** Returns the words for going past this limit. */
  public String passed() {
    return String.format(Locale.ROOT, "this is past the limit of %,d %s", most, counted);
  }

  /**
   * Throws {@link InputException} if a count is past this limit; the line is 0 where there is none.
   */
  public void check(long count, int line) {
    if (count > most) {
      throw InputException.onLine(line, passed());
    }
  }
}
