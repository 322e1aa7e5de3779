package matchpoint.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.ValuePath;

/** Puts a controller or limit in the free place that is nearest to what it is wired to. */
final class ControlSeating {
  /** Kept clear around its middle, for its symbol, its name and its wires. */
  private static final double ROOM = 62;

  private static final int STEP = 20;
  private static final int STEPS = 20;

  private ControlSeating() {}

  /**
   * Seats those of the components that are wired to something on the drawing. All have positions.
   */
  static Flowsheet of(Flowsheet sheet, Set<String> components) {
    Flowsheet seated = sheet;
    for (String id :
        Signal.stated(sheet).stream()
            .map(Signal::control)
            .distinct()
            .filter(components::contains)
            .toList()) {
      Point free =
          place(
                  Drawing.of(Edits.remove(seated, Selection.of(id))),
                  Signal.stated(sheet).stream()
                      .filter(each -> each.control().equals(id))
                      .map(each -> ValuePath.element(each.path()))
                      .toList())
              .orElse(null);
      seated =
          free == null
              ? seated
              : Edits.place(seated, Selection.of(id), old -> new Placement(free, 0, false));
    }
    return seated;
  }

  private static Optional<Point> place(Drawing drawing, List<String> wiredTo) {
    List<Point> targets =
        wiredTo.stream()
            .filter(id -> drawing.figure(id).isPresent() || drawing.route(id).isPresent())
            .map(drawing::middle)
            .toList();
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    Occupancy taken = new Occupancy();
    drawing.figures().forEach(figure -> taken.take(figure.box().grown(25)));
    drawing
        .routes()
        .forEach(
            route ->
                IntStream.range(0, route.pieces())
                    .forEach(i -> taken.take(route.piece(i).grown(1))));
    Point middle = Geometry.snap(Box.around(targets).centre());
    int side = 2 * STEPS + 1;
    return IntStream.range(0, side * side)
        .mapToObj(
            i ->
                new Point(
                    middle.x() + STEP * (i % side - STEPS),
                    middle.y() + STEP * (Math.floorDiv(i, side) - STEPS)))
        .filter(at -> taken.isFree(Box.between(at, at).grown(ROOM)))
        .min(
            Comparator.comparingDouble(
                at ->
                    targets.stream()
                        .mapToDouble(target -> Math.pow(Geometry.distance(at, target), 2))
                        .sum()));
  }
}
