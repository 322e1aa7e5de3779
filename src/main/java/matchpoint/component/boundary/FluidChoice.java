package matchpoint.component.boundary;

import static matchpoint.units.Quantity.DENSITY;
import static matchpoint.units.Quantity.MOLAR_MASS;
import static matchpoint.units.Quantity.SPECIFIC_ENTROPY;
import static matchpoint.units.Quantity.VISCOSITY;

import java.util.Optional;
import matchpoint.component.Composition;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.LiquidSubstance;
import matchpoint.component.Medium;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.PerfectGasSubstance;
import matchpoint.component.Severity;
import matchpoint.component.Substance;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** The options and values that choose a fluid. */
final class FluidChoice {
  private static final String FLUE_GAS = "N2 74.2, O2 16.8, Ar 1.25, CO2 4, H2O 3.75";

  private final OptionSpec fluid;
  private final GasRecipe recipe;
  private final ValueSpec heatCapacity;
  private final ValueSpec molarMass;
  private final ValueSpec density;
  private final ValueSpec viscosity;

  FluidChoice(ElementType type, String name, String help) {
    fluid =
        type.declare(
            OptionSpec.choice(
                name, help, "automatic", "water", "dryAir", "mixture", "perfectGas", "liquid"));
    recipe = new GasRecipe(type, FLUE_GAS, fluid, "mixture");
    heatCapacity =
        type.declare(
            ValueSpec.of("heatCapacity", SPECIFIC_ENTROPY, "cp of a perfect gas or a liquid")
                .between(100, 2e4)
                .byDefault("1.005 kJ/(kg K)"));
    molarMass =
        type.declare(
            ValueSpec.of("molarMass", MOLAR_MASS, "Of a perfect gas")
                .between(1e-3, 0.5)
                .byDefault("28.96 kg/kmol"));
    density =
        type.declare(
            ValueSpec.of("density", DENSITY, "Of a liquid")
                .between(10, 2e4)
                .byDefault("1000 kg/m³"));
    viscosity =
        type.declare(
            ValueSpec.of("viscosity", VISCOSITY, "Of a liquid").positive().byDefault("1 mPa s"));
  }

  /** The chosen fluid; empty when the choice is automatic. */
  Optional<Substance> chosen(Model model) {
    return Optional.ofNullable(
        switch (model.option(fluid)) {
          case "water" -> WaterSubstance.WATER;
          case "dryAir" -> MixtureSubstance.of(GasMixture.DRY_AIR);
          case "mixture" -> recipe.read(model);
          case "perfectGas" ->
              new PerfectGasSubstance(
                  model.setting(heatCapacity),
                  Expr.of(Species.MOLAR_GAS_CONSTANT).over(model.setting(molarMass)));
          case "liquid" ->
              new LiquidSubstance(
                  model.setting(density),
                  model.setting(heatCapacity),
                  model.setting(viscosity),
                  null);
          default -> null;
        });
  }

  /** The chosen fluid, or else one that suits the first port downstream that cares. */
  Substance supply(Model model, Flow out) {
    return chosen(model)
        .orElseGet(
            () ->
                heatsBoiler(out)
                    ? MixtureSubstance.of(new GasMixture(Composition.ofGas(FLUE_GAS)))
                    : Trace.downstream(out, Trace.ALL).stream()
                        .map(end -> end.port().medium())
                        .filter(medium -> medium != Medium.ANY)
                        .findFirst()
                        .orElse(Medium.ANY)
                        .usualFluid());
  }

  /** Whether the stream is the hot gas of a heat-recovery boiler. */
  static boolean heatsBoiler(Flow out) {
    return Trace.downstream(
            out,
            element ->
                Trace.PASSIVE.test(element)
                    && !element.does(Trait.FIRES_BOILER, Trait.FIRES_ENGINE))
        .stream()
        .anyMatch(end -> end.port().name().equals("gasIn"));
  }

  /** A mixer takes any fluid, so one that was meant otherwise would go unnoticed there. */
  void nameIfMixed(Model model, Flow out) {
    if (model.chose(fluid, "automatic")
        && Trace.first(Trace.downstream(out, Trace.LINES), Trait.JOINS).isPresent()) {
      model.check(
          Severity.INFO,
          Expr.of(-1),
          "supplies "
              + out.substance().label()
              + " to a mixer, which was chosen automatically. Set its fluid if another is meant");
    }
  }
}
