package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.EquationKind;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.OptionException;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Severity;
import matchpoint.component.ShaftEnd;
import matchpoint.component.Surroundings;
import matchpoint.component.Total;
import matchpoint.component.ValueSpec;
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
public final class ElementModel implements Model {
  /** Added to the rank of every hint that is not a pressure. */
  public static final int THERMAL = 100;

  /** Hints come after the typical values of components, and before those of flows. */
  private static final int HINT_RANK = THERMAL + Rank.DETAIL.place() + 1;

  private final Assembly assembly;
  private final String id;
  private final ElementType type;
  private final Map<String, StreamModel> ports = new TreeMap<>();
  private final List<ShaftEnd> shafts = new ArrayList<>();
  private final List<ElementModel> shaftPartners = new ArrayList<>();
  private final Map<String, Object> readOptions = new HashMap<>();
  private boolean buildable = true;

  public final List<Value> values = new ArrayList<>();

  /** For the audit. */
  public Expr gain = Expr.ZERO;

  public Expr lostMass = Expr.ZERO;
  public boolean adiabatic;

  ElementModel(Assembly assembly, String id, ElementType type) {
    this.assembly = assembly;
    this.id = id;
    this.type = type;
  }

  void attach(PortSpec port, StreamModel stream) {
    ports.put(port.name(), stream);
  }

  /** The streams at its inlets or at its outlets. */
  public List<StreamModel> streams(PortSpec.Role role) {
    return type.ports().stream()
        .filter(port -> port.role() == role)
        .flatMap(port -> Stream.ofNullable(ports.get(port.name())))
        .toList();
  }

  /** Its streams, grouped by the passage that they belong to. */
  public List<List<StreamModel>> passages() {
    Map<String, List<StreamModel>> passages = new LinkedHashMap<>();
    for (PortSpec port : type.ports()) {
      Stream.ofNullable(ports.get(port.name()))
          .forEach(
              stream ->
                  passages.computeIfAbsent(port.passage(), key -> new ArrayList<>()).add(stream));
    }
    return List.copyOf(passages.values());
  }

  List<ElementModel> shaftPartners() {
    return shaftPartners;
  }

  /** A component with the wrong fluid at a port cannot write its equations. */
  void disable() {
    buildable = false;
  }

