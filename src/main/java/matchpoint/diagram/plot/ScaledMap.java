package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import matchpoint.component.Knots;
import matchpoint.component.machine.Characteristics;
import matchpoint.component.map.MapPoint;
import matchpoint.component.map.TurboMap;
import matchpoint.diagram.Ink;
import matchpoint.flowsheet.Point;

/**
 * A map as the machine runs on it: scaled to the design, and moved by vanes and wear.
 *
 * @param flow the factor from the map's flow to the corrected flow over design
 * @param rise the factor on the map's pressure ratio less one
 */
record ScaledMap(TurboMap map, double flow, double rise, double efficiency) {

  static ScaledMap of(TurboMap map, PlantState plant, String id) {
    MapPoint origin = map.at(map.scalingSpeed(), map.scalingLine());
    PlantState design = plant.design().orElse(plant);
    double vanes = plant.relative(id, "vanes");
    Characteristics.VaneEffect effect = Characteristics.vanes(vanes);
    return new ScaledMap(
        map,
        vanes * plant.relative(id, "flowFactor") / origin.flow(),
        effect.rise() * (design.value(id, "pressureRatio") - 1) / (origin.pressureRatio() - 1),
        effect.efficiency()
            * plant.relative(id, "efficiencyFactor")
            * design.value(id, "efficiency")
            / origin.efficiency());
  }

  /** Pressure ratio over corrected flow. */
  Point place(MapPoint point) {
    return new Point(flow * point.flow(), 1 + rise * (point.pressureRatio() - 1));
  }

  /** The corrected speeds of about this many of its lines, over design. */
  double[] speeds(int most) {
    int count = map.speeds().size();
    int step = (count + most - 1) / most;
    long design =
        IntStream.range(0, count).filter(i -> map.speeds().get(i) < map.scalingSpeed()).count();
    return IntStream.range(0, count)
        .filter(i -> (i - design) % step == 0)
        .mapToDouble(i -> map.speeds().get(i) / map.scalingSpeed())
        .toArray();
  }

  List<Point> speedLine(double speed) {
    return Series.sample(
        map.lines().first(),
        map.lines().last(),
        40,
        line -> place(map.at(speed * map.scalingSpeed(), line)));
  }

  List<Point> surgeLine() {
    return map.surgeLine().stream().map(this::place).toList();
  }

  List<Series> efficiencyContours() {
    int steps = 36;
    Point[][] places = new Point[steps + 1][steps + 1];
    double[][] heights = new double[steps + 1][steps + 1];
    double best = 0;
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; j <= steps; j++) {
        MapPoint point =
            map.at(along(map.speeds(), (double) i / steps), along(map.lines(), (double) j / steps));
        places[i][j] = place(point);
        heights[i][j] = 100 * efficiency * point.efficiency();
        best = Math.max(best, heights[i][j]);
      }
    }
    List<Series> contours = new ArrayList<>();
    long top = (long) Math.floor(best - 0.2);
    for (long level : new long[] {top - 12, top - 8, top - 5, top - 3, top - 1, top}) {
      for (List<Point> line : Contours.at((double) level, places, heights)) {
        contours.add(
            Series.of(Series.Kind.BACKDROP, Ink.GOOD, line)
                .listed("efficiency")
                .labelled(level + " %"));
      }
    }
    return contours;
  }

  private static double along(Knots axis, double share) {
    return axis.first() + share * (axis.last() - axis.first());
  }
}
