package matchpoint.component.boundary;

import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.TEMPERATURE;

import java.util.Optional;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Humidity;
import matchpoint.component.Model;
import matchpoint.component.ValueSpec;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** Where the water and the sulphuric acid of a flue gas condense. */
final class DewPoints {
  private static final double MM_HG = 133.322387;

  private final ValueSpec water;
  private final ValueSpec acid;
  private final ValueSpec so3Share;

  DewPoints(ElementType type) {
    water =
        type.declare(ValueSpec.of("dewPoint", TEMPERATURE, "Of the water in the gas").resultOnly());
    acid =
        type.declare(
            ValueSpec.of(
                    "acidDewPoint",
                    TEMPERATURE,
                    "By Verhoff and Banchero, good to about 10 K; absent without sulphur or water")
                .resultOnly());
    so3Share =
        type.declare(
            ValueSpec.of(
                    "so3Share",
                    FRACTION,
                    "Of the SO2, by mole, that becomes SO3. It changes no flow")
                .between(0, 1)
                .byDefault("2 %"));
  }

  /** Warns where the gas, or the wall that it passes if there is one, is colder. */
  void build(Model model, Flow in, Optional<Expr> wall) {
    GasSubstance gas = (GasSubstance) in.substance();
    if (gas.fraction(Species.H2O).is(0)) {
      return;
    }
    Expr vapour = gas.moleFraction(Species.H2O).times(in.p());
    Expr dew = model.value(water, Humidity.dewPoint(vapour));
    wall.ifPresent(
        inner ->
            model.check(
                WARNING,
                inner.minus(dew),
                "runs wet: its inner wall at the top is at {}, below the dew point of {}",
                inner,
                dew));
    if (gas.fraction(Species.SO2).is(0)) {
      return;
    }
    Expr trioxide = gas.moleFraction(Species.SO2).times(model.setting(so3Share)).times(in.p());
    Expr a = vapour.over(MM_HG).log();
    Expr b = trioxide.over(MM_HG).log();
    Expr sour =
        model.value(
            acid,
            Expr.of(1000)
                .over(
                    a.times(-0.0294)
                        .plus(b.times(-0.0858))
                        .plus(a.times(b).times(0.0062))
                        .plus(2.276))
                .where(trioxide.min(vapour).minus(1e-9)));
    model.check(
        WARNING,
        in.t().minus(sour),
        "takes in gas at {}, below its acid dew point of {}",
        in.t(),
        sour);
    wall.ifPresent(
        inner ->
            model.check(
                WARNING,
                inner.minus(sour).max(sour.minus(in.t())),
                "has its inner wall at the top at {}, below the acid dew point of {}",
                inner,
                sour));
  }
}
