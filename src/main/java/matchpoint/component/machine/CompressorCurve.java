package matchpoint.component.machine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import matchpoint.component.Curve;
import matchpoint.component.NumberTable;
import matchpoint.component.OptionException;

/**
 * One line of pressure ratio over mass flow, at the design's speed and inlet state.
 *
 * @param surgeFlow kg/s at its peak, or at its first point
 */
record CompressorCurve(Curve ratio, double surgeFlow) {
  static CompressorCurve ofPoints(String text) {
    return of(Curve.of(NumberTable.parse(text, 2, 2).in("kg/s", ""), 1));
  }

  /** From one row of coefficients, the constant first. The line ends where it falls to one. */
  static CompressorCurve ofPolynomial(String text) {
    List<Double> coefficients = NumberTable.parse(text, 2, 6).rows().get(0).cells();
    DoubleUnaryOperator polynomial =
        flow ->
            IntStream.range(0, coefficients.size())
                .mapToDouble(i -> coefficients.get(i) * Math.pow(flow, i))
                .sum();
    double end = 1e-4;
    while (end < 1e5
        && !(polynomial.applyAsDouble(end) >= 1 && polynomial.applyAsDouble(end * 1.01) < 1)) {
      end *= 1.01;
    }
    if (end >= 1e5) {
      throw new OptionException("the polynomial never falls to a pressure ratio of 1");
    }
    double step = end / 100;
    double[] flows = IntStream.rangeClosed(0, 100).mapToDouble(i -> i * step).toArray();
    return of(new Curve(flows, Arrays.stream(flows).map(polynomial).toArray()));
  }

  private static CompressorCurve of(Curve curve) {
    double step = (curve.last() - curve.first()) / 1000;
    return new CompressorCurve(
        curve,
        IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> curve.first() + i * step)
            .max(Comparator.comparingDouble(curve::at))
            .orElseThrow());
  }
}
