package matchpoint.study;

import java.util.List;
import java.util.Map;
import matchpoint.component.control.Engine;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.matching.assembly.Assembly;

/**
 * One gas turbine of a drawing, by its first compressor and its last combustor.
 *
 * @param firing the path of that combustor's outlet temperature
 * @param exhaust the path of the last turbine's outlet temperature
 */
record EnginePaths(String compressor, String combustor, String firing, String exhaust) {
  static List<EnginePaths> all(Flowsheet sheet) {
    return new Assembly(sheet, sheet.design(), Map.of())
        .elements.values().stream()
            .flatMap(element -> Engine.firedLastBy(element).stream())
            .filter(engine -> !engine.compressors().isEmpty())
            .map(
                engine ->
                    new EnginePaths(
                        engine.compressors().get(engine.compressors().size() - 1).id(),
                        engine.burner().id(),
                        engine.firing().t().name(),
                        engine.exhaust().t().name()))
            .toList();
  }
}
