package matchpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateTest {
  private static final String ENGINE = "flowsheets/gas-turbine-heavy-duty.json";

  @TempDir Path folder;

  private Call calibrate(Object plant, String log, String options) throws IOException {
    return Call.json(
        "calibrate " + options,
        plant,
        Files.writeString(folder.resolve("log.csv"), log),
        "--output",
        folder.resolve("fitted.json"));
  }

  /** A log of the engine, with these changes to its design and to its case. */
  private Call engine(List<String> design, List<String> wear, String moreRows, String fits)
      throws IOException {
    OperatingCase truth =
        new Matcher()
            .prepare(
                Sketch.edit(
                    Sketch.edit(
                        Examples.load("gas-turbine-heavy-duty"),
                        Case.DESIGN,
                        design.toArray(String[]::new)),
                    "full-load",
                    wear.toArray(String[]::new)),
                "full-load");
    StringBuilder log = new StringBuilder("T1,MW,T4\n");
    for (int celsius = -10; celsius <= 40; celsius += 5) {
      Run run = new Run(truth.solve(Map.of("ambient.temperature", celsius + 273.15))).solved();
      log.append(
          celsius
              + ","
              + run.get("plant.netPower") / 1e6
              + ","
              + run.get("exhaust.temperature")
              + "\n");
    }
    return calibrate(
        ENGINE,
        log + moreRows,
        "--case full-load --column T1=ambient.temperature[degC] --measured MW=plant.netPower[MW] --measured T4=exhaust.temperature[K] "
            + fits);
  }

  /** A plant whose results are formulas of x: y = a + b x, and z = a. */
  private Path line() {
    Path file = folder.resolve("line.json");
    FlowsheetFile.write(
        file,
        Plants.rankine()
            .add(
                "a:calculation b:calculation c:calculation idle:calculation x:calculation y:calculation z:calculation")
            .set(
                "a.value=1",
                "b.value=1",
                "c.value=0",
                "idle.value=3",
                "x.value=0",
                "y.value== a.value + c.value + b.value * x.value",
                "z.value== a.value")
            .build());
    return file;
  }

  private static final String LINE = "x,y\n1,2.1\n2,3.9\n3,6.2\n4,7.8\n5,10.1\n";
  private static final String OF_LINE = "--column x=x.value --measured y=y.value ";

  @Test
  void designValuesAreRecoveredAndWritten() throws IOException {
    Call call =
        engine(
                List.of("compressor.efficiency=85.5 %", "turbine.efficiency=88.25 %"),
                List.of(),
                "",
                "--fit compressor.efficiency=80:92% --fit turbine.efficiency=0.8:0.95")
            .exits(0);
    assertThat(call.value("compressor.efficiency")).isCloseTo(0.855, within(1e-6));
    assertThat(call.number("calibration", "measured", 0, "rmsAfter")).isLessThan(100);
    assertThat(call.number("calibration", "measured", 0, "rmsBefore")).isGreaterThan(1e6);
    Flowsheet fitted = FlowsheetFile.read(folder.resolve("fitted.json"));
    assertThat(fitted.design().given())
        .containsEntry("compressor.efficiency", "85.5 %")
        .containsEntry("turbine.efficiency", "0.8825");
    assertThat(fitted.findCase("full-load"))
        .isEqualTo(Examples.load("gas-turbine-heavy-duty").findCase("full-load"));
  }

  @Test
  void degradationIsFittedInTheCase() throws IOException {
    engine(
            List.of(),
            List.of("compressor.flowFactor=96 %", "turbine.efficiencyFactor=98.5 %"),
            "",
            "--fit compressor.flowFactor=90%:105% --fit turbine.efficiencyFactor=90%:105%")
        .exits(0);
    Flowsheet fitted = FlowsheetFile.read(folder.resolve("fitted.json"));
    assertThat(fitted.findCase("full-load").orElseThrow().given())
        .containsEntry("compressor.flowFactor", "96 %")
        .containsEntry("turbine.efficiencyFactor", "98.5 %");
    assertThat(fitted.design()).isEqualTo(Examples.load("gas-turbine-heavy-duty").design());
  }

  @Test
  void rowsThatDoNotSolveAreCountedAndTheRestAreFitted() throws IOException {
    Call call =
        engine(
                List.of("turbine.efficiency=88.25 %"),
                List.of(),
                "500,200,850\n10,n/a,850\n",
                "--fit turbine.efficiency=0.8:0.95")
            .exits(1);
    assertThat(call.findings()).contains("2 of 13 rows did not solve", "Row 13");
    assertThat(call.at("calibration", "failures", 1, "message").getAsString())
        .startsWith("Row 14, column 2");
    assertThat(call.value("turbine.efficiency")).isCloseTo(0.8825, within(1e-6));
  }

  @Test
  void aStraightLineHasTheTextbooksValuesAndUncertainties() throws IOException {
    // The squared residuals sum to 0.107, Sxx is 10, and Student's t for three degrees of freedom
    // is 3.1824.
    Call call = calibrate(line(), LINE, OF_LINE + "--fit a.value=-5:5 --fit b.value=-5:5").exits(0);
    assertThat(call.value("a.value")).isCloseTo(0.05, within(1e-3));
    assertThat(call.value("b.value")).isCloseTo(1.99, within(1e-3));
    assertThat(call.number("calibration", "fitted", 0, "uncertainty"))
        .isCloseTo(3.1824 * Math.sqrt(0.107 / 3 * 1.1), withinPercentage(0.1));
    assertThat(call.number("calibration", "fitted", 1, "uncertainty"))
        .isCloseTo(3.1824 * Math.sqrt(0.107 / 3 / 10), withinPercentage(0.1));
    assertThat(call.findings()).isEmpty();
  }

  @Test
  void aValueOnItsBoundIsNamedAndTheOthersAreStillBest() throws IOException {
    Call call =
        calibrate(line(), LINE, OF_LINE + "--fit a.value=-5:5 --fit b.value=0:1.5").exits(0);
    assertThat(call.value("b.value")).isEqualTo(1.5);
    assertThat(call.value("a.value")).isCloseTo(6.02 - 1.5 * 3, within(1e-3));
    assertThat(call.findings()).contains("b.value is on its upper bound");
  }

  @Test
  void valuesThatTheDataCannotTellAreNamed() throws IOException {
    Call call =
        calibrate(
                line(),
                LINE,
                OF_LINE
                    + "--fit a.value=-5:5 --fit b.value=-5:5 --fit c.value=-5:5 --fit idle.value=0:10")
            .exits(0);
    assertThat(call.findings())
        .contains(
            "cannot tell a.value and c.value apart", "No measured column depends on idle.value");
    assertThat(call.at("calibration", "fitted", 0, "uncertainty").isJsonNull()).isTrue();
    assertThat(call.value("idle.value")).isEqualTo(3);
    assertThat(call.value("b.value")).isCloseTo(1.99, within(1e-3));
  }

  @Test
  void eachColumnIsWeighedByItsSpread() throws IOException {
    // The means are 10 and 20, and the spreads 1 and 2, so they count four to one.
    assertThat(
            calibrate(
                    line(),
                    "y,z\n9,18\n11,22\n",
                    "--measured y=y.value --measured z=z.value --fit a.value=0:30")
                .exits(0)
                .value("a.value"))
        .isCloseTo(12, within(1e-2));
  }

  @Test
  void aLongLogIsFittedOnAllItsRows() throws IOException {
    String log =
        "y\n"
            + IntStream.range(0, 700)
                .mapToObj(i -> Integer.toString(i * i % 11))
                .collect(Collectors.joining("\n"));
    assertThat(
            calibrate(line(), log, "--measured y=y.value --fit a.value=0:30")
                .exits(0)
                .value("a.value"))
        .isCloseTo(
            IntStream.range(0, 700).map(i -> i * i % 11).average().orElseThrow(), within(0.01));
  }

  @Test
  void nothingIsWrittenWhenNoRowSolves() throws IOException {
    assertThat(
            calibrate(
                    ENGINE,
                    "T,P\n500,200\n",
                    "--case full-load --column T=ambient.temperature[degC] --measured P=plant.netPower[MW] --fit turbine.efficiency=0.8:0.9")
                .exits(1)
                .findings())
        .contains("No row solves");
    assertThat(folder.resolve("fitted.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--measured Q=plant.netPower[MW] --fit turbine.efficiency=0.8:0.9 | no column is headed \"Q\"",
        "--measured P=plant.netPower[MW] --fit turbine.efficiency=0.8:1.2 | must be at most 100 %",
        "--measured P=plant.netPower[MW] --fit turbine.efficiency=0.8 | expected PATH=FROM:TO",
        "--measured P=plant.netPower[MW] --fit exhaust.temperature=700K:900K | is computed at design",
        "--measured P=plant.netPower[MW] --column P=plant.netPower[MW] --fit turbine.efficiency=0.8:0.9 | both given by a column and measured"
      })
  void aWrongQuestionIsRefused(String options, String message) throws IOException {
    assertThat(
            calibrate(
                    ENGINE,
                    "T,P\n15,200\n",
                    "--case full-load --column T=ambient.temperature[degC] " + options)
                .exits(2)
                .err())
        .contains(message);
  }

  @Test
  void noInputIsOverwrittenAndAMissingOneIsNoSuccess() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), LINE);
    for (Path input : List.of(line(), log)) {
      assertThat(
              Call.json(
                      "calibrate " + OF_LINE + "--fit a.value=-5:5", line(), log, "--output", input)
                  .exits(2)
                  .err())
          .contains("would replace an input");
    }
    Path plant = folder.resolve("plant.json");
    FlowsheetFile.write(
        plant,
        Examples.load("steam-simple")
            .withStudies(List.of(Study.of(Study.Kind.TABLE).withTable("log.csv"))));
    assertThat(Call.of("report", plant, "--output", log).exits(2).err())
        .contains("would replace an input");
    assertThat(log).hasContent(LINE);
    Files.delete(log);
    assertThat(Call.of("report", plant, "--output", folder.resolve("report.html")).exits(2).err())
        .contains("log.csv: there is no such file");
  }
}
