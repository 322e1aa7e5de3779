package matchpoint.component.control;

import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.ValueSpec;
import matchpoint.units.Quantity;

/** A formula with a name. */
public final class Calculation extends ElementType {
  private final ValueSpec value =
      declare(
          ValueSpec.of(
                  "value", Quantity.NUMBER, "A formula or a constant, whose dimension it takes")
              .byDefault("0"));

  public Calculation() {
    super(
        "calculation",
        Family.CONTROL,
        "Names a formula, so that it can be shown, plotted and used in other formulas");
  }

  @Override
  public void build(Model model) {
    model.stated(value);
  }
}
