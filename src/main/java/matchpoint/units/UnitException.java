package matchpoint.units;

/** Text that is not a number with a fitting unit. The message is written for the user. */
public final class UnitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnitException(String message) {
    super(message);
  }
}
