package matchpoint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A square system, compiled once and solved many times. Equal variables are merged, and the rest is
 * ordered into blocks. It holds its own values, so it serves one thread.
 */
public final class EquationSystem {

  private static final int MOST_STEPS = 250;

  private final Tape tape;
  private final List<Variable> variables;
  private final List<Purpose> purposes;
  private final int[] variableSlots;
  private final int[] unknowns;
  private final int[] inputs;
  private final int[] outputs;

  /** The slots that only the outputs need. */
  private final int[] afterwards;

  private final Map<Integer, Starts.Rule> rules = new HashMap<>();
  private final List<Stage> stages = new ArrayList<>();
  private final Starts starts;
  private final double[] adjoint;
  private final double[] reference;
  private @Nullable Stage stuck;

  /** Earlier equations are preferred when start values are propagated. */
  public EquationSystem(
      List<Variable> variables,
      List<Equation> equations,
      List<Purpose> purposes,
      List<Hint> hints,
      List<Expr> inputs,
      List<Expr> outputs) {
    Aliases aliases = new Aliases();
    equations.stream().filter(Equation::isAlias).forEach(aliases::merge);
    tape = new Tape(aliases, equations.size() + outputs.size());
    this.purposes = List.copyOf(purposes);
    this.variables = List.copyOf(variables);
    variableSlots = variables.stream().mapToInt(tape::slot).toArray();
    unknowns = Arrays.stream(variableSlots).distinct().toArray();
    this.inputs = inputs.stream().mapToInt(tape::slot).toArray();
    List<Integer> indices =
        IntStream.range(0, equations.size())
            .filter(i -> !equations.get(i).isAlias())
            .boxed()
            .toList();
    indices.forEach(i -> rules.put(i, Starts.Rule.of(tape, equations.get(i), 0)));
    this.outputs = outputs.stream().mapToInt(tape::slot).toArray();
    List<Starts.Rule> hintRules =
        hints.stream().map(hint -> Starts.Rule.of(tape, hint.equation(), hint.rank())).toList();
    tape.seal();
    adjoint = new double[tape.size];
    starts = new Starts(tape, hintRules, adjoint);
    reference = new double[unknowns.length];

    BitSet settled = new BitSet();
    for (BlockOrder.Part part :
        BlockOrder.of(indices.stream().map(i -> toArray(rule(i).variables())).toList())) {
      List<Integer> members = part.equations().stream().map(indices::get).toList();
      int[] residuals = members.stream().mapToInt(i -> rule(i).residual()).toArray();
      stages.add(
          new Stage(
              new Block(tape, residuals, toArray(part.variables()), settled), members, adjoint));
      Arrays.stream(tape.closure(residuals, settled::get)).forEach(settled::set);
    }
    afterwards = tape.closure(this.outputs, settled::get);
  }

  private Starts.Rule rule(int equation) {
    return Objects.requireNonNull(rules.get(equation));
  }

