package matchpoint.component.heat;

import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.EquationKind.STATE;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;

import matchpoint.component.Balances;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Expr;

/** An open feedwater heater. */
public final class Deaerator extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.WATER));
  private final PortSpec steamInlet = declare(PortSpec.inlet("steam", Medium.WATER));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.WATER));
  private final PortSpec drainInlet = declare(PortSpec.inlet("drainIn", Medium.WATER).mayBeOpen());
  private final OptionSpec control =
      declare(
          OptionSpec.choice(
                  "control",
                  "Sliding follows the pressure of its steam. Pegged throttles the steam to hold its own pressure, until that valve is wide open",
                  "sliding",
                  "pegged")
              .inAnyCase());
  private final ValueSpec pressure =
      declare(ValueSpec.of("pressure", PRESSURE, "In the vessel").positive());
  private final ValueSpec throttling =
      declare(
          ValueSpec.of("throttling", PRESSURE_DIFFERENCE, "Of the steam, when pegged").atLeast(0));

  public Deaerator() {
    super(
        "deaerator",
        Family.HEAT,
        "Mixes water, steam and drains to saturated liquid, taking as much steam as that needs",
        Trait.DEAERATES);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow steam = model.flow(steamInlet);
    Flow out = model.flow(outlet);
    Expr vessel = model.value(pressure, out.p());
    Balances.mix(model, Balances.with(model, in, steamInlet, drainInlet), out);
    model.equation(PRESSURE_LOSS, "water pressure", in.p(), out.p());
    model.optionalFlow(drainInlet).ifPresent(drain -> model.throttles("drain", drain, vessel));
    if (Service.isOff(model) || Service.comesFromShutBleed(steam)) {
      Service.shut(model, "bleed shut", steam);
      Expr boiling = WaterSubstance.saturationTemperature(vessel);
      model.checkAtAnyFlow(
          WARNING,
          out.t().minus(boiling).plus(1),
          "has no steam and does not deaerate: its water is at {}, while its pressure is still taken as {}",
          out.t(),
          vessel);
    } else {
      model.equation(STATE, "saturated water", out.h(), WaterSubstance.liquidEnthalpy(out.p()));
    }
    model.hint(steam.m(), in.m().times(0.08));
    boolean offBleed =
        Trace.upstream(
                steam, element -> element.does(Trait.CONDUCTS) && !element.does(Trait.THROTTLES))
            .stream()
            .anyMatch(end -> end.element().does(Trait.EXPANDS_STEAM));
    model.suggest(vessel, 2 * Physics.BAR, offBleed ? Rank.DELIVERY : Rank.INLET);
    model.check(
        ERROR,
        Expr.of(WaterSubstance.HIGHEST_SATURATION).minus(vessel),
        "cannot hold saturated water at {}",
        vessel);
    if (model.chose(control, "sliding")) {
      // Two pressures that differ at design must not be declared equal, or they would be merged
      // there too.
      boolean wasPegged = model.readAtDesign(new ParsedOption<>(control, "pegged"::equals));
      model.equation(
          PRESSURE_LOSS,
          "steam pressure",
          steam.p(),
          wasPegged ? out.p().plus(Service.fading(model, steam.p().minus(out.p()))) : out.p());
      model.offerChoice(vessel.name(), control, "pegged", "");
      if (!offBleed && model.givenAtDesign(vessel)) {
        model.role(Role.SETPOINT, vessel);
      }
      return;
    }
    Expr drop = model.value(throttling, steam.p().minus(out.p()));
    model.suggest(drop, 0, Rank.DETAIL);

    if (model.offDesign()) {
      String held = model.givenAtDesign(out.p()) ? out.p().name() : vessel.name();
      model.control(
          new Control(
              drop.over(steam.p()),
              Expr.ZERO,
              null,
              held,
              false,
              "at the full pressure of its steam",
              "",
              false),
          drop);
    }
  }
}
