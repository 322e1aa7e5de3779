package matchpoint.sizing;

/** Wall friction in round ducts. */
public final class DarcyFactor {
  private static final double LAMINAR = 2300;
  private static final double TURBULENT = 4000;

  private DarcyFactor() {}

  /** 64/Re when laminar, Colebrook when turbulent, and a straight line between. */
  public static double of(double reynolds, double relativeRoughness) {
    if (reynolds <= LAMINAR) {
      return 64 / reynolds;
    }
    double turbulent = Math.max(TURBULENT, reynolds);
    double root = 7;
    for (int i = 0; i < 15; i++) {
      root = -2 * Math.log10(relativeRoughness / 3.7 + 2.51 * root / turbulent);
    }
    double share = Math.min(1, (reynolds - LAMINAR) / (TURBULENT - LAMINAR));
    return share / (root * root) + (1 - share) * 64 / LAMINAR;
  }
}
