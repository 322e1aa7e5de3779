package matchpoint.component.boundary;

import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.ROTATIONAL_SPEED;

import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.ShaftEnd;
import matchpoint.component.ValueSpec;

/** A shaft between two machines. */
public final class ShaftType extends ElementType {
  private final ValueSpec speed =
      declare(ValueSpec.of("speed", ROTATIONAL_SPEED, "Of the shaft").positive());
  private final ValueSpec power =
      declare(
          ValueSpec.of(
              "power",
              POWER,
              "What it carries towards the generator, or towards the machine that is driven"));

  public ShaftType() {
    super(
        "shaft",
        Family.BUILT_IN,
        "Makes two machines turn at one speed, and carries power between them");
  }

  /** Makes its variables, as seen from the machine that gives the power. */
  public ShaftEnd open(Model model) {
    return new ShaftEnd(model.variable(speed), model.variable(power));
  }

  @Override
  public void build(Model model) {}
}
