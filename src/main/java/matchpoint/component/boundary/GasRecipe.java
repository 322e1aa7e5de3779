package matchpoint.component.boundary;

import java.util.Map;
import matchpoint.component.Composition;
import matchpoint.component.ElementType;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Species;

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
                .when(selector, choice),
            Composition::ofGas);
    basis =
        type.declare(
            OptionSpec.choice("basis", "Whether the shares are by mass or by mole", "mass", "mole")
                .when(selector, choice));
  }

  MixtureSubstance read(Model model) {
    return MixtureSubstance.of(GasMixture.of(model.read(composition), model.chose(basis, "mole")));
  }
}
