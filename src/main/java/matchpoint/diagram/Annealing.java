package matchpoint.diagram;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import matchpoint.diagram.Lattice.Cell;
import matchpoint.diagram.Lattice.Link;
import matchpoint.diagram.Lattice.Node;
import org.jspecify.annotations.Nullable;

/**
 * Moves components about a lattice, towards short, straight routes that seldom cross. Its random
 * numbers are seeded.
 */
final class Annealing {
  private static final double CROSSING = 220;
  private static final double MIRRORED = 25;
  private static final int MOVES_EACH = 4000;
  private static final int MOST_MOVES = 200_000;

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

  private final Lattice lattice;

  Annealing(Lattice lattice) {
    this.lattice = lattice;
  }

  void run() {
    List<Node> movable =
        lattice.nodes.values().stream().filter(each -> !each.links.isEmpty()).toList();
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
      Node other = to.equals(from) ? null : lattice.cells.get(to);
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

  /** Shifts a lane into free cells, unless that costs more than is allowed. */
  private void tryShift(List<Node> lane, int dx, int dy, double allowed) {
    if (lane.stream()
        .map(node -> lattice.cells.get(new Cell(node.x + dx, node.y + dy)))
        .allMatch(other -> other == null || lane.contains(other))) {
      double before = lane.stream().mapToDouble(this::cost).sum();
      shift(lane, dx, dy);
      if (lane.stream().mapToDouble(this::cost).sum() - before > allowed) {
        shift(lane, -dx, -dy);
      }
    }
  }

  private void shift(List<Node> lane, int dx, int dy) {
    lane.forEach(node -> lattice.cells.remove(new Cell(node.x, node.y)));
    lane.forEach(node -> lattice.put(node, new Cell(node.x + dx, node.y + dy)));
  }

  private void swap(Node node, @Nullable Node other, Cell from, Cell to, boolean flips) {
    lattice.cells.remove(from);
    lattice.put(node, to);
    node.mirrored ^= flips;
    if (other != null) {
      lattice.put(other, from);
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
        for (Link each : lattice.links) {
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
}
