package matchpoint.fluid;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** An ideal mixture, by mass fractions that add up to one. Its transport properties are air's. */
public record GasMixture(Map<Species, Double> fractions) implements Fluid {
  public static final GasMixture DRY_AIR =
      new GasMixture(
          Map.of(Species.N2, 0.7552, Species.O2, 0.2314, Species.AR, 0.0129, Species.CO2, 0.0005));

  public GasMixture {
    fractions = Collections.unmodifiableMap(new EnumMap<>(fractions));
  }

  /** From shares in any scale, by mass or by mole. */
  public static GasMixture of(Map<Species, Double> shares, boolean byMole) {
    Map<Species, Double> masses = new EnumMap<>(Species.class);
    shares.forEach(
        (species, share) -> masses.put(species, byMole ? share * species.molarMass() : share));
    double total = masses.values().stream().mapToDouble(Double::doubleValue).sum();
    masses.replaceAll((species, mass) -> mass / total);
    return new GasMixture(masses);
  }

  public double fraction(Species species) {
    return fractions.getOrDefault(species, 0.0);
  }

  public double gasConstant() {
    return fractions.keySet().stream()
        .mapToDouble(each -> fraction(each) * each.gasConstant())
        .sum();
  }

  public double moleFraction(Species species) {
    return fraction(species) * species.gasConstant() / gasConstant();
  }

  @Override
  public double enthalpy(double p, double temperature) {
    return state().atTemperature(temperature).enthalpy();
  }

  @Override
  public double enthalpyAtEntropy(double p, double entropy) {
    return state().atStandardEntropy(entropy + pressureTerm(p)).enthalpy();
  }

  @Override
  public double temperature(double p, double h) {
    return state().atEnthalpy(h).temperature();
  }

  @Override
  public double entropy(double p, double h) {
    return state().atEnthalpy(h).standardEntropy() - pressureTerm(p);
  }

  @Override
  public double volume(double p, double h) {
    return gasConstant() * temperature(p, h) / p;
  }

  @Override
  public double heatCapacity(double p, double h) {
    return state().atEnthalpy(h).heatCapacity();
  }

  @Override
  public double viscosity(double p, double h) {
    return AirTransport.viscosity(temperature(p, h));
  }

  @Override
  public double conductivity(double p, double h) {
    return AirTransport.conductivity(temperature(p, h));
  }

  @Override
  public Phase phase(double p, double h) {
    return Phase.GAS;
  }

  private double pressureTerm(double p) {
    return gasConstant() * Math.log(p / GasState.REFERENCE_PRESSURE);
  }

  private GasState state() {
    double[] shares = fractions.values().stream().mapToDouble(Double::doubleValue).toArray();
    return new GasState(List.copyOf(fractions.keySet())).mix(shares, 0);
  }
}
