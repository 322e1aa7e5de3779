package matchpoint.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Point;

/**
 * A component as it lies on the drawing.
 *
 * @param symbol already placed
 * @param ports the place that each port took
 */
public record Figure(Component component, Symbol symbol, Map<String, Anchor> ports) {
  public String id() {
    return component.id();
  }

  public Box box() {
    return symbol.box();
  }

  /** Gives each port the free place from which its target is easiest to reach. */
  static Figure facing(Component component, Symbol symbol, Map<String, Point> targets) {
    Seating seating = new Seating(symbol, targets);
    seating.seat(0, 0);
    return new Figure(component, symbol, seating.best);
  }

  /** Tries every way to seat the ports, abandoning those that already cost too much. */
  private static final class Seating {
    private static final double SHARED_PLACE = 1e6;

    private final List<Map.Entry<String, List<Anchor>>> ports;
    private final Map<String, Point> targets;
    private final Anchor[] chosen;
    private final Map<String, Anchor> best = new LinkedHashMap<>();
    private double lowest = Double.POSITIVE_INFINITY;

    Seating(Symbol symbol, Map<String, Point> targets) {
      this.ports = List.copyOf(symbol.anchors().entrySet());
      this.targets = targets;
      this.chosen = new Anchor[ports.size()];
    }

    void seat(int index, double cost) {
      if (cost >= lowest) {
        return;
      }
      if (index == ports.size()) {
        lowest = cost;
        for (int i = 0; i < chosen.length; i++) {
          best.put(ports.get(i).getKey(), chosen[i]);
        }
        return;
      }
      Point target = targets.get(ports.get(index).getKey());
      double preference = 0;
      for (Anchor place : ports.get(index).getValue()) {
        chosen[index] = place;
        double reach = target == null ? 0 : place.costTo(target);
        seat(index + 1, cost + reach + preference + (isTaken(index) ? SHARED_PLACE : 0));
        preference += target == null ? 0.1 : 4;
      }
    }

    private boolean isTaken(int index) {
      for (int i = 0; i < index; i++) {
        if (chosen[i].at().equals(chosen[index].at())) {
          return true;
        }
      }
      return false;
    }
  }
}
