package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.EquationKind;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Service;
import matchpoint.component.Severity;
import matchpoint.component.Total;
import matchpoint.component.ValueSpec;
import matchpoint.component.Vent;
import matchpoint.formula.Formula;
import matchpoint.matching.Finding;
import matchpoint.matching.Remedy;
import matchpoint.solver.Domain;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Hint;
import matchpoint.solver.Variable;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import org.jspecify.annotations.Nullable;

/** One element in one case. It passes what its type says on to the assembly. */
public final class ElementModel extends PlacedElement {
  /** Added to the rank of every hint that is not a pressure. */
  public static final int THERMAL = 100;

  /** Hints come after the typical values of components, and before those of flows. */
  private static final int HINT_RANK = THERMAL + Rank.DETAIL.place() + 1;

  public final List<Value> values = new ArrayList<>();

  /** Its unknowns that users do not see. */
  final List<Variable> internals = new ArrayList<>();

  /** For the audit. */
  public Expr gain = Expr.ZERO;

  /** For the exergy balance: the W of electricity that it takes. */
  public Expr electricity = Expr.ZERO;

  public final List<Vent> vents = new ArrayList<>();

  public Expr lostMass = Expr.ZERO;
  public boolean adiabatic;

  ElementModel(Assembly assembly, String id, ElementType type) {
    super(assembly, id, type);
  }

  private Statements said() {
    return isStopped() ? assembly.unheard : assembly;
  }

  @Override
  public List<Model> shaftLine() {
    return List.copyOf(Shafts.beyond(this, this));
  }

  @Override
  public Expr variable(ValueSpec value, @Nullable Expr atDesign) {
    return unknown(value, Domains.of(value.quantity()), atDesign);
  }

  Expr unknown(ValueSpec value, Domain domain, @Nullable Expr atDesign) {
    Variable variable = new Variable(path(value.name()), domain, atDesign);
    assembly.variables.add(variable);
    return register(value, Value.Role.UNKNOWN, variable);
  }

  @Override
  public Expr internal(String name, Domain domain, Expr atDesign) {
    Variable variable = new Variable(path(name), domain, atDesign);
    assembly.variables.add(variable);
    internals.add(variable);
    return variable;
  }

  @Override
  public Expr setting(ValueSpec value) {
    String path = path(value.name());
    Value known = assembly.values.get(path);
    if (known != null) {
      return known.expr;
    }
    if (!isStopped() && isComputed(path)) {
      double standard =
          Amount.parse(Objects.requireNonNull(value.standard()), value.quantity()).si();
      return unknown(value, Domains.around(value, standard), Expr.of(standard));
    }
    return register(value, Value.Role.SETTING, Expr.input(path));
  }

  /** Whether a setting is freed, moved by a controller or a limit, or given as a formula. */
  private boolean isComputed(String path) {
    return (assembly.current.free().contains(path) && !givenHere(path))
        || assembly.loops.moves(path)
        || assembly.text(path).filter(Formula::isFormula).isPresent();
  }

  @Override
  public Optional<Expr> stated(ValueSpec value) {
    return assembly.formulas.stated(this, value.name());
  }

  @Override
  public Expr wanted(Expr flow) {
    return flow.relative().plus(assembly.loops.heldBack(flow.name()));
  }

  @Override
  public Expr value(ValueSpec value, Expr definition) {
    boolean fades = isStopped() && !assembly.streams.containsKey(id) && Value.stops(value);
    return register(
        value, Value.Role.RESULT, fades ? Service.fading(this, definition) : definition);
  }

  Expr register(ValueSpec spec, Value.Role role, Expr definition) {
    Value value = new Value(id, spec, role, definition);
    values.add(value);
    assembly.values.put(value.path, value);
    assembly.quantities.put(value.expr, spec.quantity());
    return value.expr;
  }

  private Value named(Expr value) {
    return assembly.value(value.name()).orElseThrow();
  }

  @Override
  public void whenGiven(Expr value, Function<Expr, Equation> equation) {
    named(value).whenGiven(equation);
  }

