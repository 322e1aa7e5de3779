package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.EquationKind.PROCESS;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;
import static matchpoint.units.Quantity.ROTATIONAL_SPEED;
import static matchpoint.units.Quantity.VOLUME_FLOW;

import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Overpressure;
import matchpoint.component.ParsedOption;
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

/** A pump for water or a simple liquid. */
public final class Pump extends ElementType {
  /** Keeps the work finite near shut-off. */
  private static final double LEAST_EFFICIENCY = 0.02;

  /** Of the default curve, over the head at design. */
  static final double SHUT_OFF_HEAD = 1.25;

  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.LIQUID));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.LIQUID));
  private final OptionSpec characteristic =
      declare(
          OptionSpec.choice(
              "characteristic",
              "Ideal gives any flow and head at constant efficiency. The default curve passes through the design point, with a shut-off head of 125 %. Your own points hold at design too",
              "ideal",
              "defaultCurve",
              "points"));
  private final ParsedOption<PumpCurve> points =
      declare(
          OptionSpec.table(
                  "points",
                  "At the curve speed. The last two columns may be left out",
                  "0 60 0 2\n50 57.5 60 2.3\n100 50 80 3.2\n150 37.5 70 5",
                  "Flow [m³/h]",
                  "Head [m]",
                  "Efficiency [%]",
                  "NPSH [m]")
              .when(characteristic, "points"),
          PumpCurve::parse);
  private final ValueSpec efficiency =
      declare(ValueSpec.of("efficiency", FRACTION, "Useful over absorbed power").between(0.01, 1));
  private final ValueSpec pressureRise =
      declare(
          ValueSpec.of("pressureRise", PRESSURE_DIFFERENCE, "Outlet less inlet pressure")
              .atLeast(0));
  private final ValueSpec head =
      declare(ValueSpec.of("head", LENGTH, "The useful work per weight of liquid"));
  private final Drive drive = new Drive(this, true, "shaftA");
  private final ValueSpec usefulPower =
      declare(ValueSpec.of("usefulPower", POWER, "What an isentropic pump would take"));
  private final ValueSpec curveSpeed =
      declare(
          ValueSpec.of("curveSpeed", ROTATIONAL_SPEED, "At which the points hold")
              .positive()
              .byDefault("2900 rpm"));
  private final ValueSpec availableNpsh =
      declare(
          ValueSpec.of("availableNpsh", LENGTH, "The inlet's head above the vapour pressure")
              .resultOnly());
  private final ValueSpec requiredNpsh =
      declare(
          ValueSpec.of("requiredNpsh", LENGTH, "What it needs at this flow and speed")
              .resultOnly());
  private final ValueSpec designNpsh =
      declare(
          ValueSpec.of(
                  "designNpsh", LENGTH, "What it needs at design; 0 leaves cavitation unchecked")
              .atLeast(0)
              .byDefault("0 m"));
  private final Degradation degradation = new Degradation(this);

  public Pump() {
    super(
        "pump",
        Family.MACHINE,
        "Raises the pressure of a liquid. Flow goes with speed, and head with its square",
        Trait.PUMPS);
    declare(Service.option());
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Balances.mass(model, in, out);
    boolean own = model.chose(characteristic, "points");
    Expr rated = own ? model.setting(curveSpeed) : Drive.GRID_SPEED;
    Expr turns = drive.speed(model, rated);
    Expr ratio = model.variable(efficiency);
    Expr ideal = in.substance().isentropicEnthalpy(in.p(), in.h(), out.p()).minus(in.h());
    model.equation(PROCESS, "pumping", ratio.times(out.h().minus(in.h())), ideal);
    Expr rise = model.value(pressureRise, out.p().minus(in.p()));
    Expr lift = model.value(head, ideal.over(Physics.GRAVITY));
    model.value(usefulPower, in.m().times(ideal));
    Expr power = drive.transmit(model, turns, in.m().times(out.h().minus(in.h())));
    model.suggest(ratio, 0.8, Rank.PERFORMANCE);
    model.suggest(rise, 5 * Physics.BAR, Rank.PUMP);
    model.hint(out.h(), in.h());

    Expr volume = in.m().times(in.v()).over(degradation.flow(model));
    Expr wear = degradation.efficiency(model);
    Expr needed =
        own
            ? followPoints(model, volume, turns.over(rated), lift, ratio, wear)
            : followDesign(model, volume, turns, lift, ratio, wear);
    boolean free = model.chose(characteristic, "ideal");

    model.check(
        WARNING,
        ratio.minus(2.5 * LEAST_EFFICIENCY),
        "runs so near shut-off that it overheats its liquid; below 2 % efficiency its power and heating are understated");
    if (free) {
      Overpressure.check(model, out.p());
      model.actuator(model.givenAtDesign(lift) ? lift : rise, in);
    } else {
      model.role(Role.SIZING, power);
    }
    // Its own points are not scaled to the design, and a feed pump follows its turbine.
    if (model.chose(characteristic, "defaultCurve")
        && Trace.first(Trace.downstream(out, Trace.PASSIVE), Trait.EXPANDS_STEAM).isEmpty()) {
      model.sizedBy(in);
    }
    suction(model, in, model.value(requiredNpsh, needed));
  }

  /** Gives the required NPSH. */
  private Expr followDesign(
      Model model, Expr volume, Expr turns, Expr lift, Expr ratio, Expr wear) {
    if (!model.offDesign()) {
      return model.setting(designNpsh);
    }
    Expr speed = turns.relative();
    Expr flow = volume.nudged(Expr.of(1e-15)).relative().over(speed);
    if (model.chose(characteristic, "defaultCurve")) {
      model.equation(
          CHARACTERISTIC,
          "head curve",
          lift.relative(),
          speed
              .squared()
              .times(flow.times(flow.abs()).times(1 - SHUT_OFF_HEAD).plus(SHUT_OFF_HEAD)));
      model.law(
          CHARACTERISTIC,
          "efficiency",
          ratio,
          ratio
              .atReference()
              .times(flow.times(Expr.of(2).minus(flow)))
              .max(LEAST_EFFICIENCY)
              .times(wear));
      checkDelivery(model, lift.atReference().times(speed.squared()).times(SHUT_OFF_HEAD));
      model.check(
          WARNING,
          flow.negated().plus(1.5),
          "runs far out on its curve, at {} of its best flow",
          model.reading(FRACTION, flow));
    } else {
      model.law(CHARACTERISTIC, "efficiency", ratio, ratio.atReference().times(wear));
    }
    return model
        .setting(designNpsh)
        .times(speed.squared())
        .times(flow.squared().times(0.4).plus(0.6));
  }

  private Expr followPoints(
      Model model, Expr volume, Expr speed, Expr lift, Expr ratio, Expr wear) {
    PumpCurve curve = model.read(points);
    Expr flow = volume.times(3600).over(speed).named(model.path("curveFlow"));
    model.equation(
        CHARACTERISTIC, "head curve", lift, speed.squared().times(curve.head().at(flow)));
    checkDelivery(model, speed.squared().times(curve.head().at(0)));
    model.hint(flow, Expr.of((curve.head().first() + 2 * curve.head().last()) / 3));
    model.check(
        WARNING,
        curve.head().margin(flow),
        "is beyond the points of its curve, at {} and the curve speed, so the curve is extrapolated",
        model.reading(VOLUME_FLOW, flow.over(3600)));
    if (curve.efficiency().isEmpty()) {
      model.law(CHARACTERISTIC, "efficiency", ratio, ratio.atReference().times(wear));
    } else if (!model.givenHere(ratio.name()) || model.offDesign()) {
      Expr read = curve.efficiency().get().at(flow).over(100).max(LEAST_EFFICIENCY);
      if (model.offDesign()) {
        model.law(
            CHARACTERISTIC,
            "efficiency",
            ratio,
            ratio.atReference().times(read.relative()).times(wear));
      } else {
        model.equation(CHARACTERISTIC, "efficiency", ratio, read);
      }
    }
    return speed
        .squared()
        .times(
            curve
                .suctionHead()
                .map(npsh -> npsh.at(flow))
                .orElseGet(() -> model.setting(designNpsh)));
  }

  private void checkDelivery(Model model, Expr shutOffHead) {
    model.checkAtAnyFlow(
        ERROR,
        model.flow(inlet).m().plus(1e-6),
        "cannot deliver: its shut-off head at this speed is {}, and the plant holds more against it",
        model.reading(LENGTH, shutOffHead));
  }

  private void suction(Model model, Flow in, Expr needed) {
    boolean water = in.substance() == WaterSubstance.WATER;
    Expr vapour = water ? WaterSubstance.vapourPressure(in.t()) : Expr.ZERO;
    // A saturated inlet has none, whichever way its vapour pressure is rounded.
    Expr margin = in.p().minus(vapour.times(1 + 1e-9)).max(0);
    Expr available = model.value(availableNpsh, margin.times(in.v()).over(Physics.GRAVITY));
    model.check(
        WARNING,
        available.minus(needed),
        "cavitates: it has {} of NPSH and needs {}",
        available,
        needed);
    if (water) {
      Expr steam = WaterSubstance.quality(in.p(), in.h());
      model.check(
          ERROR,
          steam.negated().plus(1e-6),
          "cannot work: its inlet is steam, at {} and {}",
          in.p(),
          in.t());
    }
  }
}
