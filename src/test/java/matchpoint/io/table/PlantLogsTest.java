package matchpoint.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import matchpoint.component.NumberTable;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.TableLayout;
import matchpoint.io.Examples;
import matchpoint.io.StudyText;
import matchpoint.io.export.StudyOutput;
import matchpoint.study.Plan;
import matchpoint.study.Planner;
import matchpoint.study.PointTable;
import matchpoint.study.Row;
import matchpoint.study.Runner;
import matchpoint.units.UnitSystem;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as plants export them. */
class PlantLogsTest {
  private static final Flowsheet SHEET = Examples.load("combined-cycle");

  private static PointTable read(String text, String... columns) {
    return TableFile.parse(
        text.getBytes(StandardCharsets.UTF_8),
        SHEET,
        new TableLayout("", Stream.of(columns).map(StudyText::column).toList(), List.of()));
  }

  private static List<Double> numbers(PointTable table) {
    return table.rows().stream()
        .flatMap(row -> row.amounts().stream())
        .map(amount -> Math.rint(amount.si() * 1e3) / 1e3)
        .toList();
  }

  @Test
  void aJoinerStaysInAWordAndGoesFromANumber() {
    String word = "\u0646\u06cc\u0645\u200c\u0628\u0627\u0631";
    PointTable table = read("ambient.temperature [K],note\n2\u200d90," + word + "\n");
    assertThat(numbers(table)).containsExactly(290.0);
    assertThat(table.rows().get(0).labels()).containsExactly(word);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AT,V,GT1.load\n15,76,3\n20.5,75,4\n",
        "Unit 2, hourly\nat;v;NOx\n15;76;3\n20,5;75;4\n",
        "AT (degC),V [cmHg],CO\n15,76,3\n20.5,75,4\n",
        "AT,V,CO\n10MBL10CT001,10MBL10CP001,X\ndeg C,cmHg,ppm\n15,76,3\n20.5,75,4\n"
      })
  void aLogsOwnHeadingsAreMapped(String text) {
    PointTable table = read(text, "V=ambient.pressure [cmHg]", "AT=ambient.temperature [°C]");
    assertThat(table.paths()).containsExactly("ambient.temperature", "ambient.pressure");
    assertThat(numbers(table))
        .zipSatisfy(
            List.of(288.15, 101325.0, 293.65, 99991.8),
            (read, right) -> assertThat(read).isCloseTo(right, withinPercentage(1e-4)));
  }

  @Test
  void whatIsNotMappedOrNotThereIsNamed() {
    assertThatThrownBy(() -> read("AT,AP\n1,2\n"))
        .hasMessageContainingAll("--column", "\"AT\", \"AP\"");
    assertThatThrownBy(() -> read("GT.temp,GT.load\n1,2\n")).hasMessageContaining("--column");
    assertThatThrownBy(() -> read("AT;AP\n1;2\n", "T1=ambient.temperature [C]"))
        .hasMessageContainingAll("no column is headed \"T1\"", "\"AT\", \"AP\"");
    assertThatThrownBy(() -> read("AT,AT\n1,2\n", "AT=ambient.temperature [C]"))
        .hasMessageContaining("both headed");
    assertThat(read("V [cmHg]\n760\n", "V=ambient.pressure [mmHg]").notices())
        .singleElement()
        .asString()
        .contains("states cmHg, but is read in mmHg");
  }

  @Test
  void fogIsSaturatedAndMoreIsRefused() {
    PointTable table = read("ambient.humidity [%]\n100.16\n130\n");
    assertThat(Runner.rows(new Planner(SHEET, false).plan(Study.of(Study.Kind.TABLE), table)))
        .extracting(Row::remark)
        .satisfiesExactly(
            fog -> assertThat(fog).isEmpty(),
            more -> assertThat(more).contains("130 %", "at most 100 %"));
    assertThat(numbers(table).get(0)).isEqualTo(1);
  }

  @Test
  void aTmy3YearIsRead() {
    String year =
        "700260,\"NOWHERE, AK\",AK,-9.0,71.3,-156.7,10\nDate (MM/DD/YYYY),Time (HH:MM),Dry-bulb (C),Dry-bulb source,Dew-point (C),RHum (%),Pressure (mbar),Pressure source\n01/31/1998,24:00,-3.5,A,-5,80,991,A\n02/01/1985,01:00,-9900,?,-5,80,991,A\n02/01/1985,02:00,4,A,2,65,1013,A\n";
    assertThat(numbers(read(year))).containsExactly(269.65, 0.8, 99100.0, 277.15, 0.65, 101300.0);
    assertThat(read(year).rows().get(1).problem()).contains("Row 4, column 3", "missing");
    assertThat(read(year).durations()).containsOnly(3600.0);
    assertThat(read(year, "Dry-bulb=fuel.temperature").paths())
        .containsExactlyInAnyOrder(
            "ambient.temperature", "ambient.humidity", "ambient.pressure", "fuel.temperature");
  }

  @Test
  void aWeatherFileWithNoPressuresKeepsThatOfTheCase() {
    PointTable table =
        read(
            "LOCATION,Nowhere\nDATA PERIODS,1,1,Data\n"
                + ("1999,1,1,1,60,?,4,2,65,999999" + ",0".repeat(25) + "\n").repeat(2));
    assertThat(numbers(table)).containsExactly(277.15, 0.65, 277.15, 0.65);
    assertThat(table.notices()).singleElement().asString().contains("ambient.pressure");
  }

  @Test
  void tagsAboveTheUnitsAndThousandsOfPoundsAreRead() {
    assertThat(numbers(read("time,fuel.massFlow\n,10EKG10CF001\n,kpph\n06:00,100\n07:00,50\n")))
        .containsExactly(12.6, 6.3);
  }

  /** Rows of a label and the hours; a slash ends a row. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,Hours | 2025-01-01 06:00,41200 / 2025-01-01 07:00,41201 / 2025-01-01 08:00,41202 | 3 | meter",
        "time,note | 45688.9166667,a / 45688.9583333,a / 45689,a | 3 |",
        "date,Hours | 2025-01-01,8 / 2025-01-02,16 / 2025-01-03,24 | 48 |",
        "name,Hours | peak,1000 / middle,2000 / base,3000 | 6000 |",
        "name,Hours | a,41200 / b,41201 / c,41202 | 0 | meter",
        "time,note | 2025-01-01 06:00,a / 2025-01-01 07:00,a / 2025-01-08 08:00,a / 2025-01-08 09:00,a | 4 | gap of 168 h after row 3",
        "time,note | 2025-01-01 06:00,a / 2025-01-01 07:00,a / 2025-01-08 08:00,a | 3 | gap",
        "time,note | 00:00,a / 06:00,a / 08:00,a / 17:00,a / 20:00,a | 23 |",
        "time,note | 06:00,a / 07:00,a / Mean,a / Minimum,a / Maximum,a / Std. dev.,a | 2 | sums up"
      })
  void onlyTheTimeThatWasLoggedIsTotalled(
      String headings, String rows, double hours, String notice) {
    PointTable table =
        read(headings + ",ambient.temperature [C]\n" + rows.replace(" / ", ",15\n") + ",15\n");
    assertThat(table.durations().stream().mapToDouble(seconds -> seconds / 3600).sum())
        .isEqualTo(hours);
    assertThat(String.join(" ", table.notices()))
        .matches(notice == null ? "" : ".*" + notice + ".*");
  }

  @Test
  void pointsMayBeNamedMinimumAndMaximum() {
    assertThat(
            read("name,plant.netPower [%]\nRated,100\nUsual,80\nMinimum,40\nMaximum,105\n").rows())
        .hasSize(4);
    assertThat(read("name,plant.netPower [%]\nMon,100\nTue,80\nMinimum,80\nMaximum,100\n").rows())
        .hasSize(2);
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      List<String> names = List.of("Old", "Winter", "Summer");
      for (int i = 0; i < names.size(); i++) {
        Worksheet sheet = book.newWorksheet(names.get(i));
        sheet.setVisibilityState(i == 0 ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
        sheet.value(0, 0, "ambient.temperature [K]");
        sheet.value(1, 0, 270 + 10 * i);
        sheet.value(0, 1, "stamp");
        sheet.value(1, 1, 44_000.5);
        sheet.style(1, 1).format("yyyy-mm-dd hh:mm").set();
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void theVisibleSheetIsReadAndTheOthersAreNamed() throws IOException {
    PointTable first = TableFile.parse(workbook(), SHEET);
    assertThat(numbers(first)).containsExactly(280.0);
    assertThat(first.notices())
        .singleElement()
        .asString()
        .contains("\"Winter\" was read", "\"Summer\"", "--sheet");
    assertThat(
            numbers(
                TableFile.parse(
                    workbook(), SHEET, new TableLayout("summer", List.of(), List.of()))))
        .containsExactly(290.0);
    assertThatThrownBy(
            () ->
                TableFile.parse(workbook(), SHEET, new TableLayout("Spring", List.of(), List.of())))
        .hasMessageContaining("The sheets are");
  }

  @Test
  void aCellInTheLastColumnCountsAsOneCell() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Wide");
      sheet.value(0, 0, "note");
      sheet.value(0, 16_383, "ambient.pressure [bar]");
      IntStream.rangeClosed(1, 130).forEach(row -> sheet.value(row, 16_383, 1.013));
    }
    assertThat(numbers(TableFile.parse(bytes.toByteArray(), SHEET)))
        .hasSize(130)
        .containsOnly(101_300.0);
  }

  @Test
  void aStrayByteSpoilsOnlyItsOwnCell() {
    byte[] bytes = "Größe?,ambient.temperature [°C]\ngroß,15\n".getBytes(StandardCharsets.UTF_8);
    bytes[7] = (byte) 0xe9;
    assertThat(TableFile.parse(bytes, SHEET).rows().get(0).labels()).containsExactly("groß");
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    ByteArrayOutputStream mac = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(workbook()).get();
        ZipOutputStream out = new ZipOutputStream(mac)) {
      for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                .replace("date1904=\"false\"", "date1904=\"1\"")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThat(TableFile.parse(workbook(), SHEET).rows().get(0).labels())
        .containsExactly("2020-06-18 12:00");
    assertThat(TableFile.parse(mac.toByteArray(), SHEET).rows().get(0).labels())
        .containsExactly("2024-06-19 12:00");
  }

  @Test
  void carriedNumbersStayNumbersAndCodesStayText(@TempDir Path folder) throws IOException {
    Plan plan =
        new Planner(SHEET, false)
            .plan(
                Study.of(Study.Kind.TABLE),
                read("NOx;unit;ambient.temperature [C]\n-12,5;007;15,5\n"));
    new StudyOutput(plan, Runner.rows(plan), UnitSystem.SI).save(folder.resolve("out.xlsx"));
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("out.xlsx").toFile())) {
      assertThat(book.getFirstSheet().read().get(1).getCells(1, 3))
          .extracting(Cell::getValue)
          .containsExactly(new BigDecimal("-12.5"), "007");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,200;0,5 | 1.2",
        "1,200;0.5 | 1200",
        "1.200;0,5 | 1200",
        "1.200;0.5 | 1.2",
        "1.200;1 |",
        "1,200;1 |"
      })
  void aTableAndPastedRowsReadANumberAlike(String row, Double meant) {
    PointTable table = read("fuel.massFlow [kg/s];ambient.humidity\n" + row);
    if (meant == null) {
      assertThat(table.rows().get(0).problem()).contains("two ways");
      assertThatThrownBy(() -> NumberTable.parse(row, 2, 2)).hasMessageContaining("two ways");
    } else {
      assertThat(List.of(numbers(table).get(0), NumberTable.parse(row, 2, 2).column(0)[0]))
          .containsOnly(meant);
    }
  }
}
