package matchpoint.component;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.matching.Inputs;
import matchpoint.matching.Status;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single machines and checks whose right values are known from textbook examples. */
class WorkedExamplesTest {
  private static final String[] AIR = {
    "source.fluid=perfectGas", "source.heatCapacity=1.006 kJ/kg K"
  };

  private static Flowsheet airCooler() {
    return Plants.exchanger()
        .set(
            "hot.fluid=perfectGas",
            "hot.heatCapacity=1 kJ/kg K",
            "cold.fluid=liquid",
            "cold.heatCapacity=4.17 kJ/kg K",
            "hotIn.massFlow=10 kg/s",
            "hotIn.temperature=160 °C",
            "hotOut.temperature=50 °C",
            "coldIn.massFlow=3 kg/s",
            "coldIn.temperature=15 °C",
            "exchanger.hotResistance=1")
        .withDefaults();
  }

  @Test
  void counterflowExchanger() {
    Run.design(airCooler())
        .solved()
        .has("exchanger.duty", 1100e3, 0.01)
        .has("exchanger.transferUnits", 2.437, 0.05)
        .has("exchanger.effectiveness", 0.7586, 0.01);
    Run.of(airCooler(), "part", "hotIn.massFlow=8 kg/s", "hotIn.temperature=130 °C")
        .solved()
        .has("exchanger.duty", 742.3e3, 0.05)
        .hasCelsius("hotOut.temperature", 37.2, 0.05)
        .hasCelsius("coldOut.temperature", 74.3, 0.05);
  }

  /** At NTU 2 and equal capacities: 2/3, (1 − e⁻⁴)/2, and 0.614 from the exact series. */
  @ParameterizedTest
  @CsvSource({"counterflow,0.666667,0.001", "parallel,0.490842,0.001", "crossflow,0.614,0.5"})
  void effectivenessOfEachArrangement(String arrangement, double effectiveness, double percent) {
    Run.design(
            airCooler(),
            "exchanger.arrangement=" + arrangement,
            "cold.heatCapacity=1 kJ/kg K",
            "coldIn.massFlow=10 kg/s",
            "-hotOut.temperature",
            "exchanger.ua=20 kW/K")
        .solved()
        .has("exchanger.effectiveness", effectiveness, percent);
  }

  @ParameterizedTest
  @CsvSource({
    "in.massFlow=27.5 kg/s,0.0537",
    "in.quality=0.945,0.0518",
    "cold.massFlow=2200 kg/s,0.0473",
    "cold.temperature=15 °C,0.0377"
  })
  void condenser(String change, double bar) {
    Flowsheet flowsheet =
        Plants.between("condenser").add("river:source outfall:sink").stream(
                "cold", "river", "condenser.coolingIn")
            .chain("condenser.coolingOut outfall")
            .set(
                "in.massFlow=25 kg/s",
                "in.quality=0.9",
                "in.pressure=0.05 bar",
                "cold.massFlow=2000 kg/s",
                "cold.temperature=20 °C",
                "cold.pressure=2 bar")
            .build();
    Run.design(flowsheet)
        .solved()
        .has("condenser.duty", 54.52e6, 0.02)
        .has("condenser.transferUnits", 0.704, 0.3);
    Run.of(flowsheet, "part", change).solved().has("in.pressure", bar * 1e5, 0.2);
  }

  @Test
  void compressorCurve() {
    Flowsheet flowsheet =
        new Sketch()
            .add("source suction:valve compressor delivery:valve sink").stream(
                    "in", "source", "suction")
                .chain("suction compressor delivery")
                .stream("out", "delivery", "sink")
                .set(AIR)
                .set(
                    "compressor.characteristic=polynomial",
                    "compressor.polynomial=1.258 0.5232 -0.1253",
                    "in.pressure=1 bar",
                    "in.temperature=18 °C",
                    "in.massFlow=3.2 kg/s",
                    "out.pressure=1.649 bar",
                    "suction.pressureDrop=0 bar",
                    "delivery.pressureDrop=0 bar",
                    "compressor.efficiency=0.8")
                .build();
    Run.of(flowsheet, "part", "out.pressure=1.5 bar").solved().has("in.massFlow", 3.646, 0.05);
    Run.of(flowsheet, "part", "out.pressure=1.5 bar", "in.pressure=0.93 bar")
        .solved()
        .has("in.massFlow", 3.091, 0.05);
    Run.of(flowsheet, "part", "in.massFlow=2.6 kg/s", "delivery.control=regulating")
        .solved()
        .has("compressor.pressureRatio", 1.771, 0.05);
    Run.of(flowsheet, "part", "in.massFlow=2.6 kg/s", "suction.control=regulating")
        .solved()
        .has("compressor.pressureRatio", 1.748, 0.05);
    Run.of(flowsheet, "part", "in.massFlow=1.9 kg/s", "delivery.control=regulating")
        .is(Status.INFEASIBLE)
        .says("would surge");
  }

