package matchpoint.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Compares the solver's Jacobian with central differences. */
public final class Derivatives {
  private Derivatives() {}

  /**
   * The equations whose derivatives are wrong at a point that is moved a little off the solution,
   * and so off any kink that the solution sits on. Inputs are looked up by name too.
   */
  public static List<String> wrong(
      List<Variable> variables,
      List<Equation> equations,
      List<Expr> inputs,
      Map<String, Double> reference,
      Map<String, Double> solution) {
    Tape tape = new Tape(new Aliases());
    int[] unknowns = variables.stream().mapToInt(tape::slot).toArray();
    int[] residuals =
        equations.stream()
            .mapToInt(equation -> tape.slot(equation.left().minus(equation.right())))
            .toArray();
    for (Expr input : inputs) {
      int slot = tape.slot(input);
      tape.value[slot] = solution.get(input.name());
    }
    tape.freeze(reference, 0);
    Random random = new Random(1);
    for (int i = 0; i < unknowns.length; i++) {
      tape.value[unknowns[i]] =
          solution.get(variables.get(i).name())
              * (1 + 1e-3 * (0.5 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1));
    }
    Block block = new Block(tape, residuals, unknowns, new BitSet());
    block.prepare();
    assertThat(block.evaluate()).isTrue();
    block.differentiate(new double[tape.size]);
    double[][] errors = new double[block.size][2];
    for (int column = 0; column < block.size; column++) {
      double centre = tape.value[block.variables[column]];
      double[] above = at(block, column, centre * (1 + 1e-6));
      double[] below = at(block, column, centre * (1 - 1e-6));
      at(block, column, centre);
      for (int row = 0; row < block.size; row++) {
        double analytic = block.jacobian.get(row, column) * centre;
        errors[row][0] += Math.abs(analytic - (above[row] - below[row]) / 2e-6);
        errors[row][1] += Math.abs(analytic);
      }
    }
    return IntStream.range(0, block.size)
        .filter(row -> !(errors[row][0] <= 1e-5 * errors[row][1] + 1e-9))
        .mapToObj(row -> equations.get(row) + " off by " + errors[row][0] / errors[row][1])
        .toList();
  }

  private static double[] at(Block block, int column, double value) {
    block.tape.value[block.variables[column]] = value;
    block.evaluate();
    return IntStream.range(0, block.size).mapToDouble(block::residual).toArray();
  }
}
