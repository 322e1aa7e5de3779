package matchpoint.component.boundary;

import static matchpoint.component.Inheritance.RELEASE;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.ROTATIONAL_SPEED;

import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.ShaftEnd;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Domain;
import matchpoint.solver.Expr;

/** A shaft between two machines. */
public final class ShaftType extends ElementType {
  private final ValueSpec speed =
      declare(ValueSpec.of("speed", ROTATIONAL_SPEED, "Of the shaft").positive());
  private final ValueSpec power =
      declare(ValueSpec.of("power", POWER, "What it transmits, in either direction").atLeast(0));

  public ShaftType() {
    super(
        "shaft",
        Family.BUILT_IN,
        "Makes two machines turn at one speed, and carries power between them");
  }

  /** Makes its variables, as seen from the machine that it starts at. */
  public ShaftEnd open(Model model) {
    Expr transmitted = model.internal("transmitted", Domain.extensive(0, 1e6), Expr.ZERO);
    ShaftEnd end = new ShaftEnd(model.variable(speed), transmitted);
    model.value(power, transmitted.abs());
    model.inherit(RELEASE, end.speed());
    return end;
  }

  @Override
  public void build(Model model) {}
}
