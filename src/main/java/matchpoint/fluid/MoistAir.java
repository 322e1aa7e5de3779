package matchpoint.fluid;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The outside air and its water, on plain numbers. Saturation is over liquid water, also below
 * freezing. It keeps scratch space, so it serves one thread.
 */
public final class MoistAir {
  /** J/kg: IF97's enthalpy of water as an ideal gas at 25 °C, where that of gases is zero. */
  public static final double VAPOUR_OFFSET = 2_547_967;

  /** K. Below it the vapour pressure is taken as constant. */
  public static final double COLDEST = 220;

  private static final double TRIPLE_POINT = 273.16;

  /** J/(kg K), of supercooled water. */
  private static final double COLD_WATER = 4220;

  private static final double MOLAR_RATIO =
      GasMixture.DRY_AIR.gasConstant() / Species.H2O.gasConstant();

  private final GasState dry =
      new GasState(List.copyOf(GasMixture.DRY_AIR.fractions().keySet()))
          .mix(
              GasMixture.DRY_AIR.fractions().values().stream()
                  .mapToDouble(Double::doubleValue)
                  .toArray(),
              0);
  private final GasState vapour = new GasState(List.of(Species.H2O)).mix(new double[] {1}, 0);

  /** kg of water in each kg of dry air, at this relative humidity. */
  public static double waterRatio(double t, double p, double humidity) {
    double partial = Math.min(0.99 * p, humidity * Saturation.pressureAt(Math.max(COLDEST, t)));
    return MOLAR_RATIO * partial / (p - partial);
  }

  /** J for each kg of dry air, with the vapour counted on IF97's datum. */
  public double enthalpy(double t, double waterRatio) {
    return dry.atTemperature(t).enthalpy()
        + waterRatio * (vapour.atTemperature(t).enthalpy() + VAPOUR_OFFSET);
  }

  public double saturatedEnthalpy(double t, double p) {
    return enthalpy(t, waterRatio(t, p, 1));
  }

  /** The temperature at which water of that same temperature saturates the air adiabatically. */
  public double wetBulb(double t, double p, double humidity) {
    double water = waterRatio(t, p, humidity);
    double own = enthalpy(t, water);
    // The surplus rises ever faster, so the secant method closes in from the dry bulb without
    // overshooting.
    DoubleUnaryOperator surplus =
        wet ->
            saturatedEnthalpy(wet, p)
                - own
                - (waterRatio(wet, p, 1) - water) * liquidEnthalpy(p, wet);
    double now = Math.min(t, Saturation.temperatureAt(0.9 * p));
    double before = now + 0.01;
    double surplusBefore = surplus.applyAsDouble(before);
    for (int i = 0; i < 50 && Math.abs(now - before) > 1e-9; i++) {
      double surplusNow = surplus.applyAsDouble(now);
      double next = now - surplusNow * (now - before) / (surplusNow - surplusBefore);
      before = now;
      surplusBefore = surplusNow;
      now = next;
    }
    return now;
  }

  private static double liquidEnthalpy(double p, double t) {
    return Water.INSTANCE.enthalpy(p, Math.max(t, TRIPLE_POINT))
        + COLD_WATER * Math.min(0, t - TRIPLE_POINT);
  }
}