  @Test
  void regulationBySpeedIsCheapestAndByBypassDearest() {
    List<Double> powers =
        Stream.of("speed", "guide-vanes", "suction-throttle", "delivery-throttle", "bypass")
            .map(way -> Run.example("compressor-regulation", way).solved().get("motor.power"))
            .toList();
    assertThat(powers).isSorted();
    Run.example("compressor-regulation", "delivery-throttle", "delivered.massFlow=60 %")
        .is(Status.INFEASIBLE)
        .says("surge");
    assertThat(
            Run.example("compressor-regulation", "bypass", "delivered.massFlow=85 %")
                .get("suction.temperature"))
        .isGreaterThan(288.15 + 5);
    assertThat(
            Stream.of("speed", "throttle", "bypass")
                .map(way -> Run.example("pump-circuit", way).solved().get("motor.power"))
                .toList())
        .isSorted();
    Run.example("pump-circuit", "hot-water").solved().says("cavitates");
  }

  private static Sketch modelled(String... values) {
    return Plants.between("compressor").add("model:machineSimilitude").set(values);
  }

  @Test
  void similarPointAtAnotherInletState() {
    Run.design(
            modelled(
                    "in.massFlow=5 kg/s",
                    "compressor.pressureRatio=2.2",
                    "model.scale=1",
                    "model.modelPressure=0.8 atm",
                    "model.modelTemperature=48 °C")
                .set(AIR)
                .withDefaults())
        .solved()
        .has("model.modelMassFlow", 3.79, 0.1)
        .has("model.modelSpeed", 3167 / 60.0, 0.02)
        .has("model.modelPressureRatio", 2.2, 1e-6);
  }

  @Test
  void methaneCompressorModelledOnAir() {
    Run run =
        Run.design(
                modelled(
                        "source.fluid=perfectGas",
                        "source.molarMass=16 kg/kmol",
                        "source.heatCapacity=2.135 kJ/kg K",
                        "in.pressure=1 bar",
                        "in.temperature=0 °C",
                        "in.volumeFlow=0.01 m3/s",
                        "compressor.speed=6000 rpm",
                        "compressor.pressureRatio=3.5",
                        "compressor.polytropicEfficiency=0.85",
                        "model.modelMolarMass=28.96 kg/kmol",
                        "model.modelHeatCapacity=1.006 kJ/kg K",
                        "model.modelTemperature=20 °C")
                    .build())
            .solved();
    run.has("compressor.power", 1770, 0.3)
        .has("model.modelSpeed", 9508 / 60.0, 0.05)
        .has("model.modelVolumeFlow", 1.98e-3, 0.1)
        .has("model.modelWork", 158e3, 0.1)
        .has("model.modelPressureRatio", 3.588, 0.05)
        .has("model.modelPower", 372, 0.2)
        .has("model.modelMach", run.get("model.mach"), 1e-7)
        .has("model.modelFlowCoefficient", run.get("model.flowCoefficient"), 1e-7);
  }

  @Test
  void pumpModelFollowsTheAffinityLaws() {
    Run run =
        Run.design(
                Plants.between("pump")
                    .add("model:machineSimilitude")
                    .set("model.modelSpeed=1500 rpm", "model.scale=2")
                    .withDefaults())
            .solved();
    run.has("model.modelHead", run.get("pump.head"), 1e-7)
        .has("model.modelMassFlow", 4 * run.get("in.massFlow"), 1e-6)
        .has("model.modelReynolds", 2 * run.get("model.reynolds"), 1e-6);
  }

