package matchpoint.matching;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import matchpoint.matching.assembly.Assembly;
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

  OperatingTable(Specification specification) {
    assembly = specification.assembly;
    operation = specification.operation;
    lines =
        operation.stream()
            .flatMap(
                table ->
                    table.lines().stream()
                        .sorted(Comparator.comparingInt(line -> place(table, line)))
                        .map(
                            line ->
                                new OperatingLine(
                                    line.path(),
                                    table.mover(line).map(mover -> mover.path),
                                    because(line))))
            .toList();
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
    Value twin = line.twin();
    return twin != null
        ? "it shares equally with " + twin.element
        : (isOwn(line) ? Reason.CASE : line.reason()).words();
  }

  List<OperatingLine> lines() {
    return lines;
  }

  List<Remedy> alternatives(OperatingLine line) {
    return operation.stream()
        .flatMap(table -> table.alternatives(line.holds()).stream())
        .map(value -> new Remedy(assembly.current.name(), value.path, "design", line.holds()))
        .toList();
  }
}
