package matchpoint.component.boundary;

import java.util.Optional;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Total;
import matchpoint.solver.Expr;

/** Gas to the surroundings. */
public final class Stack extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.GAS));
  private final PressureLoss loss = new PressureLoss(this, "");
  private final DewPoints dewPoints = new DewPoints(this);

  public Stack() {
    super(
        "stack",
        Family.BOUNDARY,
        "Lets gas out at the ambient pressure, through a silencer if it has a pressure loss");
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    loss.build(model, in.p(), model.ambient().pressure(), in);
    model.contribute(Total.STACK_HEAT, heatAboveAmbient(model, in));
    dewPoints.build(model, in, Optional.empty());
  }

  /** In W. */
  static Expr heatAboveAmbient(Model model, Flow gas) {
    return gas.m()
        .times(gas.h().minus(gas.substance().enthalpy(gas.p(), model.ambient().temperature())));
  }
}
