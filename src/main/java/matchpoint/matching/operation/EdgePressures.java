package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Family;
import matchpoint.component.GasSubstance;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.Role;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.units.Quantity;

/** Proposes the pressures that the outside sets: of supplies, of headers, and of closed loops. */
final class EdgePressures {
  private final Assembly assembly;
  private final Circuits circuits;

  EdgePressures(Assembly assembly, Circuits circuits) {
    this.assembly = assembly;
    this.circuits = circuits;
  }

  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    assembly.streams.values().stream()
        .map(circuits::network)
        .distinct()
        .flatMap(network -> inventory(network).stream())
        .forEach(pressure -> lines.add(new Line(pressure, Reason.INVENTORY)));
    assembly.values.values().stream()
        .filter(
            value ->
                assembly.has(value.path, Role.BOUNDARY)
                    && value.spec.quantity() == Quantity.PRESSURE
                    && value.spec.standard() == null)
        .sorted(circuits.bySize().reversed())
        .forEach(value -> reason(value).ifPresent(reason -> lines.add(new Line(value, reason))));
    return lines;
  }

  private Optional<Reason> reason(Value pressure) {
    StreamModel stream = assembly.streams.get(pressure.element);
    if (stream == null || !Circuits.isAtEdge(stream)) {
      return Optional.of(Reason.DELIVERY);
    }
    if (isDrain(stream)) {
      return Optional.empty();
    }
    boolean given = isGiven(stream);
    if (stream
        .from()
        .filter(end -> end.element().does(Trait.SUPPLIES, Trait.SUPPLIES_FUEL))
        .isPresent()) {
      boolean feedsMachine =
          Trace.downstream(stream, Trace.BRANCHES).stream()
              .anyMatch(
                  end ->
                      end.element().type().family() == Family.MACHINE
                          && end.port().name().equals("in"));
      return Optional.of(given && !circuits.slides(stream) ? Reason.SUPPLY : Reason.SLIDING_SUPPLY)
          .filter(reason -> given || feedsMachine);
    }
    if (circuits.slides(stream)) {
      return Optional.of(Reason.EXTRACTION).filter(reason -> given || leadsZone(stream));
    }
    return given
        ? Optional.of(Reason.DELIVERY)
        : Optional.of(Reason.COMPUTED_DELIVERY).filter(reason -> leadsZone(stream));
  }

  /** Whether it is water that leaves a vessel or a surface whose pressure slides. */
  private boolean isDrain(StreamModel edge) {
    if (!circuits.isLiquid(edge)
        || edge.to().filter(end -> end.element().does(Trait.DELIVERS)).isEmpty()) {
      return false;
    }
    boolean condensesExhaust =
        circuits.zoneFollows(edge, Trait.EXPANDS_STEAM)
            && circuits.zoneFollows(edge, Trait.EXCHANGES);
    return condensesExhaust
        || circuits.slides(edge)
        || circuits.zone(edge).stream()
            .flatMap(stream -> stream.from().stream())
            .anyMatch(this::leavesSlidingVessel);
  }

  private boolean leavesSlidingVessel(End outlet) {
    Model vessel = outlet.element();
    return vessel.does(Trait.CONDENSES, Trait.DEAERATES)
        && vessel.type().ports().stream()
            .filter(
                port ->
                    port.role() == PortSpec.Role.INLET
                        && port.passage().equals(outlet.port().passage()))
            .flatMap(port -> vessel.optionalFlow(port).stream())
            .anyMatch(inlet -> !circuits.isLiquid(inlet) && circuits.slides(inlet));
  }

  /** On the stream itself, or on another of its line that has the same pressure. */
  private boolean isGiven(StreamModel edge) {
    Predicate<Model> passes =
        element -> Trace.BRANCHES.test(element) && !circuits.regulates(element);
    return Stream.of(Trace.downstream(edge, passes), Trace.upstream(edge, passes))
        .flatMap(List::stream)
        .map(End::flow)
        .anyMatch(
            stream ->
                assembly.design.given().containsKey(stream.p().name())
                    && !(Math.abs(circuits.pressure(stream) / circuits.pressure(edge) - 1) > 1e-7));
  }

  /**
   * A pressure that the design computed is only the far end of some losses where another edge fixes
   * its zone. Of several such ends, that of the largest flow leads.
   */
  private boolean leadsZone(StreamModel delivery) {
    List<StreamModel> edges = circuits.zone(delivery).stream().filter(Circuits::isAtEdge).toList();
    Comparator<StreamModel> byFlow =
        Comparator.comparing(stream -> circuits.value(stream.m()), circuits.bySize());
    return edges.stream()
            .allMatch(edge -> assembly.has(edge.p().name(), Role.BOUNDARY) && !isGiven(edge))
        && edges.stream()
            .filter(edge -> edge.to().filter(end -> end.element().does(Trait.DELIVERS)).isPresent())
            .max(byFlow)
            .equals(Optional.of(delivery));
  }

  /**
   * A closed loop is held at its lowest pressure, and one of liquid where the design states it. One
   * that condenses there on a surface has a level instead.
   */
  private Optional<Value> inventory(List<StreamModel> network) {
    if (network.stream().anyMatch(Circuits::isAtEdge)) {
      return Optional.empty();
    }
    boolean liquid = network.stream().allMatch(circuits::isLiquid);
    Optional<StreamModel> lowest =
        network.stream()
            .min(
                Comparator.<StreamModel, Boolean>comparing(
                        stream ->
                            !(liquid && assembly.design.given().containsKey(stream.p().name())))
                    .thenComparingDouble(stream -> Circuits.rounded(circuits.pressure(stream)))
                    .thenComparingDouble(
                        stream -> Circuits.rounded(assembly.designed(stream.h().name()))));
    return lowest
        .filter(
            stream ->
                liquid
                    || stream.substance() instanceof GasSubstance
                    || circuits.zone(stream).stream()
                        .flatMap(each -> Stream.concat(each.from().stream(), each.to().stream()))
                        .noneMatch(end -> end.element().does(Trait.CONDENSES, Trait.EXCHANGES)))
        .map(stream -> circuits.value(stream.p()));
  }
}
