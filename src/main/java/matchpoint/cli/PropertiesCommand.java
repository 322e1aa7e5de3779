package matchpoint.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import matchpoint.component.Composition;
import matchpoint.component.Names;
import matchpoint.component.OptionException;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Water;
import matchpoint.io.CsvText;
import matchpoint.io.InputException;
import matchpoint.sizing.PropertyLookup;
import matchpoint.sizing.PropertyLookup.Property;
import matchpoint.units.Amount;
import matchpoint.units.Numbers;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;
import matchpoint.units.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks up the properties of water or a gas. */
@Command(name = "properties", description = "Prints the properties of water or a gas at one state.")
final class PropertiesCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FLUID",
      description = "water, air, or a composition such as \"CH4 90, N2 10\".")
  String fluid = "";

  @Parameters(
      index = "1..*",
      arity = "2",
      paramLabel = "NAME=VALUE",
      description = "Two of pressure, temperature, enthalpy, entropy and quality.")
  List<String> state = new ArrayList<>();

  @Option(names = "--by-mole", description = "The composition is by mole, not by mass.")
  boolean byMole;

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Text is in metric units; JSON and CSV are in SI.")
  Format format = Format.TEXT;

  private final Console console;

  PropertiesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Map<Property, Double> given = new EnumMap<>(Property.class);
    state.forEach(entry -> read(entry, given));
    try {
      print(PropertyLookup.at(readFluid(), given));
    } catch (PropertyLookup.NoSuchState e) {
      throw new InputException(String.join(" ", state) + ": " + e.getMessage());
    }
    return Commands.SUCCESS;
  }

  private Fluid readFluid() {
    try {
      return switch (fluid.toLowerCase(Locale.ROOT)) {
        case "water", "steam" -> Water.INSTANCE;
        case "air" -> GasMixture.DRY_AIR;
        default ->
            GasMixture.of(Composition.ofGas(fluid.contains(" ") ? fluid : fluid + " 1"), byMole);
      };
    } catch (OptionException e) {
      throw new InputException(fluid + ": expected water, air or a composition; " + e.getMessage());
    }
  }

  private static void read(String entry, Map<Property, Double> given) {
    List<Property> inputs =
        List.of(
            Property.PRESSURE,
            Property.TEMPERATURE,
            Property.ENTHALPY,
            Property.ENTROPY,
            Property.QUALITY);
    String[] parts = entry.split("=", 2);
    Property property =
        inputs.stream()
            .filter(each -> parts.length == 2 && each.words().equalsIgnoreCase(parts[0].strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        entry
                            + ": expected NAME=VALUE, such as pressure=10bar."
                            + Names.offer(
                                parts[0], inputs.stream().map(Property::words).toList())));
    try {
      Amount amount = Amount.parse(parts[1], property.quantity());
      if (amount.ofDesign()) {
        throw new InputException(entry + ": give the value with its unit");
      }
      given.put(property, amount.si());
    } catch (UnitException e) {
      throw new InputException(entry + ": " + e.getMessage());
    }
  }

  private void print(Map<Property, Double> found) {
    TextTable table = new TextTable();
    JsonObject json = new JsonObject();
    StringBuilder csv = new StringBuilder(CsvText.line(List.of("property", "value", "unit")));
    found.forEach(
        (property, si) -> {
          Unit unit = UnitSystem.METRIC.unit(property.quantity());
          table.row(property.words(), Numbers.format(unit.fromSi(si), 6), unit.symbol());
          json.addProperty(property.words(), si);
          csv.append(
              CsvText.line(
                  List.of(property.words(), si, UnitSystem.SI.unit(property.quantity()).symbol())));
        });
    console.out().print(format == Format.TEXT ? table : format == Format.CSV ? csv : json + "\n");
  }
}
