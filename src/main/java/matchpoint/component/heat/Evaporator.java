package matchpoint.component.heat;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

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
import matchpoint.component.PressureLoss;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** A boiling bank with its drum. */
public final class Evaporator extends ElementType {
  /** K of gas above saturation. The steam flow dies away here, and no walk gets beyond. */
  private static final double LEAST_DRIVE = 0.2;

  private final PortSpec gasInlet = declare(PortSpec.inlet("gasIn", Medium.GAS).in("gas"));
  private final PortSpec gasOutlet = declare(PortSpec.outlet("gasOut", Medium.GAS).in("gas"));
  private final Drum drum = new Drum(this);
  private final ValueSpec pinch =
      declare(ValueSpec.of("pinch", TEMPERATURE_DIFFERENCE, "The gas outlet less saturation"));
  private final Conductance conductance = new Conductance(this);
  private final ValueSpec gasExponent = declare(Conductance.exponent("gasExponent", "gas"));
  private final PressureLoss gasLoss = new PressureLoss(this, "gas");

  public Evaporator() {
    super(
        "evaporator",
        Family.HEAT,
        "Boils water with flue gas. Its mean difference takes the water at saturation throughout",
        Trait.EVAPORATES);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow gasIn = model.flow(gasInlet);
    Flow gasOut = model.flow(gasOutlet);
    if (model.flow("out").isStopped()) {
      Service.pass(model, "gas", gasIn, gasOut, gasLoss);
      GasPath.account(model, gasIn, gasOut, drum.idle(model));
      return;
    }
    Drum.Built water = drum.build(model);
    Balances.mass(model, "gas mass", List.of(gasIn), List.of(gasOut));
    gasLoss.build(model, gasIn, gasOut);
    Expr givenOff = Balances.heatGivenOff(List.of(gasIn), gasOut);
    model.equation(ENERGY, "energy", water.duty(), givenOff);
    model.gains(Expr.ZERO, true);
    Expr closest = model.value(pinch, gasOut.t().minus(water.boiling()));
    Expr widest = gasIn.t().minus(water.boiling());
    conductance.build(
        model,
        Zones.single(water.duty(), closest, widest),
        water.duty(),
        Conductance.flowFactor(gasIn, model.setting(gasExponent)));
    GasPath.account(model, gasIn, gasOut, water.duty());

    model.check(
        ERROR,
        widest.minus(model.offDesign() ? LEAST_DRIVE : 0).min(water.steam().m().plus(1e-7)),
        "makes no steam: its gas is too cold for water that boils at {}",
        model.reading(TEMPERATURE, water.boiling()));
    model.check(
        ERROR,
        closest.plus(model.offDesign() ? 1e-4 : -1e-6).max(water.steam().m().negated()),
        "is impossible: its pinch is {}, and must be above zero",
        closest);
    suggestPinch(model, gasIn, gasOut, closest);
    model.suggest(water.pressure(), typicalPressure(gasIn, gasOut), Rank.CYCLE);
    model.hint(water.steam().m(), gasIn.m().times(0.1));
    model.sizedBy(water.steam());
    if (model.givenAtDesign(water.pressure())) {
      model.role(Role.SETPOINT, water.pressure());
    }
  }

  /**
   * An economiser that takes cold feed before the next level's evaporator would leave that level no
   * heat, so the top level is then sized by the gas temperature that it leaves.
   */
  private static void suggestPinch(Model model, Flow gasIn, Flow gasOut, Expr closest) {
    List<End> after = Trace.downstream(gasOut, Trace.PASSIVE);
    int levelsAfter = Trace.count(after, Trait.EVAPORATES);
    if (levelsAfter > 0
        && after.get(0).element().does(Trait.PREHEATS)
        && Trace.count(Trace.upstream(gasIn, Trace.PASSIVE), Trait.EVAPORATES) == 0) {
      Model economiser = after.get(0).element();
      List<End> feed =
          Trace.upstream(
              economiser.flow("in"),
              element -> element.does(Trait.PUMPS, Trait.DIVIDES, Trait.CONDUCTS));
      if (Trace.first(feed, Trait.CONDENSES).isPresent()) {
        model.suggest(
            economiser.flow("gasOut").t(),
            Physics.CELSIUS + (levelsAfter == 1 ? 210 : 275),
            Rank.PERFORMANCE);
        return;
      }
    }
    model.suggest(closest, 12, Rank.PERFORMANCE);
  }

  /** By its place among the pressure levels of its gas path. */
  private static double typicalPressure(Flow gasIn, Flow gasOut) {
    int before = Trace.count(Trace.upstream(gasIn, Trace.PASSIVE), Trait.EVAPORATES);
    int after = Trace.count(Trace.downstream(gasOut, Trace.PASSIVE), Trait.EVAPORATES);
    double highest = before + after == 0 ? 40 : before + after == 1 ? 80 : 120;
    return Physics.BAR
        * Math.rint(
            highest * Math.pow(5 / highest, before == 0 ? 0 : before / (double) (before + after)));
  }
}
