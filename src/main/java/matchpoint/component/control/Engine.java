package matchpoint.component.control;

import java.util.List;
import java.util.Optional;
import matchpoint.component.End;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Trace;
import matchpoint.component.Trait;

/**
 * One gas turbine.
 *
 * @param compressors those that its air passes, the first one last
 * @param burner its last combustor, which follows the load
 * @param exhaust what leaves its last turbine
 */
public record Engine(List<Model> compressors, Model burner, Flow exhaust) {
  /** The engine of which this element is the last combustor, if it is that. */
  public static Optional<Engine> firedLastBy(Model burner) {
    if (!burner.does(Trait.FIRES_ENGINE)) {
      return Optional.empty();
    }
    Flow out = burner.flow("out");
    if (Trace.first(onwards(out), Trait.FIRES_ENGINE).isPresent()) {
      return Optional.empty();
    }
    List<Model> compressors =
        Trace.upstream(burner.flow("in"), Trace.ALL).stream()
            .map(End::element)
            .filter(element -> element.does(Trait.COMPRESSES))
            .distinct()
            .toList();
    return exhaustBehind(out).map(exhaust -> new Engine(compressors, burner, exhaust));
  }

  /** The engine that this air goes on to fire in. */
  public static Optional<Engine> behind(Flow air) {
    return Trace.downstream(air, Trace.ALL).stream()
        .flatMap(end -> firedLastBy(end.element()).stream())
        .findFirst();
  }

  /** What leaves the last of the turbines that this gas passes. */
  public static Optional<Flow> exhaustBehind(Flow gas) {
    return Trace.downstream(gas, Trace.ALL).stream()
        .map(End::element)
        .filter(element -> element.does(Trait.EXPANDS_GAS))
        .map(turbine -> turbine.flow("out"))
        .filter(out -> Trace.first(onwards(out), Trait.EXPANDS_GAS).isEmpty())
        .findFirst();
  }

  /** Stops at a compressor, where a closed or recirculating engine starts over. */
  private static List<End> onwards(Flow gas) {
    return Trace.downstream(gas, element -> !element.does(Trait.COMPRESSES));
  }

  /** What leaves its last combustor. */
  public Flow firing() {
    return burner.flow("out");
  }
}
