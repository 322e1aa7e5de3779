package matchpoint.matching.assembly;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import matchpoint.component.End;
import matchpoint.component.EquationKind;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Service;
import matchpoint.component.ShaftEnd;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Structure;
import matchpoint.solver.Variable;

/**
 * The laws of what stands still, in place of those that its elements would write. Each eases in
 * from the design.
 */
final class Standstill {
  /** K. Water at rest is not left to freeze. */
  private static final double COLDEST = 278.15;

  private final Assembly assembly;
  private final List<StreamModel> dead;

  private Standstill(Assembly assembly) {
    this.assembly = assembly;
    dead = assembly.streams.values().stream().filter(Flow::isStopped).toList();
  }

  static void build(Assembly assembly) {
    if (assembly.stopped.isEmpty()) {
      return;
    }
    Standstill standstill = new Standstill(assembly);
    assembly.elements.values().stream()
        .filter(ElementModel::isStopped)
        .filter(element -> !assembly.streams.containsKey(element.id()))
        .forEach(standstill::rest);
    standstill.flows();
    standstill.pressures();
    standstill.dead.stream()
        .filter(stream -> !isInRunningPassage(stream.from()))
        .forEach(standstill::state);
  }

  /** A machine on a shaft that still turns passes its power on. */
  private void rest(ElementModel machine) {
    machine.internals.forEach(
        unknown -> add(machine.id(), new Equation(unknown, unknown.atReference())));
    machine.values.stream()
        .filter(value -> value.role == Value.Role.UNKNOWN)
        .forEach(
            value ->
                add(
                    machine.id(),
                    new Equation(
                        value.expr,
                        value.stops()
                            ? Service.fading(machine, value.expr)
                            : value.expr.atReference())));
    if (machine.shaftLinks().stream().anyMatch(shaft -> !shaft.isStopped())) {
      machine.shafts().stream()
          .skip(1)
          .forEach(
              shaft ->
                  add(machine.id(), new Equation(shaft.speed(), machine.shafts().get(0).speed())));
      Expr power = Expr.sum(machine.shafts().stream().map(ShaftEnd::powerOut).toList());
      add(machine.id(), new Equation(power, Service.fading(machine, power)));
    }
  }

  /** The balances of what runs already give some of them. */
  private void flows() {
    Structure structure = laws(EquationKind.MASS, List.of());
    dead.forEach(
        stream ->
            addIfOpen(
                structure,
                stream,
                new Equation(stream.m(), Service.fading(stream.element, stream.m()))));
  }

  /** One that meets a running header has that header's pressure. */
  private void pressures() {
    Set<Expr> own = dead.stream().map(Flow::p).collect(Collectors.toSet());
    Structure structure =
        laws(
            EquationKind.PRESSURE_LOSS,
            assembly.variables.stream().filter(variable -> !own.contains(variable)).toList());
    dead.forEach(
        stream ->
            addIfOpen(
                structure, stream, settling(stream, stream.p(), assembly.ambient.pressure())));
  }

  private void state(StreamModel stream) {
    add(
        stream.id(),
        settling(
            stream,
            stream.h(),
            stream
                .substance()
                .enthalpy(
                    assembly.ambient.pressure(), assembly.ambient.temperature().max(COLDEST))));
    stream.element.internals.forEach(
        fraction -> add(stream.id(), new Equation(fraction, fraction.atReference())));
  }

  /**
   * It comes to the ambient's, unless it stands at the inlet or the outlet of something that runs.
   */
  private Equation settling(StreamModel stream, Expr state, Expr ambient) {
    boolean kept = isInRunningPassage(stream.from()) || isInRunningPassage(stream.to());
    return new Equation(
        state,
        kept
            ? state.atReference()
            : Service.fading(stream.element, state).plus(assembly.phaseIn.times(ambient)));
  }

  /** A burner's fuel counts as part of its gas. */
  private static boolean isInRunningPassage(Optional<End> place) {
    return place
        .filter(
            end ->
                end.element().type().ports().stream()
                    .filter(
                        port ->
                            port.passage().equals(end.port().passage())
                                || end.port().medium() == Medium.FUEL)
                    .flatMap(port -> end.element().optionalFlow(port).stream())
                    .anyMatch(flow -> !flow.isStopped()))
        .isPresent();
  }

  private Structure laws(EquationKind kind, List<Variable> known) {
    Structure structure =
        new Structure(
            assembly.variables,
            assembly.laws.stream().filter(law -> law.kind() == kind).map(Law::equation).toList());
    known.forEach(variable -> structure.add(new Equation(variable, Expr.ZERO)));
    return structure;
  }

  private void addIfOpen(Structure structure, StreamModel stream, Equation equation) {
    if (structure.add(new Equation(equation.left(), Expr.ZERO))) {
      add(stream.id(), equation);
    }
  }

  private void add(String element, Equation equation) {
    assembly.laws.add(new Law(element, EquationKind.CONTROL, "stands still", equation));
  }
}
