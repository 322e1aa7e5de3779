package matchpoint.solver;

/**
 * One way of starting from cold. The first few are the most promising, and the later ones scatter
 * more and more, to reach other solutions.
 */
record Attempt(int number) {
  /** Whether variables stay in their usual ranges. */
  boolean cautious() {
    return number % 4 != 1;
  }

  /**
   * Whether the start is a typical system that ignores what is asked of it, from which a homotopy
   * then walks to what is asked.
   */
  boolean fromTypical() {
    return number >= 2 && number % 2 == 0;
  }

  boolean scatters() {
    return number > 2;
  }
}
