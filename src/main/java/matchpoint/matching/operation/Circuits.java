package matchpoint.matching.operation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.LiquidSubstance;
import matchpoint.component.Model;
import matchpoint.component.Role;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.WaterSubstance;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;
import org.jgrapht.alg.util.UnionFind;

/** The streams of a drawing, grouped by what they share, with their numbers at design. */
final class Circuits {
  private final Assembly assembly;

  /** Streams that one fluid can pass. */
  private final Map<Flow, List<StreamModel>> networks;

  /** Streams that carry one and the same flow. */
  private final Map<Flow, List<StreamModel>> strands;

  /** Streams whose pressures differ only by losses. */
  private final Map<Flow, List<StreamModel>> zones;

  private final IdentityHashMap<List<StreamModel>, Double> sizes = new IdentityHashMap<>();
  private final Set<String> regulators;

  Circuits(Assembly assembly) {
    this.assembly = assembly;
    regulators =
        assembly.values.values().stream()
            .filter(
                value ->
                    value.spec.quantity() == Quantity.PRESSURE_DIFFERENCE
                        && assembly.has(value.path, Role.ACTUATOR))
            .map(value -> value.element)
            .filter(id -> element(id).does(Trait.THROTTLES))
            .collect(Collectors.toSet());
    networks = group((element, passage) -> List.of(passage));
    strands = group((element, passage) -> passage.size() == 2 ? List.of(passage) : List.of());
    zones =
        group(
            (element, passage) ->
                Trace.PASSIVE.test(element) && !regulates(element)
                    ? List.of(passage)
                    : List.of(
                        passage.stream()
                            .filter(
                                stream ->
                                    stream.from().map(End::element).equals(Optional.of(element)))
                            .toList()));
  }

  /** The function says which of the streams of one passage belong together. */
  private Map<Flow, List<StreamModel>> group(
      BiFunction<Model, List<StreamModel>, List<List<StreamModel>>> joined) {
    UnionFind<StreamModel> sets = new UnionFind<>(new LinkedHashSet<>(assembly.streams.values()));
    for (ElementModel element : assembly.elements.values()) {
      element.passages().stream()
          .flatMap(passage -> joined.apply(element, passage).stream())
          .forEach(streams -> streams.forEach(stream -> sets.union(streams.get(0), stream)));
    }
    Map<Flow, List<StreamModel>> groups = new HashMap<>();
    assembly.streams.values().stream()
        .collect(Collectors.groupingBy(sets::find))
        .values()
        .forEach(streams -> streams.forEach(stream -> groups.put(stream, streams)));
    return groups;
  }

  Model element(String id) {
    return Objects.requireNonNull(assembly.elements.get(id));
  }

  Value value(Expr named) {
    return assembly.value(named.name()).orElseThrow();
  }

  /** The stream that the value belongs to, or that it opens and shuts. */
  Optional<StreamModel> stream(Value value) {
    return Optional.ofNullable(assembly.streams.get(value.element))
        .or(
            () ->
                assembly.actuators.stream()
                    .filter(each -> each.position() == value)
                    .map(Assembly.Actuator::through)
                    .findFirst());
  }

  List<StreamModel> network(Flow stream) {
    return Objects.requireNonNull(networks.get(stream));
  }

  List<StreamModel> strand(Flow stream) {
    return Objects.requireNonNull(strands.get(stream));
  }

  List<StreamModel> zone(Flow stream) {
    return Objects.requireNonNull(zones.get(stream));
  }

  /** Whether two values are flows, or shares, of one strand. */
  boolean areSameFlow(Value one, Value other) {
    return stream(one)
        .flatMap(first -> stream(other).map(second -> strand(first).contains(second)))
        .orElse(false);
  }

  /** Whether it is a valve that takes whatever drop the plant leaves. */
  boolean regulates(Model element) {
    return regulators.contains(element.id());
  }

  double flow(Flow stream) {
    return Math.abs(assembly.designed(stream.m().name()));
  }

  double pressure(Flow stream) {
    return assembly.designed(stream.p().name());
  }

