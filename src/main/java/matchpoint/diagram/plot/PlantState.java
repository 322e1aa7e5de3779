package matchpoint.diagram.plot;

import java.util.Optional;
import matchpoint.component.OptionSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Readings;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.PerfectGas;
import matchpoint.fluid.Water;

/** One operating point of one drawing, which is all that a plot is made from. */
public record PlantState(Flowsheet sheet, String caseName, Topology topology, Readings readings) {

  public PlantState(Flowsheet sheet, String caseName, Readings readings) {
    this(sheet, caseName, new Topology(sheet), readings);
  }

  /** In SI; NaN when it is not known. */
  public double value(String element, String name) {
    return readings.value(element, name);
  }

  /** A value of the stream at a port. */
  public double at(String component, String port, String name) {
    return value(topology.stream(component, port), name);
  }

  public double valueOr(String element, String name, double otherwise) {
    double value = value(element, name);
    return Double.isNaN(value) ? otherwise : value;
  }

  /** The value over that at design; one where there is none. */
  public double relative(String element, String name) {
    double ratio = value(element, name) / readings.designValue(ValuePath.of(element, name));
    return Double.isFinite(ratio) ? ratio : 1;
  }

  /** The text of an option in this case. */
  public String option(String component, String name) {
    String path = ValuePath.of(component, name);
    return sheet
        .findCase(caseName)
        .map(each -> each.options().get(path))
        .or(() -> Optional.ofNullable(sheet.design().options().get(path)))
        .or(
            () ->
                Catalogue.find(topology.type(component))
                    .flatMap(type -> type.option(name))
                    .map(OptionSpec::standard))
        .orElse("");
  }

  /** The component that a sizing or a check is about, which has one of these types. */
  String subject(String sizing, String... types) {
    String named = option(sizing, "of");
    return named.isBlank() ? topology.ofType(types).stream().findFirst().orElse("") : named;
  }

  /** The design state, when there is one and this is not it. */
  public Optional<PlantState> design() {
    return caseName.equals(Case.DESIGN) || readings.design().isEmpty()
        ? Optional.empty()
        : Optional.of(new PlantState(sheet, Case.DESIGN, topology, readings.atDesign()));
  }

  boolean carriesWater(String stream) {
    return readings.fluids().get(stream) instanceof Water;
  }

  boolean carriesGas(String stream) {
    Fluid fluid = readings.fluids().get(stream);
    return fluid instanceof GasMixture || fluid instanceof PerfectGas;
  }
}
