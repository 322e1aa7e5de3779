package matchpoint.ui.panel;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import matchpoint.component.EquationKind;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.EquationCount;
import matchpoint.matching.Field;
import matchpoint.ui.state.Outcome;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Numbers;

/** The equation count as rows of a tree, grouped in one of three ways. */
enum CountTree {
  COMPONENT("By component"),
  KIND("By kind"),
  CLASSICAL("Classical");

  /**
   * A group, a given value or an equation.
   *
   * @param detail the count of a group, or the formula of an equation
   * @param elements what it lights on the canvas
   */
  record Item(
      String name, String detail, String residual, List<String> elements, List<Item> children) {}

  private final String label;

  CountTree(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  List<Item> items(Outcome outcome) {
    EquationCount count = outcome.count();
    return switch (this) {
      case COMPONENT -> byComponent(outcome);
      case KIND -> byKind(outcome);
      case CLASSICAL ->
          count.classical().stream()
              .flatMap(classical -> classical.groups().stream())
              .map(
                  each ->
                      group(
                          each.name(),
                          each.classicalCount()
                              + " classical, "
                              + each.equations().size()
                              + " here",
                          each.equations().stream().map(line -> equation(line, true)).toList()))
              .toList();
    };
  }

  private static List<Item> byComponent(Outcome outcome) {
    EquationCount count = outcome.count();
    Map<String, List<String>> variables =
        count.variables().stream().collect(Collectors.groupingBy(ValuePath::element));
    Map<String, List<String>> given =
        count.given().stream().collect(Collectors.groupingBy(ValuePath::element));
    Map<String, List<EquationCount.Line>> equations =
        count.equations().stream().collect(Collectors.groupingBy(EquationCount.Line::element));
    Set<String> elements = new LinkedHashSet<>(new TreeSet<>(equations.keySet()));
    elements.addAll(new TreeSet<>(variables.keySet()));
    elements.addAll(new TreeSet<>(given.keySet()));
    List<Item> items = new ArrayList<>();
    for (String element : elements) {
      List<String> own = variables.getOrDefault(element, List.of());
      List<String> fixed = given.getOrDefault(element, List.of());
      List<EquationCount.Line> lines = equations.getOrDefault(element, List.of());
      List<Item> children = new ArrayList<>();
      if (!own.isEmpty()) {
        String names = own.stream().map(ValuePath::value).collect(Collectors.joining(", "));
        children.add(new Item("variables", names, "", List.of(element), List.of()));
      }
      fixed.forEach(path -> children.add(givenValue("given", path, outcome)));
      lines.forEach(line -> children.add(equation(line, false)));
      items.add(group(element, tally(own.size(), fixed.size(), lines.size(), ", "), children));
    }
    return items;
  }

  private static List<Item> byKind(Outcome outcome) {
    EquationCount count = outcome.count();
    List<Item> items = new ArrayList<>();
    List<Item> given =
        count.given().stream()
            .map(path -> givenValue(ValuePath.element(path), path, outcome))
            .toList();
    items.add(group("given values", given.size() + " given", given));
    for (EquationKind kind : EquationKind.values()) {
      List<Item> lines =
          count.equations().stream()
              .filter(line -> line.kind() == kind)
              .map(line -> equation(line, true))
              .toList();
      items.add(group(kind.label(), Widgets.counted(lines.size(), "equation", "equations"), lines));
    }
    items.removeIf(item -> item.children().isEmpty());
    return items;
  }

  static String tally(int variables, int given, int equations, String between) {
    return String.join(
        between,
        Widgets.counted(variables, "variable", "variables"),
        given + " given",
        Widgets.counted(equations, "equation", "equations"));
  }

  private static Item group(String name, String detail, List<Item> children) {
    List<String> elements =
        children.stream().flatMap(each -> each.elements().stream()).distinct().toList();
    return new Item(name, detail, "", elements, children);
  }

  private static Item givenValue(String name, String path, Outcome outcome) {
    String text = outcome.field(path).map(Field::text).orElse("its design value");
    return new Item(
        name,
        ValuePath.value(path) + " = " + text,
        "",
        List.of(ValuePath.element(path)),
        List.of());
  }

  private static Item equation(EquationCount.Line line, boolean withElement) {
    return new Item(
        withElement ? line.element() + ": " + line.name() : line.name(),
        line.formula(),
        Numbers.format(line.residual(), 2),
        List.of(line.element()),
        List.of());
  }
}
