package matchpoint.io.table;

import java.util.List;
import matchpoint.io.InputException;

/** Restates an EnergyPlus weather file (EPW) as a table of the ambient values. */
final class Weather {
  private static final int DRY_BULB = 6;
  private static final int HUMIDITY = 8;
  private static final int PRESSURE = 9;

  private Weather() {}

  static boolean is(Grid grid) {
    return grid.lines().stream().limit(20).anyMatch(Weather::isLastHeading);
  }

  private static boolean isLastHeading(Grid.Line line) {
    return line.cell(0).equalsIgnoreCase("DATA PERIODS") && line.cells().size() > 2;
  }

  static Grid restate(Grid file) {
    Grid.Line periods =
        file.lines().stream().filter(Weather::isLastHeading).findFirst().orElseThrow();
    if (!periods.cell(2).matches("0?[1-9]|[1-5]\\d|60")) {
      throw new InputException(
          "row " + periods.number() + ", column 3: expected the records per hour, from 1 to 60");
    }
    int perHour = Integer.parseInt(periods.cell(2));
    Grid grid = new Grid(file.separator());
    grid.add(
        periods.number(),
        cells(
            "time",
            "duration [s]",
            "ambient.temperature [°C]",
            "ambient.humidity [%]",
            "ambient.pressure [Pa]"));
    for (Grid.Line line : file.lines()) {
      if (line.number() > periods.number() && !line.cell(0).startsWith("#")) {
        // A row of another length may have its values in the wrong columns.
        boolean whole = line.cells().size() > PRESSURE + 1 && line.cells().size() <= 35;
        // A typical year takes its months from different years, so the year is left out.
        String time =
            two(line.cell(1))
                + "-"
                + two(line.cell(2))
                + " hour "
                + two(line.cell(3))
                + (perHour > 1 ? " minute " + two(line.cell(4)) : "");
        // The format allows 110 %, which is fog.
        String humidity =
            line.cell(HUMIDITY).matches("10\\d([.,]\\d*)?|110([.,]0*)?")
                ? "100"
                : known(line.cell(HUMIDITY), "999");
        grid.add(
            line.number(),
            cells(
                time,
                Integer.toString(3600 / perHour),
                whole
                    ? known(line.cell(DRY_BULB), "99[.,]9")
                    : "a row of " + line.cells().size() + " cells, not 35",
                humidity,
                known(line.cell(PRESSURE), "999999")));
      }
    }
    return grid;
  }

  /** The values keep their columns, by which errors name them. */
  private static List<String> cells(
      String time, String duration, String temperature, String humidity, String pressure) {
    return List.of(time, duration, "", "", "", "", temperature, "", humidity, pressure);
  }

  private static String two(String digits) {
    return digits.length() == 1 ? "0" + digits : digits;
  }

  private static String known(String cell, String missing) {
    return cell.matches(missing + "[.,]?0*") ? "missing (" + cell + ")" : cell;
  }
}
