package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.study.Plan;
import matchpoint.study.Planner;
import matchpoint.study.Runner;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;

/** What an off-design case keeps where more than one machine could meet a change. */
class SeveralMachinesTest {
  private static final Flowsheet TWO_ON_ONE =
      UsualDrawingsTest.unit(UsualDrawingsTest.unit(new Sketch(), "A"), "B")
          .add("mixer valve turbine:steamTurbine condenser pump splitter feedA:valve feedB:valve")
          .chain("superheaterA mixer.in1/out valve turbine condenser pump splitter")
          .chain("superheaterB mixer.in2")
          .chain("splitter.out1 feedA economiserA")
          .chain("splitter.out2 feedB economiserB")
          .set(
              "to_valve.pressure=70 bar",
              "to_splitter.pressure=85 bar",
              "to_compressorA.massFlow=200 kg/s",
              "to_compressorB.massFlow=200 kg/s")
          .withDefaults();

  private static final Flowsheet REHEAT =
      new Sketch()
          .add("intake compressor first:combustor second:combustor fuelA:fuel fuelB:fuel")
          .add("hp:gasTurbine lp:gasTurbine generator stack")
          .chain("intake compressor first hp second lp stack")
          .chain("fuelA first.fuel")
          .chain("fuelB second.fuel")
          .shaft("compressor hp lp generator")
          .set(
              "compressor.pressureRatio=30",
              "hp.pressureRatio=2",
              "to_compressor.massFlow=400 kg/s",
              "to_hp.temperature=1150 °C",
              "to_lp.temperature=1250 °C")
          .withDefaults();

  private static final Flowsheet PARALLEL_PUMPS =
      new Sketch()
          .add("low:tank splitter one:pump two:pump mixer pipe high:tank")
          .chain("low splitter.in/out1 one mixer.in1/out pipe high")
          .chain("splitter.out2 two mixer.in2")
          .set(
              "one.characteristic=defaultCurve",
              "two.characteristic=defaultCurve",
              "splitter.share=50 %",
              "to_splitter.massFlow=80 kg/s",
              "pipe.length=500 m",
              "pipe.diameter=200 mm",
              "pipe.rise=30 m")
          .withDefaults();

  @Test
  void twoEnginesShareTheLoad() {
    Flowsheet sheet = Suggestions.partLoadCase(TWO_ON_ONE, "part");
    Run part = Run.of(sheet, "part", "plant.netPower=70 %").solved();
    part.has("generatorB.power", part.get("generatorA.power"), 1e-4);
  }

  @Test
  void oneEngineTakesItsOwnLoadAndLeavesTheOtherAlone() {
    double full = Run.design(TWO_ON_ONE).get("generatorA.power");
    for (String[] units : new String[][] {{"A", "B"}, {"B", "A"}}) {
      Run.of(
              TWO_ON_ONE,
              "one",
              "combustor" + units[0] + ".control=netPower",
              "generator" + units[0] + ".power=50 %")
          .solved()
          .has("generator" + units[0] + ".power", full / 2, 1e-4)
          .has("generator" + units[1] + ".power", full, 0.1);
    }
  }

  @Test
  void theFeedPumpDoesNotSwallowASurplus() {
    Run.of(TWO_ON_ONE, "off", "to_valve.temperature=560 °C").is(Status.ILL_POSED);
    Run surplus = Run.of(TWO_ON_ONE, "off", "generatorB.power=98 %").is(Status.ILL_POSED);
    assertThat(surplus.result().findings().get(0).remedies().get(0).label())
        .isEqualTo("Set combustorB.control = netPower");
  }

  @Test
  void vanesHoldBothFiringTemperaturesOfAReheatEngine() {
    // With both temperatures held, the power goes nearly with the air flow.
    Run.of(REHEAT, "part", "compressor.vaneControl=firingTemperature", "plant.netPower=80 %")
        .solved()
        .hasCelsius("to_hp.temperature", 1150, 1e-3)
        .hasCelsius("to_lp.temperature", 1250, 1e-3)
        .has("to_compressor.massFlow", 320, 3);
  }

  @Test
  void aReheatCombustorCannotGoBelowNoFuel() {
    Run.of(REHEAT, "low", "second.control=netPower", "plant.netPower=40 %")
        .is(Status.INFEASIBLE)
        .says("second is asked for less heat than none");
  }

  @Test
  void aWornPumpKeepsItsSpeedAndDeliversLess() {
    // At one head and speed, the flows stand as the flow factors do.
    Run worn = Run.of(PARALLEL_PUMPS, "worn", "two.flowFactor=80 %").solved();
    worn.has("two.speed", 50, 1e-6).has("to_two.massFlow", 0.8 * worn.get("to_one.massFlow"), 0.01);
  }

  @Test
  void aSlowPumpNamesItsShutOffHead() {
    Run.of(PARALLEL_PUMPS, "slow", "two.speed=70 %")
        .is(Status.INFEASIBLE)
        .says("two cannot deliver: its shut-off head")
        .isSilentOn("one cannot");
  }

  @Test
  void parallelTurbinesDivideTheFlowByTheirOwnLaws() {
    Flowsheet sheet =
        new Sketch()
            .add("source splitter one:steamTurbine two:steamTurbine low:sink lower:sink")
            .chain("source splitter.in/out1 one low")
            .chain("splitter.out2 two lower")
            .set(
                "splitter.share=50 %",
                "to_splitter.massFlow=40 kg/s",
                "to_splitter.pressure=60 bar",
                "to_low.pressure=0.2 bar",
                "to_lower.pressure=0.1 bar")
            .withDefaults();
    Run.of(sheet, "part", "to_splitter.massFlow=18 kg/s", "two.flowFactor=80 %")
        .solved()
        .has("to_one.massFlow", 10, 0.01)
        .has("to_two.massFlow", 8, 0.01);
  }

  @Test
  void parallelPassagesDivideTheFlowByTheirLosses() {
    Flowsheet sheet =
        new Sketch()
            .add("source splitter one:valve two:pipe mixer sink")
            .chain("source splitter.in/out1 one mixer.in1/out sink")
            .chain("splitter.out2 two mixer.in2")
            .set(
                "one.control=sliding",
                "splitter.share=50 %",
                "two.diameter=100 mm",
                "to_splitter.massFlow=40 kg/s",
                "to_splitter.pressure=5 bar",
                "to_splitter.temperature=20 °C")
            .withDefaults();
    // The valve's loss and the pipe's both go nearly with the square of the flow.
    Run.of(sheet, "part", "to_splitter.massFlow=20 kg/s").solved().has("to_two.massFlow", 10, 3);
  }

  @Test
  void theControlStudyUnloadsEveryEngine() {
    Plan plan = new Planner(TWO_ON_ONE, false).plan(Study.of(Study.Kind.GAS_TURBINE_CONTROL));
    Runner.run(plan, row -> assertThat(row.isSolved()).as(row.remark()).isTrue());
    assertThat(plan.size()).isEqualTo(3 * 15);
  }
}
