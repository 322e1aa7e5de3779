package matchpoint.component.machine;

import static matchpoint.units.Quantity.FRACTION;

import matchpoint.component.DesignLevel;
import matchpoint.component.ElementType;
import matchpoint.component.Model;
import matchpoint.component.Severity;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** Wear and fouling of a machine, as factors that an off-design case changes. */
final class Degradation {
  private final ValueSpec flowFactor;
  private final ValueSpec efficiencyFactor;

  Degradation(ElementType type) {
    flowFactor =
        type.declare(
            ValueSpec.of(
                    "flowFactor",
                    FRACTION,
                    "Degradation: a factor on its flow capacity, counted from the design")
                .between(0.1, 2)
                .byDefault("100 %"));
    efficiencyFactor =
        type.declare(
            ValueSpec.of(
                    "efficiencyFactor",
                    FRACTION,
                    "Degradation: a factor on its efficiency, counted from the design")
                .between(0.1, 2)
                .byDefault("100 %"));
  }

  Expr flow(Model model) {
    return sinceDesign(model, model.setting(flowFactor));
  }

  Expr efficiency(Model model) {
    return sinceDesign(model, model.setting(efficiencyFactor));
  }

  private static Expr sinceDesign(Model model, Expr factor) {
    DesignLevel.check(model, Severity.WARNING, factor, 1);
    return model.offDesign() ? factor.relative() : Expr.ONE;
  }
}
