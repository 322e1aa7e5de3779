package matchpoint.component.machine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import matchpoint.component.Curve;
import matchpoint.component.NumberTable;
import matchpoint.component.OptionException;

/** A pump's points at one speed, over m³/h: head in m, efficiency in %, required NPSH in m. */
record PumpCurve(Curve head, Optional<Curve> efficiency, Optional<Curve> suctionHead) {
  static PumpCurve parse(String text) {
    NumberTable table = NumberTable.parse(text, 2, 4).in("m³/h", "m", "%", "m");
    if (table.width() > 2) {
      double highest = Arrays.stream(table.column(2)).max().orElseThrow();
      if (highest <= 1 || highest > 100) {
        throw new OptionException(
            "the efficiencies in the third column must be in percent, up to 100");
      }
    }
    IntFunction<Optional<Curve>> optional =
        column -> table.width() > column ? Optional.of(Curve.of(table, column)) : Optional.empty();
    return new PumpCurve(Curve.of(table, 1), optional.apply(2), optional.apply(3));
  }
}
