package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.text.Text;
import matchpoint.diagram.Route;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Sheets;
import matchpoint.matching.Suggestions;
import org.junit.jupiter.api.Test;

/** Gestures whose plain result would not be what the user meant. */
class IntentJourneyTest extends Journey {
  private static Flowsheet steamPlant() {
    Flowsheet drawn =
        Sheets.of(
            """
        boiler heater 0 0
        turbine steamTurbine 250 60
        generator generator 400 60
        condenser condenser 270 200
        pump pump 150 330
        spare sink 100 200
        live boiler.out > turbine.in
        exhaust turbine.out > condenser.in
        condensate condenser.out > pump.in
        feed pump.out > boiler.in
        rotor turbine.shaftB > generator.shaftA
        """);
    return Suggestions.refill(Edits.mirror(drawn, Selection.of("pump"), new Point(150, 330)));
  }

  @Test
  void aBleedDrawnFromTheLastSectionLiesAboveTheExhaustPressure() {
    openOn(steamPlant());
    select("turbine");
    dragBetween(port("turbine.bleed"), symbol("spare"));
    assertThat(text("#state")).isEqualTo("Solved");
    assertThat(value("turbineBleed.pressure"))
        .isBetween(10 * value("exhaust.pressure"), value("live.pressure") / 10);
    assertThat(read(() -> document().drawing().routes()))
        .filteredOn(Route::shaft)
        .hasSize(2)
        .allMatch(shaft -> shaft.pieces() == 1);
  }

  @Test
  void heatersBringTheirBleedsInOrderAndCascadeTheirDrains() {
    openOn(Suggestions.refill(Edits.remove(steamPlant(), Selection.of("spare"))));
    double plain = value("plant.efficiency");
    dragPart("bledHeaterGroup", line("feed"));
    double once = value("plant.efficiency");
    dragPart("bledHeaterGroup", line("feed"));
    assertThat(text("#state")).isEqualTo("Solved");
    assertThat(List.of(plain + 0.005, once, value("plant.efficiency"))).isSorted();
    Topology plant = new Topology(sheet());
    assertThat(value(plant.stream("feedwaterHeater", "steam") + ".pressure"))
        .isGreaterThan(value(plant.stream("feedwaterHeater2", "steam") + ".pressure"));
    assertThat(plant.at("feedwaterHeater", "drainOut").orElseThrow().to())
        .isEqualTo(Sheets.port("feedwaterHeater2.drainIn"));
    assertThat(plant.at("feedwaterHeater2", "drainOut").orElseThrow().to())
        .isEqualTo(Sheets.port("condenser.drainIn"));
  }

  @Test
  void aPlainHeaterTakesFeedwaterThroughItsTubes() {
    openOn(steamPlant());
    dragPart("feedwaterHeater", line("feed"));
    assertThat(sheet().connection("feed").orElseThrow().to())
        .isEqualTo(Sheets.port("feedwaterHeater.in"));
  }

  @Test
  void anExtractionTurbineIsDroppedWholeAndTakesMoreBleeds() {
    openOn(Sheets.of("supply source 0 0\ndrain sink 200 0\nlive supply.out > drain.in"));
    dragPart("extractionTurbineGroup", line("live"));
    select("lpTurbine");
    interact(((Button) byId("add-bleed"))::fire);
    dragPart("sink", port("lpTurbine2.out").add(20, 60));
    dragBetween(port("lpTurbine2.out"), symbol("sink"));
    assertThat(text("#state")).isEqualTo("Solved");
    assertThat(
            Stream.of("lpTurbine2Out", "lpTurbineBleed", "bleedSteam", "live")
                .map(id -> value(id + ".pressure"))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aLineDroppedOnAStreamOrAUsedPortMakesTheTee() {
    openOn(
        Sheets.of(
            """
        well source 0 0
        pump pump 300 0
        drain sink 600 0
        tap sink 150 150
        other source 400 150
        valve valve 450 0
        suction well.out > pump.in
        delivery pump.out > valve.in
        spill valve.out > drain.in
        """));
    dragBetween(port("tap.in"), line("suction"));
    dragBetween(port("other.out"), port("valve.in"));
    Topology plant = new Topology(sheet());
    assertThat(
            Stream.of("in", "out1", "out2")
                .map(port -> plant.at("splitter", port).orElseThrow())
                .flatMap(link -> Stream.of(link.from().component(), link.to().component())))
        .containsExactly("well", "splitter", "splitter", "pump", "splitter", "tap");
    assertThat(
            Stream.of("in1", "in2", "out")
                .map(port -> plant.at("mixer", port).orElseThrow())
                .flatMap(link -> Stream.of(link.from().component(), link.to().component())))
        .containsExactly("pump", "mixer", "other", "mixer", "mixer", "valve");
  }

  @Test
  void aShaftIsMadeStraightAndStaysSoAndALoneTurbineSaysThatItCounts() {
    openOn(Sheets.of("turbine steamTurbine 0 0\ngenerator generator 200 50"));
    assertThat(
            lookup(node -> node instanceof Text text && text.getText().equals("in the net power"))
                .tryQuery())
        .isPresent();
    dragBetween(port("turbine.shaftB"), symbol("generator"));
    assertThat(Sheets.centre(sheet(), "generator")).isEqualTo(new Point(200, 0));
    assertThat(
            lookup(node -> node instanceof Text text && text.getText().equals("in the net power"))
                .tryQuery())
        .isEmpty();
    dragBetween(symbol("turbine"), at(-30, 40));
    assertThat(Sheets.centre(sheet(), "generator")).isEqualTo(new Point(200, 40));
  }

  @Test
  void newPartsLosePressureAndAGivenDropTakesThePlaceOfTheSuggestion() {
    dragPart("gasTurbineGroup", at(0, 20));
    assertThat(value("air.pressure")).isCloseTo(0.99 * 101_325, within(0.1));
    assertThat(value("hotGas.pressure") / value("compressedAir.pressure"))
        .isCloseTo(0.96, within(1e-9));
    select("intake");
    enter("intake.pressureDrop", "5 mbar");
    assertThat(value("air.pressure")).isCloseTo(100_825, within(0.1));
  }
}
