package matchpoint.fluid;

/** Water and steam by IAPWS-IF97. Transport properties leave out the critical enhancement. */
public final class Water implements Fluid {
  public static final Water INSTANCE = new Water();
  public static final double CRITICAL_PRESSURE = 22.064e6;
  public static final double CRITICAL_TEMPERATURE = 647.096;
  public static final double TRIPLE_PRESSURE = 611.657;
  public static final double HIGHEST_PRESSURE = 100e6;
  public static final double LOWEST_TEMPERATURE = 273.15;
  public static final double HIGHEST_TEMPERATURE = 2273.15;
  static final double CRITICAL_DENSITY = 322;

  private static final ThreadLocal<WaterState> STATE = ThreadLocal.withInitial(WaterState::new);
  private static final Series VISCOSITY = new Series("viscosity");
  private static final Series CONDUCTIVITY = new Series("conductivity");

  private Water() {}

  @Override
  public double enthalpy(double p, double temperature) {
    return STATE.get().atTemperature(p, temperature).enthalpy();
  }

  @Override
  public double enthalpyAtEntropy(double p, double entropy) {
    return STATE.get().atEntropy(p, entropy).enthalpy();
  }

  @Override
  public double temperature(double p, double h) {
    return state(p, h).temperature();
  }

  @Override
  public double entropy(double p, double h) {
    return state(p, h).entropy();
  }

  @Override
  public double volume(double p, double h) {
    return state(p, h).volume();
  }

  @Override
  public double heatCapacity(double p, double h) {
    return 1 / state(p, h).temperatureByEnthalpy();
  }

  @Override
  public double viscosity(double p, double h) {
    WaterState state = state(p, h);
    return viscosityAt(1 / state.volume(), state.temperature());
  }

  @Override
  public double conductivity(double p, double h) {
    WaterState state = state(p, h);
    return conductivityAt(1 / state.volume(), state.temperature());
  }

  @Override
  public Phase phase(double p, double h) {
    return state(p, h).phase();
  }

  public static double viscosityAt(double density, double temperature) {
    return 1e-4 * transport("viscosityDilute", VISCOSITY, density, temperature);
  }

  static double conductivityAt(double density, double temperature) {
    return 1e-3 * transport("conductivityDilute", CONDUCTIVITY, density, temperature);
  }

  private static double transport(
      String diluteName, Series dense, double density, double temperature) {
    double t = temperature / CRITICAL_TEMPERATURE;
    double d = density / CRITICAL_DENSITY;
    double[] dilute = Coefficients.WATER.list(diluteName);
    double sum = 0;
    for (int i = dilute.length - 1; i >= 0; i--) {
      sum = sum / t + dilute[i];
    }
    return Math.sqrt(t) / sum * Math.exp(d * dense.value(1 / t - 1, d - 1, new Series.Sums()));
  }

  private static WaterState state(double p, double h) {
    return STATE.get().atEnthalpy(p, h);
  }

  @Override
  public String toString() {
    return "water";
  }
}
