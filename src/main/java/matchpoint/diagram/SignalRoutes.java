package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.ValuePath;

/** Lays the signal lines of a drawing whose symbols and streams are in place. */
final class SignalRoutes {
  /** The charge for leaving or meeting a symbol where another signal does. */
  private static final double CROWDED = 1000;

  private final Drawing drawing;
  private final Router router;
  private final Set<Point> taken = new HashSet<>();

  /** By their two ends. */
  private final Map<List<Point>, List<Point>> lines = new HashMap<>();

  /** Searching is slow, so an earlier line is kept while it has the same ends and is clear. */
  SignalRoutes(Drawing drawing, Router router, List<Signal> earlier) {
    earlier.stream()
        .map(Signal::points)
        .filter(line -> !line.isEmpty())
        .forEach(line -> lines.put(List.of(line.get(0), line.get(line.size() - 1)), line));
    this.drawing = drawing;
    this.router = router;
  }

  /**
   * The wires with their terminals and lines. Those that lead somewhere choose their side first.
   */
  List<Signal> lay(List<Signal> stated) {
    return stated.stream()
        .sorted(Comparator.comparing(each -> landings(each).isEmpty()))
        .map(this::lay)
        .toList();
  }

  private Signal lay(Signal signal) {
    Figure control = drawing.figure(signal.control()).orElseThrow();
    Heading usual = signal.terminal().outward();
    List<Anchor> starts =
        IntStream.of(0, 1, 3, 2)
            .mapToObj(
                turns ->
                    SheetSymbols.terminal(usual.turned(turns))
                        .placed(new Placement(control.box().centre(), 0, false)))
            .filter(each -> !taken.contains(each.at()))
            .toList();
    Anchor start = starts.get(0);
    Anchor end = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (Anchor to : landings(signal)) {
      Point doorstep = to.outward().step(to.at(), Geometry.GRID);
      boolean crowded =
          taken.contains(to.at()) || !router.isClear(Box.between(doorstep, doorstep).grown(1));
      for (Anchor from : starts) {
        double cost = from.costTo(to.at()) + to.costTo(from.at()) + (crowded ? CROWDED : 0);
        if (cost < lowest) {
          lowest = cost;
          start = from;
          end = to;
        }
      }
    }
    taken.add(start.at());
    if (end == null) {
      return new Signal(signal.control(), signal.option(), signal.path(), start, List.of());
    }
    taken.add(end.at());
    List<Point> known = lines.get(List.of(start.at(), end.at()));
    List<Point> points = known != null && router.isClear(known) ? known : router.find(start, end);
    router.lay(points);
    return new Signal(signal.control(), signal.option(), signal.path(), start, points);
  }

  /**
   * The places where a wire could meet its element: along a line, or on a symbol clear of its
   * ports.
   */
  private List<Anchor> landings(Signal signal) {
    String element = ValuePath.element(signal.path());
    List<Anchor> places = new ArrayList<>();
    drawing
        .route(element)
        .ifPresent(
            route -> {
              double longest =
                  IntStream.range(0, route.pieces())
                      .mapToDouble(i -> route.piece(i).width() + route.piece(i).height())
                      .max()
                      .orElse(0);
              for (int i = 0; i < route.pieces(); i++) {
                Box piece = route.piece(i);
                double half = (piece.width() + piece.height()) / 2;
                if (half < 2 * Geometry.GRID && 2 * half < longest) {
                  continue;
                }
                Point middle = Geometry.snap(piece.centre());
                for (double slide = 0;
                    slide == 0 || slide <= half - 2 * Geometry.GRID;
                    slide = slide > 0 ? -slide : 2 * Geometry.GRID - slide) {
                  Point at = route.heading(i).step(middle, slide);
                  places.add(new Anchor(at, route.heading(i).turned(1), at));
                  places.add(new Anchor(at, route.heading(i).turned(3), at));
                }
              }
            });
    drawing
        .figure(element)
        .filter(figure -> !element.equals(signal.control()))
        .ifPresent(
            figure -> {
              for (Heading side : Heading.values()) {
                for (int slide : new int[] {0, Geometry.GRID, -Geometry.GRID}) {
                  Point at =
                      figure
                          .box()
                          .nearest(
                              side.step(
                                  side.turned(1).step(Geometry.snap(figure.box().centre()), slide),
                                  1000));
                  if (figure.ports().entrySet().stream()
                      .noneMatch(
                          port ->
                              port.getValue().at().equals(at)
                                  && drawing
                                      .connectionAt(new PortRef(element, port.getKey()))
                                      .isPresent())) {
                    places.add(new Anchor(at, side, at));
                  }
                }
              }
            });
    return places;
  }
}
