package matchpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import matchpoint.units.Numbers;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
  private static final String HRSG = "flowsheets/hrsg-single-pressure.json";

  @TempDir Path folder;

  private record Run(int code, String out, String err) {
    JsonArray rows() {
      return JsonParser.parseString(out).getAsJsonArray();
    }
  }

  private static Run run(boolean terminal, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Commands.run(
            Arrays.stream(arguments).map(Object::toString).toList(),
            new Console(new PrintWriter(out), new PrintWriter(err), terminal));
    return new Run(code, out.toString(), err.toString());
  }

  private static Run sweepToJson(String caseName, String... options) {
    return run(
        false,
        Stream.concat(
                Stream.of("sweep", HRSG, "--case", caseName, "--format", "json"),
                Arrays.stream(options))
            .toArray());
  }

  private static double value(JsonElement row, String path) {
    return row.getAsJsonObject().getAsJsonObject("values").get(path).getAsDouble();
  }

  @Test
  void aSweepPrintsWhatSolveDoesRowByRow() {
    Run sweep = sweepToJson("sliding", "--vary", "gasIn.massFlow=110:70kg/s:5");
    assertThat(sweep.code()).isZero();
    assertThat(sweep.err()).isEmpty();
    assertThat(sweep.rows())
        .extracting(row -> value(row, "gasIn.massFlow"))
        .containsExactly(110.0, 100.0, 90.0, 80.0, 70.0);
    JsonElement single =
        JsonParser.parseString(
            run(false, "solve", HRSG, "--case", "sliding", "--format", "json").out());
    single.getAsJsonObject().remove("operation");
    assertThat(sweep.rows().get(2).getAsJsonObject().keySet())
        .isEqualTo(single.getAsJsonObject().keySet());
    assertThat(single.getAsJsonObject().getAsJsonObject("values").keySet())
        .allSatisfy(
            path ->
                assertThat(value(sweep.rows().get(2), path))
                    .isCloseTo(
                        value(single, path), within(1e-9 * (1 + Math.abs(value(single, path))))));
  }

  @Test
  void aRowHoldsWhatWasSolvedWhereAControlMissesItsTarget() {
    JsonElement row = sweepToJson("fixed", "--vary", "liveSteam.pressure=10:30bar:2").rows().get(0);
    assertThat(row.toString()).contains("instead of 10 bar");
    assertThat(value(row, "liveSteam.pressure")).isGreaterThan(20e5);
  }

  @Test
  void aChangeAppliesToEveryCaseThatIsCompared() {
    Run sweep =
        sweepToJson(
            "sliding",
            "--against",
            "fixed",
            "--set",
            "gasIn.temperature=480 °C",
            "--vary",
            "gasIn.massFlow=70:80kg/s:2");
    assertThat(sweep.rows())
        .extracting(row -> value(row, "gasIn.temperature"))
        .hasSize(4)
        .containsOnly(753.15);
  }

  @Test
  void aDurationMayBeInHoursAndMinutes() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("hours.csv"), "duration,plant.netPower [MW]\n36:00,50\n0:30,60\n");
    assertThat(
            run(false, "batch", "flowsheets/gas-turbine-choked.json", table, "--case", "fuel-only")
                .out())
        .contains("Net electricity: 1830 MWh");
  }

  @Test
  void progressShowsOnlyOnATerminalAndNeverAmongTheResults() {
    Run run =
        run(
            true,
            "sweep",
            HRSG,
            "--case",
            "sliding",
            "--against",
            "fixed",
            "--vary",
            "gasIn.massFlow=50%:100%:3",
            "--show",
            "liveSteam.pressure",
            "--format",
            "csv");
    assertThat(run.err()).contains("0 of 6");
    assertThat(run.out().lines())
        .hasSize(7)
        .startsWith("case,status,gasIn.massFlow [kg/s],liveSteam.pressure [Pa],findings")
        .contains("fixed,solved,82.5,3000000,");
  }

  @Test
  void aBatchGoesOnPastABadRowAndTotalsTheRest() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("plan.csv"), "duration [h];plant.netPower [MW]\n2;70\n1;lots\n0,5;50\n");
    Run json =
        run(
            false,
            "batch",
            "flowsheets/gas-turbine-choked.json",
            table,
            "--case",
            "fuel-only",
            "--show",
            "plant.fuelFlow",
            "--format",
            "json");
    assertThat(json.code()).isEqualTo(1);
    assertThat(json.rows())
        .extracting(row -> row.getAsJsonObject().get("status").getAsString())
        .containsExactly("solved", "ill-posed", "solved");
    double tonnes =
        (2 * value(json.rows().get(0), "plant.fuelFlow")
                + 0.5 * value(json.rows().get(2), "plant.fuelFlow"))
            * 3.6;
    assertThat(
            run(false, "batch", "flowsheets/gas-turbine-choked.json", table, "--case", "fuel-only")
                .out())
        .contains(
            "Row 3, column 2",
            "2 of 3 rows solved",
            "The first that did not solve: Row 3, column 2",
            "Net electricity: 165 MWh",
            "left out: 1 h",
            "Fuel: " + Numbers.format(tonnes, 5) + " t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep --vary gasIn.massFlow=1:2 | FROM:TO:POINTS",
            "sweep --vary gasIn.massFlow=60:90:3 | unit is missing",
            "sweep --vary gasIn.massFlow=1kg/s:2kg/s:999999 | limit",
        "sweep --vary gasIn.massFlow=1kg/s:2kg/s:0 | at least 1", "sweep | needs --vary",
            "sweep --study slidingAgainst | slidingAgainstFixed",
        "batch nothing.csv | no such file", "report --output report.docx | must end in",
            "report --output nowhere/report.html | folder does not exist"
      })
  void wrongArgumentsEndWithCodeTwo(String line, String message) {
    List<Object> arguments = new ArrayList<>(List.of(line.split(" ", -1)));
    arguments.add(1, HRSG);
    Run run = run(false, arguments.toArray());
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void anOutputNeverReplacesTheTable() throws IOException {
    Path table = Files.writeString(folder.resolve("plan.csv"), "gasIn.massFlow [kg/s]\n90\n");
    assertThat(run(false, "batch", HRSG, table, "--case", "sliding", "--output", table).code())
        .isEqualTo(2);
    assertThat(table).hasContent("gasIn.massFlow [kg/s]\n90\n");
  }

  @Test
  void namesStayTextInEveryOutput() throws Exception {
    Flowsheet sheet =
        ElementNames.rename(
            Examples.load("hrsg-single-pressure"),
            Map.of("liveSteam", "=1+1", "evaporator", "<b>"),
            path -> false);
    Path file = folder.resolve("odd.json");
    FlowsheetFile.write(
        file,
        Edits.describe(sheet, "<script>&\u0001", "")
            .withStudies(List.of(Study.of(Study.Kind.SLIDING_AGAINST_FIXED).named("<i>[a/b]"))));
    for (String extension : List.of("html", "xlsx", "csv", "svg", "png")) {
      assertThat(
              run(
                      false,
                      "report",
                      file,
                      "--case",
                      "fixed",
                      "--output",
                      folder.resolve("report." + extension))
                  .code())
          .isZero();
    }
    assertThat(Files.readString(folder.resolve("report.html")))
        .doesNotContain("<b>", "<i>", "<script", "src=", "NaN")
        .contains(
            "&lt;b&gt;",
            "<td>=1+1</td>",
            "T-Q, whole HRSG",
            "Equation count",
            "Findings",
            "Throttling loss");
    assertThat(Files.readString(folder.resolve("report.csv")))
        .contains("\n'=1+1.pressure,Stream,30,bar")
        .doesNotContain("\n=");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("report.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<b>", "<script>&");
    assertThat(ImageIO.read(folder.resolve("report.png").toFile()).getWidth()).isGreaterThan(1000);
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("report.xlsx").toFile())) {
      List<Cell> cells = new ArrayList<>();
      for (Sheet each : book.getSheets().toList()) {
        each.read().forEach(row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
      }
      assertThat(cells)
          .noneMatch(cell -> cell.getType() == CellType.FORMULA)
          .anyMatch(cell -> cell.getText().equals("=1+1"));
    }
  }

  @Test
  void aPlantThatDoesNotSolveIsStillReported() throws IOException {
    Path page = folder.resolve("report.html");
    assertThat(
            run(false, "report", HRSG, "--set", "liveSteam.massFlow=10kg/s", "--output", page)
                .code())
        .isEqualTo(1);
    assertThat(Files.readString(page)).contains("Case design: ill-posed", "liveSteam.massFlow");
  }
}
