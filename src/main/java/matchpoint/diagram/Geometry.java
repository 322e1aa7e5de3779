package matchpoint.diagram;

import java.util.List;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;

/** The grid, and sums on points. */
public final class Geometry {
  /** Symbols, ports and routes all lie on multiples of this. */
  public static final int GRID = 10;

  /** Nothing is drawn further than this from the origin. */
  private static final double REACH = 100_000;

  private Geometry() {}

  public static double snap(double value) {
    return (double) Math.round(Math.max(-REACH, Math.min(REACH, value)) / GRID) * GRID;
  }

  public static Point snap(Point point) {
    return new Point(snap(point.x()), snap(point.y()));
  }

  /** The nearest point at which anything is drawn. */
  static Point within(Point point) {
    return new Box(-REACH, -REACH, REACH, REACH).nearest(point);
  }

  public static double distance(Point a, Point b) {
    double dx = a.x() - b.x();
    double dy = a.y() - b.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  static double manhattan(Point a, Point b) {
    return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
  }

  /** Points from x and y in turn. */
  public static List<Point> points(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  /** Points on a circle; degrees run clockwise from the right. */
  public static List<Point> arc(double x, double y, double radius, double from, double to) {
    int steps = 16;
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> Math.toRadians(from + (to - from) * i / steps))
        .mapToObj(angle -> new Point(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
        .toList();
  }

  /** Where a point of a symbol lies on the drawing. */
  static Point place(Placement placement, Point local) {
    double x = placement.mirrored() ? -local.x() : local.x();
    Heading across = Heading.ofTurns(placement.quarterTurns());
    return across.turned(1).step(across.step(snap(placement.centre()), x), local.y());
  }
}
