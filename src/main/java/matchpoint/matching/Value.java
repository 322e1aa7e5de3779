package matchpoint.matching;

import java.util.function.Function;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.ValuePath;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/** One named number of one element, as assembled. */
final class Value {
  /** What stands behind the name. */
  enum Role {
    UNKNOWN,
    RESULT,
    /** An input, which adds neither an unknown nor an equation. */
    SETTING
  }

  final String element;
  final String path;
  final ValueSpec spec;
  final Role role;
  final Expr expr;
  final Expr definition;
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
  Equation given(Expr number) {
    return form.apply(number);
  }

  void whenGiven(Function<Expr, Equation> equation) {
    form = equation;
  }

  /** The equation of giving it some number, which is all that the structure needs. */
  Equation given() {
    return given(Expr.input(path));
  }

  boolean isExtensive() {
    return spec.quantity() == Quantity.MASS_FLOW
        || spec.quantity() == Quantity.POWER
        || spec.quantity() == Quantity.VOLUME_FLOW;
  }

  /** Whether it is the pressure loss of a passage or a valve. */
  boolean isLoss() {
    return spec.name().matches(".*[pP]ressure(Drop|Ratio)") && spec.min() < 1;
  }
}
