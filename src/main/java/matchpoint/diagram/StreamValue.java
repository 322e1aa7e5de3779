package matchpoint.diagram;

import java.util.List;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** The values of a stream that drawings and tables show. */
public enum StreamValue {
  MASS_FLOW("massFlow", "m", Quantity.MASS_FLOW),
  PRESSURE("pressure", "p", Quantity.PRESSURE),
  TEMPERATURE("temperature", "T", Quantity.TEMPERATURE),
  ENTHALPY("enthalpy", "h", Quantity.SPECIFIC_ENERGY),
  ENTROPY("entropy", "s", Quantity.SPECIFIC_ENTROPY),
  QUALITY("quality", "x", Quantity.FRACTION);

  /** The four corners of the heat-balance cross, in reading order. */
  static final List<StreamValue> CROSS = List.of(PRESSURE, ENTHALPY, MASS_FLOW, TEMPERATURE);

  private final String key;
  private final String letter;
  private final Quantity quantity;

  StreamValue(String key, String letter, Quantity quantity) {
    this.key = key;
    this.letter = letter;
    this.quantity = quantity;
  }

  /** Its name in paths. */
  public String key() {
    return key;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** Such as {@code p [bar]}. */
  public String heading(UnitSystem units) {
    String symbol = units.unit(quantity).symbol();
    return symbol.isEmpty() ? letter : letter + " [" + symbol + "]";
  }
}
