package matchpoint.component.machine;

import static matchpoint.component.Severity.WARNING;

import java.util.List;
import matchpoint.component.Curve;
import matchpoint.component.Knots;
import matchpoint.component.Model;
import matchpoint.component.map.MapPoint;
import matchpoint.component.map.TurboMap;
import matchpoint.solver.Domain;
import matchpoint.solver.Expr;

/** A machine's place on its map, which is scaled to the design by four ratios. */
final class MapMatch {
  private final Model model;
  private final TurboMap map;
  private final Expr speed;
  private final Expr line;

  MapMatch(Model model, TurboMap map, Expr correctedSpeed) {
    this.model = model;
    this.map = map;
    speed = correctedSpeed.times(map.scalingSpeed()).named(model.path("mapSpeed"));
    double span = map.lines().last() - map.lines().first();
    Expr designLine = Expr.of(map.scalingLine());
    line =
        model.offDesign()
            ? model.internal(
                "mapLine",
                Domain.bounded(
                    map.lines().first() - span, map.lines().last() + span, map.scalingLine(), span),
                designLine)
            : designLine;
  }

  /** The corrected flow that the map reads, over that at the design point. */
  Expr flow() {
    return map.read(TurboMap.FLOW, speed, line).over(scalingPoint().flow());
  }

  /** Likewise for the pressure ratio less one. */
  Expr rise() {
    return rise(map.read(TurboMap.RATIO, speed, line));
  }

  Expr efficiency() {
    return map.read(TurboMap.EFFICIENCY, speed, line).over(scalingPoint().efficiency());
  }

  /** The rise at which the compressor would surge at this flow, over the rise that it has. */
  Expr surgeRise() {
    List<MapPoint> points = map.surgeLine();
    if (points.size() < 2) {
      return Expr.of(Double.NaN);
    }
    Curve surge =
        new Curve(
            points.stream().mapToDouble(MapPoint::flow).toArray(),
            points.stream().mapToDouble(MapPoint::pressureRatio).toArray());
    return rise(surge.at(map.read(TurboMap.FLOW, speed, line))).over(rise());
  }

  void warnOffTheMap(Expr correctedSpeed) {
    if (model.chose("characteristic", "ownMap") && model.chose("map", "")) {
      model.warn("has no map of its own yet, so it runs on the default map");
    }
    model.check(
        WARNING,
        inside(speed, map.speeds()),
        "is off its map, at {} corrected speed, so the map is extrapolated",
        correctedSpeed);
    model.check(
        WARNING,
        inside(line, map.lines()),
        "is off its map, beyond the end of its speed line, so the map is extrapolated");
  }

  private static Expr inside(Expr place, Knots axis) {
    return place
        .minus(axis.first())
        .min(Expr.of(axis.last()).minus(place))
        .plus(1e-6 * (axis.last() - axis.first()));
  }

  private Expr rise(Expr ratio) {
    return ratio.minus(1).over(scalingPoint().pressureRatio() - 1);
  }

  private MapPoint scalingPoint() {
    return map.at(map.scalingSpeed(), map.scalingLine());
  }
}
