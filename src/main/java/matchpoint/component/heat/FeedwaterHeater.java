package matchpoint.component.heat;

import static matchpoint.component.EquationKind.CONTROL;
import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.HEAT_TRANSFER;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.EquationKind.STATE;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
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
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** A closed feedwater heater with desuperheating, condensing and drain-cooling zones. */
public final class FeedwaterHeater extends ElementType {
  private static final Expr EXPONENT = Expr.of(0.8);

  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.LIQUID));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.LIQUID));
  private final PortSpec steamInlet = declare(PortSpec.inlet("steam", Medium.WATER).in("shell"));
  private final PortSpec drainOutlet =
      declare(PortSpec.outlet("drainOut", Medium.WATER).in("shell"));
  private final PortSpec drainInlet =
      declare(PortSpec.inlet("drainIn", Medium.WATER).in("shell").mayBeOpen());
  private final OptionSpec drainCooler =
      declare(
          OptionSpec.choice(
              "drainCooler", "Without one, the drain leaves saturated", "present", "none"));
  private final OptionSpec service = declare(Service.option());
  private final ValueSpec duty =
      declare(ValueSpec.of("duty", POWER, "The heat that the water takes up"));
  private final ValueSpec terminalDifference =
      declare(
          ValueSpec.of(
              "terminalDifference",
              TEMPERATURE_DIFFERENCE,
              "Saturation less the water outlet; superheat can make it negative"));
  private final ValueSpec drainDifference =
      declare(
          ValueSpec.of(
              "drainDifference", TEMPERATURE_DIFFERENCE, "The drain less the water inlet"));
  private final ValueSpec desuperheaterDuty =
      declare(
          ValueSpec.of("desuperheaterDuty", POWER, "The heat of the steam's superheat")
              .resultOnly());
  private final ValueSpec drainCoolerDuty =
      declare(
          ValueSpec.of("drainCoolerDuty", POWER, "The heat of the drain's subcooling")
              .resultOnly());
  private final ValueSpec desuperheaterArea =
      declare(
          ValueSpec.of("desuperheaterArea", FRACTION, "Its share of the area above the water level")
              .resultOnly());
  private final ValueSpec desuperheaterCoefficient =
      declare(
          ValueSpec.of(
                  "desuperheaterCoefficient",
                  FRACTION,
                  "Its design coefficient, over that of the condensing zone")
              .between(0.01, 1)
              .byDefault("15 %"));
  private final Fouling fouling = new Fouling(this);
  private final PressureLoss waterLoss = new PressureLoss(this, "water");

  public FeedwaterHeater() {
    super(
        "feedwaterHeater",
        Family.HEAT,
        "Heats water with whatever bleed steam condenses, in three zones. Drains from a higher heater flash into its shell",
        Trait.REGENERATES);
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Flow steam = model.flow(steamInlet);
    Flow drain = model.flow(drainOutlet);
    List<Flow> shellInlets = Balances.with(model, steam, drainInlet);
    if (drain.isStopped()) {
      Service.pass(model, "water", in, out, waterLoss);
      model.value(duty, Service.fading(model, in.m().times(out.h().minus(in.h()))));
      return;
    }
    Balances.mass(model, "water mass", List.of(in), List.of(out));
    Balances.mass(model, "shell mass", shellInlets, List.of(drain));
    waterLoss.build(model, in, out);
    model.equation(PRESSURE_LOSS, "shell pressure", drain.p(), steam.p());
    model
        .optionalFlow(drainInlet)
        .ifPresent(cascade -> model.throttles("drain", cascade, steam.p()));
    Expr heat = model.value(duty, in.trickle().times(out.h().minus(in.h())));
    model.equation(ENERGY, "energy", heat, Balances.heatGivenOff(shellInlets, drain));
    model.gains(Expr.ZERO, true);

    Expr boiling = WaterSubstance.saturationTemperature(steam.p()).named(model.path("Tsat"));
    Expr terminal = model.value(terminalDifference, boiling.minus(out.t()));
    Expr approach = model.value(drainDifference, drain.t().minus(in.t()));
    model.whenGiven(
        approach,
        given ->
            new Equation(
                drain.h(),
                drain
                    .substance()
                    .enthalpy(drain.p(), in.t().plus(given).min(boiling))
                    .plus(in.t().plus(given).minus(boiling).max(0).times(4200))));
    model.suggest(terminal, 3, Rank.PERFORMANCE);
    model.hint(steam.m(), in.m().times(0.06));
    model.hint(in.t(), boiling.minus(30));
    model.warms(out, heat);
    model.role(Role.SIZING, steam.m());
    if (Trace.first(Trace.upstream(steam, Trace.LINES), Trait.SUPPLIES).isPresent()) {
      model.suggest(steam.t(), Physics.CELSIUS + 150, Rank.INLET);
    }
    if (Service.isOff(model, service) || Service.comesFromShutBleed(steam)) {
      Expr passing = model.optionalFlow(drainInlet).orElse(in).h();
      Service.shut(model, "switched off", steam);
      model.equation(
          CONTROL,
          "drain passes",
          drain.h(),
          Service.fading(model, drain.h()).plus(model.phaseIn().times(passing)));
      return;
    }
    Expr cooled = Expr.ZERO;
    if (model.chose(drainCooler, "none")) {
      model.equation(STATE, "saturated drain", drain.h(), WaterSubstance.liquidEnthalpy(steam.p()));
    } else {
      cooled =
          model.value(
              drainCoolerDuty,
              drain.trickle().times(WaterSubstance.liquidEnthalpy(steam.p()).minus(drain.h())));
      model.suggest(approach, 6, Rank.PERFORMANCE);
    }
    zones(model, heat, cooled, boiling, approach);
  }

  private void zones(Model model, Expr heat, Expr cooled, Expr boiling, Expr approach) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Flow steam = model.flow(steamInlet);
    Expr superheat =
        model.value(
            desuperheaterDuty,
            steam
                .trickle()
                .times(steam.h().minus(WaterSubstance.vapourEnthalpy(steam.p())).max(0)));
    Expr first =
        boiling.minus(in.substance().temperature(in.p(), in.h().plus(cooled.over(in.trickle()))));
    Expr second =
        boiling.minus(
            in.substance().temperature(out.p(), out.h().minus(superheat.over(in.trickle()))));
    Expr last = steam.t().minus(out.t());
    Expr clean = fouling.factor(model);
    Expr waterSide = Conductance.flowFactor(in, EXPONENT).times(clean);
    Expr steamSide =
        Conductance.flowFactor(steam, EXPONENT)
            .times(clean)
            .times(model.setting(desuperheaterCoefficient));
    // Duties over relative coefficients, so that the zones' conductances add up to an area.
    Expr desuperheating = superheat.max(0).over(steamSide);
    Zones shell =
        new Zones(
            List.of(heat.minus(superheat).minus(cooled).max(1e-9).over(waterSide), desuperheating),
            List.of(first, second, last));
    Expr area = model.offDesign() ? shell.conductance().atReference() : shell.conductance();
    model.value(
        desuperheaterArea, Zones.single(desuperheating, second, last).conductance().over(area));

    double slack = model.offDesign() ? 1e-4 : -1e-6;
    Expr least = first.min(second).min(last).min(model.offDesign() ? last : approach);
    model.check(
        ERROR,
        least.plus(slack),
        "is impossible: the temperatures of its water and steam cross by {}",
        model.reading(TEMPERATURE_DIFFERENCE, least.negated()));
    if (!model.offDesign()) {
      model.check(
          ERROR,
          cooled.plus(1e-3),
          "cannot keep its drain {} above the water inlet: that is hotter than the steam condenses",
          approach);
      return;
    }
    // A check valve shuts the bleed when the water is already as hot as the steam could make it.
    Expr shortfall = shell.shortfall(area).named("Σ Q/(K A) − LMTD");
    model.equation(
        HEAT_TRANSFER,
        "desuperheater and condenser",
        shortfall.min(steam.m().relative().times(100)),
        Expr.ZERO);
    if (!cooled.is(0)) {
      // Water hotter than the shell does not boil the drain.
      Expr tooHot = in.t().minus(boiling).plus(0.1).max(0);
      Zones cooler = Zones.single(cooled, approach.plus(tooHot), first.plus(tooHot));
      Equation transfer =
          cooler.transfer(
              cooled, cooler.conductance().atReference().max(area.times(1e-7)).times(waterSide));
      model.equation(HEAT_TRANSFER, "drain cooler", transfer.left(), transfer.right());
    }
  }
}
