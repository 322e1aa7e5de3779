package matchpoint.study;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Inputs;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/**
 * One number that a study reads from each solve.
 *
 * @param key its path, or a name of that form for a derived number
 * @param reader gives it in SI from the values of a solve; NaN when it has no meaning there
 */
public record Measure(
    String key, String name, Quantity quantity, ToDoubleFunction<Map<String, Double>> reader) {

  /**
   * The value at a path.
   *
   * @throws StudyException when there is none
   */
  public static Measure of(Inputs inputs, String path) {
    inputs
        .unknown(path)
        .ifPresent(
            cause -> {
              throw new StudyException(path + ": " + cause);
            });
    ValueSpec spec = inputs.value(path).orElseThrow();
    String name =
        switch (ValuePath.element(path)) {
          case ValuePath.PLANT -> spec.label();
          case ValuePath.AMBIENT -> "Ambient " + spec.name();
          default -> path;
        };
    String key = path.intern();
    return new Measure(path, name, spec.quantity(), values -> read(values, key));
  }

  static double read(Map<String, Double> values, String path) {
    Double value = values.get(path);
    return value == null ? Double.NaN : value;
  }

  Measure named(String words) {
    return new Measure(key, words, quantity, reader);
  }

  /** What the difference of two of its values measures. */
  public Quantity differenceQuantity() {
    return switch (quantity) {
      case TEMPERATURE -> Quantity.TEMPERATURE_DIFFERENCE;
      case PRESSURE -> Quantity.PRESSURE_DIFFERENCE;
      default -> quantity;
    };
  }

  /** As a table's heading, in the form that tables are read in. */
  public String heading(UnitSystem units) {
    String symbol = units.unit(quantity).symbol();
    return symbol.isEmpty() ? key : key + " [" + symbol + "]";
  }
}
