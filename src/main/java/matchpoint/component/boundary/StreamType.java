package matchpoint.component.boundary;

import static matchpoint.component.Severity.ERROR;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.PRESSURE;
import static matchpoint.units.Quantity.SPECIFIC_ENERGY;
import static matchpoint.units.Quantity.SPECIFIC_ENTROPY;
import static matchpoint.units.Quantity.TEMPERATURE;
import static matchpoint.units.Quantity.VOLUME_FLOW;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.ValueSpec;
import matchpoint.component.WaterSubstance;
import matchpoint.fluid.CriticalPoint;
import matchpoint.fluid.Species;
import matchpoint.fluid.Water;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** A stream of fluid between two ports. */
public final class StreamType extends ElementType {
  /** Of the compressibility factor from one. */
  private static final double NEARLY_IDEAL = 0.15;

  public final ValueSpec massFlow =
      declare(ValueSpec.of("massFlow", MASS_FLOW, "From the outlet to the inlet").atLeast(0));
  public final ValueSpec pressure =
      declare(ValueSpec.of("pressure", PRESSURE, "Absolute and total").between(100, 2e8));
  public final ValueSpec temperature =
      declare(ValueSpec.of("temperature", TEMPERATURE, "Total").between(150, 6000));
  public final ValueSpec enthalpy =
      declare(
          ValueSpec.of(
              "enthalpy",
              SPECIFIC_ENERGY,
              "As IF97 counts it for water; above 25 °C for other fluids"));
  public final ValueSpec entropy =
      declare(
          ValueSpec.of(
              "entropy",
              SPECIFIC_ENTROPY,
              "As IF97 counts it for water; above 25 °C and 1 bar for other fluids"));
  private final ValueSpec quality =
      declare(ValueSpec.of("quality", FRACTION, "The share of steam in wet steam").between(0, 1));
  private final ValueSpec volumeFlow =
      declare(ValueSpec.of("volumeFlow", VOLUME_FLOW, "At its own state").atLeast(0));

  public StreamType() {
    super("stream", Family.BUILT_IN, "Carries a fluid from an outlet to an inlet");
  }

  @Override
  public void build(Model model) {
    Flow flow = model.stream(model.id()).orElseThrow();
    model.value(volumeFlow, flow.m().times(flow.v()));
    if (flow.substance() == WaterSubstance.WATER) {
      water(model, flow);
    } else if (flow.substance() instanceof MixtureSubstance gas) {
      if (!gas.fraction(Species.H2O).is(0)) {
        Expr vapour = gas.moleFraction(Species.H2O).times(flow.p());
        model.check(
            WARNING,
            WaterSubstance.vapourPressure(flow.t()).times(1.001).minus(vapour),
            "is at {}, below its water dew point, and condensation is not modelled"
                + flow.from()
                    .filter(
                        end ->
                            end.element()
                                .type()
                                .port("condensate")
                                .filter(port -> end.element().optionalFlow(port).isEmpty())
                                .isPresent())
                    .map(
                        end ->
                            ". Connect the condensate outlet of "
                                + end.element().id().replace("{}", "{ }")
                                + " to drain it")
                    .orElse(""),
            flow.t());
      }
      model.check(
          WARNING,
          departure(gas, flow).abs().negated().plus(NEARLY_IDEAL),
          "is far from an ideal gas at {} and {}, so its density and any work on it are unreliable",
          flow.p(),
          flow.t());
      model.check(
          WARNING,
          flow.t().minus(200),
          "is at {}, below the 200 K at which the gas data start",
          flow.t());
      model.check(
          WARNING,
          Expr.of(2500).minus(flow.t()),
          "is at {}, where dissociation matters and is not modelled",
          flow.t());
    }
  }

  /**
   * Z − 1 by Pitzer's second virial coefficient in Abbott's form, with Kay's rule. It is good only
   * for screening.
   */
  private static Expr departure(MixtureSubstance gas, Flow flow) {
    Function<ToDoubleFunction<CriticalPoint>, Expr> mean =
        constant ->
            Expr.sum(
                    gas.species().stream()
                        .map(
                            species ->
                                gas.fraction(species)
                                    .times(
                                        species.gasConstant()
                                            * constant.applyAsDouble(CriticalPoint.of(species))))
                        .toList())
                .over(gas.gasConstant());
    Expr inverse = mean.apply(CriticalPoint::temperature).over(flow.t());
    Expr virial =
        inverse
            .pow(1.6)
            .times(-0.422)
            .plus(0.083)
            .plus(
                mean.apply(CriticalPoint::acentricFactor)
                    .times(inverse.pow(4.2).times(-0.172).plus(0.139)));
    return virial.times(inverse).times(flow.p()).over(mean.apply(CriticalPoint::pressure));
  }

  private void water(Model model, Flow flow) {
    Expr share = WaterSubstance.quality(flow.p(), flow.h());
    Expr inside =
        share
            .min(share.complement())
            .plus(1e-7)
            .min(Expr.of(WaterSubstance.HIGHEST_SATURATION).minus(flow.p()));
    Expr shown = model.value(quality, share.max(0).min(1).where(inside));
    model.whenGiven(
        shown,
        x ->
            new Equation(
                flow.h(),
                WaterSubstance.liquidEnthalpy(flow.p())
                    .times(x.complement())
                    .plus(WaterSubstance.vapourEnthalpy(flow.p()).times(x))));
    model.check(
        ERROR, flow.t().minus(Water.LOWEST_TEMPERATURE - 1e-6), "would freeze, at {}", flow.t());
    model.check(
        ERROR,
        Expr.of(Water.HIGHEST_TEMPERATURE).minus(flow.t()),
        "is at {}, hotter than the steam tables go",
        flow.t());
    Expr overHot = Expr.of(50e6).minus(flow.p()).max(Expr.of(1073.15).minus(flow.t()));
    model.check(
        ERROR,
        Expr.of(Water.HIGHEST_PRESSURE).minus(flow.p()).min(overHot),
        "is at {}, a higher pressure than the steam tables go to",
        flow.p());
  }
}
