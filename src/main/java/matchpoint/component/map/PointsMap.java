package matchpoint.component.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.Curve;
import matchpoint.component.Knots;
import matchpoint.component.NumberTable;
import matchpoint.component.OptionException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a map from a table with one point a row. Headings name the columns; without them the order
 * is speed, an optional auxiliary line, flow, pressure ratio and efficiency. Of several vane
 * settings, the first is taken.
 */
final class PointsMap {
  private static final int RESAMPLED = 11;

  private final NumberTable table;
  private final MapHeadings headings;
  private final int speed;
  private final int line;
  private final int flow;
  private final int ratio;
  private final int efficiency;
  private final double efficiencyScale;

  private PointsMap(NumberTable table) {
    this.table = table;
    headings = new MapHeadings(table.headings(), table.rows().get(0).line() - 1);
    boolean named = !table.headings().isEmpty();
    if (!named && table.width() > 5) {
      throw table.rows().get(0).error("a table of more than five columns needs headings");
    }
    int last = table.width() - 1;
    speed = named ? headings.require(MapHeadings.Part.SPEED) : 0;
    line = named ? headings.find(MapHeadings.Part.LINE) : last == 4 ? 1 : -1;
    flow = named ? headings.require(MapHeadings.Part.FLOW) : last - 2;
    ratio = named ? headings.require(MapHeadings.Part.RATIO) : last - 1;
    efficiency = named ? headings.require(MapHeadings.Part.EFFICIENCY) : last;
    efficiencyScale =
        Arrays.stream(table.column(efficiency)).anyMatch(value -> value > 20) ? 0.01 : 1;
  }

  static TurboMap parse(String text, @Nullable List<MapPoint> surge) {
    NumberTable table = NumberTable.parse(text, 4, 12);
    if (table.headings().isEmpty()
        && text.lines()
            .limit(table.rows().get(0).line() - 1L)
            .filter(line -> line.length() < 1000)
            .anyMatch(MapHeadings::namesAnotherOrder)) {
      throw table
          .rows()
          .get(0)
          .error(
              "the headings above do not line up with these columns; give each column one, between commas or tabs");
    }
    PointsMap points = new PointsMap(table);
    TurboMap map = points.build(surge);
    if (!table.headings().isEmpty()
        && points.headings.isCoefficient(points.flow)
        && map.growth(point -> point.pressureRatio() - 1) > 1
        && map.growth(MapPoint::flow) < 0.5) {
      throw new OptionException(
          "\""
              + table.headings().get(points.flow)
              + "\" does not rise with speed, so it is no corrected flow; multiply it by the speed, and head it \"flow\"");
    }
    return map;
  }

  private TurboMap build(@Nullable List<MapPoint> surge) {
    int vanes = headings.find(MapHeadings.Part.VANES);
    Map<Double, List<NumberTable.Row>> bySpeed = new TreeMap<>();
    for (NumberTable.Row row : table.rows()) {
      if (vanes < 0 || row.get(vanes) == table.rows().get(0).get(vanes)) {
        bySpeed.computeIfAbsent(row.get(speed) + 0.0, key -> new ArrayList<>()).add(row);
      }
    }
    if (bySpeed.size() < 2) {
      throw table
          .rows()
          .get(0)
          .error("a map needs at least two speeds; for one speed, use a curve");
    }
    bySpeed.values().forEach(this::order);
    Set<List<Double>> axes = bySpeed.values().stream().map(this::axis).collect(Collectors.toSet());
    List<List<MapPoint>> points =
        bySpeed.values().stream().map(rows -> rows.stream().map(this::point).toList()).toList();
    Knots speeds = new Knots(bySpeed.keySet().stream().mapToDouble(Double::doubleValue).toArray());
    if (axes.size() == 1) {
      return TurboMap.of(
          speeds,
          new Knots(axes.iterator().next().stream().mapToDouble(Double::doubleValue).toArray()),
          points,
          surge);
    }
    return TurboMap.of(
        speeds,
        new Knots(evenly(RESAMPLED)),
        points.stream().map(PointsMap::resample).toList(),
        surge);
  }

  private void order(List<NumberTable.Row> rows) {
    if (rows.size() < 2) {
      throw rows.get(0).error("this speed has only one point");
    }
    if (line < 0) {
      // Each speed line then runs from its low pressure ratio to its high one.
      if (rows.get(0).get(ratio) > rows.get(rows.size() - 1).get(ratio)) {
        Collections.reverse(rows);
      }
      return;
    }
    rows.sort(Comparator.comparingDouble(row -> row.get(line)));
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).get(line) == rows.get(i - 1).get(line)) {
        throw rows.get(i)
            .error("this speed and line repeat those of line " + rows.get(i - 1).line());
      }
    }
  }

  private List<Double> axis(List<NumberTable.Row> rows) {
    return line < 0
        ? Arrays.stream(evenly(rows.size())).boxed().toList()
        : rows.stream().map(row -> row.get(line)).toList();
  }

  private MapPoint point(NumberTable.Row row) {
    MapPoint point =
        new MapPoint(row.get(flow), row.get(ratio), efficiencyScale * row.get(efficiency));
    if (point.flow() < 0 || point.pressureRatio() <= 0 || point.efficiency() > 1) {
      throw row.error(
          point.flow() < 0
              ? "the flow is negative"
              : point.efficiency() > 1
                  ? "the efficiency is above 100 %"
                  : "the pressure ratio is not above 0");
    }
    return point;
  }

  private static List<MapPoint> resample(List<MapPoint> points) {
    List<Curve> curves =
        Stream.<ToDoubleFunction<MapPoint>>of(
                MapPoint::flow, MapPoint::pressureRatio, MapPoint::efficiency)
            .map(
                part ->
                    new Curve(evenly(points.size()), points.stream().mapToDouble(part).toArray()))
            .toList();
    return Arrays.stream(evenly(RESAMPLED))
        .mapToObj(
            at -> new MapPoint(curves.get(0).at(at), curves.get(1).at(at), curves.get(2).at(at)))
        .toList();
  }

  private static double[] evenly(int count) {
    return IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0)).toArray();
  }
}
