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

  /** The unit that suits a number of this size, for text in which each number names its unit. */
  public Unit unitFor(double si, Quantity quantity) {
    double size = Math.abs(si);
    String symbol =
        this == SI || size == 0
            ? ""
            : switch (quantity) {
              case POWER -> size < 1e6 ? "kW" : "MW";
              case PRESSURE_DIFFERENCE ->
                  this == US
                      ? size < 3000 ? "inH2O" : ""
                      : size < 200 ? "Pa" : size < 1e4 ? "mbar" : "";
              case LENGTH -> size >= 1 ? "" : this == US ? "in" : "mm";
              default -> "";
            };
    return symbol.isEmpty() ? unit(quantity) : Unit.parse(symbol, quantity);
  }

  /** The number in the unit that suits its size. */
  public String describe(double si, Quantity quantity, int significantDigits) {
    Unit unit = unitFor(si, quantity);
    return (Numbers.format(unit.fromSi(si), significantDigits) + " " + unit.symbol()).strip();
  }

  /** The number to five digits with its unit, in a form that {@link Amount} reads back. */
  public String format(double si, Quantity quantity) {
    Unit unit = unit(quantity);
    return (Numbers.format(unit.fromSi(si), SHOWN_DIGITS) + " " + unit.symbol()).strip();
  }
}
