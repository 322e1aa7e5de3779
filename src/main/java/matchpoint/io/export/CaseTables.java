package matchpoint.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Names;
import matchpoint.component.ValueSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.EquationCount;
import matchpoint.matching.Field;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.Headlines;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** The results of one case as tables. Every component is listed by its type's own description. */
final class CaseTables {
  private final Flowsheet sheet;
  private final Result result;
  private final UnitSystem units;

  CaseTables(Flowsheet sheet, Result result, UnitSystem units) {
    this.sheet = sheet;
    this.result = result;
    this.units = units;
  }

  private double shown(String path, Quantity quantity) {
    return units
        .forValue(path)
        .unit(quantity)
        .fromSi(result.values().getOrDefault(path, Double.NaN));
  }

  private String heading(ValueSpec spec) {
    String symbol = units.unit(spec.quantity()).symbol();
    return spec.label() + (symbol.isEmpty() ? "" : " [" + symbol + "]");
  }

  Table streams() {
    List<ValueSpec> specs = Catalogue.STREAM.values();
    List<List<Object>> rows = new ArrayList<>();
    for (Connection stream : new Topology(sheet).streams()) {
      List<Object> row =
          new ArrayList<>(List.of(stream.id(), stream.from().component(), stream.to().component()));
      specs.forEach(
          spec -> row.add(shown(ValuePath.of(stream.id(), spec.name()), spec.quantity())));
      rows.add(row);
    }
    return new Table(
        "Streams",
        Stream.concat(Stream.of("Stream", "From", "To"), specs.stream().map(this::heading))
            .toList(),
        rows);
  }

  List<String> components(boolean sizing) {
    return sheet.components().stream()
        .filter(
            each ->
                Catalogue.find(each.type())
                        .filter(type -> type.family() == Family.SIZING)
                        .isPresent()
                    == sizing)
        .map(Component::id)
        .toList();
  }

  /** Every value of these elements, one to a row. */
  Table values(String title, List<String> elements) {
    List<List<Object>> rows = new ArrayList<>();
    for (String id : elements) {
      for (Field field : fields(id)) {
        Quantity quantity = field.spec().quantity();
        rows.add(
            List.of(
                field.path(),
                type(id),
                shown(field.path(), quantity),
                units.forValue(field.path()).unit(quantity).symbol(),
                origin(field),
                units
                    .forValue(field.path())
                    .unit(quantity)
                    .fromSi(result.designValues().getOrDefault(field.path(), Double.NaN))));
      }
    }
    return new Table(title, List.of("Path", "Type", "Value", "Unit", "Origin", "At design"), rows);
  }

  /** The values of one element, without the standards that nobody changed unless all are wanted. */
  Table card(String id, boolean all) {
    String type = type(id);
    String title =
        id.equals(ValuePath.PLANT) || id.equals(ValuePath.AMBIENT)
            ? type
            : Names.label(id).equals(type) ? id : id + " (" + type.toLowerCase(Locale.ROOT) + ")";
    return new Table(
        title,
        List.of("", "", "", ""),
        fields(id).stream()
            .filter(field -> all || field.origin() != Field.Origin.STANDARD)
            .map(
                field ->
                    List.<Object>of(
                        field.spec().label(),
                        shown(field.path(), field.spec().quantity()),
                        units.forValue(field.path()).unit(field.spec().quantity()).symbol(),
                        field.isGiven() ? "given" : ""))
            .toList());
  }

  private List<Field> fields(String id) {
    return result.fields(id).stream()
        .filter(field -> result.values().containsKey(field.path()))
        .toList();
  }

  private String type(String id) {
    return Catalogue.typeOf(sheet, id).map(ElementType::label).orElse("");
  }

  private static String origin(Field field) {
    return switch (field.origin()) {
      case COMPUTED -> "computed";
      case GIVEN -> "given";
      case STANDARD -> "standard";
      case DESIGN -> "kept from the design";
    };
  }

  Table operation() {
    return new Table(
        "Operation",
        List.of("Holds", "At", "By moving", "Because"),
        result.operation().stream()
            .map(
                line ->
                    List.<Object>of(
                        line.holds(),
                        result.heldAt(line, units.forValue(line.holds())),
                        line.moves().orElse(""),
                        line.because()))
            .toList());
  }

  Table findings() {
    return new Table(
        "Findings",
        List.of("Severity", "Finding", "Elements"),
        result.findings().stream()
            .map(
                each ->
                    List.<Object>of(
                        each.severity().name().toLowerCase(Locale.ROOT),
                        each.message(),
                        String.join(", ", each.elements())))
            .toList());
  }

  Table count() {
    EquationCount count = result.count();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Variables", count.variables().size()));
    rows.add(List.of("Given values", count.given().size()));
    rows.add(List.of("Equations", count.equations().size()));
    rows.add(List.of("Degrees of freedom", count.degreesOfFreedom()));
    count.equations().stream()
        .collect(
            Collectors.groupingBy(EquationCount.Line::kind, TreeMap::new, Collectors.counting()))
        .forEach((kind, number) -> rows.add(List.of("Equations of " + kind.label(), number)));
    count
        .classical()
        .ifPresent(
            classical -> {
              rows.add(List.of(classical.plant() + ", classical variables", classical.variables()));
              rows.add(List.of(classical.plant() + ", classical given values", classical.given()));
              rows.add(List.of(classical.plant() + ", classical equations", classical.equations()));
            });
    return new Table("Equation count", List.of("Count", "Number"), rows);
  }

  Table equations() {
    return new Table(
        "Equations",
        List.of("Element", "Equation", "Kind", "Formula"),
        result.count().equations().stream()
            .map(
                line ->
                    List.<Object>of(
                        line.element(), line.name(), line.kind().label(), line.formula()))
            .toList());
  }

  /** The main values of every case, side by side. */
  Table cases(Matcher matcher) {
    Inputs inputs = new Inputs(sheet);
    List<String> paths = Headlines.paths(sheet, result.designValues());
    List<String> headings = new ArrayList<>(List.of("Case", "Status"));
    Function<String, Unit> unit =
        path ->
            units
                .forValue(path)
                .unit(inputs.value(path).map(ValueSpec::quantity).orElse(Quantity.NUMBER));
    paths.forEach(
        path -> headings.add((path + " [" + unit.apply(path).symbol() + "]").replace(" []", "")));
    List<List<Object>> rows = new ArrayList<>();
    for (Case each : sheet.cases()) {
      Result solved = matcher.solve(sheet, each.name());
      List<Object> row = new ArrayList<>(List.of(each.name(), solved.status().label()));
      paths.forEach(
          path ->
              row.add(
                  solved.status() == Status.SOLVED
                      ? unit.apply(path).fromSi(solved.values().getOrDefault(path, Double.NaN))
                      : Double.NaN));
      rows.add(row);
    }
    return new Table("Cases", headings, rows);
  }
}
