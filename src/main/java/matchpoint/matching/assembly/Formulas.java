package matchpoint.matching.assembly;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import matchpoint.component.Family;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.matching.Finding;
import matchpoint.matching.Inputs;
import matchpoint.solver.Expr;
import org.jspecify.annotations.Nullable;

/** Turns the formulas of a case into expressions of its values. */
public final class Formulas {
  /**
   * Of calculations that each need the next. Beyond it one becomes an unknown, which keeps every
   * expression shallow.
   */
  private static final int LONGEST_CHAIN = 4;

  private final Assembly assembly;
  private final Set<String> elements;
  public final Inputs inputs;

  /**
   * The values whose formulas are being read. One that turns out to need itself becomes an unknown.
   */
  private final Set<String> open = new HashSet<>();

  Formulas(Assembly assembly, Flowsheet flowsheet) {
    this.assembly = assembly;
    inputs = new Inputs(flowsheet);
    elements = inputs.elements();
  }

  /** Gives each value the formula that the case or the design has for it. */
  void bind() {
    for (Value value : assembly.values.values()) {
      if (value.canBeHeld() && !assembly.stopped.contains(value.element)) {
        value.formula = read(value.path).orElse(null);
      }
    }
  }

  /**
   * A formula eases in from the design value, so that the way to a case starts at the design point.
   */
  public Expr easedIn(Expr value, Expr formula) {
    return assembly.offDesign()
        ? assembly
            .phaseIn
            .times(formula)
            .plus(assembly.phaseIn.complement().times(value.atReference()))
        : formula;
  }

  /**
   * A value of an element without ports. It is made when it is first asked for, which may be by
   * another formula.
   */
  Optional<Expr> stated(ElementModel element, String name) {
    String path = element.path(name);
    ValueSpec spec = inputs.value(path).orElse(null);
    if (spec == null || assembly.values.containsKey(path)) {
      return assembly.value(path).map(value -> value.expr);
    }
    boolean freed = assembly.current.free().contains(path) && spec.standard() != null;
    if (freed
        || assembly.loops.moves(path)
        || open.contains(path)
        || (open.size() >= LONGEST_CHAIN
            && assembly.text(path).filter(Formula::isFormula).isPresent())) {
      return Optional.of(element.unknown(spec, Domains.of(spec.quantity()), null));
    }
    open.add(path);
    Optional<Expr> formula = read(path);
    open.remove(path);
    if (assembly.values.containsKey(path)) {
      return stated(element, name);
    }
    if (formula.isPresent()) {
      return Optional.of(element.register(spec, Value.Role.STATED, formula.get()));
    }
    return Optional.of(path)
        .filter(any -> assembly.text(path).isPresent() || spec.standard() != null)
        .map(any -> element.register(spec, Value.Role.SETTING, Expr.input(path)));
  }

  /** Empty for a plain number, and for a formula that is wrong, which {@link Inputs} reports. */
  private Optional<Expr> read(String path) {
    return read(path, assembly.text(path).orElse(null));
  }

  Optional<Expr> read(String path, @Nullable String typed) {
    return Optional.ofNullable(typed)
        .filter(Formula::isFormula)
        .filter(text -> inputs.problem(assembly.current.name(), path, text).isEmpty())
        .map(
            text ->
                Formula.parse(text, elements)
                    .toExpr(other -> here(path, other), other -> atDesign(path, other))
                    .named(text.strip().substring(1).strip()));
  }

  private Expr atDesign(String user, String path) {
    double number = assembly.designed(path);
    return !assembly.offDesign()
        ? here(user, path)
        : Double.isNaN(number) ? here(user, path).atReference() : Expr.of(number);
  }

  private Expr here(String user, String path) {
    return find(path)
        .map(value -> value.expr)
        .orElseGet(
            () -> {
              Finding problem =
                  Finding.error(
                      "The formula of "
                          + user
                          + " needs "
                          + path
                          + ", which has no value in this case.",
                      ValuePath.element(user),
                      ValuePath.element(path));
              if (!assembly.problems.contains(problem)) {
                assembly.problems.add(problem);
              }
              return Expr.ONE;
            });
  }

  Optional<Value> find(String path) {
    ElementModel element = assembly.elements.get(ValuePath.element(path));
    if (element != null && element.type().family() == Family.CONTROL) {
      stated(element, ValuePath.value(path));
    }
    return assembly.value(path);
  }
}
