package matchpoint.diagram.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** The range of one axis and its ticks, in the unit that it is shown in. */
public record Scale(Unit unit, double low, double high) {

  /** An amount to three or four digits, in the unit that suits it. */
  public static String brief(double si, Quantity quantity, UnitSystem units) {
    return units.describe(
        si, quantity, Math.abs(units.unitFor(si, quantity).fromSi(si)) < 10 ? 3 : 4);
  }

  /** Holds the numbers, with a little room and round ends. */
  static Scale over(DoubleStream si, Quantity quantity, UnitSystem units) {
    DoubleSummaryStatistics range = si.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(units.unit(quantity), 0, 1);
    }
    Unit unit = units.unitFor(Math.max(range.getMax(), -range.getMin()), quantity);
    double min = unit.fromSi(range.getMin());
    double max = unit.fromSi(range.getMax());
    double size = Math.max(Math.abs(min), Math.abs(max));
    // A constant must not be magnified until its last digits show.
    double room = size < 1e-9 ? 1 : max - min < 1e-5 * size ? 0.05 * size : 0.02 * (max - min);
    double grain = round((max - min + 2 * room) / 40);
    double low = Math.floor((min - room) / grain) * grain;
    return new Scale(
        unit,
        min >= 0 && size >= 1e-9 ? Math.max(low, 0) : low,
        Math.ceil((max + room) / grain) * grain);
  }

  /** The least of 1, 2 and 5 times a power of ten that is not below the number. */
  static double round(double rough) {
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    return decade
        * DoubleStream.of(1, 2, 5).filter(n -> n * decade >= rough).findFirst().orElse(10);
  }

  Scale part(double fromShare, double toShare) {
    return new Scale(unit, low + fromShare * (high - low), low + toShare * (high - low));
  }

  /** About its middle; never narrower. */
  Scale widened(double factor) {
    return factor <= 1 ? this : part(0.5 - factor / 2, 0.5 + factor / 2);
  }

  double share(double shown) {
    return (shown - low) / (high - low);
  }

  double[] ticks(double most) {
    double step = round((high - low) / Math.max(2.5, most));
    return DoubleStream.iterate(Math.ceil(low / step - 1e-9), n -> n + 1)
        .limit(100)
        .map(n -> n * step)
        .takeWhile(tick -> tick <= high + step * 1e-9)
        .toArray();
  }

  String title(String name) {
    return unit.symbol().isEmpty() ? name : name + " [" + unit.symbol() + "]";
  }

  String text(double si) {
    return (Numbers.format(unit.fromSi(si), 5) + " " + unit.symbol()).strip();
  }
}
