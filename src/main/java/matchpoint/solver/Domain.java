package matchpoint.solver;

/**
 * Where the solver looks for a variable. It is wider than what is valid, so that an impossible
 * request still has a solution to point at.
 *
 * @param typical the start when nothing better is known
 * @param unit the size below which it counts as small; for an extensive variable, its size in a
 *     system of unit size
 * @param extensive whether it grows with the size of the system, as a flow does
 * @param usualLower with the next, the range that a cautious attempt stays in
 */
public record Domain(
    double lower,
    double upper,
    double typical,
    double unit,
    boolean extensive,
    double usualLower,
    double usualUpper) {
  public static Domain bounded(double lower, double upper, double typical, double unit) {
    return new Domain(lower, upper, typical, unit, false, lower, upper);
  }

  public static Domain extensive(double typical, double unit) {
    double infinity = Double.POSITIVE_INFINITY;
    return new Domain(-infinity, infinity, typical, unit, true, -infinity, infinity);
  }

  public Domain usually(double from, double to) {
    return new Domain(lower, upper, typical, unit, extensive, from, to);
  }

  /** Where a step ends: it covers at most nine tenths of the way to a bound. */
  double limit(double from, double to, boolean cautious) {
    double low = cautious && from >= usualLower ? usualLower : lower;
    double high = cautious && from <= usualUpper ? usualUpper : upper;
    return Math.max(from + 0.9 * (low - from), Math.min(from + 0.9 * (high - from), to));
  }
}
