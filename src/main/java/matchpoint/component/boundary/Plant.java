package matchpoint.component.boundary;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.HEAT_RATE;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.NUMBER;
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
import matchpoint.units.Quantity;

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
      declare(ValueSpec.of("auxiliaryPower", POWER, "Of all motors and fans"));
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

  private final ValueSpec drivenPower =
      declare(
          ValueSpec.of(
              "drivenPower",
              POWER,
              "What a plant with no generator gives to the compressors and pumps that it drives. It counts in the efficiency and the heat rate"));
  private final ValueSpec hhvEfficiency =
      declare(
          ValueSpec.of(
              "hhvEfficiency", FRACTION, "The efficiency, with all fuel by higher heating value"));
  private final ValueSpec usefulHeat =
      declare(ValueSpec.of("usefulHeat", POWER, "Of all heat consumers"));
  private final ValueSpec fuelUtilisation =
      declare(
          ValueSpec.of(
              "fuelUtilisation",
              FRACTION,
              "Net power and useful heat, over heat input. Condensation can take it above 100 %"));
  private final ValueSpec powerToHeat =
      declare(ValueSpec.of("powerToHeat", NUMBER, "Net power over useful heat"));
  private final ValueSpec co2Flow =
      declare(
          ValueSpec.of(
              "co2Flow", MASS_FLOW, "From the carbon of all fuel, without that of the air"));
  private final ValueSpec so2Flow =
      declare(ValueSpec.of("so2Flow", MASS_FLOW, "From the sulphur of all fuel"));
  private final ValueSpec co2Intensity =
      declare(ValueSpec.of("co2Intensity", Quantity.EMISSION_INTENSITY, "CO2 over net power"));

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

    Optional<Expr> driven =
        model
            .total(Total.DRIVEN)
            .filter(any -> model.total(Total.GENERATED).isEmpty())
            .map(power -> model.value(drivenPower, power));
    Expr work = net.plus(driven.orElse(Expr.ZERO));
    Optional<Expr> useful =
        model.total(Total.CONSUMED_HEAT).map(duties -> model.value(usefulHeat, duties));
    useful.ifPresent(duties -> ratio(model, powerToHeat, net, duties));
    model.total(Total.SO2).ifPresent(flow -> model.value(so2Flow, flow));
    model
        .total(Total.CO2)
        .map(flow -> model.value(co2Flow, flow))
        .filter(flow -> model.total(Total.GENERATED).isPresent())
        .ifPresent(flow -> model.value(co2Intensity, flow.over(net).where(net)));
    if (!supplied.is(0)) {
      useful.ifPresent(duties -> ratio(model, fuelUtilisation, work.plus(duties), heat));
      if (model.total(Total.GENERATED).isPresent() || driven.isPresent()) {
        ratio(model, efficiency, work, heat);
        ratio(model, heatRate, heat, work);
        ratio(model, hhvEfficiency, work, heat.plus(sum(model, Total.LATENT_HEAT)));
        model.check(
            WARNING,
            work,
            "takes {} more power than it makes",
            model.reading(POWER, work.negated()));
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

  private static void ratio(Model model, ValueSpec spec, Expr part, Expr whole) {
    model.whenGiven(
        model.value(spec, part.over(whole)), given -> new Equation(part, given.times(whole)));
  }

  private static Expr sum(Model model, Total total) {
    return model.total(total).orElse(Expr.ZERO);
  }
}
