package matchpoint.solver;

import java.util.SplittableRandom;

/** Exact arithmetic modulo a prime, in which rank needs no tolerance. */
final class Modular {
  static final long PRIME = Integer.MAX_VALUE;

  private Modular() {}

  static long add(long a, long b) {
    return (a + b) % PRIME;
  }

  static long negate(long a) {
    return (PRIME - a) % PRIME;
  }

  static long multiply(long a, long b) {
    return a * b % PRIME;
  }

  /** Zero for zero. */
  static long invert(long a) {
    return power(a, PRIME - 2);
  }

  /** The exact image of a double, which is an integer times a power of two. */
  static long of(double number) {
    int exponent = Math.getExponent(number) - 52;
    long mantissa = Math.floorMod((long) Math.scalb(number, -exponent), PRIME);
    // 2^31 is one modulo this prime.
    return multiply(mantissa, 1L << Math.floorMod(exponent, 31));
  }

  static long random(SplittableRandom random) {
    return random.nextLong(2, PRIME);
  }

  private static long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 1 ? multiply(result, square) : result;
      square = multiply(square, square);
    }
    return result;
  }
}