  /**
   * kg/s: the largest flow of its network, or a share of the plant's where that is shut at design.
   */
  double size(Flow stream) {
    return sizes.computeIfAbsent(
        network(stream),
        network -> {
          double own = largestFlow(network);
          return own > 1e-9 ? own : Math.max(1e-3, 0.01 * largestFlow(assembly.streams.values()));
        });
  }

  private double largestFlow(Collection<StreamModel> streams) {
    return streams.stream().mapToDouble(this::flow).max().orElse(0);
  }

  boolean isLiquid(Flow stream) {
    return stream.substance() == WaterSubstance.WATER
        ? WaterSubstance.steamShare(pressure(stream), assembly.designed(stream.h().name())) < 0.01
        : stream.substance() instanceof LiquidSubstance;
  }

  /** Whether it comes from outside the plant, or goes there. */
  static boolean isAtEdge(Flow stream) {
    return !edges(stream).isEmpty();
  }

  /** The elements by which it enters or leaves the plant. */
  static List<Model> edges(Flow stream) {
    return Stream.concat(stream.from().stream(), stream.to().stream())
        .map(End::element)
        .filter(
            element ->
                element.type().family() == Family.BOUNDARY
                    && element.type().ports().stream()
                            .filter(port -> element.optionalFlow(port).isPresent())
                            .count()
                        == 1)
        .toList();
  }

  /** Whether any stream of its zone comes out of an element that does this. */
  boolean zoneFollows(Flow stream, Trait trait) {
    return zone(stream).stream()
        .flatMap(each -> each.from().stream())
        .anyMatch(end -> end.element().does(trait));
  }

  /** Whether a turbine or a cooled condenser sets the pressure of its zone. */
  boolean slides(Flow stream) {
    return zone(stream).stream().anyMatch(each -> assembly.has(each.p().name(), Role.SIZING));
  }

  /** The elements whose flow laws were sized on nearly just this flow, alone or side by side. */
  List<Model> sizedBy(Flow stream) {
    Predicate<Model> sized =
        element ->
            assembly.sizedFlows.containsKey(element)
                && network(stream).contains(assembly.sizedFlows.get(element));
    return Stream.of(
            Trace.downstream(stream, sized.negate()), Trace.upstream(stream, sized.negate()))
        .map(ends -> ends.stream().map(End::element).filter(sized).distinct().toList())
        .filter(
            machines ->
                Math.abs(
                        machines.stream()
                                .mapToDouble(
                                    machine ->
                                        flow(
                                            Objects.requireNonNull(
                                                assembly.sizedFlows.get(machine))))
                                .sum()
                            - flow(stream))
                    < 0.15 * flow(stream))
        .flatMap(List::stream)
        .toList();
  }

  /** Whether a compressor or a boiler on its strand draws just the flow that suits it. */
  boolean isDecided(Flow stream) {
    return assembly.sizedFlows.entrySet().stream()
        .anyMatch(
            sized ->
                strand(stream).contains(sized.getValue())
                    && !sized.getKey().does(Trait.EXPANDS_STEAM, Trait.EXPANDS_GAS));
  }

  /** The stream as it left the last element that did more than carry or divide it. */
  static Flow origin(Flow stream) {
    return Trace.upstream(stream, Trace.BRANCHES).stream()
        .reduce((nearer, further) -> further)
        .map(End::flow)
        .orElse(stream);
  }

  /** To seven digits, so that rounding cannot decide an order; zero where there is no number. */
  static double rounded(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number).round(new MathContext(7)).doubleValue()
        : 0;
  }

  /** Smaller first. Equal ones go by the streams around them, so that names never decide. */
  Comparator<Value> bySize() {
    return Comparator.<Value>comparingDouble(
            value -> rounded(Math.abs(assembly.designed(value.path))))
        .thenComparingDouble(value -> around(value, Flow::m))
        .thenComparingDouble(value -> around(value, Flow::p))
        .thenComparingDouble(value -> around(value, Flow::h));
  }

  private double around(Value value, Function<Flow, Expr> state) {
    StreamModel own = assembly.streams.get(value.element);
    Stream<StreamModel> streams =
        own != null
            ? Stream.of(own)
            : Objects.requireNonNull(assembly.elements.get(value.element)).passages().stream()
                .flatMap(List::stream);
    return rounded(
        streams.mapToDouble(stream -> assembly.designed(state.apply(stream).name())).sum());
  }
}
