package matchpoint.component.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import matchpoint.component.Curve;
import matchpoint.component.Knots;
import matchpoint.component.OptionException;
import matchpoint.units.Numbers;
import matchpoint.units.UnitException;

/**
 * Reads the map files of NPSS: a compressor's over R-lines, or a turbine's over its pressure ratio.
 * The names of a table's arguments vary, so they are taken by their order. Of several vane
 * settings, that of the stated design point is read.
 */
final class NpssMap {
  private static final Pattern START =
      Pattern.compile("(?m)^\\h*(Subelement\\h+\\w+\\h+\\w+|Table\\h+TB_\\w+\\h*\\()");
  private static final Pattern TOKEN =
      Pattern.compile(
          "//.*|/\\*[\\s\\S]*?(?:\\*/|\\z)|(?m:^#.*)|\"[^\"\\n]*\"|[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[\\w.]+|\\S");
  private static final int MOST_ARGUMENTS = 3;

  private record Token(String text, int line) {}

  /**
   * A table, or a part of one.
   *
   * @param parts by the value of the first argument; none in the innermost
   * @param lines the last argument, in the innermost
   */
  private record Block(
      NavigableMap<Double, Block> parts, List<Double> lines, List<Double> results) {}

  private final List<Token> tokens = new ArrayList<>();
  private final Map<String, Double> settings = new HashMap<>();
  private final Map<String, Block> tables = new HashMap<>();
  private List<Double> lastLines = List.of();
  private int next;

  private NpssMap(String text) {
    int line = 1;
    int counted = 0;
    for (Matcher found = TOKEN.matcher(text); found.find(); ) {
      for (; counted < found.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      String token = found.group();
      if (!token.startsWith("//") && !token.startsWith("/*") && !token.startsWith("#")) {
        tokens.add(new Token(token, line));
      }
    }
  }

  static boolean recognises(String text) {
    return START.matcher(text).find();
  }

  static TurboMap parse(String text) {
    NpssMap file = new NpssMap(text.replaceAll("\\r\\n?", "\n"));
    while (file.next < file.tokens.size()) {
      file.statement();
    }
    return file.tables.containsKey("TB_Wp")
        ? file.map("TB_Wp", "", "NpMapDes", "PRmapDes")
        : file.map("TB_Wc", "TB_PR", "NcMapDes", "RlineMapDes");
  }

  /** Reads a table or a number's assignment, and passes over anything else. */
  private void statement() {
    String word = take();
    if (word.equals("Table")) {
      String name = take();
      if (tables.containsKey(name)) {
        throw error("the table " + name + " comes twice; keep one map in a file");
      }
      expect("(");
      int arguments = 1;
      for (String each = take(); !each.equals(")"); each = take()) {
        arguments += each.equals(",") ? 1 : 0;
      }
      if (name.matches("TB_(Wc|Wp|PR|eff)")) {
        if (arguments < 2 || arguments > MOST_ARGUMENTS) {
          throw error("the table " + name + " must have two or three arguments");
        }
        lastLines = List.of();
        tables.put(name, block(arguments));
      }
    } else if (word.matches("\\w+(?i:mapDes|Stall)") && peek().equals("=")) {
      take();
      settings.put(word.toLowerCase(Locale.ROOT), number());
      expect(";");
    }
  }

  private Block block(int arguments) {
    expect("{");
    NavigableMap<Double, Block> parts = new TreeMap<>();
    List<List<Double>> lists = new ArrayList<>();
    for (String name = take(); !name.equals("}"); name = take()) {
      if (name.equals(";")) {
        continue;
      }
      expect("=");
      if (name.contains(".") || name.matches("interp|extrap\\w*|printExtrap")) {
        take();
      } else if (arguments == 1) {
        lists.add(list(lists.isEmpty()));
      } else if (parts.put(number() + 0.0, block(arguments - 1)) != null) {
        throw error("this " + name + " comes twice");
      }
    }
    if (arguments > 1) {
      if (parts.isEmpty()) {
        throw error("this block is empty");
      }
      return new Block(parts, List.of(), List.of());
    }
    if (lists.size() != 2 || lists.get(0).size() != lists.get(1).size()) {
      throw error("this block must have two lists of the same length");
    }
    List<Double> lines = lists.get(0);
    if (lines.size() < 2
        || IntStream.range(1, lines.size()).anyMatch(i -> lines.get(i) <= lines.get(i - 1))) {
      throw error("the first list of this block needs at least two numbers, in rising order");
    }
    lastLines = lines;
    return new Block(parts, lines, lists.get(1));
  }

  private List<Double> list(boolean mayRepeat) {
    if (mayRepeat && peek().equals("*") && !lastLines.isEmpty()) {
      take();
      return lastLines;
    }
    expect("{");
    List<Double> numbers = new ArrayList<>();
    while (!peek().equals("}")) {
      numbers.add(number());
      if (!peek().equals("}")) {
        expect(",");
      }
    }
    take();
    return numbers;
  }

  /** With no table of ratios, the line is the pressure ratio itself. */
  private TurboMap map(String flowName, String ratioName, String designSpeed, String designLine) {
    Block first = layers(flowName).get(0);
    double[] speeds = first.parts.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] lines =
        first.parts.firstEntry().getValue().lines.stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (speeds.length < 2) {
      throw new OptionException("the table " + flowName + " needs at least two speeds");
    }
    List<List<MapPoint>> points =
        Arrays.stream(speeds)
            .mapToObj(
                speed -> {
                  double[] flows = read(flowName, speed, lines);
                  double[] ratios = ratioName.isEmpty() ? lines : read(ratioName, speed, lines);
                  double[] efficiencies = read("TB_eff", speed, lines);
                  if (Arrays.stream(efficiencies).anyMatch(each -> each > 1)) {
                    throw new OptionException(
                        "the table TB_eff is above 1 at the speed " + Numbers.format(speed, 5));
                  }
                  return IntStream.range(0, lines.length)
                      .mapToObj(j -> new MapPoint(flows[j], ratios[j], efficiencies[j]))
                      .toList();
                })
            .toList();
    TurboMap plain = TurboMap.of(new Knots(speeds), new Knots(lines), points, null);
    double stall = setting("RlineStall", Double.NaN);
    TurboMap map =
        Double.isNaN(stall)
            ? plain
            : TurboMap.of(
                plain.speeds(),
                plain.lines(),
                points,
                Arrays.stream(speeds).mapToObj(speed -> plain.at(speed, stall)).toList());
    return map.scaledFrom(
        setting(designSpeed, map.scalingSpeed()), setting(designLine, map.scalingLine()));
  }

