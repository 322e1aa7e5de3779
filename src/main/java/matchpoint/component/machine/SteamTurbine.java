package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.EquationKind.PROCESS;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.SPECIFIC_ENERGY;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Overpressure;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** One section of a steam turbine, from an inlet to the next bleed or the exhaust. */
public final class SteamTurbine extends ElementType {
  private static final double LEAST_FLOW = 0.05;
  private static final double WETTEST = 0.15;

  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.WATER));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.WATER));
  private final PortSpec bleed = declare(PortSpec.outlet("bleed", Medium.WATER).mayBeOpen());
  private final OptionSpec characteristic =
      declare(
          OptionSpec.choice(
              "characteristic",
              "Off-design: Stodola's cone, or m √T/p constant",
              "cone",
              "choked"));

  private final ValueSpec efficiency =
      declare(
          ValueSpec.of("efficiency", FRACTION, "Isentropic, before wetness and exhaust loss")
              .between(0.01, 1));
  private final ValueSpec pressureRatio =
      declare(ValueSpec.of("pressureRatio", NUMBER, "Inlet over outlet pressure").atLeast(1));
  private final EfficiencyLaw efficiencyLaw = new EfficiencyLaw(this, option -> option);
  private final Drive drive = new Drive(this, false, "shaftA", "shaftB");
  private final ValueSpec overallEfficiency =
      declare(
          ValueSpec.of(
              "overallEfficiency",
              FRACTION,
              "The actual over the isentropic drop, with all losses"));
  private final ValueSpec wetnessFactor =
      declare(
          ValueSpec.of(
                  "wetnessFactor",
                  NUMBER,
                  "Baumann's: the share of efficiency lost per share of mean wetness; about 1 where it is used")
              .between(0, 2)
              .byDefault("0"));
  private final ValueSpec exhaustLoss =
      declare(
          ValueSpec.of(
                  "exhaustLoss",
                  SPECIFIC_ENERGY,
                  "At design; off-design it goes with the exhaust volume flow squared")
              .between(0, 2e5)
              .byDefault("0 kJ/kg"));
  private final NozzleGoverning governing = new NozzleGoverning(this);
  private final Degradation degradation = new Degradation(this);

  public SteamTurbine() {
    super(
        "steamTurbine",
        Family.MACHINE,
        "Expands steam to a bleed or an exhaust. Each section has its own flow law, so bleed pressures follow the flow behind them",
        Trait.EXPANDS_STEAM);
    declare(Service.option());
    declare(
        OptionSpec.choice("bleed", "An off-design case can shut the bleed", "open", "shut")
            .inAnyCase());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Balances.mass(model, "mass", List.of(in), Balances.with(model, out, bleed));
    model.optionalFlow(bleed).ifPresent(steam -> bleed(model, in, out, steam));
    Expr turns = drive.speed(model, Drive.GRID_SPEED);
    Expr dry = model.variable(efficiency);
    Expr ratio = model.value(pressureRatio, in.p().over(out.p()));
    model.whenGiven(ratio, given -> new Equation(in.p(), given.times(out.p())));
    Expr ideal = in.substance().isentropicEnthalpy(in.p(), in.h(), out.p());
    Expr drop = in.h().minus(ideal);
    Expr capacity = degradation.flow(model);
    Expr count =
        Trace.first(Trace.upstream(in, Trace.LINES), Trait.THROTTLES)
            .map(end -> governing.sectorCount(model))
            .orElse(Expr.ONE);
    Optional<Model> governor = NozzleGoverning.governor(in);
    Expr available =
        governor.map(valve -> governing.build(model, valve, in, out, capacity, count)).orElse(drop);

    Expr work = in.h().minus(out.h());
    Expr wetness = wetness(in).plus(wetness(out)).over(2).named(model.path("wetness"));
    Expr leaving =
        model.offDesign()
            ? model.setting(exhaustLoss).times(out.trickle().times(out.v()).relative().squared())
            : model.setting(exhaustLoss);
    model.equation(
        PROCESS,
        "expansion",
        work.plus(leaving),
        dry.times(model.setting(wetnessFactor).times(wetness).complement()).times(available));
    model.value(overallEfficiency, work.over(drop));
    drive.transmit(model, turns, in.m().times(work));

    Expr wear = degradation.efficiency(model);
    if (model.offDesign()) {
      model.law(
          CHARACTERISTIC,
          "efficiency",
          dry,
          dry.atReference()
              .times(governor.isPresent() ? Expr.ONE : efficiencyLaw.factor(model, in, drop, turns))
              .times(wear));
      if (governor.isEmpty() && model.chose(characteristic, "cone")) {
        FlowLaws.cone(model, in, out, capacity);
      } else if (governor.isEmpty()) {
        FlowLaws.choked(model, in, capacity);
      }
    }
    FlowLaws.declareRoles(model, in);
    if (Trace.count(Trace.upstream(in, Trace.PASSIVE), Trait.EXPANDS_STEAM) == 0) {
      Overpressure.check(model, in.p());
    }

    model.hint(out.h(), ideal);
    model.suggest(dry, 0.87, Rank.PERFORMANCE);
    suggest(model, in, out, ratio);
    Expr liquid =
        WaterSubstance.liquidEnthalpy(in.p()).plus(WaterSubstance.vapourEnthalpy(in.p())).over(2);
    model.check(
        ERROR, in.h().minus(liquid), "is fed with water, not steam, at {} and {}", in.p(), in.t());
    model.check(
        WARNING,
        wetness(out).negated().plus(WETTEST),
        "has a wet exhaust: {} of it is water, which erodes the blades",
        model.reading(FRACTION, wetness(out)));
    if (model.offDesign()) {
      model.check(
          WARNING,
          in.m().relative().minus(LEAST_FLOW),
          "has only {} of its design flow; the windage that would heat it is not modelled",
          model.reading(FRACTION, in.m().relative()));
      // Steam at the speed of sound carries a little over half of p v as kinetic energy.
      Expr belowSonic = out.p().times(out.v()).max(model.setting(exhaustLoss)).minus(leaving);
      String beyond =
          "has an exhaust loss of {}, beyond the range of its law: a real last stage would choke, and keep its power as the back pressure falls";
      model.check(WARNING, belowSonic.plus(1), beyond, model.reading(SPECIFIC_ENERGY, leaving));
      model.explains(belowSonic.plus(1), beyond, model.reading(SPECIFIC_ENERGY, leaving));
    }
    model.check(
        WARNING,
        work.plus(1e-3),
        "is windmilling: it takes {} more than it gives",
        model.reading(SPECIFIC_ENERGY, work.negated()));
  }

  private static Expr wetness(Flow steam) {
    return WaterSubstance.quality(steam.p(), steam.h()).complement().max(0).min(1);
  }

  private void bleed(Model model, Flow in, Flow out, Flow steam) {
    Balances.sameState(model, "bleed", steam, out);
    model.hint(steam.m(), in.m().times(0.06));
    if (Trace.downstream(steam, Trace.LINES).stream()
        .noneMatch(end -> end.port().name().equals("steam"))) {
      model.suggest(steam.m(), 2, Rank.OTHER_FLOW);
      if (Service.comesFromShutBleed(steam)) {
        Service.shut(model, "bleed shut", steam);
        model.role(Role.SIZING, steam.m());
      }
    }
  }

  /** The sections of a chain share the expansion to a vacuum, or to the atmosphere, equally. */
  private static void suggest(Model model, Flow in, Flow out, Expr ratio) {
    Predicate<Model> along =
        element -> Trace.PASSIVE.test(element) || element.does(Trait.EXPANDS_STEAM);
    List<End> before = Trace.upstream(in, along);
    List<End> after = Trace.downstream(out, along);
    int sections =
        1 + Trace.count(before, Trait.EXPANDS_STEAM) + Trace.count(after, Trait.EXPANDS_STEAM);
    double end = Trace.first(after, Trait.CONDENSES).isPresent() ? 0.05 : 1;
    double start = Trace.first(before, Trait.EVAPORATES).isPresent() ? 40 : 100;
    if (Trace.count(after, Trait.EXPANDS_STEAM) > 0) {
      model.suggest(
          ratio, Math.rint(10 * Math.pow(start / end, 1.0 / sections)) / 10, Rank.MACHINE);
    }
    if (Trace.count(before, Trait.EXPANDS_STEAM, Trait.EVAPORATES, Trait.FIRES_BOILER) == 0) {
      model.suggest(in.p(), start * Physics.BAR, Rank.INLET);
      model.suggest(in.m(), 50, Rank.STEAM_FLOW);
      if (Trace.first(
              Trace.upstream(in, Trace.LINES.or(each -> each.does(Trait.DIVIDES))), Trait.SUPPLIES)
          .isPresent()) {
        model.suggest(in.t(), Physics.CELSIUS + 540, Rank.INLET);
      }
    }
  }
}
