package matchpoint.component;

import java.util.List;
import matchpoint.fluid.GasState;
import matchpoint.fluid.Species;
import matchpoint.solver.Routine;

/** Properties of a mixture from one input, followed by its mass fractions. */
record GasRoutine(Input input, List<Species> species) implements Routine {
  enum Input {
    ENTHALPY,
    /** At 1 bar. */
    ENTROPY,
    TEMPERATURE
  }

  @Override
  public List<String> results() {
    return switch (input) {
      case ENTHALPY -> List.of("T", "s°");
      case ENTROPY -> List.of("h");
      case TEMPERATURE -> List.of("h", "cp");
    };
  }

  @Override
  public Evaluator open() {
    GasState state = new GasState(species);
    return switch (input) {
      case ENTHALPY ->
          (a, results, d) -> fromEnthalpy(state.mix(a, 1).atEnthalpy(a[0]), results, d);
      case ENTROPY ->
          (a, results, d) -> fromEntropy(state.mix(a, 1).atStandardEntropy(a[0]), results, d);
      case TEMPERATURE ->
          (a, results, d) -> fromTemperature(state.mix(a, 1).atTemperature(a[0]), results, d);
    };
  }

  private static void fromEnthalpy(GasState state, double[] results, double[] d) {
    int width = d.length / 2;
    results[0] = state.temperature();
    results[1] = state.standardEntropy();
    d[0] = 1 / state.heatCapacity();
    d[width] = 1 / results[0];
    for (int i = 1; i < width; i++) {
      double h = state.enthalpyOf(i - 1);
      d[i] = -h * d[0];
      d[width + i] = state.standardEntropyOf(i - 1) - h * d[width];
    }
  }

  private static void fromEntropy(GasState state, double[] results, double[] d) {
    results[0] = state.enthalpy();
    d[0] = state.temperature();
    for (int i = 1; i < d.length; i++) {
      d[i] = state.enthalpyOf(i - 1) - d[0] * state.standardEntropyOf(i - 1);
    }
  }

  private static void fromTemperature(GasState state, double[] results, double[] d) {
    int width = d.length / 2;
    results[0] = state.enthalpy();
    results[1] = state.heatCapacity();
    d[0] = results[1];
    d[width] = state.heatCapacitySlope();
    for (int i = 1; i < width; i++) {
      d[i] = state.enthalpyOf(i - 1);
      d[width + i] = state.heatCapacityOf(i - 1);
    }
  }
}
