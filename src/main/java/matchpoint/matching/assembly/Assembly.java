package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.ExergyValues;
import matchpoint.component.Family;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Surroundings;
import matchpoint.component.Total;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.matching.Finding;
import matchpoint.matching.exergy.ExergyBalance;
import matchpoint.solver.Expr;
import matchpoint.solver.Variable;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** All that the elements of one drawing say in one case. It holds numbers of the design alone. */
public final class Assembly extends Statements {
  /** A typical value. */
  public record Suggestion(Value value, double typical, Rank rank) {
    public String text() {
      return UnitSystem.METRIC.format(typical, value.spec.quantity());
    }
  }

  /** A value that the design gets if nothing decides it. */
  public record Assumption(Value value, Expr typical) {}

  /**
   * A control with stops, the element that it belongs to, and what it moves.
   *
   * @param span how far its target moves for a position of one; NaN where the target's own size
   *     will do
   */
  public record Governor(String element, Control control, Value mover, double span) {
    public Governor(String element, Control control, Value mover) {
      this(element, control, mover, Double.NaN);
    }
  }

  /** What an operator can move, and the stream that stops when it shuts. */
  public record Actuator(Value position, StreamModel through) {}

  public final Case design;

  /**
   * The case, without what is set aside. While its table is made, it gives what its controllers
   * move.
   */
  public Case current;

  /**
   * The paths of the values that the case gives or frees to no effect, since they have stopped or a
   * controller has them.
   */
  public final Set<String> setAside = new TreeSet<>();

  /** The elements, streams and shafts that stand still. */
  public final Set<String> stopped = new TreeSet<>();

  /** Those, and the elements that run on with one side stopped or switched off. */
  public final Set<String> idle = new HashSet<>();

  /** What elements that stand still state, and nothing reads. */
  final Statements unheard = new Statements();

  final List<Runnable> waiting = new ArrayList<>();
  public final Formulas formulas;
  public final Loops loops;

  /** What the user should know of the case, whatever its numbers. */
  public final List<Finding> remarks = new ArrayList<>();

  public final Map<String, ElementModel> elements = new TreeMap<>();
  public final Map<String, StreamModel> streams = new TreeMap<>();
  public final Map<String, Value> values = new LinkedHashMap<>();
  public final List<Variable> variables = new ArrayList<>();

  /** The solution of the design; empty for the design itself, and while it has none. */
  public final Map<String, Double> designed;

  public final IdentityHashMap<Expr, Quantity> quantities = new IdentityHashMap<>();
  public final Map<Total, List<Expr>> totals = new EnumMap<>(Total.class);
  public final Expr phaseIn = Expr.input("phaseIn");
  public final Surroundings ambient;

  /** What is wrong with the drawing itself. */
  public final List<Finding> problems = new ArrayList<>();

  /** Elements are taken by name, so that nothing depends on the order of drawing. */
  public Assembly(Flowsheet flowsheet, Case current, Map<String, Double> designed) {
    this.designed = designed;
    design = flowsheet.design();
    this.current = current;
    formulas = new Formulas(this, flowsheet);
    loops = new Loops(this);
    ElementModel air = add(ValuePath.AMBIENT, Catalogue.AMBIENT);
    ambient = Catalogue.AMBIENT.open(air);
    ElementModel plant = add(ValuePath.PLANT, Catalogue.PLANT);
    Wiring.connect(flowsheet, this);
    Stoppage.spread(this);
    loops.takeOver();
    new FluidResolver(this).resolve(plant);
    streams.values().forEach(StreamModel::open);
    build(
        element ->
            element != plant
                && !List.of(Family.SIZING, Family.CONTROL).contains(element.type().family()));
    waiting.forEach(Runnable::run);
    supplies.tie(!stopped.isEmpty());

    build(element -> element == plant);
    build(element -> element.type().family() == Family.SIZING);
    Standstill.build(this);
    if (namesExergy()) {
      ExergyBalance.of(this)
          .forEach(
              entry ->
                  Objects.requireNonNull(elements.get(entry.element()))
                      .register(entry.spec(), Value.Role.RESULT, entry.formula()));
    }
    build(element -> element.type().family() == Family.CONTROL);
    formulas.bind();
    loops.connect();
  }

  /** Exergies are part of the equations only where a formula or a control needs them. */
  private boolean namesExergy() {
    return Stream.of(design.given(), design.options(), current.given())
        .flatMap(texts -> texts.values().stream())
        .anyMatch(ExergyValues::areNamedIn);
  }

  ElementModel add(String id, ElementType type) {
    ElementModel element = new ElementModel(this, id, type);
    elements.put(id, element);
    return element;
  }

  private void build(Predicate<ElementModel> wanted) {
    for (ElementModel element : elements.values()) {
      if (wanted.test(element) && element.isBuildable()) {
        element.type().build(element);
      }
    }
  }

  void setAside(String path) {
    setAside.add(path);
    current = current.forget(path);
  }

  public boolean offDesign() {
    return !current.isDesign();
  }

  public boolean has(String path, Role role) {
    return roles.getOrDefault(path, Set.of()).contains(role);
  }

  /** Its number at the design point; NaN while there is none. */
  public double designed(String path) {
    return designed.getOrDefault(path, Double.NaN);
  }

  /**
   * Of a setting or a given value, which may be one that only this case has. A bound that the
   * design lacks counts from what it bounds.
   */
  public double numberAtDesign(Value value) {
    if (designed.containsKey(value.path)) {
      return designed(value.path);
    }
    String text =
        Optional.ofNullable(design.given().get(value.path))
            .filter(given -> !Formula.isFormula(given))
            .orElse(value.spec.standard());
    return text != null
        ? Amount.parse(text, value.spec.quantity()).si()
        : formulas.inputs.measuredLike(value.path).map(designed::get).orElse(1.0);
  }

  /** What the case or else the design gives at this path. */
  public Optional<String> text(String path) {
    return Optional.ofNullable(current.given().get(path))
        .or(
            () ->
                Optional.ofNullable(design.given().get(path))
                    .filter(text -> !current.free().contains(path)));
  }

  /**
   * Whether it has a number to show. What stands still has only its flows, powers and speeds, which
   * are zero.
   */
  public boolean isShown(Value value) {
    return !isPhantom(value.element)
        && (!stopped.contains(value.element)
            || value.stops()
            || streams.containsKey(value.element)
            || Objects.requireNonNull(elements.get(value.element)).type().family()
                == Family.BOUNDARY);
  }

  /** The values that the case itself gives, but for its settings. */
  public List<Value> givenHere() {
    return current.given().keySet().stream()
        .flatMap(path -> value(path).stream())
        .filter(Value::canBeHeld)
        .toList();
  }

  public Optional<Value> value(String path) {
    return Optional.ofNullable(values.get(path));
  }

  /** Whether the element only stands in for the stream that an open port lacks. */
  public boolean isPhantom(String element) {
    StreamModel stream = streams.get(element);
    return stream != null && stream.isPhantom();
  }

  /** Typical values, in the order in which they are offered. */
  public List<Suggestion> rankedSuggestions() {
    return suggestions.stream().sorted(Comparator.comparing(Suggestion::rank)).toList();
  }
}
