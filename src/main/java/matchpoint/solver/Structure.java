package matchpoint.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What a set of equations determines, whatever the numbers. It finds all that a Dulmage-Mendelsohn
 * decomposition does, and also equations that repeat each other, like the balances round a loop.
 */
public final class Structure {
  private static final int MOST_FREEDOM = 200;

  private final Tape tape;
  private final GenericPoint point;
  private final Echelon echelon;
  private final int columns;
  private final List<Equation> accepted = new ArrayList<>();
  private final List<Equation> redundant = new ArrayList<>();
  private final List<Equation> contradictory = new ArrayList<>();

  /** Starts from laws that always hold; further equations are then offered one by one. */
  public Structure(List<Variable> variables, List<Equation> laws) {
    Aliases aliases = new Aliases();
    List<Equation> others = new ArrayList<>();
    for (Equation law : laws) {
      if (!law.isAlias()) {
        others.add(law);
      } else if (!aliases.merge(law)) {
        redundant.add(law);
      }
    }
    tape = new Tape(aliases);
    columns = variables.stream().mapToInt(tape::slot).max().orElse(-1) + 1;
    int[] popularity = new int[columns];
    for (Equation law : others) {
      for (int column : tape.variablesOf(tape.slot(law.left().minus(law.right())))) {
        popularity[column]++;
      }
    }
    point = new GenericPoint(tape, balancedValues(others, popularity));
    echelon = new Echelon(popularity);
    others.sort(Comparator.comparing(law -> !GenericPoint.isLinear(law)));
    for (Equation law : others) {
      if (!add(law)) {
        (GenericPoint.isLinear(law) ? redundant : contradictory).add(law);
      }
    }
  }

  /** Random values that satisfy the linear laws. */
  private long[] balancedValues(List<Equation> laws, int[] popularity) {
    SplittableRandom random = new SplittableRandom(2);
    long[] values = new long[columns];
    Arrays.setAll(values, column -> Modular.random(random));
    GenericPoint anywhere = new GenericPoint(tape, values.clone());
    Echelon linear = new Echelon(popularity);
    laws.stream().filter(GenericPoint::isLinear).forEach(law -> linear.add(anywhere.gradient(law)));
    linear.complete(values);
    return values;
  }

  /** Laws that follow from the others, and can be dropped. */
  public List<Equation> redundant() {
    return Collections.unmodifiableList(redundant);
  }

  /** Laws that fix something which the others fix already. */
  public List<Equation> contradictory() {
    return Collections.unmodifiableList(contradictory);
  }

  /** Takes the equation if it says something new. */
  public boolean add(Equation equation) {
    return echelon.add(point.gradient(equation)) && accepted.add(equation);
  }

  /** Whether the equations so far already fix what this one says. */
  public boolean decides(Equation equation) {
    return echelon.spans(point.gradient(equation));
  }

  /** The equations that together already fix what this refused one says. */
  public List<Equation> conflicts(Equation refused) {
    return echelon.sources(point.gradient(refused)).stream().mapToObj(accepted::get).toList();
  }

  /**
   * The ways in which the solution can still move, grouped where they share variables; the first
   * few hundred of them.
   */
  public List<Gap> gaps() {
    SplittableRandom random = new SplittableRandom(3);
    List<Gap> gaps = new ArrayList<>();
    int found = 0;
    for (int column = 0; column < columns && found < MOST_FREEDOM; column++) {
      if (tape.op[column] == Op.VARIABLE && !echelon.isPivot(column)) {
        found++;
        long[] direction = new long[columns];
        direction[column] = Modular.random(random);
        echelon.complete(direction);
        Gap gap = new Gap(direction);
        gaps.removeIf(gap::absorb);
        gaps.add(gap);
      }
    }
    return gaps;
  }

  /** A part of the system that is not determined. */
  public final class Gap {
    private final long[] direction;
    private int freedom = 1;

    private Gap(long[] direction) {
      this.direction = direction;
    }

    /** How many more equations it needs. */
    public int freedom() {
      return freedom;
    }

    /** Whether the equation would take one of its degrees of freedom. */
    public boolean isNarrowedBy(Equation equation) {
      long sum = 0;
      for (Map.Entry<Integer, Long> entry : point.gradient(equation).entrySet()) {
        sum = Modular.add(sum, Modular.multiply(entry.getValue(), direction[entry.getKey()]));
      }
      return sum != 0;
    }

    private boolean absorb(Gap other) {
      if (IntStream.range(0, columns)
          .noneMatch(column -> direction[column] != 0 && other.direction[column] != 0)) {
        return false;
      }
      Arrays.setAll(direction, column -> Modular.add(direction[column], other.direction[column]));
      freedom += other.freedom;
      return true;
    }
  }
}
