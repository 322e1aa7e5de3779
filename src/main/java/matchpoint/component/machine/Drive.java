package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.ROTATIONAL_SPEED;

import java.util.Arrays;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.Role;
import matchpoint.component.ShaftEnd;
import matchpoint.component.Total;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/**
 * How a machine gives or takes power: by its shafts, or else by a generator or motor of its own.
 */
final class Drive {
  /** Revolutions per second. */
  static final Expr GRID_SPEED = Expr.of(50);

  private final boolean consumes;
  private final ValueSpec power;
  private final ValueSpec speed;
  private final ValueSpec mechanicalEfficiency;
  private final ValueSpec electricalEfficiency;

  Drive(ElementType type, boolean consumes, String... shaftPorts) {
    this.consumes = consumes;
    Arrays.stream(shaftPorts).forEach(name -> type.declare(PortSpec.shaft(name)));
    power =
        type.declare(
            ValueSpec.of(
                "power", POWER, consumes ? "Taken at the coupling" : "Given at the coupling"));
    speed = type.declare(speedSpec());
    mechanicalEfficiency =
        type.declare(
            ValueSpec.of(
                    "mechanicalEfficiency",
                    FRACTION,
                    "At design; off-design the loss goes with the speed squared")
                .between(0.1, 1)
                .byDefault("100 %"));
    electricalEfficiency =
        type.declare(
            ValueSpec.of(
                    "electricalEfficiency",
                    FRACTION,
                    "Of its own " + (consumes ? "motor" : "generator") + ", when it is on no shaft")
                .between(0.1, 1)
                .byDefault("100 %"));
  }

  static ValueSpec speedSpec() {
    return ValueSpec.of(
            "speed",
            ROTATIONAL_SPEED,
            "Of the shaft; 3000 rpm at design unless something decides it")
        .positive();
  }

  Expr speed(Model model, Expr usual) {
    Expr turns = model.variable(speed);
    model.assume(turns, usual);
    model.role(model.shafts().isEmpty() ? Role.BOUNDARY : Role.ACTUATOR, turns);
    return turns;
  }

  /** Takes the W that the fluid gains or gives, and gives the power at the coupling. */
  Expr transmit(Model model, Expr turns, Expr fluidPower) {
    Expr efficiency = model.setting(mechanicalEfficiency);
    Expr lostShare = consumes ? efficiency.complement().over(efficiency) : efficiency.complement();
    Expr loss =
        model.offDesign()
            ? lostShare.times(fluidPower.atReference()).times(turns.relative().squared())
            : lostShare.times(fluidPower);
    Expr coupling = model.value(power, consumes ? fluidPower.plus(loss) : fluidPower.minus(loss));
    model.gains(consumes ? fluidPower : fluidPower.negated(), true);
    if (!model.shafts().isEmpty()) {
      balance(model, turns, consumes ? coupling.negated() : coupling);
      if (consumes && isDrivenForOthers(model)) {
        model.contribute(Total.DRIVEN, coupling);
      }
    } else if (consumes) {
      model.contribute(Total.CONSUMED, coupling.over(model.setting(electricalEfficiency)));
    } else {
      model.contribute(Total.GENERATED, coupling.times(model.setting(electricalEfficiency)));
    }
    return coupling;
  }

  /** Whether a turbine drives it, and its fluid serves no part of that turbine's cycle. */
  private static boolean isDrivenForOthers(Model machine) {
    return machine.shaftLine().stream()
            .anyMatch(other -> other.does(Trait.EXPANDS_GAS, Trait.EXPANDS_STEAM))
        && Stream.concat(
                Trace.downstream(machine.flow("out"), Trace.ALL).stream(),
                Trace.upstream(machine.flow("in"), Trace.ALL).stream())
            .noneMatch(
                end ->
                    end.element()
                        .does(
                            Trait.EXPANDS_GAS,
                            Trait.EXPANDS_STEAM,
                            Trait.FIRES_ENGINE,
                            Trait.FIRES_BOILER,
                            Trait.CONDENSES));
  }

  /** Ties a machine to its shafts, to which it gives this power. */
  static void balance(Model model, Expr turns, Expr powerOut) {
    model
        .shafts()
        .forEach(shaft -> model.equation(CHARACTERISTIC, "shaft speed", turns, shaft.speed()));
    model.equation(
        ENERGY,
        "shaft power",
        Expr.sum(model.shafts().stream().map(ShaftEnd::powerOut).toList()),
        powerOut);
  }
}
