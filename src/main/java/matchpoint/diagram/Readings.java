package matchpoint.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.Phase;
import matchpoint.matching.Result;
import matchpoint.units.Quantity;

/**
 * The numbers of one operating point, in SI and keyed by path.
 *
 * @param design the same values at the design point
 * @param fluids what flows in each stream
 * @param stopped the components, streams and shafts that stand still
 * @param switchedOff the components that the case takes out of service
 * @param calculations what the value of each calculation measures
 */
public record Readings(
    Map<String, Double> values,
    Map<String, Double> design,
    Map<String, Fluid> fluids,
    Set<String> stopped,
    Set<String> switchedOff,
    Map<String, Quantity> calculations) {
  public static final Readings NONE = new Readings(Map.of(), Map.of(), Map.of());

  /** Steam this close to either end of the dome counts as dry, or as liquid. */
  private static final double SATURATED = 1e-4;

  public Readings(
      Map<String, Double> values, Map<String, Double> design, Map<String, Fluid> fluids) {
    this(values, design, fluids, Set.of(), Set.of(), Map.of());
  }

  /** Without the marks of what a case switches off. */
  public static Readings of(Flowsheet sheet, Result result) {
    return of(sheet, Case.DESIGN, result);
  }

  public static Readings of(Flowsheet sheet, String caseName, Result result) {
    Map<String, Fluid> fluids = new HashMap<>();
    for (Connection each : sheet.connections()) {
      result.fluid(each.id()).ifPresent(fluid -> fluids.put(each.id(), fluid));
    }
    Set<String> off = new HashSet<>();
    Map<String, Quantity> calculations = new HashMap<>();
    Case entries = sheet.findCase(caseName).orElse(sheet.design());
    for (Component each : sheet.components()) {
      String service = ValuePath.of(each.id(), "service");
      if (!entries.isDesign()
          && "off"
              .equals(
                  entries.options().getOrDefault(service, sheet.design().options().get(service)))) {
        off.add(each.id());
      }
      if (each.type().equals("calculation")) {
        result
            .fields(each.id())
            .forEach(field -> calculations.put(each.id(), field.spec().quantity()));
      }
    }
    return new Readings(
        result.values(), result.designValues(), fluids, result.stopped(), off, calculations);
  }

  /** Whether the element is drawn in grey. */
  public boolean isIdle(String element) {
    return stopped.contains(element) || switchedOff.contains(element);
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
    return new Readings(design, design, fluids, Set.of(), Set.of(), calculations);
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
