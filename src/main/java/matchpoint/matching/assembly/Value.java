package matchpoint.matching.assembly;

import java.util.Objects;
import java.util.function.Function;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.ValuePath;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;
import org.jspecify.annotations.Nullable;

/** One named number of one element, as assembled. */
public final class Value {
  /** What stands behind the name. */
  public enum Role {
    UNKNOWN,
    RESULT,
    /** An input, which adds neither an unknown nor an equation. */
    SETTING,
    /** A formula of an element without ports, which adds neither. */
    STATED
  }

  public final String element;
  public final String path;
  public final ValueSpec spec;
  public final Role role;
  public final Expr expr;
  public final Expr definition;
  private Function<Expr, Equation> form;

  /** What it is given as, where that is no plain number. */
  public @Nullable Expr formula;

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

  /**
   * The equation of giving it its formula or some number, which is all that the structure needs.
   */
  public Equation given() {
    return given(Objects.requireNonNullElseGet(formula, () -> Expr.input(path)));
  }

  /** Whether giving it adds an equation. */
  public boolean canBeHeld() {
    return role == Role.UNKNOWN || role == Role.RESULT;
  }

  /** Whether it is zero at a standstill. */
  boolean stops() {
    return stops(spec);
  }

  static boolean stops(ValueSpec spec) {
    return isExtensive(spec) || spec.quantity() == Quantity.ROTATIONAL_SPEED;
  }

  public boolean isExtensive() {
    return isExtensive(spec);
  }

  private static boolean isExtensive(ValueSpec spec) {
    return spec.quantity() == Quantity.MASS_FLOW
        || spec.quantity() == Quantity.POWER
        || spec.quantity() == Quantity.VOLUME_FLOW;
  }

  /** Whether it is the pressure loss of a passage or a valve. */
  public boolean isLoss() {
    return isLoss(spec);
  }

  static boolean isLoss(ValueSpec spec) {
    return spec.name().matches(".*[pP]ressure(Drop|Ratio)") && spec.min() < 1;
  }
}
