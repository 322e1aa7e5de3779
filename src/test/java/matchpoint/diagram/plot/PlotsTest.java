package matchpoint.diagram.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Readings;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import matchpoint.matching.Matcher;
import matchpoint.study.PlantPlots;
import matchpoint.testkit.RandomPlants;
import matchpoint.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each plot is held against numbers that the solver or the steam tables give on their own. */
class PlotsTest {
  private static PlantState state(Flowsheet sheet, String caseName) {
    return new PlantState(
        sheet, caseName, Readings.of(sheet, new Matcher().solve(sheet, caseName)));
  }

  private static Chart chart(PlantState plant, String title) {
    return Plots.of(plant).stream()
        .filter(each -> each.title().equals(title))
        .findFirst()
        .orElseThrow()
        .chart()
        .get();
  }

  private static List<Series> series(Chart plot, Series.Kind kind) {
    return ((Plot) plot).series().stream().filter(each -> each.kind() == kind).toList();
  }

  private static Flowsheet changed(String example, String caseName, UnaryOperator<Case> change) {
    Flowsheet sheet = Examples.load(example);
    return sheet.withCase(change.apply(sheet.findCase(caseName).orElseThrow()));
  }

  static List<String> examples() {
    return Examples.names();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyPlotStaysOnItsPageAtAnyZoom(String example) {
    Flowsheet sheet = Examples.load(example);
    assertPlotsStayOnTheirPages(
        state(sheet, sheet.cases().get(Math.min(1, sheet.cases().size() - 1)).name()));
  }

  @Test
  void alsoForRandomPlantsAndForOneAtRest() {
    IntStream.range(0, 18)
        .forEach(seed -> assertPlotsStayOnTheirPages(state(RandomPlants.draw(seed), Case.DESIGN)));
    PlantState resting =
        state(
            changed(
                "steam-simple", "sliding", entries -> entries.give("liveSteam.massFlow", "0 %")),
            "sliding");
    assertThat(((Sankey) chart(resting, "Energy flow (Sankey)")).flows()).isEmpty();
    assertPlotsStayOnTheirPages(resting);
  }

  private static void assertPlotsStayOnTheirPages(PlantState plant) {
    List<Offer> offers = new PlantPlots().of(plant);
    assertThat(offers).extracting(Offer::title).isNotEmpty().doesNotHaveDuplicates();
    for (Offer offer : offers) {
      Chart chart = offer.chart().get();
      for (Box zoom : List.of(Chart.WHOLE, new Box(0.3, 0.2, 0.6, 0.5))) {
        List<Point> points =
            chart.lay(UnitSystem.US, 480, 380, zoom).paint(Set.of()).stream()
                .flatMap(
                    mark ->
                        mark instanceof Mark.Line line
                            ? line.points().stream()
                            : Stream.of(
                                mark instanceof Mark.Disc disc
                                    ? disc.centre()
                                    : ((Mark.Text) mark).at()))
                .toList();
        assertThat(points)
            .as(offer.title())
            .isNotEmpty()
            .allMatch(Box.at(-15, -15, 510, 410)::contains);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "combined-cycle | sliding | Compressor map, compressor",
        "combined-cycle | sliding | Turbine flow, gasTurbine",
        "gas-turbine-twin-shaft | fuel-only | Compressor map, compressor",
        "gas-turbine-choked | hold-firing | Turbine flow, turbine",
        "compressor-regulation | guide-vanes | Compressor map, compressor",
        "compressor-regulation | speed | Compressor map, compressor",
        "natural-circulation | part-load | Circulation, wall",
        "sizing-compressor | warm-day | Compressor map, compressor",
        "sizing-compressor | warm-day | Losses, impeller",
        "sizing-compressor | warm-day | Efficiencies, impeller",
        "pump-circuit | speed | Pump and system, pump",
        "pump-circuit | bypass | Pump and system, pump"
      })
  void theOperatingPointLiesOnItsLines(String example, String caseName, String title) {
    assertOnLines(chart(state(Examples.load(example), caseName), title));
  }

  @Test
  void alsoOnACurveAndOnTheDefaultPumpCurve() {
    Flowsheet curve =
        changed(
            "compressor-regulation",
            Case.DESIGN,
            design ->
                design
                    .choose("compressor.characteristic", "points")
                    .choose("compressor.points", "1.8 2.2\n2.4 2.07\n3 1.7"));
    assertOnLines(chart(state(curve, "speed"), "Compressor map, compressor"));
    Flowsheet pump =
        changed(
            "pump-circuit",
            Case.DESIGN,
            design ->
                design
                    .choose("pump.characteristic", "defaultCurve")
                    .give("delivered.massFlow", "45 kg/s")
                    .give("pump.efficiency", "80 %"));
    assertOnLines(chart(state(pump, "speed"), "Pump and system, pump"));
  }

  private static void assertOnLines(Chart plot) {
    Point at = series(plot, Series.Kind.FOCUS).get(0).points().get(0);
    Box near = new Box(at.x() * 0.9985, at.y() * 0.9985, at.x() * 1.0015, at.y() * 1.0015);
    assertThat(series(plot, Series.Kind.LINE))
        .isNotEmpty()
        .allMatch(line -> Clipping.crosses(line.points(), near));
  }

  @Test
  void theDomePeaksAtTheCriticalPointAndWaterCondensesAtOneTemperature() {
    Chart plot = chart(state(Examples.load("combined-cycle"), "sliding"), "T-s, water and steam");
    Point top =
        Collections.max(
            series(plot, Series.Kind.GUIDE).get(0).points(), Comparator.comparingDouble(Point::y));
    assertThat(top.y()).isCloseTo(647.096, within(0.5));
    assertThat(top.x()).isCloseTo(4412, within(100.0));
    Box condensing =
        Box.around(
            series(plot, Series.Kind.LINE).stream()
                .filter(each -> each.element().equals("condenser"))
                .findFirst()
                .orElseThrow()
                .points());
    assertThat(condensing.height()).isLessThan(0.01);
    assertThat(condensing.width()).isGreaterThan(5000);
    assertThat(series(plot, Series.Kind.REFERENCE)).isNotEmpty();
  }

  @Test
  void aVelocityTriangleIsDrawnToOneScale() {
    PlotPage page =
        (PlotPage)
            chart(state(Examples.load("sizing-compressor"), Case.DESIGN), "Exit triangle, impeller")
                .lay(UnitSystem.METRIC, 500, 300, Chart.WHOLE);
    Box square = Box.between(page.toPage(new Point(0, 0)), page.toPage(new Point(100, 100)));
    assertThat(square.width()).isCloseTo(square.height(), within(1e-6));
  }

  @Test
  void theSystemCurveStartsAtTheStaticHead() {
    // 3 m and 28 m of rise less 1 m of level, and 3 bar against the atmosphere.
    double lift = 30 + (3e5 - 101_325) / (998.2 * 9.80665);
    Chart plot = chart(state(Examples.load("pump-circuit"), "throttle"), "Pump and system, pump");
    assertThat(series(plot, Series.Kind.LINE))
        .filteredOn(line -> line.legend().equals("system"))
        .singleElement()
        .satisfies(line -> assertThat(line.points().get(0).y()).isCloseTo(lift, within(0.1)));
  }

  @Test
  void theHrsgShowsItsDesignPinchAndItsWholeDuty() {
    PlantState plant = state(Examples.load("hrsg-single-pressure"), Case.DESIGN);
    Chart plot = chart(plant, "T-Q, whole HRSG");
    assertThat(series(plot, Series.Kind.SPAN))
        .extracting(each -> each.label().in(UnitSystem.METRIC))
        .containsExactly("pinch 15 K");
    double taken =
        plant.value("feed", "massFlow")
            * (plant.value("liveSteam", "enthalpy") - plant.value("feed", "enthalpy"));
    assertThat(
            Box.around(
                    series(plot, Series.Kind.LINE).stream()
                        .flatMap(each -> each.points().stream())
                        .toList())
                .right())
        .isCloseTo(taken, withinPercentage(1e-4));
    assertThat(series(plot, Series.Kind.REFERENCE)).isEmpty();
  }

  @Test
  void aCrossingInsideAnExchangerIsShownWhereItIs() {
    Flowsheet sheet =
        FlowsheetFile.parse(
            """
        {"formatVersion": 1, "components": [
          {"id": "gas", "type": "source", "options": {"fluid": "perfectGas"}, "given": {"heatCapacity": "1.1 kJ/(kg K)"}},
          {"id": "water", "type": "source", "options": {"fluid": "water"}}, {"id": "boiler", "type": "heatExchanger"},
          {"id": "air", "type": "sink"}, {"id": "user", "type": "sink"}],
         "streams": [
          {"id": "hot", "from": "gas.out", "to": "boiler.hotIn", "given": {"massFlow": "100 kg/s", "temperature": "500 °C", "pressure": "1 bar"}},
          {"id": "stack", "from": "boiler.hotOut", "to": "air.in"},
          {"id": "feed", "from": "water.out", "to": "boiler.coldIn", "given": {"massFlow": "15 kg/s", "temperature": "105 °C", "pressure": "40 bar"}},
          {"id": "steam", "from": "boiler.coldOut", "to": "user.in", "given": {"temperature": "400 °C"}}]}
        """);
    Series span = series(chart(state(sheet, Case.DESIGN), "T-Q, boiler"), Series.Kind.SPAN).get(0);
    assertThat(span.label().in(UnitSystem.METRIC)).startsWith("crosses by 40.");
    assertThat(span.points().get(1).y()).isCloseTo(523.5, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "combined-cycle, fixed",
    "combined-cycle-chp, sliding",
    "steam-reheat-six-heaters, fixed",
    "hrsg-single-pressure, sliding"
  })
  void noEnergyIsUnaccountedForInTheSankey(String example, String caseName) {
    PlantState plant = state(Examples.load(example), caseName);
    List<Sankey.Flow> flows = ((Sankey) chart(plant, "Energy flow (Sankey)")).flows();
    double input = flows.stream().mapToDouble(Sankey.Flow::power).max().orElseThrow();
    double stated =
        plant.topology().ofType("generator").stream()
            .mapToDouble(id -> plant.value(id, "loss"))
            .sum();
    assertThat(
            flows.stream()
                .filter(flow -> flow.form() == Sankey.Form.LOSS)
                .mapToDouble(Sankey.Flow::power)
                .sum())
        .isCloseTo(stated, within(0.004 * input));
    assertThat(flows).noneMatch(flow -> flow.from().name().equals("Gains"));
  }

  @Test
  void aStreamIsMarkedAndReadUnderThePointer() {
    Chart.Page page =
        chart(state(Examples.load("steam-simple"), Case.DESIGN), "T-s, water and steam")
            .lay(UnitSystem.METRIC, 500, 400, Chart.WHOLE);
    Mark.Disc lit =
        (Mark.Disc)
            page.paint(Set.of("liveSteam")).stream()
                .filter(mark -> mark instanceof Mark.Disc disc && disc.fill() == Ink.ACCENT)
                .findFirst()
                .orElseThrow();
    // IF97 gives 6.5993 kJ/(kg K) at 100 bar and 500 °C.
    assertThat(page.readingAt(lit.centre()).orElseThrow().text())
        .contains("500 °C", "6.5993 kJ/(kg K)");
    assertThat(page.readingAt(new Point(60, 40))).isEmpty();
  }

  @Test
  void aContourOfAConeIsOneClosedCircle() {
    Point[][] places = new Point[21][21];
    double[][] heights = new double[21][21];
    for (int i = 0; i < 21 * 21; i++) {
      places[i / 21][i % 21] = new Point(Math.floorDiv(i, 21) - 10, i % 21 - 10);
      heights[i / 21][i % 21] = Math.hypot(Math.floorDiv(i, 21) - 10, i % 21 - 10);
    }
    assertThat(Contours.at(6.5, places, heights))
        .singleElement()
        .satisfies(
            ring -> {
              assertThat(ring.get(0)).isEqualTo(ring.get(ring.size() - 1));
              assertThat(ring).allMatch(at -> Math.abs(Math.hypot(at.x(), at.y()) - 6.5) < 0.05);
            });
  }
}
