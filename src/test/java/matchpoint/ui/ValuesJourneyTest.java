package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import matchpoint.component.NumberTable;
import matchpoint.component.map.MapText;
import matchpoint.component.map.TurboMap;
import matchpoint.diagram.plot.Chart;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Sheets;
import matchpoint.io.Examples;
import matchpoint.matching.OperatingLine;
import matchpoint.matching.Status;
import matchpoint.matching.Suggestions;
import matchpoint.testkit.Sketch;
import matchpoint.ui.widget.Widgets;
import org.junit.jupiter.api.Test;

class ValuesJourneyTest extends Journey {
  /** A closed Rankine loop whose turbine gives 10,926 kW by the IF97 tables. */
  private static Flowsheet rankine() {
    Flowsheet drawing =
        Sheets.of(
            """
            boiler heater 0 0
            turbine steamTurbine 200 80
            condenser cooler 350 180
            pump pump 500 180
            liveSteam boiler.out > turbine.in
            exhaust turbine.out > condenser.in
            condensate condenser.out > pump.in
            feed pump.out > boiler.in
            """);
    return drawing.withCase(
        drawing
            .design()
            .give("liveSteam.massFlow", "10 kg/s")
            .give("liveSteam.pressure", "100 bar")
            .give("liveSteam.temperature", "500 degC")
            .give("exhaust.pressure", "0.1 bar")
            .give("condensate.quality", "0")
            .give("turbine.efficiency", "0.85")
            .give("pump.efficiency", "0.8"));
  }

  private void fire(String id) {
    Platform.runLater(((ButtonBase) byId(id))::fire);
    settle();
  }

  @Test
  void aConflictIsNamedAndOneClickMendsIt() {
    openOn(Suggestions.refill(rankine()));
    assertThat(value("turbine.power")).isCloseTo(10_926e3, within(1e3));
    click(symbol("turbine"));
    enter("turbine.power", "12 MW");
    assertThat(text("#count")).endsWith("−1, too many given");
    assertThat(((Label) byId("total:netPower")).getText()).isEqualTo("–");
    click(".finding-text");
    assertThat(read(document()::selection).elements()).contains("turbine", "liveSteam");
    assertThat(text(".remedy")).isEqualTo("Free liveSteam.massFlow");
    click(".remedy");
    assertThat(text("#state")).isEqualTo("Solved");
    assertThat(value("liveSteam.massFlow")).isCloseTo(10.983, within(0.001));
  }

  @Test
  void fieldsTakeUnitsRefuseNonsenseAndSwap() {
    openOn(Suggestions.refill(rankine()));
    click(line("liveSteam"));
    enter("liveSteam.temperature", "950 °F");
    enter("liveSteam.massFlow", "47,5 t/h");
    enter("liveSteam.pressure", "90 barg");
    assertThat(value("liveSteam.temperature")).isCloseTo(783.15, within(1e-6));
    assertThat(value("liveSteam.massFlow")).isCloseTo(47.5 / 3.6, within(1e-6));
    assertThat(value("liveSteam.pressure")).isCloseTo(91.01325e5, within(0.1));

    Flowsheet before = sheet();
    enter("liveSteam.pressure", "90 kg/s");
    assertThat(sheet()).isEqualTo(before);
    assertThat(byId("value:liveSteam.pressure").getPseudoClassStates())
        .contains(Styles.STATE_DANGER);
    push(KeyCode.ESCAPE);
    assertThat(fieldText("liveSteam.pressure")).isEqualTo("90 barg");

    click(middleOf("swap:liveSteam.temperature"));
    assertThat(text("#count")).endsWith("= 1 degree of freedom");
    click(middleOf("swap:liveSteam.enthalpy"));
    choose("units", "US");
    assertThat(fieldText("liveSteam.temperature")).matches("(950|949\\.9\\d|950\\.0\\d) °F");

    shortcut(KeyCode.DIGIT3);
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
    assertThat(read(Widgets::clipboardText).lines())
        .hasSize(5)
        .anyMatch(row -> row.startsWith("liveSteam\tboiler\tturbine\t29.08"));
  }

