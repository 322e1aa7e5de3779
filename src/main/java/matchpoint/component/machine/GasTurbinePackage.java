package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.TEMPERATURE;

import java.util.function.IntFunction;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Firing;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Total;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** A whole gas turbine with its generator, described by its maker's table. */
public final class GasTurbinePackage extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.GAS));
  private final PortSpec fuelInlet = declare(PortSpec.inlet("fuel", Medium.FUEL).in("fuel"));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.GAS));
  private final ParsedOption<EngineTable> table =
      declare(
          OptionSpec.table(
              "table",
              "One row for each ambient and load. Load is a share of the full-load power at that ambient",
              EngineTable.typical(),
              "Ambient [°C]",
              "Load",
              "Full-load power",
              "Efficiency",
              "Exhaust temperature",
              "Exhaust flow"),
          EngineTable::parse);
  private final OptionSpec basis =
      declare(
          OptionSpec.choice(
              "tableBasis",
              "Factors on the rated values, with the temperature in °C; or kW, %, °C and kg/s",
              "factors",
              "absolute"));
  private final ValueSpec load =
      declare(
          ValueSpec.of("load", FRACTION, "Of the full-load power at this ambient")
              .between(0.01, 1.5)
              .byDefault("100 %"));
  private final ValueSpec power = declare(ValueSpec.of("power", POWER, "At the terminals"));
  private final ValueSpec efficiency =
      declare(ValueSpec.of("efficiency", FRACTION, "Power over fuel heat").resultOnly());
  private final ValueSpec loss =
      declare(
          ValueSpec.of(
                  "loss",
                  FRACTION,
                  "The share of the fuel heat that is in neither the power nor the exhaust")
              .resultOnly());
  private final ValueSpec ratedPower =
      declare(
          ValueSpec.of("ratedPower", POWER, "What a factor of one stands for")
              .positive()
              .byDefault("15 MW"));
  private final ValueSpec ratedEfficiency =
      declare(
          ValueSpec.of("ratedEfficiency", FRACTION, "What a factor of one stands for")
              .between(0.01, 0.7)
              .byDefault("34.5 %"));
  private final ValueSpec ratedExhaustTemperature =
      declare(
          ValueSpec.of("ratedExhaustTemperature", TEMPERATURE, "What a factor of one stands for")
              .between(350, 1200)
              .byDefault("500 °C"));
  private final ValueSpec ratedExhaustFlow =
      declare(
          ValueSpec.of("ratedExhaustFlow", MASS_FLOW, "What a factor of one stands for")
              .positive()
              .byDefault("50 kg/s"));
  private final Firing firing = new Firing(this);
  private final Degradation degradation = new Degradation(this);

  public GasTurbinePackage() {
    super(
        "gasTurbinePackage",
        Family.MACHINE,
        "A whole gas turbine from its maker's table. Power and flow go with the inlet pressure; back pressure has no effect");
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    EngineTable data = model.read(table);
    boolean factors = model.chose(basis, "factors");
    Expr share = model.variable(load);
    Expr celsius = in.t().minus(Physics.CELSIUS);
    IntFunction<Expr> read = column -> Expr.call(data, column, celsius, share);
    Expr size = in.p().over(Physics.ATMOSPHERE).times(degradation.flow(model));
    Expr health = degradation.efficiency(model);
    Expr electrical =
        model.value(
            power,
            share
                .times(read.apply(EngineTable.FULL_POWER))
                .times(factors ? model.setting(ratedPower) : Expr.of(1000))
                .times(size)
                .times(health));
    Expr ratio =
        model.value(
            efficiency,
            read.apply(EngineTable.EFFICIENCY)
                .times(factors ? model.setting(ratedEfficiency) : Expr.of(0.01))
                .times(health));
    Expr exhaust =
        read.apply(EngineTable.EXHAUST_TEMPERATURE)
            .times(
                factors ? model.setting(ratedExhaustTemperature).minus(Physics.CELSIUS) : Expr.ONE)
            .plus(Physics.CELSIUS);

    Firing.Built fire = firing.build(model, in, model.flow(fuelInlet), out);
    model.equation(CHARACTERISTIC, "table efficiency", fire.heatInput().times(ratio), electrical);
    model.equation(
        CHARACTERISTIC,
        "table flow",
        out.m(),
        read.apply(EngineTable.EXHAUST_FLOW)
            .times(factors ? model.setting(ratedExhaustFlow) : Expr.ONE)
            .times(size));
    // The power that wear takes away stays in the exhaust.
    Expr worn = electrical.over(health).minus(electrical).over(out.trickle());
    model.equation(
        CHARACTERISTIC,
        "table temperature",
        out.h(),
        out.substance().enthalpy(out.p(), exhaust).plus(worn));
    Expr unaccounted = fire.released().minus(out.enthalpyFlow()).minus(electrical);
    Expr lost = model.value(loss, unaccounted.over(fire.heatInput()));
    model.gains(electrical.plus(unaccounted).negated(), false);
    model.contribute(Total.GENERATED, electrical);
    model.role(Role.SIZING, electrical, in.m(), out.m(), model.flow(fuelInlet).m());
    model.check(
        ERROR,
        lost,
        "cannot conserve energy: its table puts {} more into power and exhaust than the fuel brings",
        model.reading(FRACTION, lost.negated()));
    model.check(
        WARNING,
        lost.negated().plus(0.1),
        "loses {} of its fuel heat by its table, far more than a casing and generator do",
        lost);
    warnOffTheTable(model, data, celsius, share);
  }

  private static void warnOffTheTable(Model model, EngineTable data, Expr celsius, Expr share) {
    model.check(
        WARNING,
        within(celsius, data.ambients.first(), data.ambients.last()),
        "is beyond the ambient temperatures of its table, which is extrapolated");
    model.check(
        WARNING,
        within(share, data.loads[0], data.loads[data.loads.length - 1]),
        "is beyond the loads of its table, at {}",
        share);
    for (int start : data.modeStarts.subList(1, data.modeStarts.size())) {
      model.check(
          WARNING,
          within(share, data.loads[start - 1] + 2e-6, data.loads[start] - 2e-6).negated(),
          "is at {} load, where its table changes mode; the lower mode is extrapolated",
          share);
    }
  }

  private static Expr within(Expr value, double from, double to) {
    return value.minus(from).min(Expr.of(to).minus(value)).plus(1e-6);
  }
}
