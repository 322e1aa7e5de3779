package matchpoint.component.boundary;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.HEAT_RATE;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.POWER;

import java.util.Optional;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.Substance;
import matchpoint.component.Total;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** The totals of the whole plant. */
public final class Plant extends ElementType {
  private final FluidChoice loopFluid =
      new FluidChoice(
          this,
          "loopFluid",
          "The fluid of closed loops that no source feeds and no steam component is in");
  private final ValueSpec netPower =
      declare(ValueSpec.of("netPower", POWER, "Generators less motors"));
  private final ValueSpec grossPower =
      declare(ValueSpec.of("grossPower", POWER, "Of all generators"));
  private final ValueSpec auxiliaryPower =
      declare(ValueSpec.of("auxiliaryPower", POWER, "Of all motors"));
  private final ValueSpec heatInput =
      declare(
          ValueSpec.of(
              "heatInput",
              POWER,
              "Fuel by lower heating value, plain heaters, and the heat above ambient in gas that a source supplies to a boiler"));
  private final ValueSpec efficiency =
      declare(ValueSpec.of("efficiency", FRACTION, "Net power over heat input"));
  private final ValueSpec heatRate =
      declare(ValueSpec.of("heatRate", HEAT_RATE, "Heat input over net power"));
  private final ValueSpec fuelFlow = declare(ValueSpec.of("fuelFlow", MASS_FLOW, "To all burners"));
  private final ValueSpec recoveryEfficiency =
      declare(
          ValueSpec.of(
              "recoveryEfficiency",
              FRACTION,
              "The gas's cooling in heat recovery, over its cooling down to ambient"));
  private final ValueSpec boilerEfficiency =
      declare(
          ValueSpec.of(
              "boilerEfficiency",
              FRACTION,
              "Heat to water and steam, over the fuel heat of the furnaces"));
  private final ValueSpec stackLoss =
      declare(
          ValueSpec.of(
              "stackLoss", FRACTION, "Heat above ambient in the stack gas, over heat input"));

  public Plant() {
    super("plant", Family.BUILT_IN, "The totals of the whole plant");
  }

  @Override
  public Optional<Substance> supply(Model model) {
    return loopFluid.chosen(model);
  }

  @Override
  public void build(Model model) {
    Expr gross = model.value(grossPower, sum(model, Total.GENERATED));
    Expr net =
        model.value(netPower, gross.minus(model.value(auxiliaryPower, sum(model, Total.CONSUMED))));
    Expr supplied = sum(model, Total.HEAT_INPUT).plus(sum(model, Total.SUPPLIED_HEAT));
    Expr heat = model.value(heatInput, supplied);

    if (!supplied.is(0)) {
      if (model.total(Total.GENERATED).isPresent()) {
        Expr ratio = model.value(efficiency, net.over(heat));
        Expr rate = model.value(heatRate, heat.over(net));
        model.whenGiven(ratio, given -> new Equation(net, given.times(heat)));
        model.whenGiven(rate, given -> new Equation(heat, given.times(net)));

        model.check(
            WARNING, net, "takes {} more power than it makes", model.reading(POWER, net.negated()));
      }
      model.total(Total.STACK_HEAT).ifPresent(lost -> model.value(stackLoss, lost.over(heat)));
    }
    model.total(Total.FUEL_FLOW).ifPresent(flow -> model.value(fuelFlow, flow));
    model
        .total(Total.RECOVERABLE)
        .ifPresent(most -> model.value(recoveryEfficiency, sum(model, Total.RECOVERED).over(most)));
    model
        .total(Total.FURNACE_HEAT)
        .ifPresent(
            fired -> model.value(boilerEfficiency, sum(model, Total.USEFUL_HEAT).over(fired)));
  }

  private static Expr sum(Model model, Total total) {
    return model.total(total).orElse(Expr.ZERO);
  }
}
