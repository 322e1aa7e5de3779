package matchpoint.component.boundary;

import java.util.EnumMap;
import java.util.Map;
import matchpoint.component.Composition;
import matchpoint.component.ElementType;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** The options that state a gas mixture. */
final class GasRecipe {
  private final ParsedOption<Map<Species, Double>> composition;
  private final OptionSpec basis;

  GasRecipe(ElementType type, String standard, OptionSpec selector, String choice) {
    composition =
        type.declare(
            OptionSpec.text(
                    "composition",
                    OptionSpec.Kind.COMPOSITION,
                    "Gases and their shares, in percent or as fractions",
                    standard)
                .when(selector, choice)
                .inAnyCase(),
            Composition::ofGas);
    basis =
        type.declare(
            OptionSpec.choice("basis", "Whether the shares are by mass or by mole", "mass", "mole")
                .when(selector, choice));
  }

  MixtureSubstance read(Model model) {
    boolean byMole = model.chose(basis, "mole");
    GasMixture here = GasMixture.of(model.read(composition), byMole);
    GasMixture designed = GasMixture.of(model.readAtDesign(composition), byMole);
    if (here.fractions().equals(designed.fractions())) {
      return MixtureSubstance.of(here);
    }
    // The hardware was sized on the design's gas, so that is the gas of the design point.
    Map<Species, Expr> blend = new EnumMap<>(Species.class);
    for (Species species : Species.values()) {
      double from = designed.fraction(species);
      double to = here.fraction(species);
      if (from > 0 || to > 0) {
        blend.put(species, model.phaseIn().times(to - from).plus(from));
      }
    }
    return new MixtureSubstance(blend);
  }
}
