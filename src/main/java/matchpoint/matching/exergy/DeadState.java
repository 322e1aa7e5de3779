package matchpoint.matching.exergy;

import matchpoint.component.LiquidSubstance;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Substance;
import matchpoint.component.Surroundings;
import matchpoint.component.Vent;
import matchpoint.component.WaterSubstance;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** The ambient, and what a fluid is worth against it. */
final class DeadState {
  /** In J/kg. */
  record Exergy(Expr physical, Expr chemical) {
    Expr total() {
      return physical.plus(chemical);
    }
  }

  private static final double TRIPLE_POINT = 273.16;

  /** J/(kg K), of supercooled water. */
  private static final double COLD_WATER = 4220;

  /** J/kg. */
  private static final double LIQUID_WATER = 45 / Species.H2O.molarMass();

  private final Expr t0;
  private final Expr p0;

  DeadState(Surroundings ambient) {
    t0 = ambient.temperature();
    p0 = ambient.pressure();
  }

  /**
   * In kJ/mol: Ahrendts' (1980), helium Szargut's (1988), and propane and heavier from the products
   * of their combustion.
   */
  private static double standard(Species species) {
    return switch (species) {
      case N2 -> 0.639;
      case O2 -> 3.951;
      case AR -> 11.627;
      case CO2 -> 14.176;
      case SO2 -> 301.939;
      case HE -> 30.37;
      case CO -> 269.412;
      case H2 -> 235.249;
      case H2S -> 799.890;
      case NH3 -> 336.684;
      case CH4 -> 824.348;
      case C2H6 -> 1482.033;
      case C3H8 -> 2130.4;
      case C4H10 -> 2778.0;
      case ISO_C4H10 -> 2773.1;
      case C5H12 -> 3425.7;
      case C6H14 -> 4074.3;
      case H2O -> 0.045;
    };
  }

  /** In W. */
  Expr of(Vent vent) {
    return vent.flow()
        .times(
            of(vent.substance(), vent.enthalpy(), vent.substance().entropy(p0, vent.enthalpy()))
                .total());
  }

  Exergy of(Substance fluid, Expr h, Expr s) {
    boolean water = fluid == WaterSubstance.WATER;
    Expr t = water ? t0.max(TRIPLE_POINT) : t0;
    Expr h0 = fluid.enthalpy(p0, t);
    Expr physical = h.minus(h0).minus(t0.times(s.minus(fluid.entropy(p0, h0))));
    if (water) {
      return new Exergy(
          physical.plus(t.minus(t0).minus(t0.times(t.over(t0).log())).times(COLD_WATER)),
          Expr.of(LIQUID_WATER));
    }
    if (fluid instanceof MixtureSubstance gas) {
      Expr vapour = gas.moleFraction(Species.H2O);
      Expr condensed = chemical(gas, vapour.min(saturation()));
      return new Exergy(physical.plus(chemical(gas, vapour)).minus(condensed), condensed);
    }
    return new Exergy(
        physical,
        fluid instanceof LiquidSubstance liquid && liquid.fuel() != null
            ? liquid.fuel().exergy()
            : Expr.ZERO);
  }

  /** The mole fraction of water in a saturated gas at the dead state. */
  private Expr saturation() {
    return WaterSubstance.vapourPressure(t0).over(p0);
  }

  /**
   * With only this mole fraction of water left as vapour. Saturated vapour is worth as much as the
   * liquid.
   */
  private Expr chemical(MixtureSubstance gas, Expr vapour) {
    Expr concentration =
        vapour.complement().over(gas.moleFraction(Species.H2O).complement().max(1e-12));
    return Expr.sum(
        gas.species().stream()
            .map(
                species -> {
                  Expr share =
                      species == Species.H2O
                          ? vapour.over(saturation())
                          : gas.moleFraction(species).times(concentration);
                  return gas.fraction(species)
                      .times(
                          share
                              .max(1e-300)
                              .log()
                              .times(t0)
                              .times(species.gasConstant())
                              .plus(1000 * standard(species) / species.molarMass()));
                })
            .toList());
  }
}
