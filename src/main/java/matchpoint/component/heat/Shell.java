package matchpoint.component.heat;

import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.EquationKind.STATE;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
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

/** The steam side of a condenser, whatever cools it. */
final class Shell {
  /** Its values in one case; boiling is the saturation temperature. */
  record Built(Expr pressure, Expr boiling, Expr duty) {}

  final PortSpec inlet;
  final PortSpec outlet;
  private final PortSpec drainInlet;
  private final PortSpec makeUpInlet;
  private final ValueSpec pressure;
  private final ValueSpec duty;
  private final ValueSpec subcooling;

  Shell(ElementType type) {
    inlet = type.declare(PortSpec.inlet("in", Medium.WATER));
    outlet = type.declare(PortSpec.outlet("out", Medium.WATER));
    drainInlet = type.declare(PortSpec.inlet("drainIn", Medium.WATER).mayBeOpen());
    makeUpInlet = type.declare(PortSpec.inlet("makeUp", Medium.WATER).mayBeOpen());
    pressure = type.declare(ValueSpec.of("pressure", PRESSURE, "In the shell").positive());
    duty = type.declare(ValueSpec.of("duty", POWER, "The heat taken out").atLeast(0));
    subcooling =
        type.declare(
            ValueSpec.of("subcooling", TEMPERATURE_DIFFERENCE, "Saturation less the condensate")
                .atLeast(0)
                .byDefault("0 K"));
  }

  /** Takes the temperature at which its coolant arrives, if it has one. */
  Built build(Model model, Optional<Expr> coolant) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Expr shell = model.value(pressure, in.p());
    Expr boiling = WaterSubstance.saturationTemperature(shell).named(model.path("Tsat"));
    Balances.mass(model, "mass", inlets(model), List.of(out));
    model.equation(PRESSURE_LOSS, "shell pressure", out.p(), in.p());
    model.optionalFlow(drainInlet).ifPresent(drain -> model.throttles("drain", drain, shell));
    model.optionalFlow(makeUpInlet).ifPresent(water -> model.throttles("make-up", water, shell));
    model.equation(
        STATE,
        "condensate",
        out.h(),
        out.substance().enthalpy(shell, condensate(model, boiling, coolant)));
    Expr heat = model.value(duty, Balances.heatGivenOff(inlets(model), out));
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
    if (coolant.isEmpty()) {
      model.role(
          Role.BOUNDARY, model.chosenOf(List.of(in.p().name(), out.p().name(), shell.name())));
    } else {
      model.role(Role.SIZING, in.p());
      model.check(
          ERROR,
          boiling.minus(coolant.get()),
          "cannot condense at {}: its cooling flow arrives at {}",
          model.reading(TEMPERATURE, boiling),
          coolant.get());
      if (model.offDesign()) {
        model.check(
            WARNING,
            in.p().atReference().times(1.5).max(Physics.ATMOSPHERE).minus(in.p()),
            "is at {}, above the atmosphere and far above its design pressure of {}",
            in.p(),
            model.reading(PRESSURE, in.p().atReference()));
      }
    }
    return new Built(shell, boiling, heat);
  }

  /** For a shell that takes no steam, though its coolant flows. */
  void rest(Model model) {
    model.value(
        duty, Service.fading(model, Balances.heatGivenOff(inlets(model), model.flow(outlet))));
  }

  private List<Flow> inlets(Model model) {
    return Balances.with(model, model.flow(inlet), drainInlet, makeUpInlet);
  }

  /** Its temperature, which cannot fall below that of the coolant. */
  private Expr condensate(Model model, Expr boiling, Optional<Expr> coolant) {
    Expr wanted = model.setting(subcooling);
    String path = model.path(subcooling.name());
    if (coolant.isEmpty() || !(model.isGiven(path) || model.freedAtDesign(path))) {
      return boiling.minus(wanted);
    }
    Expr most = boiling.minus(coolant.get()).max(0);
    model.check(
        model.offDesign() ? WARNING : ERROR,
        most.minus(wanted).plus(1e-6),
        "can subcool by only {}, down to its cooling flow, and not by {}",
        model.reading(TEMPERATURE_DIFFERENCE, most),
        wanted);
    return boiling.minus(model.offDesign() ? wanted.min(most) : wanted);
  }
}
