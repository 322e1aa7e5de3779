package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.testkit.Cases;
import matchpoint.testkit.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ServiceTest {
  private static final Flowsheet TWO_ON_ONE = Cases.load("control/two-on-one");

  @ParameterizedTest
  @CsvSource({"combustorA, A", "generatorB, B", "compressorA, A", "turbineB, B"})
  void anyMachineOfAGasTurbineStopsItsTrain(String machine, String train) {
    Run run =
        Run.of(
                TWO_ON_ONE,
                "off",
                machine + ".service=off",
                "air" + train + ".massFlow=100 kg/s",
                "hotGas" + train + ".temperature=900 °C")
            .solved()
            .has("plant.netPower", 82915.2e3, 0.05);
    Stream.of(
            "air%s.massFlow",
            "steam%s.massFlow", "generator%s.power", "pump%s.power", "evaporator%s.duty")
        .forEach(path -> run.hasNear(path.formatted(train), 0, 0));
    assertThat(run.result().stopped())
        .contains("stack" + train, "rotor" + train)
        .doesNotContain("steamHeader");
  }

  @ParameterizedTest
  @CsvSource({"pumpB", "evaporatorB"})
  void aDryBoilerLetsItsGasPass(String element) {
    Run run =
        Run.of(TWO_ON_ONE, "off", element + ".service=off")
            .solved()
            .hasNear("steamB.massFlow", 0, 0)
            .has("liveSteam.pressure", 25.8803e5, 0.05);
    run.has("stackGasB.temperature", run.get("gasExhaustB.temperature"), 1e-6);
  }

  @Test
  void aShareOfTheLoadIsOfTheWholePlant() {
    Run.of(
            TWO_ON_ONE,
            "off",
            "combustorB.service=off",
            "combustorA.control=netPower",
            "combustorB.control=netPower",
            "plant.netPower=40 %")
        .solved()
        .has("plant.netPower", 0.4 * 164924e3, 0.05);
  }

  @Test
  void aSupplyStopsWithTheStreamThatItFollows() {
    Run.example("fired-boiler", "boiler-follows", "forcedFan.service=off")
        .solved()
        .hasNear("coldReheat.massFlow", 0, 0);
  }

  @Test
  void aBypassTakesWhatAStoppedTurbineDid() {
    Run.of(Cases.load("operation/steam-header"), "off", "turbine.service=off")
        .solved()
        .has("toLp.massFlow", 35, 1e-6)
        .has("liveSteam.pressure", 60e5, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"fuel.massFlow=0.2 kg/s", "fired.temperature=500 °C", "burner.heatInput=3 MW"})
  void whatIsGivenForABurnerThatIsOffIsSetAside(String entry) {
    Run.of(Cases.load("practice/economiser-behind-burner"), "off", "burner.service=off", entry)
        .solved()
        .hasNear("fuel.massFlow", 0, 0)
        .hasCelsius("fired.temperature", 300, 1e-6);
  }

  /**
   * A plant need not run with every part missing, but its equations must be sound, and hold at the
   * design point.
   */
  @ParameterizedTest
  @MethodSource("matchpoint.io.Examples#names")
  void everyExampleTakesAnyOneElementOutOfService(String name) {
    Flowsheet sheet = Examples.load(name);
    Inputs inputs = new Inputs(sheet);
    List<String> wrong = new ArrayList<>();
    for (Component each : sheet.components()) {
      if (inputs.option(each.id() + ".service").isPresent()) {
        Run run = Run.of(sheet, "off", each.id() + ".service=off");
        boolean works =
            run.result().status() == Status.SOLVED
                && Stream.of(".power", ".duty", ".heatInput")
                    .anyMatch(
                        value ->
                            Math.abs(run.result().values().getOrDefault(each.id() + value, 0.0))
                                > 10);
        if (works
            || run.result().status() == Status.ILL_POSED
            || run.messages().stream().anyMatch(message -> message.contains("beyond 0 %"))) {
          wrong.add(each.id() + ": " + run.messages().get(0));
        }
      }
    }
    assertThat(wrong).isEmpty();
  }
}
