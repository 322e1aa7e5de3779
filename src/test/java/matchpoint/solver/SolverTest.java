package matchpoint.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class SolverTest {
  private final Variable x = variable("x");
  private final Variable y = variable("y");
  private final Variable z = variable("z");
  private final Expr wanted = Expr.input("wanted");

  private static Variable variable(String name) {
    return new Variable(name, Domain.bounded(-100, 100, 1, 0.1), null);
  }

  private EquationSystem system(List<Variable> variables, Equation... equations) {
    return new EquationSystem(
        variables,
        List.of(equations),
        Collections.nCopies(equations.length, Purpose.LAW),
        List.of(),
        List.of(wanted),
        List.copyOf(variables));
  }

  private static Equation given(Expr value) {
    return new Equation(value, Expr.input("given"));
  }

  @Test
  void solvesBlocksInOrderWhateverTheOrderOfTheEquations() {
    EquationSystem system =
        system(
            List.of(x, y, z),
            new Equation(z, x.times(y).log()),
            new Equation(x.squared().plus(y.squared()), wanted),
            new Equation(y.minus(x), Expr.ONE));
    assertThat(system.solveCold(new double[] {25}, 0).converged()).isTrue();
    assertThat(system.outputs()[0]).isCloseTo(3, within(1e-8));
    assertThat(system.solution().get("y")).isCloseTo(4, within(1e-8));
  }

  @Test
  void aWalkStopsWhereItsPathFolds() {
    EquationSystem system =
        system(
            List.of(x, y),
            new Equation(x.squared().plus(y), wanted),
            new Equation(y.times(3), x.times(y).plus(1)));
    system.refer(Map.of("x", 1.0, "y", 0.5), new double[] {1.5});
    Outcome outcome = system.walk(new double[] {1.5}, new double[] {-1}, 0.5);
    // x² + 1/(3 − x) is least, 0.33036, at x = −0.0536.
    assertThat(outcome.kind()).isEqualTo(Outcome.Kind.TURNING_POINT);
    assertThat(1.5 - 2.5 * outcome.progress()).isCloseTo(0.33036, within(1e-3));
  }

  @Test
  void anEquationWithNoRootIsNamed() {
    Outcome outcome =
        system(List.of(x, y), new Equation(x, wanted), new Equation(y.squared(), x))
            .solveCold(new double[] {-4}, 0);
    assertThat(outcome.kind()).isEqualTo(Outcome.Kind.NO_ROOT);
    assertThat(outcome.equations()).containsExactly(1);
  }

  @Test
  void equationsThatRepeatOnlyWithTheseNumbersAreSingular() {
    Outcome outcome =
        system(
                List.of(x, y),
                new Equation(x.plus(y), Expr.of(3)),
                new Equation(x.times(wanted).plus(y.times(2)), Expr.of(6)))
            .solveCold(new double[] {2}, 0);
    assertThat(outcome.kind()).isEqualTo(Outcome.Kind.SINGULAR);
  }

  @Test
  void theLastBalanceOfALoopIsRedundant() {
    Structure structure =
        new Structure(
            List.of(x, y, z), List.of(new Equation(x, y.plus(z)), new Equation(z.plus(y), x)));
    assertThat(structure.redundant()).hasSize(1);
    assertThat(structure.gaps()).extracting(Structure.Gap::freedom).containsExactly(2);
  }

  @Test
  void aConflictNamesOnlyTheEquationsThatCauseIt() {
    Structure structure = new Structure(List.of(x, y, z), List.of());
    Equation first = given(x.times(y).log());
    assertThat(structure.add(first) && structure.add(given(z))).isTrue();
    Equation repeat = given(x.times(y).sqrt());
    assertThat(structure.add(repeat)).isFalse();
    assertThat(structure.conflicts(repeat)).containsExactly(first);
  }

  @Test
  void noRatioCanFixASize() {
    Structure structure =
        new Structure(List.of(x, y), List.of(new Equation(x.times(3), y.times(wanted))));
    assertThat(structure.gaps().get(0).isNarrowedBy(given(x.over(y)))).isFalse();
    assertThat(structure.gaps().get(0).isNarrowedBy(given(y))).isTrue();
  }

  @Test
  void printsOnlyTheBracketsThatMatter() {
    assertThat(x.minus(y.plus(z)).times(x.relative().squared()).over(y.times(2)))
        .hasToString("(x − (y + z)) · (x / x₀)² / (2 · y)");
  }

  @Test
  void anInterruptCancels() {
    EquationSystem system = system(List.of(x), new Equation(x.exp(), wanted));
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> system.solveCold(new double[] {2}, 0))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
