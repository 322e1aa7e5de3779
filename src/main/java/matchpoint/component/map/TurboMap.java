package matchpoint.component.map;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import matchpoint.component.Knots;
import matchpoint.component.OptionException;
import matchpoint.component.Surface;
import matchpoint.solver.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A compressor or turbine map: flow, pressure ratio and efficiency over corrected speed and an
 * auxiliary line, in the units of its source, with the point from which it is scaled to a design.
 */
public final class TurboMap {
  public static final int FLOW = 0;
  public static final int RATIO = 1;
  public static final int EFFICIENCY = 2;

  private final Knots speeds;
  private final Knots lines;

  /** By speed, then by line. */
  private final List<List<MapPoint>> points;

  /** Pressure ratio over flow; null for a turbine, or where the map states none. */
  private final @Nullable List<MapPoint> statedSurge;

  private final Surface surface;
  private final double scalingSpeed;
  private final double scalingLine;

  TurboMap(
      Knots speeds,
      Knots lines,
      List<List<MapPoint>> points,
      @Nullable List<MapPoint> statedSurge,
      double scalingSpeed,
      double scalingLine) {
    this.speeds = speeds;
    this.lines = lines;
    this.points = points;
    surface =
        new Surface(
            List.of("mapFlow", "mapRatio", "mapEfficiency"),
            speeds,
            lines,
            (i, j) -> {
              MapPoint point = points.get(i).get(j);
              return new double[] {point.flow(), point.pressureRatio(), point.efficiency()};
            });
    this.statedSurge = statedSurge;
    this.scalingSpeed = scalingSpeed;
    this.scalingLine = scalingLine;
  }

  /** Scales from the best efficiency on the line of 100 % speed, or on the nearest to it. */
  static TurboMap of(
      Knots speeds,
      Knots lines,
      List<List<MapPoint>> points,
      @Nullable List<MapPoint> statedSurge) {
    double full = speeds.last() < 5 ? 1 : speeds.last() < 500 ? 100 : speeds.last();
    int speed =
        IntStream.range(0, speeds.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(speeds.get(i) - full)))
            .orElseThrow();
    int margin = lines.size() > 2 ? 1 : 0;
    int line =
        IntStream.range(margin, lines.size() - margin)
            .boxed()
            .max(Comparator.comparingDouble(j -> points.get(speed).get(j).efficiency()))
            .orElseThrow();
    return new TurboMap(speeds, lines, points, statedSurge, speeds.get(speed), lines.get(line));
  }

  /**
   * The same map, scaled from another point.
   *
   * @throws OptionException when the point is off the map or does no work
   */
  public TurboMap scaledFrom(double speed, double line) {
    if (!(speed >= speeds.first()
        && speed <= speeds.last()
        && line >= lines.first()
        && line <= lines.last())) {
      throw new OptionException("the scaling point lies off the map");
    }
    MapPoint point = at(speed, line);
    if (!(speed > 0 && point.flow() > 0 && point.pressureRatio() > 1 && point.efficiency() > 0)) {
      throw new OptionException(
          "the scaling point needs a speed, a flow and an efficiency above 0, and a pressure ratio above 1");
    }
    return new TurboMap(speeds, lines, points, statedSurge, speed, line);
  }

  public Knots speeds() {
    return speeds;
  }

  public Knots lines() {
    return lines;
  }

  public double scalingSpeed() {
    return scalingSpeed;
  }

  public double scalingLine() {
    return scalingLine;
  }

  public MapPoint at(double speed, double line) {
    double[] results = new double[3];
    surface.open().evaluate(new double[] {speed, line}, results, new double[6]);
    return new MapPoint(results[FLOW], results[RATIO], results[EFFICIENCY]);
  }

  /** The stated surge line, or else the low-flow end of each speed line; flows rise along it. */
  public List<MapPoint> surgeLine() {
    List<MapPoint> line = statedSurge;
    if (line == null) {
      double firstLessLast =
          points.stream()
              .mapToDouble(row -> row.get(0).flow() - row.get(row.size() - 1).flow())
              .sum();
      List<MapPoint> top = points.get(points.size() - 1);
      boolean firstEnd =
          firstLessLast == 0
              ? top.get(0).pressureRatio() > top.get(top.size() - 1).pressureRatio()
              : firstLessLast < 0;
      line = points.stream().map(row -> row.get(firstEnd ? 0 : row.size() - 1)).toList();
    }
    Map<Double, MapPoint> byFlow = new TreeMap<>();
    line.forEach(point -> byFlow.putIfAbsent(point.flow(), point));
    return List.copyOf(byFlow.values());
  }

  /**
   * A compressor swallows more the faster it runs, and a turbine does not. Between the two limits a
   * map is taken for neither.
   */
  public boolean looksLikeCompressor() {
    return growth(MapPoint::flow) > 0.5 || !statedSurge().isEmpty();
  }

  public boolean looksLikeTurbine() {
    return growth(MapPoint::flow) < 0.15 && statedSurge().isEmpty();
  }

  /**
   * The power of the speed with which the mean of a speed line grows, from the middle speed to the
   * highest.
   */
  double growth(ToDoubleFunction<MapPoint> part) {
    int top = speeds.size() - 1;
    IntToDoubleFunction mean = speed -> points.get(speed).stream().mapToDouble(part).sum();
    return Math.log(mean.applyAsDouble(top) / mean.applyAsDouble(top / 2))
        / Math.log(speeds.last() / speeds.get(top / 2));
  }

  MapPoint point(int speed, int line) {
    return points.get(speed).get(line);
  }

  List<MapPoint> statedSurge() {
    return statedSurge == null ? List.of() : statedSurge;
  }

  /** One of {@link #FLOW}, {@link #RATIO} and {@link #EFFICIENCY}, as a formula. */
  public Expr read(int what, Expr speed, Expr line) {
    return Expr.call(surface, what, speed, line);
  }
}
