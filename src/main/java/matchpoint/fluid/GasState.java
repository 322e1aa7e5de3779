package matchpoint.fluid;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A state of an ideal mixture on the NASA polynomials. Enthalpy is sensible heat above 25 °C, and
 * entropy counts from the same mixture at 25 °C and 1 bar. Reused to avoid allocation, so not
 * thread-safe.
 */
public final class GasState {
  public static final double REFERENCE_TEMPERATURE = 298.15;
  public static final double REFERENCE_PRESSURE = 1e5;

  /** K. The polynomials are carried 50 K below their published range, and give NaN beyond. */
  public static final double LOWEST_TEMPERATURE = 150;

  public static final double HIGHEST_TEMPERATURE = 6000;

  private static final double SWITCH = 1000;
  private static final int TERMS = 9;

  /** For each species, its cold range then its hot one, per kilogram and from the reference. */
  private static final Map<Species, double[]> POLYNOMIALS = new EnumMap<>(Species.class);

  static {
    for (Species species : Species.values()) {
      POLYNOMIALS.put(species, polynomial(species));
    }
  }

  private final double[][] parts;
  private final double[] mixed = new double[2 * TERMS];
  private double t;
  private double logT;

  public GasState(List<Species> species) {
    parts = species.stream().map(POLYNOMIALS::get).toArray(double[][]::new);
  }

  /** Takes the mass fractions from this place onwards, in the order of the species. */
  public GasState mix(double[] fractions, int from) {
    Arrays.fill(mixed, 0);
    for (int i = 0; i < parts.length; i++) {
      double fraction = fractions[from + i];
      double[] part = parts[i];
      for (int k = 0; k < mixed.length; k++) {
        mixed[k] += fraction * part[k];
      }
    }
    return this;
  }

  public GasState atTemperature(double temperature) {
    t =
        temperature >= LOWEST_TEMPERATURE && temperature <= HIGHEST_TEMPERATURE
            ? temperature
            : Double.NaN;
    logT = Math.log(t);
    return this;
  }

  public GasState atEnthalpy(double h) {
    // The root of h = cp dT + c dT^2, with the heat capacity of air rising 20 % over 1000 K.
    double cp = heatCapacity(mixed, REFERENCE_TEMPERATURE);
    double next = REFERENCE_TEMPERATURE + 2 * h / cp / (1 + Math.sqrt(1 + 3.4e-4 * h / cp));
    for (int i = 0; i < 30; i++) {
      next -= (near(next).enthalpy() - h) / heatCapacity();
      if (Math.abs(next - t) < 1e-4) {
        return finish(next);
      }
    }
    return atTemperature(Double.NaN);
  }

  /** The state whose entropy at 1 bar is this. */
  public GasState atStandardEntropy(double s) {
    double next = REFERENCE_TEMPERATURE * Math.exp(s / heatCapacity(mixed, 550));
    for (int i = 0; i < 30; i++) {
      double ratio = Math.exp((s - near(next).standardEntropy()) / heatCapacity());
      next = t * ratio;
      if (Math.abs(next - t) < 1e-4) {
        return finish(next);
      }
    }
    return atTemperature(Double.NaN);
  }

  private GasState near(double temperature) {
    return atTemperature(Math.max(LOWEST_TEMPERATURE, Math.min(HIGHEST_TEMPERATURE, temperature)));
  }

  private GasState finish(double temperature) {
    logT += (temperature - t) / t;
    t = temperature;
    return this;
  }

  public double temperature() {
    return t;
  }

  public double heatCapacity() {
    return heatCapacity(mixed, t);
  }

  /** d cp / dT. */
  public double heatCapacitySlope() {
    double[] a = mixed;
    int o = range(t);
    return a[o + 3]
        - (2 * a[o] / t + a[o + 1]) / (t * t)
        + t * (2 * a[o + 4] + t * (3 * a[o + 5] + t * 4 * a[o + 6]));
  }

  public double enthalpy() {
    return enthalpy(mixed, range(t), t, logT);
  }

  /** At 1 bar. */
  public double standardEntropy() {
    return entropy(mixed, range(t), t, logT);
  }

  public double heatCapacityOf(int species) {
    return heatCapacity(parts[species], t);
  }

  public double enthalpyOf(int species) {
    return enthalpy(parts[species], range(t), t, logT);
  }

  public double standardEntropyOf(int species) {
    return entropy(parts[species], range(t), t, logT);
  }

  private static int range(double t) {
    return t > SWITCH ? TERMS : 0;
  }

  private static double heatCapacity(double[] a, double t) {
    int o = range(t);
    return (a[o] / t + a[o + 1]) / t
        + a[o + 2]
        + t * (a[o + 3] + t * (a[o + 4] + t * (a[o + 5] + t * a[o + 6])));
  }

  private static double enthalpy(double[] a, int o, double t, double logT) {
    return a[o + 7]
        - a[o] / t
        + a[o + 1] * logT
        + t
            * (a[o + 2]
                + t
                    * (a[o + 3] * 0.5
                        + t * (a[o + 4] * (1.0 / 3) + t * (a[o + 5] * 0.25 + t * a[o + 6] * 0.2))));
  }

  private static double entropy(double[] a, int o, double t, double logT) {
    return a[o + 8]
        - (0.5 * a[o] / t + a[o + 1]) / t
        + a[o + 2] * logT
        + t * (a[o + 3] + t * (a[o + 4] * 0.5 + t * (a[o + 5] * (1.0 / 3) + t * a[o + 6] * 0.25)));
  }

  private static double[] polynomial(Species species) {
    List<double[]> rows = Coefficients.SPECIES.rows(species.name());
    double[] a = new double[2 * TERMS];
    for (int k = 0; k < a.length; k++) {
      a[k] = species.gasConstant() * rows.get(1 + k / TERMS)[k % TERMS];
    }
    double logReference = Math.log(REFERENCE_TEMPERATURE);
    a[7] -= enthalpy(a, 0, REFERENCE_TEMPERATURE, logReference);
    a[8] -= entropy(a, 0, REFERENCE_TEMPERATURE, logReference);
    // The two ranges are made to meet exactly.
    double logSwitch = Math.log(SWITCH);
    a[TERMS + 7] += enthalpy(a, 0, SWITCH, logSwitch) - enthalpy(a, TERMS, SWITCH, logSwitch);
    a[TERMS + 8] += entropy(a, 0, SWITCH, logSwitch) - entropy(a, TERMS, SWITCH, logSwitch);
    return a;
  }
}
