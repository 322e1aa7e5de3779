package matchpoint.study;

import java.util.Objects;

/** A study cannot be run on this plant. The message says why. */
public final class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StudyException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
