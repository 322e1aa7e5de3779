package matchpoint.solver;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A routine from a plain function, differentiated by central differences. */
public record NumericRoutine(List<String> results, UnaryOperator<double[]> function)
    implements Routine {
  /** A routine of one result. */
  public static NumericRoutine of(String name, ToDoubleFunction<double[]> function) {
    return new NumericRoutine(
        List.of(name), arguments -> new double[] {function.applyAsDouble(arguments)});
  }

  @Override
  public Evaluator open() {
    return new Evaluator() {
      @Override
      public void evaluateOnly(double[] arguments, double[] values, double[] unused) {
        System.arraycopy(function.apply(arguments), 0, values, 0, values.length);
      }

      @Override
      public void evaluate(double[] arguments, double[] values, double[] derivatives) {
        evaluateOnly(arguments, values, derivatives);
        for (int i = 0; i < arguments.length; i++) {
          double centre = arguments[i];
          double step = centre == 0 ? 1e-9 : 1e-6 * Math.abs(centre);
          arguments[i] = centre + step;
          double[] above = function.apply(arguments);
          arguments[i] = centre - step;
          double[] below = function.apply(arguments);
          arguments[i] = centre;
          for (int result = 0; result < values.length; result++) {
            derivatives[result * arguments.length + i] =
                (above[result] - below[result]) / (2 * step);
          }
        }
      }
    };
  }
}
