package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchpoint.component.Control;
import matchpoint.component.Role;
import matchpoint.component.Trait;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Finding;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Loops;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Structure;
import matchpoint.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The operating table of one off-design case: what it holds, by moving what, and why. */
public final class Operation {
  private static final int MOST_ALTERNATIVES = 6;

  private final Assembly assembly;
  private final Circuits circuits;
  private final List<Line> proposals;
  private final List<Line> lines;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Steering.Takeover> takeovers = new ArrayList<>();
  private final Map<String, Value> movers = new HashMap<>();

  /** By path, the row of each line in the slopes. */
  private final Map<String, Integer> rows = new HashMap<>();

  private final @Nullable Response response;

  /**
   * The structure holds the laws alone, and is used up. The controls that the table needs are added
   * to the assembly.
   */
  public Operation(Assembly assembly, Structure structure, List<Equation> laws) {
    this.assembly = assembly;
    circuits = new Circuits(assembly);
    Predicate<Value> controlled = Steering.clearWay(assembly, circuits, structure);
    proposals =
        Proposals.of(assembly, circuits).stream()
            .filter(line -> !controlled.test(line.value()))
            .toList();
    movers.putAll(assembly.held);
    assembly.governors.forEach(
        governor -> movers.putIfAbsent(governor.control().target(), governor.mover()));
    if (assembly.designed.isEmpty()) {
      response = null;
      lines = byStructure(structure);
      handOver();
      return;
    }
    response = new Response(assembly, circuits, laws);
    Choosing choosing = new Choosing(assembly, circuits, structure, response, proposals);
    lines = new ArrayList<>(choosing.lines());
    rows.putAll(choosing.rows);
    choosing.standIns.forEach(this::retarget);
    choosing.swaps.forEach(
        (path, freed) -> movers.put(path, movers.getOrDefault(freed.path(), freed.value())));
    pair(response, choosing);
    findings.addAll(
        new Departures(assembly, circuits)
            .report(proposals, lines, choosing.exchanges, movers.values()));
    Steering steering =
        new Steering(assembly, response, lines, line -> direction(line.path()), this::mover);
    assembly.loops.controllers.forEach(
        wired -> lineAt(wired.moves()).ifPresent(line -> steering.govern(wired, line)));
    handOver();
    assembly.loops.limits.forEach(wired -> steering.takeover(wired).ifPresent(takeovers::add));
  }

  private Optional<Line> lineAt(String path) {
    return lines.stream().filter(line -> line.path().equals(path)).findFirst();
  }

  /** The line that a controller has taken now holds that controller's target. */
  private void handOver() {
    Map<String, Integer> before = Map.copyOf(rows);
    List<Line> taken = List.copyOf(lines);
    for (Loops.Wired wired : assembly.loops.controllers) {
      Optional<Line> line =
          taken.stream().filter(each -> each.path().equals(wired.moves())).findFirst();
      if (line.isEmpty()) {
        assembly.problems.add(
            Finding.error(
                wired.id()
                    + " cannot move "
                    + wired.moves()
                    + ", which follows from the hardware and from what this case gives.",
                wired.id(),
                ValuePath.element(wired.moves())));
      } else {
        lines.set(
            taken.indexOf(line.get()),
            new Line(assembly.loops.value(wired.reads()), Reason.CONTROLLER));
        movers.put(wired.reads(), line.get().value());
        rows.put(wired.reads(), before.getOrDefault(wired.moves(), -1));
      }
    }
    assembly.loops.handBack();
  }

  public List<Steering.Takeover> takeovers() {
    return takeovers;
  }

  /** With no design point to judge by, this serves only to count. */
  private List<Line> byStructure(Structure structure) {
    List<Line> order = new ArrayList<>(proposals);
    order.addAll(
        (int)
            order.stream().filter(line -> line.reason().firmness == Reason.Firmness.FIXED).count(),
        assembly.givenHere().stream().map(value -> new Line(value, Reason.CASE)).toList());
    order.removeIf(
        line -> assembly.current.free().contains(line.path()) || !structure.add(line.equation()));
    return order;
  }

  private void retarget(String path, Value standIn) {
    Optional.ofNullable(movers.get(path)).ifPresent(mover -> movers.put(standIn.path, mover));
    assembly.governors.replaceAll(
        governor -> {
          Control old = governor.control();
          return !old.target().equals(path)
              ? governor
              : new Assembly.Governor(
                  governor.element(),
                  new Control(
                      old.position(),
                      old.lower(),
                      old.upper(),
                      standIn.path,
                      old.raises(),
                      old.atLower(),
                      old.atUpper(),
                      old.backup()),
                  governor.mover());
        });
  }

