package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchpoint.flowsheet.Point;

/** Lines of equal height over a grid, by marching squares. */
final class Contours {
  /** The side of a cell that starts at a node, and runs along one of the two indices. */
  private record Edge(int i, int j, boolean alongI) {}

  private Contours() {}

  static List<List<Point>> at(double level, Point[][] places, double[][] heights) {
    Map<Edge, List<Edge>> joins = new LinkedHashMap<>();
    for (int i = 0; i < places.length - 1; i++) {
      for (int j = 0; j < places[i].length - 1; j++) {
        List<Edge> cut = new ArrayList<>(4);
        for (Edge edge :
            List.of(
                new Edge(i, j, true),
                new Edge(i + 1, j, false),
                new Edge(i, j + 1, true),
                new Edge(i, j, false))) {
          if ((heights[edge.i][edge.j] < level) != (farHeight(edge, heights) < level)) {
            cut.add(edge);
          }
        }
        for (int k = 0; k < cut.size(); k++) {
          joins.computeIfAbsent(cut.get(k), any -> new ArrayList<>()).add(cut.get(k ^ 1));
        }
      }
    }
    List<List<Point>> lines = new ArrayList<>();
    // Open lines are followed from an end, so they come before the rings.
    for (Edge start :
        joins.keySet().stream()
            .sorted(Comparator.comparingInt(edge -> joins.getOrDefault(edge, List.of()).size()))
            .toList()) {
      List<Point> line = new ArrayList<>();
      Edge edge = start;
      while (true) {
        double near = heights[edge.i][edge.j];
        line.add(
            Clipping.between(
                places[edge.i][edge.j],
                edge.alongI ? places[edge.i + 1][edge.j] : places[edge.i][edge.j + 1],
                (level - near) / (farHeight(edge, heights) - near)));
        List<Edge> next = Objects.requireNonNull(joins.get(edge));
        if (next.isEmpty()) {
          break;
        }
        Edge following = next.remove(0);
        Objects.requireNonNull(joins.get(following)).remove(edge);
        edge = following;
      }
      if (line.size() > 2) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static double farHeight(Edge edge, double[][] heights) {
    return edge.alongI ? heights[edge.i + 1][edge.j] : heights[edge.i][edge.j + 1];
  }
}
