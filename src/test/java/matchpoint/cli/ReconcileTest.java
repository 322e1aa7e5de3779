package matchpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.io.FlowsheetFile;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of both examples were computed apart from the product. */
class ReconcileTest {
  private static final String FILES = "src/test/resources/matchpoint/reconciliation/";

  @TempDir Path folder;

  private Call reconcile(String example, String leftOut, Object... more) throws IOException {
    Path table =
        Files.write(
            folder.resolve("readings.csv"),
            Files.readAllLines(Path.of(FILES + example + ".csv")).stream()
                .filter(line -> !line.matches("(" + leftOut + "),.*"))
                .toList());
    return Call.json(
        "reconcile " + FILES + example + ".json",
        Stream.concat(Stream.of(table), Arrays.stream(more)).toArray());
  }

  private Path readings(String... rows) throws IOException {
    return Files.writeString(
        folder.resolve("readings.csv"), "path,value,uncertainty\n" + String.join("\n", rows));
  }

  private static double[] column(Call call, String key) {
    return call.at("reconciliation", "measurements").getAsJsonArray().asList().stream()
        .mapToDouble(each -> each.getAsJsonObject().get(key).getAsDouble())
        .toArray();
  }

  private static void assertTest(
      Call call, double objective, int redundancy, double limit, boolean passed) {
    assertThat(call.exits(0).number("reconciliation", "objective"))
        .isCloseTo(objective, withinPercentage(0.03));
    assertThat(call.number("reconciliation", "redundancy")).isEqualTo(redundancy);
    assertThat(call.number("reconciliation", "limit")).isCloseTo(limit, within(1e-3));
    assertThat(call.at("reconciliation", "passed").getAsBoolean()).isEqualTo(passed);
  }

  @Test
  void theNetwork() throws IOException {
    Call call = reconcile("network", "");
    assertTest(call, 4.135, 3, 7.815, true);
    assertThat(column(call, "reconciled"))
        .containsExactly(
            new double[] {100.290, 64.116, 36.174, 100.290, 80.737, 19.553}, within(1e-3));
    assertThat(column(call, "uncertainty"))
        .containsExactly(new double[] {0.723, 0.971, 0.861, 0.723, 0.673, 0.470}, within(1e-3));
    assertThat(column(call, "test"))
        .containsExactly(new double[] {1.66, 0.49, 0.49, 1.26, 0.61, 0.61}, within(0.01));
    assertThat(call.value("main.massFlow")).isCloseTo(64.116, within(1e-3));
  }

  @Test
  void aReadingThatNothingChecksKeepsItsValueAndUncertainty() throws IOException {
    Call call = reconcile("network", "main.massFlow");
    assertTest(call, 3.898, 2, 5.991, true);
    assertThat(List.of(column(call, "reconciled")[1], column(call, "uncertainty")[1]))
        .satisfiesExactly(
            value -> assertThat(value).isCloseTo(36.3, within(1e-6)),
            width -> assertThat(width).isCloseTo(1, within(1e-6)));
  }

  @Test
  void whatNoReadingSeesIsIllPosed() throws IOException {
    Call call =
        reconcile("network", "(main|bypass).massFlow", "--free", "bypass.massFlow").exits(1);
    assertThat(call.status()).isEqualTo("ill-posed");
    assertThat(call.findings()).contains("cannot determine bypass.massFlow:");
    assertThat(call.at("values").getAsJsonObject().size()).isZero();
  }

  @Test
  void twoEfficienciesBehindOneMeterAreIllPosed() throws IOException {
    assertThat(
            reconcile(
                    "steam-cycle",
                    "cooling.*",
                    "--free",
                    "turbine.efficiency",
                    "--free",
                    "generator.efficiency")
                .exits(1)
                .findings())
        .contains("cannot determine generator.efficiency and turbine.efficiency:");
  }

  @Test
  void theSteamCycleShowsItsBadFlowMeter() throws IOException {
    Call call =
        reconcile(
            "steam-cycle",
            "",
            "--free",
            "turbine.efficiency",
            "--report",
            folder.resolve("test.html"));
    assertTest(call, 32.88, 5, 11.070, false);
    assertThat(call.findings()).contains("live.massFlow (5.55) and condensate.massFlow (2.22).");
    assertThat(call.value("boiler.duty")).isCloseTo(160.17e6, within(0.01e6));
    assertThat(column(call, "uncertainty")[9]).isCloseTo(58.5, within(0.05));
    assertThat(call.number("reconciliation", "estimates", 0, "value"))
        .isCloseTo(0.8230, within(1e-4));
    assertThat(call.number("reconciliation", "estimates", 0, "uncertainty"))
        .isCloseTo(0.0073, within(1e-4));
    assertThat(Files.readString(folder.resolve("test.html")))
        .contains("suspect instruments marked");
  }

  @Test
  void theSteamCyclePassesWithoutIt() throws IOException {
    Call call =
        reconcile(
            "steam-cycle",
            "live.massFlow",
            "--free",
            "turbine.efficiency",
            "--free",
            "live.massFlow");
    assertTest(call, 2.027, 4, 9.488, true);
    assertThat(call.value("feed.massFlow")).isCloseTo(48.790, within(1e-3));
    assertThat(call.findings()).doesNotContain("Suspect");
  }

  @Test
  void aGivenValueThatFixesReadingsIsExactAndNamed() throws IOException {
    Call call = reconcile("steam-cycle", "live.massFlow", "--free", "turbine.efficiency");
    assertThat(call.exits(0).findings())
        .contains(
            "live.massFlow is given and not measured",
            "fixes feed.massFlow and condensate.massFlow");
    assertThat(call.value("feed.massFlow")).isEqualTo(50);
  }

