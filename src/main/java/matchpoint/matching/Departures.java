package matchpoint.matching;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import matchpoint.component.Family;
import matchpoint.component.Inheritance;
import matchpoint.component.Severity;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/**
 * Says where an off-design case has had to let go of a value that the design gives, though no law
 * of its own element replaces it. Nothing else would show that it is no longer held.
 */
final class Departures {
  private static final double NOTICEABLE = 2e-3;

  private Departures() {}

  static List<Check> of(Specification specification) {
    Assembly assembly = specification.assembly;
    Set<Value> given =
        specification.givens.stream().map(Specification.Given::value).collect(Collectors.toSet());
    return assembly.design.given().keySet().stream()
        .filter(path -> assembly.offDesign() && !assembly.current.free().contains(path))
        .filter(path -> assembly.mark(path).map(Departures::asksToBeKept).orElse(true))
        .flatMap(path -> assembly.value(path).stream())
        .filter(value -> value.role != Value.Role.SETTING && !given.contains(value))
        .filter(value -> !leavesASurface(assembly, value))
        .map(value -> check(assembly, value))
        .toList();
  }

  /** Everyone expects the temperature after an exchanger to follow its surface. */
  private static boolean leavesASurface(Assembly assembly, Value value) {
    StreamModel stream = assembly.streams.get(value.element);
    return stream != null
        && value.spec.quantity() == Quantity.TEMPERATURE
        && stream.from().filter(end -> end.element().type().family() == Family.HEAT).isPresent();
  }

  private static boolean asksToBeKept(Inheritance how) {
    return how == Inheritance.HOLD || how == Inheritance.PREFER;
  }

  private static Check check(Assembly assembly, Value value) {
    Expr designed = value.expr.atReference().named(value.path + " at design");
    assembly.quantities.put(designed, value.spec.quantity());
    return new Check(
        value.element,
        value.isExtensive() ? Severity.WARNING : Severity.INFO,
        designed.abs().times(NOTICEABLE).plus(1e-6).minus(value.expr.minus(designed).abs()),
        "has "
            + value.spec.name()
            + " = {} instead of the design's {}, since with the hardware fixed it follows from the other values",
        List.of(value.expr, designed));
  }
}
