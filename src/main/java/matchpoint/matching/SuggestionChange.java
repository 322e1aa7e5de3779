package matchpoint.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;

/**
 * A suggested value that an edit has changed or withdrawn, on an element that is still there.
 *
 * @param now empty when it was withdrawn
 * @param because a clause
 */
public record SuggestionChange(String path, String before, String now, String because) {
  /** What the typical value depends on, by type and value. */
  private static final Map<String, String> REASONS =
      Map.of(
          "evaporator.drumPressure", "the drum pressures are spread over the levels of the HRSG",
          "steamTurbine.pressureRatio", "the turbine's sections share the expansion equally",
          "compressor.pressureRatio",
              "it depends on the number of compressors and on the cycle they serve",
          "superheater.approach", "only the last superheater comes close to its gas",
          "economiser.subcooling",
              "it depends on what the economiser feeds, and on whether its gas is fired",
          "condenser.pressure", "a condenser on an extraction runs warmer than one on an exhaust");

  public static List<SuggestionChange> between(Flowsheet earlier, Flowsheet later) {
    Inputs inputs = new Inputs(later);
    Case design = later.design();
    List<SuggestionChange> changes = new ArrayList<>();
    for (String path : earlier.design().suggested()) {
      String before = earlier.design().given().getOrDefault(path, "");
      String now = design.given().getOrDefault(path, "");
      boolean usersOwn =
          design.free().contains(path) || (!now.isEmpty() && !design.suggested().contains(path));
      inputs
          .type(ValuePath.element(path))
          .filter(type -> !usersOwn && !now.equals(before))
          .ifPresent(
              type ->
                  changes.add(
                      new SuggestionChange(
                          path, before, now, reason(type, ValuePath.value(path), before, now))));
    }
    changes.sort(Comparator.comparing(each -> each.now().isEmpty()));
    return changes;
  }

  private static String reason(ElementType type, String value, String before, String now) {
    if (now.isEmpty()) {
      return "other given values now decide it";
    }
    if (value.endsWith("ressureRatio")
        && type.family() != Family.MACHINE
        && (now.equals("1") || before.equals("1"))) {
      return now.equals("1")
          ? "the pressures at both ends of its line are fixed"
          : "its line now has pressure to spare for a loss";
    }
    return REASONS.getOrDefault(
        ValuePath.of(type.name(), value), "that is typical for what it is now connected to");
  }
}
