package matchpoint.fluid;

/** Cheap estimates, from which the forward equations are iterated. */
final class If97Starts {
  private static final Series BACKWARD_1 = new Series("backward1");
  private static final Series BACKWARD_2A = new Series("backward2a");
  private static final Series BACKWARD_2B = new Series("backward2b");
  private static final Series BACKWARD_2C = new Series("backward2c");
  private static final double[] BOUNDARY = Coefficients.WATER.list("boundary23");

  private static final double COLDEST = 250;
  private static final double SPACING = 5;

  /** Saturated enthalpies every 5 K, up to the start of region 3. */
  private static final double[] LIQUID = new double[76];

  private static final double[] VAPOUR = new double[76];

  /** J/kg; wider than the error of interpolating those. */
  private static final double MARGIN = 3000;

  static {
    Saturation line = new Saturation();
    for (int i = 0; i < LIQUID.length; i++) {
      line.at(Saturation.pressureAt(COLDEST + SPACING * i));
      LIQUID[i] = line.liquidEnthalpy();
      VAPOUR[i] = line.vapourEnthalpy();
    }
  }

  private If97Starts() {}

  static boolean surelyLiquid(double saturationTemperature, double h) {
    return h < interpolate(LIQUID, saturationTemperature) - MARGIN;
  }

  static boolean surelySteam(double saturationTemperature, double h) {
    return h > interpolate(VAPOUR, saturationTemperature) + MARGIN;
  }

  private static double interpolate(double[] table, double t) {
    double place = (t - COLDEST) / SPACING;
    int i = Math.max(0, Math.min(table.length - 2, (int) place));
    return table[i] + (place - i) * (table[i + 1] - table[i]);
  }

  /** Within 25 mK in region 1. */
  static double liquidTemperature(double p, double h, Series.Sums sums) {
    return BACKWARD_1.value(p / 1e6, h / 2.5e6 + 1, sums);
  }

  /** Within 25 mK in region 2. */
  static double steamTemperature(double p, double h, Series.Sums sums) {
    double pi = p / 1e6;
    double eta = h / 2e6;
    if (pi <= 4) {
      return BACKWARD_2A.value(pi, eta - 2.1, sums);
    }
    double kilo = h / 1e3;
    boolean dense =
        pi > 6.5467
            && pi > 905.84278514723 - 0.67955786399241 * kilo + 1.2809002730136e-4 * kilo * kilo;
    return dense
        ? BACKWARD_2C.value(pi + 25, eta - 1.8, sums)
        : BACKWARD_2B.value(pi - 2, eta - 2.6, sums);
  }

  /** The temperature between regions 3 and 2. */
  static double boundaryTemperature(double p) {
    double vertex = -BOUNDARY[1] / (2 * BOUNDARY[2]);
    return vertex + Math.sqrt(vertex * vertex + (p / 1e6 - BOUNDARY[0]) / BOUNDARY[2]);
  }
}
