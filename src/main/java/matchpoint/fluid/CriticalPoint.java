package matchpoint.fluid;

/**
 * Of one gas, for screening how far it is from ideal. The figures are those of CoolProp's reference
 * equations, but for an acentric factor of zero for hydrogen and helium.
 *
 * @param temperature K
 * @param pressure Pa
 */
public record CriticalPoint(double temperature, double pressure, double acentricFactor) {
  public static CriticalPoint of(Species species) {
    return switch (species) {
      case N2 -> new CriticalPoint(126.2, 33.96e5, 0.037);
      case O2 -> new CriticalPoint(154.6, 50.46e5, 0.022);
      case AR -> new CriticalPoint(150.7, 48.63e5, -0.002);
      case CO2 -> new CriticalPoint(304.1, 73.77e5, 0.224);
      case H2O -> new CriticalPoint(647.1, 220.64e5, 0.344);
      case SO2 -> new CriticalPoint(430.6, 78.87e5, 0.256);
      case HE -> new CriticalPoint(5.2, 2.28e5, 0);
      case CO -> new CriticalPoint(132.9, 34.98e5, 0.050);
      case H2 -> new CriticalPoint(33.1, 12.96e5, 0);
      case CH4 -> new CriticalPoint(190.6, 45.99e5, 0.011);
      case C2H6 -> new CriticalPoint(305.3, 48.72e5, 0.099);
      case C3H8 -> new CriticalPoint(369.9, 42.51e5, 0.152);
      case C4H10 -> new CriticalPoint(425.1, 37.96e5, 0.201);
      case ISO_C4H10 -> new CriticalPoint(407.8, 36.29e5, 0.184);
      case C5H12 -> new CriticalPoint(469.7, 33.68e5, 0.251);
      case C6H14 -> new CriticalPoint(507.8, 30.44e5, 0.300);
      case H2S -> new CriticalPoint(373.1, 89.99e5, 0.101);
      case NH3 -> new CriticalPoint(405.6, 113.63e5, 0.256);
    };
  }
}
