package matchpoint.solver;

/** Two sides that are to be equal. */
public record Equation(Expr left, Expr right) {
  /** Whether it only says that two variables are the same. */
  boolean isAlias() {
    return left.unnamed() instanceof Variable && right.unnamed() instanceof Variable;
  }

  @Override
  public String toString() {
    return left + " = " + right;
  }
}
