package matchpoint.component.piping;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.EquationKind.PRESSURE_LOSS;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;
import static matchpoint.units.Quantity.VELOCITY;

import matchpoint.component.Balances;
import matchpoint.component.Convection;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.LiquidSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.solver.Expr;

/** A pipe with real geometry. */
public final class Pipe extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.ANY));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.ANY));
  private final OptionSpec exit =
      declare(
          OptionSpec.choice(
              "exit",
              "Whether the velocity head is lost at its end, as on entering a tank",
              "kept",
              "lost"));
  private final ValueSpec length =
      declare(ValueSpec.of("length", LENGTH, "Along the pipe").atLeast(0).byDefault("20 m"));
  private final ValueSpec diameter =
      declare(ValueSpec.of("diameter", LENGTH, "Inside").between(1e-4, 100));
  private final ValueSpec roughness =
      declare(
          ValueSpec.of("roughness", LENGTH, "Of the wall").between(0, 0.05).byDefault("0.044 mm"));
  private final ValueSpec rise =
      declare(
          ValueSpec.of("rise", LENGTH, "The height of the outlet above the inlet")
              .byDefault("0 m"));
  private final ValueSpec localLosses =
      declare(
          ValueSpec.of("localLosses", NUMBER, "The sum of K for bends and fittings")
              .atLeast(0)
              .byDefault("0"));
  private final ValueSpec frictionFactor =
      declare(
          ValueSpec.of("frictionFactor", NUMBER, "Darcy's; by Colebrook unless it is given")
              .positive());
  private final ValueSpec velocity = declare(ValueSpec.of("velocity", VELOCITY, "At the inlet"));
  private final ValueSpec reynolds =
      declare(ValueSpec.of("reynolds", NUMBER, "The Reynolds number").resultOnly());
  private final ValueSpec localHead =
      declare(ValueSpec.of("localHead", LENGTH, "The head lost in bends and fittings"));
  private final ValueSpec lostHead =
      declare(ValueSpec.of("lostHead", LENGTH, "The head lost in all"));
  private final ValueSpec pressureDrop =
      declare(
          ValueSpec.of(
              "pressureDrop", PRESSURE_DIFFERENCE, "Inlet less outlet pressure, with the rise"));

  public Pipe() {
    super(
        "pipe",
        Family.PIPING,
        "Loses pressure by Darcy-Weisbach friction, local losses and its rise. Steam and gas expand on the way, and can choke",
        Trait.CONDUCTS);
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Expr bore = model.variable(diameter);
    Expr speed =
        model.value(velocity, in.trickle().times(in.v()).over(bore.squared().times(Math.PI / 4)));
    Expr number =
        model.value(
            reynolds,
            speed.abs().times(bore).over(in.v().times(in.substance().viscosity(in.p(), in.h()))));
    Expr friction =
        model.valueUnlessGiven(
            frictionFactor, Convection.friction(number, model.setting(roughness).over(bore)));
    Expr velocityHead = speed.times(speed.abs()).over(2 * Physics.GRAVITY);
    Expr local = model.value(localHead, model.setting(localLosses).times(velocityHead));
    Expr lost =
        model.value(
            lostHead,
            friction
                .times(model.setting(length))
                .over(bore)
                .plus(model.chose(exit, "lost") ? 1 : 0)
                .times(velocityHead)
                .plus(local));
    Expr lift = model.setting(rise).times(Physics.GRAVITY);
    model.value(pressureDrop, in.p().minus(out.p()));

    Balances.mass(model, in, out);
    model.equation(ENERGY, "energy", in.h(), out.h().plus(lift));
    Expr asLiquid = lost.times(Physics.GRAVITY).plus(lift).over(in.v());
    model.equation(
        PRESSURE_LOSS,
        "Darcy-Weisbach",
        Expansion.pipeDrop(in, out.p(), speed).named(model.path("frictionDrop")),
        asLiquid);
    reportChoking(model, in, out, speed, asLiquid);
    model.gains(in.m().times(lift).negated(), true);
    model.hint(out.p(), in.p());
    model.hint(out.h(), in.h());
    boolean liquid =
        in.substance() instanceof LiquidSubstance
            || Trace.first(
                    in.lineStart().stream().toList(),
                    Trait.PUMPS,
                    Trait.STORES,
                    Trait.CONDENSES,
                    Trait.DEAERATES,
                    Trait.PREHEATS,
                    Trait.REGENERATES)
                .isPresent()
            || Trace.first(
                    out.lineEnd().stream().toList(), Trait.PUMPS, Trait.STORES, Trait.PREHEATS)
                .isPresent();
    model.suggest(
        speed,
        liquid
                || in.from()
                    .map(
                        end ->
                            end.element().does(Trait.SUPPLIES)
                                && in.substance() == WaterSubstance.WATER)
                    .orElse(false)
            ? 2
            : 25,
        // In a pipe of known bore the velocity can only stand in for the flow.
        model.givenAtDesign(bore) ? Rank.OTHER_FLOW : Rank.PERFORMANCE);
    model.role(Role.HARDWARE, bore);
  }

  private static void reportChoking(Model model, Flow in, Flow out, Expr speed, Expr asLiquid) {
    Expr sonic = Expansion.chokingPressure(in, speed);
    Expr liquid = Expr.of(0.5).minus(Expansion.compressibility(in));
    model.explains(
        Expansion.pipeDrop(in, sonic, speed).minus(asLiquid.times(1.02)).max(liquid),
        "chokes: its flow reaches the speed of sound before the end, and no outlet pressure draws more than that from {}",
        in.p());
    model.check(
        WARNING,
        out.p().minus(sonic).max(liquid),
        "is choked: its flow leaves at the speed of sound, and would be no less into {}",
        model.reading(PRESSURE, sonic));
  }
}
