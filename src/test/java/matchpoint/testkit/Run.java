package matchpoint.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Expectation;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.io.Examples;
import matchpoint.matching.Finding;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;

/** A solved case, with assertions on it. */
public record Run(Result result) {
  /** Solves a case, after edits as {@link Sketch#edit} takes them. */
  public static Run of(Flowsheet flowsheet, String caseName, String... edits) {
    return new Run(new Matcher().solve(Sketch.edit(flowsheet, caseName, edits), caseName));
  }

  public static Run design(Flowsheet flowsheet, String... edits) {
    return of(flowsheet, Case.DESIGN, edits);
  }

  public static Run example(String name, String caseName, String... edits) {
    return of(Examples.load(name), caseName, edits);
  }

  /** Solves every case that the flowsheet has expected values of, and compares them. */
  public static void meetExpected(Flowsheet flowsheet) {
    Inputs inputs = new Inputs(flowsheet);
    assertThat(flowsheet.expected()).isNotEmpty();
    for (Expectation expected : flowsheet.expected()) {
      Run run =
          of(
                  flowsheet,
                  expected.caseName(),
                  expected.set().entrySet().stream().map(Object::toString).toArray(String[]::new))
              .solved();
      expected
          .values()
          .forEach(
              (path, text) -> {
                Quantity quantity = inputs.value(path).orElseThrow().quantity();
                double value = Amount.parse(text, quantity).si();
                run.hasNear(
                    path,
                    value,
                    quantity == Quantity.TEMPERATURE
                        ? Amount.parse(
                                expected.temperatureTolerance(), Quantity.TEMPERATURE_DIFFERENCE)
                            .si()
                        : Math.abs(value)
                            * Amount.parse(expected.tolerance(), Quantity.FRACTION).si());
              });
    }
  }

  public Run is(Status status) {
    assertThat(result.status()).as("%s", messages()).isEqualTo(status);
    return this;
  }

  public Run solved() {
    return is(Status.SOLVED);
  }

  public List<String> messages() {
    return result.findings().stream().map(Finding::message).toList();
  }

  public Run says(String part) {
    assertThat(messages()).anyMatch(message -> message.contains(part));
    return this;
  }

  public Run isSilentOn(String part) {
    assertThat(messages()).noneMatch(message -> message.contains(part));
    return this;
  }

  public double get(String path) {
    assertThat(result.values()).as("%s", messages()).containsKey(path);
    return result.values().get(path);
  }

  /** The value in SI, within a percentage. */
  public Run has(String path, double expected, double percent) {
    assertThat(get(path)).as(path).isCloseTo(expected, withinPercentage(percent));
    return this;
  }

  public Run hasNear(String path, double expected, double tolerance) {
    assertThat(get(path)).as(path).isCloseTo(expected, within(tolerance));
    return this;
  }

  public Run hasCelsius(String path, double expected, double kelvins) {
    return hasNear(path, expected + 273.15, kelvins);
  }

  /** Every flow, pressure and enthalpy agrees within this share. */
  public Run agreesWith(Result other, double share) {
    assertThat(result.status()).as("%s", messages()).isEqualTo(other.status());
    assertThat(difference(result, other)).isLessThanOrEqualTo(share);
    return this;
  }

  /** The largest relative difference of a flow, a pressure or the enthalpy of a flowing stream. */
  public static double difference(Result first, Result second) {
    double largest = 0;
    for (Map.Entry<String, Double> entry : first.values().entrySet()) {
      String name = ValuePath.value(entry.getKey());
      boolean flowing =
          first.values().getOrDefault(ValuePath.element(entry.getKey()) + ".massFlow", 0.0) > 1e-6;
      if (name.equals("massFlow")
          || name.equals("pressure")
          || (name.equals("enthalpy") && flowing)) {
        double size = Math.abs(entry.getValue()) + (name.equals("enthalpy") ? 1e5 : 1);
        largest =
            Math.max(
                largest,
                Math.abs(
                        entry.getValue() - second.values().getOrDefault(entry.getKey(), Double.NaN))
                    / size);
      }
    }
    return largest;
  }
}
