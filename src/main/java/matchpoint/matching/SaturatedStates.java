package matchpoint.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import matchpoint.component.Severity;
import matchpoint.component.WaterSubstance;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Water;
import matchpoint.matching.assembly.Law;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.assembly.Words;
import matchpoint.matching.posing.Specification;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Structure;
import matchpoint.units.Quantity;

/**
 * Finds streams whose given temperature is that of saturation, which says nothing of their quality.
 */
final class SaturatedStates {
  /**
   * K; what rounding a saturation temperature to two decimals can miss it by, and a little more.
   */
  private static final double NEAR = 0.02;

  private SaturatedStates() {}

  /** The second function gives a stream's pressure where it is known, and otherwise NaN. */
  static List<Finding> find(
      CompiledCase compiled, double[] inputs, ToDoubleFunction<StreamModel> pressure) {
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < compiled.inputs.size(); i++) {
      Value value = compiled.inputs.get(i).value();
      StreamModel stream =
          value.spec.quantity() == Quantity.TEMPERATURE
              ? compiled.assembly.streams.get(value.element)
              : null;
      if (stream != null && stream.substance() == WaterSubstance.WATER) {
        double p = pressure.applyAsDouble(stream);
        if (p < Water.CRITICAL_PRESSURE
            && Math.abs(Saturation.temperatureAt(p) - inputs[i]) < NEAR
            && hasPressureWithout(compiled, stream, value)) {
          String caseName = compiled.assembly.current.name();
          String quality = stream.element.path("quality");
          findings.add(
              new Finding(
                  Severity.ERROR,
                  value.path
                      + " is the saturation temperature at "
                      + Words.show(p, Quantity.PRESSURE)
                      + ", so it could be anything from water to steam. Give its quality instead.",
                  List.of(stream.id()),
                  List.of(
                      new Remedy(caseName, quality, "100 %", value.path),
                      new Remedy(caseName, quality, "0 %", value.path))));
        }
      }
    }
    return findings;
  }

  /** Otherwise the temperature is what fixes the pressure, which is fine. */
  private static boolean hasPressureWithout(
      CompiledCase compiled, StreamModel stream, Value temperature) {
    Specification specification = compiled.specification;
    Structure rest =
        new Structure(
            compiled.assembly.variables, specification.laws.stream().map(Law::equation).toList());
    Stream.concat(specification.givens.stream(), specification.assumed.stream())
        .filter(given -> given.value() != temperature)
        .forEach(given -> rest.add(given.equation()));
    return !rest.add(new Equation(stream.p(), Expr.input("p")));
  }
}
