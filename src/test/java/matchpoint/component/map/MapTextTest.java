package matchpoint.component.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import matchpoint.component.OptionException;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.FlowsheetFile;
import matchpoint.testkit.Mangler;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MapTextTest {
  /**
   * Flow is speed × (20 − 4 beta), and the pressure ratio 1 + speed² (4 + 2 beta); one row wraps.
   */
  static final String GSP =
      """
      99 Test compressor
      Reynolds: RNI=0.1 f=1 RNI=1 f=1
      MASS FLOW
        4.004  0  0.5  1
        0.6  12  10.8  9.6
        0.8  16  14.4
             12.8
        1.0  20  18  16

      Efficiency
        4.004  0  0.5  1
        0.6  0.7  0.8  0.75
        0.8  0.72  0.84  0.8
        1.0  0.74  0.86  0.82
      Pressure Ratio
        4.004  0  0.5  1
        0.6  2.44  2.8  3.16
        0.8  3.56  4.2  4.84
        1.0  5  6  7
      Surge Line
        2.004  9.8  13  16.3
        1  3.1  4.8  6.9
      """;

  static final String POINTS =
      "speed,beta,flow,pressure ratio,efficiency\n0.8,0,16,3.56,0.72\n0.8,0.5,14.4,4.2,0.84\n0.8,1,12.8,4.84,0.8\n1,0,20,5,0.74\n1,0.5,18,6,0.86\n1,1,16,7,0.82\n";

  @Test
  void interpolatesAGspMapSmoothly() {
    TurboMap map = MapText.parse(GSP);
    assertThat(map.at(0.9, 0.25).flow()).isCloseTo(0.9 * 19, within(1e-9));
    assertThat(map.at(0.9, 0.25).pressureRatio()).isCloseTo(1 + 0.81 * 4.5, within(1e-9));
    assertThat(List.of(map.scalingSpeed(), map.scalingLine())).containsExactly(1.0, 0.5);
    assertThat(map.surgeLine()).extracting(MapPoint::pressureRatio).containsExactly(3.1, 4.8, 6.9);
    double before = map.at(0.8, 0.3).efficiency() - map.at(0.8 - 1e-6, 0.3).efficiency();
    assertThat(map.at(0.8 + 1e-6, 0.3).efficiency() - map.at(0.8, 0.3).efficiency())
        .isCloseTo(before, withinPercentage(0.01));
  }

  @Test
  void readsATurbinesRatiosFromItsLimits() {
    String limits =
        "Min Pressure Ratio\n2.003 0.6 1\n0 1.2 1.2\nMax Pressure Ratio\n2.003 0.6 1\n0 3 4\n";
    assertThat(
            MapText.parse(GSP.substring(0, GSP.indexOf("Pressure Ratio")) + limits)
                .at(0.8, 0.5)
                .pressureRatio())
        .isCloseTo(2.35, within(1e-9));
  }

  static Stream<String> spellings() {
    return Stream.of(
        POINTS,
        POINTS + "# scaling point: 1 0.5",
        "\uFEFF" + POINTS.replace("\n", "\r\n"),
        POINTS.replace(',', ';').replace('.', ','),
        POINTS.replace(',', '\t').replace('.', ','),
        "My map\n\n" + POINTS.toUpperCase(Locale.ROOT) + ",,,,\n",
        POINTS.substring(POINTS.indexOf('\n')).replace(',', ' '),
        POINTS.replaceAll("0\\.(\\d\\d)\n", "$1\n").replace("0.8\n", "80\n"),
        POINTS.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
        "N\tWc [kg/s]\tPR\teta\n1\t16\t7\t0.82\n1\t18\t6\t0.86\n1\t20\t5\t0.74\n0.8\t16\t3.56\t0.72\n0.8\t12.8\t4.84\t0.8");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsPointsAsPeopleSaveThem(String text) {
    MapPoint point = MapText.parse(text).at(1, 0.5);
    assertThat(new double[] {point.flow(), point.pressureRatio(), point.efficiency()})
        .containsExactly(new double[] {18, 6, 0.86}, within(1e-9));
  }

  @Test
  void aStoredMapKeepsItsScalingPointAndDrivesACompressor() {
    String stored = MapText.write(MapText.parse(GSP).scaledFrom(1, 0.25));
    Flowsheet flowsheet =
        Plants.between("compressor")
            .set(
                "compressor.characteristic=ownMap",
                "compressor.map=" + stored,
                "in.massFlow=38 kg/s",
                "compressor.pressureRatio=10")
            .withDefaults();
    // Flow is scaled by 38/19, and the ratio less one by 9/4.5. The map point is speed 0.8, beta
    // 0.5.
    Run.of(
            FlowsheetFile.parse(FlowsheetFile.toJson(flowsheet)),
            "slow",
            "compressor.speed=80 %",
            "compressor.pressureRatio=7.4")
        .solved()
        .has("in.massFlow", 28.8, 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "14.4|1A.4|line 6: \"1A.4\" is not a number",
        "12.8|''|line 3: the table \"Mass Flow\" should have 4 rows of 4",
        "Efficiency|Eficiency|line 10",
        "0.8  0.72|0.7  0.72|line 10: the table \"Efficiency\" has other speeds"
      })
  void aBrokenFileNamesItsLineAndTheCause(String good, String bad, String message) {
    assertThatThrownBy(() -> MapText.parse(GSP.replace(good, bad)))
        .isInstanceOf(OptionException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBrokenTableNamesItsLineAndTheCause() {
    assertThatThrownBy(() -> MapText.parse(POINTS.replace("4.2", "x")))
        .hasMessageContaining("line 3, column 4");
    assertThatThrownBy(() -> MapText.parse(POINTS.replace("1,0.5,18", "1,1,18")))
        .hasMessageContaining("repeat those of line 6");
    assertThatThrownBy(() -> MapText.parse(POINTS + "Measured in May 2019"))
        .hasMessageContaining("line 8: expected 5 numbers");
    assertThatThrownBy(() -> MapText.parse(POINTS.replace("flow", "mass")))
        .hasMessageContaining("no column is headed \"flow\"");
  }

  @Test
  void mangledMapsAreReadOrRefused() {
    Random random = new Random(8);
    int read = 0;
    for (int i = 0; i < 4000; i++) {
      try {
        TurboMap map = MapText.parse(Mangler.mangle(i % 2 == 0 ? GSP : POINTS, random));
        assertThat(map.at(map.scalingSpeed(), map.scalingLine()).flow()).isPositive();
        read++;
      } catch (OptionException refused) {
        assertThat(refused.getMessage()).isNotBlank();
      }
    }
    assertThat(read).isBetween(100, 3900);
  }
}
