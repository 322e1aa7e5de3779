package matchpoint.component.combustion;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Firing;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.control.OutletState;
import matchpoint.solver.Expr;

/** A gas turbine's combustor, or a duct burner. */
public final class Combustor extends ElementType {
  private final boolean duct;
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.GAS));
  private final PortSpec fuelInlet = declare(PortSpec.inlet("fuel", Medium.FUEL).in("fuel"));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.GAS));
  private final OptionSpec mode =
      OptionSpec.choice(
              "control",
              "Which value is given off-design. Where guide vanes hold a temperature, the first choice also means the net power, for the last combustor of an engine. All that hold the net power burn the same share of their design fuel",
              "firingTemperature",
              "netPower",
              "fuelFlow")
          .inAnyCase();
  private final Firing firing = new Firing(this);
  private final ValueSpec temperatureRise =
      declare(ValueSpec.of("temperatureRise", TEMPERATURE_DIFFERENCE, "From inlet to outlet"));
  private final PressureLoss loss = new PressureLoss(this, "");

  private Combustor(String name, String help, boolean duct) {
    super(name, Family.COMBUSTION, help, duct ? Trait.FIRES_DUCT : Trait.FIRES_ENGINE);
    this.duct = duct;
    if (!duct) {
      declare(mode);
    }
    declare(Service.option());
  }

  public static Combustor combustor() {
    return new Combustor("combustor", "Burns fuel completely in compressed air", false);
  }

  public static Combustor ductBurner() {
    return new Combustor(
        "ductBurner", "Burns fuel in the oxygen that is left in exhaust gas", true);
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow fuel = model.flow(fuelInlet);
    Flow out = model.flow(outlet);
    Firing.Built fire = firing.build(model, in, fuel, out);
    model.equation(ENERGY, "energy", out.enthalpyFlow(), fire.released());
    loss.build(model, in, out);
    Expr rise = model.value(temperatureRise, out.t().minus(in.t()));
    if (Stream.of(fire.airRatio(), fire.oxygen(), fire.dryOxygen(), rise, out.t())
        .noneMatch(model::givenAtDesign)) {
      model.suggest(duct ? rise : out.t(), duct ? 100 : Physics.CELSIUS + 1200, Rank.CYCLE);
    }
    model.check(
        ERROR,
        fuel.m().plus(in.m().times(1e-7)),
        "is asked for less heat than none: its gas arrives at {}, and would have to leave at {}",
        in.t(),
        out.t());
    model.hint(out.t(), in.t().plus(duct ? 100 : 700));
    model.hint(fuel.m(), in.m().times(duct ? 0.003 : 0.02));

    if (!model.offDesign()) {
      return;
    }
    if (!duct) {
      govern(model, fuel, out, OutletState.heated(model, out).orElse(out.t().name()));
    } else if (!fuel.isStopped()) {
      OutletState.heated(model, out, rise)
          .ifPresent(
              path -> {
                if (model.isGiven(fuel.m().name()) || model.isGiven(fire.heatInput().name())) {
                  model.role(Role.SETPOINT, path);
                } else {
                  model.holds(path, fuel.m());
                }
              });
    }
  }

  private void govern(Model model, Flow fuel, Flow out, String firing) {
    model.role(Role.SIZING, fuel.m());
    if (model.chose(mode, "fuelFlow")) {
      model.holds(fuel.m().name(), fuel.m());
    } else if (LoadSharing.followsLoad(model)) {
      LoadSharing.build(model);
    } else {
      model.holds(firing, fuel.m());
      Stream.concat(Stream.of(LoadSharing.NET_POWER), LoadSharing.generatorPowers(model))
          .forEach(power -> model.offerChoice(power, mode, "netPower", firing));
      model.offerChoice(fuel.m().name(), mode, "fuelFlow", firing);
    }
    Expr excess = out.t().minus(out.t().atReference());
    model.check(
        WARNING,
        excess.negated().plus(0.5),
        "is overfired: {} is {} above its design temperature",
        out.t(),
        model.reading(TEMPERATURE_DIFFERENCE, excess));
  }
}
