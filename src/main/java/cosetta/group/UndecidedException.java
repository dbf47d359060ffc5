package cosetta.group;

/** A question could not be answered within the work or memory allowed; the message says which. */
public final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UndecidedException(String message) {
    super(message);
  }
}
