package matchpoint.component.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import matchpoint.component.OptionException;
import matchpoint.units.Numbers;
import matchpoint.units.UnitException;

/**
 * Maps as text. It reads GSP and NPSS files and tables of points, and writes the table in which a
 * flowsheet keeps a map, with its scaling point and surge line.
 */
public final class MapText {
  private static final Pattern SCALING =
      Pattern.compile("(?im)^#\\h*scaling point:?\\h+(\\S+)\\h+(\\S+)\\h*$");
  private static final Pattern SURGE =
      Pattern.compile("(?im)^#\\h*surge:?\\h+(\\S+)\\h+(\\S+)\\h*$");
  private static final int DIGITS = 8;

  private MapText() {}

  /**
   * Reads a map in any of the forms.
   *
   * @throws OptionException naming the line and the cause
   */
  public static TurboMap parse(String text) {
    if (text.isBlank()) {
      throw new OptionException("the map is empty");
    }
    List<MapPoint> surge = new ArrayList<>();
    for (Matcher point = SURGE.matcher(text); point.find(); ) {
      surge.add(new MapPoint(number(point, 1), number(point, 2), 0));
    }
    TurboMap map =
        NpssMap.recognises(text)
            ? NpssMap.parse(text)
            : GspMap.recognises(text)
                ? GspMap.parse(text)
                : PointsMap.parse(text, surge.isEmpty() ? null : surge);
    Matcher scaling = SCALING.matcher(text);
    return scaling.find()
        ? map.scaledFrom(number(scaling, 1), number(scaling, 2))
        : map.scaledFrom(map.scalingSpeed(), map.scalingLine());
  }

  public static String write(TurboMap map) {
    List<String> lines = new ArrayList<>();
    lines.add("# scaling point: " + join(" ", map.scalingSpeed(), map.scalingLine()));
    map.statedSurge()
        .forEach(point -> lines.add("# surge: " + join(" ", point.flow(), point.pressureRatio())));
    lines.add("speed, line, flow, pressure ratio, efficiency");
    for (int i = 0; i < map.speeds().size(); i++) {
      for (int j = 0; j < map.lines().size(); j++) {
        MapPoint point = map.point(i, j);
        lines.add(
            join(
                ", ",
                map.speeds().get(i),
                map.lines().get(j),
                point.flow(),
                point.pressureRatio(),
                point.efficiency()));
      }
    }
    return String.join("\n", lines);
  }

  private static String join(String separator, double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> Numbers.format(number, DIGITS))
        .collect(Collectors.joining(separator));
  }

  private static double number(Matcher line, int group) {
    try {
      return Numbers.parse(line.group(group));
    } catch (UnitException e) {
      throw new OptionException("in \"" + line.group() + "\": " + e.getMessage());
    }
  }
}
