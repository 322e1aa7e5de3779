package matchpoint.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Reads and writes plain numbers in the same way in every locale. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}((\\.\\d{3})+,\\d*|(\\.\\d{3}){2,})");
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([\\h'’]\\d{3})+([.,]\\d*)?");
  private static final int LONGEST = 100;

  private Numbers() {}

  /**
   * Reads a number with a decimal point or comma, and any grouping that leaves no doubt.
   *
   * @throws UnitException for anything else, including {@code 1,234}
   */
  public static double parse(String text) {
    String number = text.strip().replace('−', '-');
    if (number.length() > LONGEST) {
      throw new UnitException("the text is too long for a number");
    }
    if (!PLAIN.matcher(number).matches()) {
      number = withoutSeparators(number);
      if (!PLAIN.matcher(number).matches()) {
        throw new UnitException("\"" + text + "\" is not a number");
      }
    }
    double value = Double.parseDouble(number);
    if (!Double.isFinite(value)) {
      throw new UnitException("\"" + text + "\" is too large");
    }
    return value;
  }

  private static String withoutSeparators(String number) {
    if (AMBIGUOUS.matcher(number).matches()) {
      throw new UnitException(
          "\""
              + number
              + "\" can be read two ways; write "
              + number.replace(",", ".")
              + " or "
              + number.replace(",", ""));
    }
    if (COMMA_GROUPS.matcher(number).matches()) {
      return number.replace(",", "");
    }
    if (POINT_GROUPS.matcher(number).matches()) {
      return number.replace(".", "").replace(',', '.');
    }
    String joined =
        SPACE_GROUPS.matcher(number).matches() ? number.replaceAll("[\\h'’]", "") : number;
    return joined.replace(',', '.');
  }

  /** Rounds to significant digits, but keeps all the digits before the point; no trailing zeros. */
  public static String format(double value, int significantDigits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    double size = Math.abs(value);
    if (size < 1e-12) {
      return "0";
    }
    boolean scientific = size < 1e-5 || size >= 1e12;
    int digits =
        scientific ? significantDigits : Math.max(significantDigits, (int) Math.log10(size) + 1);
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return scientific ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
  }
}
