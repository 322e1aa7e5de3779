package matchpoint.io;

import java.util.stream.DoubleStream;

/** Writes numbers for programs to read, several times faster than {@link Double#toString}. */
public final class Digits {
  /** As many as a double always holds, so 288.15 is not written as 288.14999999999998. */
  private static final int SIGNIFICANT = 15;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  private Digits() {}

  /** The value must be finite. */
  public static StringBuilder append(StringBuilder text, double value) {
    double size = Math.abs(value);
    if (size < 1e-7 || size >= 1e14) {
      return size == 0 ? text.append('0') : text.append(value);
    }
    int decimals = 0;
    while (size * POWERS[decimals] < POWERS[SIGNIFICANT - 1]) {
      decimals++;
    }
    long digits = (long) (size * POWERS[decimals] + 0.5);
    for (; decimals > 0 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    int start = text.append(value < 0 ? "-" : "").length();
    int missing = decimals + 1 - (text.append(digits).length() - start);
    if (missing > 0) {
      text.insert(start, "0".repeat(missing));
    }
    return decimals == 0 ? text : text.insert(text.length() - decimals, '.');
  }
}