  @Test
  void aCaseListsTheFuelThatItChanges() {
    openOn(Sketch.edit(Examples.load("combined-cycle"), "fixed", "fuelSupply.composition=H2 100"));
    choose("case", "sliding");
    assertThat(listsFuel()).isFalse();
    choose("case", "fixed");
    assertThat(listsFuel()).isTrue();
  }

  private boolean listsFuel() {
    return lookup(node -> "option:fuelSupply.composition".equals(node.getId()))
        .tryQuery()
        .isPresent();
  }

  @Test
  void theLoadSliderGivesALoadToACaseThatHasNone() {
    openOn(Examples.load("gas-turbine-twin-shaft"));
    double power = value("plant.netPower");
    String first = sheet().cases().get(1).name();
    choose("case", first);
    dragBetween(middle("#load .thumb"), middle("#load"));
    assertThat(read(document()::caseName)).isEqualTo(first);
    assertThat(value("plant.netPower") / power).isCloseTo(0.65, within(0.011));
  }

  @Test
  void slidersMoveAnOffDesignCaseAndTheValveHoldsOrSlides() {
    openOn(Examples.load("combined-cycle"));
    double power = value("plant.netPower");
    double pressure = value("liveSteam.pressure");
    Chart atDesign = read(window.views.plots::plot).orElseThrow();
    choose("case", "sliding");
    dragBetween(middle("#load .thumb"), middle("#load"));
    assertThat(read(document()::caseName)).isEqualTo("sliding");
    assertThat(value("plant.netPower") / power).isCloseTo(0.65, within(0.011));
    assertThat(value("liveSteam.pressure")).isLessThan(0.9 * pressure);
    assertThat(read(window.views.plots::plot).orElseThrow()).isNotEqualTo(atDesign);
    choose("admission", "fixed");
    assertThat(value("liveSteam.pressure")).isCloseTo(pressure, within(1.0));
    interact(byId("ambient")::requestFocus);
    push(KeyCode.RIGHT).push(KeyCode.RIGHT);
    assertThat(value("ambient.temperature")).isCloseTo(290.15, within(1e-9));
    assertThat(sheet()).isEqualTo(Examples.load("combined-cycle"));
    shortcut(KeyCode.Z);
    shortcut(KeyCode.Z);
    shortcut(KeyCode.Z);
    assertThat(read(document()::viewed)).isEqualTo(Examples.load("combined-cycle"));
  }

  @Test
  void numbersThatLagAnEditAreNeverCalledSolved() {
    openOn(Examples.load("combined-cycle"));
    Label state = (Label) byId("state");
    assertThat(
            read(
                () -> {
                  document()
                      .editValue(
                          Case.DESIGN, "air.massFlow", old -> old.give("air.massFlow", "200 kg/s"));
                  return state.getText();
                }))
        .isEqualTo("Solving…");
    assertThat(text("#state")).isEqualTo("Solved");
    assertThat(
            read(
                () -> {
                  document().showCase("fixed");
                  return state.getText();
                }))
        .startsWith("Out of date");
  }

  @Test
  void anHrsgWithoutItsTurbineHoldsItsSteamPressure() {
    Flowsheet hrsg = Examples.load("hrsg-single-pressure");
    Flowsheet rerouted =
        Edits.put(
            hrsg,
            new Connection(
                "liveSteam", Sheets.port("superheater.out"), Sheets.port("vacuum.in"), List.of()));
    openOn(Edits.remove(rerouted, Selection.of(List.of("valve", "turbine", "generator"))));
    choose("case", "sliding");
    assertThat(text("#state")).isEqualTo("Solved");
    assertThat(outcome().operation())
        .extracting(OperatingLine::holds)
        .contains("liveSteam.pressure");
  }

