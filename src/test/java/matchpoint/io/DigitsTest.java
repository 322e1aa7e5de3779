package matchpoint.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "288.15, 288.15",
    "0.30000000000000004, 0.3",
    "-0.00125, -0.00125",
    "3e6, 3000000",
    "-0.0, 0",
    "999.9999999999999, 1000",
    "1e-9, 1.0E-9"
  })
  void writesNoNoise(double value, String text) {
    assertThat(Digits.append(new StringBuilder(), value)).hasToString(text);
  }

  @Test
  void anyNumberReadsBackToFifteenDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
      assertThat(Double.parseDouble(Digits.append(new StringBuilder(), value).toString()))
          .isCloseTo(value, withinPercentage(1e-12));
    }
  }
}
