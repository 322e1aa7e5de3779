package matchpoint.formula;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import matchpoint.units.Amount;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a part of a formula measures.
 *
 * @param powers of kg, m, s, K and mol; none where any would do, as for a bare zero
 * @param levels for kelvins, how many temperatures it may add up to, the likeliest first: one for a
 *     temperature and zero for a difference
 * @param hint the quantity to show it as, where several have its powers
 */
public record Dimension(List<Double> powers, List<Double> levels, @Nullable Quantity hint) {
  public static final Dimension ANY = new Dimension(List.of(), List.of(), null);
  static final Dimension NONE = of(Quantity.NUMBER);

  private static final List<Double> EITHER = List.of(0.0, 1.0);
  private static final int MOST_LEVELS = 32;

  public static Dimension of(Quantity quantity) {
    return new Dimension(
        powersOf(quantity), List.of(quantity == Quantity.TEMPERATURE ? 1.0 : 0.0), quantity);
  }

  /**
   * Of a number in this unit. So many K can be a temperature or a difference, but so many °C only a
   * temperature.
   */
  static Dimension of(Quantity quantity, Unit unit) {
    return quantity == Quantity.TEMPERATURE && unit.offset() == 0
        ? new Dimension(powersOf(quantity), EITHER, null)
        : of(quantity);
  }

  private static List<Double> powersOf(Quantity quantity) {
    return switch (quantity) {
      case MASS_FLOW -> powers(1, 0, -1, 0, 0);
      case VOLUME_FLOW -> powers(0, 3, -1, 0, 0);
      case PRESSURE, PRESSURE_DIFFERENCE -> powers(1, -1, -2, 0, 0);
      case TEMPERATURE, TEMPERATURE_DIFFERENCE -> powers(0, 0, 0, 1, 0);
      case SPECIFIC_ENERGY -> powers(0, 2, -2, 0, 0);
      case SPECIFIC_ENTROPY -> powers(0, 2, -2, -1, 0);
      case POWER -> powers(1, 2, -3, 0, 0);
      case FRACTION, NUMBER, HEAT_RATE, ANGLE -> powers(0, 0, 0, 0, 0);
      case ROTATIONAL_SPEED -> powers(0, 0, -1, 0, 0);
      case CONDUCTANCE -> powers(1, 2, -3, -1, 0);
      case LENGTH -> powers(0, 1, 0, 0, 0);
      case AREA -> powers(0, 2, 0, 0, 0);
      case VELOCITY -> powers(0, 1, -1, 0, 0);
      case DENSITY -> powers(1, -3, 0, 0, 0);
      case VISCOSITY -> powers(1, -1, -1, 0, 0);
      case CONDUCTIVITY -> powers(1, 1, -3, -1, 0);
      case HEAT_FLUX -> powers(1, 0, -3, 0, 0);
      case HEAT_TRANSFER_COEFFICIENT -> powers(1, 0, -3, -1, 0);
      case MOLAR_MASS -> powers(1, 0, 0, 0, -1);
      case ENERGY -> powers(1, 2, -2, 0, 0);
      case MASS -> powers(1, 0, 0, 0, 0);
      case EMISSION_INTENSITY -> powers(0, -2, 2, 0, 0);
      case TIME -> powers(0, 0, 1, 0, 0);
    };
  }

  private static List<Double> powers(double... powers) {
    return tidy(DoubleStream.of(powers));
  }

  /** Rounded, so that a third times three is one, and with no negative zero. */
  private static List<Double> tidy(DoubleStream numbers) {
    return numbers.map(number -> Math.rint(number * 1e9) / 1e9 + 0.0).boxed().toList();
  }

  private boolean isAny() {
    return powers.isEmpty();
  }

  private boolean isKelvins() {
    return powers.equals(powersOf(Quantity.TEMPERATURE));
  }

  boolean hasPowersOf(Dimension other) {
    return isAny() || other.isAny() || powers.equals(other.powers);
  }

  /** Whether it can stand where the other does. */
  boolean fits(Dimension other) {
    return hasPowersOf(other)
        && (!isKelvins() || other.isAny() || !Collections.disjoint(levels, other.levels));
  }

