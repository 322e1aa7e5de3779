package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import matchpoint.component.ElementType;
import matchpoint.component.PortSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Note;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import org.jspecify.annotations.Nullable;

/** The geometry of a flowsheet: where each symbol, port, route and note lies. */
public final class Drawing {
  public static final double NOTE_SIZE = 13;
  static final double NOTE_LINE = 17;

  private final Flowsheet sheet;
  private final Map<String, Figure> figures = new LinkedHashMap<>();
  private final Map<String, Route> routes = new LinkedHashMap<>();
  private final Map<PortRef, Connection> connected = new HashMap<>();

  private final List<Signal> wiring;
  private final List<Signal> signals;

  /** Whether it is a quick one, as during a drag. */
  final boolean provisional;

  private Drawing(Flowsheet sheet, @Nullable Drawing earlier) {
    this.sheet = AutoLayout.complete(sheet);
    provisional = earlier != null;
    for (Connection each : sheet.connections()) {
      connected.put(each.from(), each);
      connected.put(each.to(), each);
    }
    placeFigures(earlier);
    Router router = new Router(figures.values().stream().map(Figure::box).toList());
    layRoutes(router, earlier);
    wiring = Signal.stated(sheet);
    signals =
        new SignalRoutes(this, router, earlier == null ? List.of() : earlier.signals).lay(wiring);
  }

  /** The drawing, which depends on the flowsheet alone. Missing positions are filled in. */
  public static Drawing of(Flowsheet sheet) {
    return new Drawing(sheet, null);
  }

  /** A quick drawing of a slightly changed flowsheet, keeping every route that still fits. */
  public Drawing adjustedTo(Flowsheet changed) {
    return new Drawing(changed, this);
  }

  /** Whether the flowsheet would be drawn just so. */
  public boolean shows(Flowsheet other) {
    return sheet.components().equals(other.components())
        && sheet.connections().equals(other.connections())
        && sheet.notes().equals(other.notes())
        && sheet.labels().equals(other.labels())
        && wiring.equals(Signal.stated(other));
  }

  public Collection<Figure> figures() {
    return Collections.unmodifiableCollection(figures.values());
  }

  public Collection<Route> routes() {
    return Collections.unmodifiableCollection(routes.values());
  }

  /** The wires of the controllers and limits, open ones included. */
  public List<Signal> signals() {
    return signals;
  }

  public List<Note> notes() {
    return sheet.notes();
  }

  public Optional<Figure> figure(String id) {
    return Optional.ofNullable(figures.get(id));
  }

  public Optional<Route> route(String id) {
    return Optional.ofNullable(routes.get(id));
  }

  /**
   * The point that a dragged label keeps its distance from: the middle of a symbol, or between the
   * ends of a line.
   */
  public Point middle(String element) {
    return figure(element)
        .map(Figure::box)
        .or(() -> route(element).map(each -> Box.between(each.start().at(), each.end().at())))
        .orElseThrow()
        .centre();
  }

  /** Where the user put the middle of the element's label. */
  Optional<Point> draggedLabel(String element) {
    return Optional.ofNullable(sheet.labels().get(element))
        .map(
            offset ->
                Geometry.within(
                    new Point(middle(element).x() + offset.x(), middle(element).y() + offset.y())));
  }

  public Optional<Anchor> anchor(PortRef port) {
    return figure(port.component()).map(each -> each.ports().get(port.port()));
  }

  public Optional<Connection> connectionAt(PortRef port) {
    return Optional.ofNullable(connected.get(port));
  }

  public static Box box(Note note) {
    double width =
        note.text().lines().mapToDouble(line -> Mark.textWidth(line, NOTE_SIZE)).max().orElse(0);
    return Box.at(note.at().x(), note.at().y(), width, NOTE_LINE * note.text().lines().count());
  }

  /** The box around the selected symbols, routes and notes; empty when there are none. */
  public Optional<Box> bounds(Selection selection) {
    List<Box> boxes = new ArrayList<>();
    for (String id : selection.elements()) {
      figure(id).ifPresent(each -> boxes.add(each.box()));
      route(id).ifPresent(each -> boxes.add(Box.around(each.points())));
    }
    selection.notes().forEach(index -> boxes.add(box(notes().get(index))));
    return boxes.stream().reduce(Box::union);
  }

  public Optional<Box> bounds() {
    return bounds(Selection.all(sheet));
  }

