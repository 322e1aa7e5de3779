package matchpoint.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class GasTest {
  @ParameterizedTest
  @CsvFileSource(resources = "janaf.csv")
  void agreesWithTheJanafTables(Species species, double t, double cp, double s, double h) {
    GasMixture gas = new GasMixture(Map.of(species, 1.0));
    double enthalpy = gas.enthalpy(1e5, t);
    assertThat(enthalpy * species.molarMass()).isCloseTo(h, withinPercentage(0.5));
    assertThat(gas.entropy(1e5, enthalpy) * species.molarMass())
        .isCloseTo(s, withinPercentage(0.5));
    assertThat(gas.heatCapacity(1e5, enthalpy) * species.molarMass())
        .isCloseTo(cp, withinPercentage(0.6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {160, 250, 600, 1000, 1000.00001, 1800, 3000})
  void returnsTheSameStateFromEveryInput(double t) {
    for (Fluid fluid :
        List.of(
            GasMixture.DRY_AIR,
            new GasMixture(Map.of(Species.CH4, 1.0)),
            new PerfectGas(1100, 287),
            new Liquid(800, 2000, 1e-3))) {
      double h = fluid.enthalpy(7e5, t);
      assertThat(fluid.temperature(7e5, h)).isCloseTo(t, within(1e-8));
      assertThat(fluid.enthalpyAtEntropy(7e5, fluid.entropy(7e5, h))).isCloseTo(h, within(1e-4));
    }
  }

  @Test
  void methaneBurnsWithFourTimesItsMassOfOxygen() {
    assertThat(Combustion.heatingValue(Species.CH4)).isCloseTo(50_027e3, within(1e3));
    assertThat(Combustion.of(Species.CH4).products().get(Species.O2))
        .isCloseTo(-2 * 31.9988 / 16.04246, within(1e-9));
  }

  @Test
  void burningConservesMass() {
    for (Species species : Species.values()) {
      assertThat(sum(Combustion.of(species))).isCloseTo(1, within(1e-6));
    }
    assertThat(
            sum(
                Combustion.ofAnalysis(
                    Map.of(
                        "C", 0.7, "H", 0.05, "O", 0.07, "N", 0.01, "S", 0.01, "H2O", 0.06, "ash",
                        0.1))))
        .isCloseTo(0.9, within(1e-9));
  }

  private static double sum(Combustion combustion) {
    return combustion.products().values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
