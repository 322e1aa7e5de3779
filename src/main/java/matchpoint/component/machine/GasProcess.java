package matchpoint.component.machine;

import static matchpoint.component.EquationKind.CHARACTERISTIC;
import static matchpoint.component.EquationKind.PROCESS;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.NUMBER;

import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Model;
import matchpoint.component.Rank;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** An adiabatic compression or expansion of a gas, with its corrected flow and speed. */
final class GasProcess {
  private final ValueSpec pressureRatio;
  private final ValueSpec efficiency;
  private final ValueSpec polytropicEfficiency;
  private final ValueSpec correctedFlow;
  private final ValueSpec correctedSpeed;
  private final boolean compresses;

  /** The process in one case; the last two are one at design. */
  record Built(Expr ratio, Expr efficiency, Expr polytropic, Expr flow, Expr speed) {}

  GasProcess(ElementType type, boolean compresses) {
    this.compresses = compresses;
    pressureRatio =
        type.declare(
            ValueSpec.of("pressureRatio", NUMBER, "The higher pressure over the lower").atLeast(1));
    efficiency = type.declare(ValueSpec.of("efficiency", FRACTION, "Isentropic").between(0.01, 1));
    polytropicEfficiency =
        type.declare(
            ValueSpec.of("polytropicEfficiency", FRACTION, "Of a small step of the process")
                .between(0.01, 1));
    correctedFlow =
        type.declare(
            ValueSpec.of("correctedFlow", FRACTION, "m √(R T/k)/p, over its design value")
                .resultOnly());
    correctedSpeed =
        type.declare(
            ValueSpec.of("correctedSpeed", FRACTION, "N/√(k R T), over its design value")
                .resultOnly());
  }

  /** Takes the enthalpy that the inlet's gas has at the end of the process. */
  Built build(Model model, Flow in, Expr outletPressure, Expr outletEnthalpy, Expr turns) {
    GasSubstance gas = (GasSubstance) in.substance();
    Expr ratio =
        model.value(
            pressureRatio, compresses ? outletPressure.over(in.p()) : in.p().over(outletPressure));
    model.whenGiven(
        ratio,
        given ->
            compresses
                ? new Equation(outletPressure, given.times(in.p()))
                : new Equation(in.p(), given.times(outletPressure)));
    Expr isentropic = model.variable(efficiency);
    Expr ideal = gas.isentropicEnthalpy(in.p(), in.h(), outletPressure);
    if (compresses) {
      model.equation(
          PROCESS,
          "compression",
          isentropic.times(outletEnthalpy.minus(in.h())),
          ideal.minus(in.h()));
    } else {
      model.equation(
          PROCESS,
          "expansion",
          in.h().minus(outletEnthalpy),
          isentropic.times(in.h().minus(ideal)));
    }
    Expr reversible = gas.gasConstant().times(ratio.log());
    Expr produced = gas.entropy(outletPressure, outletEnthalpy).minus(in.s());
    Expr polytropic =
        model.value(
            polytropicEfficiency,
            compresses
                ? reversible.over(reversible.plus(produced))
                : produced.over(reversible).complement());
    model.whenGiven(
        polytropic,
        given ->
            new Equation(
                produced.times(compresses ? given : Expr.ONE),
                reversible.times(given.complement())));
    model.suggest(isentropic, compresses ? 0.87 : 0.89, Rank.PERFORMANCE);
    model.hint(outletEnthalpy, ideal);

    Expr k = Expr.ONE.over(gas.exponent().complement());
    Expr energy = gas.gasConstant().times(in.t());
    Expr flow = in.m().times(energy.over(k).sqrt()).over(in.p());
    Expr speed = turns.over(energy.times(k).sqrt());
    if (!model.offDesign()) {
      return new Built(
          ratio,
          isentropic,
          polytropic,
          model.value(correctedFlow, Expr.ONE),
          model.value(correctedSpeed, Expr.ONE));
    }
    return new Built(
        ratio,
        isentropic,
        polytropic,
        model.value(correctedFlow, flow.relative()),
        model.value(correctedSpeed, speed.relative()));
  }

  /** Keeps the efficiency that the design gave, times a factor, unless the case gives one. */
  static void scaleEfficiency(Model model, Built process, Expr factor, boolean mayBePolytropic) {
    if (!model.givenHere(process.efficiency.name())
        && !model.givenHere(process.polytropic.name())) {
      Expr kept =
          mayBePolytropic && model.givenAtDesign(process.polytropic)
              ? process.polytropic
              : process.efficiency;
      model.law(CHARACTERISTIC, "efficiency", kept, kept.atReference().times(factor));
    }
  }
}
