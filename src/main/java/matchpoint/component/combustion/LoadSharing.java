package matchpoint.component.combustion;

import static matchpoint.component.EquationKind.CONTROL;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Model;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.control.Engine;
import matchpoint.solver.Expr;

/** How the combustors of an off-design case meet the load between them. */
final class LoadSharing {
  static final String NET_POWER = "plant.netPower";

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
      ownLoads.forEach(path -> combustor.holds(path, fuel));
      return;
    }
    combustor.holds(NET_POWER, fuel);
    if (shares(combustor)) {
      Model lead =
          combustor.elements().stream().filter(LoadSharing::shares).findFirst().orElseThrow();
      if (!lead.equals(combustor)) {
        combustor.equation(
            CONTROL,
            "shares the load with " + lead.id(),
            combustor.wanted(fuel),
            combustor.wanted(lead.flow("fuel").m()));
      }
    }
  }

  private static boolean shares(Model element) {
    return element.does(Trait.FIRES_ENGINE)
        && element.isBuildable()
        && !element.isStopped()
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
        .filter(machine -> machine.does(Trait.GENERATES))
        .map(generator -> generator.path("power"));
  }

  /** In a mechanical drive, the power of the machine that it turns stands for the net power. */
  private static Stream<String> drivenPowers(Model combustor) {
    List<Model> own =
        Trace.upstream(combustor.flow("in"), Trace.ALL).stream().map(End::element).toList();
    return generatorPowers(combustor).findAny().isPresent()
        ? Stream.empty()
        : machines(combustor)
            .filter(
                machine -> machine.does(Trait.COMPRESSES, Trait.PUMPS) && !own.contains(machine))
            .map(machine -> machine.path("power"))
            .limit(1);
  }

  /** All that turns with the turbines that its gas passes. */
  private static Stream<Model> machines(Model combustor) {
    return Trace.downstream(combustor.flow("out"), Trace.ALL).stream()
        .map(End::element)
        .filter(element -> element.does(Trait.EXPANDS_GAS))
        .flatMap(turbine -> turbine.shaftLine().stream())
        .distinct();
  }

  private static boolean isUnderVanes(Model combustor) {
    return Engine.firedLastBy(combustor).stream()
        .flatMap(engine -> engine.compressors().stream())
        .anyMatch(compressor -> !compressor.chose("vaneControl", "fixed"));
  }
}
