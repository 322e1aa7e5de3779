package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Point;

/**
 * The path of a stream or shaft.
 *
 * @param points from port to port, each piece level or upright
 */
public record Route(
    Connection connection, Anchor start, Anchor end, List<Point> points, boolean shaft) {
  private static final int STUB = Geometry.GRID;

  public String id() {
    return connection.id();
  }

  public int pieces() {
    return points.size() - 1;
  }

  public Box piece(int index) {
    return Box.between(points.get(index), points.get(index + 1));
  }

  public Heading heading(int piece) {
    return Heading.of(points.get(piece), points.get(piece + 1));
  }

  public int nearestPiece(Point point) {
    return IntStream.range(0, pieces())
        .boxed()
        .min(Comparator.comparingDouble(i -> Geometry.distance(piece(i).nearest(point), point)))
        .orElseThrow();
  }

  public Point nearest(Point point) {
    return piece(nearestPiece(point)).nearest(point);
  }

  /** The bends after the pieces from first to last are each dragged sideways to the point. */
  public List<Point> bendsDragging(int first, int last, Point to) {
    List<Point> path = new ArrayList<>(points);
    if (last == pieces() - 1) {
      Point stub = end.outward().step(end.at(), STUB);
      path.addAll(path.size() - 1, List.of(stub, stub));
    }
    int shift = 0;
    if (first == 0) {
      Point stub = start.outward().step(start.at(), STUB);
      path.addAll(1, List.of(stub, stub));
      shift = 2;
    }
    for (int piece = first; piece <= last; piece++) {
      for (int i = piece + shift; i <= piece + shift + 1; i++) {
        Point old = path.get(i);
        path.set(
            i,
            heading(piece).isHorizontal()
                ? new Point(old.x(), to.y())
                : new Point(to.x(), old.y()));
      }
    }
    List<Point> corners = corners(path);
    return List.copyOf(corners.subList(1, corners.size() - 1));
  }

  /** The path through fixed bends; empty when they have come to lie behind a port. */
  static Optional<List<Point>> through(Anchor start, List<Point> bends, Anchor end) {
    List<Point> fixed = new ArrayList<>(bends.stream().map(Geometry::snap).toList());
    int last = fixed.size() - 1;
    fixed.set(0, inLine(start, fixed.get(0)));
    fixed.set(last, inLine(end, fixed.get(last)));
    fixed.add(end.at());
    List<Point> path = new ArrayList<>(List.of(start.at()));
    boolean level = start.outward().isHorizontal();
    for (Point next : fixed) {
      Point here = path.get(path.size() - 1);
      if (here.x() != next.x() && here.y() != next.y()) {
        here = level ? new Point(next.x(), here.y()) : new Point(here.x(), next.y());
        path.add(here);
      }
      level = here.y() != next.y();
      path.add(next);
    }
    List<Point> corners = corners(path);
    int count = corners.size();
    boolean sound =
        Heading.of(corners.get(0), corners.get(1)) == start.outward()
            && Heading.of(corners.get(count - 1), corners.get(count - 2)) == end.outward();
    return sound ? Optional.of(corners) : Optional.empty();
  }

  private static Point inLine(Anchor port, Point bend) {
    return port.outward().step(port.at(), Math.max(STUB, port.outward().ahead(port.at(), bend)));
  }

  /** The path without the points at which it does not turn; its two ends always stay. */
  static List<Point> corners(List<Point> path) {
    List<Point> kept = new ArrayList<>();
    for (Point next : path) {
      while (kept.size() >= 2) {
        Point a = kept.get(kept.size() - 2);
        Point b = kept.get(kept.size() - 1);
        if (!(a.x() == b.x() && b.x() == next.x()) && !(a.y() == b.y() && b.y() == next.y())) {
          break;
        }
        kept.remove(kept.size() - 1);
      }
      kept.add(next);
    }
    return kept;
  }
}
