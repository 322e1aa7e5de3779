package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.io.Examples;
import matchpoint.testkit.Envelope;
import matchpoint.testkit.RandomPlants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import matchpoint.units.Amount;
import matchpoint.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded trials of the promise that anything sensible solves with no guesses. Each prints its
 * tally; -Dsamples=1000 gives the full-size run.
 */
class ConvergenceTest {
  private static final int SAMPLES = Integer.getInteger("samples", 20);

  private final Matcher matcher = new Matcher();
  private final Map<Status, Integer> tally = new EnumMap<>(Status.class);
  private final List<String> failures = new ArrayList<>();

  static List<String> examples() {
    return Examples.names();
  }

  private void count(Result result, Object trial, Status... allowed) {
    tally.merge(result.status(), 1, Integer::sum);
    if (!List.of(allowed).contains(result.status())) {
      failures.add(
          trial
              + ": "
              + result.status()
              + " "
              + new Run(result).messages().stream().limit(2).toList());
    }
  }

  /** At most one trial in a thousand may fail, so none in a small sample. */
  private void conclude(TestInfo test) {
    System.out.println(
        test.getTestMethod().orElseThrow().getName() + " " + test.getDisplayName() + " " + tally);
    assertThat(failures)
        .hasSizeLessThanOrEqualTo(tally.values().stream().mapToInt(Integer::intValue).sum() / 1000);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void jumpsToAnyPointOfTheEnvelope(String name, TestInfo test) {
    Flowsheet flowsheet = Examples.load(name);
    assertThat(flowsheet.cases()).hasSizeGreaterThan(1);
    for (Case each : flowsheet.cases().subList(1, flowsheet.cases().size())) {
      assertThat(each.envelope()).as(each.name()).isNotEmpty();
      OperatingCase prepared = matcher.prepare(flowsheet, each.name());
      for (Map<String, Double> point : Envelope.points(flowsheet, each.name(), SAMPLES)) {
        Result jumped = prepared.solve(point);
        count(jumped, each.name() + point, Status.SOLVED, Status.INFEASIBLE);
        new Run(prepared.solve(point, 10)).agreesWith(jumped, 1e-6);
      }
    }
    conclude(test);
    assertThat(tally.get(Status.SOLVED))
        .isGreaterThan(20 * tally.getOrDefault(Status.INFEASIBLE, 0));
  }

  @Test
  void randomPlantsSolveAsDrawnAndAtPartLoad(TestInfo test) {
    for (int seed = 0; seed < Math.max(120, SAMPLES); seed++) {
      Flowsheet drawn = RandomPlants.draw(seed);
      Result design = matcher.solve(drawn, Case.DESIGN);
      count(design, "design " + seed, Status.SOLVED);
      if (design.status() == Status.SOLVED) {
        Flowsheet flowsheet = Suggestions.partLoadCase(drawn, "part");
        Result same = matcher.solve(flowsheet, "part");
        count(same, "same " + seed, Status.SOLVED);
        if (same.status() == Status.SOLVED && Run.difference(design, same) > 1e-5) {
          failures.add("same " + seed + " differs from its design");
        }
        String load = same.loadPath().orElse("ambient.pressure");
        String share = seed % 7 == 6 ? "99 %" : "75 %";
        count(
            matcher.solve(Sketch.edit(flowsheet, "part", load + "=" + share), "part"),
            "part " + seed + " " + load,
            Status.SOLVED);
      }
    }
    conclude(test);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void designsSolveWithTheirValuesVariedWidely(String name, TestInfo test) {
    Flowsheet flowsheet = Examples.load(name);
    Inputs inputs = new Inputs(flowsheet);
    OperatingCase prepared = matcher.prepare(flowsheet, Case.DESIGN);
    Map<String, Double> original = prepared.solve().solution();
    Random random = new Random(name.hashCode());
    for (int i = 0; i < SAMPLES; i++) {
      double size = Math.pow(10, 4 * random.nextDouble() - 3);
      double pressure = Math.pow(2, 1.2 * random.nextDouble() - 1);
      Map<String, Double> point = new TreeMap<>();
      flowsheet
          .design()
          .given()
          .forEach(
              (path, text) -> {
                if (Formula.isFormula(text)) {
                  return;
                }
                ValueSpec spec = inputs.value(path).orElseThrow();
                double value = Amount.parse(text, spec.quantity()).si();
                double swing = 2 * random.nextDouble() - 1;
                double varied =
                    switch (spec.quantity()) {
                      case MASS_FLOW, POWER -> value * size * (1 + 0.02 * swing);
                      case PRESSURE -> value * (value > 1.1e5 ? pressure : 1) * (1 + 0.03 * swing);
                      case TEMPERATURE -> value + swing * 0.1 * (value - 273.15);
                      case TEMPERATURE_DIFFERENCE, PRESSURE_DIFFERENCE ->
                          value * Math.pow(2, swing);
                      case FRACTION -> value * (1 + 0.06 * swing);
                      case NUMBER -> value > 2 ? value * Math.pow(1.6, swing) : value;
                      default -> value;
                    };
                point.put(path, Math.max(spec.min(), Math.min(spec.max(), varied)));
              });
      Result cold = prepared.solve(point);
      boolean reachable = cold.status() != Status.SOLVED && isReachable(prepared, original, point);
      count(cold, point, Status.SOLVED, reachable ? Status.SOLVED : Status.INFEASIBLE);
    }
    conclude(test);
    assertThat(tally.get(Status.SOLVED)).isGreaterThan(SAMPLES / 3);
  }

  /** The value given instead is the one that the original design computed, so a solution exists. */
  @ParameterizedTest
  @MethodSource("examples")
  void designsSolveWithGivenAndComputedValuesSwapped(String name, TestInfo test) {
    Flowsheet flowsheet = Examples.load(name);
    Result original = matcher.solve(flowsheet, Case.DESIGN);
    List<Field> fields =
        original.values().keySet().stream()
            .map(ValuePath::element)
            .distinct()
            .flatMap(id -> original.fields(id).stream())
            .toList();
    List<Field> given =
        fields.stream()
            .filter(
                field ->
                    field.origin() == Field.Origin.GIVEN
                        && !Formula.isFormula(field.text())
                        && original.values().get(field.path()) != 0)
            .toList();
    Random random = new Random(name.hashCode());
    for (int i = 0; i < Math.max(8, SAMPLES / 5); i++) {
      Field freed = given.get(random.nextInt(given.size()));
      double before = original.values().get(freed.path());
      Map<String, Double> nudged =
          matcher
              .prepare(flowsheet, Case.DESIGN)
              .solve(Map.of(freed.path(), before * 0.999))
              .values();
      // A sensible swap is for a value that responds to the freed one.
      List<Field> responsive =
          fields.stream()
              .filter(
                  field ->
                      !field.isGiven()
                          && !field.spec().readOnly()
                          && nudged.containsKey(field.path())
                          && original.values().containsKey(field.path())
                          && Math.abs(original.values().get(field.path())) > 1e-6
                          && Math.abs(
                                  nudged.get(field.path()) / original.values().get(field.path())
                                      - 1)
                              > 1e-4)
              .toList();
      if (!responsive.isEmpty()) {
        Field chosen = responsive.get(random.nextInt(responsive.size()));
        String entry =
            chosen.path()
                + "="
                + original.values().get(chosen.path())
                + " "
                + UnitSystem.SI.unit(chosen.spec().quantity()).symbol();
        Flowsheet swapped = Sketch.edit(flowsheet, Case.DESIGN, "-" + freed.path(), entry);
        // A pressure given to a fuel or a spray unties it from its burner, so that is no plain
        // swap.
        Result checked = matcher.check(swapped, Case.DESIGN);
        if (checked.status() == Status.WELL_POSED
            && checked.count().equations().size() == original.count().equations().size()) {
          count(matcher.solve(swapped, Case.DESIGN), freed.path() + " for " + entry, Status.SOLVED);
        }
      }
    }
    conclude(test);
    assertThat(tally).isNotEmpty();
  }

  /** Whether small steps from the example's own design lead to a valid one with these values. */
  private static boolean isReachable(
      OperatingCase prepared, Map<String, Double> original, Map<String, Double> point) {
    List<String> paths =
        prepared.compiled().inputs.stream().map(input -> input.value().path).toList();
    double[] from =
        DoubleStream.concat(paths.stream().mapToDouble(original::get), DoubleStream.of(1))
            .toArray();
    double[] to =
        DoubleStream.concat(
                paths.stream().mapToDouble(path -> point.getOrDefault(path, original.get(path))),
                DoubleStream.of(1))
            .toArray();
    prepared.compiled().system().refer(original, from);
    return prepared.compiled().system().walk(from, to, 0.05).converged()
        && prepared.judge(to).status() == Status.SOLVED;
  }
}
