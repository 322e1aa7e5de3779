package matchpoint.sizing;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import matchpoint.fluid.Combustion;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Phase;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Species;
import matchpoint.fluid.Water;
import matchpoint.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The properties of water or a gas at one state. */
public final class PropertyLookup {
  /** What can be given, and what is shown. */
  public enum Property {
    PRESSURE(Quantity.PRESSURE),
    TEMPERATURE(Quantity.TEMPERATURE),
    ENTHALPY(Quantity.SPECIFIC_ENERGY),
    ENTROPY(Quantity.SPECIFIC_ENTROPY),
    QUALITY(Quantity.FRACTION),
    DENSITY(Quantity.DENSITY),
    HEAT_CAPACITY(Quantity.SPECIFIC_ENTROPY),
    VISCOSITY(Quantity.VISCOSITY),
    CONDUCTIVITY(Quantity.CONDUCTIVITY),
    PRANDTL(Quantity.NUMBER),
    SATURATION_TEMPERATURE(Quantity.TEMPERATURE),
    LATENT_HEAT(Quantity.SPECIFIC_ENERGY),
    MOLAR_MASS(Quantity.MOLAR_MASS),
    HEAT_CAPACITY_RATIO(Quantity.NUMBER),
    HEATING_VALUE(Quantity.SPECIFIC_ENERGY);

    private final Quantity quantity;

    Property(Quantity quantity) {
      this.quantity = quantity;
    }

    public Quantity quantity() {
      return quantity;
    }

    /** Its name in lower-case words. */
    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** The given values do not state a point of the fluid. The message is written for the user. */
  public static final class NoSuchState extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoSuchState(String message) {
      super(message);
    }
  }

  /** The share by mass of nitrogen and oxygen, which a flue gas still has. */
  private static final double LEAST_AIR = 0.65;

  private PropertyLookup() {}

  /**
   * From the pressure with the temperature, enthalpy, entropy or quality; or from the temperature
   * with the quality.
   *
   * @throws NoSuchState for any other pair, or beyond the fluid's data
   */
  public static Map<Property, Double> at(Fluid fluid, Map<Property, Double> given) {
    Double quality = given.get(Property.QUALITY);
    if (given.size() != 2
        || !(given.containsKey(Property.PRESSURE)
            || (quality != null && given.containsKey(Property.TEMPERATURE)))) {
      throw new NoSuchState(
          "give the pressure with the temperature, enthalpy, entropy or quality; or the temperature with the quality");
    }
    double t = given.getOrDefault(Property.TEMPERATURE, Double.NaN);
    if (quality != null
        && (!(fluid instanceof Water)
            || quality < 0
            || quality > 1
            || t > Water.CRITICAL_TEMPERATURE
            || given.getOrDefault(Property.PRESSURE, 0.0) >= Water.CRITICAL_PRESSURE)) {
      throw new NoSuchState(
          "a quality runs from 0 to 100 %, and only water below its critical point has one");
    }
    double p = given.getOrDefault(Property.PRESSURE, Saturation.pressureAt(t));
    Saturation line =
        fluid instanceof Water && p < Water.CRITICAL_PRESSURE ? new Saturation().at(p) : null;
    if (quality == null && line != null && Math.abs(t - line.temperature()) < 0.02) {
      throw new NoSuchState("that is the saturation temperature, so give the quality instead");
    }
    double h =
        quality != null && line != null
            ? line.liquidEnthalpy() + quality * (line.vapourEnthalpy() - line.liquidEnthalpy())
            : given.getOrDefault(
                Property.ENTHALPY,
                Double.isNaN(t)
                    ? fluid.enthalpyAtEntropy(p, given.getOrDefault(Property.ENTROPY, Double.NaN))
                    : fluid.enthalpy(p, t));
    return describe(fluid, p, h, line);
  }

  private static Map<Property, Double> describe(
      Fluid fluid, double p, double h, @Nullable Saturation line) {
    double t = fluid.temperature(p, h);
    boolean waterInRange =
        t >= Water.LOWEST_TEMPERATURE - 1e-6
            && t <= Water.HIGHEST_TEMPERATURE
            && p <= (t > 1073.15 ? 50e6 : Water.HIGHEST_PRESSURE);
    if (!(p > 0 && Double.isFinite(t)) || (fluid instanceof Water && !waterInRange)) {
      throw new NoSuchState(
          fluid instanceof Water
              ? "the steam tables run from 0 to 800 °C up to 1000 bar, and on to 2000 °C up to 500 bar"
              : "the gas data run from 150 to 6000 K, at pressures above zero");
    }
    Map<Property, Double> all =
        new EnumMap<>(
            Map.of(
                Property.PRESSURE,
                p,
                Property.TEMPERATURE,
                t,
                Property.ENTHALPY,
                h,
                Property.ENTROPY,
                fluid.entropy(p, h),
                Property.DENSITY,
                1 / fluid.volume(p, h)));
    double cp = fluid.heatCapacity(p, h);
    if (fluid.phase(p, h) != Phase.WET) {
      all.put(Property.HEAT_CAPACITY, cp);
      all.put(Property.VISCOSITY, fluid.viscosity(p, h));
      all.put(Property.CONDUCTIVITY, fluid.conductivity(p, h));
      all.put(Property.PRANDTL, cp * fluid.viscosity(p, h) / fluid.conductivity(p, h));
    }
    if (line != null) {
      double latent = line.vapourEnthalpy() - line.liquidEnthalpy();
      double share = (h - line.liquidEnthalpy()) / latent;
      all.put(Property.SATURATION_TEMPERATURE, line.temperature());
      all.put(Property.LATENT_HEAT, latent);
      all.put(Property.QUALITY, share > -1e-12 && share < 1 + 1e-12 ? share : Double.NaN);
    }
    if (fluid instanceof GasMixture gas) {
      refuseCondensing(gas, p, t);
      // The transport properties are air's, which say nothing of other gases.
      if (gas.fraction(Species.N2) + gas.fraction(Species.O2) < LEAST_AIR) {
        List.of(Property.VISCOSITY, Property.CONDUCTIVITY, Property.PRANDTL).forEach(all::remove);
      }
      all.put(Property.MOLAR_MASS, Species.MOLAR_GAS_CONSTANT / gas.gasConstant());
      all.put(Property.HEAT_CAPACITY_RATIO, cp / (cp - gas.gasConstant()));
      double heat =
          gas.fractions().keySet().stream()
              .mapToDouble(species -> gas.fraction(species) * Combustion.heatingValue(species))
              .sum();
      all.put(Property.HEATING_VALUE, heat > 0 ? heat : Double.NaN);
    }
    all.values().removeIf(value -> !Double.isFinite(value));
    return all;
  }

  private static void refuseCondensing(GasMixture gas, double p, double t) {
    double vapour = p * gas.fraction(Species.H2O) * Species.H2O.gasConstant() / gas.gasConstant();
    if (t < Water.CRITICAL_TEMPERATURE
        && vapour > 1.001 * Saturation.pressureAt(Math.max(t, Water.LOWEST_TEMPERATURE))) {
      throw new NoSuchState(
          "this gas is below its water dew point, and condensation is not modelled; for water itself, choose water");
    }
  }
}
