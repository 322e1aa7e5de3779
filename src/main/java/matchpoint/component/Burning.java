package matchpoint.component;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import matchpoint.fluid.Combustion;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/**
 * How one kilogram of a fuel burns.
 *
 * @param products kg of each gas, negative for the oxygen it needs
 * @param heatingValue the lower one, J/kg
 * @param ash kg that make no gas
 * @param exergy the chemical one of an oil or a coal, J/kg; that of a gas comes from its species
 */
public record Burning(Map<Species, Expr> products, Expr heatingValue, double ash, Expr exergy) {
  public Burning(Map<Species, Expr> products, Expr heatingValue, double ash) {
    this(products, heatingValue, ash, heatingValue);
  }

  /** How a substance burns; one that does not gives nothing. */
  public static Burning of(Substance substance) {
    if (substance instanceof LiquidSubstance liquid && liquid.fuel() != null) {
      return liquid.fuel();
    }
    Map<Species, Expr> products = new EnumMap<>(Species.class);
    List<Expr> heat = new ArrayList<>();
    if (substance instanceof MixtureSubstance gas) {
      for (Species species : gas.species()) {
        Combustion.of(species)
            .products()
            .forEach(
                (product, mass) ->
                    products.merge(product, gas.fraction(species).times(mass), Expr::plus));
        heat.add(gas.fraction(species).times(Combustion.heatingValue(species)));
      }
    }
    return new Burning(products, Expr.sum(heat).named("LHV"), 0);
  }

  /**
   * J/kg by which the higher heating value exceeds the lower: the latent heat of all its water at
   * 25 °C.
   */
  public Expr latentHeat() {
    return product(Species.H2O).times(2442e3);
  }

  public Expr product(Species species) {
    return products.getOrDefault(species, Expr.ZERO);
  }
}
