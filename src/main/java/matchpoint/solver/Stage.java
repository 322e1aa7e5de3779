package matchpoint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One block of a system, with the methods that solve it. */
final class Stage {
  final Block block;
  final List<Integer> equations;
  private final @Nullable Newton newton;
  private final ScalarRoot scalar;

  /** The input that its one variable simply equals, or -1. */
  private final int assigned;

  Stage(Block block, List<Integer> equations, double[] adjoint) {
    this.block = block;
    this.equations = equations;
    newton = block.size > 1 ? new Newton(block, adjoint) : null;
    scalar = new ScalarRoot(block, adjoint);
    Tape tape = block.tape;
    int e = tape.firstEdge[block.residuals[0]];
    boolean direct =
        block.size == 1
            && tape.op[block.residuals[0]] == Op.SUBTRACT
            && tape.edge[e] == block.variables[0]
            && tape.op[tape.edge[e + 1]] == Op.INPUT;
    assigned = direct ? tape.edge[e + 1] : -1;
  }

  void refer(double size) {
    if (newton != null) {
      newton.refer(size);
    }
  }

  void restart(boolean cold) {
    if (newton != null) {
      newton.restart(cold);
    }
  }

  boolean needsStart() {
    return assigned < 0;
  }

  /** From values close to the solution. */
  boolean solveNear(double size) {
    if (assigned >= 0) {
      block.tape.value[block.variables[0]] = block.tape.value[assigned];
      block.tape.value[block.residuals[0]] = 0;
      return true;
    }
    block.prepare();
    return newton == null ? scalar.solve() : newton.solve(Newton.Effort.QUICK, size);
  }

  /** From rough values: by Newton, by descent, and by a homotopy on the residuals. */
  Outcome.Kind solveRough(double size, Attempt attempt) {
    block.cautious = attempt.cautious();
    try {
      return newton == null ? solveScalar(size) : solveCoupled(newton, size, attempt);
    } finally {
      block.cautious = false;
    }
  }

  private Outcome.Kind solveScalar(double size) {
    if (solveNear(size)) {
      return Outcome.Kind.CONVERGED;
    }
    block.cautious = false;
    return solveNear(size) ? Outcome.Kind.CONVERGED : Outcome.Kind.NO_ROOT;
  }

  private Outcome.Kind solveCoupled(Newton method, double size, Attempt attempt) {
    block.prepare();
    double[] start = new double[block.size];
    block.read(start);
    List<BooleanSupplier> ways =
        new ArrayList<>(
            List.of(
                () -> method.solve(Newton.Effort.PATIENT, size),
                () -> method.fitSizes(size) && method.solve(Newton.Effort.PATIENT, size),
                () -> method.descend(size)));
    ways.add(attempt.fromTypical() ? 0 : 3, () -> relax(method, size));
    boolean solved =
        ways.stream()
            .anyMatch(
                way -> {
                  block.write(start);
                  return way.getAsBoolean();
                });
    if (!solved) {
      return Outcome.Kind.FAILED;
    }
    return method.isSingular(size) ? Outcome.Kind.SINGULAR : Outcome.Kind.CONVERGED;
  }

  private boolean relax(Newton method, double size) {
    if (!block.evaluate()) {
      return false;
    }
    double[] initial = IntStream.range(0, block.size).mapToDouble(block::residual).toArray();
    try {
      return Continuation.walk(
                  block.tape,
                  block.variables,
                  0.25,
                  40,
                  place -> {
                    Arrays.setAll(block.offsets, row -> (1 - place) * initial[row]);
                    return method.solve(Newton.Effort.QUICK, size);
                  })
              .place()
          == 1;
    } finally {
      Arrays.fill(block.offsets, 0);
    }
  }

  boolean isSingular(double size) {
    return newton != null && newton.isSingular(size);
  }

  /** The larger of this size and those of its extensive variables. */
  double grow(double size) {
    double largest = size;
    for (int column = 0; column < block.size; column++) {
      if (block.domains[column].extensive()) {
        largest =
            Math.max(
                largest,
                Math.abs(block.tape.value[block.variables[column]]) / block.domains[column].unit());
      }
    }
    return largest;
  }

  Outcome outcome(Outcome.Kind kind, double progress) {
    return new Outcome(
        kind,
        equations,
        Arrays.stream(block.variables).mapToObj(block.tape::variable).toList(),
        progress);
  }
}
