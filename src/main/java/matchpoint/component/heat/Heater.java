package matchpoint.component.heat;

import static matchpoint.component.EquationKind.CONTROL;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.Optional;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Total;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.control.OutletState;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** A plain input or removal of heat. */
public final class Heater extends ElementType {
  private final boolean heats;
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.ANY));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.ANY));
  private final OptionSpec service = declare(Service.option());
  private final ValueSpec duty;
  private final ValueSpec change;
  private final PressureLoss loss;

  private final boolean consumes;
  private final Optional<Condensation> condensation;

  private Heater(String name, String help, boolean heats, boolean consumes) {
    super(
        name,
        Family.HEAT,
        help,
        consumes
            ? new Trait[] {Trait.COOLS, Trait.CONSUMES}
            : new Trait[] {heats ? Trait.HEATS : Trait.COOLS});
    this.heats = heats;
    this.consumes = consumes;
    condensation = heats || consumes ? Optional.empty() : Optional.of(new Condensation(this));
    duty =
        declare(
            ValueSpec.of("duty", POWER, heats ? "The heat put in" : "The heat taken out")
                .atLeast(0));
    change =
        declare(
            ValueSpec.of(
                heats ? "temperatureRise" : "temperatureFall",
                TEMPERATURE_DIFFERENCE,
                "From inlet to outlet"));
    loss = new PressureLoss(this, "");
  }

  public static Heater heater() {
    return new Heater(
        "heater",
        "Puts heat into a fluid, as a plain boiler or reheater does. It counts as heat input",
        true,
        false);
  }

  public static Heater cooler() {
    return new Heater(
        "cooler",
        "Takes heat out of a fluid. With its condensate outlet connected it dries a gas, as an inlet chiller does",
        false,
        false);
  }

  public static Heater heatConsumer() {
    return new Heater(
        "heatConsumer",
        "Takes heat out of a fluid as a product, which counts in the plant's useful heat",
        false,
        true);
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Optional<Expr> withLatent =
        condensation.flatMap(drain -> drain.build(model, in, out)).map(Condensation.Built::heat);
    if (withLatent.isEmpty()) {
      Service.carry(model, "mass", in, out);
      condensation.ifPresent(drain -> drain.keepDry(model, in, out));
    }
    loss.build(model, in, out);
    Expr rise = out.h().minus(in.h());
    Expr heat =
        model.value(duty, withLatent.orElse(in.m().times(heats ? rise : in.h().minus(out.h()))));
    model.whenGiven(
        heat,
        given ->
            new Equation(
                withLatent.orElse(in.trickle().times(heats ? rise : in.h().minus(out.h()))),
                given));
    Expr kelvins = model.value(change, heats ? out.t().minus(in.t()) : in.t().minus(out.t()));
    model.gains(heats ? heat : heat.negated(), false);
    if (heats || consumes) {
      model.contribute(heats ? Total.HEAT_INPUT : Total.CONSUMED_HEAT, heat);
    }
    suggest(model, out, kelvins);

    if (Service.isOff(model, service)) {
      model.equation(CONTROL, "switched off", out.h(), in.h().plus(Service.fading(model, rise)));
      model.role(Role.SIZING, heat);
      return;
    }
    model.role(Role.ACTUATOR, heat);
    Optional<String> stated = OutletState.heated(model, out, kelvins);
    if (!model.isGiven(heat.name())
        || (feedsTurbine(out) && (stated.isPresent() || !model.givenAtDesign(heat)))) {
      model.holds(stated.orElseGet(() -> OutletState.own(model, out)), heat);
    } else {
      // A given duty is a load. Only the flow is then left to hold the outlet.
      model.role(Role.DEMAND, heat);
      stated.ifPresent(path -> model.role(Role.SETPOINT, path));
    }
  }

  private boolean feedsTurbine(Flow out) {
    return heats && Trace.first(onwards(out), Trait.EXPANDS_STEAM, Trait.EXPANDS_GAS).isPresent();
  }

  private static List<End> onwards(Flow out) {
    return Trace.downstream(
        out, element -> Trace.PASSIVE.test(element) && !element.does(Trait.HEATS));
  }

  private void suggest(Model model, Flow out, Expr kelvins) {
    if (feedsTurbine(out)) {
      model.suggest(
          out.t(),
          Physics.CELSIUS + (out.substance() instanceof GasSubstance ? 850 : 540),
          Rank.CYCLE);
    } else if (!heats && Trace.first(onwards(out), Trait.COMPRESSES).isPresent()) {
      model.suggest(
          out.t(),
          Physics.CELSIUS
              + (Trace.first(Trace.upstream(out, Trace.ALL), Trait.COMPRESSES, Trait.EXPANDS_GAS)
                      .isPresent()
                  ? 35
                  : 10),
          Rank.CYCLE);
    } else if (consumes
        && Trace.first(
                Trace.upstream(model.flow(inlet), Trace.BRANCHES),
                Trait.EXPANDS_STEAM,
                Trait.EVAPORATES,
                Trait.SUPERHEATS)
            .isPresent()) {
      model.suggest(out.t(), Physics.CELSIUS + 80, Rank.CYCLE);
      model.suggest(model.flow(inlet).p(), 3 * Physics.BAR, Rank.DELIVERY);
    } else {
      model.suggest(kelvins, heats ? 30 : 10, Rank.DETAIL);
    }
  }
}
