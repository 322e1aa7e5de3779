package matchpoint.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchpoint.fluid.Phase;
import matchpoint.units.UnitSystem;

/**
 * What each label says at a magnification: the larger its letters are against the drawing, the
 * less.
 */
final class LabelForms {

  private LabelForms() {}

  /**
   * By element, in the order in which they choose their places, each with its fullest form first.
   */
  static Map<String, List<LabelText>> of(
      Drawing drawing, Readings readings, HeatBalance.Style style) {
    boolean enlarged = style.magnification() > 1;
    Map<String, List<LabelText>> forms = new LinkedHashMap<>();
    Map<String, List<LabelText>> last = new LinkedHashMap<>();
    for (Figure figure : drawing.figures()) {
      if (figure.symbol().captioned()) {
        LabelText full = LabelText.of(drawing, figure, readings, style.units());
        boolean onlyName = full.figure().isEmpty() && full.remarks().isEmpty();
        (enlarged && onlyName ? last : forms)
            .put(figure.id(), enlarged ? said(full, full.bare()) : said(full));
      }
    }
    Readings shown = style.streamValues() ? readings : Readings.NONE;
    // Short streams have the fewest places to choose from.
    drawing.routes().stream()
        .filter(route -> !route.shaft())
        .sorted(
            Comparator.comparingDouble(
                route -> Geometry.manhattan(route.start().at(), route.end().at())))
        .forEach(route -> forms.put(route.id(), ofStream(route, shown, style)));
    forms.putAll(last);
    forms.values().removeIf(List::isEmpty);
    return forms;
  }

  private static List<LabelText> ofStream(Route route, Readings readings, HeatBalance.Style style) {
    UnitSystem units = style.units();
    LabelText temperature = LabelText.brief(route, readings, units, StreamValue.TEMPERATURE);
    if (!style.hasCrosses()) {
      return readings.phase(route.id()).equals(Optional.of(Phase.GAS))
          ? said(temperature)
          : said(
              LabelText.brief(
                  route, readings, units, StreamValue.PRESSURE, StreamValue.TEMPERATURE),
              temperature);
    }
    LabelText full = LabelText.of(route, readings, units, style.streamNames());
    return style.magnification() == 1
        ? said(full, full.bare())
        : said(full, full.bare(), temperature);
  }

  private static List<LabelText> said(LabelText... forms) {
    return Arrays.stream(forms).filter(each -> !each.isEmpty()).distinct().toList();
  }
}
