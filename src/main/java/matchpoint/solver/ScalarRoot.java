package matchpoint.solver;

/** Solves a block of one equation: by Newton, then by searching the domain for a change of sign. */
final class ScalarRoot {
  private static final double TOLERANCE = 1e-12;

  private final Block block;
  private final double[] adjoint;
  private final Domain domain;

  ScalarRoot(Block block, double[] adjoint) {
    this.block = block;
    this.adjoint = adjoint;
    domain = block.domains[0];
  }

  /** From the variable's current value, which is kept when there is no root. */
  boolean solve() {
    double start = block.tape.value[block.variables[0]];
    if (newton(start) || search(start)) {
      return true;
    }
    at(start);
    return false;
  }

  private double at(double x) {
    block.tape.value[block.variables[0]] = x;
    block.evaluate();
    return block.residual(0);
  }

  private double slope() {
    block.differentiate(adjoint);
    return block.jacobian.nz_values[0];
  }

  private double scale(double x) {
    return Math.max(Math.abs(x), domain.extensive() ? 1e-6 * domain.unit() : domain.unit());
  }

  private boolean newton(double start) {
    double x = start;
    double f = at(x);
    for (int i = 0; i < 14; i++) {
      double step = -f / slope();
      if (!Double.isFinite(step)) {
        return false;
      }
      if (Math.abs(step) <= TOLERANCE * scale(x)) {
        return step == 0 || Double.isFinite(at(x + step));
      }
      x = domain.limit(x, x + step, block.cautious);
      f = at(x);
    }
    return false;
  }

  /** Steps outwards on both sides, so that the root nearest to the start is found. */
  private boolean search(double start) {
    double first = at(start);
    double[] x = {start, start};
    double[] f = {first, first};
    double reach = 0.01 * Math.max(scale(start), domain.unit());
    for (int i = 0; i < 60; i++, reach *= 1.5) {
      for (int side = 0; side < 2; side++) {
        double probe = domain.limit(x[side], start + (side == 0 ? reach : -reach), block.cautious);
        double found = at(probe);
        if (found * f[side] <= 0 && refine(x[side], f[side], probe, found)) {
          return true;
        }
        x[side] = probe;
        f[side] = found;
      }
    }
    return false;
  }

  /** Bisects; a pole or a jump also changes sign, but leaves a residual. */
  private boolean refine(double from, double atFrom, double to, double atTo) {
    double a = from;
    double b = to;
    double f = atTo;
    for (int i = 0; i < 80 && Math.abs(b - a) > 1e-14 * scale(a); i++) {
      double middle = (a + b) / 2;
      f = at(middle);
      if (f * atFrom > 0) {
        a = middle;
      } else {
        b = middle;
      }
    }
    return Math.abs(f) <= 1e-7 * Math.max(Math.abs(atFrom), Math.abs(atTo)) && slope() != 0;
  }
}
