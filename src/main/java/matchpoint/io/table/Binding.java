package matchpoint.io.table;

import java.util.Optional;
import matchpoint.component.ValueSpec;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;

/**
 * A column that holds a value of the plant.
 *
 * @param unit that of its bare numbers; empty while none is stated
 * @param measured whether it is compared with the result, rather than given
 */
record Binding(Heading heading, String path, ValueSpec spec, String unit, boolean measured) {
  int column() {
    return heading.column();
  }

  Binding in(String symbol) {
    return new Binding(heading, path, spec, symbol, measured);
  }

  /** Why the symbol is no unit of this value; empty if it is one. */
  Optional<String> unitProblem(String symbol) {
    try {
      if (!symbol.equals("%") || spec.quantity() == Quantity.TEMPERATURE || measured) {
        Unit.parse(symbol, spec.quantity());
      }
      return Optional.empty();
    } catch (UnitException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }
}
