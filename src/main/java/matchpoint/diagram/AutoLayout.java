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
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import org.jspecify.annotations.Nullable;

/**
 * Places components that have no position. Gas ducts and shafts are put on a coarse lattice as rows
 * that read from left to right, and the rest by following their connections. All is then annealed
 * towards short, straight routes that leave each port forwards and seldom cross. The same flowsheet
 * always gets the same layout.
 */
public final class AutoLayout {
  private static final int PITCH_X = 170;
  private static final int PITCH_Y = 150;
  private static final double CROSSING = 220;
  private static final double MIRRORED = 25;
  private static final int MOVES_EACH = 4000;
  private static final int MOST_MOVES = 200_000;
  private static final int SHORTEST_SHELF = 4;

  /**
   * The charge for a main line of gas or steam that does not go to the right, and for each row that
   * any line spans.
   */
  private static final double BACKWARDS = 500;

  private static final double ROW = 40;

  private static final Set<String> FACING_RIGHT =
      Set.of(
          "intake",
          "compressor",
          "combustor",
          "gasTurbine",
          "gasTurbinePackage",
          "steamTurbine",
          "furnace",
          "ductBurner",
          "superheater",
          "reheater",
          "evaporator",
          "economiser",
          "stack",
          "chimney");

  /**
   * Each move looks at every line, so larger plants keep their first places, in bands of this many
   * columns.
   */
  private static final int MOST_ANNEALED = 300;

  private static final int BAND = 60;

  private record Cell(int x, int y) {}

  /** A component on the lattice. */
  private static final class Node {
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
  private record End(Node node, List<Anchor> plain, List<Anchor> flipped) {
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

  private record Link(
      End from, End to, double weight, boolean level, boolean main, boolean falls) {}

  private final Map<String, Node> nodes = new TreeMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<Cell, Node> lattice = new HashMap<>();

