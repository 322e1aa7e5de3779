package matchpoint.component;

import java.util.List;
import java.util.Map;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.MoistAir;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;
import matchpoint.solver.NumericRoutine;
import matchpoint.solver.Routine;

/** The water in a gas, as formulas. Saturation is over liquid water, also below freezing. */
public final class Humidity {
  /** J/kg to add to a vapour's enthalpy as a gas, to count it as IF97 does. */
  public static final double VAPOUR_OFFSET = MoistAir.VAPOUR_OFFSET;

  private static final MixtureSubstance VAPOUR =
      MixtureSubstance.of(new GasMixture(Map.of(Species.H2O, 1.0)));

  /** Pa: below this the gas counts as dry, and has no dew point. */
  private static final double LEAST_VAPOUR = Saturation.pressureAt(MoistAir.COLDEST);

  private enum Weather implements Routine {
    WET_BULB {
      /** The ambient seldom changes from one evaluation to the next, so the last answer is kept. */
      @Override
      public Evaluator open() {
        MoistAir air = new MoistAir();
        double[] last = {Double.NaN, 0, 0, 0};
        return NumericRoutine.of(
                "wet bulb",
                a -> {
                  if (a[0] != last[0] || a[1] != last[1] || a[2] != last[2]) {
                    System.arraycopy(a, 0, last, 0, 3);
                    last[3] = air.wetBulb(a[0], a[1], a[2]);
                  }
                  return last[3];
                })
            .open();
      }
    },
    DEW_POINT {
      @Override
      public Evaluator open() {
        return (a, results, d) -> {
          results[0] = Saturation.temperatureAt(a[0]);
          d[0] = Saturation.slopeAt(a[0], results[0]);
        };
      }
    };

    @Override
    public List<String> results() {
      return List.of(this == WET_BULB ? "wet bulb" : "dew point");
    }
  }

  private Humidity() {}

  public static Expr wetBulb(Surroundings air) {
    return Expr.call(Weather.WET_BULB, 0, air.temperature(), air.pressure(), air.humidity());
  }

  /** At this partial pressure of water; as low as the data go where there is next to none. */
  public static Expr condensesAt(Expr partialPressure) {
    return Expr.call(
        Weather.DEW_POINT,
        0,
        partialPressure.max(LEAST_VAPOUR).min(WaterSubstance.HIGHEST_SATURATION));
  }

  /** Likewise, but absent where there is next to none. */
  public static Expr dewPoint(Expr partialPressure) {
    return condensesAt(partialPressure).where(partialPressure.minus(LEAST_VAPOUR));
  }

  /** On IF97's datum. */
  public static Expr vapourEnthalpy(Expr temperature) {
    return VAPOUR.enthalpy(Expr.ONE, temperature).plus(VAPOUR_OFFSET);
  }

  /**
   * The kg of water that each kg of this gas could still take up; negative where it holds too much.
   */
  public static Expr room(GasSubstance gas, Expr p, Expr temperature) {
    Expr partial = WaterSubstance.vapourPressure(temperature).min(p.times(0.99));
    Expr water = gas.fraction(Species.H2O);
    return gas.gasConstant()
        .over(Species.H2O.gasConstant())
        .minus(water)
        .times(partial.over(p.minus(partial)))
        .minus(water);
  }

  /**
   * The J that each kg of the gas holds once water has saturated it, with all its water on IF97's
   * datum.
   */
  public static Expr saturatedEnthalpy(GasSubstance gas, Expr p, Expr temperature) {
    return gas.enthalpy(p, temperature)
        .plus(gas.fraction(Species.H2O).times(VAPOUR_OFFSET))
        .plus(room(gas, p, temperature).times(vapourEnthalpy(temperature)));
  }
}
