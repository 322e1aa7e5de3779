package matchpoint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Finds start values for a block. Any of its equations with one open variable sets that variable;
 * where none is left, the best hint that has one open variable does.
 */
final class Starts {
  /** An equation or hint, compiled. */
  record Rule(int residual, List<Integer> variables, int rank) {

    static Rule of(Tape tape, Equation equation, int rank) {
      int residual = tape.slot(equation.left().minus(equation.right()));
      return new Rule(residual, Arrays.stream(tape.variablesOf(residual)).boxed().toList(), rank);
    }
  }

  private final Tape tape;
  private final double[] adjoint;
  private final Map<Integer, List<Rule>> hintsOf = new HashMap<>();
  private final Map<List<Integer>, Block> scalars = new HashMap<>();

  Starts(Tape tape, List<Rule> hints, double[] adjoint) {
    this.tape = tape;
    this.adjoint = adjoint;
    hints.forEach(
        hint ->
            hint.variables.forEach(
                slot -> hintsOf.computeIfAbsent(slot, key -> new ArrayList<>()).add(hint)));
  }

  /** Sets the block's variables and marks them as known. */
  void guess(Block block, List<Rule> equations, BitSet known, double size, Attempt attempt) {
    Random random = new Random(31L * attempt.number() + block.variables[0]);
    Set<Rule> relevant = new LinkedHashSet<>();
    int[] unknowns = Arrays.stream(block.variables).sorted().toArray();
    for (int slot : unknowns) {
      known.clear(slot);
      Domain domain = tape.variable(slot).domain();
      tape.value[slot] =
          domain.extensive() && size > 0 ? 0.3 * size * domain.unit() : domain.typical();
      relevant.addAll(hintsOf.getOrDefault(slot, List.of()));
    }
    List<Rule> hints = new ArrayList<>(relevant);
    if (attempt.scatters()) {
      Collections.shuffle(hints, random);
    }
    hints.sort(
        Comparator.comparingInt(
            hint ->
                attempt.scatters() && attempt.number() % 3 == 0
                    ? Math.min(0, hint.rank)
                    : hint.rank));
    List<Rule> rules = new ArrayList<>(hints.stream().filter(hint -> hint.rank < 0).toList());
    hints.removeIf(hint -> hint.rank < 0);
    rules.addAll(block.size > 1 ? equations : List.of());
    BitSet own = new BitSet();
    Arrays.stream(unknowns).forEach(own::set);
    for (int open = unknowns.length; open > 0; open--) {
      int slot = apply(rules, own, known);
      if (slot < 0) {
        slot = apply(hints, own, known);
        slot = slot < 0 ? firstOpen(unknowns, known) : slot;
        scatter(slot, attempt, random);
      }
      known.set(slot);
    }
  }

  /** Uses up rules until one sets a variable, and gives that variable's slot, or -1. */
  private int apply(List<Rule> rules, BitSet own, BitSet known) {
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      int open = -1;
      int count = 0;
      for (int slot : rule.variables) {
        if (!known.get(slot)) {
          open = slot;
          count++;
        }
      }
      if (count <= 1) {
        rules.remove(i--);
        if (count == 1 && own.get(open) && solve(rule, open)) {
          return open;
        }
      }
    }
    return -1;
  }

  private boolean solve(Rule rule, int slot) {
    Block scalar =
        scalars.computeIfAbsent(
            List.of(rule.residual, slot),
            key -> new Block(tape, new int[] {rule.residual}, new int[] {slot}, new BitSet()));

    scalar.cautious = true;
    scalar.prepare();
    return new ScalarRoot(scalar, adjoint).solve();
  }

  private int firstOpen(int[] unknowns, BitSet known) {
    int[] open = Tape.filter(unknowns, slot -> !known.get(slot));
    return Arrays.stream(open)
        .filter(slot -> !tape.variable(slot).domain().extensive())
        .findFirst()
        .orElse(open[0]);
  }

  private void scatter(int slot, Attempt attempt, Random random) {
    if (attempt.scatters()) {
      Domain domain = tape.variable(slot).domain();
      double spread = domain.extensive() ? 0.8 : 0.02 * attempt.number();
      tape.value[slot] =
          domain.limit(
              tape.value[slot], tape.value[slot] * Math.exp(spread * random.nextGaussian()), true);
    }
  }
}
