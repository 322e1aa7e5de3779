package matchpoint.component.heat;

import static matchpoint.component.EquationKind.PROCESS;
import static matchpoint.component.EquationKind.STATE;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Humidity;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** Cools a gas by evaporating water into it. */
public final class EvaporativeCooler extends ElementType {
  private static final double ICING = Physics.CELSIUS + 5;

  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.GAS));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.GAS));
  private final PortSpec waterInlet = declare(PortSpec.inlet("water", Medium.WATER));
  private final ValueSpec effectiveness =
      declare(
          ValueSpec.of(
                  "effectiveness",
                  FRACTION,
                  "The fall, over that down to the wet bulb; 100 % is fogging")
              .atLeast(0));
  private final ValueSpec temperatureFall =
      declare(ValueSpec.of("temperatureFall", TEMPERATURE_DIFFERENCE, "From inlet to outlet"));
  private final ValueSpec wetBulb =
      declare(
          ValueSpec.of("wetBulb", TEMPERATURE, "Where the water as supplied would saturate the gas")
              .resultOnly());
  private final ValueSpec humidity =
      declare(ValueSpec.of("humidity", FRACTION, "Relative, at the outlet"));
  private final PressureLoss loss = new PressureLoss(this, "");

  public EvaporativeCooler() {
    super(
        "evaporativeCooler",
        Family.HEAT,
        "Cools a gas towards its wet bulb, with just as much water as evaporates. It keeps its effectiveness");
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Flow water = model.flow(waterInlet);
    GasSubstance gas = (GasSubstance) in.substance();
    Balances.mix(model, List.of(in, water), out);
    loss.build(model, in, out);
    model.throttles("water", water, out.p());
    model.role(Role.SIZING, water.m());
    Expr fall = model.value(temperatureFall, in.t().minus(out.t()));
    Expr relative =
        model.value(
            humidity,
            ((GasSubstance) out.substance())
                .moleFraction(Species.H2O)
                .times(out.p())
                .over(WaterSubstance.vapourPressure(out.t())));
    if (water.isStopped()) {
      return;
    }
    Expr wet = model.variable(wetBulb);
    Expr room = Humidity.room(gas, out.p(), wet);
    model.equation(
        STATE,
        "wet bulb",
        in.h().plus(room.times(water.h())),
        gas.enthalpy(out.p(), wet).plus(room.times(Humidity.vapourEnthalpy(wet))));
    Expr share = model.variable(effectiveness);
    model.equation(PROCESS, "evaporation", fall, share.times(in.t().minus(wet).max(0)));
    model.suggest(share, 0.85, Rank.PERFORMANCE);
    model.hint(wet, in.t().min(Physics.CELSIUS + 50).minus(5));
    model.hint(water.m(), in.m().times(0.003));
    if (Stream.of(fall, relative, out.t(), water.m())
        .noneMatch(value -> model.givenHere(value.name()))) {
      model.role(Role.HARDWARE, share);
    }
    model.check(
        ERROR,
        share.complement().plus(1e-7),
        "would need an effectiveness of {}, but overspray beyond saturation is not modelled",
        share);
    model.check(
        WARNING,
        out.t().minus(ICING).max(water.m().negated().plus(1e-7)),
        "may ice up: its gas leaves at {}",
        out.t());
  }
}
