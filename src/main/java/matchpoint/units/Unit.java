package matchpoint.units;

import java.util.Optional;

/** A unit, in which SI = number x factor + offset. */
public record Unit(String symbol, double factor, double offset) {
  /**
   * The unit written like this.
   *
   * @throws UnitException when the quantity has no such unit
   */
  public static Unit parse(String symbol, Quantity quantity) {
    return UnitTable.find(symbol, quantity);
  }

  public double toSi(double number) {
    return number * factor + offset;
  }

  public double fromSi(double si) {
    return (si - offset) / factor;
  }

  /** The first quantity that has a unit written like this. */
  public static Optional<Quantity> quantityOf(String symbol) {
    return UnitTable.quantityOf(symbol);
  }
}
