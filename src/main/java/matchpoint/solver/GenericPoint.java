package matchpoint.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * The tape at a random point, in exact modular arithmetic. Sums and products are true, and every
 * other function has random values and slopes, so a dependence seen here holds for any numbers.
 */
final class GenericPoint {
  private final Tape tape;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] variableValues;
  private long[] value = {};
  private long[] derivative = {};
  private int evaluated;

  /** The variables take the first slots of the tape. */
  GenericPoint(Tape tape, long[] variableValues) {
    this.tape = tape;
    this.variableValues = variableValues;
  }

  /**
   * The gradient of left − c · right, with c such that the point satisfies the equation. That shows
   * the dependences which hold only at a solution, such as that no ratio can fix a size.
   */
  Map<Integer, Long> gradient(Equation equation) {
    int left = tape.slot(equation.left());
    int right = tape.slot(equation.right());
    catchUp();
    boolean scalable = value[left] != 0 && value[right] != 0 && !isLinear(equation);
    long factor = scalable ? Modular.multiply(value[left], Modular.invert(value[right])) : 1;
    TreeMap<Integer, Long> adjoints = new TreeMap<>();
    adjoints.put(left, 1L);
    adjoints.merge(right, Modular.negate(factor), Modular::add);
    Map<Integer, Long> gradient = new HashMap<>();
    while (!adjoints.isEmpty()) {
      Map.Entry<Integer, Long> last = adjoints.pollLastEntry();
      int slot = last.getKey();
      if (last.getValue() == 0) {
        continue;
      }
      if (tape.op[slot] == Op.VARIABLE) {
        gradient.put(slot, last.getValue());
      }
      for (int e = tape.firstEdge[slot]; e < tape.firstEdge[slot + 1]; e++) {
        adjoints.merge(
            tape.edge[e], Modular.multiply(last.getValue(), derivative[e]), Modular::add);
      }
    }
    return gradient;
  }

  /** Whether both sides are plain sums of variables, as in a mass balance. */
  static boolean isLinear(Equation equation) {
    return isSum(equation.left()) && isSum(equation.right());
  }

  private static boolean isSum(Expr expr) {
    return switch (expr.op) {
      case VARIABLE -> true;
      case NAMED, NUDGE -> isSum(expr.arguments.get(0));
      case ADD, SUBTRACT -> isSum(expr.arguments.get(0)) && isSum(expr.arguments.get(1));
      default -> expr.is(0);
    };
  }

  private void catchUp() {
    if (value.length < tape.size || derivative.length < tape.edge.length) {
      value = Arrays.copyOf(value, tape.value.length);
      derivative = Arrays.copyOf(derivative, tape.edge.length);
    }
    for (; evaluated < tape.size; evaluated++) {
      value[evaluated] = evaluate(evaluated, tape.firstEdge[evaluated]);
    }
  }

  private long evaluate(int slot, int e) {
    int count = tape.firstEdge[slot + 1] - e;
    long a = count > 0 ? value[tape.edge[e]] : 0;
    long b = count > 1 ? value[tape.edge[e + 1]] : 0;
    return switch (tape.op[slot]) {
      case CONSTANT -> Modular.of(tape.value[slot]);
      case VARIABLE -> variableValues[slot];
      case NUDGE -> binary(e, a, 1, 0);
      case ADD -> binary(e, Modular.add(a, b), 1, 1);
      case SUBTRACT -> binary(e, Modular.add(a, Modular.negate(b)), 1, Modular.PRIME - 1);
      case MULTIPLY -> binary(e, Modular.multiply(a, b), b, a);
      case DIVIDE -> {
        long inverse = b == 0 ? Modular.random(random) : Modular.invert(b);
        long quotient = Modular.multiply(a, inverse);
        yield binary(e, quotient, inverse, Modular.negate(Modular.multiply(quotient, inverse)));
      }
      case ABS -> {
        derivative[e] = 1;
        yield a;
      }
      default -> {
        for (int k = 0; k < count; k++) {
          derivative[e + k] = Modular.random(random);
        }
        yield Modular.random(random);
      }
    };
  }

  private long binary(int e, long result, long byFirst, long bySecond) {
    derivative[e] = byFirst;
    derivative[e + 1] = bySecond;
    return result;
  }
}
