package matchpoint.study.search;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.component.Severity;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.matching.Field;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.UnitSystem;

/**
 * The values that a reconciliation moves. They are given to the plant, so that each trial is an
 * ordinary solve: the measured and the freed values that the case gives, and as many more of them
 * as it lacks.
 */
final class Unknowns {
  private final Flowsheet sheet;
  private final Matcher matcher;
  private final Inputs inputs;
  private final Map<String, Double> read = new LinkedHashMap<>();
  private final List<String> freed;
  private Case posed;

  Unknowns(
      Flowsheet sheet, Case current, List<Reading> readings, List<String> freed, Matcher matcher) {
    this.sheet = sheet;
    this.matcher = matcher;
    this.freed = freed;
    inputs = new Inputs(sheet);
    // The best instrument gives the start.
    readings.stream()
        .sorted(Comparator.comparingDouble(Reading::halfWidth))
        .forEach(each -> read.putIfAbsent(each.path(), each.value()));
    posed = current;
    if (check(current).status() == Status.ILL_POSED) {
      repose();
    }
    if (!current.isDesign()) {
      freed.forEach(this::replaceLaw);
    }
  }

  /** The case, with every unknown among its given values. It may still be ill-posed. */
  Case posed() {
    return posed;
  }

  Result check() {
    return check(posed);
  }

  /** In order of name, so that the order of the readings cannot matter. */
  List<String> paths() {
    Result checked = check();
    return candidates().filter(path -> isGiven(checked, path)).toList();
  }

  private Stream<String> candidates() {
    return Stream.concat(read.keySet().stream(), freed.stream()).distinct().sorted();
  }

  private static boolean isGiven(Result checked, String path) {
    return Remarks.field(checked, path).filter(Field::isGiven).isPresent();
  }

  /**
   * The case gives too many or too few. So all are released, and each is given again while it is
   * independent of those before.
   */
  private void repose() {
    Case written = posed;
    Result checked = check(written);
    List<String> order =
        candidates()
            .filter(path -> !inputs.value(path).orElseThrow().readOnly())
            .sorted(
                Comparator.<String, Boolean>comparing(path -> !isGiven(checked, path))
                    .thenComparing(path -> !read.containsKey(path)))
            .toList();
    for (String path : order) {
      posed = isGiven(checked, path) ? posed.release(path) : posed;
    }
    for (String path : order) {
      Optional<String> text = Optional.ofNullable(written.given().get(path)).or(() -> start(path));
      Case wider = text.isEmpty() ? posed : posed.give(path, text.get());
      posed = hasConflict(check(wider)) ? posed : wider;
    }
  }

  /** Off-design, a value such as an efficiency follows a law, which giving the value sets aside. */
  private void replaceLaw(String path) {
    Result before = check();
    if (before.status() == Status.WELL_POSED
        && !isGiven(before, path)
        && !inputs.value(path).orElseThrow().readOnly()) {
      Case wider = posed.give(path, "design");
      Result after = check(wider);
      posed =
          after.status() == Status.WELL_POSED
                  && after.count().given().containsAll(before.count().given())
              ? wider
              : posed;
    }
  }

  private Optional<String> start(String path) {
    ValueSpec spec = inputs.value(path).orElseThrow();
    Double reading = read.get(path);
    return reading != null
        ? Optional.of(
            Given.text(
                possible(spec, reading), UnitSystem.SI.unit(spec.quantity()), Given.ALL_DIGITS))
        : Optional.ofNullable(posed.isDesign() ? spec.standard() : "design");
  }

  /** The reading of a value, within what can be given; NaN if it has none. */
  double reading(String path) {
    return possible(inputs.value(path).orElseThrow(), read.getOrDefault(path, Double.NaN));
  }

  private static double possible(ValueSpec spec, double si) {
    return Math.max(spec.min(), Math.min(spec.max(), si));
  }

  /** A surplus is mended by freeing a value, and a gap by giving one. */
  private static boolean hasConflict(Result checked) {
    return checked.findings().stream()
            .filter(each -> each.severity() == Severity.ERROR)
            .flatMap(each -> each.remedies().stream())
            .anyMatch(remedy -> remedy.text() == null)
        || checked.count().degreesOfFreedom() < 0;
  }

  /** A check tries its remedies and drops those that fail, which a prepared case does not. */
  private Result check(Case entries) {
    Flowsheet edited = sheet.withCase(entries);
    Result tried = matcher.prepare(edited, entries.name()).solve();
    return tried.status() == Status.ILL_POSED ? tried : matcher.check(edited, entries.name());
  }
}
