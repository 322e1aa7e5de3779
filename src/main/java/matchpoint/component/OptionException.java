package matchpoint.component;

/** The text of an option cannot be used. The message is written for the user. */
public final class OptionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OptionException(String message) {
    super(message);
  }
}
