package matchpoint.ui.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import matchpoint.diagram.Geometry;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;

/** Ways to line up the centres of several components. */
public enum Arrangement {
  ROW("Align in a Row"),
  COLUMN("Align in a Column"),
  SPREAD_ACROSS("Space Evenly Across"),
  SPREAD_DOWN("Space Evenly Down");

  private final String label;

  Arrangement(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Aligning follows the component that was selected first; spacing keeps the outer two. */
  public Flowsheet applyTo(Flowsheet sheet, Selection selection) {
    Map<String, Point> centres = new LinkedHashMap<>();
    for (String id : selection.elements()) {
      sheet.component(id).map(Component::placement).ifPresent(at -> centres.put(id, at.centre()));
    }
    if (centres.size() < 2) {
      return sheet;
    }
    boolean movesAcross = this == COLUMN || this == SPREAD_ACROSS;
    boolean spreads = this == SPREAD_ACROSS || this == SPREAD_DOWN;
    ToDoubleFunction<Map.Entry<String, Point>> position =
        entry -> movesAcross ? entry.getValue().x() : entry.getValue().y();
    List<Map.Entry<String, Point>> order = new ArrayList<>(centres.entrySet());
    if (spreads) {
      order.sort(Comparator.comparingDouble(position));
    }
    double first = position.applyAsDouble(order.get(0));
    double span = spreads ? position.applyAsDouble(order.get(order.size() - 1)) - first : 0;
    Flowsheet arranged = sheet;
    for (int i = 0; i < order.size(); i++) {
      double shift =
          Geometry.snap(first + span * i / (order.size() - 1))
              - position.applyAsDouble(order.get(i));
      arranged =
          Edits.move(
              arranged,
              Selection.of(order.get(i).getKey()),
              movesAcross ? shift : 0,
              movesAcross ? 0 : shift);
    }
    return arranged;
  }
}