  @Test
  void selectingAnEquationLightsItsComponent() {
    openOn(Examples.load("gas-turbine-choked"));
    shortcut(KeyCode.DIGIT4);
    click(point(lookup("#equations").lookup("combustor").queryAs(Node.class)).query());
    assertThat(read(document()::selection)).isEqualTo(Selection.of("combustor"));
  }

  @Test
  void compositionsTablesAndMapsAreEditedInTheInspector() {
    openOn(Examples.load("gas-turbine-heavy-duty"));
    select("fuelSupply");
    TextArea composition = (TextArea) byId("option:fuelSupply.composition");
    interact(
        () -> {
          composition.requestFocus();
          composition.setText("CH4 87.9, C2H6 5.65, C3H8 1.59, C4H10 0.793, N2 3.286, CO2 0.781");
        });
    push(KeyCode.ENTER);
    choose("option:fuelSupply.basis", "mole");
    assertThat(lookup("Composition, in % by mole").tryQuery()).isPresent();
    assertThat(value("fuelSupply.heatingValue")).isCloseTo(46.05e6, withinPercentage(0.1));

    select("compressor");
    choose("option:compressor.characteristic", "ownMap");
    fire("option:compressor.map");
    paste("speed,flow,pressure ratio,efficiency\n0.9,8,x,0.8");
    assertThat(lookup(".dialog-pane").lookup(".entry-problem").queryLabeled().getText())
        .contains("line 2");
    paste(
        """
        speed,flow,pressure ratio,efficiency
        0.9,8,9,0.8
        0.9,8.5,8,0.85
        0.9,8.7,6,0.8
        1,9.5,12,0.8
        1,10,10,0.85
        1,10.2,8,0.8
        """);
    Node plot = byId("map-plot");
    interact(
        () ->
            Event.fireEvent(
                plot, LeftButton.event(MouseEvent.MOUSE_PRESSED, plot, new Point2D(42, 240))));
    interact(lookup("Store in Flowsheet").queryButton()::fire);
    settle();
    TurboMap stored = MapText.parse(sheet().design().options().get("compressor.map"));
    assertThat(stored.scalingSpeed()).isEqualTo(0.9);
    assertThat(stored.at(stored.scalingSpeed(), stored.scalingLine()).flow())
        .isCloseTo(8, within(0.1));

    openOn(Sheets.of("pump pump 0 0"));
    select("pump");
    choose("option:pump.characteristic", "points");
    paste("flow\thead\r\n0\t60\r\n100\t50\r\n150\t37,5\r\n");
    TextField cell = lookup(".number-table").lookup("37.5").queryAs(TextField.class);
    interact(
        () -> {
          cell.setText("35");
          cell.fireEvent(new ActionEvent());
        });
    assertThat(NumberTable.parse(sheet().design().options().get("pump.points"), 2, 2).column(1))
        .containsExactly(60, 50, 35);
  }

  private void paste(String text) {
    interact(() -> Widgets.copy(text));
    interact(lookup("Paste").queryButton()::fire);
    settle();
  }

  @Test
  void casesAreAddedRenamedAndRemoved() {
    openOn(Suggestions.refill(rankine()));
    List<MenuItem> items = ((MenuButton) byId("case-menu")).getItems();
    name(items.get(0), "night");
    assertThat(outcome().status()).isEqualTo(Status.SOLVED);
    name(items.get(1), "summer");
    name(items.get(2), "winter");
    assertThat(sheet().cases()).extracting(Case::name).containsExactly("design", "night", "winter");
    interact(items.get(3)::fire);
    assertThat(sheet().cases()).extracting(Case::name).containsExactly("design", "night");
    assertThat(read(document()::caseName)).isEqualTo("design");
  }

  private void name(MenuItem command, String name) {
    Platform.runLater(command::fire);
    await(() -> lookup("#name").tryQuery().isPresent());
    interact(() -> lookup("#name").queryTextInputControl().setText(name));
    interact(lookup("OK").queryButton()::fire);
    settle();
  }
}
