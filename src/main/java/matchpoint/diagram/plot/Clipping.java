package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import matchpoint.diagram.Box;
import matchpoint.flowsheet.Point;

/** Cuts lines to a box. */
final class Clipping {
  private Clipping() {}

  static boolean isFinite(Point point) {
    return Double.isFinite(point.x()) && Double.isFinite(point.y());
  }

  static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }

  /** The unbroken pieces of a line that lie in the box. */
  static List<List<Point>> pieces(List<Point> line, Box box) {
    List<List<Point>> pieces = new ArrayList<>();
    boolean joined = false;
    for (int i = 1; i < line.size(); i++) {
      Point a = line.get(i - 1);
      Point b = line.get(i);
      double[] inside = inside(a, b, box);
      if (inside.length > 0) {
        if (!joined) {
          pieces.add(new ArrayList<>(List.of(between(a, b, inside[0]))));
        }
        pieces.get(pieces.size() - 1).add(between(a, b, inside[1]));
      }
      joined = inside.length > 0 && inside[1] == 1;
    }
    return pieces;
  }

  /** Only the highest and the lowest point in each pixel's width, which looks the same. */
  static List<Point> thinned(List<Point> line) {
    List<Point> kept = new ArrayList<>();
    for (int start = 0, end = 0; start < line.size(); start = end) {
      int low = start;
      int high = start;
      for (;
          end < line.size() && Math.floor(line.get(end).x()) == Math.floor(line.get(start).x());
          end++) {
        low = line.get(end).y() < line.get(low).y() ? end : low;
        high = line.get(end).y() > line.get(high).y() ? end : high;
      }
      kept.add(line.get(Math.min(low, high)));
      kept.add(line.get(Math.max(low, high)));
    }
    return kept;
  }

  static boolean crosses(List<Point> line, Box box) {
    return IntStream.range(1, line.size())
        .anyMatch(i -> inside(line.get(i - 1), line.get(i), box).length > 0);
  }

  /** The shares of the way from a to b at which it enters and leaves; none if it misses. */
  private static double[] inside(Point a, Point b, Box box) {
    if (!isFinite(a) || !isFinite(b)) {
      return new double[0];
    }
    double[] shares = {0, 1};
    boolean hits =
        narrow(shares, a.x(), b.x(), box.left(), box.right())
            && narrow(shares, a.y(), b.y(), box.top(), box.bottom());
    return hits ? shares : new double[0];
  }

  private static boolean narrow(double[] shares, double from, double to, double low, double high) {
    if (from == to) {
      return from >= low && from <= high;
    }
    double first = (low - from) / (to - from);
    double second = (high - from) / (to - from);
    shares[0] = Math.max(shares[0], Math.min(first, second));
    shares[1] = Math.min(shares[1], Math.max(first, second));
    return shares[0] <= shares[1];
  }
}
