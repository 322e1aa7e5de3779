package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.Family;
import matchpoint.component.Severity;
import matchpoint.component.Trait;
import matchpoint.matching.Finding;
import matchpoint.matching.Remedy;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Check;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.assembly.Words;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/**
 * Says what a table assumes that the design does not state, and what it lets go that the design
 * does.
 */
final class Departures {
  private static final double NOTICEABLE = 2e-3;

  private final Assembly assembly;
  private final Circuits circuits;

  Departures(Assembly assembly, Circuits circuits) {
    this.assembly = assembly;
    this.circuits = circuits;
  }

  /**
   * Gives the findings that hold at any numbers, and adds the checks of those that depend on them.
   */
  List<Finding> report(
      List<Line> proposals,
      List<Line> lines,
      List<Choosing.Exchange> exchanges,
      Collection<Value> movers) {
    List<Finding> findings = new ArrayList<>();
    exchanges.stream()
        .filter(exchange -> exchange.gone().reason() != Reason.COMPUTED)
        .map(this::exchanged)
        .forEach(findings::add);
    lines.stream()
        .filter(
            line ->
                line.reason().firmness == Reason.Firmness.COMPUTED
                    && !assembly.current.given().containsKey(line.path())
                    && (line.value().isExtensive()
                        || line.value().spec.quantity() == Quantity.FRACTION))
        .map(this::assumed)
        .forEach(findings::add);
    Set<Value> told =
        Stream.concat(lines.stream(), exchanges.stream().map(Choosing.Exchange::gone))
            .map(Line::value)
            .collect(Collectors.toCollection(HashSet::new));
    told.addAll(movers);
    assembly.governors.forEach(governor -> told.add(governor.mover()));
    // A control of a header says itself when it cannot hold it.
    lines.stream()
        .filter(
            line ->
                line.reason() == Reason.CONTROL
                    && line.value().spec.quantity() == Quantity.PRESSURE)
        .flatMap(line -> circuits.stream(line.value()).stream())
        .flatMap(
            header ->
                circuits.zone(header).stream()
                    .filter(stream -> circuits.pressure(stream) == circuits.pressure(header)))
        .forEach(stream -> told.add(circuits.value(stream.p())));
    proposals.stream()
        .filter(
            line ->
                line.reason().firmness == Reason.Firmness.RESTING
                    && movers.stream().anyMatch(mover -> circuits.areSameFlow(mover, line.value())))
        .forEach(line -> told.add(line.value()));
    if (lines.stream()
        .anyMatch(
            line ->
                line.value().isExtensive()
                    && (line.reason() == Reason.CONTROL || line.reason() == Reason.CASE))) {
      // The load is stated in another way.
      proposals.stream()
          .filter(line -> line.reason() == Reason.THROUGHPUT)
          .forEach(line -> told.add(line.value()));
    }
    proposals.stream()
        .filter(
            line ->
                assembly.design.given().containsKey(line.path())
                    && !assembly.stopped.contains(line.value().element)
                    && !assembly.current.free().contains(line.path())
                    && !assembly.current.given().containsKey(line.path())
                    && told.add(line.value())
                    && !isExpectedToFollow(line))
        .forEach(line -> assembly.checks.add(departure(line)));
    return findings;
  }

  private Finding exchanged(Choosing.Exchange exchange) {
    Line gone = exchange.gone();
    String text =
        assembly.loops.controllers.stream()
            .filter(wired -> wired.moves().equals(exchange.given().path))
            .map(
                wired ->
                    wired.id()
                        + " moves "
                        + wired.moves()
                        + ", so "
                        + gone.path()
                        + " now follows.")
            .findFirst()
            .orElse(
                "This case gives "
                    + exchange.given().path
                    + " in place of "
                    + gone.path()
                    + ", which now follows.");
    List<String> rivals = exchange.rivals().stream().map(Line::path).toList();
    return new Finding(
        rivals.isEmpty() ? Severity.INFO : Severity.WARNING,
        rivals.isEmpty()
            ? text
            : text
                + " It could as well be "
                + Words.list(rivals, "or")
                + " that follows, with another result.",
        Stream.of(gone.value().element, exchange.given().element).distinct().toList(),
        rivals.stream().map(path -> new Remedy(assembly.current.name(), path, null)).toList());
  }

  private Finding assumed(Line line) {
    Value value = line.value();
    return new Finding(
        Severity.INFO,
        value.path
            + " stays at "
            + Words.show(assembly.designed(value.path), value.spec.quantity())
            + ", which the design only computed.",
        List.of(value.element),
        List.of());
  }

  /**
   * So does the temperature after a surface, the pressure before a turbine and the flow of a
   * compressor.
   */
  private boolean isExpectedToFollow(Line line) {
    Optional<StreamModel> stream =
        circuits.stream(line.value())
            .filter(own -> assembly.streams.containsKey(line.value().element));
    return switch (line.reason()) {
      case COMPUTED, LEVEL, SHARED -> true;
      case INTERNAL -> line.value().spec.quantity() == Quantity.ROTATIONAL_SPEED;
      case THROUGHPUT -> !passesOnlyTurbines(circuits, line);
      case SETPOINT ->
          line.value().spec.quantity() == Quantity.PRESSURE
              ? stream.map(circuits::slides).orElse(true)
              : stream
                  .flatMap(own -> Circuits.origin(own).from())
                  .filter(
                      end ->
                          end.element().type().family() == Family.HEAT
                              && !end.element().does(Trait.CONSUMES))
                  .isPresent();
      default -> false;
    };
  }

  /**
   * Whether it is a flow that sized steam turbines or expanders alone, and so is the user's to
   * give.
   */
  static boolean passesOnlyTurbines(Circuits circuits, Line line) {
    return circuits.stream(line.value())
        .filter(
            stream ->
                circuits.sizedBy(stream).stream()
                    .allMatch(machine -> machine.does(Trait.EXPANDS_STEAM, Trait.EXPANDS_GAS)))
        .isPresent();
  }

  private Check departure(Line line) {
    Value value = line.value();
    Expr designed = value.expr.atReference().named(value.path + " at design");
    assembly.quantities.put(designed, value.spec.quantity());
    return new Check(
        value.element,
        line.reason() == Reason.DEMAND
                || line.reason() == Reason.DELIVERY
                || line.reason() == Reason.EXTRACTION
            ? Severity.WARNING
            : Severity.INFO,
        designed.abs().times(NOTICEABLE).plus(1e-6).minus(value.expr.minus(designed).abs()),
        "has "
            + value.spec.name()
            + " = {} instead of the design's {}, since with the hardware fixed it follows from the other values",
        List.of(value.expr, designed));
  }
}
