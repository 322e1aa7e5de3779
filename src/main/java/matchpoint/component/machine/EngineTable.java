package matchpoint.component.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import matchpoint.component.Knots;
import matchpoint.component.NumberTable;
import matchpoint.component.OptionException;
import matchpoint.component.Surface;
import matchpoint.solver.Routine;
import matchpoint.units.Numbers;

/**
 * A maker's table over ambient temperature in °C and load: full-load power, efficiency, exhaust
 * temperature and exhaust flow. Where the exhaust flow jumps between two loads the engine changes
 * its mode, and nothing is interpolated across the jump.
 */
final class EngineTable implements Routine {
  static final int FULL_POWER = 0;
  static final int EFFICIENCY = 1;
  static final int EXHAUST_TEMPERATURE = 2;
  static final int EXHAUST_FLOW = 3;

  private static final List<String> NAMES =
      List.of("tablePower", "tableEfficiency", "tableTemperature", "tableFlow");

  final Knots ambients;
  final double[] loads;

  /** The index of the first load of each mode. */
  final List<Integer> modeStarts = new ArrayList<>(List.of(0));

  private final List<Surface> modes = new ArrayList<>();

  private EngineTable(NumberTable table) {
    double scale = Arrays.stream(table.column(1)).max().orElseThrow() > 5 ? 0.01 : 1;
    double[] temperatures =
        Arrays.stream(table.column(0)).map(value -> value + 0.0).distinct().sorted().toArray();
    loads = Arrays.stream(table.column(1)).map(load -> load * scale).distinct().sorted().toArray();
    if (temperatures.length < 2 || loads.length < 2) {
      throw new OptionException("the table needs at least two ambient temperatures and two loads");
    }
    if ((long) temperatures.length * loads.length > 4L * table.rows().size()) {
      throw new OptionException("the table needs the same loads at each ambient temperature");
    }
    ambients = new Knots(temperatures);
    double[][][] grid = new double[temperatures.length][loads.length][0];
    for (NumberTable.Row row : table.rows()) {
      double[][] atAmbient = grid[Arrays.binarySearch(temperatures, row.get(0) + 0.0)];
      int load = Arrays.binarySearch(loads, row.get(1) * scale);
      if (atAmbient[load].length > 0
          || row.cells().stream().skip(2).anyMatch(value -> value <= 0)) {
        throw row.error(
            atAmbient[load].length > 0
                ? "this ambient and load came before"
                : "power, efficiency, temperature and flow must be above 0");
      }
      atAmbient[load] = row.cells().stream().skip(2).mapToDouble(Double::doubleValue).toArray();
    }
    for (int i = 0; i < grid.length; i++) {
      for (int j = 0; j < loads.length; j++) {
        if (grid[i][j].length == 0) {
          throw new OptionException(
              "there is no row for "
                  + Numbers.format(temperatures[i], 5)
                  + " °C at "
                  + Numbers.format(100 * loads[j], 5)
                  + " % load");
        }
      }
    }
    splitIntoModes(grid);
  }

  static EngineTable parse(String text) {
    return new EngineTable(
        NumberTable.parse(text, 6, 6)
            .in("°C", "", "kW")
            .withColumnIn(4, "°C")
            .withColumnIn(5, "kg/s"));
  }

  /** Factors for a typical industrial twin-shaft engine, from simple trends. */
  static String typical() {
    List<String> rows = new ArrayList<>();
    for (int ambient = -25; ambient <= 45; ambient += 10) {
      for (double load : new double[] {0.2, 0.4, 0.6, 0.8, 1}) {
        double warmer = (ambient - 15) / 100.0;
        double[] row = {
          ambient,
          load,
          1 - 0.65 * warmer,
          (1 - 0.17 * warmer) * load / (0.2 + 0.8 * load),
          (1 + 0.15 * warmer) * (0.75 + 0.25 * load),
          (1 - 0.42 * warmer) * (0.6 + 0.4 * load)
        };
        rows.add(
            Arrays.stream(row)
                .mapToObj(number -> Numbers.format(number, 4))
                .collect(Collectors.joining(" ")));
      }
    }
    return String.join("\n", rows);
  }

  private void splitIntoModes(double[][][] grid) {
    double[] flows =
        Arrays.stream(grid[grid.length / 2]).mapToDouble(point -> point[EXHAUST_FLOW]).toArray();
    for (int j = 2; j < loads.length - 1; j++) {
      double jump = Math.abs(flows[j] - flows[j - 1]);
      double usual =
          Math.max(Math.abs(flows[j - 1] - flows[j - 2]), Math.abs(flows[j + 1] - flows[j]));
      if (jump > 0.05 * flows[j] && jump > 2 * usual) {
        modeStarts.add(j);
      }
    }
    for (int mode = 0; mode < modeStarts.size(); mode++) {
      int from = modeStarts.get(mode);
      int to = mode + 1 < modeStarts.size() ? modeStarts.get(mode + 1) : loads.length;
      modes.add(
          new Surface(
              NAMES,
              ambients,
              new Knots(Arrays.copyOfRange(loads, from, to)),
              (i, j) -> grid[i][from + j]));
    }
  }

  @Override
  public List<String> results() {
    return NAMES;
  }

  @Override
  public Evaluator open() {
    List<Evaluator> evaluators = modes.stream().map(Surface::open).toList();
    return (arguments, results, derivatives) -> {
      int mode = modes.size() - 1;
      while (mode > 0 && arguments[1] < loads[modeStarts.get(mode)] - 1e-7) {
        mode--;
      }
      evaluators.get(mode).evaluate(arguments, results, derivatives);
    };
  }
}
