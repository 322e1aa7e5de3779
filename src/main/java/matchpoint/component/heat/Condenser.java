package matchpoint.component.heat;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.EquationKind.STATE;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Expr;

/** A surface condenser. */
public final class Condenser extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.WATER));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.WATER));
  private final PortSpec coolingInlet =
      declare(PortSpec.inlet("coolingIn", Medium.ANY).in("cooling").mayBeOpen());
  private final PortSpec coolingOutlet =
      declare(PortSpec.outlet("coolingOut", Medium.ANY).in("cooling").mayBeOpen());
  private final PortSpec drainInlet = declare(PortSpec.inlet("drainIn", Medium.WATER).mayBeOpen());
  private final PortSpec makeUpInlet = declare(PortSpec.inlet("makeUp", Medium.WATER).mayBeOpen());
  private final ValueSpec pressure =
      declare(ValueSpec.of("pressure", PRESSURE, "In the shell").positive());
  private final ValueSpec duty =
      declare(ValueSpec.of("duty", POWER, "The heat taken out").atLeast(0));
  private final ValueSpec subcooling =
      declare(
          ValueSpec.of("subcooling", TEMPERATURE_DIFFERENCE, "Saturation less the condensate")
              .atLeast(0)
              .byDefault("0 K"));
  private final ValueSpec terminalDifference =
      declare(
          ValueSpec.of(
              "terminalDifference", TEMPERATURE_DIFFERENCE, "Saturation less the cooling outlet"));
  private final ValueSpec temperatureRise =
      declare(ValueSpec.of("temperatureRise", TEMPERATURE_DIFFERENCE, "Of the cooling flow"));
  private final ValueSpec transferUnits =
      declare(
          ValueSpec.of("transferUnits", NUMBER, "NTU: UA over the cooling flow's heat capacity")
              .resultOnly());
  private final Conductance conductance = new Conductance(this);
  private final ValueSpec coolingExponent =
      declare(Conductance.exponent("coolingExponent", "cooling"));
  private final PressureLoss coolingLoss = new PressureLoss(this, "cooling");

  public Condenser() {
    super(
        "condenser",
        Family.HEAT,
        "Condenses steam. With a cooling flow its off-design pressure follows from the duty; without one it stays as it is",
        Trait.CONDENSES);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    List<Flow> inlets = Balances.with(model, in, drainInlet, makeUpInlet);
    if (out.isStopped() && !model.isStopped()) {
      Service.pass(
          model, "cooling", model.flow(coolingInlet), model.flow(coolingOutlet), coolingLoss);
      model.value(duty, Service.fading(model, Balances.heatGivenOff(inlets, out)));
      return;
    }
    Expr shell = model.value(pressure, in.p());
    Expr boiling = WaterSubstance.saturationTemperature(shell).named(model.path("Tsat"));
    Balances.mass(model, "mass", inlets, List.of(out));
    model.equation(PRESSURE_LOSS, "shell pressure", out.p(), in.p());
    model.optionalFlow(drainInlet).ifPresent(drain -> model.throttles("drain", drain, shell));
    model.optionalFlow(makeUpInlet).ifPresent(water -> model.throttles("make-up", water, shell));
    model.equation(
        STATE, "condensate", out.h(), out.substance().enthalpy(shell, condensate(model, boiling)));
    Expr heat = model.value(duty, Balances.heatGivenOff(inlets, out));
    boolean extraction =
        Trace.upstream(in, Trace.LINES).stream()
            .anyMatch(
                end -> end.port().name().equals("bleed") || end.element().does(Trait.DIVIDES));
    model.suggest(
        shell, (extraction ? 1.2 : 0.05) * Physics.BAR, extraction ? Rank.DELIVERY : Rank.CYCLE);
    model.check(
        ERROR,
        Expr.of(WaterSubstance.HIGHEST_SATURATION).minus(shell),
        "cannot condense at {}, so near or above the critical pressure",
        shell);

    Optional<Flow> coolingIn = model.optionalFlow(coolingInlet);
    Optional<Flow> coolingOut = model.optionalFlow(coolingOutlet);
    if (coolingIn.isPresent() && coolingOut.isPresent()) {
      cool(model, coolingIn.get(), coolingOut.get(), heat, boiling);
      model.role(Role.SIZING, in.p());
    } else {
      model.gains(heat.negated(), false);
      model.role(
          Role.BOUNDARY, model.chosenOf(List.of(in.p().name(), out.p().name(), shell.name())));
    }
  }

  /** Its temperature, which cannot fall below that of the cooling flow. */
  private Expr condensate(Model model, Expr boiling) {
    Expr wanted = model.setting(subcooling);
    Optional<Flow> cooling = model.optionalFlow(coolingInlet);
    String path = model.path(subcooling.name());
    if (cooling.isEmpty() || !(model.isGiven(path) || model.freedAtDesign(path))) {
      return boiling.minus(wanted);
    }
    Expr most = boiling.minus(cooling.get().t()).max(0);
    model.check(
        model.offDesign() ? WARNING : ERROR,
        most.minus(wanted).plus(1e-6),
        "can subcool by only {}, down to its cooling flow, and not by {}",
        model.reading(TEMPERATURE_DIFFERENCE, most),
        wanted);
    return boiling.minus(model.offDesign() ? wanted.min(most) : wanted);
  }

  private void cool(Model model, Flow in, Flow out, Expr heat, Expr boiling) {
    Balances.mass(model, "cooling mass", List.of(in), List.of(out));
    coolingLoss.build(model, in, out);
    model.equation(ENERGY, "energy", in.trickle().times(out.h().minus(in.h())), heat);
    model.gains(Expr.ZERO, true);
    Expr terminal = model.value(terminalDifference, boiling.minus(out.t()));
    Expr rise = model.value(temperatureRise, out.t().minus(in.t()));
    Expr ua =
        conductance.build(
            model,
            Zones.single(heat, boiling.minus(in.t()), terminal),
            heat,
            Conductance.flowFactor(in, model.setting(coolingExponent)));
    model.value(transferUnits, ua.times(rise).over(heat));
    model.suggest(terminal, 5, Rank.PERFORMANCE);
    model.warms(out, heat);
    model.check(
        ERROR,
        terminal.plus(model.offDesign() ? 1e-4 : -1e-6),
        "is impossible: its cooling flow would leave at {}, and the steam condenses at {}",
        out.t(),
        model.reading(TEMPERATURE, boiling));
    model.check(
        ERROR,
        boiling.minus(in.t()),
        "cannot condense at {}: its cooling flow arrives at {}",
        model.reading(TEMPERATURE, boiling),
        in.t());
    if (model.offDesign()) {
      warnOfOverload(model, model.flow(inlet).p(), out);
    }
  }

  private static void warnOfOverload(Model model, Expr shell, Flow coolingOut) {
    model.check(
        WARNING,
        shell.atReference().times(1.5).max(Physics.ATMOSPHERE).minus(shell),
        "is at {}, above the atmosphere and far above its design pressure of {}",
        shell,
        model.reading(PRESSURE, shell.atReference()));
    if (coolingOut.substance() == WaterSubstance.WATER) {
      Expr steam = WaterSubstance.quality(coolingOut.p(), coolingOut.h());
      model.check(
          WARNING,
          steam.negated().max(steam.atReference()),
          "boils its cooling water: {} of it leaves as steam",
          model.reading(FRACTION, steam.min(1)));
    }
  }
}
