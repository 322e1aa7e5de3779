package matchpoint.matching.operation;

import static matchpoint.units.Quantity.TEMPERATURE_DIFFERENCE;
import static matchpoint.units.Quantity.VOLUME_FLOW;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchpoint.component.Flow;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Slopes;
import matchpoint.solver.Variable;
import matchpoint.units.Quantity;

/** The plant's laws at the design point, and the sizes by which a change counts as large. */
final class Response {
  /**
   * Of its network: the flow that a shut branch is taken at, since its state is arbitrary at none.
   */
  private static final double CRACKED_OPEN = 1e-3;

  /** K and J/kg that count as large. */
  private static final double KELVINS = 100;

  private static final double ENTHALPY = 1e6;

  /** What a change counts for in a variable that only follows the others. */
  private static final double FOLLOWER = 1e-3;

  final Slopes slopes;
  private final Assembly assembly;
  private final Circuits circuits;
  private final double[] weights;
  private final Map<Value, Slopes.Gradient> gradients = new HashMap<>();

  Response(Assembly assembly, Circuits circuits, List<Equation> laws) {
    this.assembly = assembly;
    this.circuits = circuits;
    Map<String, Double> point = new HashMap<>(assembly.designed);
    assembly.streams.values().stream()
        .filter(this::isShut)
        .forEach(stream -> point.put(stream.m().name(), CRACKED_OPEN * circuits.size(stream)));
    Map<Expr, Double> settings = new LinkedHashMap<>();
    assembly.values.values().stream()
        .filter(value -> value.role == Value.Role.SETTING)
        .forEach(value -> settings.put(value.expr, assembly.numberAtDesign(value)));
    slopes =
        new Slopes(
            assembly.variables,
            laws,
            point,
            settings,
            variable ->
                assembly
                    .value(variable.name())
                    .map(this::scale)
                    .orElseGet(
                        () ->
                            Math.max(
                                variable.domain().unit(),
                                Math.abs(point.getOrDefault(variable.name(), 0.0)))));
    weights = new double[slopes.columns()];
    for (Variable variable : assembly.variables) {
      int column = slopes.column(variable);
      weights[column] =
          Math.max(
              weights[column],
              assembly.value(variable.name()).filter(this::leads).isPresent() ? 1 : FOLLOWER);
    }
  }

  private boolean isShut(Flow stream) {
    return circuits.flow(stream) < 1e-6 * circuits.size(stream);
  }

  private boolean leads(Value value) {
    StreamModel stream = assembly.streams.get(value.element);
    return stream != null
        ? !(isShut(stream) && value.spec.quantity() == Quantity.SPECIFIC_ENERGY)
        : value.spec.quantity() == Quantity.ROTATIONAL_SPEED || value.spec.standard() != null;
  }

  /**
   * What counts as a large change of it. A flow is measured against its whole network, since a
   * valve can open that far.
   */
  double scale(Value value) {
    StreamModel stream = assembly.streams.get(value.element);
    double own = Math.abs(assembly.designed(value.path));
    return switch (value.spec.quantity()) {
      case TEMPERATURE, TEMPERATURE_DIFFERENCE -> KELVINS;
      case SPECIFIC_ENERGY -> ENTHALPY;
      case FRACTION -> 1;
      case PRESSURE_DIFFERENCE ->
          Math.max(
              own,
              Objects.requireNonNull(assembly.elements.get(value.element)).passages().stream()
                  .flatMap(List::stream)
                  .mapToDouble(circuits::pressure)
                  .min()
                  .orElse(1));
      case MASS_FLOW, VOLUME_FLOW ->
          stream == null || (value.spec.quantity() == Quantity.VOLUME_FLOW && isShut(stream))
              ? orOne(own)
              : value.spec.quantity() == Quantity.MASS_FLOW
                  ? circuits.size(stream)
                  : own * circuits.size(stream) / circuits.flow(stream);
      case POWER -> own > 1 ? own : 1e6;
      default -> orOne(own);
    };
  }

  private static double orOne(double size) {
    return size > 1e-12 ? size : 1;
  }

  /** Its change along a direction, as a share of a large one. */
  double change(Value value, double[] direction) {
    return gradient(value).along(direction) / scale(value);
  }

  double change(Line line, double[] direction) {
    return gradient(line).along(direction) / scale(line.value());
  }

  Slopes.Gradient gradient(Line line) {
    Value twin = line.twin();
    return twin == null ? gradient(line.value()) : slopes.of(line.value().expr.minus(twin.expr));
  }

  /** Of a value that has a formula, this is of its distance from that. */
  private Slopes.Gradient gradient(Value value) {
    return gradients.computeIfAbsent(
        value,
        key ->
            value.formula == null
                ? slopes.of(value.expr, value::given)
                : slopes.of(value.expr.minus(value.formula)));
  }

  /** Its change along a direction in SI, whatever it is given as. */
  double ownChange(Value value, double[] direction) {
    return slopes.of(value.expr).along(direction);
  }

  /**
   * How much of a large change the value makes, for a large one of whatever moves most along this
   * direction.
   */
  double authority(Value value, double[] direction) {
    return Math.abs(change(value, direction)) / largest(direction);
  }

  double largest(double[] direction) {
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < direction.length; i++) {
      largest = Math.max(largest, weights[i] * Math.abs(direction[i]));
    }
    return largest;
  }

  double product(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += weights[i] * weights[i] * one[i] * other[i];
    }
    return sum;
  }
}
