package matchpoint.component.catalogue;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.OptionSpec;
import matchpoint.component.PortSpec;
import matchpoint.component.ValueSpec;
import matchpoint.units.UnitSystem;

/** The component reference as data, which both the manual and the window's help show. */
public final class Reference {
  /** A port, an option or a value, with its choices or its unit and standard as the detail. */
  public record Entry(String name, String help, String detail) {}

  /** The entries of one kind. */
  public record Section(String title, List<Entry> entries) {}

  private Reference() {}

  /** Those of the palette, then those that every plant has. */
  public static List<ElementType> types() {
    return Stream.concat(
            Catalogue.all().stream(),
            Stream.of(Catalogue.STREAM, Catalogue.SHAFT, Catalogue.AMBIENT, Catalogue.PLANT))
        .toList();
  }

  public static List<Section> sections(ElementType type) {
    return Stream.of(
            new Section("Ports", type.ports().stream().map(Reference::port).toList()),
            new Section("Options", type.options().stream().map(Reference::option).toList()),
            new Section("Values", type.values().stream().map(Reference::value).toList()))
        .filter(section -> !section.entries.isEmpty())
        .toList();
  }

  private static Entry port(PortSpec port) {
    String help =
        port.role() == PortSpec.Role.SHAFT
            ? "Shaft"
            : (port.role() == PortSpec.Role.INLET ? "Inlet for " : "Outlet for ")
                + port.medium().label();
    return new Entry(port.name(), help + (port.optional() ? "; may stay open" : ""), "");
  }

  private static Entry option(OptionSpec option) {
    String detail =
        switch (option.kind()) {
          case CHOICE ->
              option.standard()
                  + " (standard), "
                  + String.join(", ", option.choices().subList(1, option.choices().size()));
          case TABLE -> "Columns: " + String.join(", ", option.choices());
          case COMPOSITION -> "Standard: " + option.standard();
          case MAP -> "A map";
          case PATH -> "the path of a value";
          case ELEMENT -> "An element's name";
        };
    String condition =
        option.dependsOn().isEmpty()
            ? ""
            : "; when " + option.dependsOn() + " is " + String.join(" or ", option.appliesTo());
    return new Entry(
        option.name(),
        option.help(),
        detail + condition + (option.perCase() ? "; any case may set it" : ""));
  }

  private static Entry value(ValueSpec value) {
    String unit = UnitSystem.METRIC.unit(value.quantity()).symbol();
    String standard = value.standard();
    return new Entry(
        value.name(),
        value.help(),
        standard != null
            ? "Standard: " + standard
            : value.readOnly() ? (unit.isEmpty() ? "Result" : "Result, " + unit) : unit);
  }
}
