package matchpoint.component.heat;

import static matchpoint.component.EquationKind.HEAT_TRANSFER;
import static matchpoint.units.Quantity.CONDUCTANCE;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;

import java.util.function.Function;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** The UA of a surface: a result at design, and off-design a law of the flows. */
final class Conductance {
  private final ValueSpec ua;
  private final ValueSpec lmtd;
  private final Fouling fouling;

  Conductance(ElementType type) {
    ua =
        type.declare(
            ValueSpec.of("ua", CONDUCTANCE, "Heat-transfer coefficient times area").positive());
    lmtd =
        type.declare(
            ValueSpec.of("meanDifference", TEMPERATURE_DIFFERENCE, "Duty over UA").resultOnly());
    fouling = new Fouling(type);
  }

  static ValueSpec exponent(String name, String side) {
    return ValueSpec.of(
            name,
            NUMBER,
            "The power of the "
                + side
                + " flow that its coefficient follows; 0.6 across tube banks")
        .between(0, 1)
        .byDefault("0.8");
  }

  /** (m/m0)^n, which stays above zero. */
  static Expr flowFactor(Flow flow, Expr exponent) {
    return flow.trickle().relative().max(1e-9).pow(exponent);
  }

  Expr build(Model model, Zones zones, Expr duty, Expr flowFactor) {
    return build(
        model, zones.conductance(), given -> zones.transfer(duty, given), duty, flowFactor);
  }

  /** Takes the UA that the temperatures need, and the equation that holds for a known UA. */
  Expr build(
      Model model, Expr needed, Function<Expr, Equation> transfer, Expr duty, Expr flowFactor) {
    Expr clean = fouling.factor(model);
    boolean byLaw = model.offDesign() && !model.givenHere(model.path(ua.name()));
    Expr value =
        model.value(ua, byLaw ? needed.atReference().times(flowFactor).times(clean) : needed);
    if (byLaw) {
      Equation equation = transfer.apply(value);
      model.equation(HEAT_TRANSFER, "heat transfer", equation.left(), equation.right());
    } else {
      model.whenGiven(value, transfer);
    }

    model.value(lmtd, duty.over(value));
    return value;
  }
}
