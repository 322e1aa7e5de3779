package matchpoint.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.CaseEdits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Range;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Matcher;
import matchpoint.matching.Suggestions;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;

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

  /** Over the case's envelope where it states one, in steps of 5 % where that is in percent. */
  public static Study.Sweep sweep(Case entries, String path) {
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