  @Test
  void hydrogenTubeModelledOnAir() {
    Flowsheet flowsheet =
        new Sketch()
            .add("source sink tube:tubeSimilitude").stream("gas", "source", "sink")
                .set(
                    "source.fluid=perfectGas",
                    "source.molarMass=2 kg/kmol",
                    "source.heatCapacity=14.37 kJ/kg K",
                    "gas.pressure=30 bar",
                    "gas.temperature=15 °C",
                    "gas.volumeFlow=" + 10 * Math.PI / 4 * 0.0508 * 0.0508 + " m3/s",
                    "tube.bore=50.8 mm",
                    "tube.viscosity=8.79e-6 Pa s",
                    "tube.conductivity=0.176 W/m K",
                    "tube.modelMolarMass=28.96 kg/kmol",
                    "tube.modelHeatCapacity=1.006 kJ/kg K",
                    "tube.modelViscosity=1.84e-5 Pa s",
                    "tube.modelConductivity=0.02634 W/m K",
                    "tube.modelPressure=1 atm")
                .build();
    // h A = 1012 × 0.3192 W/K on m cp = 729.4 W/K heats the hydrogen by 85 (1 − e^−0.4428) = 30.4
    // K.
    Run.design(flowsheet)
        .solved()
        .has("tube.coefficient", 1012, 0.1)
        .hasCelsius("tube.outletTemperature", 45.4, 0.05)
        .has("tube.duty", 729.4 * 30.4, 0.2)
        .has("tube.modelMassFlow", 0.0535, 0.2)
        .hasCelsius("tube.modelOutletTemperature", 45.7, 0.05)
        .has("tube.modelDuty", 1660, 0.5)
        .isSilentOn("Mach");
    Run.design(flowsheet, "tube.match=coefficient")
        .solved()
        .has("tube.modelMassFlow", 0.242, 0.2)
        .hasCelsius("tube.modelOutletTemperature", 39.0, 0.05)
        .has("tube.modelDuty", 5840, 0.2)
        .has("tube.modelVelocity", 390, 0.3)
        .says("no longer similar");
  }

  @Test
  void pumpSelection() {
    Flowsheet flowsheet =
        Plants.between("pump")
            .add("choice:pumpSelection")
            .set("in.volumeFlow=9.1e-3 m3/s", "pump.head=600 m")
            .withDefaults();
    Run.design(flowsheet)
        .solved()
        .has("choice.singleStageSpeed", 25_400 / 60.0, 0.1)
        .has("choice.stages", 18, 1e-9)
        .says("radial");
    Run fast =
        Run.design(flowsheet, "pump.speed=6000 rpm")
            .has("choice.stages", 7, 1e-9)
            .has("choice.requiredNpsh", 6.0, 1)
            .isSilentOn("cavitates");
    Run.design(flowsheet, "pump.speed=" + 1.01 * fast.get("choice.highestSpeed") + " 1/s")
        .says("should turn at");
    Run.design(flowsheet, "-in.temperature", "in.quality=0", "pump.speed=6000 rpm")
        .hasNear("pump.availableNpsh", 0, 0)
        .says("is fed at saturation")
        .isSilentOn("should turn at");
  }

  private static Sketch lift(double density, String... values) {
    return new Sketch()
        .add("low:tank pump pipe high:tank").stream("in", "low", "pump")
            .chain("pump pipe high")
            .set("low.fluid=liquid", "low.density=" + density + " kg/m3")
            .set(values);
  }

  @Test
  void pumpsBetweenTanks() {
    Run.design(
            lift(
                    1000,
                    "high.pressure=3 bar",
                    "low.pressure=1 bar",
                    "pipe.rise=30 m",
                    "pipe.length=40 m",
                    "pipe.diameter=200 mm",
                    "pipe.velocity=1.5 m/s",
                    "pipe.frictionFactor=0.0224",
                    "-pipe.localLosses",
                    "pipe.localHead=4 m",
                    "pipe.exit=lost",
                    "pump.efficiency=0.85")
                .withDefaults())
        .solved()
        .has("pump.usefulPower", 25.4e3, 0.2)
        .has("pump.power", 29.9e3, 0.2);
    Run.design(
            lift(
                    780,
                    "low.pressure=1 bar",
                    "high.pressure=20 bar",
                    "pipe.rise=2 m",
                    "pipe.lostHead=1.5 m",
                    "pump.power=14 kW",
                    "pump.efficiency=0.7")
                .withDefaults())
        .solved()
        .has("pump.head", 251.8, 0.1)
        .has("in.volumeFlow", 5.09e-3, 0.1);
    Run.design(
            lift(
                    1000,
                    "in.volumeFlow=20 l/s",
                    "pipe.rise=12 m",
                    "pipe.lostHead=2 m",
                    "pump.efficiency=0.7")
                .withDefaults())
        .solved()
        .has("pump.power", 3920, 0.1);
  }

  /** Moody's chart reads 0.0222 at Re 1e5 and a relative roughness of 0.001. */
  @Test
  void pipeFriction() {
    Flowsheet flowsheet =
        lift(1000, "pipe.diameter=100 mm", "pipe.roughness=0.1 mm", "pipe.velocity=1 m/s")
            .withDefaults();
    Run.design(flowsheet)
        .solved()
        .has("pipe.reynolds", 1e5, 1e-6)
        .has("pipe.frictionFactor", 0.0222, 0.2);
    Run.design(flowsheet, "low.viscosity=100 cP").solved().has("pipe.frictionFactor", 0.064, 1e-6);
  }

