package matchpoint.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import org.jspecify.annotations.Nullable;

/** The components of a drawing that have no position, their links, and the cells that they take. */
final class Lattice {
  static final int PITCH_X = 170;
  static final int PITCH_Y = 150;

  record Cell(int x, int y) {}

  /** A component on the lattice. */
  static final class Node {
    final Component component;
    final List<Link> links = new ArrayList<>();
    int x;
    int y;
    boolean mirrored;

    /**
     * All of its row, which moves only as a whole and is never mirrored; empty when it is in none.
     */
    List<Node> lane = List.of();

    Node(Component component) {
      this.component = component;
    }
  }

  /** One end of a link, with the places its port can take, unmirrored and mirrored. */
  record End(Node node, List<Anchor> plain, List<Anchor> flipped) {
    List<Anchor> places() {
      return node.mirrored ? flipped : plain;
    }

    double costTo(End other) {
      Point target =
          new Point((other.node.x - node.x) * PITCH_X, (other.node.y - node.y) * PITCH_Y);
      double lowest = Double.POSITIVE_INFINITY;
      for (Anchor place : places()) {
        lowest = Math.min(lowest, place.costTo(target));
      }
      return lowest;
    }
  }

  record Link(End from, End to, double weight, boolean level, boolean main, boolean falls) {}

  final Map<String, Node> nodes = new TreeMap<>();
  final List<Link> links = new ArrayList<>();
  final Map<Cell, Node> cells = new HashMap<>();

  Lattice(Flowsheet sheet) {
    sheet.components().stream()
        .filter(each -> each.placement() == null)
        .forEach(each -> nodes.put(each.id(), new Node(each)));
    for (Connection each : sheet.connections()) {
      End from = end(each.from());
      End to = end(each.to());
      if (from != null && to != null && !from.node().equals(to.node())) {
        // Shafts and gas ducts read best as straight, level lines.
        boolean level =
            each.from().port().startsWith("shaft") || each.from().port().equals("gasOut");
        Link link =
            new Link(
                from,
                to,
                level ? 3 : 1,
                level,
                isMain(from.node(), each, to.node()),
                falls(from.node(), each, to.node()));
        links.add(link);
        from.node().links.add(link);
        to.node().links.add(link);
      }
    }
  }

  /** Whether the stream takes gas on through the plant, or steam to a turbine. */
  private static boolean isMain(Node from, Connection link, Node to) {
    String type = to.component.type();
    return link.to().port().equals("gasIn")
        || from.component.type().equals("intake")
        || (link.to().port().equals("in")
            && Set.of("combustor", "gasTurbine", "steamTurbine", "ductBurner", "stack", "chimney")
                .contains(type)
            && !from.component.type().equals("reheater"));
  }

  /** A condenser or a heater lies under its turbine, and a combustor above its own. */
  private static boolean falls(Node from, Connection link, Node to) {
    String type = to.component.type();
    return (link.from().port().equals("bleed") && link.to().port().equals("steam"))
        || (link.to().port().equals("in")
            && (type.equals("condenser")
                || (from.component.type().equals("combustor") && type.equals("gasTurbine"))));
  }

  private @Nullable End end(PortRef port) {
    Node node = nodes.get(port.component());
    List<Anchor> places =
        node == null ? null : Symbols.of(node.component.type()).anchors().get(port.port());
    if (node == null || places == null) {
      return null;
    }
    Placement flip = new Placement(new Point(0, 0), 0, true);
    return new End(node, places, places.stream().map(each -> each.placed(flip)).toList());
  }

  void put(Node node, Cell cell) {
    node.x = cell.x();
    node.y = cell.y();
    cells.put(cell, node);
  }
}
