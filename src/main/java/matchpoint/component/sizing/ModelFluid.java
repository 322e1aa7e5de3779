package matchpoint.component.sizing;

import static matchpoint.units.Quantity.CONDUCTIVITY;
import static matchpoint.units.Quantity.DENSITY;
import static matchpoint.units.Quantity.MOLAR_MASS;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.SPECIFIC_ENTROPY;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.VISCOSITY;

import matchpoint.component.Convection;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Severity;
import matchpoint.component.Substance;
import matchpoint.component.ValueSpec;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** The fluid and inlet state of a scale model. Whatever is not given is the original's. */
final class ModelFluid {
  /** A fluid at an inlet. The gas constant is zero for a liquid. */
  record State(
      Expr temperature,
      Expr density,
      Expr cp,
      Expr gasConstant,
      Expr viscosity,
      Expr conductivity) {
    static State of(Substance substance, Expr p, Expr t) {
      Expr h = substance.enthalpy(p, t);
      return new State(
          t,
          Expr.ONE.over(substance.volume(p, h)),
          Convection.heatCapacity(substance, p, h),
          substance instanceof GasSubstance gas ? gas.gasConstant() : Expr.ZERO,
          substance.viscosity(p, h),
          Convection.conductivity(substance, p, h));
    }

    Expr sound() {
      return cp.over(cp.minus(gasConstant)).times(gasConstant).times(temperature).sqrt();
    }

    Expr prandtl() {
      return cp.times(viscosity).over(conductivity);
    }

    /** The pressure ratio that this work gives at a polytropic efficiency. */
    Expr ratio(Expr work, Expr efficiency) {
      return work.over(cp.times(temperature)).plus(1).pow(efficiency.times(cp).over(gasConstant));
    }
  }

  private final OptionSpec kind;
  private final ValueSpec pressure;
  private final ValueSpec temperature;
  private final ValueSpec molarMass;
  private final ValueSpec density;
  private final ValueSpec heatCapacity;
  private final ValueSpec viscosity;
  private final ValueSpec conductivity;

  ModelFluid(ElementType type) {
    kind =
        type.declare(
            OptionSpec.choice(
                "modelFluid",
                "The model's fluid; give any of its properties to make it another",
                "same",
                "dryAir",
                "water"));
    pressure =
        type.declare(
            ValueSpec.of("modelPressure", PRESSURE, "At the model's inlet").between(100, 1e8));
    temperature =
        type.declare(
            ValueSpec.of("modelTemperature", TEMPERATURE, "At the model's inlet")
                .between(200, 2000));
    molarMass =
        type.declare(
            ValueSpec.of("modelMolarMass", MOLAR_MASS, "Of the model's gas").between(1e-3, 0.5));
    density =
        type.declare(ValueSpec.of("modelDensity", DENSITY, "Of the model's fluid").positive());
    heatCapacity =
        type.declare(
            ValueSpec.of("modelHeatCapacity", SPECIFIC_ENTROPY, "Of the model's fluid").positive());
    viscosity =
        type.declare(ValueSpec.of("modelViscosity", VISCOSITY, "Of the model's fluid").positive());
    conductivity =
        type.declare(
            ValueSpec.of("modelConductivity", CONDUCTIVITY, "Of the model's fluid").positive());
  }

  State build(Model model, Flow in, State original) {
    boolean same = model.chose(kind, "same");
    Substance substance =
        same
            ? in.substance()
            : (model.chose(kind, "water") ? Medium.WATER : Medium.GAS).usualFluid();
    Expr p = model.valueUnlessGiven(pressure, in.p());
    Expr t = model.valueUnlessGiven(temperature, in.t());
    State usual = State.of(substance, p, t);
    State before = State.of(in.substance(), in.p(), in.t());
    Expr gasConstant = usual.gasConstant;
    if (substance instanceof GasSubstance) {
      gasConstant =
          Expr.of(Species.MOLAR_GAS_CONSTANT)
              .over(
                  model.valueUnlessGiven(
                      molarMass, Expr.of(Species.MOLAR_GAS_CONSTANT).over(gasConstant)));
    }
    Expr cp =
        model.valueUnlessGiven(
            heatCapacity,
            gasConstant.is(0) ? usual.cp : usual.cp.times(gasConstant).over(usual.gasConstant));
    checkGas(model, cp, gasConstant);
    // What the user gave for the original carries over to a model of the same fluid.
    return new State(
        t,
        model.valueUnlessGiven(
            density, gasConstant.is(0) ? usual.density : p.over(gasConstant.times(t))),
        cp,
        gasConstant,
        model.valueUnlessGiven(
            viscosity,
            same
                ? usual.viscosity.times(original.viscosity).over(before.viscosity)
                : usual.viscosity),
        model.valueUnlessGiven(
            conductivity,
            same
                ? usual.conductivity.times(original.conductivity).over(before.conductivity)
                : usual.conductivity));
  }

  private void checkGas(Model model, Expr cp, Expr gasConstant) {
    if (model.isGiven(model.path(molarMass.name()))
        && !model.isGiven(model.path(heatCapacity.name()))) {
      model.warn(
          "takes the original's ratio of heat capacities for the model's gas; give modelHeatCapacity too");
    }
    model.check(
        Severity.WARNING,
        cp.minus(gasConstant.times(2.49)),
        "has a model gas that cannot exist: its heat capacity, {}, is below 2.5 times its gas constant",
        cp);
  }
}
