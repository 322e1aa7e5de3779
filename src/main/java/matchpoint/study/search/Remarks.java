package matchpoint.study.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.component.Severity;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Field;
import matchpoint.matching.Finding;
import matchpoint.matching.Result;
import matchpoint.study.StudyException;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** What the searches read from a result, and say about it. */
final class Remarks {
  private Remarks() {}

  /** One that concerns the elements of these paths. */
  static Finding of(Severity severity, String message, List<String> paths) {
    return new Finding(
        severity, message, paths.stream().map(ValuePath::element).distinct().toList(), List.of());
  }

  static List<Finding> errorsFirst(List<Finding> own, List<Finding> plant) {
    List<Severity> order = List.of(Severity.ERROR, Severity.WARNING, Severity.INFO);
    return Stream.concat(own.stream(), plant.stream())
        .sorted(Comparator.comparingInt(each -> order.indexOf(each.severity())))
        .toList();
  }

  /** Why a point did not solve. */
  static String reason(Result result) {
    return result.findings().stream()
        .filter(each -> each.severity() == Severity.ERROR)
        .map(Finding::message)
        .findFirst()
        .orElse("It is " + result.status().label() + ".");
  }

  static String list(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  static String amount(double si, Quantity quantity) {
    return UnitSystem.METRIC.describe(si, quantity, 5);
  }

  /** Refuses a path that the plant's options or drawing leave out. */
  static void requireAll(Stream<String> paths, Result checked, String caseName) {
    paths
        .filter(path -> field(checked, path).isEmpty())
        .findFirst()
        .ifPresent(
            path -> {
              throw new StudyException(
                  path + " does not apply to this plant in the case " + caseName + ".");
            });
  }

  static Optional<Field> field(Result result, String path) {
    return result.fields(ValuePath.element(path)).stream()
        .filter(field -> field.path().equals(path))
        .findFirst();
  }
}
