package matchpoint.component.heat;

import static matchpoint.units.Quantity.FRACTION;

import matchpoint.component.DesignLevel;
import matchpoint.component.ElementType;
import matchpoint.component.Model;
import matchpoint.component.Severity;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;

/** How far a surface has degraded. */
final class Fouling {
  private final ValueSpec cleanliness;
  private final ValueSpec pluggedShare;

  Fouling(ElementType type) {
    cleanliness =
        type.declare(
            ValueSpec.of("cleanliness", FRACTION, "A factor on UA, counted from its design value")
                .between(0.01, 2)
                .byDefault("100 %"));
    pluggedShare =
        type.declare(
            ValueSpec.of("pluggedShare", FRACTION, "The surface that is out of use")
                .between(0, 0.99)
                .byDefault("0 %"));
  }

  /** One at design. */
  Expr factor(Model model) {
    // Designing for a fouled surface is usual, so that is only noted.
    DesignLevel.check(model, Severity.INFO, model.setting(cleanliness), 1);
    DesignLevel.check(model, Severity.WARNING, model.setting(pluggedShare), 0);
    return model.setting(cleanliness).times(model.setting(pluggedShare).complement()).relative();
  }
}
