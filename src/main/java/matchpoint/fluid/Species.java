package matchpoint.fluid;

import java.util.Arrays;

/** The ideal gases that mixtures are made of. */
public enum Species {
  N2("N2"),
  O2("O2"),
  AR("Ar"),
  CO2("CO2"),
  H2O("H2O"),
  SO2("SO2"),
  HE("He"),
  CO("CO"),
  H2("H2"),
  CH4("CH4"),
  C2H6("C2H6"),
  C3H8("C3H8"),
  C4H10("C4H10"),
  ISO_C4H10("i-C4H10"),
  C5H12("C5H12"),
  C6H14("C6H14"),
  H2S("H2S"),
  NH3("NH3");

  /** J/(mol K), the value that the NASA polynomials were fitted with. */
  public static final double MOLAR_GAS_CONSTANT = 8.31451;

  private final String formula;
  private final double molarMass;

  Species(String formula) {
    this.formula = formula;
    molarMass = Coefficients.SPECIES.list(name())[0] / 1000;
  }

  public String formula() {
    return formula;
  }

  /** In kg/mol. */
  public double molarMass() {
    return molarMass;
  }

  /** In J/(kg K). */
  public double gasConstant() {
    return MOLAR_GAS_CONSTANT / molarMass;
  }

  /** In J/kg at 25 °C. */
  double heatOfFormation() {
    return Coefficients.SPECIES.list(name())[1] / molarMass;
  }

  /** Atoms of C, H, O, N and S in one molecule. */
  double[] atoms() {
    return Arrays.copyOfRange(Coefficients.SPECIES.list(name()), 2, 7);
  }
}
