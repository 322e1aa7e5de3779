package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests that the equations can meet, but that an engineer must be told about. */
class OddRequestsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "steam-simple|design|condenser.subcooling=20 K|INFEASIBLE|can subcool by only",
        "steam-simple|sliding|liveSteam.massFlow=150 %|SOLVED|well above its design pressure of 100 bar",
        "steam-simple|sliding|coolingIn.massFlow=3 %|SOLVED|boils its cooling water",
        "steam-simple|sliding|coolingIn.massFlow=4 %|SOLVED|above the atmosphere",
        "steam-simple|design|turbine.efficiencyFactor=90 %|SOLVED|does not change the design",
        "combined-cycle|design|evaporator.pluggedShare=50 %|SOLVED|does not change the design",
        "combined-cycle|design|compressor.vanes=80 %|SOLVED|does not change the design",
        "steam-reheat-six-heaters|design|heater6.service=off|SOLVED|sizes it in service",
        "steam-simple|sliding|liveSteam.massFlow=4 %|SOLVED|windage",
        "hrsg-single-pressure|sliding|gasIn.temperature=620 °C|SOLVED|overheats its steam",
        "sizing-compressor|design|air.massFlow=24 kg/s|SOLVED|but its compressor turns at",
        "sizing-compressor|design|testRig.modelFluid=water|SOLVED|a liquid cannot show",
        "sizing-compressor|design|testRig.modelMolarMass=4 kg/kmol|SOLVED|give modelHeatCapacity",
        "sizing-compressor|design|testRig.modelHeatCapacity=300 J/kg K|SOLVED|cannot exist",
        "natural-circulation|design|furnace.drumPressure=1.2 bar|INFEASIBLE|is fed with steam",
        "chimney|design|flueGas.massFlow=30 kg/s|INFEASIBLE|cannot pass this flow",
        "pump-circuit|throttle|delivered.massFlow=0.5 %|SOLVED|near shut-off",
        "fired-boiler|boiler-follows|fuelSupply.composition=H2 100|SOLVED|only when kind is gas",
        "steam-power-station|sliding|ip2.bleed=shut|SOLVED|does not deaerate",
        "combined-cycle-triple-pressure|duct-fired|burnerFuel.massFlow=50 %|SOLVED|zero at design",
        "combined-cycle-triple-pressure|duct-fired|ductBurner.service=off|SOLVED|With ductBurner",
        "hrsg-single-pressure|fixed|gasIn.temperature=220 °C|INFEASIBLE|its gas is too cold",
        "pump-circuit|design|risingMain.rise=60 m|INFEASIBLE|shut-off head at this speed is 68 m"
      })
  void isNamed(String example, String caseName, String entry, Status status, String finding) {
    Run.example(example, caseName).isSilentOn(finding);
    Run.example(example, caseName, entry).is(status).says(finding);
  }

  @Test
  void pluggingHalfTheTubesDoublesTheirVelocity() {
    double open = Run.example("sizing-condenser-and-pump", "summer").get("tubes.velocity");
    Run.example("sizing-condenser-and-pump", "summer", "condenser.pluggedShare=50 %")
        .has("tubes.velocity", 2 * open, 0.1)
        .says("erode");
  }

  @Test
  void aMissingMapIsNamed() {
    Flowsheet sheet =
        Sketch.edit(
            Examples.load("gas-turbine-twin-shaft"), Case.DESIGN, "turbine.characteristic=ownMap");
    Run.of(sheet, "fuel-only").solved().says("turbine has no map of its own");
  }

  @Test
  void condensateIsNoColderThanTheCoolingWater() {
    Run.example("steam-simple", "sliding", "condenser.subcooling=5 K", "liveSteam.massFlow=30 %")
        .solved()
        .hasCelsius("condensate.temperature", 20, 1e-3)
        .says("can subcool by only");
  }

  @ParameterizedTest
  @CsvSource({
    "combined-cycle, full-load, plant.netPower=60 %, combustor.control",
    "combined-cycle-triple-pressure, sliding, compressor.vanes=80 %, compressor.vaneControl",
    "combined-cycle-triple-pressure, duct-fired, gas1.temperature=700 °C, burnerFuel.massFlow",
    "steam-power-station, sliding, deaerator.pressure=5 bar, deaerator.control",
    "steam-simple, sliding, liveSteam.pressure=80 bar, valve.control"
  })
  void aSurplusIsFirstOfferedWhatMeetsIt(
      String example, String caseName, String entry, String option) {
    Flowsheet sheet = Sketch.edit(Examples.load(example), caseName, entry);
    Remedy first =
        Run.of(sheet, caseName).is(Status.ILL_POSED).result().findings().get(0).remedies().get(0);
    assertThat(first.path()).isEqualTo(option);
    Run.of(first.applyTo(sheet), caseName).solved();
  }

  @Test
  void anExtractionPressureFollowsTheFlowThroughTheNextSection() {
    Flowsheet sheet =
        new Sketch()
            .add("source hp:steamTurbine lp:steamTurbine process:sink vacuum:sink")
            .chain("source hp lp vacuum")
            .chain("hp.bleed process")
            .set(
                "to_hp.massFlow=30 kg/s",
                "to_hp.pressure=80 bar",
                "to_process.massFlow=8 kg/s",
                "to_process.pressure=12 bar",
                "to_vacuum.pressure=0.1 bar")
            .withDefaults();
    Run.of(sheet, "part", "to_hp.massFlow=18 kg/s")
        .solved()
        .has("to_process.pressure", 12e5 * (18 - 8) / (30 - 8), 5);
  }

  @Test
  void aFanKeepsItsSpeedOnAHotDay() {
    Flowsheet sheet =
        Plants.rankine()
            .add("intake fan:compressor stack")
            .chain("intake fan condenser.coolingIn/coolingOut stack")
            .set("fan.characteristic=choked", "condenser.coolingPressureDrop=1.5 mbar")
            .withDefaults();
    Run hot = Run.of(sheet, "hot", "ambient.temperature=40 °C").solved();
    hot.has("fan.speed", 50, 1e-6)
        .has("to_fan.volumeFlow", Run.design(sheet).get("to_fan.volumeFlow"), 2.5);
  }

  @Test
  void anEngineSizedOnMethaneRunsOnHydrogen() {
    Run methane = Run.example("gas-turbine-heavy-duty", Case.DESIGN);
    Run hydrogen =
        Run.example("gas-turbine-heavy-duty", "full-load", "fuelSupply.composition=H2 100")
            .solved()
            .has("fuelSupply.heatingValue", 119.96e6, 0.1)
            .has("air.massFlow", methane.get("air.massFlow"), 0.5)
            .has("plant.heatInput", methane.get("plant.heatInput"), 3);
    assertThat(hydrogen.result().designValues().get("fuel.massFlow"))
        .isEqualTo(methane.get("fuel.massFlow"));
    // The steam in its flue gas gives more work for each kilogram.
    assertThat(hydrogen.get("plant.netPower")).isGreaterThan(methane.get("plant.netPower"));
  }
}
