package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.POWER;

import matchpoint.component.Curve;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Total;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** A generator or a motor. */
public final class ElectricMachine extends ElementType {
  private final boolean generates;
  private final OptionSpec losses =
      declare(
          OptionSpec.choice(
              "losses",
              "Off-design. A constant loss goes with the speed squared",
              "constantEfficiency",
              "constantLoss",
              "curve"));
  private final ParsedOption<Curve> curve =
      declare(
          OptionSpec.table(
                  "efficiencyCurve",
                  "Efficiency over shaft power, both as shares of their design values",
                  "0.1 0.92\n0.25 0.972\n0.5 0.993\n0.75 0.999\n1 1\n1.2 0.999",
                  "Load",
                  "Efficiency")
              .when(losses, "curve"),
          Curve::parse);
  private final ValueSpec power =
      declare(ValueSpec.of("power", POWER, "At the terminals").atLeast(0));
  private final ValueSpec shaftPower =
      declare(ValueSpec.of("shaftPower", POWER, "At the coupling"));
  private final ValueSpec efficiency =
      declare(ValueSpec.of("efficiency", FRACTION, "With the losses of the shaft").between(0, 1));
  private final ValueSpec loss =
      declare(ValueSpec.of("loss", POWER, "Between the shaft and the terminals"));
  private final ValueSpec speed = declare(Drive.speedSpec());

  private ElectricMachine(String name, String help, boolean generates) {
    super(name, Family.MACHINE, help, generates ? Trait.GENERATES : Trait.MOTORS);
    declare(Service.option());
    this.generates = generates;
    declare(PortSpec.shaft("shaftA"));
    if (generates) {
      declare(PortSpec.shaft("shaftB"));
    }
  }

  public static ElectricMachine generator() {
    return new ElectricMachine(
        "generator",
        "Turns the net power of its shaft into electricity, and holds the shaft's speed",
        true);
  }

  public static ElectricMachine motor() {
    return new ElectricMachine(
        "motor", "Drives its shaft at a given speed, with whatever power that takes", false);
  }

  @Override
  public void build(Model model) {
    if (model.shafts().isEmpty()) {
      model.refuse("is on no shaft. Connect it to a machine, or delete it");
    }
    Expr turns = model.variable(speed);
    model.assume(turns, Drive.GRID_SPEED);
    model.role(Role.BOUNDARY, turns);
    Expr mechanical = model.variable(shaftPower);
    Expr electrical = model.variable(power);
    Drive.balance(model, turns, generates ? mechanical.negated() : mechanical);
    Expr input = generates ? mechanical : electrical;
    Expr output = generates ? electrical : mechanical;
    Expr ratio = model.value(efficiency, output.over(input));
    model.whenGiven(ratio, given -> new Equation(output, given.times(input)));
    Expr lost = model.value(loss, input.minus(output));
    model.suggest(ratio, generates ? 0.985 : 0.95, Rank.PERFORMANCE);
    model.contribute(generates ? Total.GENERATED : Total.CONSUMED, electrical);

    if (model.chose(losses, "constantEfficiency")) {
      model.role(Role.HARDWARE, ratio);
    } else if (model.chose(losses, "constantLoss")) {

      model.law(CHARACTERISTIC, "loss", lost, lost.atReference().times(turns.relative().squared()));
    } else {
      model.law(
          CHARACTERISTIC,
          "efficiency",
          ratio,
          ratio.atReference().times(model.read(curve).at(mechanical.relative()).relative()));
    }
  }
}
