package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.Flow;
import matchpoint.component.PortSpec;
import matchpoint.component.Role;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.units.Quantity;

/**
 * Everything that an off-design case could hold, in the order in which an engineer would assume it.
 */
final class Proposals {
  private final Assembly assembly;
  private final Circuits circuits;
  private final Twins twins;
  private final List<Value> values;
  private final List<Line> lines = new ArrayList<>();

  private Proposals(Assembly assembly, Circuits circuits) {
    this.assembly = assembly;
    this.circuits = circuits;
    twins = new Twins(assembly, circuits);
    values =
        assembly.values.values().stream()
            .filter(
                value ->
                    value.canBeHeld()
                        && !value.spec.readOnly()
                        && !assembly.stopped.contains(value.element))
            .toList();
  }

  static List<Line> of(Assembly assembly, Circuits circuits) {
    Proposals all = new Proposals(assembly, circuits);
    all.fixed();
    all.lines.addAll(new EdgePressures(assembly, circuits).lines());
    all.lines.addAll(all.twins.lines());
    all.givenFlows();
    all.coolants();
    all.lines.addAll(new Setpoints(assembly, circuits).lines());
    all.rests();
    // A level ranks with the setpoints, among which it has its own place.
    return all.lines.stream()
        .sorted(
            Comparator.comparing(
                line -> line.reason() == Reason.LEVEL ? Reason.SETPOINT : line.reason()))
        .toList();
  }

  private void fixed() {
    Stream.concat(
            assembly.governors.stream().map(governor -> governor.control().target()),
            assembly.held.keySet().stream())
        .flatMap(path -> assembly.value(path).stream())
        .forEach(value -> lines.add(new Line(value, Reason.CONTROL)));
    Set<Value> moved =
        assembly.governors.stream().map(Assembly.Governor::mover).collect(Collectors.toSet());
    for (Value value : values) {
      if (assembly.has(value.path, Role.BOUNDARY)
          && circuits.element(value.element).does(Trait.THROTTLES)) {
        lines.add(new Line(value, Reason.WIDE_OPEN));
      } else if (assembly.has(value.path, Role.BOUNDARY)
          && (value.spec.quantity() != Quantity.PRESSURE || value.spec.standard() != null)) {
        lines.add(new Line(value, Reason.OUTSIDE));
      } else if (assembly.has(value.path, Role.HARDWARE)) {
        lines.add(
            new Line(
                value,
                circuits.element(value.element).does(Trait.THROTTLES)
                    ? Reason.OPENING
                    : Reason.HARDWARE));
      } else if (value.spec.standard() != null && !moved.contains(value)) {
        lines.add(new Line(value, Reason.LEFT_ALONE));
      }
    }
  }

  /**
   * The flows, shares, duties and powers that the design gives. Duties and powers come after flows.
   */
  private void givenFlows() {
    List<Value> given = bySize(value -> isGiven(value) && !follows(value));
    for (Value value : given) {
      if (isFlow(value)) {
        lines.add(new Line(value, reasonForFlow(value)));
      } else if (assembly.has(value.path, Role.ACTUATOR)
          && !value.isExtensive()
          && !Setpoints.isPressureChange(value)) {
        lines.add(
            new Line(value, assembly.designed(value.path) == 0 ? Reason.SHUT : Reason.INTERNAL));
      }
    }
    bySize(value -> assembly.has(value.path, Role.DEMAND))
        .forEach(
            value -> lines.add(new Line(value, isFlow(value) ? Reason.THROUGHPUT : Reason.DEMAND)));
    given.stream()
        .filter(value -> value.isExtensive() && !isFlow(value))
        .forEach(
            value ->
                lines.add(
                    new Line(
                        value,
                        Freedom.isOutput(value) || isBoilers(value)
                            ? Reason.THROUGHPUT
                            : Reason.DEMAND)));
  }

  /** The duty of a boiler stands for the plant's load, and is no consumer's demand. */
  private boolean isBoilers(Value duty) {
    return circuits
        .element(duty.element)
        .does(Trait.HEATS, Trait.EVAPORATES, Trait.SUPERHEATS, Trait.FIRES_BOILER);
  }

  private Reason reasonForFlow(Value value) {
    StreamModel stream = circuits.stream(value).orElseThrow();
    boolean atEdge = circuits.strand(stream).stream().anyMatch(Circuits::isAtEdge);
    if (twins.includes(stream)) {
      return Reason.SHARED;
    }
    if (!circuits.sizedBy(stream).isEmpty()) {
      return Reason.THROUGHPUT;
    }
    if (atEdge || circuits.flow(stream) > 0.9 * circuits.size(stream)) {
      return Reason.DEMAND;
    }
    return circuits.flow(stream) == 0 ? Reason.SHUT : Reason.INTERNAL;
  }

  /**
   * A stream's own flow through an exchanger is no actuator for its outlet, unless the duty is
   * asked for.
   */
  private void coolants() {
    List<StreamModel> coolants =
        assembly.warmed.entrySet().stream()
            .filter(
                side ->
                    !isGiven(side.getValue())
                        && !assembly.current.given().containsKey(side.getValue().path)
                        && isCoolant(side.getKey()))
            .map(Map.Entry::getKey)
            .toList();
    for (Reason reason : List.of(Reason.COOLANT, Reason.SIZED_COOLANT)) {
      List<StreamModel> these =
          coolants.stream()
              .filter(stream -> circuits.sizedBy(stream).isEmpty() == (reason == Reason.COOLANT))
              .toList();
      shares(reason, branch -> these.stream().anyMatch(circuits.strand(branch)::contains));
      these.stream()
          .map(this::flowOfStrand)
          .sorted(circuits.bySize())
          .forEach(flow -> lines.add(new Line(flow, reason)));
    }
  }