  private void pair(Response gains, Choosing choosing) {
    lines.forEach(
        line -> rows.computeIfAbsent(line.path(), path -> gains.slopes.hold(gains.gradient(line))));
    Map<Line, double[]> directions = new LinkedHashMap<>();
    for (Line line : lines) {
      Line swapped = choosing.swaps.get(line.path());
      boolean paired =
          swapped != null
              ? swapped.reason().firmness == Reason.Firmness.FIXED
              : line.reason().firmness == Reason.Firmness.FIXED && line.reason() != Reason.CASE;
      boolean stands =
          assembly.has(line.path(), Role.ACTUATOR)
              && !line.value().isExtensive()
              && line.twin() == null;
      if (!paired
          && !stands
          && assembly.loops.controllers.stream()
              .noneMatch(wired -> wired.moves().equals(line.path()))
          && !assembly.has(line.path(), Role.BOUNDARY)
          && line.reason() != Reason.INVENTORY
          && !assembly.has(line.path(), Role.DEMAND)) {
        direction(line.path()).ifPresent(direction -> directions.put(line, direction));
      }
    }
    Movers pairing =
        new Movers(
            assembly,
            circuits,
            gains,
            Stream.concat(
                    Stream.concat(
                        lines.stream().flatMap(line -> Stream.ofNullable(movers.get(line.path()))),
                        assembly.loops.shared.stream().map(assembly.loops::value)),
                    lines.stream()
                        .map(Line::value)
                        .filter(
                            value ->
                                !value.isExtensive()
                                    && assembly.has(value.path, Role.ACTUATOR)
                                    && circuits
                                        .element(value.element)
                                        .does(Trait.PUMPS, Trait.COMPRESSES)))
                .toList());
    lines.stream()
        .filter(line -> line.reason().firmness == Reason.Firmness.HEADER)
        .forEach(pairing::serve);
    pairing
        .of(directions)
        .forEach(
            (line, actuator) -> {
              movers.put(line.path(), actuator.position());
              if (directions.containsKey(line)) {
                addStop(
                    line,
                    actuator,
                    gains.change(
                        circuits.value(actuator.through().m()),
                        Objects.requireNonNull(directions.get(line))));
              }
            });
  }

  /** A setpoint that the program proposes is let go when its spray, bypass or letdown has shut. */
  private void addStop(Line line, Assembly.Actuator actuator, double flowSlope) {
    StreamModel through = actuator.through();
    Value value = line.value();
    boolean wanted =
        line.reason() == Reason.SETPOINT
            && (value.spec.quantity() == Quantity.TEMPERATURE
                || value.spec.quantity() == Quantity.PRESSURE);
    if (wanted
        && !assembly.current.given().containsKey(value.path)
        && circuits.flow(through) < 0.9 * circuits.size(through)
        && Math.abs(flowSlope) > Freedom.TOUCHES) {
      Value position = actuator.position();
      assembly.governors.add(
          new Assembly.Governor(
              position.element,
              new Control(
                  through.m().over(circuits.size(through)),
                  Expr.ZERO,
                  null,
                  value.path,
                  flowSlope > 0,
                  "shut",
                  "",
                  false),
              position));
    }
  }

  private Optional<double[]> direction(String path) {
    int row = rows.getOrDefault(path, -1);
    return response == null || row < 0
        ? Optional.empty()
        : Optional.of(response.slopes.response(row));
  }

  public List<Line> lines() {
    return lines;
  }

  /** What it could hold, the likeliest first. */
  public List<Value> proposed() {
    return proposals.stream().map(Line::value).distinct().toList();
  }

  /** What the user should know of the table, whatever the numbers of the case. */
  public List<Finding> findings() {
    return findings;
  }

  /** Empty for a boundary, and for an actuator that simply stays. */
  public Optional<Value> mover(Line line) {
    return Optional.ofNullable(movers.get(line.path())).filter(mover -> mover != line.value());
  }

  /**
   * The flows that the design gives and a case could give too, in place of the pressure of their
   * supply.
   */
  public List<Value> loads() {
    boolean slides =
        lines.stream()
            .anyMatch(
                line ->
                    line.reason() == Reason.SLIDING_SUPPLY
                        && !assembly.current.given().containsKey(line.path()));
    return proposals.stream()
        .filter(
            line ->
                slides
                    && line.reason() == Reason.THROUGHPUT
                    && Departures.passesOnlyTurbines(circuits, line))
        .map(Line::value)
        .toList();
  }

  /**
   * The values that could be held in place of this one. Of those that move as one, the first stands
   * for all.
   */
  public synchronized List<Value> alternatives(String path) {
    Response gains = response;
    Optional<double[]> direction = direction(path);
    if (gains == null
        || direction.isEmpty()
        || lineAt(path).filter(line -> line.reason() != Reason.CONTROLLER).isEmpty()) {
      return List.of();
    }
    Stream<Value> declared =
        Stream.concat(
            Stream.ofNullable(movers.get(path)),
            assembly.choices.keySet().stream().flatMap(other -> assembly.value(other).stream()));
    Set<Double> changes =
        new HashSet<>(
            Set.of(
                Circuits.rounded(
                    gains.change(assembly.value(path).orElseThrow(), direction.get()))));
    return Stream.concat(
            declared,
            proposals.stream()
                .filter(line -> !assembly.has(line.path(), Role.HARDWARE))
                .map(Line::value))
        .filter(
            value ->
                !value.spec.readOnly()
                    && gains.authority(value, direction.get()) > Freedom.needs(value)
                    && changes.add(Circuits.rounded(gains.change(value, direction.get()))))
        .limit(MOST_ALTERNATIVES)
        .toList();
  }
}
