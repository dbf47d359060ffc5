package cosetta.notation;

import cosetta.group.Internal;
import java.util.regex.Pattern;

/** Bad input. The message names the file and line where there are any, and then the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 40;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final String source;
  private final int line;
  private final int offset;
  private final String problem;
  private final Remedy remedy;

  /** A choice that would lift an error. Each front end has its own words for making it. */
  public enum Remedy {
    NONE,
    /** Calling the moves as the puzzle's shape does. */
    FACE_NAMES,
    /** Allowing every turn of a bandaged or sliding puzzle. */
    FREE_TURNS
  }

  /** Makes an error that has no place. */
  public InputException(String problem) {
    this("", 0, -1, problem, Remedy.NONE);
  }

  private InputException(String source, int line, int offset, String problem, Remedy remedy) {
    super(
        (source.isEmpty() ? "" : source + (line > 0 ? ", " : ": "))
            + (line > 0 ? "line " + line + ": " : "")
            + problem);
    this.source = source;
    this.line = line;
    this.offset = offset;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** Returns an error on a line, counted from 1. */
  public static InputException onLine(int line, String problem) {
    return new InputException("", line, -1, problem, Remedy.NONE);
  }

  /** Returns an error at a character of a text; it has a line if the text has several. */
  public static InputException at(String text, int offset, String problem) {
    int line = 1;
    for (int i = 0; i < offset && i < text.length(); i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    return new InputException("", text.indexOf('\n') < 0 ? 0 : line, offset, problem, Remedy.NONE);
  }

  /** Returns this error as one in the named file or option, unless it already names one. */
  public InputException in(String name) {
    return source.isEmpty() ? new InputException(name, line, offset, problem, remedy) : this;
  }

  /** Returns this error as one in a text that starts on the given line of a file. */
  public InputException fromLine(int first) {
    return new InputException(source, first + Math.max(line - 1, 0), offset, problem, remedy);
  }

  /** Returns users' text in quotes, shortened, and with no control characters. */
  public static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "\"" + CONTROL.matcher(start).replaceAll("?") + "\"";
  }

  /** Returns the line, from 1, or 0 if there is none. */
  public int line() {
    return line;
  }

  /** Returns the index of the character at fault in the text that was parsed, or −1. */
  public int offset() {
    return offset;
  }

  /** Returns the cause alone. */
  public String problem() {
    return problem;
  }

  /** Returns this error as one that a choice would lift. */
  @Internal
  public InputException liftedBy(Remedy choice) {
    return new InputException(source, line, offset, problem, choice);
  }

  public Remedy remedy() {
    return remedy;
  }
}
