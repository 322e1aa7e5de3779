package matchpoint.solver;

import java.util.Arrays;
import java.util.List;

/** Formulas of numbers that are already known, compiled once. Any thread may read it. */
public final class Readout {
  private final Tape tape = new Tape(new Aliases());
  private final int[] known;
  private final int[] wanted;
  private final int[] order;

  /** The formulas may rest only on these very expressions, and on constants. */
  public Readout(List<Expr> known, List<Expr> formulas) {
    this.known = known.stream().mapToInt(tape::slotOfKnown).toArray();
    wanted = formulas.stream().mapToInt(tape::slot).toArray();
    for (int slot = this.known.length; slot < tape.size; slot++) {
      if (tape.op[slot] == Op.VARIABLE
          || tape.op[slot] == Op.INPUT
          || tape.op[slot] == Op.REFERENCE) {
        throw new IllegalArgumentException("A formula rests on more than what is known");
      }
    }
    order = tape.closure(wanted, slot -> false);
    tape.seal();
  }

  /** Takes a number for each of the known expressions. */
  public synchronized double[] at(double[] numbers) {
    for (int i = 0; i < known.length; i++) {
      tape.value[known[i]] = numbers[i];
    }
    tape.evaluateOnly(order);
    return Arrays.stream(wanted).mapToDouble(slot -> tape.value[slot]).toArray();
  }
}
