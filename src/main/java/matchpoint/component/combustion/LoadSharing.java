package matchpoint.component.combustion;

import static matchpoint.component.EquationKind.CONTROL;
import static matchpoint.component.Inheritance.FALLBACK;
import static matchpoint.component.Inheritance.HOLD;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Model;
import matchpoint.component.Trace;
import matchpoint.solver.Expr;

/** How the combustors of an off-design case meet the load between them. */
final class LoadSharing {
  private LoadSharing() {}

  /** Under vane control only the last combustor of a reheat engine does, unless it is told to. */
  static boolean followsLoad(Model combustor) {
    return combustor.chose("control", "netPower")
        || (combustor.chose("control", "firingTemperature") && isUnderVanes(combustor));
  }

  /** For a combustor that follows the load. */
  static void build(Model combustor) {
    Expr fuel = combustor.flow("fuel").m();
    List<String> ownLoads = ownLoads(combustor);
    if (!ownLoads.isEmpty()) {
      ownLoads.forEach(path -> combustor.inherit(path, HOLD));
      return;
    }
    combustor.inherit("plant.netPower", HOLD);
    combustor.inherit(FALLBACK, fuel);
    if (shares(combustor)) {
      Model lead =
          combustor.elements().stream().filter(LoadSharing::shares).findFirst().orElseThrow();
      if (!lead.equals(combustor)) {
        combustor.equation(
            CONTROL,
            "shares the load with " + lead.id(),
            fuel.relative(),
            lead.flow("fuel").m().relative());
      }
    }
  }

  private static boolean shares(Model element) {
    return element.isA("combustor")
        && element.isBuildable()
        && followsLoad(element)
        && ownLoads(element).isEmpty()
        && !element.givenHere(element.flow("fuel").m().name())
        && (isUnderVanes(element) || !element.givenHere(element.flow("out").t().name()));
  }

  /** The paths of the powers that it holds in place of the plant's. */
  private static List<String> ownLoads(Model combustor) {
    return Stream.concat(
            generatorPowers(combustor).filter(combustor::givenHere), drivenPowers(combustor))
        .toList();
  }

  /** The paths of the powers of the generators that its gas drives. */
  static Stream<String> generatorPowers(Model combustor) {
    return machines(combustor)
        .filter(machine -> machine.isA("generator"))
        .map(generator -> generator.path("power"));
  }

  /** In a mechanical drive, the power of the machine that it turns stands for the net power. */
  private static Stream<String> drivenPowers(Model combustor) {
    List<Model> own =
        Trace.upstream(combustor.flow("in"), Trace.ALL).stream().map(End::element).toList();
    return generatorPowers(combustor).findAny().isPresent()
        ? Stream.empty()
        : machines(combustor)
            .filter(machine -> machine.isA("compressor", "pump") && !own.contains(machine))
            .map(machine -> machine.path("power"))
            .limit(1);
  }

  /** All that turns with the turbines that its gas passes. */
  private static Stream<Model> machines(Model combustor) {
    return Trace.downstream(combustor.flow("out"), Trace.ALL).stream()
        .map(End::element)
        .filter(element -> element.isA("gasTurbine"))
        .flatMap(turbine -> turbine.shaftLine().stream())
        .distinct();
  }

  private static boolean isUnderVanes(Model combustor) {
    return Trace.downstream(combustor.flow("out"), Trace.ALL).stream()
            .map(End::element)
            .noneMatch(element -> element.isA("combustor") && !element.equals(combustor))
        && Trace.upstream(combustor.flow("in"), Trace.ALL).stream()
            .map(End::element)
            .anyMatch(
                element -> element.isA("compressor") && !element.chose("vaneControl", "fixed"));
  }
}
