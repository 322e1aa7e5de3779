package matchpoint.fluid;

/** Both sides of the saturation line at one pressure. Reused, so not thread-safe. */
public final class Saturation {
  /** Pa; above it both sides lie in region 3. */
  static final double REGION_3_PRESSURE = 16.5291643e6;

  private static final double[] N = Coefficients.WATER.list("saturation");

  final If97Point liquid;
  final If97Point vapour;
  private double slope;
  private double pressure = Double.NaN;

  public Saturation() {
    this(new Series.Sums());
  }

  Saturation(Series.Sums sums) {
    liquid = new If97Point(sums);
    vapour = new If97Point(sums);
  }

  /** Moves to a pressure below the critical one. */
  public Saturation at(double p) {
    if (p == pressure) {
      return this;
    }
    pressure = p;
    double t = temperatureAt(p);
    slope = slopeAt(p, t);
    if (p <= REGION_3_PRESSURE) {
      liquid.gibbs(1, p, t);
      vapour.gibbs(2, p, t);
    } else {
      // Starts just outside the dome, from where Newton cannot cross to the other side.
      double root = Math.cbrt(Math.max(0, 1 - t / Water.CRITICAL_TEMPERATURE));
      settle(liquid, p, t, Water.CRITICAL_DENSITY * (1.02 + 2 * root + 1.1 * root * root));
      settle(
          vapour, p, t, Water.CRITICAL_DENSITY * Math.exp(-0.04 - 2.03 * root - 3.2 * root * root));
    }
    return this;
  }

  private static void settle(If97Point point, double p, double t, double startDensity) {
    double density = startDensity;
    for (int i = 0; i < 60; i++) {
      point.helmholtz(density, t);
      double step = (point.p - p) * point.vByP * density * density;
      if (Math.abs(step) < 1e-12 * density || point.vByP >= 0) {
        return;
      }
      density += Math.max(-20, Math.min(20, step));
    }
  }

  public double temperature() {
    return liquid.t;
  }

  /** dT/dp along the line. */
  public double temperatureSlope() {
    return slope;
  }

  public double liquidEnthalpy() {
    return liquid.h;
  }

  public double vapourEnthalpy() {
    return vapour.h;
  }

  public double liquidEnthalpySlope() {
    return enthalpySlope(liquid);
  }

  public double vapourEnthalpySlope() {
    return enthalpySlope(vapour);
  }

  public double liquidEntropy() {
    return liquid.s;
  }

  public double vapourEntropy() {
    return vapour.s;
  }

  public double liquidVolume() {
    return liquid.v;
  }

  public double vapourVolume() {
    return vapour.v;
  }

  double enthalpySlope(If97Point side) {
    return side.hByP() + side.cp * slope;
  }

  double entropySlope(If97Point side) {
    return side.cp * slope / side.t - side.vByT;
  }

  double volumeSlope(If97Point side) {
    return side.vByP + side.vByT * slope;
  }

  public static double temperatureAt(double p) {
    double b = Math.sqrt(Math.sqrt(p / 1e6));
    double e = b * b + N[2] * b + N[5];
    double f = N[0] * b * b + N[3] * b + N[6];
    double g = N[1] * b * b + N[4] * b + N[7];
    double d = 2 * g / (-f - Math.sqrt(f * f - 4 * e * g));
    return (N[9] + d - Math.sqrt((N[9] + d) * (N[9] + d) - 4 * (N[8] + N[9] * d))) / 2;
  }

  /** Over liquid water; below 273.15 K it is that of supercooled water, down to about 220 K. */
  public static double pressureAt(double t) {
    double theta = t + N[8] / (t - N[9]);
    double a = theta * theta + N[0] * theta + N[1];
    double b = N[2] * theta * theta + N[3] * theta + N[4];
    double c = N[5] * theta * theta + N[6] * theta + N[7];
    double root = 2 * c / (-b + Math.sqrt(b * b - 4 * a * c));
    return 1e6 * root * root * root * root;
  }

  /** dT/dp at a point of the line. */
  public static double slopeAt(double p, double t) {
    double b = Math.sqrt(Math.sqrt(p / 1e6));
    double theta = t + N[8] / (t - N[9]);
    double byB =
        2 * b * (theta * theta + N[0] * theta + N[1]) + N[2] * theta * theta + N[3] * theta + N[4];
    double byTheta = 2 * theta * (b * b + N[2] * b + N[5]) + N[0] * b * b + N[3] * b + N[6];
    return -byB / byTheta * b / (4 * p) / (1 - N[8] / ((t - N[9]) * (t - N[9])));
  }
}