  @Test
  void aCaseThatGivesNoFlowsTakesThemFromTheReadings() throws IOException {
    Path bare = folder.resolve("bare.json");
    FlowsheetFile.write(
        bare,
        Sketch.edit(
            FlowsheetFile.read(Path.of(FILES + "network.json")),
            Case.DESIGN,
            "-feed.massFlow",
            "-bypass.massFlow",
            "-side.massFlow"));
    assertTest(Call.json("reconcile", bare, FILES + "network.csv"), 4.135, 3, 7.815, true);
  }

  @Test
  void aValueCanBeSetInPlaceOfAFreedOne() throws IOException {
    // With the product exact, feed and joined are both 80 more than side: a weighted mean of 21.9,
    // 19.1 and 19.5.
    Call call =
        reconcile("network", "(main|product).massFlow", "--set", "product.massFlow=80 kg/s")
            .exits(0);
    double[] weights = {1 / (2.038 * 2.038), 1 / (1.982 * 1.982), 4};
    assertThat(call.value("side.massFlow"))
        .isCloseTo(
            (21.9 * weights[0] + 19.1 * weights[1] + 19.5 * weights[2])
                / Arrays.stream(weights).sum(),
            within(1e-6));
  }

  @Test
  void offDesignAFouledCondenserAndAWornTurbineAreFound() throws IOException {
    Run truth =
        Run.example(
                "steam-simple",
                "sliding",
                "liveSteam.massFlow=20 kg/s",
                "condenser.cleanliness=70 %",
                "turbine.efficiencyFactor=96 %")
            .solved();
    Path table =
        readings(
            "liveSteam.massFlow,20 kg/s,1 %",
            "liveSteam.pressure," + truth.get("liveSteam.pressure") + " Pa,0.5 bar",
            "exhaust.pressure," + truth.get("exhaust.pressure") + " Pa,1 mbar",
            "generator.power," + truth.get("generator.power") + " W,0.5 %",
            "coolingIn.temperature,68 °F,0.36 °F");
    Call call =
        Call.json(
                "reconcile flowsheets/steam-simple.json --case sliding --free condenser.cleanliness --free turbine.efficiencyFactor",
                table)
            .exits(0);
    assertThat(call.value("condenser.cleanliness")).isCloseTo(0.7, within(1e-5));
    assertThat(call.value("turbine.efficiencyFactor")).isCloseTo(0.96, within(1e-6));
    assertThat(call.number("reconciliation", "redundancy")).isEqualTo(1);
    assertThat(column(call, "uncertainty")[4]).isCloseTo(0.2, within(1e-4));
    // The power is known to 0.5 %, and the flow from its meter and the cone law to 0.53 %.
    assertThat(call.number("reconciliation", "estimates", 1, "uncertainty"))
        .isBetween(0.0065, 0.0085);
  }

  @Test
  void aPowerThatALimitDecidesIsNoUnknown() throws IOException {
    Run truth = Run.example("combined-cycle", "base-load", "condenser.cleanliness=70 %").solved();
    Path table =
        readings(
            "plant.netPower," + 1.002 * truth.get("plant.netPower") + " W,0.5 %",
            "exhaust.pressure," + truth.get("exhaust.pressure") + " Pa,0.1 mbar");
    Call call =
        Call.json(
                "reconcile flowsheets/combined-cycle.json --case base-load --free condenser.cleanliness",
                table)
            .exits(0);
    assertThat(call.value("condenser.cleanliness")).isCloseTo(0.7, within(1e-3));
    assertThat(call.number("reconciliation", "redundancy")).isEqualTo(1);
    assertThat(call.number("reconciliation", "objective"))
        .isCloseTo(Math.pow(1.96 * 0.2 / 0.501, 2), withinPercentage(1));
  }

  @Test
  void twoInstrumentsAtOddsCannotBeToldApart() throws IOException {
    Call call =
        Call.json(
                "reconcile " + FILES + "network.json",
                readings("feed.massFlow,100 kg/s,1 kg/s", "feed.massFlow,104 kg/s,1 kg/s"))
            .exits(0);
    assertThat(call.value("feed.massFlow")).isCloseTo(102, within(1e-5));
    assertThat(call.findings()).contains("cannot be told apart");
  }

  @Test
  void readingsOfAnImpossiblePlantAreNotSolved() throws IOException {
    Call call =
        Call.json(
                "reconcile " + FILES + "network.json",
                readings(
                    "feed.massFlow,10 kg/s,1 %",
                    "side.massFlow,20 kg/s,1 %", "bypass.massFlow,5 kg/s,1 %"))
            .exits(1);
    assertThat(call.status()).isEqualTo("infeasible");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "feed.masFlow,100 kg/s,1 % | Row 2, column 1 (path): feed has no value",
        "feed.massFlow,100,1 % | Row 2, column 2 (value): the unit is missing",
        "feed.massFlow,100 %,1 % | cannot be a share",
        "feed.massFlow,100 kg/s,0 % | column 3 (uncertainty): the uncertainty must be above zero",
        "feed.massFlow,100 kg/s, | the uncertainty is missing",
        "feed.massFlow,100 kg/s,1 bar | not a unit of mass flow",
        "feed.massFlow,100,5 kg/s,1 % | no heading"
      })
  void aBadReadingIsRefused(String row, String message) throws IOException {
    assertThat(Call.json("reconcile " + FILES + "network.json", readings(row)).exits(2).err())
        .contains(message);
  }
}
