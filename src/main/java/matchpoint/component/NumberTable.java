package matchpoint.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;

/**
 * The rows of numbers of a curve, a map or another table.
 *
 * @param headings one for each column, with any unit in brackets; or none
 */
public record NumberTable(List<String> headings, List<Row> rows) {
  /** The numbers of one line, which counts from 1. */
  public record Row(int line, List<Double> cells) {
    public double get(int column) {
      return cells.get(column);
    }

    public OptionException error(String cause) {
      return new OptionException("line " + line + ": " + cause);
    }

    private Row with(int column, DoubleUnaryOperator change) {
      List<Double> changed = new ArrayList<>(cells);
      changed.set(column, change.applyAsDouble(get(column)));
      return new Row(line, changed);
    }
  }

  /**
   * Reads rows that all have one length, within these limits.
   *
   * @throws OptionException naming the line and the cause
   */
  public static NumberTable parse(String text, int fewestColumns, int mostColumns) {
    return new PastedRows(text).table(fewestColumns, mostColumns);
  }

  public int width() {
    return rows.get(0).cells.size();
  }

  public double[] column(int index) {
    return rows.stream().mapToDouble(row -> row.get(index)).toArray();
  }

  /**
   * Converts each column whose heading states a unit. An empty unit is a plain number or share.
   *
   * @throws OptionException when a stated unit measures something else
   */
  public NumberTable in(String... units) {
    NumberTable table = this;
    for (int column = 0; column < units.length; column++) {
      table = table.withColumnIn(column, units[column]);
    }
    return table;
  }

  /** As {@link #in}, for one column. One headed {@code [-]} holds factors, and stays as it is. */
  public NumberTable withColumnIn(int column, String unit) {
    if (column >= headings.size()) {
      return this;
    }
    String heading = headings.get(column);
    Optional<String> bracketed = bracketed(heading);
    String stated = bracketed.orElse(lastWord(heading));
    Optional<DoubleUnaryOperator> change =
        stated.isEmpty() ? Optional.empty() : conversion(stated, unit);
    if (change.isPresent()) {
      return new NumberTable(
          headings, rows.stream().map(row -> row.with(column, change.get())).toList());
    }
    if (bracketed.isEmpty() || stated.isEmpty() || stated.equals("-")) {
      return this;
    }
    throw new OptionException(
        "column "
            + (column + 1)
            + " is headed \""
            + heading
            + "\", but must be "
            + (unit.isEmpty() ? "a plain number or in %" : "in " + unit + " or a unit like it"));
  }

  private static Optional<String> bracketed(String heading) {
    int open = heading.indexOf(heading.endsWith("]") ? '[' : '(');
    return open >= 0 && (heading.endsWith("]") || heading.endsWith(")"))
        ? Optional.of(heading.substring(open + 1, heading.length() - 1).strip())
        : Optional.empty();
  }

  /** The unit of {@code Head ft} or {@code ambient_F}. A heading of one word is a name. */
  private static String lastWord(String heading) {
    int gap = Math.max(heading.lastIndexOf(' '), heading.lastIndexOf('_'));
    return gap < 0 ? "" : heading.substring(gap + 1);
  }

  private static Optional<DoubleUnaryOperator> conversion(String from, String to) {
    for (Quantity quantity : Quantity.values()) {
      Optional<Unit> source = unit(from, quantity);
      Optional<Unit> target = unit(to, quantity);
      if (source.isPresent() && target.isPresent()) {
        return Optional.of(
            source.equals(target)
                ? DoubleUnaryOperator.identity()
                : number -> target.get().fromSi(source.get().toSi(number)));
      }
    }
    return Optional.empty();
  }

  private static Optional<Unit> unit(String symbol, Quantity quantity) {
    try {
      return Optional.of(Unit.parse(symbol, quantity));
    } catch (UnitException ofAnotherQuantity) {
      return Optional.empty();
    }
  }
}
