package matchpoint.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.io.InputException;
import matchpoint.study.PointTable;
import matchpoint.study.Setting;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
  private static final Flowsheet SHEET = Examples.load("hrsg-single-pressure");
  private static final String CLEAN =
      "time,gasIn.massFlow [t/h],gasIn.temperature [°C]\n2025-01-31 23:00,324,510.5\n2025-02-01 00:00,288.5,480\n";

  private static PointTable read(String text) {
    return TableFile.parse(text.getBytes(StandardCharsets.UTF_8), SHEET);
  }

  private static List<Double> numbers(PointTable table) {
    return table.rows().stream()
        .flatMap(row -> row.amounts().stream())
        .map(amount -> Math.rint(amount.si() * 1e3) / 1e3)
        .toList();
  }

  private static void assertReadsClean(PointTable table) {
    assertThat(table.paths()).containsExactly("gasIn.massFlow", "gasIn.temperature");
    assertThat(numbers(table)).containsExactly(90.0, 783.65, 80.139, 753.15);
    assertThat(table.durations()).containsExactly(3600.0, 3600.0);
  }

  private static String weather(String... hours) {
    return "LOCATION,Nowhere,,,made up,0,0,0,0,0\nCOMMENTS 1,\"an open quote\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n"
        + Arrays.stream(hours)
            .map(hour -> "1999,1,1,1,60,?9?9," + hour + ",0".repeat(25) + "\n")
            .collect(Collectors.joining());
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Cover").value(0, 0, "Plant data");
      Worksheet sheet = book.newWorksheet("Points");
      List<String> headings = List.of("Time", "gasIn.massFlow [t/h]", "gasIn.temperature [°C]");
      IntStream.range(0, 3).forEach(i -> sheet.value(2, i + 1, headings.get(i)));
      for (int row = 0; row < 2; row++) {
        sheet.value(3 + row, 1, LocalDateTime.of(2025, 1, 31, 23, 0).plusHours(row));
        sheet.style(3 + row, 1).format("dd.mm.yyyy hh:mm").set();
        sheet.value(3 + row, 2, row == 0 ? 324 : 288.5);
        sheet.value(3 + row, 3, row == 0 ? "510,5" : "480");
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "x-UTF-16LE-BOM",
        "windows-1252",
        "IBM850",
        "x-MacRoman",
        "GBK",
        "windows-31j",
        "x-windows-949"
      })
  void readsAnyEncoding(String charset) {
    assertReadsClean(TableFile.parse(CLEAN.getBytes(Charset.forName(charset)), SHEET));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFsep=;\r\nLoad plan, winter;;\r\n;;\r\nDatum;GASIN.MASSFLOW [T/H];gasin.temperature (°C)\r\n31.01.2025 23:00;324;510,5\r\n\r\n01.02.2025 00:00;288,500;480\r\n;;\r\n",
        "Date\tTime\tgasIn.massFlow\tgasIn.temperature\n\t\tt/h\t[degC]\n1/31/2025\t11:00 PM\t324\t510.5\n2/1/2025\t12:00 AM\t288.5\t480",
        "hour,gasIn.massFlow [t/h],gasIn.temperature [C]\n,-,-\n1,３２４,510.5\n2,288.5,480\nTotal,612.5,990.5\n",
        "# exported\nduration [min], gasIn.mass flow, gasIn.temperature\n60, 90 kg/s, \"950.9 °F\"\n60, 288.5 t/h, 753.15 K\n",
        "hour,gasIn.massFlow [kg/h],gasIn.temperature [C]\n1,\"324,000\",510.5\n2,\"288,500\",480\n",
        "timestamp;gasIn.massFlow [kg/h];gasIn.temperature [C]\n2025-10-26T02:00+02:00;324.000;510,5\n2025-10-26T02:00+01:00;288.500;480\n"
      })
  void readsTablesAsPeopleSaveThem(String text) {
    assertReadsClean(read(text));
  }

  @Test
  void readsTheFirstSheetThatHasHeadings() throws IOException {
    assertReadsClean(TableFile.parse(workbook(), SHEET));
  }

  @Test
  void aBadCellNamesItsPlaceAndSpoilsOnlyItsRow() {
    PointTable table =
        read("name;gasIn.massFlow [kg/s]\na;90\n\nb;n/a\nc;1,234\nd;\ne;80;5\nf;\"70\ng;60\n");
    assertThat(numbers(table)).containsExactly(90.0, 60.0);
    assertThat(table.rows().subList(1, 6))
        .extracting(Setting::problem)
        .satisfiesExactly(
            problem -> assertThat(problem).startsWith("Row 4, column 2 (gasIn.massFlow): \"n/a\""),
            problem -> assertThat(problem).startsWith("Row 5, column 2").contains("two ways"),
            problem -> assertThat(problem).startsWith("Row 6, column 2").contains("empty"),
            problem -> assertThat(problem).startsWith("Row 7, column 3").contains("no heading"),
            problem -> assertThat(problem).startsWith("Row 8, column 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gasIn.masFlow [kg/s]\\n90 | Did you mean \"massFlow\"",
            "gasIn.massFlow\\n90 | the unit is missing",
            "gasIn.massFlow [bar]\\n90 | not a unit of mass flow",
        "gasIn.massFlow [kg/s],GASIN.massflow [t/h]\\n1,2 | gives the same value",
            "a,b\\n1,2 | no row has headings", "gasIn.massFlow [kg/s] | no rows below"
      })
  void aTableThatCannotBeUsedIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text.replace("\\n", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void datesThatReadTwoWaysGiveNoTotals() {
    PointTable table = read("date,gasIn.massFlow [kg/s]\n01/02/2025,90\n01/03/2025,80\n");
    assertThat(table.durations()).isEmpty();
    assertThat(table.notices())
        .singleElement()
        .asString()
        .contains("Row 2, column 1", "day first or month first");
  }

  @Test
  void readsAWeatherYearAndItsMissingValues() {
    PointTable table = read(weather("-3.5,-5,80,99100", "99.9,-5,80,99100", "4,4,104,101325"));
    assertThat(table.paths())
        .containsExactly("ambient.temperature", "ambient.humidity", "ambient.pressure");
    assertThat(numbers(table)).containsExactly(269.65, 0.8, 99100.0, 277.15, 1.0, 101325.0);
    assertThat(table.rows().get(1).problem()).contains("Row 5, column 7", "missing");
    assertThat(table.durations()).containsOnly(3600.0);
  }

  @Test
  void tooManyRowsAreRefused() {
    assertThatThrownBy(() -> read("gasIn.massFlow [kg/s]\n" + "9\n".repeat(200_001)))
        .hasMessageContaining("limit of 200000 rows");
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
    Random random = new Random(6);
    List<byte[]> samples =
        List.of(
            CLEAN.getBytes(StandardCharsets.UTF_8),
            CLEAN.getBytes(StandardCharsets.UTF_16),
            weather("1.5,0,80,99100", "2,0,70,99000").getBytes(StandardCharsets.UTF_8),
            workbook());
    byte[] alphabet = ",;\t\"\n\r.-+eE09:/[]()% #\0".getBytes(StandardCharsets.UTF_8);
    int read = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = samples.get(round % 30 == 0 ? 3 : round % 3).clone();
      for (int change = random.nextInt(6); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? alphabet[random.nextInt(alphabet.length)]
                : (byte) random.nextInt(256);
      }
      try {
        PointTable table =
            TableFile.parse(
                Arrays.copyOf(
                    bytes, random.nextInt(8) == 0 ? random.nextInt(bytes.length) : bytes.length),
                SHEET);
        assertThat(numbers(table)).allMatch(Double::isFinite);
        assertThat(table.durations()).allMatch(seconds -> seconds >= 0 && Double.isFinite(seconds));
        assertThat(table.rows())
            .allMatch(
                row ->
                    row.amounts().size() == (row.problem().isEmpty() ? table.paths().size() : 0));
        read++;
      } catch (InputException refused) {
        assertThat(refused.getMessage()).doesNotContain("Exception");
      }
    }
    assertThat(read).isBetween(500, 2900);
  }
}
