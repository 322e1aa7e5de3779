package matchpoint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A set of equations linearised at one point, by sparse elimination. Where {@link Structure} says
 * whether a value can move at all, this says how far. Directions are in scaled variables, so that
 * one is a large change of any of them.
 */
public final class Slopes {
  /** Of a row that was scaled to one: what is left of it when it repeats the others. */
  private static final double DEPENDENT = 1e-9;

  private static final double NEGLIGIBLE = 1e-15;

  /** A pivot is at least this share of its row's largest entry. */
  private static final double PIVOT = 0.2;

  /** What is left of a gradient, times a factor, after these multiples of earlier rows. */
  private record Row(
      int pivot, Map<Integer, Double> entries, Map<Integer, Double> multiples, double factor) {}

  private final Tape tape;
  private final Map<String, Double> point;
  private final double[] scales;
  private final Pivots pivots;
  private final int[] rowOfPivot;
  private final List<Row> rows = new ArrayList<>();
  private int evaluated;

  /** The point names its variables as a solution does. The inputs have these numbers. */
  public Slopes(
      List<Variable> variables,
      List<Equation> laws,
      Map<String, Double> point,
      Map<Expr, Double> inputs,
      ToDoubleFunction<Variable> scale) {
    Aliases aliases = new Aliases();
    laws.stream().filter(Equation::isAlias).forEach(aliases::merge);
    tape = new Tape(aliases, laws.size());
    this.point = point;
    int columns = variables.stream().mapToInt(tape::slot).max().orElse(-1) + 1;
    scales = new double[columns];
    variables.forEach(
        variable ->
            scales[tape.slot(variable)] =
                Math.max(scales[tape.slot(variable)], scale.applyAsDouble(variable)));
    inputs.forEach(this::set);
    int[] popularity = new int[columns];
    rowOfPivot = new int[columns];
    Arrays.fill(rowOfPivot, -1);
    List<Gradient> gradients =
        laws.stream()
            .filter(law -> !law.isAlias())
            .map(law -> of(law.left().minus(law.right())))
            .toList();
    gradients.forEach(
        gradient -> gradient.entries.keySet().forEach(column -> popularity[column]++));
    pivots = new Pivots(popularity);
    gradients.forEach(this::hold);
  }

  /** How a value changes with the scaled variables. */
  public static final class Gradient {
    private final Map<Integer, Double> entries = new TreeMap<>();

    private Gradient() {}

    /** Its change along a direction. */
    public double along(double[] direction) {
      double sum = 0;
      for (Map.Entry<Integer, Double> entry : entries.entrySet()) {
        sum += entry.getValue() * direction[entry.getKey()];
      }
      return sum;
    }
  }

  /** The place of a variable in a direction. */
  public int column(Variable variable) {
    return tape.slot(variable);
  }

  public int columns() {
    return scales.length;
  }

  public Gradient of(Expr formula) {
    return scaled(adjoints(formula), 1);
  }

  /**
   * Of a value that is given by this equation, which can be smooth where the value itself is cut
   * off.
   */
  public Gradient of(Expr value, Function<Expr, Equation> whenGiven) {
    Expr number = Expr.input("");
    int slot = evaluate(value);
    set(number, tape.value[slot]);
    Equation equation = whenGiven.apply(number);
    Map<Integer, Double> adjoints = adjoints(equation.left().minus(equation.right()));
    return scaled(adjoints, -1 / adjoints.getOrDefault(tape.slot(number), Double.NaN));
  }

  private void set(Expr input, double number) {
    int slot = tape.slot(input);
    tape.value[slot] = number;
  }

  private int evaluate(Expr formula) {
    int slot = tape.slot(formula);
    tape.freeze(point, evaluated);
    evaluated = tape.size;
    return slot;
  }

  /** The derivatives by the variables and the inputs, by one reverse sweep. */
  private Map<Integer, Double> adjoints(Expr formula) {
    TreeMap<Integer, Double> pending = new TreeMap<>(Map.of(evaluate(formula), 1.0));
    Map<Integer, Double> leaves = new HashMap<>();
    while (!pending.isEmpty()) {
      Map.Entry<Integer, Double> last = pending.pollLastEntry();
      int slot = last.getKey();
      if (tape.op[slot] == Op.VARIABLE || tape.op[slot] == Op.INPUT) {
        leaves.put(slot, last.getValue());
      }
      for (int e = tape.firstEdge[slot];
          e < tape.firstEdge[slot + 1] && last.getValue() != 0;
          e++) {
        pending.merge(tape.edge[e], last.getValue() * tape.derivative[e], Double::sum);
      }
    }
    return leaves;
  }

