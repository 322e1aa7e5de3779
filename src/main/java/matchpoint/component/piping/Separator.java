package matchpoint.component.piping;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.EquationKind.PROCESS;
import static matchpoint.component.EquationKind.STATE;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.PRESSURE;

import java.util.List;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Expr;

/** A flash tank or a moisture separator. */
public final class Separator extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.WATER));
  private final PortSpec steamOutlet = declare(PortSpec.outlet("steamOut", Medium.WATER));
  private final PortSpec drainOutlet = declare(PortSpec.outlet("drainOut", Medium.WATER));
  private final ValueSpec pressure =
      declare(ValueSpec.of("pressure", PRESSURE, "In the vessel").positive());
  private final ValueSpec steamShare =
      declare(
          ValueSpec.of("steamShare", FRACTION, "The steam outlet over the inlet flow")
              .between(0, 1));
  private final ValueSpec efficiency =
      declare(
          ValueSpec.of("efficiency", FRACTION, "The share of the liquid that is removed")
              .between(0, 1)
              .byDefault("100 %"));

  public Separator() {
    super(
        "separator",
        Family.PIPING,
        "Parts wet steam into steam and saturated water. A valve before it does the flashing",
        Trait.SEPARATES);
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow steam = model.flow(steamOutlet);
    Flow drain = model.flow(drainOutlet);
    Expr vessel = model.value(pressure, in.p());
    Balances.mass(model, "mass", List.of(in), List.of(steam, drain));
    model.equation(PRESSURE_LOSS, "steam pressure", steam.p(), in.p());
    model.equation(PRESSURE_LOSS, "drain pressure", drain.p(), in.p());
    Expr liquid = WaterSubstance.liquidEnthalpy(in.p());
    Expr unclipped = WaterSubstance.quality(in.p(), in.h()).named(model.path("x"));
    Expr quality = unclipped.max(0).min(1);
    Expr removed = model.setting(efficiency).times(quality.complement());
    model.equation(PROCESS, "separation", drain.m(), removed.times(in.m()));
    // Outside the dome both outlets are as the inlet is.
    model.equation(
        STATE,
        "drain",
        drain.h(),
        in.h()
            .min(liquid)
            .plus(in.h().minus(liquid).times(unclipped.minus(1).times(1e6).max(0).min(1))));
    model.equation(
        ENERGY,
        "energy",
        steam.h(),
        in.h()
            .plus(
                quality
                    .over(removed.complement().max(1e-12))
                    .minus(quality)
                    .times(WaterSubstance.vapourEnthalpy(in.p()).minus(liquid))));
    model.gains(Expr.ZERO, true);
    model.value(steamShare, removed.complement());
    model.hint(steam.m(), in.m().times(0.2));
    suggest(model, in, vessel);
    if (!model.isGiven(drain.m().name())) {
      model.role(Role.SIZING, drain.m());
    }
    if (Trace.first(Trace.downstream(steam, Trace.PASSIVE), Trait.EXPANDS_STEAM).isEmpty()) {
      model.role(Role.SETPOINT, vessel);
    }
    model.check(
        ERROR,
        Expr.of(WaterSubstance.HIGHEST_SATURATION).minus(vessel),
        "cannot separate at {}, so near or above the critical pressure",
        vessel);
    model.check(
        WARNING,
        unclipped.minus(1e-7),
        "gives no steam: nothing flashes at {}, since its water is at only {}",
        vessel,
        in.t());
  }

  /** Each flash of a series takes a fifth of the pressure before it. */
  private static void suggest(Model model, Flow in, Expr vessel) {
    if (Trace.first(Trace.upstream(in, Trace.LINES), Trait.EXPANDS_STEAM).isEmpty()) {
      model.suggest(
          vessel,
          7
              * Physics.BAR
              * Math.pow(
                  0.2,
                  Math.min(2, Trace.count(Trace.upstream(in, Trace.PASSIVE), Trait.SEPARATES))),
          Rank.PERFORMANCE);
    }
    List<End> line = Trace.upstream(in, Trace.LINES);
    Trace.first(line, Trait.SUPPLIES)
        .map(End::flow)
        .ifPresent(
            well -> {
              if (Trace.first(line, Trait.THROTTLES).isPresent()) {
                model.suggest(well.p(), 50 * Physics.BAR, Rank.PERFORMANCE);
                model.suggest(well.t(), Physics.CELSIUS + 240, Rank.PERFORMANCE);
              } else {
                model.suggest(well.h(), 1100e3, Rank.PERFORMANCE);
              }
            });
  }
}