  @Test
  void furnaceAndItsWall() {
    Run.example("natural-circulation", Case.DESIGN)
        .has("furnace.duty", 8574e3, 1)
        .has("furnace.heatFlux", 171.5e3, 1)
        .says("passes")
        .isSilentOn("sample tubes");
    Run.example("natural-circulation", Case.DESIGN, "wall.branches=1 40 45 10 10 24 0.5")
        .says("sample tubes");
    Run.example("natural-circulation", Case.DESIGN, "-wall.heatFlux")
        .solved()
        .has("wall.heatFlux", 257.2e3, 1);
    Run.example("natural-circulation", Case.DESIGN, "wall.heatFlux=330 kW/m2")
        .solved()
        .says("branch 1 has a circulation ratio")
        .isSilentOn("branch 2")
        .isSilentOn("passes");
    Run part = Run.example("natural-circulation", "part-load");
    part.has(
        "wall.heatFlux",
        257.2e3 * part.get("furnace.duty") / part.result().designValues().get("furnace.duty"),
        1e-6);
    assertThat(
            Run.example("natural-circulation", Case.DESIGN, "wall.acceleration=included")
                .get("wall.totalFlow"))
        .isBetween(9.5, 3.51 + 7.17 - 0.1);
  }

  @Test
  void aChimneyOnMethaneRunsWet() {
    Run.example("chimney", Case.DESIGN).isSilentOn("wet").isSilentOn("does not draw");
    // 1 mol of methane in 2.2 mol of O2, with the rest of the air.
    Run.example(
            "chimney",
            Case.DESIGN,
            "boiler.fluid=mixture",
            "boiler.basis=mole",
            "boiler.composition=N2 71.3, Ar 0.85, O2 1.74, CO2 8.72, H2O 17.39")
        .solved()
        .hasCelsius("chimney.dewPoint", 57, 0.6)
        .says("runs wet");
    Run.example("chimney", Case.DESIGN, "flueGas.massFlow=0.6 kg/s").solved().says("does not draw");
  }

  /**
   * Per m² of flue: 0.3 ln(0.4/0.3)/0.1 in the layer, 0.3/(0.4 × 23) outside, and about 1/4.8
   * inside.
   */
  @Test
  void aChimneysWallIsWorkedOutFromItsLayers() {
    Run.example("chimney", Case.DESIGN, "-chimney.coefficient", "chimney.layers=50 0.05")
        .solved()
        .has("chimney.coefficient", 1 / (0.8630 + 0.0326 + 1 / 4.5), 2);
    Run drawing =
        Run.example(
                "chimney",
                Case.DESIGN,
                "chimney.coupling=draws",
                "-flueGas.massFlow",
                "flueGas.pressure=1.01325 bar")
            .solved();
    drawing.has("chimney.loss", drawing.get("chimney.draught"), 1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "natural-circulation|wall.branches|1 6 -48.8 2 2 1 0.5|line 1: the bore and the length",
        "natural-circulation|wall.branches|1 6 48.8 2 3 1 0.5|more than its length",
        "natural-circulation|wall.branches|2 6 48.8 2 2 1 0.5|numbered",
        "natural-circulation|wall.downcomers|1 80 3 3 0 1|go down",
        "chimney|chimney.diameter|-0.3 m|at least",
        "chimney|flueGas.massFlow|-1 kg/s|cannot be negative",
        "sizing-compressor|impeller.bladeAngle|120 deg|at most 90"
      })
  void impossibleGeometryIsRefusedAtItsField(
      String example, String path, String text, String cause) {
    assertThat(Inputs.problem(Examples.load(example), Case.DESIGN, path, text).orElseThrow())
        .contains(cause);
  }

  @Test
  void aMakersTableIsNotInterpolatedAcrossItsChangeOfModeAndMustConserveEnergy() {
    // The table's flow is 0.993 of the rating at 40 % load, and 0.633 at 50 %.
    Run.example("gas-turbine-table", "part-load", "engine.load=45 %")
        .solved()
        .has("exhaust.massFlow", 0.993 * 49.299, 0.2)
        .says("changes mode");
    Run.example("gas-turbine-table", "part-load", "engine.load=50 %")
        .solved()
        .has("exhaust.massFlow", 0.6327 * 49.299, 0.01)
        .isSilentOn("changes mode");
    Run.example("gas-turbine-table", "part-load", "-engine.load", "plant.netPower=10 MW")
        .solved()
        .has("engine.load", 10 / 14.631, 1e-4);
    Run.example("gas-turbine-table", Case.DESIGN, "engine.ratedEfficiency=42 %")
        .is(Status.INFEASIBLE)
        .says("cannot conserve energy");
  }
}
