package matchpoint.cli;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import matchpoint.component.EquationKind;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.EquationCount;

/** The equation count for people to read. */
final class CountText {
  private CountText() {}

  static String of(EquationCount count) {
    StringBuilder text =
        new StringBuilder(
            "\n"
                + count.variables().size()
                + " variables - "
                + count.given().size()
                + " given - "
                + count.equations().size()
                + " equations = "
                + count.degreesOfFreedom()
                + (Math.abs(count.degreesOfFreedom()) == 1 ? " degree" : " degrees")
                + " of freedom\n");
    TextTable kinds = new TextTable();
    for (EquationKind kind : EquationKind.values()) {
      kinds.row(
          kind.label(),
          Long.toString(count.equations().stream().filter(line -> line.kind() == kind).count()));
    }
    text.append("\nEquations by kind\n")
        .append(kinds)
        .append("\nBy element\n")
        .append(byElement(count));
    count.classical().ifPresent(classical -> text.append(classical(classical)));
    text.append("\nGiven values\n");
    count.given().stream()
        .sorted()
        .forEach(path -> text.append("  ").append(TextTable.printable(path)).append('\n'));
    text.append("\nEquations\n");
    count
        .equations()
        .forEach(
            line ->
                text.append(
                        TextTable.printable(
                            "  " + line.element() + ", " + line.name() + ": " + line.formula()))
                    .append('\n'));
    return text.toString();
  }

  private static TextTable byElement(EquationCount count) {
    Map<String, int[]> counts = new TreeMap<>();
    count
        .variables()
        .forEach(path -> counts.computeIfAbsent(ValuePath.element(path), id -> new int[3])[0]++);
    count
        .given()
        .forEach(path -> counts.computeIfAbsent(ValuePath.element(path), id -> new int[3])[1]++);
    count
        .equations()
        .forEach(line -> counts.computeIfAbsent(line.element(), id -> new int[3])[2]++);
    TextTable table = new TextTable().row("", "variables", "given", "equations");
    counts.forEach(
        (id, three) ->
            table.row(
                id,
                Integer.toString(three[0]),
                Integer.toString(three[1]),
                Integer.toString(three[2])));
    return table;
  }

  private static String classical(EquationCount.Classical classical) {
    int open = classical.variables() - classical.given();
    StringBuilder text =
        new StringBuilder(
            "\nClassical count. "
                + classical.plant()
                + ": "
                + classical.variables()
                + " - "
                + classical.given()
                + " = "
                + open);
    text.append(
        open == classical.equations()
            ? "\n"
            : ", with "
                + classical.equations()
                + " equations; the turbine or a pressure control takes the last\n");
    for (EquationCount.Group group : classical.groups()) {
      String jobs =
          group.equations().stream()
              .map(line -> line.element() + " " + line.name())
              .collect(Collectors.joining(", "));
      text.append("  ")
          .append(group.classicalCount())
          .append(' ')
          .append(group.name())
          .append(": ")
          .append(
              jobs.isEmpty()
                  ? "given values take their place in this case"
                  : TextTable.printable(jobs))
          .append('\n');
    }
    return text.toString();
  }
}
