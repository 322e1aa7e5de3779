package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Role;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.WaterSubstance;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.units.Quantity;

/** Proposes the temperatures, levels and inner pressures that an actuator may be able to hold. */
final class Setpoints {
  private static final List<String> STATES = List.of("quality", "enthalpy", "temperature");

  private final Assembly assembly;
  private final Circuits circuits;

  Setpoints(Assembly assembly, Circuits circuits) {
    this.assembly = assembly;
    this.circuits = circuits;
  }

  /**
   * What is blended and what is delivered come first. What leaves a machine only sized it, and is
   * not among them.
   */
  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    List<Value> states =
        sorted(
            value ->
                isGiven(value)
                    && assembly.streams.containsKey(value.element)
                    && STATES.contains(value.spec.name()));
    for (Value state : states) {
      origin(state)
          .from()
          .map(End::element)
          .filter(element -> element.does(Trait.JOINS))
          .ifPresent(
              mixer ->
                  lines.add(
                      new Line(state, Reason.SETPOINT).overruling(other -> feeds(other, mixer))));
    }
    // Steam that a turbine pushes into a surface has nowhere to go but to condense.
    sorted(
            value ->
                isLevel(value)
                    && circuits.stream(value)
                        .filter(stream -> circuits.zoneFollows(stream, Trait.EXPANDS_STEAM))
                        .isPresent())
        .forEach(value -> lines.add(new Line(value, Reason.LEVEL)));
    List<Line> warmed =
        states.stream()
            .filter(state -> assembly.warmed.containsKey(origin(state)))
            .map(
                state ->
                    new Line(state, Reason.SETPOINT)
                        .overruling(other -> isSprayBefore(other, origin(state))))
            .toList();
    warmed.stream().filter(line -> isDelivered(line.value())).forEach(lines::add);
    states.stream()
        .filter(state -> isDelivered(state) && isPreheatedFor(state))
        .forEach(state -> lines.add(new Line(state, Reason.SETPOINT)));
    sorted(
            value ->
                assembly.has(value.path, Role.SETPOINT)
                    && value.spec.quantity() != Quantity.PRESSURE)
        .forEach(
            value -> lines.add(new Line(value, isLevel(value) ? Reason.LEVEL : Reason.SETPOINT)));
    List<Value> pressures =
        new ArrayList<>(
            sorted(
                value ->
                    value.spec.quantity() == Quantity.PRESSURE
                        && (assembly.has(value.path, Role.SETPOINT)
                            || (isGiven(value) && isHeader(value)))));
    Collections.reverse(pressures);
    pressures.forEach(
        value ->
            lines.add(
                new Line(value, Reason.SETPOINT).overruling(other -> isLetdown(other, value))));
    sorted(
            value ->
                isGiven(value)
                    && isPressureChange(value)
                    && assembly.has(value.path, Role.ACTUATOR)
                    && !circuits.element(value.element).does(Trait.THROTTLES))
        .forEach(value -> lines.add(new Line(value, Reason.SETPOINT)));
    lines.addAll(warmed);
    return lines;
  }

  /** The state that the design gives on this stream, or further along its line. */
  static Optional<String> givenOn(Assembly assembly, Flow stream) {
    return statesAlong(stream).filter(assembly.design.given()::containsKey).findFirst();
  }

  /** Likewise, the state that a component declares a setpoint. */
  static Optional<String> declaredOn(Assembly assembly, Flow stream) {
    return statesAlong(stream).filter(path -> assembly.has(path, Role.SETPOINT)).findFirst();
  }

  private static Stream<String> statesAlong(Flow stream) {
    return Trace.downstream(stream, Trace.BRANCHES).stream()
        .flatMap(end -> STATES.stream().map(state -> ValuePath.of(end.flow().id(), state)));
  }

  /** Whether it is what a machine or a valve does to the pressure. */
  static boolean isPressureChange(Value value) {
    return List.of(Quantity.PRESSURE_DIFFERENCE, Quantity.NUMBER, Quantity.LENGTH)
        .contains(value.spec.quantity());
  }

  private boolean isLevel(Value value) {
    return assembly.has(value.path, Role.SETPOINT)
        && value.spec.quantity() != Quantity.PRESSURE
        && value.spec.quantity() != Quantity.TEMPERATURE
        && !assembly.has(ValuePath.of(value.element, "duty"), Role.ACTUATOR);
  }

  /** A pressure before a gas turbine or between two turbines only sized them. */
  private boolean isHeader(Value pressure) {
    StreamModel stream = assembly.streams.get(pressure.element);
    return stream != null
        && (!circuits.slides(stream)
            || (stream.substance() == WaterSubstance.WATER
                && !circuits.zoneFollows(stream, Trait.EXPANDS_STEAM)));
  }

  private boolean isDelivered(Value state) {
    return Trace.first(
            Trace.downstream(circuits.stream(state).orElseThrow(), Trace.BRANCHES),
            Trait.DELIVERS,
            Trait.STORES,
            Trait.CONSUMES)
        .isPresent();
  }

  /** Whether the design found the heat before a machine from this temperature after it. */
  private boolean isPreheatedFor(Value state) {
    return state.spec.quantity() == Quantity.TEMPERATURE
        && origin(state)
            .from()
            .map(End::element)
            .filter(element -> element.type().family() == Family.MACHINE)
            .map(machine -> Circuits.origin(machine.flow("in")))
            .filter(
                outlet ->
                    assembly.warmed.containsKey(outlet) && givenOn(assembly, outlet).isEmpty())
            .isPresent();
  }

  private Flow origin(Value state) {
    return Circuits.origin(circuits.stream(state).orElseThrow());
  }

  /** Whether the line keeps one of the flows that this mixer blends, also by way of others. */
  private boolean feeds(Line line, Model mixer) {
    return line.reason() == Reason.INTERNAL
        && ends(line)
            .flatMap(
                end ->
                    Trace.downstream(
                        end.flow(), Trace.LINES.or(element -> element.does(Trait.JOINS)))
                        .stream())
            .anyMatch(end -> end.element().equals(mixer));
  }

  /** Whether the line keeps the water that is sprayed into the steam on its way to this outlet. */
  private boolean isSprayBefore(Line line, Flow outlet) {
    return !circuits.isLiquid(outlet)
        && circuits.stream(line.value()).filter(circuits::isLiquid).isPresent()
        && circuits.strand(outlet).stream()
            .flatMap(stream -> stream.from().stream())
            .anyMatch(end -> end.element().does(Trait.JOINS) && feeds(line, end.element()));
  }

  /**
   * Whether the line keeps steam or gas that a valve lets into or out of this header. A shut one
   * opens only for a consumer, or where no turbine runs.
   */
  private boolean isLetdown(Line line, Value pressure) {
    Optional<StreamModel> flow =
        circuits.stream(line.value()).filter(stream -> !circuits.isLiquid(stream));
    List<StreamModel> header =
        circuits.stream(pressure)
            .or(
                () ->
                    circuits
                        .element(pressure.element)
                        .type()
                        .port("out")
                        .map(port -> (StreamModel) circuits.element(pressure.element).flow(port)))
            .map(circuits::zone)
            .orElse(List.of());
    return flow.isPresent()
        && (line.reason() == Reason.INTERNAL
            || (line.reason() == Reason.SHUT
                && (header.stream().limit(1).noneMatch(circuits::slides)
                    || Trace.first(Trace.downstream(flow.get(), Trace.PASSIVE), Trait.DELIVERS)
                        .isPresent())))
        && ends(line)
            .anyMatch(
                end ->
                    circuits.regulates(end.element())
                        && (header.contains(end.flow())
                            || header.contains(end.element().flow("out"))));
  }

  private Stream<End> ends(Line line) {
    return circuits.stream(line.value()).stream()
        .flatMap(stream -> circuits.strand(stream).stream())
        .flatMap(stream -> stream.to().stream());
  }

  private boolean isGiven(Value value) {
    return assembly.design.given().containsKey(value.path);
  }

  private List<Value> sorted(Predicate<Value> wanted) {
    return assembly.values.values().stream()
        .filter(value -> value.role != Value.Role.SETTING)
        .filter(wanted)
        .sorted(circuits.bySize())
        .toList();
  }
}