  private static int[] toArray(List<Integer> slots) {
    return slots.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Solves with no start values. After a failure, whatever was not reached reads NaN.
   *
   * @param attempt zero for the best start values; each further one starts in another way
   */
  public Outcome solveCold(double[] inputValues, int attempt) {
    setInputs(inputValues, inputValues, 1);
    Attempt way = new Attempt(attempt);
    stages.forEach(stage -> stage.restart(true));
    BitSet known = new BitSet();
    double size = 0;
    for (Stage stage : stages) {
      Cancellation.check();
      List<Starts.Rule> own =
          stage.equations.stream()
              .filter(
                  i ->
                      purposes.get(i) == Purpose.LAW
                          || (purposes.get(i) == Purpose.DEMAND && !way.fromTypical()))
              .map(this::rule)
              .toList();
      if (stage.needsStart()) {
        starts.guess(stage.block, own, known, size, way);
      }
      Outcome.Kind kind = stage.solveRough(size, way);
      if (kind != Outcome.Kind.CONVERGED) {
        blankFrom(stage);
        return stage.outcome(kind, 0);
      }
      known.set(stage.block.variables[0]);
      size = stage.grow(size);
    }
    tape.evaluateOnly(afterwards);
    return Outcome.SUCCESS;
  }

  private void blankFrom(Stage failed) {
    for (Stage stage : stages.subList(stages.indexOf(failed), stages.size())) {
      Arrays.stream(stage.block.variables).forEach(slot -> tape.value[slot] = Double.NaN);
    }
    tape.evaluate(IntStream.range(0, tape.size).toArray());
  }

  /** The value of every variable, by name. */
  public Map<String, Double> solution() {
    Map<String, Double> solution = new HashMap<>();
    for (int i = 0; i < variableSlots.length; i++) {
      solution.put(variables.get(i).name(), tape.value[variableSlots[i]]);
    }
    return solution;
  }

  /** Adopts another system's solution as the reference. The outputs then read as they do there. */
  public void refer(Map<String, Double> solution, double[] inputValues) {
    setInputs(inputValues, inputValues, 1);
    tape.freeze(solution, 0);
    tape.remember();
    Arrays.setAll(reference, i -> tape.value[unknowns[i]]);
    double size = 0;
    for (Stage stage : stages) {
      stage.refer(size);
      size = stage.grow(size);
    }
  }

  /** Solves from the reference in one go. */
  public boolean jump(double[] inputValues) {
    returnToReference();
    return solveAt(inputValues, inputValues, 1);
  }

  /**
   * Moves the inputs from their reference values in steps, each at most this share of the way.
   * After a failure the outputs are those of the last point reached.
   */
  public Outcome walk(double[] from, double[] to, double longestStep) {
    returnToReference();
    if (!solveAt(from, to, 0)) {
      Stage failed = Objects.requireNonNull(stuck);
      blankFrom(failed);
      return failed.outcome(Outcome.Kind.FAILED, 0);
    }
    Continuation.End end =
        Continuation.walk(
            tape, unknowns, longestStep, MOST_STEPS, place -> solveAt(from, to, place));
    if (end.place() == 1) {
      return Outcome.SUCCESS;
    }
    Stage failed = stuck == null ? stages.get(stages.size() - 1) : stuck;
    return failed.outcome(
        end.turnsBack()
            ? Outcome.Kind.TURNING_POINT
            : failed.block.size == 1 ? Outcome.Kind.NO_ROOT : Outcome.Kind.FAILED,
        end.place());
  }

  /** Whether the equations leave the current solution free to move. */
  public boolean isSingular() {
    double size = 0;
    for (Stage stage : stages) {
      if (stage.isSingular(size)) {
        return true;
      }
      size = stage.grow(size);
    }
    return false;
  }

  private void returnToReference() {
    stuck = null;
    stages.forEach(stage -> stage.restart(false));
    for (int i = 0; i < unknowns.length; i++) {
      tape.value[unknowns[i]] = reference[i];
    }
  }

  private boolean solveAt(double[] from, double[] to, double place) {
    Cancellation.check();
    setInputs(from, to, place);
    double size = 0;
    for (Stage stage : stages) {
      if (!stage.solveNear(size)) {
        stuck = stage;
        return false;
      }
      size = stage.grow(size);
    }
    tape.evaluateOnly(afterwards);
    return true;
  }

  private void setInputs(double[] from, double[] to, double place) {
    for (int i = 0; i < inputs.length; i++) {
      tape.value[inputs[i]] = place == 1 ? to[i] : from[i] + place * (to[i] - from[i]);
    }
  }

  /** The outputs as they stand, in the order given. */
  public double[] outputs() {
    double[] values = new double[outputs.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = tape.value[outputs[i]];
    }
    return values;
  }

  /** The operations evaluated so far: a measure of effort that is the same on every machine. */
  public long work() {
    return tape.work;
  }
}
