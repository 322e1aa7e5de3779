package matchpoint.component.heat;

import java.util.List;
import matchpoint.solver.Routine;

/** The inverse of the logarithmic mean of two differences, smooth where they are equal. */
enum LogMean implements Routine {
  INVERSE;

  @Override
  public List<String> results() {
    return List.of("1/LMTD");
  }

  @Override
  public Evaluator open() {
    return (a, results, derivatives) -> results[0] = inverse(a[0], a[1], derivatives);
  }

  /** Also fills its derivatives by a and b. */
  static double inverse(double a, double b, double[] derivatives) {
    double mean = (a + b) / 2;
    double r = (a - b) / (a + b);
    if (Math.abs(r) < 1e-3) {
      double value = (1 + r * r * (1.0 / 3 + r * r / 5)) / mean;
      double byR = r * (2.0 / 3 + 0.8 * r * r) / (2 * mean * mean * mean);
      derivatives[0] = -value / (2 * mean) + byR * b;
      derivatives[1] = -value / (2 * mean) - byR * a;
      return value;
    }
    double value = Math.log(a / b) / (a - b);
    derivatives[0] = (1 / a - value) / (a - b);
    derivatives[1] = (value - 1 / b) / (a - b);
    return value;
  }
}
