package matchpoint.units;

import java.util.regex.Pattern;

/** The units that results are shown in. */
public enum UnitSystem {
  SI(0),
  METRIC(1),
  US(2),
  /** US units with power in horsepower. */
  US_HP(2),
  /** US units with heat in millions of Btu an hour. */
  US_BTU(2);

  private static final int SHOWN_DIGITS = 5;
  private static final Pattern HEAT = Pattern.compile("(?i)duty|heat");
  private final int column;

  UnitSystem(int column) {
    this.column = column;
  }

  public Unit unit(Quantity quantity) {
    if (quantity == Quantity.POWER && (this == US_HP || this == US_BTU)) {
      return Unit.parse(this == US_HP ? "hp" : "MMBtu/h", quantity);
    }
    return UnitTable.of(quantity).get(column);
  }

  /**
   * The units for the value of this name or path. Heat is never shown in horsepower, nor work in
   * Btu.
   */
  public UnitSystem forValue(String name) {
    if (this != US_HP && this != US_BTU) {
      return this;
    }
    return HEAT.matcher(name.substring(name.lastIndexOf('.') + 1)).find()
        ? US_BTU
        : this == US_BTU ? US : this;
  }

  /** The unit that suits a number of this size, for text in which each number names its unit. */
  public Unit unitFor(double si, Quantity quantity) {
    double size = Math.abs(si);
    String symbol =
        this == SI || size == 0
            ? ""
            : switch (quantity) {
              case POWER -> this == US_HP || this == US_BTU ? "" : size < 1e6 ? "kW" : "MW";
              case PRESSURE_DIFFERENCE ->
                  column == US.column
                      ? size < 3000 ? "inH2O" : ""
                      : size < 200 ? "Pa" : size < 1e4 ? "mbar" : "";
              case LENGTH -> size >= 1 ? "" : column == US.column ? "in" : "mm";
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
