package matchpoint.matching.assembly;

import java.util.function.Function;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.ValuePath;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/** One named number of one element, as assembled. */
public final class Value {
  /** What stands behind the name. */
  public enum Role {
    UNKNOWN,
    RESULT,
    /** An input, which adds neither an unknown nor an equation. */
    SETTING
  }

  public final String element;
  public final String path;
  public final ValueSpec spec;
  public final Role role;
  public final Expr expr;
  public final Expr definition;
  private Function<Expr, Equation> form;

  Value(String element, ValueSpec spec, Role role, Expr definition) {
    this.element = element;
    this.spec = spec;
    this.role = role;
    this.definition = definition;
    path = ValuePath.of(element, spec.name());
    Expr named = role == Role.RESULT ? definition.named(path) : definition;
    expr = named;
    form = number -> new Equation(named, number);
  }

  /** The equation that giving it this number adds. */
  public Equation given(Expr number) {
    return form.apply(number);
  }

  void whenGiven(Function<Expr, Equation> equation) {
    form = equation;
  }

  /** The equation of giving it some number, which is all that the structure needs. */
  public Equation given() {
    return given(Expr.input(path));
  }

  public boolean isExtensive() {
    return spec.quantity() == Quantity.MASS_FLOW
        || spec.quantity() == Quantity.POWER
        || spec.quantity() == Quantity.VOLUME_FLOW;
  }

  /** Whether it is the pressure loss of a passage or a valve. */
  public boolean isLoss() {
    return spec.name().matches(".*[pP]ressure(Drop|Ratio)") && spec.min() < 1;
  }
}
