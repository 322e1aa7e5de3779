package matchpoint.component.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import matchpoint.component.OptionException;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapImportTest {
  /**
   * At no vanes the flow is speed × (16 + 2 R), the ratio 1 + speed² (7 − R), and the efficiency
   * 0.8 + R / 50.
   */
  private static final String COMPRESSOR =
      """
      // NcMapDes = 0.5;
      Subelement CompressorRlineMap S_map {
        alphaMapDes = 0.0; NcMapDes = .8; RlineMapDes = 2.0; RlineStall = 1.5;
        /* RlineMapDes = 1;
           Table TB_Wc(real a) { */
        Table TB_Wc(real alphaMap, real NcorrMap, real RlineMap) {
          alphaMap = 0 {
            NcorrMap = .8 { RlineMap = { 1, 2,
                                         3 }  WcorrMap = { 14.4, 16, 17.6 } }
            NcorrMap = 1 { RlineMap = *; WcorrMap = { 18, 20, 22 } }
          }
          alphaMap = 40 {
            NcorrMap = .8 { RlineMap = *; WcorrMap = { 7.2, 8, 8.8 } }
            NcorrMap = 1 { RlineMap = *; WcorrMap = { 9, 10, 11 } }
          }
          NcorrMap.interp = "lagrange2" ;
        }
        Table TB_eff(real n, real r) { n = .8 { r = { 1, 2, 3 } e = { .82, .84, .86 } } n = 1 { r = *; e = { .82, .84, .86 } } }
        Table TB_PR(real n, real r) { n = .8 { r = { 1, 2, 3 } p = { 4.84, 4.2, 3.56 } } n = 1 { r = *; p = { 7, 6, 5 } } }
      }
      """;

  private static final String TURBINE =
      """
      Subelement TurbinePRmap S_map {
        PRmapDes = 4.0; NpMapDes = 100.0;
        Table TB_eff(real Np, real PR) { Np = 60 { PR = { 2, 4, 6 } e = { .85, .82, .8 } } Np = 100 { PR = *; e = { .88, .9, .91 } } }
        Table TB_Wp(real Np, real PR) { Np = 60 { PR = { 2, 4, 6 } w = { 29, 30.4, 30.4 } } Np = 100 { PR = *; w = { 28, 30, 30 } } }
      }
      """;

  private static void assertReads(MapPoint point, double flow, double ratio, double efficiency) {
    assertThat(new double[] {point.flow(), point.pressureRatio(), point.efficiency()})
        .containsExactly(new double[] {flow, ratio, efficiency}, within(1e-9));
  }

  @Test
  void anNpssCompressorKeepsItsDesignPointAndStallLineWhenStored() {
    TurboMap map = MapText.parse(MapText.write(MapText.parse(COMPRESSOR)));
    assertReads(map.at(map.scalingSpeed(), map.scalingLine()), 16, 4.2, 0.84);
    assertReads(map.at(1, 3), 22, 5, 0.86);
    assertThat(map.surgeLine()).extracting(MapPoint::flow).containsExactly(15.2, 19.0);
    assertReads(
        MapText.parse(COMPRESSOR.replace("alphaMapDes = 0.0", "alphaMapDes = 10")).at(1, 2),
        17.5,
        6,
        0.84);
  }

  @Test
  void anNpssTurbineIsReadOverItsPressureRatio() {
    TurboMap map = MapText.parse(TURBINE.replace("\n", "\r\n"));
    assertReads(map.at(map.scalingSpeed(), map.scalingLine()), 30, 4, 0.9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "18, 20, 22 | 18, 20 | line 10: this block must have two lists",
        "TB_PR | TB_other | TB_PR is missing",
        "17.6 | x | line 9: \"x\" is not a number",
        "NcMapDes = .8 | NcMapDes = 3 | off the map"
      })
  void aDamagedNpssMapIsRefused(String old, String damage, String message) {
    assertThatThrownBy(() -> MapText.parse(COMPRESSOR.replace(old, damage)))
        .isInstanceOf(OptionException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anNpssMapThatIsCutShortAnywhereIsRefused() {
    for (int end = 1; end < COMPRESSOR.lastIndexOf("} }"); end++) {
      String start = COMPRESSOR.substring(0, end);
      assertThatThrownBy(() -> MapText.parse(start)).as(start).isInstanceOf(OptionException.class);
    }
  }

  /** The columns are speed, something else, flow, pressure ratio and efficiency. */
  private static String table(String headings) {
    return headings
        + "\n0.8,0.11,16,3.56,0.72\n0.8,0.12,14.4,4.2,0.84\n0.8,0.13,12.8,4.84,0.8\n1,0.14,20,5,0.74\n1,0.15,18,6,0.86\n1,0.16,16,7,0.82\n";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed,work coefficient,flow coefficient,pressure ratio,efficiency",
        "speed,flow coefficient,corrected flow,PR,eta",
        "speed ratio,temperature ratio,flow ratio,pressure ratio,efficiency ratio",
        "Nc,surge flow,Wc [kg/s],ratio,isentropic efficiency",
        "speed line,polytropic efficiency,massFlow,pressureRatio,eta_is",
        "N/sqrt(T),effective area,m*sqrt(T)/p,pi,eff",
        "rpm,blade speed ratio,flow_kg_s,p_ratio,efficiency_pct"
      })
  void aHeadingIsTakenForWhatItSays(String headings) {
    assertReads(MapText.parse(table(headings)).at(1, 0.5), 18, 6, 0.86);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "speed ratio,x,flow ratio,y,efficiency | no column is headed \"pressure ratio\"",
        "speed,x,flow coefficient,pressure ratio,y | no column is headed \"efficiency\"",
        "speed,flow A,flow B,pressure ratio,efficiency | could each be the flow",
        "speed,x,flow,pressure ratio,polytropic efficiency | isentropic",
        "speed pressure ratio flow efficiency | do not line up"
      })
  void aDoubtfulHeadingIsRefused(String headings, String message) {
    assertThatThrownBy(() -> MapText.parse(table(headings))).hasMessageContaining(message);
  }

  @Test
  void aTrueFlowCoefficientIsNoCorrectedFlow() {
    assertThatThrownBy(
            () ->
                MapText.parse(
                    "speed,flow coefficient,PR,eta\n0.8,0.6,3,0.8\n0.8,0.5,4,0.8\n1,0.6,5,0.8\n1,0.5,7,0.8"))
        .hasMessageContaining("multiply it by the speed");
  }

  @ParameterizedTest
  @ValueSource(strings = {Case.DESIGN, "full-load"})
  void aMapOfTheOtherMachineIsWarnedOf(String caseName) {
    BiFunction<String, String, Run> with =
        (machine, map) ->
            Run.of(
                Sketch.edit(
                    Examples.load("gas-turbine-twin-shaft"),
                    Case.DESIGN,
                    machine + ".characteristic=ownMap",
                    machine + ".map=" + map),
                caseName);
    with.apply("turbine", table("speed,x,flow,PR,eta"))
        .says("turbine has what looks like a compressor's map");
    Run.example(
            "gas-turbine-twin-shaft",
            Case.DESIGN,
            "compressor.characteristic=ownMap",
            "compressor.map=" + TURBINE)
        .says("compressor has what looks like a turbine's map");
    with.apply("turbine", TURBINE).solved().isSilentOn("looks like");
    with.apply("compressor", COMPRESSOR).solved().isSilentOn("looks like");
  }

  /**
   * Along the design line, over the design: of NASA's JT9D high-pressure compressor, and of its
   * five-stage one in pyCycle.
   */
  @ParameterizedTest
  @CsvSource({
    "true,0.8,0.363,0.911",
    "true,0.9,0.606,0.990",
    "true,0.95,0.811,1.014",
    "true,1.05,1.058,0.959",
    "false,0.8,0.557,0.980",
    "false,0.9,0.790,1.013",
    "false,1.05,1.038,0.981"
  })
  void aFamilysMapFollowsItsKindOfMachine(
      boolean aeroderivative, double speed, double flow, double efficiency) {
    TurboMap map = aeroderivative ? FamilyMaps.AERODERIVATIVE : FamilyMaps.HEAVY_DUTY;
    assertThat(map.at(speed, 1).flow() / map.at(1, 1).flow()).isCloseTo(flow, within(0.012));
    assertThat(map.at(speed, 1).efficiency() / map.at(1, 1).efficiency())
        .isCloseTo(efficiency, within(0.008));
  }

  @ParameterizedTest
  @CsvSource({
    "gas-turbine-heavy-duty,heavyDutyMap,hold-exhaust",
    "gas-turbine-twin-shaft,aeroderivativeMap,fuel-only",
    "gas-turbine-twin-shaft,heavyDutyMap,fuel-only"
  })
  void anEngineRunsOnItsFamilysMapFromColdToHot(String example, String map, String caseName) {
    Flowsheet sheet =
        Sketch.edit(Examples.load(example), Case.DESIGN, "compressor.characteristic=" + map);
    for (String ambient : List.of("-25 °C", "45 °C")) {
      for (String load : List.of("20 %", "80 %")) {
        Run.of(sheet, caseName, "ambient.temperature=" + ambient, "plant.netPower=" + load)
            .solved()
            .isSilentOn("off its map");
      }
    }
  }

  @Test
  void aFormulaSchedulesTheVanes() {
    Run run =
        Run.example(
                "gas-turbine-twin-shaft",
                "fuel-only",
                "compressor.vanes== curve(compressor.correctedSpeed, 0.8, 0.7, 1, 1)")
            .solved();
    run.has("compressor.vanes", 1 - 1.5 * (1 - run.get("compressor.correctedSpeed")), 1e-6);
    assertThat(run.get("compressor.vanes")).isBetween(0.7, 0.99);
  }
}
