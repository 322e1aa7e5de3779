package matchpoint.study.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.matching.Inputs;
import matchpoint.study.Measure;
import matchpoint.study.StudyException;
import matchpoint.units.Amount;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/**
 * A value that a search moves between two bounds. Its place runs from 0 at the lower to 1 at the
 * upper.
 *
 * @param lowest in SI
 * @param unit the one that it is written in
 */
record Knob(Measure measure, double lowest, double highest, Unit unit) {
  /** A place this near to an end is on it. */
  private static final double AT_END = 1e-7;

  /** Checks each range against its value. A share is of the design value. */
  static List<Knob> of(List<Search.Bounds> ranges, Flowsheet sheet, Map<String, Double> design) {
    Inputs inputs = new Inputs(sheet);
    Set<String> seen = new HashSet<>();
    List<Knob> knobs = new ArrayList<>();
    for (Search.Bounds range : ranges) {
      Measure measure = Measure.of(inputs, range.path());
      ValueSpec spec = inputs.value(range.path()).orElseThrow();
      double[] ends =
          Stream.of(range.from(), range.to())
              .mapToDouble(text -> Given.si(measure, text, design))
              .sorted()
              .toArray();
      Optional<String> problem =
          spec.readOnly()
              ? Optional.of("this is a result, and cannot be given")
              : !seen.add(range.path())
                  ? Optional.of("it has two ranges")
                  : ends[0] == ends[1]
                      ? Optional.of("the two ends of its range are the same")
                      : Inputs.outOfRange(spec, ends[0])
                          .or(() -> Inputs.outOfRange(spec, ends[1]))
                          .map(
                              cause ->
                                  "its range is from "
                                      + range.from()
                                      + " to "
                                      + range.to()
                                      + ", but "
                                      + cause);
      if (problem.isPresent()) {
        throw new StudyException(range.path() + ": " + problem.get() + ".");
      }
      knobs.add(
          new Knob(
              measure,
              ends[0],
              ends[1],
              Amount.parse(range.to(), spec.quantity()).ofDesign()
                  ? UnitSystem.METRIC.unit(spec.quantity())
                  : Unit.parse(Amount.symbol(range.to()), spec.quantity())));
    }
    return knobs;
  }

  String path() {
    return measure.key();
  }

  /** A range of decades is walked by factors, so that its low end gets its due. */
  private boolean isLogarithmic() {
    return lowest > 0 && highest > 20 * lowest;
  }

  double at(double place) {
    return place <= AT_END
        ? lowest
        : place >= 1 - AT_END
            ? highest
            : isLogarithmic()
                ? lowest * Math.pow(highest / lowest, place)
                : lowest + place * (highest - lowest);
  }

  /** The change of the value for a change of place. */
  double slope(double place) {
    return isLogarithmic() ? at(place) * Math.log(highest / lowest) : highest - lowest;
  }

  /** The nearest to this value; the middle for NaN. */
  double place(double si) {
    double within = Math.max(lowest, Math.min(highest, si));
    return Double.isNaN(si)
        ? 0.5
        : isLogarithmic()
            ? Math.log(within / lowest) / Math.log(highest / lowest)
            : (within - lowest) / (highest - lowest);
  }

  /** "lower" or "upper"; empty between them. */
  String bound(double place) {
    return place <= AT_END ? "lower" : place >= 1 - AT_END ? "upper" : "";
  }

  /** With this many digits, or as many more as it takes to keep the bounds. */
  String text(double place, int digits) {
    String text = Given.text(at(place), unit, bound(place).isEmpty() ? digits : Given.ALL_DIGITS);
    double read = Amount.parse(text, measure.quantity()).si();
    return read >= lowest && read <= highest ? text : Given.text(at(place), unit, Given.ALL_DIGITS);
  }
}
