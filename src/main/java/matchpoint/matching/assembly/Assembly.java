package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Surroundings;
import matchpoint.component.Total;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Finding;
import matchpoint.matching.Remedy;
import matchpoint.solver.Expr;
import matchpoint.solver.Hint;
import matchpoint.solver.Variable;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** All that the elements of one drawing say in one case. It holds numbers of the design alone. */
public final class Assembly {
  /** A typical value. */
  public record Suggestion(Value value, double typical, Rank rank) {
    public String text() {
      return UnitSystem.METRIC.format(typical, value.spec.quantity());
    }
  }

  /** A value that the design gets if nothing decides it. */
  public record Assumption(Value value, Expr typical) {}

  /** A control with stops, the element that it belongs to, and what it moves. */
  public record Governor(String element, Control control, Value mover) {}

  /** What an operator can move, and the stream that stops when it shuts. */
  public record Actuator(Value position, StreamModel through) {}

  public final Case design;
  public final Case current;
  public final Map<String, ElementModel> elements = new TreeMap<>();
  public final Map<String, StreamModel> streams = new TreeMap<>();
  public final Map<String, Value> values = new LinkedHashMap<>();
  public final List<Variable> variables = new ArrayList<>();
  public final List<Law> laws = new ArrayList<>();
  public final List<Suggestion> suggestions = new ArrayList<>();
  public final List<Assumption> assumptions = new ArrayList<>();
  public final List<Hint> hints = new ArrayList<>();

  /** By path, what the elements declare each value to be off-design. */
  final Map<String, Set<Role>> roles = new HashMap<>();

  public final List<Actuator> actuators = new ArrayList<>();

  /** By path, the values that controls with no stops hold, and what each moves. */
  public final Map<String, Value> held = new LinkedHashMap<>();

  /** By element, the stream on which its flow law was sized. */
  public final Map<Model, StreamModel> sizedFlows = new LinkedHashMap<>();

  /** The streams that leave the cold side of a surface, each with its duty. */
  public final Map<StreamModel, Value> warmed = new LinkedHashMap<>();

  /** The solution of the design; empty for the design itself, and while it has none. */
  public final Map<String, Double> designed;

  /** Checks that only name the limit which stopped a solve. */
  public final List<Check> explanations = new ArrayList<>();

  final Supplies supplies = new Supplies();
  public final List<Governor> governors = new ArrayList<>();
  public final List<Check> checks = new ArrayList<>();
  public final List<Check> checksAtAnyFlow = new ArrayList<>();

  /** By path, the choices that would make room for giving that value. */
  public final Map<String, List<Remedy>> choices = new TreeMap<>();

  public final IdentityHashMap<Expr, Quantity> quantities = new IdentityHashMap<>();
  public final Map<Total, List<Expr>> totals = new EnumMap<>(Total.class);
  public final Expr phaseIn = Expr.input("phaseIn");
  final Surroundings ambient;

  /** What is wrong with the drawing itself. */
  public final List<Finding> problems = new ArrayList<>();

  /** Elements are taken by name, so that nothing depends on the order of drawing. */
  public Assembly(Flowsheet flowsheet, Case current, Map<String, Double> designed) {
    this.designed = designed;
    design = flowsheet.design();
    this.current = current;
    ElementModel air = add(ValuePath.AMBIENT, Catalogue.AMBIENT);
    ambient = Catalogue.AMBIENT.open(air);
    ElementModel plant = add(ValuePath.PLANT, Catalogue.PLANT);
    Wiring.connect(flowsheet, this);
    new FluidResolver(this).resolve(plant);
    streams.values().forEach(StreamModel::open);
    build(element -> element != plant && element.type().family() != Family.SIZING);
    supplies.tie();
    build(element -> element == plant);
    build(element -> element.type().family() == Family.SIZING);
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

  /** Of a setting or a given value, which may be one that only this case has. */
  public double numberAtDesign(Value value) {
    String text =
        design
            .given()
            .getOrDefault(value.path, Objects.requireNonNullElse(value.spec.standard(), "design"));
    return designed.containsKey(value.path)
        ? designed(value.path)
        : Amount.parse(text, value.spec.quantity()).si();
  }

  /** The values that the case itself gives, but for its settings. */
  public List<Value> givenHere() {
    return current.given().keySet().stream()
        .flatMap(path -> value(path).stream())
        .filter(value -> value.role != Value.Role.SETTING)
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
