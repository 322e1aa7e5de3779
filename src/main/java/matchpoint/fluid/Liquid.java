package matchpoint.fluid;

/**
 * An incompressible fluid of constant properties, with the reference state of {@link GasState}. Its
 * conductivity is not known, and reads NaN.
 */
public record Liquid(double density, double cp, double dynamicViscosity) implements Fluid {
  @Override
  public double enthalpy(double p, double temperature) {
    return cp * (temperature - GasState.REFERENCE_TEMPERATURE) + flowWork(p);
  }

  @Override
  public double enthalpyAtEntropy(double p, double entropy) {
    return enthalpy(p, GasState.REFERENCE_TEMPERATURE * Math.exp(entropy / cp));
  }

  @Override
  public double temperature(double p, double h) {
    return GasState.REFERENCE_TEMPERATURE + (h - flowWork(p)) / cp;
  }

  @Override
  public double entropy(double p, double h) {
    return cp * Math.log(temperature(p, h) / GasState.REFERENCE_TEMPERATURE);
  }

  @Override
  public double volume(double p, double h) {
    return 1 / density;
  }

  @Override
  public double heatCapacity(double p, double h) {
    return cp;
  }

  @Override
  public double viscosity(double p, double h) {
    return dynamicViscosity;
  }

  @Override
  public double conductivity(double p, double h) {
    return Double.NaN;
  }

  @Override
  public Phase phase(double p, double h) {
    return Phase.LIQUID;
  }

  private double flowWork(double p) {
    return (p - GasState.REFERENCE_PRESSURE) / density;
  }
}
