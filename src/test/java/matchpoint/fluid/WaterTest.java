package matchpoint.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaterTest {
  private final WaterState state = new WaterState();

  @ParameterizedTest
  @CsvFileSource(resources = "water-checks.csv")
  void meetsTheCheckValuesOfEveryRegion(
      double t, double megapascals, double v, double h, double s, double cp, double sound) {
    double p = megapascals * 1e6;
    // Region 3 is tabulated by density, so its nine-digit pressure limits the agreement.
    var digits = withinPercentage(t > 623.15 && t < 760 && v < 0.0051 ? 1e-4 : 1e-6);
    state.atTemperature(p, t);
    assertThat(state.volume()).isCloseTo(v, digits);
    assertThat(state.enthalpy()).isCloseTo(h * 1e3, digits);
    assertThat(state.entropy()).isCloseTo(s * 1e3, digits);
    assertThat(1 / state.temperatureByEnthalpy()).isCloseTo(cp * 1e3, digits);
    double isentropic = state.volumeByPressure() + v * state.volumeByEnthalpy();
    assertThat(v / Math.sqrt(-isentropic)).isCloseTo(sound, digits);
    assertThat(state.atEnthalpy(p, h * 1e3).temperature()).isCloseTo(t, within(1e-5));
    assertThat(state.atEntropy(p, s * 1e3).temperature()).isCloseTo(t, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "300,3536.58941",
    "500,2638897.76",
    "600,12344314.6",
    "372.755919,1e5",
    "584.149488,1e7"
  })
  void meetsTheSaturationLine(double t, double p) {
    assertThat(Saturation.pressureAt(t)).isCloseTo(p, withinPercentage(2e-6));
    assertThat(Saturation.temperatureAt(p)).isCloseTo(t, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "298.15,998,889.7351",
    "373.15,1000,307.883622",
    "873.15,100,35.802262",
    "1173.15,400,64.154608"
  })
  void meetsTheViscosityCheckValues(double t, double density, double micropascalSeconds) {
    assertThat(Water.viscosityAt(density, t) * 1e6).isCloseTo(micropascalSeconds, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"298.15,0,18.4341883", "298.15,998,607.712868", "873.15,0,79.1034659"})
  void meetsTheConductivityCheckValues(double t, double density, double milliwatts) {
    assertThat(Water.conductivityAt(density, t) * 1e3).isCloseTo(milliwatts, within(1e-5));
  }

  @Test
  void isContinuousAcrossSaturationAndInTheCriticalRegion() {
    for (double offset : new double[] {-10, 0, 10}) {
      assertThat(state.atEnthalpy(10e5, 762_683 + offset).temperature())
          .isCloseTo(273.15 + 179.886, within(0.003));
    }
    assertThat(state.atEnthalpy(210e5, 2254e3).phase()).isEqualTo(Phase.WET);
    assertThat(state.temperature()).isCloseTo(642.977, within(0.001));
  }

  @Test
  void returnsTheSameStateFromEveryInput() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double p =
          i % 2 == 0
              ? 700 * Math.pow(50e6 / 700, random.nextDouble())
              : 16e6 + 10e6 * random.nextDouble();
      double t = i % 4 < 2 ? 274 + 1900 * random.nextDouble() : 615 + 50 * random.nextDouble();
      double h = state.atTemperature(p, t).enthalpy();
      double s = state.entropy();
      assertThat(state.atEnthalpy(p, h).temperature())
          .as("%s Pa, %s K", p, t)
          .isCloseTo(t, within(2e-3));
      assertThat(state.atEntropy(p, s).temperature())
          .as("%s Pa, %s K", p, t)
          .isCloseTo(t, within(2e-3));
    }
    assertThat(state.atEnthalpy(41.5e5, Water.INSTANCE.enthalpy(41.5e5, 700)).temperature())
        .isCloseTo(700, within(1e-9));
    assertThat(state.atEnthalpy(10e5, Water.INSTANCE.enthalpy(10e5, 1100)).temperature())
        .isCloseTo(1100, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6, 16.5e6, 16.6e6, 21e6, 22.05e6, 22.0639e6, 22.07e6, 30e6, 90e6})
  void temperatureNeverJumpsAlongAnIsobar(double p) {
    double before = state.atEnthalpy(p, 100e3).temperature();
    for (double h = 100e3; h < 4.4e6; h += 200) {
      double t = state.atEnthalpy(p, h).temperature();
      assertThat(t - before).as("at %s J/kg", h).isBetween(-1e-6, 0.11);
      before = t;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1e6,4e5",
    "1e6,1.5e6",
    "1e6,3e6",
    "1e4,2.3e6",
    "20e6,1.75e6",
    "20e6,2.1e6",
    "25e6,2.1e6",
    "1e6,5e6"
  })
  void derivativesMatchDifferences(double p, double h) {
    Water water = Water.INSTANCE;
    double dp = p * 1e-5;
    state.atEnthalpy(p, h);
    var close = withinPercentage(0.01);
    assertThat(state.temperatureByPressure())
        .isCloseTo((water.temperature(p + dp, h) - water.temperature(p - dp, h)) / (2 * dp), close);
    assertThat(state.entropyByPressure())
        .isCloseTo((water.entropy(p + dp, h) - water.entropy(p - dp, h)) / (2 * dp), close);
    assertThat(state.volumeByPressure())
        .isCloseTo((water.volume(p + dp, h) - water.volume(p - dp, h)) / (2 * dp), close);
    assertThat(state.entropyByEnthalpy())
        .isCloseTo((water.entropy(p, h + 5) - water.entropy(p, h - 5)) / 10, close);
    assertThat(state.volumeByEnthalpy())
        .isCloseTo((water.volume(p, h + 5) - water.volume(p, h - 5)) / 10, close);
  }
}
