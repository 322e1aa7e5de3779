package matchpoint.component.heat;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.PressureLoss;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.component.control.OutletState;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** What every exchanger between two passing streams has. */
final class TwoStreams {
  /** The four streams. */
  record Sides(Flow hotIn, Flow hotOut, Flow coldIn, Flow coldOut) {}

  /** The values that a type may want to suggest. */
  record Built(Expr duty, Expr approach, Expr effectiveness) {}

  private final ValueSpec duty;
  private final ValueSpec approach;
  private final ValueSpec coldEndDifference;
  private final ValueSpec pinch;
  private final ValueSpec effectiveness;
  private final ValueSpec transferUnits;
  private final Optional<ValueSpec> subcooling;
  private final Optional<Condensation> condensation;
  private final Conductance conductance;
  private final ValueSpec hotResistance;
  private final ValueSpec hotExponent;
  private final ValueSpec coldExponent;
  private final PressureLoss hotLoss;
  private final PressureLoss coldLoss;

  /** The names of the sides start the names of their values. */
  TwoStreams(ElementType type, String hot, String cold, String hotResistanceShare) {
    duty = type.declare(ValueSpec.of("duty", POWER, "The heat transferred"));
    approach =
        type.declare(
            ValueSpec.of(
                "approach",
                TEMPERATURE_DIFFERENCE,
                "The " + hot + " inlet less the " + cold + " outlet"));
    coldEndDifference =
        type.declare(
            ValueSpec.of(
                "coldEndDifference",
                TEMPERATURE_DIFFERENCE,
                "The " + hot + " outlet less the " + cold + " inlet"));
    pinch =
        type.declare(
            ValueSpec.of(
                "pinch",
                TEMPERATURE_DIFFERENCE,
                "The smallest difference, at the ends or where a phase changes"));
    effectiveness =
        type.declare(
            ValueSpec.of(
                "effectiveness",
                FRACTION,
                "The larger temperature change, over the difference of the inlets"));
    transferUnits =
        type.declare(
            ValueSpec.of("transferUnits", NUMBER, "NTU: UA over the smaller heat-capacity flow")
                .resultOnly());
    subcooling =
        Optional.of(type)
            .filter(owner -> owner.does(Trait.EXCHANGES))
            .map(
                owner ->
                    owner.declare(
                        ValueSpec.of(
                            "hotSubcooling",
                            TEMPERATURE_DIFFERENCE,
                            "Saturation less the hot outlet, where that is water")));
    condensation =
        Optional.of(type).filter(owner -> owner.does(Trait.PREHEATS)).map(Condensation::new);
    conductance = new Conductance(type);
    hotResistance =
        type.declare(
            ValueSpec.of(
                    hot + "Resistance",
                    FRACTION,
                    "The " + hot + " side's share of the design resistance")
                .between(0, 1)
                .byDefault(hotResistanceShare));
    hotExponent = type.declare(Conductance.exponent(hot + "Exponent", hot));
    coldExponent = type.declare(Conductance.exponent(cold + "Exponent", cold));
    hotLoss = new PressureLoss(type, hot);
    coldLoss = new PressureLoss(type, cold);
  }

  /** The arrangement is counterflow, parallel or crossflow. */
  Built build(Model model, Sides sides, String arrangement, boolean coldMayChangePhase) {
    Flow hotIn = sides.hotIn;
    Flow hotOut = sides.hotOut;
    Flow coldIn = sides.coldIn;
    Flow coldOut = sides.coldOut;
    if (Service.isIdle(model, hotIn, coldIn)) {
      return idle(model, sides);
    }
    Optional<Condensation.Built> wet =
        condensation.flatMap(drain -> drain.build(model, hotIn, hotOut));
    if (wet.isEmpty()) {
      Balances.mass(model, "hot mass", List.of(hotIn), List.of(hotOut));
    }
    Balances.mass(model, "cold mass", List.of(coldIn), List.of(coldOut));
    hotLoss.build(model, hotIn, hotOut);
    coldLoss.build(model, coldIn, coldOut);
    Expr taken = coldIn.trickle().times(coldOut.h().minus(coldIn.h()));
    model.equation(
        ENERGY,
        "energy",
        taken,
        wet.map(Condensation.Built::heat).orElse(Balances.heatGivenOff(List.of(hotIn), hotOut)));
    model.gains(Expr.ZERO, wet.isEmpty());
    Expr heat = model.value(duty, taken);

    boolean parallel = arrangement.equals("parallel");
    Expr share = model.setting(hotResistance);
    Profile profile =
        new Profile(
            wet.<Profile.Course>map(drained -> new WetGas(hotIn, hotOut, drained, share))
                .orElse(
                    new Profile.Side(parallel ? hotIn : hotOut, parallel ? hotOut : hotIn, true)),
            new Profile.Side(coldIn, coldOut, coldMayChangePhase));
    Zones zones = profile.zones(heat);
    Expr hotChange = hotIn.t().minus(hotOut.t());
    Expr coldChange = coldOut.t().minus(coldIn.t());
    Expr span = hotIn.t().minus(coldIn.t());
    Expr factor =
        Expr.ONE.over(
            share
                .over(Conductance.flowFactor(hotIn, model.setting(hotExponent)))
                .plus(
                    share
                        .complement()
                        .over(Conductance.flowFactor(coldIn, model.setting(coldExponent)))));
    CrossFlow cross = new CrossFlow(heat, hotChange, coldChange, span);
    Expr ua =
        arrangement.equals("crossflow")
            ? conductance.build(model, cross.conductance(), cross::transfer, heat, factor)
            : conductance.build(model, zones, heat, factor);

    Expr larger = hotChange.max(coldChange);
    Built built =
        new Built(
            heat,
            model.value(approach, hotIn.t().minus(coldOut.t())),
            model.value(effectiveness, larger.over(span)));
    model.whenGiven(built.effectiveness, given -> new Equation(larger, given.times(span)));
    model.value(transferUnits, ua.times(larger).over(heat));
    Expr tightest =
        model.value(pinch, zones.differences().stream().reduce(Expr::min).orElseThrow());
    model.value(coldEndDifference, hotOut.t().minus(coldIn.t()));
    model.warms(coldOut, heat);
    holdLevels(model, sides);
    audit(model, heat, zones, profile.samples().stream().reduce(tightest, Expr::min));
    return built;
  }

