package matchpoint.ui.canvas;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import matchpoint.diagram.Anchor;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.LabelLayout;
import matchpoint.diagram.Route;
import matchpoint.diagram.Signal;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;

/** What lies under the pointer. */
sealed interface Hit {
  /** Pixels within which the pointer picks a port or a line. */
  double REACH = 8;

  /** Empty paper. */
  record Nothing() implements Hit {}

  /** A port, connected or not. */
  record OnPort(PortRef port) implements Hit {}

  /** A symbol. */
  record OnElement(String id) implements Hit {}

  /** The label of any element. */
  record OnLabel(String id) implements Hit {}

  /** The line of a stream or shaft. */
  record OnRoute(Route route) implements Hit {}

  /** The terminal of a controller or limit, or the far end of its wire. */
  record OnSignal(Signal signal) implements Hit {}

  /** The switch that takes a component out of service. */
  record OnSwitch(String component) implements Hit {}

  /** A note, by its index. */
  record OnNote(int index) implements Hit {}

  static Hit at(Drawing drawing, LabelLayout labels, Point point, double scale) {
    double reach = REACH / scale;
    return port(drawing, point, reach)
        .<Hit>map(OnPort::new)
        .or(() -> signal(drawing, point, reach))
        .or(() -> figure(drawing, point, 0).map(each -> new OnElement(each.id())))
        .or(() -> route(drawing, point, reach / 2).map(OnRoute::new))
        .or(() -> note(drawing, point))
        .or(
            () ->
                labels.spots().entrySet().stream()
                    .filter(label -> label.getValue().box().contains(point))
                    .findFirst()
                    .map(label -> new OnLabel(label.getKey())))
        .or(() -> route(drawing, point, reach).map(OnRoute::new))
        .orElse(new Nothing());
  }

  /** The nearest port within reach, unless the middle of its symbol is nearer still. */
  static Optional<PortRef> port(Drawing drawing, Point point, double reach) {
    PortRef best = null;
    double nearest = reach;
    for (Figure figure : drawing.figures()) {
      double toMiddle = Geometry.distance(figure.box().centre(), point);
      for (Map.Entry<String, Anchor> port : figure.ports().entrySet()) {
        double distance = Geometry.distance(port.getValue().at(), point);
        if (distance <= nearest && distance < toMiddle) {
          nearest = distance;
          best = new PortRef(figure.id(), port.getKey());
        }
      }
    }
    return Optional.ofNullable(best);
  }

  static Optional<Figure> figure(Drawing drawing, Point point, double margin) {
    return drawing.figures().stream()
        .filter(each -> each.box().grown(margin).contains(point))
        .min(Comparator.comparingDouble(each -> Geometry.distance(each.box().centre(), point)));
  }

  static Optional<Route> route(Drawing drawing, Point point, double reach) {
    ToDoubleFunction<Route> distance = each -> Geometry.distance(each.nearest(point), point);
    return drawing.routes().stream()
        .filter(each -> distance.applyAsDouble(each) <= reach)
        .min(Comparator.comparingDouble(distance));
  }

  private static Optional<Hit> signal(Drawing drawing, Point point, double reach) {
    return drawing.signals().stream()
        .filter(
            each ->
                Geometry.distance(each.terminal().at(), point) <= Math.min(reach, Geometry.GRID)
                    || (!each.points().isEmpty()
                        && Geometry.distance(each.points().get(each.points().size() - 1), point)
                            <= Math.min(reach / 2, Geometry.GRID)))
        .<Hit>map(OnSignal::new)
        .findFirst();
  }

  private static Optional<Hit> note(Drawing drawing, Point point) {
    return IntStream.range(0, drawing.notes().size())
        .filter(index -> Drawing.box(drawing.notes().get(index)).grown(3).contains(point))
        .<Hit>mapToObj(OnNote::new)
        .findFirst();
  }

  /** What a click here selects. */
  default Selection selection() {
    if (this instanceof OnPort on) {
      return Selection.of(on.port().component());
    }
    if (this instanceof OnSignal on) {
      return Selection.of(on.signal().control());
    }
    if (this instanceof OnSwitch on) {
      return Selection.of(on.component());
    }
    if (this instanceof OnLabel on) {
      return Selection.of(on.id());
    }
    if (this instanceof OnElement on) {
      return Selection.of(on.id());
    }
    if (this instanceof OnRoute on) {
      return Selection.of(on.route().id());
    }
    return this instanceof OnNote on ? Selection.ofNote(on.index()) : Selection.NONE;
  }
}
