package matchpoint.units;

/** The units that results are shown in. */
public enum UnitSystem {
  SI(0),
  METRIC(1),
  US(2);

  private static final int SHOWN_DIGITS = 5;
  private final int column;

  UnitSystem(int column) {
    this.column = column;
  }

  public Unit unit(Quantity quantity) {
    return UnitTable.of(quantity).get(column);
  }

  /** The number to five digits with its unit, in a form that {@link Amount} reads back. */
  public String format(double si, Quantity quantity) {
    Unit unit = unit(quantity);
    return (Numbers.format(unit.fromSi(si), SHOWN_DIGITS) + " " + unit.symbol()).strip();
  }
}
