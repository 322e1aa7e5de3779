package matchpoint.component.map;

import matchpoint.component.Curve;

/**
 * Maps of the compressors of two families of gas turbine. Each is a fixed blading whose stator
 * vanes close by a schedule as the corrected speed falls, so the schedule is part of the map. A
 * compressor's own guide vanes act on top of it.
 */
public final class FamilyMaps {
  private static final double[] SPEEDS = {
    0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.925, 0.95, 0.975, 1, 1.025, 1.05, 1.075, 1.1, 1.15, 1.2
  };

  /** The speeds at which the schedules and the efficiencies are stated. */
  private static final double[] STATED = {0.5, 0.7, 0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.2};

  /** Few rows of vanes, which close by a quarter. Its stages choke soon above the design speed. */
  public static final TurboMap HEAVY_DUTY =
      scheduled(
          new double[] {0.74, 0.74, 0.76, 0.83, 0.9, 0.96, 1, 0.99, 0.975, 0.97},
          new double[] {0.87, 0.935, 0.98, 1, 1.013, 1.014, 1, 0.98, 0.955, 0.9});

  /**
   * Many rows, which close by more than half, so that the flow falls by a fifth within a twentieth
   * of the speed.
   */
  public static final TurboMap AERODERIVATIVE =
      scheduled(
          new double[] {0.45, 0.45, 0.5, 0.58, 0.7, 0.86, 1, 1.01, 1, 0.99},
          new double[] {0.8, 0.86, 0.91, 0.95, 0.99, 1.012, 1, 0.965, 0.93, 0.86});

  private FamilyMaps() {}

  /**
   * The auxiliary line is the pressure rise over that of the design line, which is the working line
   * of an engine with a choked turbine.
   *
   * @param vanes the schedule's factor on flow
   * @param efficiencies along the design line, over that at design
   */
  private static TurboMap scheduled(double[] vanes, double[] efficiencies) {
    Curve schedule = new Curve(STATED, vanes);
    Curve best = new Curve(STATED, efficiencies);
    return DefaultMaps.sample(
            SPEEDS,
            DefaultMaps.range(0.35, 1.25, 19),
            (speed, loading) -> {
              double bestFlow = DefaultMaps.axialFlow(speed) * schedule.at(speed);
              return new MapPoint(
                  bestFlow * DefaultMaps.lean(speed, loading),
                  1 + 17 * Math.pow(bestFlow, 1.45) * loading,
                  0.86 * best.at(speed) * (1 - 0.4 * Math.pow(loading - 1, 2)));
            })
        .scaledFrom(1, 1);
  }
}
