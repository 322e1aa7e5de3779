package matchpoint.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Expressions compiled to flat arrays. Each distinct operation has one slot, after those of its
 * arguments, and evaluating it also gives its derivatives by them.
 */
final class Tape {
  private static final int OPERATIONS_EACH = 5;

  private static final class Call {
    final Routine.Evaluator evaluator;
    final double[] arguments;
    final double[] results;
    final double[] derivatives;

    /** What the last evaluation filled. Neighbouring zones often ask for the very same state. */
    boolean hasResults;

    boolean hasDerivatives;

    Call(Routine routine, int argumentCount) {
      evaluator = routine.open();
      arguments = new double[argumentCount];
      results = new double[routine.results().size()];
      derivatives = new double[argumentCount * results.length];
    }
  }

  private static final int[] NONE = {};

  private IdentityHashMap<Expr, Integer> slots;

  /**
   * An open-addressed set of the slots of operations, each plus one, by which equal ones are
   * shared.
   */
  private int[] shared = new int[1024];

  private int sharedCount;

  /** Routines keep only scratch space, so equal ones with as many arguments use the same. */
  private final Map<List<Object>, Call> callsByRoutine = new HashMap<>();

  private final Map<Integer, Variable> variables = new HashMap<>();
  private final Aliases aliases;
  private boolean differentiating = true;
  private double[] rememberedValue = {};
  private double[] rememberedDerivative = {};
  private @Nullable Call[] calls = new Call[256];

  /** The slot copied at the reference solution, or a result's distance from its call. */
  private int[] source = new int[256];

  /** How many operations have been evaluated. */
  long work;

  int size;
  Op[] op = new Op[256];
  double[] value = new double[256];

  /** A slot's arguments are the edges from its entry here to the next slot's. */
  int[] firstEdge = new int[257];

  int[] edge = new int[512];
  double[] derivative = new double[512];

  Tape(Aliases aliases) {
    this(aliases, 0);
  }

  /**
   * Takes about how many formulas there will be, since growing the maps of a large plant is slow.
   */
  Tape(Aliases aliases, int formulas) {
    slots = new IdentityHashMap<>(OPERATIONS_EACH * formulas);

    this.aliases = aliases;
  }

  int slot(Expr expr) {
    Integer slot = slots.get(expr);
    if (slot == null) {
      slot = compile(expr);
      slots.put(expr, slot);
    }
    return slot;
  }

  /** Makes an expression an input, whatever it is made of. */
  int slotOfKnown(Expr expr) {
    int slot = append(Op.INPUT, NONE, -1);
    slots.put(expr, slot);
    return slot;
  }

  Variable variable(int slot) {
    return Objects.requireNonNull(variables.get(slot));
  }

  private int compile(Expr expr) {
    if (expr instanceof Variable variable) {
      Variable leader = aliases.leader(variable);
      if (leader != variable) {
        return slot(leader);
      }
      int slot =
          append(Op.VARIABLE, NONE, variable.reference == null ? -1 : slot(variable.reference));
      variables.put(slot, variable);
      return slot;
    }
    if (expr.op == Op.NAMED) {
      return slot(expr.arguments.get(0));
    }
    if (expr.op == Op.INPUT) {
      return append(Op.INPUT, NONE, -1);
    }
    int[] arguments = new int[expr.arguments.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = slot(expr.arguments.get(i));
    }
    Routine routine = expr.routine;
    int slot =
        expr.op == Op.REFERENCE
            ? append(Op.REFERENCE, NONE, arguments[0])
            : append(expr.op, arguments, -1);
    value[slot] = routine == null ? expr.number : 0;
    calls[slot] =
        routine == null
            ? null
            : callsByRoutine.computeIfAbsent(
                List.of(routine, arguments.length), key -> new Call(routine, arguments.length));
    int known = share(slot);
    if (known != slot) {
      calls[--size] = null;
    } else if (routine != null) {
      for (int result = 1; result < routine.results().size(); result++) {
        append(Op.RESULT, arguments, result);
      }
    }
    return routine == null ? known : known + (int) expr.number;
  }

