package matchpoint.component.piping;

import matchpoint.solver.Expr;
import matchpoint.solver.NumericRoutine;
import matchpoint.solver.Routine;

/** Wall friction in round ducts. */
public final class Friction {
  private static final double LAMINAR = 2300;
  private static final double TURBULENT = 4000;
  private static final Routine FACTOR = NumericRoutine.of("f", a -> factor(a[0], a[1]));

  private Friction() {}

  public static Expr factor(Expr reynolds, Expr relativeRoughness) {
    return Expr.call(FACTOR, 0, reynolds, relativeRoughness);
  }

  /** Darcy's factor: 64/Re when laminar, Colebrook when turbulent, and a straight line between. */
  public static double factor(double reynolds, double relativeRoughness) {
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
