package matchpoint.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Loops;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.operation.Line;
import matchpoint.matching.operation.Operation;
import matchpoint.matching.operation.Reason;
import matchpoint.matching.posing.Specification;

/** The operating table as users see it. */
final class OperatingTable {
  private final Assembly assembly;
  private final Optional<Operation> operation;
  private final List<OperatingLine> lines;

  /** The lines of limits, which hold nothing while they are idle, and so are not counted. */
  private final Map<OperatingLine, String> limits = new LinkedHashMap<>();

  OperatingTable(Specification specification) {
    assembly = specification.assembly;
    operation = specification.operation;
    List<OperatingLine> all = new ArrayList<>();
    operation.ifPresent(
        table ->
            table.lines().stream()
                .sorted(Comparator.comparingInt(line -> place(table, line)))
                .forEach(
                    line ->
                        all.add(
                            new OperatingLine(
                                line.path(),
                                table.mover(line).map(mover -> mover.path),
                                because(line)))));
    assembly.loops.limits.forEach(
        limit ->
            limits.put(
                new OperatingLine(
                    limit.reads(),
                    Optional.of(limit.moves()),
                    limit.id() + " takes over beyond this"),
                limit.id()));
    all.addAll(
        (int)
            operation.stream()
                .flatMap(table -> table.lines().stream().filter(line -> place(table, line) < 2))
                .count(),
        limits.keySet());
    lines = List.copyOf(all);
  }

  /** What is done to run the plant comes before what it is merely given. */
  private int place(Operation table, Line line) {
    if (isOwn(line)) {
      return 0;
    }
    return switch (line.reason()) {
      case HARDWARE -> 5;
      case LEFT_ALONE -> 4;
      case OUTSIDE -> 3;
      default -> table.mover(line).isPresent() ? 1 : 2;
    };
  }

  private boolean isOwn(Line line) {
    return assembly.current.given().containsKey(line.path());
  }

  private String because(Line line) {
    if (line.reason() == Reason.CONTROLLER) {
      return controller(line.path()).orElseThrow() + " holds it";
    }
    if (line.value().formula != null) {
      return (isOwn(line) ? "this case" : "the design") + " gives its formula";
    }
    Value twin = line.twin();
    return twin != null
        ? "it shares equally with " + twin.element
        : (isOwn(line) ? Reason.CASE : line.reason()).words();
  }

  private Optional<String> controller(String path) {
    return assembly.loops.controllers.stream()
        .filter(wired -> wired.reads().equals(path))
        .map(Loops.Wired::id)
        .findFirst();
  }

  /** The values that say what a line is held at, each after its sign. */
  Map<String, Value> stated(OperatingLine line) {
    Map<String, Value> stated = new LinkedHashMap<>();
    String limit = limits.get(line);
    if (limit != null) {
      assembly.value(ValuePath.of(limit, "min")).ifPresent(bound -> stated.put("≥ ", bound));
      assembly.value(ValuePath.of(limit, "max")).ifPresent(bound -> stated.put("≤ ", bound));
    } else {
      stated.put(
          "",
          controller(line.holds())
              .filter(id -> !assembly.current.given().containsKey(line.holds()))
              .flatMap(id -> assembly.value(ValuePath.of(id, "target")))
              .orElse(assembly.loops.value(line.holds())));
    }
    return stated;
  }

  List<OperatingLine> lines() {
    return lines;
  }

  List<Remedy> alternatives(OperatingLine line) {
    return operation.stream()
        .filter(table -> !limits.containsKey(line))
        .flatMap(table -> table.alternatives(line.holds()).stream())
        .map(value -> new Remedy(assembly.current.name(), value.path, "design", line.holds()))
        .toList();
  }
}
