package matchpoint.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import matchpoint.diagram.Lattice.Cell;
import matchpoint.diagram.Lattice.Link;
import matchpoint.diagram.Lattice.Node;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;

/**
 * Places components that have no position. Gas ducts and shafts are put on a coarse lattice as rows
 * that read from left to right, and the rest by following their connections. All is then annealed
 * towards short, straight routes that leave each port forwards and seldom cross. The same flowsheet
 * always gets the same layout.
 */
public final class AutoLayout {
  private static final int SHORTEST_SHELF = 4;

  /**
   * Each move looks at every line, so larger plants keep their first places, in bands of this many
   * columns.
   */
  private static final int MOST_ANNEALED = 300;

  private static final int BAND = 60;

  private final Lattice lattice;

  private AutoLayout(Flowsheet sheet) {
    lattice = new Lattice(sheet);
  }

  /** The flowsheet with a position for every component; new ones go below the others. */
  public static Flowsheet complete(Flowsheet sheet) {
    if (sheet.components().stream().allMatch(each -> each.placement() != null)) {
      return sheet;
    }
    AutoLayout layout = new AutoLayout(sheet);
    if (layout.lattice.nodes.size() <= MOST_ANNEALED) {
      layout.seed(sheet);
      new Annealing(layout.lattice).run();
    } else {
      layout.shelveParts(sheet);
    }
    layout.shelveUnconnected();
    return ControlSeating.of(
        Tidying.of(layout.applyTo(sheet), layout.lattice.nodes.keySet()),
        layout.lattice.nodes.keySet());
  }

  /** The flowsheet laid out from nothing. */
  public static Flowsheet afresh(Flowsheet sheet) {
    Flowsheet bare = Edits.withoutLayout(sheet);
    return complete(sheet.withDrawing(bare.components(), bare.connections()).withLabels(Map.of()));
  }

  private void seed(Flowsheet sheet) {
    seedLanes(sheet);
    seedRest();
  }

  /** Plants that nothing joins lie side by side, in rows, so that no line spans another plant. */
  private void shelveParts(Flowsheet sheet) {
    int left = 0;
    int top = 0;
    int bottom = 0;
    for (Flowsheet part : Parts.of(sheet)) {
      AutoLayout own = new AutoLayout(part);
      own.seed(part);
      own.fold();
      int width = own.lattice.cells.keySet().stream().mapToInt(Cell::x).max().orElse(0) + 1;
      if (left + width > BAND) {
        left = 0;
        top = bottom;
      }
      for (Node placed : own.lattice.nodes.values()) {
        if (!placed.links.isEmpty()) {
          Node node = Objects.requireNonNull(lattice.nodes.get(placed.component.id()));
          node.mirrored = placed.mirrored;
          lattice.put(node, new Cell(left + placed.x, top + placed.y));
          bottom = Math.max(bottom, node.y + 1);
        }
      }
      left += width;
    }
  }

  /**
   * Each gas duct follows the engine that feeds it in one band, and the steam turbines lie above
   * them all.
   */
  private void seedLanes(Flowsheet sheet) {
    Map<Lanes.Kind, Integer> counts = new EnumMap<>(Lanes.Kind.class);
    int ductsStart = 0;
    for (Lanes.Lane lane : Lanes.of(sheet, lattice.nodes.keySet())) {
      int index = counts.merge(lane.kind(), 1, Integer::sum) - 1;
      int left =
          switch (lane.kind()) {
            case ENGINE -> 0;
            case DUCT -> ductsStart;
            case STEAM -> ductsStart + 1;
          };
      int row = lane.kind() == Lanes.Kind.STEAM ? -3 - 2 * index : 3 * index;
      List<Node> members = new ArrayList<>();
      lane.columns()
          .forEach(
              (id, column) -> {
                Node node = Objects.requireNonNull(lattice.nodes.get(id));
                // A stand-in with no links keeps a free column clear for the shaft.
                while (members.size() < column) {
                  members.add(new Node(node.component));
                }
                members.add(node);
              });
      for (int column = 0; column < members.size(); column++) {
        lattice.put(members.get(column), new Cell(left + column, row));
        members.get(column).lane = members;
      }
      ductsStart =
          lane.kind() == Lanes.Kind.ENGINE
              ? Math.max(ductsStart, Collections.max(lane.columns().values()) + 1)
              : ductsStart;
    }
  }

