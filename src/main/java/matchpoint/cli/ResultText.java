package matchpoint.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Field;
import matchpoint.matching.Finding;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.Numbers;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** A result for people to read, in metric units. */
final class ResultText {
  private static final List<String> STREAM_COLUMNS =
      List.of("massFlow", "pressure", "temperature", "enthalpy", "entropy", "quality");
  private static final int WIDTH = 100;

  private ResultText() {}

  static String heading(Flowsheet flowsheet, String caseName, Result result) {
    return TextTable.printable(
            (flowsheet.title().isBlank() ? "Case " : flowsheet.title() + ", case ") + caseName)
        + ": "
        + result.status().label()
        + " ("
        + result.unknowns()
        + " unknowns, "
        + result.equations()
        + " equations)\n";
  }

  static String findings(Result result) {
    return findings(result.findings());
  }

  static String findings(List<Finding> findings) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : findings) {
      text.append('\n')
          .append(finding.severity().name().toLowerCase(Locale.ROOT))
          .append(": ")
          .append(TextTable.printable(finding.message()))
          .append('\n');
      finding
          .remedies()
          .forEach(
              remedy ->
                  text.append("  - ").append(TextTable.printable(remedy.label())).append('\n'));
    }
    return text.toString();
  }

  static String operation(Result result) {
    TextTable table = new TextTable().alignedLeft().row("holds", "at", "by moving", "because");
    result
        .operation()
        .forEach(
            line ->
                table.row(
                    line.holds(),
                    result.heldAt(line, UnitSystem.METRIC),
                    line.moves().orElse(""),
                    line.because()));
    return result.operation().isEmpty() ? "" : "\nOperation\n" + table;
  }

  static String heatBalance(Flowsheet flowsheet, Result result) {
    if (result.values().isEmpty()) {
      return "";
    }
    String caveat =
        result.status() == Status.SOLVED
            ? ""
            : "\nThese numbers satisfy the equations, but are not a possible operating point.\n";
    TextTable plant = new TextTable();
    for (Field field : result.fields(ValuePath.PLANT)) {
      Double value = result.values().get(field.path());
      if (value != null) {
        Unit unit = UnitSystem.METRIC.unit(field.spec().quantity());
        plant.row(field.spec().name(), Numbers.format(unit.fromSi(value), 5), unit.symbol());
      }
    }
    StringBuilder components = new StringBuilder();
    flowsheet
        .components()
        .forEach(component -> components.append(component(component.id(), result)));
    return caveat
        + "\nPlant\n"
        + plant
        + "\nStreams\n"
        + streams(flowsheet, result)
        + "\nComponents\n"
        + components;
  }

  private static TextTable streams(Flowsheet flowsheet, Result result) {
    List<Unit> units =
        STREAM_COLUMNS.stream()
            .map(
                name ->
                    UnitSystem.METRIC.unit(Catalogue.STREAM.value(name).orElseThrow().quantity()))
            .toList();
    TextTable table =
        new TextTable()
            .row(Stream.concat(Stream.of(""), STREAM_COLUMNS.stream()).toList())
            .row(Stream.concat(Stream.of(""), units.stream().map(Unit::symbol)).toList());
    for (Connection stream : flowsheet.connections()) {
      if (result.fluid(stream.id()).isPresent()) {
        List<String> cells = new ArrayList<>(List.of(stream.id()));
        for (int i = 0; i < units.size(); i++) {
          Double value = result.values().get(ValuePath.of(stream.id(), STREAM_COLUMNS.get(i)));
          cells.add(value == null ? "" : Numbers.format(units.get(i).fromSi(value), 5));
        }
        table.row(cells);
      }
    }
    return table;
  }

  /** Its values, but for the standards that nobody changed. */
  private static String component(String id, Result result) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (Field field : result.fields(id)) {
      Double value = result.values().get(field.path());
      if (value != null && field.origin() != Field.Origin.STANDARD) {
        String entry =
            field.spec().name()
                + " "
                + UnitSystem.METRIC.describe(value, field.spec().quantity(), 5);
        if (text.isEmpty()) {
          text.append("  ").append(TextTable.printable(id)).append(": ");
        } else if (text.length() - lineStart + entry.length() > WIDTH) {
          lineStart = text.append(",\n").length();
          text.append("      ");
        } else {
          text.append(", ");
        }
        text.append(entry);
      }
    }
    return text.isEmpty() ? "" : text.append('\n').toString();
  }
}
