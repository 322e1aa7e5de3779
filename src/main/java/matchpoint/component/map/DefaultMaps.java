package matchpoint.component.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import matchpoint.component.Knots;

/** The maps that a machine has until the user brings one, generated from simple models. */
public final class DefaultMaps {
  /** R/cp of cold air and of hot gas. */
  private static final double AIR = 0.2857;

  private static final double HOT_GAS = 0.24;

  public static final TurboMap AXIAL = axial();
  public static final TurboMap CENTRIFUGAL =
      centrifugal(new ImpellerLosses(0.8, 0.663, 0.88, 0.96), 2.1, AIR);
  public static final TurboMap TURBINE = turbine();

  private DefaultMaps() {}

  /**
   * A multistage machine of pressure ratio 15. Its design line follows the working line of an
   * engine with a choked turbine. The auxiliary line is the pressure rise over that of the design
   * line; speed lines are nearly vertical, and lean more at low speed.
   */
  private static TurboMap axial() {
    return sample(
            range(0.4, 1.2, 17),
            range(0.35, 1.25, 19),
            (speed, loading) -> {
              double bestFlow = axialFlow(speed);
              double flow = bestFlow * lean(speed, loading);
              double efficiency =
                  0.87
                      * (1 - 0.4 * square(loading - 0.9))
                      * (1 - (speed > 0.95 ? 1.1 : 0.45) * square(speed - 0.95));
              return new MapPoint(flow, 1 + 14 * Math.pow(bestFlow, 1.45) * loading, efficiency);
            })
        .scaledFrom(1, 1);
  }

  /** On the design line of a fixed blading, over that at design. */
  static double axialFlow(double speed) {
    return speed * Math.exp(-2.2 * square(1 - speed));
  }

  /** The flow along a speed line, over that on the design line. */
  static double lean(double speed, double loading) {
    return 1
        + (0.012 + 0.25 * square(Math.max(0, 1.05 - speed))) * (1 - Math.exp(4 * (loading - 1)));
  }

  /** One stage by its loss model. The auxiliary line is F, from surge to choke. */
  public static TurboMap centrifugal(ImpellerLosses stage, double designRatio, double exponent) {
    double designRise = Math.pow(designRatio, exponent) - 1;
    double design = stage.designFlow();
    double[] flows =
        DoubleStream.concat(
                Arrays.stream(range(stage.surgeFlow(), design, 6)),
                Arrays.stream(range(design, stage.chokeFlow(), 13)).skip(1))
            .distinct()
            .toArray();
    return sample(
            range(0.3, 1.2, 10),
            flows,
            (speed, flow) ->
                new MapPoint(
                    speed * stage.delivered(flow) / stage.delivered(design),
                    Math.pow(
                        1 + designRise * speed * speed * stage.head(flow) / stage.head(design),
                        1 / exponent),
                    stage.isentropic(flow) * stage.volumetric(flow)))
        .scaledFrom(1, design);
  }

  /**
   * A turbine of pressure ratio 4, which is also the auxiliary line. Its flow chokes, and its
   * efficiency peaks at the design's ratio of blade speed to jet speed.
   */
  private static TurboMap turbine() {
    double[] ratios = {1.05, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7};
    return sample(
            range(0.4, 1.6, 13),
            ratios,
            (speed, ratio) -> {
              double bladeSpeed =
                  speed * Math.sqrt((1 - Math.pow(4, -HOT_GAS)) / (1 - Math.pow(ratio, -HOT_GAS)));
              double flow = Math.sqrt(1 - Math.pow(ratio, -3)) * (1 - 0.02 * (speed - 1));
              return new MapPoint(flow, ratio, 0.9 / (1 + 0.35 * square(bladeSpeed - 1)));
            })
        .scaledFrom(1, 4);
  }

  static TurboMap sample(
      double[] speeds, double[] lines, BiFunction<Double, Double, MapPoint> model) {
    List<List<MapPoint>> points = new ArrayList<>();
    for (double speed : speeds) {
      points.add(Arrays.stream(lines).mapToObj(line -> model.apply(speed, line)).toList());
    }
    return TurboMap.of(new Knots(speeds), new Knots(lines), points, null);
  }

  static double[] range(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
        .toArray();
  }

  private static double square(double x) {
    return x * x;
  }
}