  /** The earlier slot that computes the same, or else this one, which it then remembers. */
  private int share(int slot) {
    if (2 * sharedCount > shared.length) {
      int[] old = shared;
      shared = new int[4 * old.length];
      for (int entry : old) {
        if (entry > 0) {
          shared[place(entry - 1)] = entry;
        }
      }
    }
    int place = place(slot);
    if (shared[place] == 0) {
      shared[place] = slot + 1;
      sharedCount++;
    }
    return shared[place] - 1;
  }

  private int place(int slot) {
    int hash =
        op[slot].hashCode()
            + source[slot]
            + (op[slot] == Op.CONSTANT ? Double.hashCode(value[slot]) : 0);
    for (int e = firstEdge[slot]; e < firstEdge[slot + 1]; e++) {
      hash = hash * 0x9E3779B1 + edge[e];
    }
    int place = Integer.reverse(hash * 0x9E3779B1) & (shared.length - 1);
    while (shared[place] != 0 && !isSame(slot, shared[place] - 1)) {
      place = (place + 1) & (shared.length - 1);
    }
    return place;
  }

  private boolean isSame(int one, int other) {
    return op[one] == op[other]
        && source[one] == source[other]
        && calls[one] == calls[other]
        && (op[one] != Op.CONSTANT || Double.compare(value[one], value[other]) == 0)
        && Arrays.equals(
            edge, firstEdge[one], firstEdge[one + 1], edge, firstEdge[other], firstEdge[other + 1]);
  }

  /**
   * Lets go of what only compiling needs, which is most of its memory. Nothing can be added after
   * that.
   */
  void seal() {
    slots = new IdentityHashMap<>(0);
    shared = NONE;
  }

