package matchpoint.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;

/**
 * How a component type is drawn, about its centre.
 *
 * @param anchors for each port the places it can take, the usual one first
 * @param captioned whether the drawing writes its name beside it
 */
public record Symbol(
    Box box, List<Mark> marks, Map<String, List<Anchor>> anchors, boolean captioned) {

  /** The symbol as it lies on the drawing. */
  public Symbol placed(Placement placement) {
    UnaryOperator<Point> place = local -> Geometry.place(placement, local);
    Map<String, List<Anchor>> placedAnchors = new LinkedHashMap<>();
    anchors.forEach(
        (port, places) ->
            placedAnchors.put(port, places.stream().map(each -> each.placed(placement)).toList()));
    return new Symbol(
        Box.around(box.corners().stream().map(place).toList()),
        marks.stream().map(each -> each.moved(place)).toList(),
        placedAnchors,
        captioned);
  }

  /** Where the port lies when nothing draws it elsewhere. */
  public Anchor usualAnchor(String port) {
    return Objects.requireNonNull(anchors.get(port), port).get(0);
  }
}