  private Built idle(Model model, Sides sides) {
    Service.pass(model, "hot", sides.hotIn, sides.hotOut, hotLoss);
    condensation.ifPresent(drain -> drain.keepDry(model, sides.hotIn, sides.hotOut));
    Service.pass(model, "cold", sides.coldIn, sides.coldOut, coldLoss);
    Expr heat =
        model.value(
            duty,
            Service.fading(
                model, sides.coldIn.m().times(sides.coldOut.h().minus(sides.coldIn.h()))));
    return new Built(
        heat,
        model.value(approach, sides.hotIn.t().minus(sides.coldOut.t())),
        model.value(effectiveness, Expr.ZERO));
  }

  /** Where a side boils or condenses, a level control or a trap sets its flow by what leaves. */
  private void holdLevels(Model model, Sides sides) {
    if (steamShare(model, sides.coldIn) < 0.5
        && steamShare(model, sides.coldOut) > steamShare(model, sides.coldIn) + 0.01) {
      model.role(
          Role.SETPOINT,
          OutletState.given(model, sides.coldOut, Trace.BRANCHES)
              .orElseGet(() -> OutletState.own(model, sides.coldOut)));
    }
    Flow drain = sides.hotOut;
    if (subcooling.isEmpty() || drain.substance() != WaterSubstance.WATER) {
      return;
    }
    Expr boiling = WaterSubstance.saturationTemperature(drain.p());
    Expr below = model.value(subcooling.get(), boiling.minus(drain.t()));
    model.whenGiven(
        below,
        given ->
            new Equation(drain.h(), drain.substance().enthalpy(drain.p(), boiling.minus(given))));
    if (steamShare(model, sides.hotIn) > 0.01
        && steamShare(model, drain) < Math.min(0.5, steamShare(model, sides.hotIn))) {
      model.role(
          Role.SETPOINT,
          model.designed(below.name()) > 1e-3 ? below.name() : drain.id() + ".quality");
    }
  }

  /** At design, from 0 for water to 1 for steam; NaN for other fluids. */
  private static double steamShare(Model model, Flow flow) {
    return flow.substance() == WaterSubstance.WATER
        ? WaterSubstance.steamShare(
            model.designed(flow.p().name()), model.designed(flow.h().name()))
        : Double.NaN;
  }

  private static void audit(Model model, Expr heat, Zones zones, Expr least) {
    List<Expr> differences = zones.differences();
    Expr ends = differences.get(0).min(differences.get(differences.size() - 1));
    Expr forwards = heat.plus(1e-3);
    // Off-design, heat may flow backwards, if the cold side is the hotter all along.
    Expr backwards =
        model.offDesign()
            ? differences.stream().reduce(Expr::max).orElseThrow().negated().min(heat.negated())
            : Expr.of(-1);
    double slack = 1e-4;
    Expr crossing = model.reading(TEMPERATURE_DIFFERENCE, least.negated());
    model.check(
        ERROR,
        ends.plus(slack).max(backwards),
        "is impossible: its temperatures cross by {} at one end",
        model.reading(TEMPERATURE_DIFFERENCE, ends.negated()));
    model.check(
        ERROR,
        least.plus(slack).max(ends.plus(slack).negated()),
        "is impossible: both ends look fine, but its temperatures cross by {} inside, where the water nears or starts a change of phase",
        crossing);
    model.check(
        model.offDesign() ? WARNING : ERROR,
        forwards,
        "passes {} from its cold side to its hot side",
        model.reading(POWER, heat.negated()));
  }
}
