package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import matchpoint.component.OptionSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which values an off-design case keeps, in the auxiliary systems of a plant. */
class KeptValuesTest {
  /** A closed loop of water that gives its heat to a supply. */
  private static Sketch closedLoop() {
    return new Sketch()
        .add("heater exchanger:heatExchanger pump source sink")
        .chain("heater exchanger.hotIn/hotOut pump heater")
        .chain("source exchanger.coldIn/coldOut sink")
        .set(
            "pump.characteristic=defaultCurve",
            "heater.pressureDrop=1.5 bar",
            "to_pump.pressure=20 bar");
  }

  /** Every law of a case refers to the design point, which no choice of that case may shift. */
  @ParameterizedTest
  @MethodSource("matchpoint.io.Examples#names")
  void noChoiceOfACaseMovesTheDesignPoint(String name) {
    Flowsheet sheet = Examples.load(name);
    String caseName = sheet.cases().get(1).name();
    Matcher matcher = new Matcher();
    Map<String, Double> design = matcher.solve(sheet, Case.DESIGN).values();
    for (Component component : sheet.components()) {
      for (OptionSpec option : Catalogue.find(component.type()).orElseThrow().options()) {
        boolean choice = option.perCase() && option.kind() == OptionSpec.Kind.CHOICE;
        for (String each : choice ? option.choices() : List.<String>of()) {
          String entry = component.id() + "." + option.name() + "=" + each;
          CompiledCase compiled =
              matcher.prepare(Sketch.edit(sheet, caseName, entry), caseName).compiled();
          if (compiled.isWellPosed()) {
            double[] reference = compiled.system().outputs();
            for (String stream : compiled.assembly.streams.keySet()) {
              for (String value : List.of(".pressure", ".enthalpy", ".massFlow")) {
                double expected = design.get(stream + value);
                assertThat(reference[compiled.valuePlaces.get(stream + value)])
                    .as("%s%s with %s", stream, value, entry)
                    .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
              }
            }
          }
        }
      }
    }
  }

  @Test
  void aDeaeratorThatIsNoLongerPeggedRisesToItsHeader() {
    Run.example(
            "combined-cycle-chp",
            "sliding",
            "deaerator.control=sliding",
            "heatingCondenser.duty=100 MW")
        .solved()
        .has("deaerator.pressure", 15e5, 1e-4);
  }

  @Test
  void aCoolingLoopWarmsUpWithItsRawWater() {
    Flowsheet sheet =
        closedLoop()
            .set(
                "heater.duty=5 MW",
                "to_exchanger_hotIn.temperature=45 °C",
                "to_pump.temperature=35 °C",
                "to_exchanger_coldIn.temperature=25 °C",
                "to_sink.temperature=33 °C")
            .withDefaults();
    Run.of(sheet, "warm", "to_exchanger_coldIn.temperature=34 °C")
        .solved()
        .has("to_sink.massFlow", Run.design(sheet).get("to_sink.massFlow"), 1e-6)
        .hasCelsius("to_exchanger_hotIn.temperature", 54, 0.1);
  }

  @Test
  void aFouledSteamGeneratorMakesLessSteamAndNoWetter() {
    Flowsheet sheet =
        closedLoop()
            .set(
                "to_exchanger_hotIn.temperature=200 °C",
                "to_pump.massFlow=40 kg/s",
                "to_pump.temperature=170 °C",
                "to_exchanger_coldIn.temperature=105 °C",
                "to_exchanger_coldIn.pressure=4 bar",
                "to_sink.quality=1")
            .withDefaults();
    Run fouled =
        Run.of(sheet, "fouled", "exchanger.cleanliness=70 %")
            .solved()
            .has("to_sink.quality", 1, 1e-6);
    // The coefficient falls further with the steam flow, and the mean difference makes up a part.
    assertThat(fouled.get("to_sink.massFlow") / Run.design(sheet).get("to_sink.massFlow"))
        .isBetween(0.55, 0.85);
  }

