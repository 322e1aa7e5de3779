package matchpoint.study.search;

/**
 * What one instrument reads, in SI.
 *
 * @param halfWidth its uncertainty at 95 %
 */
public record Reading(String path, double value, double halfWidth) {
  /** Standard deviations in a half-width. */
  static final double COVERAGE = 1.96;

  double sigma() {
    return halfWidth / COVERAGE;
  }
}
