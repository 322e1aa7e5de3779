package matchpoint.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import matchpoint.diagram.Readings;
import matchpoint.diagram.plot.PlantState;
import matchpoint.diagram.plot.Plot;
import matchpoint.diagram.plot.Series;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Study;
import matchpoint.io.Examples;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StudiesTest {
  private static Plan plan(Flowsheet sheet, Study study) {
    return new Planner(sheet, false).plan(study);
  }

  private static int column(Plan plan, String key) {
    return plan.columns().stream().map(Measure::key).toList().indexOf(key);
  }

  private static Study sweep(String caseName, Study.Sweep... sweeps) {
    return Study.of(Study.Kind.SWEEP).withCases(List.of(caseName)).withSweeps(List.of(sweeps));
  }

  static List<String> examples() {
    return Examples.names();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyComparisonThatSuitsAnExampleRunsOnIt(String example) {
    Flowsheet sheet = Examples.load(example);
    List<Study> studies =
        Stream.concat(
                sheet.studies().stream(),
                Stream.of(
                        Study.Kind.SLIDING_AGAINST_FIXED,
                        Study.Kind.GAS_TURBINE_CONTROL,
                        Study.Kind.FLOW_REGULATION,
                        Study.Kind.AMBIENT_CORRECTION)
                    .filter(kind -> Planner.suits(kind, sheet))
                    .map(Study::of))
            .distinct()
            .toList();
    for (Study study : studies) {
      Plan plan = plan(sheet, study);
      List<Row> rows = Runner.rows(plan);
      assertThat(plan.shown()).as(study.name()).isNotEmpty();
      assertThat(rows).as(study.name()).noneMatch(row -> row.status() == Status.ILL_POSED);
      assertThat(rows.stream().filter(Row::isSolved).map(Row::variant).distinct())
          .as(study.name())
          .hasSize(plan.variantCount());
    }
  }

  @Test
  void aGridComesInOrderAndAgreesWithSingleSolves() {
    Flowsheet sheet = Examples.load("hrsg-single-pressure");
    Plan plan =
        plan(
            sheet,
            sweep(
                "sliding",
                new Study.Sweep("gasIn.massFlow", "50 %", "396 t/h", 12),
                new Study.Sweep("gasIn.temperature", "450 °C", "550 °C", 3)));
    List<Row> rows = Runner.rows(plan);
    assertThat(rows).hasSize(36);
    for (int i = 0; i < 36; i++) {
      Case single =
          sheet
              .findCase("sliding")
              .orElseThrow()
              .give("gasIn.massFlow", (55 + 5 * (i / 3)) + " kg/s")
              .give("gasIn.temperature", (450 + 50 * (i % 3)) + " °C");
      assertThat(rows.get(i).column(column(plan, "liveSteam.pressure")))
          .isCloseTo(
              new Matcher()
                  .solve(sheet.withCase(single), "sliding")
                  .values()
                  .get("liveSteam.pressure"),
              withinPercentage(1e-6));
    }
    assertThat(new StudyPlots(plan, rows, UnitSystem.METRIC).results().get(0).series())
        .filteredOn(each -> each.kind() == Series.Kind.CURVE)
        .extracting(Series::legend)
        .containsExactly(
            "gasIn.temperature 450 °C", "gasIn.temperature 500 °C", "gasIn.temperature 550 °C");
  }

  @Test
  void aPointThatFailsIsAGapWithItsReasonAndNoNumbers() {
    Plan plan =
        plan(
            Examples.load("hrsg-single-pressure"),
            sweep("fixed", new Study.Sweep("gasIn.temperature", "150 °C", "510 °C", 2)));
    List<Row> rows = Runner.rows(plan);
    assertThat(rows).extracting(Row::isSolved).containsExactly(false, true);
    assertThat(rows.get(0).column(1)).isNaN();
    assertThat(new StudyPlots(plan, rows, UnitSystem.METRIC).results().get(0).series())
        .filteredOn(each -> each.kind() == Series.Kind.GAP)
        .singleElement()
        .satisfies(
            gap ->
                assertThat(gap.label().in(UnitSystem.METRIC))
                    .endsWith(
                        rows.get(0).findings().get(rows.get(0).findings().size() - 1).message()));
    assertThat(Summary.of(plan, rows, UnitSystem.METRIC))
        .anyMatch(sentence -> sentence.startsWith("1 of 2 points did not solve"));
  }

  @Test
  void slidingAgainstFixedNeedsNeitherAValveNorACase() {
    Flowsheet drawn = Examples.load("steam-simple");
    Flowsheet bare =
        Edits.remove(drawn, Selection.of(List.of("valve")))
            .withCases(List.of(drawn.design().forget("valve.pressureDrop")))
            .withStudies(List.of());
    List<Connection> streams =
        new ArrayList<>(
            bare.connections().stream()
                .filter(each -> !each.from().component().equals("boiler"))
                .toList());
    streams.add(
        new Connection(
            "liveSteam", new PortRef("boiler", "out"), new PortRef("turbine", "in"), List.of()));
    Plan plan =
        plan(
            bare.withDrawing(bare.components(), streams),
            Study.of(Study.Kind.SLIDING_AGAINST_FIXED));
    List<Row> rows = Runner.rows(plan);
    int pressure = column(plan, "liveSteam.pressure");
    int loss = column(plan, "addedValve.throttlingLoss");
    Row sliding = rows.get(4);
    Row fixed = rows.get(15 + 4);
    // At half the flow the cone law halves the pressure, and throttling steam from 100 to 50 bar
    // makes
    // about R ln 2 of entropy, less a tenth for a real gas.
    assertThat(sliding.column(pressure)).isCloseTo(50e5, withinPercentage(3));
    assertThat(fixed.column(pressure)).isCloseTo(100e5, withinPercentage(1e-6));
    assertThat(sliding.column(loss)).isZero();
    assertThat(fixed.column(loss))
        .isCloseTo(12.5 * 288.15 * 461.5 * Math.log(2) * 0.95, withinPercentage(6));
    assertThat(Summary.of(plan, rows, UnitSystem.METRIC))
        .anyMatch(
            sentence ->
                sentence.startsWith("Live steam pressure is lower with sliding")
                    && sentence.contains("against 100 bar"));
  }

  @Test
  void theCorrectionCurvesPassThroughTheDesignAndFollowPressure() {
    Plan plan =
        plan(Examples.load("gas-turbine-heavy-duty"), Study.of(Study.Kind.AMBIENT_CORRECTION));
    List<Row> rows = Runner.rows(plan);
    int power = column(plan, "plant.netPowerOfDesign");
    assertThat(rows.get(6 * 3).column(power)).isCloseTo(1, within(1e-6));
    assertThat(rows.get(6 * 3 + 2).column(power)).isCloseTo(0.9, within(0.01));
    assertThat(rows.get(12 * 3).column(power)).isLessThan(0.9);
  }

  @ParameterizedTest
  @CsvSource({"hrsg-single-pressure", "combined-cycle"})
  void theMatchingDiagramHasThePointsOfBothCases(String example) {
    Flowsheet sheet = Examples.load(example);
    Result result = new Matcher().solve(sheet, "fixed");
    Plot plot =
        new MatchingDiagram().plot("", new PlantState(sheet, "fixed", Readings.of(sheet, result)));
    Function<String, Series> labelled =
        label ->
            plot.series().stream()
                .filter(each -> each.label().in(UnitSystem.METRIC).startsWith(label))
                .findFirst()
                .orElseThrow();
    Point boiler = labelled.apply("fixed, boiler (this case)").points().get(0);
    Point turbine = labelled.apply("fixed, turbine").points().get(0);
    Point sliding = labelled.apply("sliding").points().get(0);
    assertThat(turbine.y())
        .isCloseTo(result.values().get("turbineInlet.pressure"), withinPercentage(1e-3));
    assertThat(sliding.x()).isGreaterThan(boiler.x());
    assertThat(sliding.y()).isBetween(turbine.y(), boiler.y());
    assertThat(plot.series())
        .filteredOn(each -> each.legend().startsWith("HRSG"))
        .hasSizeGreaterThan(3)
        .allSatisfy(
            line ->
                assertThat(line.points())
                    .hasSizeGreaterThan(3)
                    .extracting(at -> -Math.rint(1e4 * at.x()))
                    .isSorted());
  }

  @Test
  void aRunCanBeCancelled() {
    Plan plan =
        plan(
            Examples.load("steam-simple"),
            sweep("sliding", new Study.Sweep("liveSteam.massFlow", "40 %", "100 %", 50_000)));
    List<Row> rows = new ArrayList<>();
    assertThatThrownBy(
            () ->
                Runner.run(
                    plan,
                    row -> {
                      rows.add(row);
                      Thread.currentThread().interrupt();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(rows).hasSize(1);
  }

  @Test
  void whatCannotBeSweptIsRefusedByName() {
    Flowsheet sheet = Examples.load("gas-turbine-choked");
    Study.Sweep wide = new Study.Sweep("ambient.temperature", "0 °C", "30 °C", 1000);
    assertThatThrownBy(
            () ->
                plan(
                    sheet,
                    sweep(
                        "full-load",
                        wide,
                        new Study.Sweep("ambient.humidity", "0 %", "90 %", 1000))))
        .hasMessageContaining("limit is 100000");
    assertThatThrownBy(
            () -> plan(sheet, sweep("full-load", wide).showing(List.of("plant.netPwer"))))
        .hasMessageContaining("netPower");
    assertThatThrownBy(
            () -> plan(sheet, sweep("full-load", wide).showing(List.of("compressor.bleedShare"))))
        .hasMessageContaining("does not apply");
    assertThatThrownBy(() -> plan(sheet, Study.of(Study.Kind.SLIDING_AGAINST_FIXED)))
        .hasMessageContaining("needs a steam turbine");
  }
}
