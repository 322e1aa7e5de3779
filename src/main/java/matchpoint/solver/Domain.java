package matchpoint.solver;

/**
 * Where the solver looks for a variable.
 *
 * @param typical the start when nothing better is known
 * @param unit the size below which it counts as small; for an extensive variable, its size in a
 *     system of unit size
 * @param extensive whether it grows with the size of the system, as a flow does
 */
public record Domain(double lower, double upper, double typical, double unit, boolean extensive) {
  public static Domain bounded(double lower, double upper, double typical, double unit) {
    return new Domain(lower, upper, typical, unit, false);
  }

  public static Domain extensive(double typical, double unit) {
    return new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, typical, unit, true);
  }

  /** Where a step ends: it covers at most nine tenths of the way to a bound. */
  double limit(double from, double to) {
    return Math.max(from + 0.9 * (lower - from), Math.min(from + 0.9 * (upper - from), to));
  }
}
