package matchpoint.component;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import matchpoint.diagram.Readings;
import matchpoint.diagram.plot.PlantState;
import matchpoint.diagram.plot.Plot;
import matchpoint.diagram.plot.Plots;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Status;
import matchpoint.testkit.Cases;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cold end, humid gas and emissions, away from the points that their sample plants state. */
class WeatherComponentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "steam-cooling-tower|design|tower.approach=-1 K|INFEASIBLE|must be above zero",
        "steam-cooling-tower|design|tower.waterAirRatio=4|INFEASIBLE|too little air",
        "steam-cooling-tower|hot-day|tower.fanSpeed=120 %|SOLVED|runs its fans at 120 %",
        "steam-cooling-tower|hot-day|ambient.temperature=-8 °C;liveSteam.massFlow=60 %|SOLVED|may ice up",
        "steam-air-cooled|design|condenser.temperatureRise=30 K|INFEASIBLE|its effectiveness is 107",
        "steam-air-cooled|hot-day|ambient.temperature=-10 °C|SOLVED|may freeze",
        "steam-air-cooled|hot-day|condenser.fanSpeed=35 %|SOLVED|above the atmosphere",
        "gas-turbine-evaporative-cooler|desert|cooler.effectiveness=110 %|INFEASIBLE|overspray",
        "gas-turbine-evaporative-cooler|desert|ambient.temperature=6 °C|SOLVED|may ice up",
        "gas-turbine-inlet-chiller|monsoon|cooled.temperature=-3 °C|SOLVED|gathers frost",
        "oil-fired-emissions|part-load|flueGas.temperature=125 °C|SOLVED|below its acid dew point",
        "check-valves|demand|delivered.massFlow=6 kg/s|SOLVED|standbyValve is shut"
      })
  void saysWhatIsWrong(
      String plant, String caseName, String entries, Status status, String finding) {
    Run.of(Cases.load("components/" + plant), caseName, entries.split(";", -1))
        .is(status)
        .says(finding);
  }

  @ParameterizedTest
  @CsvSource({
    "steam-cooling-tower, hot-day",
    "steam-air-cooled, hot-day",
    "gas-turbine-evaporative-cooler, desert",
    "gas-turbine-inlet-chiller, monsoon",
    "condensing-economiser, part-load"
  })
  void solvesInAnyWeather(String plant, String caseName) {
    OperatingCase prepared = new Matcher().prepare(Cases.load("components/" + plant), caseName);
    for (int celsius = plant.contains("chiller") ? 10 : -10; celsius <= 50; celsius += 10) {
      for (double humidity : new double[] {0, 0.3, 0.7, 1}) {
        Map<String, Double> weather =
            Map.of("ambient.temperature", 273.15 + celsius, "ambient.humidity", humidity);
        Run run = new Run(prepared.solve(weather)).solved();
        new Run(prepared.solve(weather, 8)).agreesWith(run.result(), 1e-6);
        assertThat(run.result().values().containsKey("ambient.dewPoint")).isEqualTo(humidity > 0);
      }
    }
  }

  @Test
  void saturatedAirTakesNoWaterAndNorDoesACoolerThatIsOff() {
    Flowsheet plant = Cases.load("components/gas-turbine-evaporative-cooler");
    Run.of(plant, "desert", "ambient.humidity=100 %")
        .solved()
        .hasNear("water.massFlow", 0, 1e-6)
        .hasCelsius("ambient.wetBulb", 43, 1e-6);
    Run.of(plant, "desert", "cooler.service=off")
        .solved()
        .hasNear("water.massFlow", 0, 0)
        .hasCelsius("cooled.temperature", 43, 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "gas-turbine-inlet-chiller, chiller, air, cooled",
    "condensing-economiser, economiser, flueGas, stackGas"
  })
  void aCondensingExchangerThatIsOffPassesItsGasAsItIs(
      String plant, String exchanger, String in, String out) {
    Run run =
        Run.of(Cases.load("components/" + plant), "off", exchanger + ".service=off")
            .solved()
            .hasNear("condensate.massFlow", 0, 0);
    run.has(out + ".massFlow", run.get(in + ".massFlow"), 1e-6)
        .has(out + ".temperature", run.get(in + ".temperature"), 1e-6);
  }

  @Test
  void aSeparatorThatDoesNotFlashSaysSo() {
    Flowsheet sheet =
        new Sketch()
            .add("source separator steam:sink water:sink").stream("in", "source", "separator")
                .stream("top", "separator.steamOut", "steam")
                .stream("bottom", "separator.drainOut", "water")
                .set("in.massFlow=10 kg/s", "in.pressure=5 bar", "in.temperature=120 °C")
                .build();
    Run.design(sheet)
        .solved()
        .has("bottom.massFlow", 10, 1e-9)
        .hasCelsius("bottom.temperature", 120, 1e-6)
        .says("nothing flashes");
    Run.design(sheet, "in.temperature=200 °C")
        .solved()
        .has("top.massFlow", 10, 1e-9)
        .hasCelsius("top.temperature", 200, 1e-6);
    Run.design(sheet, "in.pressure=250 bar").is(Status.INFEASIBLE).says("critical pressure");
  }

  /** The compressibility factors of these are 0.33, 0.85, 1.01, 0.88, 0.83 and 1.23. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CO2 100|80|35|true",
        "CO2 100|30|35|false",
        "N2 79, O2 21|40|600|false",
        "CH4 88, C2H6 6, C3H8 2, C4H10 1, N2 2, CO2 1|40|0|false",
        "CH4 88, C2H6 6, C3H8 2, C4H10 1, N2 2, CO2 1|70|15|true",
        "H2 100|350|15|true"
      })
  void aGasFarFromIdealIsWarnedOf(String composition, int bar, int celsius, boolean warns) {
    Run run =
        Run.design(
                Plants.between("mixed:checkValve")
                    .set(
                        "source.fluid=mixture",
                        "source.basis=mole",
                        "source.composition=" + composition,
                        "in.pressure=" + bar + " bar",
                        "in.temperature=" + celsius + " °C")
                    .withDefaults())
            .solved();
    assertThat(
            run.messages().stream()
                .anyMatch(message -> message.contains("is far from an ideal gas")))
        .isEqualTo(warns);
  }

  @Test
  void aSourceThatFeedsAMixerNamesItsFluid() {
    Run.design(
            new Sketch()
                .add("air:source water:source mixer sink")
                .chain("air mixer.in1/out sink")
                .chain("water mixer.in2")
                .withDefaults())
        .says("air supplies water or steam to a mixer");
  }

  @Test
  void aPlantThatDrivesAMachineHasAnEfficiency() {
    Run run =
        Run.design(
                new Sketch()
                    .add(
                        "intake compressor fuel combustor turbine:gasTurbine stack suction:intake booster:compressor line:sink")
                    .chain("intake compressor combustor turbine stack")
                    .chain("fuel combustor.fuel")
                    .chain("suction booster line")
                    .shaft("compressor turbine booster")
                    .withDefaults())
            .solved();
    run.has("plant.efficiency", run.get("booster.power") / run.get("combustor.heatInput"), 1e-6);
  }

  @Test
  void aBoilerAtLowLoadLetsGoOfItsDraught() {
    Run.example("fired-boiler", "boiler-follows", "liveSteam.massFlow=15 %")
        .solved()
        .has("forcedFan.pressureRatio", 1, 0.01)
        .says("so furnace.draught is");
  }

  /**
   * The curve is worked out at the present duty, so it meets a solve at another ambient that has
   * the same duty.
   */
  @ParameterizedTest
  @CsvSource({"steam-cooling-tower", "steam-air-cooled"})
  void theBackPressureCurveMeetsThePlant(String name) {
    Flowsheet sheet = Cases.load("components/" + name);
    Run design = Run.design(sheet);
    Plot plot =
        (Plot)
            Plots.of(new PlantState(sheet, Case.DESIGN, Readings.of(sheet, design.result())))
                .stream()
                .filter(offer -> offer.title().startsWith("Back pressure"))
                .findFirst()
                .orElseThrow()
                .chart()
                .get();
    Point hot =
        plot.series().stream()
            .filter(series -> series.legend().equals("at this duty"))
            .findFirst()
            .orElseThrow()
            .points()
            .get(20);
    Run.of(
            sheet,
            "other",
            "ambient.temperature=" + hot.x() + " K",
            "condenser.duty=design",
            "-liveSteam.massFlow")
        .solved()
        .has("exhaust.pressure", hot.y(), 0.3);
  }
}
