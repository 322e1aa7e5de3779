package matchpoint.component.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import matchpoint.component.Curve;
import matchpoint.component.Knots;
import matchpoint.component.OptionException;
import matchpoint.units.Numbers;
import matchpoint.units.UnitException;
import org.jspecify.annotations.Nullable;

/** Reads the beta-line text format of GSP. Rows may wrap, so it counts numbers, not lines. */
final class GspMap {
  private static final List<String> KEYWORDS =
      List.of(
          "Mass Flow",
          "Efficiency",
          "Pressure Ratio",
          "Surge Line",
          "Min Pressure Ratio",
          "Max Pressure Ratio");

  /**
   * The numbers under one keyword: a key and the arguments, then rows of a parameter and values.
   */
  private static final class Table {
    final String name;
    final int line;
    final List<Double> numbers = new ArrayList<>();
    int rows;
    int columns;

    Table(String name, int line) {
      this.name = name;
      this.line = line;
    }

    double cell(int row, int column) {
      return numbers.get(row * columns + column);
    }

    double[] row(int row) {
      return IntStream.range(1, columns).mapToDouble(column -> cell(row, column)).toArray();
    }

    double[] parameters() {
      return IntStream.range(1, rows).mapToDouble(row -> cell(row, 0)).toArray();
    }

    OptionException error(String cause) {
      return new OptionException("line " + line + ": the table \"" + name + "\" " + cause);
    }

    Table checked() {
      double key = numbers.isEmpty() ? 0 : numbers.get(0);
      rows = (int) key;
      columns = (int) Math.round((key - rows) * 1000);
      if (rows < 2 || columns < 3) {
        throw error("must start with its size, as rows + columns/1000");
      }
      if (numbers.size() != (long) rows * columns) {
        throw error(
            "should have "
                + rows
                + " rows of "
                + columns
                + " numbers, "
                + (long) rows * columns
                + " in all, but has "
                + numbers.size());
      }
      return this;
    }

    double[] rising(double[] axis, String what) {
      if (axis.length < 2
          || IntStream.range(1, axis.length).anyMatch(i -> axis[i] <= axis[i - 1])) {
        throw error("needs at least two " + what + ", in rising order");
      }
      return axis;
    }
  }

  private final Map<String, Table> tables = new HashMap<>();

  private GspMap() {}

  static boolean recognises(String text) {
    return text.lines().anyMatch(line -> keyword(line).isPresent());
  }

  static TurboMap parse(String text) {
    GspMap file = new GspMap();
    file.split(text.lines().toList());
    Table flow = file.table("Mass Flow");
    double[] speeds = flow.rising(flow.parameters(), "speeds");
    double[] betas = flow.rising(flow.row(0), "betas");
    Table efficiency = file.like(flow, "Efficiency");
    boolean turbine =
        file.tables.containsKey("Min Pressure Ratio")
            || file.tables.containsKey("Max Pressure Ratio");
    Table ratio = turbine ? null : file.like(flow, "Pressure Ratio");
    List<List<MapPoint>> points = new ArrayList<>();
    for (int i = 1; i <= speeds.length; i++) {
      double lowest = turbine ? file.overSpeed("Min Pressure Ratio", speeds[i - 1]) : 0;
      double highest = turbine ? file.overSpeed("Max Pressure Ratio", speeds[i - 1]) : 0;
      List<MapPoint> line = new ArrayList<>();
      for (int j = 1; j <= betas.length; j++) {
        line.add(
            new MapPoint(
                flow.cell(i, j),
                ratio == null ? lowest + betas[j - 1] * (highest - lowest) : ratio.cell(i, j),
                efficiency.cell(i, j)));
      }
      points.add(line);
    }
    return TurboMap.of(new Knots(speeds), new Knots(betas), points, file.surge());
  }

  private static Optional<String> keyword(String line) {
    String words = line.strip().replaceAll("\\h+", " ");
    return KEYWORDS.stream().filter(words::equalsIgnoreCase).findFirst();
  }

  private void split(List<String> lines) {
    Table current = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace("\u001a", "").strip();
      Optional<String> keyword = keyword(line);
      if (keyword.isPresent()) {
        current = new Table(keyword.get(), i + 1);
        if (tables.put(current.name, current) != null) {
          throw current.error("comes twice");
        }
      } else if (current != null && !line.isEmpty() && !line.startsWith("#")) {
        for (String word : line.split("\\h+", -1)) {
          try {
            current.numbers.add(Numbers.parse(word.replace(',', '.')));
          } catch (UnitException e) {
            throw new OptionException(
                "line " + (i + 1) + ": " + e.getMessage() + ", nor the name of a table");
          }
        }
      }
    }
  }

  private Table table(String name) {
    Table table = tables.get(name);
    if (table == null) {
      throw new OptionException("the table \"" + name + "\" is missing");
    }
    return table.checked();
  }

  private Table like(Table model, String name) {
    Table table = table(name);
    if (!Arrays.equals(table.row(0), model.row(0))
        || !Arrays.equals(table.parameters(), model.parameters())) {
      throw table.error("has other speeds or betas than \"" + model.name + "\"");
    }
    return table;
  }

  private double overSpeed(String name, double speed) {
    Table table = table(name);
    return new Curve(table.rising(table.row(0), "speeds"), table.row(1)).at(speed);
  }

  private @Nullable List<MapPoint> surge() {
    if (!tables.containsKey("Surge Line")) {
      return null;
    }
    Table table = table("Surge Line");
    return IntStream.range(1, table.columns)
        .mapToObj(j -> new MapPoint(table.cell(0, j), table.cell(1, j), 0))
        .toList();
  }
}
