package matchpoint.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import matchpoint.component.Names;
import matchpoint.flowsheet.Flowsheet;

/** The example plants that are bundled with the program. */
public final class Examples {
  private static final List<String> NAMES =
      List.of(
          "combined-cycle",
          "combined-cycle-chp",
          "combined-cycle-triple-pressure",
          "combined-cycle-two-on-one",
          "combined-cycle-wet-tower",
          "combined-cycle-air-cooled",
          "cold-ends-compared",
          "gas-turbine-choked",
          "gas-turbine-heavy-duty",
          "gas-turbine-twin-shaft",
          "gas-turbine-lean-burn",
          "gas-turbine-recuperated",
          "gas-turbine-table",
          "hrsg-single-pressure",
          "steam-simple",
          "steam-reheat-six-heaters",
          "steam-power-station",
          "fired-boiler",
          "geothermal-double-flash",
          "district-heating",
          "compressor-regulation",
          "pump-circuit",
          "natural-circulation",
          "chimney",
          "sizing-compressor",
          "sizing-condenser-and-pump");

  private Examples() {}

  /** Their file names without the extension, in the order of the gallery. */
  public static List<String> names() {
    return NAMES;
  }

  public static Flowsheet load(String name) {
    try (InputStream stream =
        Examples.class.getResourceAsStream("/matchpoint/flowsheets/" + name + ".json")) {
      if (stream == null) {
        throw new InputException(
            "There is no example \"" + name + "\"." + Names.offer(name, NAMES));
      }
      return FlowsheetFile.parse(TextFiles.decode(stream.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