  private double setting(String name, double otherwise) {
    return settings.getOrDefault(name.toLowerCase(Locale.ROOT), otherwise);
  }

  /** The vane settings on either side of the design's, which are the same if it is one of them. */
  private List<Block> layers(String name) {
    Block table = table(name);
    if (table.parts.firstEntry().getValue().parts.isEmpty()) {
      return List.of(table, table);
    }
    double vanes = vanes(table);
    if (vanes < table.parts.firstKey() || vanes > table.parts.lastKey()) {
      throw new OptionException("alphaMapDes lies outside the vane settings of the table " + name);
    }
    return List.of(
        table.parts.floorEntry(vanes).getValue(), table.parts.ceilingEntry(vanes).getValue());
  }

  private double vanes(Block table) {
    return setting("alphaMapDes", table.parts.firstKey()) + 0.0;
  }

  private Block table(String name) {
    Block table = tables.get(name);
    if (table == null) {
      throw new OptionException("the table " + name + " is missing");
    }
    return table;
  }

  /** One speed line, at the design's vane setting. */
  private double[] read(String name, double speed, double[] lines) {
    List<Block> layers = layers(name);
    List<double[]> sides =
        layers.stream()
            .map(
                layer -> {
                  Block row = layer.parts.get(speed);
                  if (row == null
                      || row.lines.get(0) > lines[0]
                      || row.lines.get(row.lines.size() - 1) < lines[lines.length - 1]) {
                    throw new OptionException(
                        "the table "
                            + name
                            + " does not cover the speed "
                            + Numbers.format(speed, 5)
                            + " over the lines of the first");
                  }
                  return Arrays.stream(lines)
                      .map(
                          new Curve(
                                  row.lines.stream().mapToDouble(Double::doubleValue).toArray(),
                                  row.results.stream().mapToDouble(Double::doubleValue).toArray())
                              ::at)
                      .toArray();
                })
            .toList();
    if (layers.get(0).equals(layers.get(1))) {
      return sides.get(0);
    }
    double vanes = vanes(table(name));
    double below = table(name).parts.floorKey(vanes);
    double share = (vanes - below) / (table(name).parts.ceilingKey(vanes) - below);
    return IntStream.range(0, lines.length)
        .mapToDouble(j -> sides.get(0)[j] + share * (sides.get(1)[j] - sides.get(0)[j]))
        .toArray();
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next).text : "";
  }

  private String take() {
    if (next == tokens.size()) {
      throw error("the file ends in the middle of a table");
    }
    return tokens.get(next++).text;
  }

  private void expect(String sign) {
    String found = take();
    if (!found.equals(sign)) {
      throw error("expected " + sign + ", but found \"" + found + "\"");
    }
  }

  private double number() {
    try {
      return Numbers.parse(take());
    } catch (UnitException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  private OptionException error(String cause) {
    return new OptionException("line " + tokens.get(Math.max(0, next - 1)).line + ": " + cause);
  }
}