  @Override
  public Optional<Expr> valueAt(String path) {
    return assembly.value(path).map(value -> value.expr);
  }

  @Override
  public void equation(EquationKind kind, String name, Expr left, Expr right) {
    said().laws.add(new Law(id, kind, name, new Equation(left, right)));
  }

  @Override
  public void suggest(Expr value, double typical, Rank rank) {
    said().suggestions.add(new Assembly.Suggestion(named(value), typical, rank));
  }

  @Override
  public void assume(Expr value, Expr typical) {
    said().assumptions.add(new Assembly.Assumption(named(value), typical));
  }

  @Override
  public void hint(Expr left, Expr right) {
    said().hints.add(new Hint(new Equation(left, right), HINT_RANK));
  }

  @Override
  public void role(Role role, String path) {
    said().roles.computeIfAbsent(path, key -> EnumSet.noneOf(Role.class)).add(role);
  }

  @Override
  public void actuator(Expr position, Flow through) {
    role(Role.ACTUATOR, position);
    said().actuators.add(new Assembly.Actuator(named(position), (StreamModel) through));
  }

  @Override
  public void holds(String path, Expr mover) {
    said().held.putIfAbsent(path, named(mover));
  }

  @Override
  public void sizedBy(Flow flow) {
    said().sizedFlows.put(this, (StreamModel) flow);
  }

  @Override
  public void warms(Flow outlet, Expr duty) {
    said().warmed.put((StreamModel) outlet, named(duty));
  }

  @Override
  public void throttles(String name, Flow inlet, Expr inside) {
    said().supplies.add(this, name, inlet, inside);
  }

  @Override
  public void control(Control control, Expr mover) {
    said().governors.add(new Assembly.Governor(id, control, named(mover)));
  }

  @Override
  public void offerChoice(String path, OptionSpec option, String choice, String displaced) {
    if (!offDesign()) {
      return;
    }
    said()
        .choices
        .computeIfAbsent(path, key -> new ArrayList<>())
        .add(
            new Remedy(
                assembly.current.name(),
                path(option.name()),
                choice,
                givenHere(displaced) ? displaced : "",
                true));
  }

  @Override
  public Expr phaseIn() {
    return assembly.phaseIn;
  }

  @Override
  public void check(Severity severity, Expr margin, String text, Expr... readings) {
    said().checks.add(new Check(id, severity, margin, text, List.of(readings)));
  }

  @Override
  public void checkAtAnyFlow(Severity severity, Expr margin, String text, Expr... readings) {
    said().checksAtAnyFlow.add(new Check(id, severity, margin, text, List.of(readings)));
  }

  @Override
  public void explains(Expr margin, String text, Expr... readings) {
    said().explanations.add(new Check(id, Severity.ERROR, margin, text, List.of(readings)));
  }

  @Override
  public Expr reading(Quantity quantity, Expr formula) {
    Expr named = formula.named(formula.name());
    assembly.quantities.put(named, quantity);
    return named;
  }

  @Override
  public void refuse(String text) {
    assembly.problems.add(Finding.error(id + " " + text + ".", id));
  }

  @Override
  public void gains(Expr energy, boolean withoutHeat) {
    gain = isStopped() ? gain : gain.plus(energy);
    adiabatic = withoutHeat;
  }

  @Override
  public void loses(Expr mass) {
    lostMass = isStopped() ? lostMass : mass;
  }

  @Override
  public void vents(Vent vent) {
    vents.add(vent);
  }

  @Override
  public void contribute(Total total, Expr amount) {
    electricity =
        total == Total.CONSUMED
            ? electricity.plus(amount)
            : total == Total.GENERATED ? electricity.minus(amount) : electricity;
    assembly
        .totals
        .computeIfAbsent(total, key -> new ArrayList<>())
        .add(isStopped() ? Service.fading(this, amount) : amount);
  }

  @Override
  public Optional<Expr> total(Total total) {
    return Optional.ofNullable(assembly.totals.get(total)).map(Expr::sum);
  }
}
