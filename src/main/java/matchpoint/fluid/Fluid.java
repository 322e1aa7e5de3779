package matchpoint.fluid;

/** The properties of one fluid of fixed composition, at a pressure p and an enthalpy h. */
public sealed interface Fluid permits Water, GasMixture, PerfectGas, Liquid {
  double enthalpy(double p, double temperature);

  double enthalpyAtEntropy(double p, double entropy);

  double temperature(double p, double h);

  double entropy(double p, double h);

  /** In m3/kg. */
  double volume(double p, double h);

  /** At constant pressure; infinite in wet steam. */
  double heatCapacity(double p, double h);

  double viscosity(double p, double h);

  double conductivity(double p, double h);

  Phase phase(double p, double h);
}
