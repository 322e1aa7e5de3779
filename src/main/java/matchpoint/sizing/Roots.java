package matchpoint.sizing;

import java.util.function.DoubleUnaryOperator;

/** Roots of rising functions of one number. */
public final class Roots {
  private Roots() {}

  /** By the Illinois method between two ends; the nearer end if there is no root between them. */
  public static double ofRising(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    double atLow = function.applyAsDouble(low);
    double atHigh = function.applyAsDouble(high);
    if (!(atLow < 0 && atHigh > 0)) {
      return atLow >= 0 ? low : atHigh <= 0 ? high : Double.NaN;
    }
    double x = low;
    boolean lastWasLow = false;
    for (int i = 0; i < 200; i++) {
      double before = x;
      x = low - atLow * (high - low) / (atHigh - atLow);
      double value = function.applyAsDouble(x);
      if (value == 0 || Math.abs(x - before) <= 1e-14 * (Math.abs(from) + Math.abs(x))) {
        break;
      }
      if (value < 0) {
        atHigh /= lastWasLow ? 2 : 1;
        low = x;
        atLow = value;
      } else {
        atLow /= lastWasLow ? 1 : 2;
        high = x;
        atHigh = value;
      }
      lastWasLow = value < 0;
    }
    return x;
  }
}
