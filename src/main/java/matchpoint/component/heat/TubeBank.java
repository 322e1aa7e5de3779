package matchpoint.component.heat;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import matchpoint.component.ElementType;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import org.jspecify.annotations.Nullable;

/** A bank of tubes in a gas path: an economiser, a superheater or a reheater. */
public final class TubeBank extends ElementType {
  /** K above the design's steam temperature, which matter only where steel starts to creep. */
  private static final double OVERHEAT = 25;

  private static final double CREEP_STARTS = Physics.CELSIUS + 450;

  private final PortSpec gasInlet = declare(PortSpec.inlet("gasIn", Medium.GAS).in("gas"));
  private final PortSpec gasOutlet = declare(PortSpec.outlet("gasOut", Medium.GAS).in("gas"));
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.WATER));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.WATER));
  private final @Nullable ValueSpec subcooling;
  private final TwoStreams core;

  private TubeBank(String name, String help, boolean heatsWater) {
    super(name, Family.HEAT, help, heatsWater ? Trait.PREHEATS : Trait.SUPERHEATS);
    declare(Service.option());
    subcooling =
        heatsWater
            ? declare(
                ValueSpec.of(
                        "subcooling", TEMPERATURE_DIFFERENCE, "Saturation less the water outlet")
                    .atLeast(0))
            : null;
    core = new TwoStreams(this, "gas", heatsWater ? "water" : "steam", "100 %");
  }

  public static TubeBank economiser() {
    return new TubeBank(
        "economiser",
        "Heats feedwater with flue gas, in counterflow. It may steam, which is flagged",
        true);
  }

  public static TubeBank superheater() {
    return new TubeBank("superheater", "Superheats steam with flue gas, in counterflow", false);
  }

  public static TubeBank reheater() {
    return new TubeBank(
        "reheater", "Reheats steam between turbines with flue gas, in counterflow", false);
  }

  @Override
  public void build(Model model) {
    Flow gasIn = model.flow(gasInlet);
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    boolean drumFed =
        in.from()
            .map(
                end ->
                    end.element().does(Trait.EVAPORATES, Trait.FIRES_BOILER)
                        && end.port().name().equals("out"))
            .orElse(false);
    TwoStreams.Built built =
        core.build(
            model,
            new TwoStreams.Sides(gasIn, model.flow(gasOutlet), in, out),
            "counterflow",
            !drumFed);
    GasPath.account(model, gasIn, model.flow(gasOutlet), built.duty());
    if (subcooling != null) {
      heatWater(model, subcooling, gasIn, in, out, built);
    } else {
      heatSteam(model, gasIn, out, built);
    }
  }

  private static void heatWater(
      Model model, ValueSpec spec, Flow gasIn, Flow in, Flow out, TwoStreams.Built built) {
    Expr boiling = WaterSubstance.saturationTemperature(out.p());
    Expr below = model.value(spec, boiling.minus(out.t()).max(0));
    model.whenGiven(
        below,
        given -> new Equation(out.h(), out.substance().enthalpy(out.p(), boiling.minus(given))));

    List<End> after =
        Trace.downstream(out, element -> Trace.LINES.test(element) || element.does(Trait.DIVIDES));
    if (Trace.first(after, Trait.EVAPORATES, Trait.FIRES_BOILER).isPresent()) {
      model.suggest(below, GasPath.isFired(gasIn) ? 50 : 8, Rank.PERFORMANCE);
    } else if (Trace.first(after, Trait.DEAERATES).isPresent()) {
      model.suggest(below, 15, Rank.PERFORMANCE);
    } else {
      model.suggest(built.approach(), 25, Rank.PERFORMANCE);
    }
    Trace.first(
            Trace.upstream(in, element -> Trace.LINES.test(element) || element.does(Trait.PUMPS)),
            Trait.SUPPLIES)
        .ifPresent(supply -> model.suggest(supply.flow().t(), Physics.CELSIUS + 105, Rank.INLET));
    Expr steam = WaterSubstance.quality(out.p(), out.h());
    model.check(
        WARNING,
        steam.negated().plus(1e-7).max(out.p().minus(WaterSubstance.HIGHEST_SATURATION)),
        "is steaming: {} of its water leaves as steam",
        model.reading(FRACTION, steam.min(1)));
  }

  private static void heatSteam(Model model, Flow gasIn, Flow out, TwoStreams.Built built) {
    boolean last =
        Trace.first(
                Trace.downstream(
                    out, element -> Trace.PASSIVE.test(element) && !element.does(Trait.JOINS)),
                Trait.SUPERHEATS)
            .isEmpty();
    if (last && model.offDesign()) {
      model.check(
          WARNING,
          out.t().atReference().plus(OVERHEAT).max(CREEP_STARTS).minus(out.t()),
          "overheats its steam to {}, against {} at design",
          out.t(),
          model.reading(TEMPERATURE, out.t().atReference()));
    }
    if (GasPath.isFired(gasIn)
        || Trace.first(Trace.upstream(gasIn, Trace.PASSIVE), Trait.FIRES_DUCT).isPresent()) {
      boolean leads = Trace.first(Trace.upstream(gasIn, Trace.PASSIVE), Trait.EVAPORATES).isEmpty();
      model.suggest(
          leads ? out.t() : built.approach(),
          leads ? Physics.CELSIUS + (last ? 540 : 450) : 25,
          Rank.PERFORMANCE);
    } else {
      model.suggest(built.approach(), last ? 25 : 60, Rank.PERFORMANCE);
    }
  }
}
