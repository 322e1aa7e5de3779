package matchpoint.study.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastSquaresTest {
  @ParameterizedTest
  @CsvSource({"2, 1", "0.99999, 0.99999"})
  void aValueJustInsideABoundEndsOnItOnlyIfThatFitsAsWell(double best, double expected) {
    LeastSquares.Problem distance =
        new LeastSquares.Problem() {
          @Override
          public List<double[]> errors(List<double[]> points) {
            return points.stream().map(point -> new double[] {point[0] - best}).toList();
          }

          @Override
          public double penalty() {
            return 9;
          }

          @Override
          public void reached(double[] errors) {}
        };
    LeastSquares search = new LeastSquares(distance, new double[] {0}, new double[] {1}, false);
    assertThat(search.from(new double[] {0.99999}, 1e-4).x().getEntry(0)).isEqualTo(expected);
  }
}
