package matchpoint.matching;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.posing.Specification;
import matchpoint.solver.Equation;
import matchpoint.solver.Structure;
import matchpoint.units.Numbers;

/** The pressure losses that a newly drawn component starts with. */
final class TypicalLosses {
  /**
   * One passage of a type.
   *
   * @param side what the names of its option and values start with
   * @param ratio outlet over inlet pressure
   */
  private record Loss(String type, String side, String law, double ratio) {
    String named(String name) {
      return side.isEmpty()
          ? name
          : side + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
  }

  private static final String QUADRATIC = "quadratic";

  /** Round figures of the usual size: three tube banks and a stack make about 25 mbar. */
  private static final List<Loss> LOSSES =
      List.of(
          new Loss("intake", "", QUADRATIC, 0.99),
          new Loss("stack", "", QUADRATIC, 0.995),
          new Loss("combustor", "", "fraction", 0.96),
          new Loss("ductBurner", "", QUADRATIC, 0.998),
          new Loss("economiser", "gas", QUADRATIC, 0.993),
          new Loss("economiser", "water", QUADRATIC, 0.97),
          new Loss("evaporator", "gas", QUADRATIC, 0.991),
          new Loss("superheater", "gas", QUADRATIC, 0.996),
          new Loss("superheater", "steam", QUADRATIC, 0.97),
          new Loss("reheater", "gas", QUADRATIC, 0.996),
          new Loss("reheater", "steam", QUADRATIC, 0.95),
          new Loss("heatExchanger", "hot", QUADRATIC, 0.98),
          new Loss("heatExchanger", "cold", QUADRATIC, 0.98),
          new Loss("feedwaterHeater", "water", QUADRATIC, 0.99));

  private TypicalLosses() {}

  /** Chooses a law for each passage, which is what makes its ratio a value to suggest. */
  static Flowsheet chosenIn(Flowsheet sheet) {
    Case design = sheet.design();
    for (Component each : sheet.components()) {
      for (Loss loss : LOSSES) {
        if (loss.type().equals(each.type())) {
          design = design.choose(ValuePath.of(each.id(), loss.named("pressureLoss")), loss.law());
        }
      }
    }
    return sheet.withCase(design);
  }

  /**
   * The ratios to suggest, by path. Losses in a row between two fixed pressures, or side by side,
   * cannot all be typical without one of them coming out as a gain. Those are left at none, and the
   * last is computed.
   */
  static Map<String, String> ratios(Flowsheet sheet, Assembly assembly) {
    Map<String, String> ratios = new LinkedHashMap<>();
    IdentityHashMap<Equation, String> taken = new IdentityHashMap<>();
    Structure structure = new Specification(assembly).structure();
    for (Assembly.Suggestion suggestion : assembly.rankedSuggestions()) {
      Value value = suggestion.value();
      Optional<Loss> loss =
          sheet
              .component(value.element)
              .flatMap(
                  each ->
                      LOSSES.stream()
                          .filter(
                              one ->
                                  one.type().equals(each.type())
                                      && one.named("pressureRatio").equals(value.spec.name()))
                          .findFirst());
      if (loss.isPresent()
          && !sheet.design().given().containsKey(value.path)
          && !sheet.design().free().contains(value.path)) {
        Equation given = value.given();
        if (structure.add(given)) {
          taken.put(given, value.path);
          ratios.put(value.path, Numbers.format(loss.get().ratio(), 5));
        } else {
          structure.conflicts(given).stream()
              .map(taken::get)
              .filter(Objects::nonNull)
              .forEach(path -> ratios.put(path, "1"));
        }
      }
    }
    return ratios;
  }
}
