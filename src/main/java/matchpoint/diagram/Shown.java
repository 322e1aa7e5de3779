package matchpoint.diagram;

import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** Numbers as a heat balance prints them: to four digits, and large powers in megawatts. */
public final class Shown {
  private static final int DIGITS = 4;

  private Shown() {}

  public static String amount(double si, Quantity quantity, UnitSystem units) {
    Unit unit = units.unitFor(si, quantity);
    return (number(unit.fromSi(si), 3) + " " + unit.symbol()).strip();
  }

  static String number(double value, int mostDecimals) {
    double scale = Math.pow(10, mostDecimals);
    boolean hasSpareDigits = Math.abs(value) * scale < Math.pow(10, DIGITS - 1);
    return Numbers.format(hasSpareDigits ? Math.rint(value * scale) / scale : value, DIGITS);
  }
}