  private Gradient scaled(Map<Integer, Double> adjoints, double factor) {
    Gradient gradient = new Gradient();
    adjoints.forEach(
        (slot, slope) -> {
          if (tape.op[slot] == Op.VARIABLE && slope != 0 && Double.isFinite(slope * factor)) {
            gradient.entries.put(slot, slope * factor * scales[slot]);
          }
        });
    return gradient;
  }

  /** Holds a value still from now on. Gives its row, or -1 if the others hold it already. */
  public int hold(Gradient gradient) {
    pivots.note(gradient.entries.keySet());
    double factor = 1 / largest(gradient.entries);
    Map<Integer, Double> entries = new TreeMap<>();
    Map<Integer, Double> multiples = new TreeMap<>();
    BitSet pending = new BitSet();
    gradient.entries.forEach(
        (column, entry) -> accumulate(entries, column, entry * factor, pending));
    for (int index = pending.nextSetBit(0); index >= 0; index = pending.nextSetBit(index + 1)) {
      Row row = rows.get(index);
      double multiple = entries.getOrDefault(row.pivot, 0.0) / pivotOf(row);
      multiples.put(index, multiple);
      row.entries.forEach(
          (column, entry) -> accumulate(entries, column, -multiple * entry, pending));
      entries.remove(row.pivot);
    }
    entries.values().removeIf(entry -> Math.abs(entry) < NEGLIGIBLE);
    double largest = largest(entries);
    if (!(largest > DEPENDENT)) {
      return -1;
    }
    int pivot =
        pivots.choose(
            entries.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue()) >= PIVOT * largest)
                .mapToInt(Map.Entry::getKey),
            entries.keySet().stream().mapToInt(column -> column).toArray());
    rowOfPivot[pivot] = rows.size();
    rows.add(new Row(pivot, entries, multiples, factor));
    return rowOfPivot[pivot];
  }

  private void accumulate(Map<Integer, Double> entries, int column, double entry, BitSet pending) {
    entries.merge(column, entry, Double::sum);
    if (rowOfPivot[column] >= 0) {
      pending.set(rowOfPivot[column]);
    }
  }

  private static double largest(Map<Integer, Double> entries) {
    return entries.values().stream().mapToDouble(Math::abs).max().orElse(0);
  }

  private static double pivotOf(Row row) {
    return Objects.requireNonNull(row.entries.get(row.pivot));
  }

  /** The ways in which the solution can still move. */
  public List<double[]> freeDirections() {
    List<double[]> directions = new ArrayList<>();
    for (int column = 0; column < scales.length; column++) {
      if (tape.op[column] == Op.VARIABLE && rowOfPivot[column] < 0) {
        double[] direction = new double[scales.length];
        direction[column] = 1;
        directions.add(substitute(direction, new double[rows.size()]));
      }
    }
    return directions;
  }

  /** How the solution moves when the value of this row rises by one, and all others are held. */
  public double[] response(int row) {
    double[] wanted = new double[rows.size()];
    wanted[row] = rows.get(row).factor;
    for (int index = row + 1; index < rows.size(); index++) {
      for (Map.Entry<Integer, Double> multiple : rows.get(index).multiples.entrySet()) {
        wanted[index] -= multiple.getValue() * wanted[multiple.getKey()];
      }
    }
    return substitute(new double[scales.length], wanted);
  }

  private double[] substitute(double[] direction, double[] wanted) {
    for (int index = rows.size() - 1; index >= 0; index--) {
      Row row = rows.get(index);
      double rest = wanted[index];
      for (Map.Entry<Integer, Double> entry : row.entries.entrySet()) {
        rest -= entry.getValue() * direction[entry.getKey()];
      }
      direction[row.pivot] = rest / pivotOf(row);
    }
    return direction;
  }
}
