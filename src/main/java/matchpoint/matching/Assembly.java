package matchpoint.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import matchpoint.component.Control;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Inheritance;
import matchpoint.component.Rank;
import matchpoint.component.Surroundings;
import matchpoint.component.Total;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.solver.Expr;
import matchpoint.solver.Hint;
import matchpoint.solver.Variable;
import matchpoint.units.Quantity;

/** All that the elements of one drawing say in one case. It holds no numbers of the case. */
final class Assembly {
  /** A typical value. */
  record Suggestion(Value value, double typical, Rank rank) {}

  /** A value that the design gets if nothing decides it. */
  record Assumption(Value value, Expr typical) {}

  /** A control, and the element that it belongs to. */
  record Governor(String element, Control control) {}

  final Case design;
  final Case current;
  final Map<String, ElementModel> elements = new TreeMap<>();
  final Map<String, StreamModel> streams = new TreeMap<>();
  final Map<String, Value> values = new LinkedHashMap<>();
  final List<Variable> variables = new ArrayList<>();
  final List<Law> laws = new ArrayList<>();
  final List<Suggestion> suggestions = new ArrayList<>();
  final List<Assumption> assumptions = new ArrayList<>();
  final List<Hint> hints = new ArrayList<>();
  final Map<String, Set<Inheritance>> inheritance = new LinkedHashMap<>();
  final List<Governor> governors = new ArrayList<>();
  final List<Check> checks = new ArrayList<>();
  final List<Check> checksAtAnyFlow = new ArrayList<>();

  /** By path, the choices that would make room for giving that value. */
  final Map<String, List<Remedy>> choices = new TreeMap<>();

  final IdentityHashMap<Expr, Quantity> quantities = new IdentityHashMap<>();
  final Map<Total, List<Expr>> totals = new EnumMap<>(Total.class);
  final Expr phaseIn = Expr.input("phaseIn");
  final Surroundings ambient;

  /** What is wrong with the drawing itself. */
  final List<Finding> problems = new ArrayList<>();

  /** Elements are taken by name, so that nothing depends on the order of drawing. */
  Assembly(Flowsheet flowsheet, Case current) {
    design = flowsheet.design();
    this.current = current;
    ElementModel air = add(ValuePath.AMBIENT, Catalogue.AMBIENT);
    ambient = Catalogue.AMBIENT.open(air);
    ElementModel plant = add(ValuePath.PLANT, Catalogue.PLANT);
    Wiring.connect(flowsheet, this);
    new FluidResolver(this).resolve(plant);
    streams.values().forEach(StreamModel::open);
    build(element -> element != plant && element.type().family() != Family.SIZING);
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

  boolean offDesign() {
    return !current.isDesign();
  }

  /** The overruling mark on a path, apart from a fallback. */
  Optional<Inheritance> mark(String path) {
    return inheritance.getOrDefault(path, Set.of()).stream()
        .filter(how -> how != Inheritance.FALLBACK)
        .findFirst();
  }

  Optional<Value> value(String path) {
    return Optional.ofNullable(values.get(path));
  }

  /** Whether the element only stands in for the stream that an open port lacks. */
  boolean isPhantom(String element) {
    StreamModel stream = streams.get(element);
    return stream != null && stream.isPhantom();
  }

  /** Typical values, in the order in which they are offered. */
  List<Suggestion> rankedSuggestions() {
    return suggestions.stream().sorted(Comparator.comparing(Suggestion::rank)).toList();
  }
}
