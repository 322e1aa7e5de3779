package matchpoint.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "18 °F|TEMPERATURE_DIFFERENCE|10",
        "10 psi|PRESSURE_DIFFERENCE|68947.57",
        "10 barg|PRESSURE|1101325",
        "40 ata|PRESSURE|3922660",
        "3 kg/cm2g|PRESSURE|395524.5",
        "76 cmHg|PRESSURE|101325.01",
        "1 Gcal/h|POWER|1163000",
        "10 bar(g)|PRESSURE|1101325",
        "950 °F|TEMPERATURE|783.15",
        "35 degC|TEMPERATURE|308.15",
        "−5ºC|TEMPERATURE|268.15",
        "20 ℃|TEMPERATURE|293.15",
        "324t/h|MASS_FLOW|90",
        "47,5 t/h|MASS_FLOW|13.194444",
        "1.234,5 kW|POWER|1234500",
        "1,234.5 kW|POWER|1234500",
        "12 500 kw|POWER|12.5e6",
        "4.5e1 MW|POWER|45e6",
        "0,875|FRACTION|0.875",
        "87.5 %|FRACTION|0.875",
        "1.1 kJ/kgK|SPECIFIC_ENTROPY|1100",
        "3000 1/min|ROTATIONAL_SPEED|50",
        "50 1/s|ROTATIONAL_SPEED|50",
        "3600 m3/h|VOLUME_FLOW|1",
        "30°|ANGLE|0.5235988",
        "1e5|NUMBER|100000"
      })
  void readsWhatEngineersType(String text, Quantity quantity, double si) {
    assertThat(Amount.parse(text, quantity).si()).isCloseTo(si, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "90|MASS_FLOW|unit is missing",
        "90 bar|MASS_FLOW|not a unit of mass flow",
        "4.5-|TEMPERATURE|\"-\" is not a unit of temperature",
        "1,013 bar|PRESSURE|1.013 or 1013",
        "hot|TEMPERATURE|does not start with a number",
        "NaN|NUMBER|does not start",
        "1e999|NUMBER|too large",
        "1 barg|PRESSURE_DIFFERENCE|not a unit",
        "90 %|TEMPERATURE|percentage",
        "1.2.3|NUMBER|not a number"
      })
  void namesWhatIsWrong(String text, Quantity quantity, String cause) {
    assertThatThrownBy(() -> Amount.parse(text, quantity))
        .isInstanceOf(UnitException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aPercentageOfADimensionedQuantityIsOfItsDesignValue() {
    assertThat(Amount.parse("60 %", Quantity.POWER)).isEqualTo(new Amount(0.6, true));
  }

  @Test
  void readsBackWhatItShows() {
    for (UnitSystem system : UnitSystem.values()) {
      for (Quantity quantity : Quantity.values()) {
        for (double si : new double[] {312.5, 4.2e13}) {
          assertThat(Amount.parse(system.format(si, quantity), quantity).si())
              .isCloseTo(si, withinPercentage(0.01));
        }
      }
    }
  }

  @Test
  void aBareNumberTakesTheDisplayUnit() {
    assertThat(Amount.withUnit("540", Quantity.TEMPERATURE, UnitSystem.US)).isEqualTo("540 °F");
    assertThat(Amount.withUnit("88", Quantity.FRACTION, UnitSystem.METRIC)).isEqualTo("88 %");
    assertThat(Amount.withUnit("0.88", Quantity.FRACTION, UnitSystem.METRIC)).isEqualTo("0.88");
    assertThat(Amount.withUnit("5 bar", Quantity.PRESSURE, UnitSystem.US)).isEqualTo("5 bar");
  }
}
