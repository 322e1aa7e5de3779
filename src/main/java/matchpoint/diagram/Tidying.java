package matchpoint.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;

/** Turns and nudges the small symbols of an automatic layout, so that their lines run straight. */
final class Tidying {
  private static final Set<String> TURNABLE =
      Set.of(
          "valve", "pump", "pipe", "source", "sink", "intake", "heater", "cooler", "attemperator");
  private static final int REACH = 30;

  /** The charge for a turn, and for each unit moved, against a route's length. */
  private static final double TURN = 15;

  private static final double SHIFT = 2.2;

  private final Drawing drawing;
  private final Map<PortRef, Anchor> moved = new HashMap<>();

  private Tidying(Drawing drawing) {
    this.drawing = drawing;
  }

  /** Tidies the named components of a flowsheet in which all have positions. */
  static Flowsheet of(Flowsheet sheet, Set<String> components) {
    Tidying tidying = new Tidying(Drawing.of(sheet));
    List<Component> tidied = new ArrayList<>();
    for (Component each : sheet.components()) {
      boolean free = components.contains(each.id()) && TURNABLE.contains(each.type());
      tidied.add(
          free
              ? new Component(
                  each.id(),
                  each.type(),
                  tidying.settle(each, Objects.requireNonNull(each.placement())))
              : each);
    }
    return sheet.withDrawing(tidied, sheet.connections());
  }

  private Placement settle(Component component, Placement old) {
    Symbol symbol = Symbols.of(component.type());
    Placement best = old;
    double lowest = cost(component, symbol, old);
    for (int way = 0; way < 4; way++) {
      for (int dx = -REACH; dx <= REACH; dx += Geometry.GRID) {
        for (int dy = -REACH; dy <= REACH; dy += Geometry.GRID) {
          // Flow to the right, down, to the left (by mirroring, to stay upright) or up.
          Point centre = new Point(old.centre().x() + dx, old.centre().y() + dy);
          Placement tried = new Placement(centre, way == 2 ? 0 : way, way == 2);
          double cost =
              cost(component, symbol, tried)
                  + TURN * (way % 2)
                  + SHIFT * (Math.abs(dx) + Math.abs(dy));
          if (cost < lowest) {
            lowest = cost;
            best = tried;
          }
        }
      }
    }
    for (String port : symbol.anchors().keySet()) {
      moved.put(new PortRef(component.id(), port), symbol.usualAnchor(port).placed(best));
    }
    return best;
  }

  private double cost(Component component, Symbol symbol, Placement placement) {
    double sum = 0;
    for (String name : symbol.anchors().keySet()) {
      PortRef port = new PortRef(component.id(), name);
      Anchor own = symbol.usualAnchor(name).placed(placement);
      sum +=
          drawing
              .connectionAt(port)
              .map(link -> link.from().equals(port) ? link.to() : link.from())
              .flatMap(
                  other -> Optional.ofNullable(moved.get(other)).or(() -> drawing.anchor(other)))
              .map(other -> 2 * (bends(own, other) + bends(other, own)))
              .orElse(0.0);
    }
    return sum;
  }

  private static double bends(Anchor from, Anchor to) {
    return from.costTo(to.at()) - Geometry.manhattan(from.at(), to.at());
  }
}