  private int append(Op operation, int[] arguments, int from) {
    if (size == op.length) {
      op = Arrays.copyOf(op, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
      source = Arrays.copyOf(source, 2 * size);
      calls = Arrays.copyOf(calls, 2 * size);
      firstEdge = Arrays.copyOf(firstEdge, 2 * size + 1);
    }
    int next = firstEdge[size];
    if (next + arguments.length > edge.length) {
      edge = Arrays.copyOf(edge, 2 * (next + arguments.length));
      derivative = Arrays.copyOf(derivative, edge.length);
    }
    for (int argument : arguments) {
      edge[next++] = argument;
    }
    op[size] = operation;
    source[size] = from;
    firstEdge[size + 1] = next;
    return size++;
  }

  /** The slots that these need, in order, without passing through those already done. */
  int[] closure(int[] roots, IntPredicate done) {
    Set<Integer> found = new HashSet<>();
    for (int root : roots) {
      collect(root, done, found);
    }
    int[] sorted = new int[found.size()];
    int count = 0;
    for (int slot : found) {
      sorted[count++] = slot;
    }
    Arrays.sort(sorted);
    return sorted;
  }

  private void collect(int slot, IntPredicate done, Set<Integer> found) {
    if (done.test(slot) || !found.add(slot)) {
      return;
    }
    if (op[slot] == Op.RESULT) {
      collect(slot - source[slot], done, found);
    }
    for (int e = firstEdge[slot]; e < firstEdge[slot + 1]; e++) {
      collect(edge[e], done, found);
    }
  }

  /** The slots of the variables that this one depends on. */
  int[] variablesOf(int root) {
    return filter(closure(new int[] {root}, slot -> false), slot -> op[slot] == Op.VARIABLE);
  }

  static int[] filter(int[] slots, IntPredicate wanted) {
    int[] kept = new int[slots.length];
    int count = 0;
    for (int slot : slots) {
      if (wanted.test(slot)) {
        kept[count++] = slot;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Evaluates from this slot on at the reference solution, and freezes the references there. */
  void freeze(Map<String, Double> reference, int firstSlot) {
    for (int slot = firstSlot; slot < size; slot++) {
      if (op[slot] == Op.VARIABLE) {
        Variable variable = variable(slot);
        value[slot] =
            reference.getOrDefault(
                variable.name(),
                source[slot] < 0 ? variable.domain().typical() : value[source[slot]]);
      } else if (op[slot] == Op.REFERENCE) {
        value[slot] = value[source[slot]];
      } else {
        evaluate(new int[] {slot});
      }
    }
  }

  /** For slots whose derivatives nothing will read. */
  void evaluateOnly(int[] order) {
    differentiating = false;
    evaluate(order);
    differentiating = true;
  }

  /**
   * Most operations are arithmetic, which is done in place, since the quick compiler inlines
   * little.
   */
  void evaluate(int[] order) {
    work += order.length;
    Op[] ops = op;
    int[] firsts = firstEdge;
    int[] edges = edge;
    double[] values = value;
    double[] slopes = derivative;
    for (int slot : order) {
      Op operation = ops[slot];
      int e = firsts[slot];
      if (operation == Op.MULTIPLY) {
        double a = values[edges[e]];
        double b = values[edges[e + 1]];
        values[slot] = a * b;
        slopes[e] = b;
        slopes[e + 1] = a;
      } else if (operation == Op.ADD || operation == Op.SUBTRACT) {
        double sign = operation == Op.ADD ? 1 : -1;
        values[slot] = values[edges[e]] + sign * values[edges[e + 1]];
        slopes[e] = 1;
        slopes[e + 1] = sign;
      } else {
        evaluateOther(slot);
      }
    }
  }

  private void evaluateOther(int slot) {
    int e = firstEdge[slot];
    int count = firstEdge[slot + 1] - e;
    if (count == 0) {
      return;
    }
    double a = value[edge[e]];
    double b = count > 1 ? value[edge[e + 1]] : 0;
    switch (op[slot]) {
      case NUDGE -> binary(slot, e, a + b, 1, 1);
      case DIVIDE -> {
        double quotient = a / b;
        binary(slot, e, quotient, 1 / b, -quotient / b);
      }
      case POWER -> {
        double log = Math.log(a);
        double power = Math.exp(b * log);
        binary(slot, e, power, a == 0 ? 0 : b * power / a, a == 0 ? 0 : power * log);
      }
      case MIN -> binary(slot, e, Math.min(a, b), a <= b ? 1 : 0, a <= b ? 0 : 1);
      case MAX -> binary(slot, e, Math.max(a, b), a >= b ? 1 : 0, a >= b ? 0 : 1);
      case LOG -> unary(slot, e, Math.log(a), 1 / a);
      case EXP -> unary(slot, e, Math.exp(a), Math.exp(a));
      case SQRT -> unary(slot, e, Math.sqrt(a), a == 0 ? 0 : 0.5 / Math.sqrt(a));
      case ABS -> unary(slot, e, Math.abs(a), a < 0 ? -1 : 1);
      case CALL -> call(slot, e, Objects.requireNonNull(calls[slot]));
      default -> {}
    }
  }

  private void unary(int slot, int e, double result, double byArgument) {
    value[slot] = result;
    derivative[e] = byArgument;
  }

  private void binary(int slot, int e, double result, double byFirst, double bySecond) {
    value[slot] = result;
    derivative[e] = byFirst;
    derivative[e + 1] = bySecond;
  }

  /** Keeps all values as they stand. Every solve starts there, and some states never leave. */
  void remember() {
    rememberedValue = Arrays.copyOf(value, size);
    rememberedDerivative = Arrays.copyOf(derivative, firstEdge[size]);
  }

  private boolean isAsRemembered(int slot) {
    boolean same = slot < rememberedValue.length;
    for (int e = firstEdge[slot]; same && e < firstEdge[slot + 1]; e++) {
      same = value[edge[e]] == rememberedValue[edge[e]];
    }
    return same;
  }

  private void call(int slot, int e, Call call) {
    if (isAsRemembered(slot)) {
      System.arraycopy(rememberedValue, slot, value, slot, call.results.length);
      System.arraycopy(rememberedDerivative, e, derivative, e, call.derivatives.length);
      return;
    }
    boolean known = differentiating ? call.hasDerivatives : call.hasResults;
    for (int i = 0; i < call.arguments.length; i++) {
      double argument = value[edge[e + i]];
      known &= call.arguments[i] == argument;
      call.arguments[i] = argument;
    }
    if (!known) {
      if (differentiating) {
        call.evaluator.evaluate(call.arguments, call.results, call.derivatives);
      } else {
        call.evaluator.evaluateOnly(call.arguments, call.results, call.derivatives);
      }
      call.hasResults = true;
      call.hasDerivatives = differentiating;
    }
    System.arraycopy(call.results, 0, value, slot, call.results.length);
    System.arraycopy(call.derivatives, 0, derivative, e, call.derivatives.length);
  }
}