  private AutoLayout(Flowsheet sheet) {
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

  /** The flowsheet with a position for every component; new ones go below the others. */
  public static Flowsheet complete(Flowsheet sheet) {
    if (sheet.components().stream().allMatch(each -> each.placement() != null)) {
      return sheet;
    }
    AutoLayout layout = new AutoLayout(sheet);
    layout.seedLanes(sheet);
    layout.seedRest();
    if (layout.nodes.size() <= MOST_ANNEALED) {
      layout.anneal();
    } else {
      layout.fold();
    }

    layout.shelveUnconnected();
    return ControlSeating.of(
        Tidying.of(layout.applyTo(sheet), layout.nodes.keySet()), layout.nodes.keySet());
  }

  /** The flowsheet laid out from nothing. */
  public static Flowsheet afresh(Flowsheet sheet) {
    Flowsheet bare = Edits.withoutLayout(sheet);
    return complete(sheet.withDrawing(bare.components(), bare.connections()).withLabels(Map.of()));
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

  /**
   * Each gas duct follows the engine that feeds it in one band, and the steam turbines lie above
   * them all.
   */
  private void seedLanes(Flowsheet sheet) {
    Map<Lanes.Kind, Integer> counts = new EnumMap<>(Lanes.Kind.class);
    int ductsStart = 0;
    for (Lanes.Lane lane : Lanes.of(sheet, nodes.keySet())) {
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
                Node node = Objects.requireNonNull(nodes.get(id));
                // A stand-in with no links keeps a free column clear for the shaft.
                while (members.size() < column) {
                  members.add(new Node(node.component));
                }
                members.add(node);
              });
      for (int column = 0; column < members.size(); column++) {
        put(members.get(column), new Cell(left + column, row));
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
    Set<Node> placed = new HashSet<>(lattice.values());
    spread(nodes.values().stream().filter(placed::contains).toList(), placed);
    for (Node root : nodes.values()) {
      if (!root.links.isEmpty() && placed.add(root)) {
        settle(root, 0, lattice.keySet().stream().mapToInt(Cell::y).max().orElse(-2) + 2);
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
    for (int step = 1; lattice.containsKey(new Cell(x, row)); step++) {
      row += step % 2 == 0 ? -step : step;
    }
    put(node, new Cell(x, row));
  }

  private void put(Node node, Cell cell) {
    node.x = cell.x();
    node.y = cell.y();
    lattice.put(cell, node);
  }

  private void anneal() {
    List<Node> movable = nodes.values().stream().filter(each -> !each.links.isEmpty()).toList();
    SplittableRandom random = new SplittableRandom(1);
    int moves = Math.min(MOST_MOVES, MOVES_EACH * movable.size());
    for (int move = 0; move < moves; move++) {
      double temperature = 420 * Math.pow(0.04, (double) move / moves);
      double allowed = -temperature * Math.log(1 - random.nextDouble());
      Node node = movable.get(random.nextInt(movable.size()));
      if (!node.lane.isEmpty()) {
        if (random.nextInt(node.lane.size()) == 0) {
          tryShift(node.lane, random.nextInt(-1, 2), random.nextInt(-1, 2), allowed);
        }
        continue;
      }
      Link link = node.links.get(random.nextInt(node.links.size()));
      Node near = (random.nextBoolean() ? link.from() : link.to()).node();
      Cell from = new Cell(node.x, node.y);
      Cell to = new Cell(near.x + random.nextInt(-1, 2), near.y + random.nextInt(-1, 2));
      boolean flips = random.nextInt(3) == 0 && !FACING_RIGHT.contains(node.component.type());
      Node other = to.equals(from) ? null : lattice.get(to);
      if (other != null && !other.lane.isEmpty()) {
        continue;
      }
      double before = cost(node) + cost(other);
      swap(node, other, from, to, flips);
      if (cost(node) + cost(other) - before > allowed) {
        swap(node, other, to, from, flips);
      }
    }
  }

  /**
   * Cuts the lattice into bands, and stacks them. Every second one runs back, which keeps the lines
   * between them short.
   */
  private void fold() {
    Map<Integer, List<Node>> bands =
        lattice.values().stream()
            .collect(
                Collectors.groupingBy(
                    node -> Math.floorDiv(node.x, BAND), TreeMap::new, Collectors.toList()));
    lattice.clear();
    int top = 0;
    for (List<Node> band : bands.values()) {
      IntSummaryStatistics rows = band.stream().mapToInt(node -> node.y).summaryStatistics();
      for (Node node : band) {
        node.mirrored = Math.floorDiv(node.x, BAND) % 2 != 0;
        int column = Math.floorMod(node.x, BAND);
        put(
            node,
            new Cell(node.mirrored ? BAND - 1 - column : column, top + node.y - rows.getMin()));
      }
      top += rows.getMax() - rows.getMin() + 1;
    }
  }

  /** Shifts a lane into free cells, unless that costs more than is allowed. */
  private void tryShift(List<Node> lane, int dx, int dy, double allowed) {
    if (lane.stream()
        .map(node -> lattice.get(new Cell(node.x + dx, node.y + dy)))
        .allMatch(other -> other == null || lane.contains(other))) {
      double before = lane.stream().mapToDouble(this::cost).sum();
      shift(lane, dx, dy);
      if (lane.stream().mapToDouble(this::cost).sum() - before > allowed) {
        shift(lane, -dx, -dy);
      }
    }
  }

  private void shift(List<Node> lane, int dx, int dy) {
    lane.forEach(node -> lattice.remove(new Cell(node.x, node.y)));
    lane.forEach(node -> put(node, new Cell(node.x + dx, node.y + dy)));
  }

  /** What has no connections, such as a sizing calculation, goes in rows under the rest. */
  private void shelveUnconnected() {
    int left = lattice.keySet().stream().mapToInt(Cell::x).min().orElse(0);
    int right = lattice.keySet().stream().mapToInt(Cell::x).max().orElse(0);
    int top = lattice.keySet().stream().mapToInt(Cell::y).max().orElse(0) + 1;
    int across = Math.max(SHORTEST_SHELF, right - left + 1);
    List<Node> loose = nodes.values().stream().filter(each -> each.links.isEmpty()).toList();
    for (int i = 0; i < loose.size(); i++) {
      put(loose.get(i), new Cell(left + i % across, top + i / across));
    }
  }

  private void swap(Node node, @Nullable Node other, Cell from, Cell to, boolean flips) {
    lattice.remove(from);
    put(node, to);
    node.mirrored ^= flips;
    if (other != null) {
      put(other, from);
    }
  }

  private double cost(@Nullable Node node) {
    if (node == null) {
      return 0;
    }
    double sum = node.mirrored ? MIRRORED : 0;
    for (Link link : node.links) {
      Node a = link.from().node();
      Node b = link.to().node();
      sum += link.weight() * (link.from().costTo(link.to()) + link.to().costTo(link.from())) / 2;
      sum += link.level() && a.y != b.y ? CROSSING : 0;
      sum +=
          (link.main() && b.x <= a.x ? BACKWARDS : 0)
              + (link.falls() && b.y <= a.y ? BACKWARDS : 0)
              + ROW * Math.abs(a.y - b.y);
      // Neighbours on the lattice leave no room for anything to cross between them.
      if (Math.abs(a.x - b.x) + Math.abs(a.y - b.y) > 1) {
        for (Link each : links) {
          Node c = each.from().node();
          Node d = each.to().node();
          if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) <= 0) {
            sum += CROSSING;
          }
        }
      }
    }
    return sum;
  }

  private static int side(Node a, Node b, Node point) {
    return Integer.signum((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x));
  }

  private Flowsheet applyTo(Flowsheet sheet) {
    double top =
        sheet.components().stream()
            .map(Component::placement)
            .filter(Objects::nonNull)
            .mapToDouble(each -> Geometry.snap(each.centre().y()) + PITCH_Y)
            .max()
            .orElse(0);
    List<Integer> columns = lattice.keySet().stream().map(Cell::x).distinct().sorted().toList();
    // Each row is as tall as its symbols, so that drums and furnaces have room.
    Map<Integer, Box> rows = new TreeMap<>();
    lattice.forEach(
        (cell, node) -> rows.merge(cell.y(), Symbols.of(node.component.type()).box(), Box::union));
    Map<Integer, Double> levels = new HashMap<>();
    for (Map.Entry<Integer, Box> row : rows.entrySet()) {
      levels.put(row.getKey(), top - row.getValue().top());
      top += row.getValue().height() + 90;
    }
    List<Component> components = new ArrayList<>();
    for (Component each : sheet.components()) {
      Node node = nodes.get(each.id());
      if (node == null) {
        components.add(each);
      } else {
        Point centre =
            new Point(columns.indexOf(node.x) * PITCH_X, levels.getOrDefault(node.y, 0.0));
        components.add(
            new Component(each.id(), each.type(), new Placement(centre, 0, node.mirrored)));
      }
    }
    return sheet.withDrawing(components, sheet.connections());
  }
}
