package matchpoint.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a slash with spaces around it ends a line. */
class NumberTableTest {
  private static NumberTable pumpPoints(String text) {
    return NumberTable.parse(text.replace(" / ", "\n"), 2, 2).in("m³/h", "m");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 30.48 / 1800 15.24",
        "Flow;Head / 0;30,48 / 1.800;15,24",
        "Flow\tHead / 0\t30.48 / 1,800\t15.24",
        "Flow,Head / 0,30.48 / \"1,800\",15.24",
        "Flow [l/s],Head [ft] / 0,100 / 500,50",
        "Flow (l/s) Head (ft) / 0 100 / 500 50",
        "Flow Head / [l/s] [ft] / 0 100 / 500 50",
        "Tested,in May / Flow,Head / 0,30.48 / 1800,15.24",
        "Flow l/s;Head_ft / 0;100 / 500;50",
        "Pump 7 of unit B / Flow,Head / l/s,ft / 0,100 / 500,50",
        "\tFlow\tHead / \t\t[ft] / \t0\t100 / \t1800\t50",
        "Pump,Flow,Head [ft],Remarks / P1,0,100,shut / P1,1800,50,",
        "# test bed / 0,30.48 / #900,25 / 1800,15.24 / # the end: 2 points"
      })
  void readsACurveAsPeoplePasteIt(String text) {
    NumberTable table = pumpPoints(text);
    assertThat(table.column(0)).containsExactly(new double[] {0, 1800}, within(1e-9));
    assertThat(table.column(1)).containsExactly(new double[] {30.48, 15.24}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0;30 / 1,800;15|line 2, column 1: \"1,800\" can be read two ways",
        "#DIV/0!;30 / 900;25 / 1800;15|line 1, column 1: \"#DIV/0!\" is not a number",
        "n/a;30 / 900;25 / 1800;15|line 1, column 1: \"n/a\" is not a number",
        "Flow;Head / ;30 / 1800;15|line 2, column 1: the cell is empty",
        "0 100 ft / 500 50 ft|line 1: expected 2 numbers, but found 2 and text",
        "Head [m];Flow [m3/h] / 30;0 / 15;1800|column 1 is headed \"Head [m]\", but must be in m³/h",
        "P1,0,30 / P2,0,40|line 2: the rows of \"P2\" follow those of \"P1\""
      })
  void refusesWhatCouldBeMisread(String text, String message) {
    assertThatThrownBy(() -> pumpPoints(text))
        .isInstanceOf(OptionException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPumpFollowsACurveInOtherUnits() {
    // 25 l/s of water at 20 °C are 24.955 kg/s, and 150 ft are 45.72 m.
    Run.design(
            Plants.between("pump")
                .set(
                    "pump.characteristic=points",
                    "pump.points=Flow [l/s];Head [ft];Efficiency [-]\n0;200;0\n25;150;0.8\n40;90;0.7",
                    "in.temperature=20 °C",
                    "in.massFlow=24.955 kg/s")
                .withDefaults())
        .solved()
        .has("pump.head", 45.72, 0.05)
        .has("pump.efficiency", 0.8, 0.05);
  }
}