  /** It neither boils, nor goes on to work, heat or burn, nor is blended to a given temperature. */
  private boolean isCoolant(StreamModel outlet) {
    return Setpoints.declaredOn(assembly, outlet).isEmpty()
        && !carriesDemand(outlet)
        && Trace.downstream(outlet, Trace.ALL).stream()
            .noneMatch(
                end ->
                    end.element()
                        .does(
                            Trait.EXPANDS_STEAM,
                            Trait.EXPANDS_GAS,
                            Trait.EVAPORATES,
                            Trait.FIRES_BOILER,
                            Trait.FIRES_ENGINE,
                            Trait.FIRES_DUCT))
        && Trace.first(Trace.downstream(outlet, Trace.LINES), Trait.JOINS)
            .map(end -> end.element().flow("out"))
            .filter(blend -> Setpoints.givenOn(assembly, blend).isPresent())
            .isEmpty();
  }

  /**
   * Actuators that serve nothing stay where they are. The last lines only close what is still open.
   */
  private void rests() {
    Predicate<Value> actuator = value -> assembly.has(value.path, Role.ACTUATOR);
    rest(assembly.loops.relieved::contains);
    rest(value -> actuator.test(value) && value.spec.quantity() == Quantity.ROTATIONAL_SPEED);
    shares(Reason.COMPUTED, branch -> true);
    Set<Value> flows =
        assembly.streams.values().stream()
            .filter(stream -> circuits.strand(stream).get(0) == stream)
            .map(this::flowOfStrand)
            .collect(Collectors.toSet());
    rest(value -> flows.contains(value) && !follows(value));
    rest(
        value ->
            actuator.test(value)
                && value.spec.quantity() == Quantity.PRESSURE_DIFFERENCE
                && circuits.element(value.element).does(Trait.THROTTLES));
    rest(value -> actuator.test(value) && !isFlow(value));
    rest(
        value ->
            assembly.has(value.path, Role.BOUNDARY) && value.spec.quantity() == Quantity.PRESSURE);
    rest(value -> value.element.equals(ValuePath.PLANT) && value.spec.name().equals("netPower"));
    rest(
        value ->
            assembly.streams.containsKey(value.element)
                && value.spec.quantity() == Quantity.PRESSURE);
    rest(this::isGiven);
  }

  /**
   * Whether it goes on to give a stated duty, and a stated temperature after that decides its flow.
   */
  private boolean carriesDemand(StreamModel outlet) {
    return circuits.strand(outlet).stream()
        .flatMap(stream -> stream.from().stream())
        .anyMatch(
            end ->
                end.element().does(Trait.CONSUMES)
                    && assembly.has(end.element().path("duty"), Role.DEMAND)
                    && Setpoints.declaredOn(assembly, end.flow()).isPresent());
  }

  private void rest(Predicate<Value> wanted) {
    bySize(wanted).forEach(value -> lines.add(new Line(value, Reason.COMPUTED)));
  }

  /** A splitter keeps its shares once its whole flow is decided, or is the case's to give. */
  private void shares(Reason reason, Predicate<StreamModel> branches) {
    for (Value share :
        bySize(
            value ->
                assembly.has(value.path, Role.ACTUATOR)
                    && circuits.element(value.element).does(Trait.DIVIDES))) {
      Flow whole = circuits.element(share.element).flow("in");
      boolean stated =
          circuits.strand(whole).stream()
              .anyMatch(stream -> assembly.current.given().containsKey(stream.m().name()));
      if (circuits.stream(share).filter(branches).isPresent()) {
        lines.add(
            new Line(
                share, reason, null, other -> false, stated ? null : circuits.value(whole.m())));
      }
    }
  }

  /** Named where it enters the plant, or else where the strand starts. */
  private Value flowOfStrand(StreamModel stream) {
    List<StreamModel> strand = circuits.strand(stream);
    Set<Flow> all = Set.copyOf(strand);
    return circuits.value(
        strand.stream()
            .filter(
                each ->
                    Trace.upstream(each, element -> false).stream()
                        .allMatch(
                            end ->
                                end.element().type().ports().stream()
                                    .noneMatch(
                                        port ->
                                            port.role() == PortSpec.Role.INLET
                                                && end.element()
                                                    .optionalFlow(port)
                                                    .filter(all::contains)
                                                    .isPresent())))
            .findFirst()
            .orElse(strand.get(0))
            .m());
  }

  private List<Value> bySize(Predicate<Value> wanted) {
    return values.stream().filter(wanted).sorted(circuits.bySize()).toList();
  }

  private boolean isGiven(Value value) {
    return assembly.design.given().containsKey(value.path);
  }

  private boolean isFlow(Value value) {
    return value.isExtensive() && assembly.streams.containsKey(value.element);
  }

  /** Whether the hardware decides it, or the flow of its strand. */
  private boolean follows(Value value) {
    return assembly.has(value.path, Role.SIZING)
        || (isFlow(value)
            && circuits.strand(circuits.stream(value).orElseThrow()).stream()
                .anyMatch(stream -> assembly.has(stream.m().name(), Role.SIZING)));
  }
}
