package matchpoint.units;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A typed value.
 *
 * @param si the value in SI, or the share of the design value
 * @param ofDesign whether it was written as {@code design}, or as a percentage of a quantity that
 *     has a unit
 */
public record Amount(double si, boolean ofDesign) {
  private static final Pattern PARTS =
      Pattern.compile(
          "([-+−]?[\\d.,][\\d.,'’\\h]{0,60}?(?:[eE][-+]?\\d{1,9})?)\\h*+(1/\\w+|[^\\d.,'’].*)?");
  private static final String DESIGN = "design";

  /**
   * Reads text such as {@code 950 °F}, {@code 47,5 t/h} or {@code 60 %}.
   *
   * @throws UnitException when the number or the unit is wrong
   */
  public static Amount parse(String text, Quantity quantity) {
    if (text.strip().equalsIgnoreCase(DESIGN)) {
      return new Amount(1, true);
    }
    Matcher parts = split(text);
    double number = Numbers.parse(parts.group(1));
    String symbol = Objects.requireNonNullElse(parts.group(2), "").strip();
    if (symbol.equals("%") && hasUnit(quantity)) {
      if (quantity == Quantity.TEMPERATURE) {
        throw new UnitException("a temperature cannot be a percentage; use K, °C or °F");
      }
      return new Amount(number / 100, true);
    }
    double si = Unit.parse(symbol, quantity).toSi(number);
    if (!Double.isFinite(si)) {
      throw new UnitException("\"" + text + "\" is too large");
    }
    return new Amount(si, false);
  }

  /** Adds the display unit to a bare number. A bare fraction up to 1 stays a fraction. */
  public static String withUnit(String text, Quantity quantity, UnitSystem system) {
    String typed = text.strip();
    Matcher parts = PARTS.matcher(typed);
    if (!parts.matches()
        || parts.group(2) != null
        || (quantity == Quantity.FRACTION && Math.abs(Numbers.parse(typed)) <= 1)) {
      return typed;
    }
    return (typed + " " + system.unit(quantity).symbol()).strip();
  }

  private static Matcher split(String text) {
    Matcher parts = PARTS.matcher(text.replace('\u00a0', ' ').strip());
    if (!parts.matches()) {
      throw new UnitException(
          text.isBlank() ? "the value is empty" : "\"" + text + "\" does not start with a number");
    }
    return parts;
  }

  private static boolean hasUnit(Quantity quantity) {
    return quantity != Quantity.FRACTION && quantity != Quantity.NUMBER;
  }

  /** What follows the number; all of the text where that does not start with one. */
  public static String symbol(String text) {
    Matcher parts = PARTS.matcher(text.replace('\u00a0', ' ').strip());
    return parts.matches() ? Objects.requireNonNullElse(parts.group(2), "").strip() : text;
  }
}
