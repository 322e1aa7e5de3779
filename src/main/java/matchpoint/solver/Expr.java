package matchpoint.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula. Its value, derivatives, variables and printed form all come from this one
 * definition.
 */
public sealed class Expr permits Variable {
  public static final Expr ZERO = of(0);
  public static final Expr ONE = of(1);

  final Op op;
  final List<Expr> arguments;

  /** The value of a constant, or the index of a routine's result. */
  final double number;

  final String label;
  final @Nullable Routine routine;

  Expr(Op op, List<Expr> arguments, double number, String label, @Nullable Routine routine) {
    this.op = op;
    this.arguments = arguments;
    this.number = number;
    this.label = label;
    this.routine = routine;
  }

  public static Expr of(double constant) {
    return new Expr(Op.CONSTANT, List.of(), constant, "", null);
  }

  /** A number that is set before each solve. */
  public static Expr input(String label) {
    return new Expr(Op.INPUT, List.of(), 0, label, null);
  }

  public static Expr call(Routine routine, int result, List<Expr> arguments) {
    return new Expr(
        Op.CALL, List.copyOf(arguments), result, routine.results().get(result), routine);
  }

  public static Expr call(Routine routine, int result, Expr... arguments) {
    return call(routine, result, List.of(arguments));
  }

  /** Adds in halves, so that long sums stay shallow. */
  public static Expr sum(List<Expr> terms) {
    if (terms.size() < 2) {
      return terms.isEmpty() ? ZERO : terms.get(0);
    }
    int half = (terms.size() + 1) / 2;
    return sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
  }

  public final Expr plus(Expr other) {
    return other.is(0) ? this : is(0) ? other : apply(Op.ADD, other);
  }

  public final Expr plus(double other) {
    return plus(of(other));
  }

  public final Expr minus(Expr other) {
    return other.is(0) ? this : apply(Op.SUBTRACT, other);
  }

  public final Expr minus(double other) {
    return minus(of(other));
  }

  public final Expr times(Expr other) {
    if (is(0) || other.is(0)) {
      return ZERO;
    }
    return other.is(1) ? this : is(1) ? other : apply(Op.MULTIPLY, other);
  }

  public final Expr times(double other) {
    return of(other).times(this);
  }

  public final Expr over(Expr other) {
    return other.is(1) ? this : apply(Op.DIVIDE, other);
  }

  public final Expr over(double other) {
    return over(of(other));
  }

  public final Expr negated() {
    return times(-1);
  }

  /** One less this. */
  public final Expr complement() {
    return ONE.minus(this);
  }

  public final Expr squared() {
    return times(this);
  }

  /** For a base that is not negative. */
  public final Expr pow(Expr exponent) {
    return apply(Op.POWER, exponent);
  }

  public final Expr pow(double exponent) {
    return pow(of(exponent));
  }

  public final Expr log() {
    return apply(Op.LOG);
  }

  public final Expr exp() {
    return apply(Op.EXP);
  }

  public final Expr sqrt() {
    return apply(Op.SQRT);
  }

  public final Expr abs() {
    return apply(Op.ABS);
  }

  public final Expr min(Expr other) {
    return apply(Op.MIN, other);
  }

  public final Expr min(double other) {
    return min(of(other));
  }

  public final Expr max(Expr other) {
    return apply(Op.MAX, other);
  }

  public final Expr max(double other) {
    return max(of(other));
  }

  /** Adds a trace that keeps a quotient defined. Formulas and structural analysis ignore it. */
  public final Expr nudged(Expr trace) {
    return apply(Op.NUDGE, trace);
  }

  /** The constant that this is at the reference solution. */
  public final Expr atReference() {
    return op == Op.CONSTANT ? this : apply(Op.REFERENCE);
  }

  /** This over its value at the reference solution. */
  public final Expr relative() {
    return over(atReference());
  }

  /** The same value, printed as this name. */
  public final Expr named(String name) {
    return new Expr(Op.NAMED, List.of(this), 0, name, null);
  }

  /** The name of a variable, an input or a named expression; otherwise empty. */
  public final String name() {
    return op == Op.CALL ? "" : label;
  }

  /** Whether it is this very constant. */
  public final boolean is(double constant) {
    return op == Op.CONSTANT && number == constant;
  }

  final Expr unnamed() {
    return op == Op.NAMED ? arguments.get(0).unnamed() : this;
  }

  private Expr apply(Op operation) {
    return new Expr(operation, List.of(this), 0, "", null);
  }

  private Expr apply(Op operation, Expr other) {
    return new Expr(operation, List.of(this, other), 0, "", null);
  }

  @Override
  public final String toString() {
    return Formula.print(this);
  }

  /** This, but no number where the margin is negative, so that it is left out of the results. */
  public final Expr where(Expr margin) {
    return plus(margin.sqrt().min(0));
  }
}
