package matchpoint.ui.edit;

import static matchpoint.flowsheet.Sheets.port;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringTest {
  private final Flowsheet sheet =
      Sheets.of(
          """
          intake intake 0 0
          damper valve 100 0
          compressor compressor 250 20
          turbine steamTurbine 250 200
          engine gasTurbine 450 0
          stack stack 600 100
          boiler superheater 450 200
          air intake.out > damper.in
          exhaust engine.out > stack.in
          steam boiler.out > turbine.in
          """);
  private final Drawing drawing = Drawing.of(sheet);
  private final Wiring wiring = new Wiring(sheet, drawing, null);

  @ParameterizedTest
  @CsvSource({
    "damper.out, compressor.out, Both are outlets",
    "damper.out, compressor.shaftA, shaft end",
    "damper.out, boiler.in, 'carries gas, but boiler.in is for water or steam'",
    "turbine.out, boiler.gasIn, 'carries water or steam'",
    "compressor.out, compressor.in, itself",
    "boiler.in, boiler.out, itself"
  })
  void aPortThatDoesNotFitSaysWhy(String from, String to, String reason) {
    assertThat(wiring.refusal(port(from), port(to)).orElseThrow()).contains(reason);
  }

  @Test
  void onlyFreePortsForTheSameFluidAreLit() {
    assertThat(wiring.partners(port("turbine.out"))).containsExactly(port("boiler.in"));
  }

  @Test
  void aStreamRunsFromOutletToInletWhicheverEndIsDrawnFirst() {
    Connection made =
        wiring
            .join(port("compressor.in"), port("damper.out"))
            .connection("damperOut")
            .orElseThrow();
    assertThat(List.of(made.from(), made.to()))
        .containsExactly(port("damper.out"), port("compressor.in"));
  }

  @Test
  void aNewConnectionTakesThePlaceOfAStack() {
    assertThat(wiring.refusal(port("boiler.gasIn"), port("engine.out"))).isEmpty();
    assertThat(wiring.join(port("boiler.gasIn"), port("engine.out")).component("stack")).isEmpty();
  }

  @Test
  void aComponentGoesIntoAStreamByThePassageThatFitsAndMakesRoom() {
    Route air = drawing.route("air").orElseThrow();
    Flowsheet made = part("economiser").dropOn(sheet, drawing, new Point(50, 0), air).sheet();
    assertThat(made.connection("air").orElseThrow().to()).isEqualTo(port("economiser.gasIn"));
    assertThat(made.connection("economiserGasOut").orElseThrow().to()).isEqualTo(port("damper.in"));
    Drawing after = Drawing.of(made);
    Box added = after.figure("economiser").orElseThrow().box();
    assertThat(after.figures()).filteredOn(each -> each.box().overlaps(added)).hasSize(1);
  }

  @Test
  void aComponentForAnotherFluidStaysLoose() {
    Route air = drawing.route("air").orElseThrow();
    assertThat(part("pump").dropOn(sheet, drawing, new Point(50, 0), air).sheet().connections())
        .isEqualTo(sheet.connections());
  }

  @Test
  void spacingKeepsTheOuterComponents() {
    Flowsheet spaced =
        Arrangement.SPREAD_ACROSS.applyTo(
            sheet, Selection.of(List.of("stack", "intake", "damper")));
    assertThat(Stream.of("intake", "damper", "stack").map(id -> Sheets.centre(spaced, id).x()))
        .containsExactly(0.0, 300.0, 600.0);
  }

  @Test
  void searchTakesEitherSpelling() {
    assertThat(Part.all())
        .filteredOn(each -> each.isNamed("Economizer"))
        .extracting(Part::key)
        .containsExactly("economiser");
  }

  private static Part part(String key) {
    return Part.all().stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow();
  }
}
