package matchpoint.component;

import static matchpoint.component.EquationKind.MASS;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.POWER;

import java.util.Arrays;
import java.util.function.Function;
import matchpoint.fluid.Species;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** Complete combustion of a fuel in a gas that holds oxygen. */
public final class Firing {
  /**
   * The fire in one case.
   *
   * @param released W that the products hold above 25 °C, before any goes to a wall
   */
  public record Built(Expr heatInput, Expr released, Expr airRatio, Expr oxygen, Expr dryOxygen) {}

  private final ValueSpec heatInput;
  private final ValueSpec airRatio;
  private final ValueSpec stoichiometricAir;
  private final ValueSpec oxygen;
  private final ValueSpec dryOxygen;
  private final ValueSpec combustionEfficiency;
  private final ValueSpec heatLoss;

  public Firing(ElementType type) {
    heatInput =
        type.declare(ValueSpec.of("heatInput", POWER, "Fuel flow times lower heating value"));
    airRatio =
        type.declare(
            ValueSpec.of("airRatio", NUMBER, "The oxygen supplied, over that which the fuel needs")
                .positive());
    stoichiometricAir =
        type.declare(
            ValueSpec.of(
                    "stoichiometricAir", NUMBER, "The kg of inlet gas that one kg of fuel needs")
                .resultOnly());
    oxygen = type.declare(ValueSpec.of("oxygen", FRACTION, "By volume in the wet flue gas"));
    dryOxygen = type.declare(ValueSpec.of("dryOxygen", FRACTION, "By volume in the dry flue gas"));
    combustionEfficiency =
        type.declare(
            ValueSpec.of(
                    "combustionEfficiency",
                    FRACTION,
                    "The share of the heating value that is released")
                .between(0.1, 1)
                .byDefault("100 %"));
    heatLoss =
        type.declare(
            ValueSpec.of(
                    "heatLoss", FRACTION, "The share of the heating value lost to the surroundings")
                .between(0, 0.9)
                .byDefault("0 %"));
  }

  public Built build(Model model, Flow air, Flow fuel, Flow gas) {
    Burning burning = Burning.of(fuel.substance());
    Expr burnt = fuel.m().times(1 - burning.ash());
    model.equation(MASS, "mass", gas.m(), air.m().plus(burnt));
    model.loses(fuel.m().times(burning.ash()));
    model.throttles("fuel", fuel, air.p());
    Expr heat = model.value(heatInput, fuel.m().times(burning.heatingValue()));
    Expr useful = heat.times(model.setting(combustionEfficiency).minus(model.setting(heatLoss)));
    model.gains(useful, false);
    model.contribute(Total.HEAT_INPUT, heat);
    model.contribute(Total.FUEL_FLOW, fuel.m());
    model.contribute(Total.LATENT_HEAT, fuel.m().times(burning.latentHeat()));
    model.contribute(Total.CO2, fuel.m().times(burning.product(Species.CO2)));
    model.contribute(Total.SO2, fuel.m().times(burning.product(Species.SO2)));

    GasSubstance oxidiser = (GasSubstance) air.substance();
    Expr supplied = air.m().times(oxidiser.fraction(Species.O2));
    Expr demand = burning.product(Species.O2).negated();
    Expr needed = fuel.m().times(demand);
    Expr ratio = model.value(airRatio, supplied.over(needed));
    model.whenGiven(ratio, given -> new Equation(supplied, given.times(needed)));
    model.value(stoichiometricAir, demand.over(oxidiser.fraction(Species.O2)));
    model.check(
        ERROR,
        supplied.times(1 + 1e-7).minus(needed),
        "lacks oxygen: its air ratio is {}, and complete combustion needs at least 1",
        ratio);

    Function<Species, Expr> made =
        species ->
            air.trickle()
                .times(oxidiser.fraction(species))
                .plus(fuel.m().times(burning.product(species)));
    if (gas.substance() instanceof MixtureSubstance flue) {
      flue.species()
          .forEach(
              species ->
                  model.equation(
                      MASS,
                      species.formula(),
                      air.trickle().plus(burnt).times(flue.fraction(species)),
                      made.apply(species)));
    }
    // Gas constants stand in for the inverse molar masses.
    Function<Species, Expr> moles = species -> made.apply(species).times(species.gasConstant());
    Expr all = Expr.sum(Arrays.stream(Species.values()).map(moles).toList()).named("moles");
    Expr left = moles.apply(Species.O2).named("moles of O2");
    Expr released = air.enthalpyFlow().plus(fuel.m().times(fuel.h())).plus(useful);
    return new Built(
        heat,
        released,
        ratio,
        model.value(oxygen, left.over(all)),
        model.value(dryOxygen, left.over(all.minus(moles.apply(Species.H2O)))));
  }
}
