package matchpoint.fluid;

/** Viscosity and conductivity of air by Sutherland's law, which stand in for those of any gas. */
public final class AirTransport {
  /** Viscosity is this times T^1.5 / (T + the constant). */
  public static final double VISCOSITY_FACTOR = 1.458e-6;

  public static final double VISCOSITY_CONSTANT = 110.4;

  private AirTransport() {}

  static double viscosity(double t) {
    return VISCOSITY_FACTOR * Math.pow(t, 1.5) / (t + VISCOSITY_CONSTANT);
  }

  static double conductivity(double t) {
    return 2.494e-3 * Math.pow(t, 1.5) / (t + 194);
  }
}
