package matchpoint.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.Phase;
import matchpoint.matching.Result;

/**
 * The numbers of one operating point, in SI and keyed by path.
 *
 * @param design the same values at the design point
 * @param fluids what flows in each stream
 */
public record Readings(
    Map<String, Double> values, Map<String, Double> design, Map<String, Fluid> fluids) {
  public static final Readings NONE = new Readings(Map.of(), Map.of(), Map.of());

  /** Steam this close to either end of the dome counts as dry, or as liquid. */
  private static final double SATURATED = 1e-4;

  public static Readings of(Flowsheet sheet, Result result) {
    Map<String, Fluid> fluids = new HashMap<>();
    for (Connection each : sheet.connections()) {
      result.fluid(each.id()).ifPresent(fluid -> fluids.put(each.id(), fluid));
    }
    return new Readings(result.values(), result.designValues(), fluids);
  }

  /** NaN when it is not known. */
  public double value(String element, String name) {
    return value(ValuePath.of(element, name));
  }

  public double value(String path) {
    return values.getOrDefault(path, Double.NaN);
  }

  public double designValue(String path) {
    return design.getOrDefault(path, Double.NaN);
  }

  public Readings atDesign() {
    return new Readings(design, design, fluids);
  }

  public Optional<Fluid> fluid(String stream) {
    return Optional.ofNullable(fluids.get(stream));
  }

  public Optional<Phase> phase(String stream) {
    double p = value(stream, "pressure");
    double h = value(stream, "enthalpy");
    double quality = value(stream, "quality");
    if (Double.isNaN(p + h)) {
      return Optional.empty();
    }
    if (quality < SATURATED || quality > 1 - SATURATED) {
      return Optional.of(quality < SATURATED ? Phase.LIQUID : Phase.STEAM);
    }
    return fluid(stream).map(fluid -> fluid.phase(p, h));
  }
}