  @Override
  public boolean isBuildable() {
    return buildable;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public ElementType type() {
    return type;
  }

  @Override
  public boolean offDesign() {
    return assembly.offDesign();
  }

  @Override
  public Surroundings ambient() {
    return assembly.ambient;
  }

  @Override
  public List<Model> elements() {
    return List.copyOf(assembly.elements.values());
  }

  @Override
  public boolean freedAtDesign(String path) {
    return assembly.design.free().contains(path);
  }

  @Override
  public Optional<Flow> stream(String name) {
    return Optional.ofNullable(assembly.streams.get(name));
  }

  @Override
  public Optional<Flow> optionalFlow(PortSpec port) {
    return Optional.ofNullable(ports.get(port.name()));
  }

  @Override
  public List<ShaftEnd> shafts() {
    return shafts;
  }

  @Override
  public List<Model> shaftLine() {
    return List.copyOf(Shafts.beyond(this, this));
  }

  @Override
  public String option(OptionSpec option) {
    String own = option.perCase() ? assembly.current.options().get(path(option.name())) : null;
    return own != null ? own : designOption(option);
  }

  private String designOption(OptionSpec option) {
    return assembly.design.options().getOrDefault(path(option.name()), option.standard());
  }

  @Override
  @SuppressWarnings("unchecked") // Each option has one reader, and so one type.
  public <T> T read(ParsedOption<T> option) {
    return (T)
        readOptions.computeIfAbsent(
            option.spec().name(), name -> parse(option, option(option.spec())));
  }

  @Override
  public <T> T readAtDesign(ParsedOption<T> option) {
    return parse(option, designOption(option.spec()));
  }

  private static <T> T parse(ParsedOption<T> option, String text) {
    try {
      return option.reader().apply(text);
    } catch (OptionException e) {
      // Inputs reports it; the standard lets the rest be assembled.
      return option.reader().apply(option.spec().standard());
    }
  }

  @Override
  public boolean givenAtDesign(String path) {
    return assembly.design.given().containsKey(path);
  }

  @Override
  public boolean givenHere(String path) {
    return assembly.current.given().containsKey(path);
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
    return variable;
  }

  @Override
  public Expr setting(ValueSpec value) {
    String path = path(value.name());
    Value known = assembly.values.get(path);
    if (known != null) {
      return known.expr;
    }
    if (assembly.current.free().contains(path) && !givenHere(path)) {
      double standard =
          Amount.parse(Objects.requireNonNull(value.standard()), value.quantity()).si();
      return unknown(value, Domains.around(value, standard), Expr.of(standard));
    }
    return register(value, Value.Role.SETTING, Expr.input(path));
  }

  @Override
  public Expr value(ValueSpec value, Expr definition) {
    return register(value, Value.Role.RESULT, definition);
  }

  private Expr register(ValueSpec spec, Value.Role role, Expr definition) {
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
    assembly.laws.add(new Law(id, kind, name, new Equation(left, right)));
  }

  @Override
  public void suggest(Expr value, double typical, Rank rank) {
    assembly.suggestions.add(new Assembly.Suggestion(named(value), typical, rank));
  }

  @Override
  public void assume(Expr value, Expr typical) {
    assembly.assumptions.add(new Assembly.Assumption(named(value), typical));
  }

  @Override
  public void hint(Expr left, Expr right) {
    assembly.hints.add(new Hint(new Equation(left, right), HINT_RANK));
  }

  @Override
  public void role(Role role, String path) {
    assembly.roles.computeIfAbsent(path, key -> EnumSet.noneOf(Role.class)).add(role);
  }

  @Override
  public void actuator(Expr position, Flow through) {
    role(Role.ACTUATOR, position);
    assembly.actuators.add(new Assembly.Actuator(named(position), (StreamModel) through));
  }

  @Override
  public void holds(String path, Expr mover) {
    assembly.held.putIfAbsent(path, named(mover));
  }

  @Override
  public void sizedBy(Flow flow) {
    assembly.sizedFlows.put(this, (StreamModel) flow);
  }

  @Override
  public void warms(Flow outlet, Expr duty) {
    assembly.warmed.put((StreamModel) outlet, named(duty));
  }

  @Override
  public double designed(String path) {
    return assembly.designed(path);
  }

  @Override
  public void throttles(String name, Flow inlet, Expr inside) {
    assembly.supplies.add(this, name, inlet, inside);
  }

  @Override
  public void control(Control control, Expr mover) {
    assembly.governors.add(new Assembly.Governor(id, control, named(mover)));
  }

  @Override
  public void offerChoice(String path, OptionSpec option, String choice, String displaced) {
    if (!offDesign()) {
      return;
    }
    assembly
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
    assembly.checks.add(new Check(id, severity, margin, text, List.of(readings)));
  }

  @Override
  public void checkAtAnyFlow(Severity severity, Expr margin, String text, Expr... readings) {
    assembly.checksAtAnyFlow.add(new Check(id, severity, margin, text, List.of(readings)));
  }

  @Override
  public void explains(Expr margin, String text, Expr... readings) {
    assembly.explanations.add(new Check(id, Severity.ERROR, margin, text, List.of(readings)));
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
    gain = gain.plus(energy);
    adiabatic = withoutHeat;
  }

  @Override
  public void loses(Expr mass) {
    lostMass = mass;
  }

  @Override
  public void contribute(Total total, Expr amount) {
    assembly.totals.computeIfAbsent(total, key -> new ArrayList<>()).add(amount);
  }

  @Override
  public Optional<Expr> total(Total total) {
    return Optional.ofNullable(assembly.totals.get(total)).map(Expr::sum);
  }
}
