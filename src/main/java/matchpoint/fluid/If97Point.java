package matchpoint.fluid;

/** One single-phase point from the forward equations of IAPWS-IF97. Reused, so not thread-safe. */
final class If97Point {
  private static final double R = 461.526;
  private static final Series REGION_1 = new Series("region1");
  private static final Series REGION_2 = new Series("region2");
  private static final Series REGION_2_IDEAL = new Series("region2ideal");
  private static final Series REGION_3 = new Series("region3");
  private static final double REGION_3_LOG = Coefficients.WATER.list("region3log")[0];
  private static final Series REGION_5 = new Series("region5");
  private static final Series REGION_5_IDEAL = new Series("region5ideal");

  private final Series.Sums sums;
  double p;
  double t;
  double v;
  double h;
  double s;
  double cp;

  /** dv/dT at constant pressure. */
  double vByT;

  /** dv/dp at constant temperature. */
  double vByP;

  If97Point(Series.Sums sums) {
    this.sums = sums;
  }

  /** Region 1, 2 or 5. */
  void gibbs(int region, double pressure, double temperature) {
    p = pressure;
    t = temperature;
    if (region == 1) {
      double pi = p / 16.53e6;
      double tau = 1386 / t;
      REGION_1.differentiate(7.1 - pi, tau - 1.222, sums);
      double a = -pi / (7.1 - pi);
      double b = tau / (tau - 1.222);
      fromGibbs(
          sums.f, a * sums.fx, b * sums.fy, a * a * sums.fxx, a * b * sums.fxy, b * b * sums.fyy);
      return;
    }
    double pi = p / 1e6;
    double tau = (region == 2 ? 540 : 1000) / t;
    double y = region == 2 ? tau - 0.5 : tau;
    y = y == 0 ? 1e-16 : y;
    (region == 2 ? REGION_2_IDEAL : REGION_5_IDEAL).differentiate(1, tau, sums);
    double g = Math.log(pi) + sums.f;
    double gt = sums.fy;
    double gtt = sums.fyy;
    (region == 2 ? REGION_2 : REGION_5).differentiate(pi, y, sums);
    double b = tau / y;
    fromGibbs(
        g + sums.f,
        1 + sums.fx,
        gt + b * sums.fy,
        sums.fxx - 1,
        b * sums.fxy,
        gtt + b * b * sums.fyy);
  }

  /** From g/(R T) and its derivatives, each multiplied by its reduced variables. */
  private void fromGibbs(double g, double gp, double gt, double gpp, double gpt, double gtt) {
    double rByP = R / p;
    v = rByP * t * gp;
    h = R * t * gt;
    s = R * (gt - g);
    cp = -R * gtt;
    vByT = rByP * (gp - gpt);
    vByP = rByP * t * gpp / p;
  }

  /** Region 3, which is explicit in density. */
  void helmholtz(double density, double temperature) {
    t = temperature;
    v = 1 / density;
    double delta = density / Water.CRITICAL_DENSITY;
    REGION_3.differentiate(delta, Water.CRITICAL_TEMPERATURE / t, sums);
    double f = REGION_3_LOG * Math.log(delta) + sums.f;
    double fd = REGION_3_LOG + sums.fx;
    double stiffness = 2 * fd + sums.fxx - REGION_3_LOG;
    double thermal = fd - sums.fxy;
    p = density * R * t * fd;
    h = R * t * (sums.fy + fd);
    s = R * (sums.fy - f);
    cp = R * (thermal * thermal / stiffness - sums.fyy);
    vByP = -v * v / (R * t * stiffness);
    vByT = v * thermal / (t * stiffness);
  }

  /** dh/dp at constant temperature. */
  double hByP() {
    return v - t * vByT;
  }
}