  /** Of a sum, for a sign of one, or of a difference. */
  Dimension plus(Dimension other, int sign) {
    if (isAny() || other.isAny()) {
      return isAny() ? other : this;
    }
    boolean drop = sign < 0 && hint == Quantity.PRESSURE && other.hint == Quantity.PRESSURE;
    return withLevels(
        levels.stream()
            .flatMapToDouble(own -> other.levels.stream().mapToDouble(level -> own + sign * level)),
        drop ? Quantity.PRESSURE_DIFFERENCE : hint != null ? hint : other.hint);
  }

  /** Of whichever is picked, as by a minimum. */
  Dimension or(Dimension other) {
    if (isAny() || other.isAny()) {
      return isAny() ? other : this;
    }
    return isKelvins()
        ? withLevels(
            levels.stream().filter(other.levels::contains).mapToDouble(level -> level), null)
        : this;
  }

  /**
   * Times a plain number, which is NaN unless it is a constant. Half of two temperatures is one,
   * and so is a multiple of one.
   */
  Dimension scaled(double factor) {
    return withLevels(
        levels.stream()
            .flatMapToDouble(
                level ->
                    Double.isNaN(factor)
                        ? DoubleStream.of(level, Math.signum(level), 0)
                        : DoubleStream.of(level * factor, Math.signum(factor) * level)),
        hint);
  }

  private Dimension withLevels(DoubleStream possible, @Nullable Quantity shownAs) {
    List<Double> distinct = tidy(possible).stream().distinct().toList();
    return new Dimension(powers, distinct.size() > MOST_LEVELS ? EITHER : distinct, shownAs);
  }

  Dimension times(Dimension other) {
    return isAny() || other.isAny()
        ? ANY
        : new Dimension(
            tidy(
                IntStream.range(0, powers.size())
                    .mapToDouble(i -> powers.get(i) + other.powers.get(i))),
            EITHER,
            null);
  }

  Dimension pow(double exponent) {
    return isAny() || exponent == 1
        ? this
        : new Dimension(tidy(powers.stream().mapToDouble(power -> power * exponent)), EITHER, null);
  }

  boolean isPlain() {
    return powers.equals(NONE.powers);
  }

  /** The quantity to show it as. One that has no name is shown as its number in SI. */
  public Quantity quantity() {
    if (isKelvins()) {
      return levels.stream().filter(EITHER::contains).findFirst().orElse(1.0) == 0
          ? Quantity.TEMPERATURE_DIFFERENCE
          : Quantity.TEMPERATURE;
    }
    if (hint != null) {
      return hint;
    }
    return isPlain()
        ? Quantity.NUMBER
        : Arrays.stream(Quantity.values())
            .filter(quantity -> powersOf(quantity).equals(powers))
            .findFirst()
            .orElse(Quantity.NUMBER);
  }

  /** Such as "a mass flow". */
  String words() {
    if (isKelvins() && Collections.disjoint(levels, EITHER)) {
      return "a sum of temperatures (write a difference in K)";
    }
    if (isPlain() || isAny()) {
      return "a plain number";
    }
    if (quantity() == Quantity.NUMBER) {
      List<String> names = List.of("kg", "m", "s", "K", "mol");
      return "in "
          + IntStream.range(0, names.size())
              .filter(i -> powers.get(i) != 0)
              .mapToObj(
                  i ->
                      names.get(i)
                          + (powers.get(i) == 1 ? "" : "^" + Numbers.format(powers.get(i), 3)))
              .collect(Collectors.joining(" "));
    }
    String name = quantity().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return (name.matches("[aeiou].*") ? "an " : "a ") + name;
  }

  /** Of a plain value such as {@code 5 MW}; any where it has no known unit. */
  public static Dimension ofAmount(String text) {
    String symbol = Amount.symbol(text);
    return symbol.isEmpty()
        ? NONE
        : Unit.quantityOf(symbol)
            .map(quantity -> of(quantity, Unit.parse(symbol, quantity)))
            .orElse(ANY);
  }
}