  private void placeFigures(@Nullable Drawing earlier) {
    Map<String, Symbol> symbols = new HashMap<>();
    for (Component each : sheet.components()) {
      Figure old = earlier == null ? null : earlier.figures.get(each.id());
      symbols.put(
          each.id(),
          old != null && old.component().equals(each)
              ? old.symbol()
              : Symbols.of(each.type()).placed(Objects.requireNonNull(each.placement())));
    }
    // Ports first face the middle of their partners' possible places, then the places those took.
    for (int pass = 0; pass < 2; pass++) {
      for (Component each : sheet.components()) {
        Symbol symbol = Objects.requireNonNull(symbols.get(each.id()));
        Map<String, Point> targets = new HashMap<>();
        for (String name : symbol.anchors().keySet()) {
          PortRef port = new PortRef(each.id(), name);
          connectionAt(port)
              .flatMap(link -> target(link, port, symbols))
              .ifPresent(target -> targets.put(name, target));
        }
        figures.put(each.id(), Figure.facing(each, symbol, targets));
      }
    }
  }

  private Optional<Point> target(Connection link, PortRef port, Map<String, Symbol> symbols) {
    boolean leaves = link.from().equals(port);
    if (!link.bends().isEmpty()) {
      return Optional.of(link.bends().get(leaves ? 0 : link.bends().size() - 1));
    }
    PortRef other = leaves ? link.to() : link.from();
    Optional<Symbol> partner = Optional.ofNullable(symbols.get(other.component()));
    List<Anchor> places = partner.map(each -> each.anchors().get(other.port())).orElse(List.of());
    if (places.isEmpty()) {
      return Optional.empty();
    }
    return anchor(other)
        .or(() -> places.size() == 1 ? Optional.of(places.get(0)) : Optional.empty())
        .map(place -> place.outward().step(place.at(), Geometry.GRID))
        .or(() -> Optional.of(Box.around(places.stream().map(Anchor::at).toList()).centre()));
  }

  private void layRoutes(Router router, @Nullable Drawing earlier) {
    List<Route> waiting = new ArrayList<>();
    Map<String, Route> laid = new HashMap<>();
    for (Connection link : sheet.connections()) {
      Anchor start = anchor(link.from()).orElse(null);
      Anchor end = anchor(link.to()).orElse(null);
      if (start == null || end == null) {
        continue;
      }
      router.reserve(start);
      router.reserve(end);
      Optional<List<Point>> known =
          link.bends().isEmpty()
              ? Optional.ofNullable(earlier)
                  .flatMap(old -> old.route(link.id()))
                  .filter(old -> old.connection().equals(link))
                  .filter(old -> old.start().equals(start) && old.end().equals(end))
                  .filter(old -> router.isClear(old.points()))
                  .map(Route::points)
              : Route.through(start, link.bends(), end);
      Route route = new Route(link, start, end, known.orElse(List.of()), isShaft(link));
      if (known.isPresent()) {
        router.lay(route.points());
        laid.put(link.id(), route);
      } else {
        waiting.add(route);
      }
    }
    // Short routes have the fewest ways to go, so they choose first.
    waiting.sort(
        Comparator.comparingDouble(
                (Route each) -> Geometry.manhattan(each.start().at(), each.end().at()))
            .thenComparing(Route::id));
    for (Route each : waiting) {
      List<Point> points = router.find(each.start(), each.end());
      Route route = new Route(each.connection(), each.start(), each.end(), points, each.shaft());
      router.lay(route.points());
      laid.put(each.id(), route);
    }
    for (Connection link : sheet.connections()) {
      Optional.ofNullable(laid.get(link.id())).ifPresent(each -> routes.put(link.id(), each));
    }
  }

  /**
   * Whether it is a turbine on no shaft, which the plant counts as having a generator of its own.
   */
  boolean generatesAlone(String component) {
    return type(component)
            .filter(type -> Set.of("steamTurbine", "gasTurbine").contains(type.name()))
            .isPresent()
        && ports(component).stream()
            .noneMatch(
                port ->
                    port.role() == PortSpec.Role.SHAFT
                        && connectionAt(new PortRef(component, port.name())).isPresent());
  }

  private boolean isShaft(Connection link) {
    return spec(link.from()).filter(port -> port.role() == PortSpec.Role.SHAFT).isPresent();
  }

  public Optional<PortSpec> spec(PortRef port) {
    return type(port.component()).flatMap(type -> type.port(port.port()));
  }

  public List<PortSpec> ports(String component) {
    return type(component).map(ElementType::ports).orElse(List.of());
  }

  private Optional<ElementType> type(String component) {
    return figure(component).flatMap(each -> Catalogue.find(each.component().type()));
  }
}
