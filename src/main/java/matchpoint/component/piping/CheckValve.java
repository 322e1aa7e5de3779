package matchpoint.component.piping;

import static matchpoint.component.EquationKind.ENERGY;
import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.INFO;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;

import matchpoint.component.Balances;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.PressureLoss;
import matchpoint.component.Trait;
import matchpoint.solver.Expr;

/** A valve that lets no flow back. */
public final class CheckValve extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.ANY));
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.ANY));
  private final PressureLoss loss = PressureLoss.oneWay(this);

  public CheckValve() {
    super(
        "checkValve",
        Family.PIPING,
        "Passes its flow with a loss, or shuts when the pressure behind it is the higher. It is open at design",
        Trait.CONDUCTS);
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    Flow out = model.flow(outlet);
    Balances.mass(model, in, out);
    model.equation(ENERGY, "throttling", out.h(), in.h());
    model.gains(Expr.ZERO, true);
    loss.build(model, in, out);
    Expr back = model.reading(PRESSURE_DIFFERENCE, out.p().minus(in.p()));
    model.checkAtAnyFlow(
        model.offDesign() ? INFO : ERROR,
        back.negated().plus(0.5),
        model.offDesign() ? "is shut, against {}" : "is open at design, but has {} against it",
        back);
  }
}