  @Test
  void theSteamFollowsTheGasPastAnEconomiserRecirculation() {
    Flowsheet sheet =
        new Sketch()
            .add(
                "gas:source evaporator economiser stack water:source mixer splitter pump user:sink")
            .chain("gas evaporator.gasIn/gasOut economiser.gasIn/gasOut stack")
            .chain("water mixer.in1/out economiser splitter.in/out1 evaporator user")
            .chain("splitter.out2 pump mixer.in2")
            .set(
                "to_evaporator_gasIn.massFlow=50 kg/s",
                "to_evaporator_gasIn.temperature=500 °C",
                "economiser.waterPressureDrop=1 bar",
                "to_mixer_in1.temperature=30 °C",
                "to_economiser.temperature=65 °C",
                "to_user.pressure=12 bar")
            .withDefaults();
    Run.of(sheet, "half", "to_user.pressure=12 bar", "to_evaporator_gasIn.massFlow=50 %")
        .solved()
        .hasCelsius("to_economiser.temperature", 65, 1e-3)
        .has("to_user.massFlow", Run.design(sheet).get("to_user.massFlow") / 2, 3);
  }

  @Test
  void aFeedPumpTurbineIsGovernedAndTheLoadStays() {
    Flowsheet sheet =
        new Sketch()
            .add("boiler:heater hp:steamTurbine lp:steamTurbine driver:steamTurbine generator")
            .add("splitter valve mixer condenser pump")
            .chain("boiler hp splitter.in/out1 lp mixer.in1/out condenser pump boiler")
            .chain("splitter.out2 valve driver mixer.in2")
            .shaft("hp lp generator")
            .shaft("driver pump")
            .set(
                "pump.characteristic=defaultCurve",
                "valve.pressureRatio=0.8",
                "to_hp.massFlow=200 kg/s",
                "to_hp.pressure=170 bar",
                "to_splitter.pressure=8 bar")
            .withDefaults();
    Run.of(sheet, "worn", "driver.efficiencyFactor=90 %")
        .solved()
        .has("to_hp.massFlow", 200, 1e-6)
        .isSilentOn("instead of the design's");
    Run.of(sheet, "ungoverned", "driver.efficiencyFactor=90 %", "valve.control=sliding")
        .solved()
        .says("instead of the design's 200 kg/s");
  }

  @Test
  void aMechanicalDriveHoldsThePowerOfItsLoad() {
    Flowsheet sheet =
        new Sketch()
            .add("intake compressor combustor fuel hp:gasTurbine lp:gasTurbine stack")
            .add("source booster:compressor sink")
            .chain("intake compressor combustor hp lp stack")
            .chain("fuel combustor.fuel")
            .chain("source booster sink")
            .shaft("compressor hp")
            .shaft("lp booster")
            .set(
                "booster.characteristic=centrifugalMap",
                "to_compressor.massFlow=65 kg/s",
                "to_booster.pressure=50 bar",
                "to_sink.pressure=75 bar")
            .withDefaults();
    Run.of(sheet, "cold", "combustor.control=netPower", "ambient.temperature=0 °C")
        .solved()
        .has("booster.power", Run.design(sheet).get("booster.power"), 1e-4);
  }

  @Test
  void aFuelBoosterFollowsItsEngineToPartLoad() {
    Flowsheet sheet =
        new Sketch()
            .add("intake compressor combustor fuel booster:compressor gasTurbine generator stack")
            .chain("intake compressor combustor gasTurbine stack")
            .chain("fuel booster combustor.fuel")
            .shaft("compressor gasTurbine generator")
            .set("to_booster.pressure=8 bar", "to_combustor_fuel.pressure=28 bar")
            .withDefaults();
    Run.of(sheet, "part", "combustor.control=netPower", "plant.netPower=60 %")
        .solved()
        .has("to_combustor_fuel.pressure", 28e5, 1e-6);
  }
}
