package matchpoint.fluid;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What one kilogram of a substance turns into when it burns completely.
 *
 * @param products kg of each gas; that of oxygen is negative when the substance needs some
 */
public record Combustion(Map<Species, Double> products) {
  /** The names in an ultimate analysis. */
  public static final List<String> CONSTITUENTS = List.of("C", "H", "O", "N", "S", "H2O", "ash");

  private static final Map<Species, Combustion> OF_SPECIES = new EnumMap<>(Species.class);

  static {
    for (Species species : Species.values()) {
      double[] moles =
          Arrays.stream(species.atoms()).map(count -> count / species.molarMass()).toArray();
      boolean inert = species.compareTo(Species.HE) <= 0;
      OF_SPECIES.put(species, inert ? new Combustion(Map.of(species, 1.0)) : ofAtoms(moles, 0));
    }
  }

  public Combustion {
    Map<Species, Double> sorted = new EnumMap<>(Species.class);
    sorted.putAll(products);
    products = Collections.unmodifiableMap(sorted);
  }

  public static Combustion of(Species species) {
    return Objects.requireNonNull(OF_SPECIES.get(species));
  }

  /** From mass fractions of the {@link #CONSTITUENTS}. Ash makes no gas. */
  public static Combustion ofAnalysis(Map<String, Double> fractions) {
    double oxygen = Species.O2.molarMass();
    double[] atomMasses = {
      Species.CO2.molarMass() - oxygen,
      Species.H2.molarMass() / 2,
      oxygen / 2,
      Species.N2.molarMass() / 2,
      Species.SO2.molarMass() - oxygen
    };
    double[] moles = new double[atomMasses.length];
    for (int i = 0; i < moles.length; i++) {
      moles[i] = fractions.getOrDefault(CONSTITUENTS.get(i), 0.0) / atomMasses[i];
    }
    return ofAtoms(moles, fractions.getOrDefault("H2O", 0.0));
  }

  /** The lower heating value in J/kg at 25 °C. */
  public static double heatingValue(Species species) {
    double heat = species.heatOfFormation();
    for (Map.Entry<Species, Double> product : of(species).products.entrySet()) {
      heat -= product.getValue() * product.getKey().heatOfFormation();
    }
    return heat;
  }

  /** From moles of C, H, O, N and S, and kilograms of moisture. */
  private static Combustion ofAtoms(double[] moles, double moisture) {
    Map<Species, Double> products = new EnumMap<>(Species.class);
    products.put(Species.CO2, moles[0] * Species.CO2.molarMass());
    products.put(Species.H2O, moles[1] / 2 * Species.H2O.molarMass() + moisture);
    products.put(Species.N2, moles[3] / 2 * Species.N2.molarMass());
    products.put(Species.SO2, moles[4] * Species.SO2.molarMass());
    products.put(
        Species.O2, (moles[2] / 2 - moles[0] - moles[1] / 4 - moles[4]) * Species.O2.molarMass());
    products.values().removeIf(mass -> mass == 0);
    return new Combustion(products);
  }
}
