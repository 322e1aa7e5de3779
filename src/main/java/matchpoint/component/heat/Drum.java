package matchpoint.component.heat;

import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.EquationKind.STATE;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.PRESSURE;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.Overpressure;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Service;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** The water side of an evaporator or a furnace: a drum that gives saturated steam. */
public final class Drum {
  private final PortSpec inlet;
  private final PortSpec outlet;
  private final PortSpec blowdown;
  private final ValueSpec duty;
  private final ValueSpec drumPressure;
  private final ValueSpec blowdownShare;

  /** Its streams and values in one case. */
  public record Built(Flow feed, Flow steam, Expr duty, Expr pressure, Expr boiling) {}

  public Drum(ElementType type) {
    inlet = type.declare(PortSpec.inlet("in", Medium.WATER));
    outlet = type.declare(PortSpec.outlet("out", Medium.WATER));
    blowdown = type.declare(PortSpec.outlet("blowdown", Medium.WATER).mayBeOpen());
    duty = type.declare(ValueSpec.of("duty", POWER, "The heat that the water takes up"));
    drumPressure = type.declare(ValueSpec.of("drumPressure", PRESSURE, "In the drum").positive());
    blowdownShare =
        type.declare(
            ValueSpec.of(
                    "blowdownShare",
                    FRACTION,
                    "Saturated water drawn off, as blowdown or as feed for other drums, over steam flow")
                .atLeast(0));
  }

  public Built build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Expr pressure = model.value(drumPressure, out.p());
    Balances.mass(model, "drum level", List.of(in), Balances.with(model, out, blowdown));
    model.equation(PRESSURE_LOSS, "drum pressure", in.p(), out.p());
    model.equation(STATE, "saturated steam", out.h(), WaterSubstance.vapourEnthalpy(out.p()));
    Expr heat = out.m().times(out.h().minus(in.h()));
    Optional<Flow> drain = model.optionalFlow(blowdown);
    if (drain.isPresent()) {
      Flow water = drain.get();
      model.equation(PRESSURE_LOSS, "blowdown pressure", water.p(), out.p());
      model.equation(
          STATE, "saturated blowdown", water.h(), WaterSubstance.liquidEnthalpy(out.p()));
      Expr share = model.value(blowdownShare, water.m().over(out.trickle()));
      model.whenGiven(share, given -> new Equation(water.m(), given.times(out.m())));
      model.suggest(share, 0.01, Rank.SHARE);
      if (model.givenAtDesign(share) || model.givenAtDesign(water.m())) {
        model.holds(model.chosenOf(List.of(water.m().name(), share.name())), water.m());
      }
      heat = heat.plus(water.m().times(water.h().minus(in.h())));
    }
    model.check(
        ERROR,
        Expr.of(WaterSubstance.HIGHEST_SATURATION).minus(out.p()),
        "has a drum at {}, but a drum separates steam only up to 220 bar",
        out.p());
    model.checkAtAnyFlow(
        ERROR,
        out.h().minus(in.h()).max(in.m()),
        "is fed with steam, not water, at {} and {}",
        in.p(),
        in.t());
    Overpressure.check(model, out.p());
    return new Built(
        in,
        out,
        model.value(duty, heat),
        pressure,
        WaterSubstance.saturationTemperature(out.p()).named(model.path("Tsat")));
  }

  /** The duty of a drum that makes no steam. */
  Expr idle(Model model) {
    Flow out = model.flow(outlet);
    return model.value(
        duty, Service.fading(model, out.m().times(out.h().minus(model.flow(inlet).h()))));
  }
}