  /** The rest is put beside what it is connected to. */
  private void seedRest() {
    Set<Node> placed = new HashSet<>(lattice.cells.values());
    spread(lattice.nodes.values().stream().filter(placed::contains).toList(), placed);
    for (Node root : lattice.nodes.values()) {
      if (!root.links.isEmpty() && placed.add(root)) {
        settle(root, 0, lattice.cells.keySet().stream().mapToInt(Cell::y).max().orElse(-2) + 2);
        spread(List.of(root), placed);
      }
    }
  }

  private void spread(List<Node> roots, Set<Node> placed) {
    Deque<Node> queue = new ArrayDeque<>(roots);
    while (!queue.isEmpty()) {
      Node node = queue.remove();
      for (Link link : node.links) {
        boolean leaves = link.from().node().equals(node);
        Node next = (leaves ? link.to() : link.from()).node();
        if (placed.add(next)) {
          Heading way = (leaves ? link.from() : link.to()).places().get(0).outward();
          settle(next, node.x + way.dx, node.y + way.dy);
          queue.add(next);
        }
      }
    }
  }

  private void settle(Node node, int x, int y) {
    int row = y;
    for (int step = 1; lattice.cells.containsKey(new Cell(x, row)); step++) {
      row += step % 2 == 0 ? -step : step;
    }
    lattice.put(node, new Cell(x, row));
  }

  /**
   * Cuts the lattice into bands, and stacks them. Every second one runs back, which keeps the lines
   * between them short.
   */
  private void fold() {
    int first = lattice.cells.keySet().stream().mapToInt(Cell::x).min().orElse(0);
    lattice.cells.values().forEach(node -> node.x -= first);
    Map<Integer, List<Node>> bands =
        lattice.cells.values().stream()
            .collect(
                Collectors.groupingBy(node -> node.x / BAND, TreeMap::new, Collectors.toList()));
    lattice.cells.clear();
    int top = 0;
    for (List<Node> band : bands.values()) {
      IntSummaryStatistics rows = band.stream().mapToInt(node -> node.y).summaryStatistics();
      for (Node node : band) {
        node.mirrored = node.x / BAND % 2 != 0;
        int column = node.x % BAND;
        lattice.put(
            node,
            new Cell(node.mirrored ? BAND - 1 - column : column, top + node.y - rows.getMin()));
      }
      top += rows.getMax() - rows.getMin() + 1;
    }
  }

  /** What has no connections, such as a sizing calculation, goes in rows under the rest. */
  private void shelveUnconnected() {
    int left = lattice.cells.keySet().stream().mapToInt(Cell::x).min().orElse(0);
    int right = lattice.cells.keySet().stream().mapToInt(Cell::x).max().orElse(0);
    int top = lattice.cells.keySet().stream().mapToInt(Cell::y).max().orElse(0) + 1;
    int across = Math.max(SHORTEST_SHELF, right - left + 1);
    List<Node> loose =
        lattice.nodes.values().stream().filter(each -> each.links.isEmpty()).toList();
    for (int i = 0; i < loose.size(); i++) {
      lattice.put(loose.get(i), new Cell(left + i % across, top + i / across));
    }
  }

  private Flowsheet applyTo(Flowsheet sheet) {
    double top =
        sheet.components().stream()
            .map(Component::placement)
            .filter(Objects::nonNull)
            .mapToDouble(each -> Geometry.snap(each.centre().y()) + Lattice.PITCH_Y)
            .max()
            .orElse(0);
    List<Integer> columns =
        lattice.cells.keySet().stream().map(Cell::x).distinct().sorted().toList();
    // Each row is as tall as its symbols, so that drums and furnaces have room.
    Map<Integer, Box> rows = new TreeMap<>();
    lattice.cells.forEach(
        (cell, node) -> rows.merge(cell.y(), Symbols.of(node.component.type()).box(), Box::union));
    Map<Integer, Double> levels = new HashMap<>();
    for (Map.Entry<Integer, Box> row : rows.entrySet()) {
      levels.put(row.getKey(), top - row.getValue().top());
      top += row.getValue().height() + 90;
    }
    List<Component> components = new ArrayList<>();
    for (Component each : sheet.components()) {
      Node node = lattice.nodes.get(each.id());
      if (node == null) {
        components.add(each);
      } else {
        Point centre =
            new Point(columns.indexOf(node.x) * Lattice.PITCH_X, levels.getOrDefault(node.y, 0.0));
        components.add(
            new Component(each.id(), each.type(), new Placement(centre, 0, node.mirrored)));
      }
    }
    return sheet.withDrawing(components, sheet.connections());
  }
}
