package matchpoint.component.heat;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.Optional;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Surroundings;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.Vent;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** A condenser that fans cool with the outside air. */
public final class AirCooledCondenser extends ElementType {
  private static final double FREEZES_BELOW = Physics.CELSIUS + 25;

  private final Shell shell = new Shell(this);
  private final ValueSpec initialDifference =
      declare(
          ValueSpec.of(
              "initialDifference", TEMPERATURE_DIFFERENCE, "ITD: saturation less the ambient"));
  private final ValueSpec temperatureRise =
      declare(ValueSpec.of("temperatureRise", TEMPERATURE_DIFFERENCE, "Of the air"));
  private final ValueSpec effectiveness =
      declare(
          ValueSpec.of("effectiveness", FRACTION, "The air's rise, over the initial difference"));
  private final ValueSpec airFlow =
      declare(ValueSpec.of("airFlow", MASS_FLOW, "With its moisture").positive());
  private final ValueSpec transferUnits =
      declare(
          ValueSpec.of("transferUnits", NUMBER, "NTU: UA over the air's heat capacity")
              .resultOnly());
  private final Fans fans = new Fans(this, "120 Pa", "60 %");
  private final Conductance conductance = new Conductance(this);
  private final ValueSpec airExponent =
      declare(Conductance.exponent("airExponent", "air").byDefault("0.6"));

  public AirCooledCondenser() {
    super(
        "airCooledCondenser",
        Family.HEAT,
        "Condenses steam with the outside air, so that its pressure follows the dry bulb. No wind",
        Trait.CONDENSES);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Surroundings outside = model.ambient();
    Expr ambient = outside.temperature();
    Shell.Built steam = shell.build(model, Optional.of(ambient));
    model.gains(steam.duty().negated(), false);
    Expr air = model.variable(airFlow);
    Expr rise = model.variable(temperatureRise);
    MixtureSubstance gas = MixtureSubstance.humidAir(outside);
    model.equation(
        ENERGY,
        "air",
        air.times(
            gas.enthalpy(outside.pressure(), ambient.plus(rise))
                .minus(gas.enthalpy(outside.pressure(), ambient))),
        steam.duty());
    fans.build(model, air);
    model.vents(new Vent(gas, air.negated(), gas.enthalpy(outside.pressure(), ambient)));
    model.vents(new Vent(gas, air, gas.enthalpy(outside.pressure(), ambient.plus(rise))));
    Expr initial = model.value(initialDifference, steam.boiling().minus(ambient));
    Expr share = model.value(effectiveness, rise.over(initial));
    model.whenGiven(share, given -> new Equation(rise, given.times(initial)));
    Expr ua =
        conductance.build(
            model,
            Zones.single(steam.duty(), initial, initial.minus(rise)),
            steam.duty(),
            air.relative().max(1e-9).pow(model.setting(airExponent)));
    model.value(transferUnits, ua.times(rise).over(steam.duty()));
    model.suggest(initial, 28, Rank.PERFORMANCE);
    model.suggest(share, 0.7, Rank.PERFORMANCE);
    model.hint(rise, Expr.of(20));
    model.role(Role.SIZING, air);
    model.check(
        ERROR,
        initial.minus(rise).plus(model.offDesign() ? 1e-4 : -1e-6).max(initial.negated()),
        "is impossible: its effectiveness is {}, so its air would leave as hot as the steam or hotter",
        share);
    Expr condensate = model.flow(shell.outlet).t();
    model.check(
        WARNING,
        ambient.minus(Physics.CELSIUS).max(condensate.minus(FREEZES_BELOW)),
        "may freeze: the air is at {}, and its condensate at only {}",
        ambient,
        condensate);
  }
}
