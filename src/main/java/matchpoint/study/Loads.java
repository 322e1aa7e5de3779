package matchpoint.study;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.CaseEdits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Range;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Field;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Suggestions;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** Finds the case and the value by which a plant goes to part load. */
public final class Loads {
  private Loads() {}

  /** A name that no case of the flowsheet has. */
  static String freshName(Flowsheet sheet) {
    return ElementNames.fresh("study", CaseEdits.names(sheet));
  }

  /** A new off-design case that runs at the design point. */
  static Case atDesignPoint(Flowsheet sheet) {
    String name = freshName(sheet);
    return Suggestions.partLoadCase(sheet, name).findCase(name).orElseThrow();
  }

  static Optional<String> path(Flowsheet sheet, Case entries, Matcher matcher) {
    return entries.isDesign()
        ? Optional.empty()
        : Optional.ofNullable(entries.load())
            .or(() -> matcher.check(sheet.withCase(entries), entries.name()).loadPath());
  }

  /** The first of the named cases that has a load, or else any that has, or else a new one. */
  static Case movable(Flowsheet sheet, List<String> preferred, Matcher matcher) {
    return Stream.concat(
            preferred.stream().flatMap(name -> sheet.findCase(name).stream()),
            sheet.cases().stream())
        .filter(each -> path(sheet, each, matcher).isPresent())
        .findFirst()
        .orElseGet(() -> atDesignPoint(sheet));
  }

  /** A first range for a value that is now at this number: its envelope, or else around it. */
  public static Study.Sweep around(
      Case entries, Field field, double now, UnitSystem units, int points) {
    ValueSpec spec = field.spec();
    double span =
        spec.quantity() == Quantity.TEMPERATURE
            ? 15
            : now != 0 ? 0.2 * Math.abs(now) : units.unit(spec.quantity()).factor();
    DoubleFunction<String> text =
        si ->
            units.format(
                Math.max(
                    spec.min() == Double.MIN_NORMAL ? 0.1 * span : spec.min(),
                    Math.min(spec.max(), si)),
                spec.quantity());
    Range range =
        entries
            .envelope()
            .getOrDefault(field.path(), new Range(text.apply(now - span), text.apply(now + span)));
    // Rounding may have taken an end past its bound, and a file with such a sweep would not open.
    UnaryOperator<String> possible =
        end -> {
          Amount amount = Amount.parse(end, spec.quantity());
          return amount.ofDesign() || Inputs.outOfRange(spec, amount.si()).isEmpty()
              ? end
              : "design";
        };
    return new Study.Sweep(
        field.path(), possible.apply(range.from()), possible.apply(range.to()), points);
  }

  /** Over the case's envelope where it states one, in steps of 5 % where that is in percent. */
  static Study.Sweep sweep(Case entries, String path) {
    Range range = entries.envelope().getOrDefault(path, new Range("30 %", "100 %"));
    int points = 15;
    if (range.from().endsWith("%") && range.to().endsWith("%")) {
      double span =
          Amount.parse(range.to(), Quantity.FRACTION).si()
              - Amount.parse(range.from(), Quantity.FRACTION).si();
      points =
          (int)
              Math.min(41, Math.round(Math.abs(span) / (Math.abs(span) < 0.35 ? 0.025 : 0.05)) + 1);
    }
    return new Study.Sweep(path, range.from(), range.to(), points);
  }
}
