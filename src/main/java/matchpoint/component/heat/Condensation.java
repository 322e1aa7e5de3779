package matchpoint.component.heat;

import static matchpoint.component.EquationKind.MASS;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.EquationKind.STATE;
import static matchpoint.component.Severity.WARNING;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.Humidity;
import matchpoint.component.Medium;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** The outlet by which water that condenses out of a gas is drained. */
final class Condensation {
  /** K. Condensate stays liquid, and frost is only warned of. */
  private static final double COLDEST = 273.16;

  /**
   * What is drained in one case.
   *
   * @param heat W that the gas gives off, its latent heat included
   * @param latent W of that
   * @param dewPoint of the gas that enters, at the pressure at which it leaves
   */
  record Built(Expr heat, Expr latent, Expr dewPoint) {}

  private final PortSpec outlet;

  Condensation(ElementType type) {
    outlet = type.declare(PortSpec.outlet("condensate", Medium.WATER).in("condensate").mayBeOpen());
  }

  /** Writes the gas's balances of mass, if the outlet is connected. */
  Optional<Built> build(Model model, Flow in, Flow out) {
    Flow water = model.optionalFlow(outlet).filter(drain -> !drain.isStopped()).orElse(null);
    if (water == null) {
      return Optional.empty();
    }
    if (!(in.substance() instanceof MixtureSubstance gas)) {
      model.refuse(
          "has its condensate outlet connected, but carries "
              + in.substance().label()
              + " and no gas mixture");
      return Optional.empty();
    }
    Balances.mass(model, "gas mass", List.of(in), List.of(out, water));
    Expr excess = Humidity.room(gas, out.p(), out.t()).negated();
    model.equation(STATE, "condensation", water.m(), in.m().times(excess.max(0)));
    if (out.substance() instanceof MixtureSubstance drier && drier != gas) {
      drier
          .species()
          .forEach(
              species ->
                  model.equation(
                      MASS,
                      species.formula(),
                      in.trickle().minus(water.m()).times(drier.fraction(species)),
                      in.trickle()
                          .times(gas.fraction(species))
                          .minus(species == Species.H2O ? water.m() : Expr.ZERO)));
    }
    Expr dew = Humidity.condensesAt(gas.moleFraction(Species.H2O).times(out.p()));
    model.equation(PRESSURE_LOSS, "condensate pressure", water.p(), out.p());
    model.equation(
        STATE,
        "condensate temperature",
        water.h(),
        water.substance().enthalpy(water.p(), out.t().min(dew).max(COLDEST)));
    model.role(Role.SIZING, water.m());
    model.hint(water.m(), Expr.ZERO);
    model.check(
        WARNING,
        out.t().minus(Physics.CELSIUS).max(excess.negated()),
        "gathers frost: its gas leaves saturated at {}",
        out.t());
    Expr shift = water.m().times(Humidity.VAPOUR_OFFSET);
    model.gains(shift, false);
    return Optional.of(
        new Built(
            in.enthalpyFlow()
                .minus(in.trickle().minus(water.m()).times(out.h()))
                .minus(water.m().times(water.h()))
                .plus(shift),
            water.m().times(Humidity.vapourEnthalpy(out.t()).minus(water.h())),
            dew));
  }

  /** For an exchanger that passes no heat, whose condensate has stopped: the gas stays as it is. */
  void keepDry(Model model, Flow in, Flow out) {
    if (!in.isStopped()
        && in.substance() instanceof MixtureSubstance gas
        && out.substance() instanceof MixtureSubstance same
        && same != gas) {
      same.species()
          .forEach(
              species ->
                  model.equation(
                      MASS,
                      species.formula(),
                      same.fraction(species),
                      gas.fraction(species)
                          .plus(
                              Service.fading(
                                  model, same.fraction(species).minus(gas.fraction(species))))));
    }
  }
}
