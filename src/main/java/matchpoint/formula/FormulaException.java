package matchpoint.formula;

/** A formula that cannot be used. Its message names the place and the cause. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final int start;
  private final int end;

  FormulaException(int start, int end, String cause) {
    super("at character " + (start + 1) + " of the formula, " + cause);
    this.start = start;
    this.end = end;
  }

  /** Where the fault starts in the text, counted from zero. */
  public int start() {
    return start;
  }

  public int end() {
    return end;
  }
}
