package matchpoint.fluid;

/** A gas of constant heat capacity, with the reference state of {@link GasState}. */
public record PerfectGas(double cp, double gasConstant) implements Fluid {
  @Override
  public double enthalpy(double p, double temperature) {
    return cp * (temperature - GasState.REFERENCE_TEMPERATURE);
  }

  @Override
  public double enthalpyAtEntropy(double p, double entropy) {
    return enthalpy(p, GasState.REFERENCE_TEMPERATURE * Math.exp((entropy - entropy(p, 0)) / cp));
  }

  @Override
  public double temperature(double p, double h) {
    return GasState.REFERENCE_TEMPERATURE + h / cp;
  }

  @Override
  public double entropy(double p, double h) {
    return cp * Math.log(temperature(p, h) / GasState.REFERENCE_TEMPERATURE)
        - gasConstant * Math.log(p / GasState.REFERENCE_PRESSURE);
  }

  @Override
  public double volume(double p, double h) {
    return gasConstant * temperature(p, h) / p;
  }

  @Override
  public double heatCapacity(double p, double h) {
    return cp;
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
}
