package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import matchpoint.diagram.Ink;
import matchpoint.flowsheet.Point;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Water;
import matchpoint.units.Quantity;

/** The background of the steam charts: the dome, isobars and lines of equal quality. */
final class SteamChart {
  private static final double BAR = 1e5;
  private static final double[] ISOBARS = {0.01, 0.05, 0.2, 1, 5, 20, 50, 100, 200};

  /** Temperature over entropy. */
  static final SteamChart TS =
      new SteamChart(Water.INSTANCE::temperature, Series.Kind.GUIDE, new double[0]);

  /** Enthalpy over entropy, of which a plot shows only the part around the expansion. */
  static final SteamChart HS =
      new SteamChart((p, h) -> h, Series.Kind.BACKDROP, new double[] {0.8, 0.85, 0.9, 0.95});

  private final DoubleBinaryOperator height;
  private final List<Series> background = new ArrayList<>();

  private SteamChart(DoubleBinaryOperator height, Series.Kind domeKind, double[] qualities) {
    this.height = height;
    for (double bar : ISOBARS) {
      double p = bar * BAR;
      List<Point> line =
          path(p, new Saturation().at(p).liquidEnthalpy(), p, Water.INSTANCE.enthalpy(p, 1073));
      background.add(
          Series.of(Series.Kind.BACKDROP, Ink.FAINT, line)
              .listed("isobars")
              .labelled(Series.Label.of("", p, Quantity.PRESSURE)));
    }
    for (double quality : qualities) {
      background.add(
          Series.of(Series.Kind.BACKDROP, Ink.WET_STEAM, wet(quality))
              .listed("steam quality")
              .labelled(Math.round(100 * quality) + " %"));
    }
    List<Point> dome = new ArrayList<>(wet(0));
    Collections.reverse(dome);
    dome.addAll(wet(1));
    background.add(Series.of(domeKind, Ink.OUTLINE, dome).listed("saturation"));
  }

  List<Series> background() {
    return background;
  }

  Point point(double p, double h) {
    return new Point(Water.INSTANCE.entropy(p, h), height.applyAsDouble(p, h));
  }

  List<Point> path(double p0, double h0, double p1, double h1) {
    return shares(p0, h0, p1, h1)
        .mapToObj(share -> point(p0 + share * (p1 - p0), h0 + share * (h1 - h0)))
        .toList();
  }

  /** Places along a path on which p and h change in step, with those where it meets the dome. */
  static DoubleStream shares(double p0, double h0, double p1, double h1) {
    DoubleStream corners = DoubleStream.empty();
    if (Math.max(p0, p1) < Water.CRITICAL_PRESSURE && Math.abs(h1 - h0) > 1) {
      Saturation start = new Saturation().at(p0);
      Saturation end = new Saturation().at(p1);
      corners =
          DoubleStream.of(
                  crossing(start.liquidEnthalpy() - h0, h1 - end.liquidEnthalpy()),
                  crossing(start.vapourEnthalpy() - h0, h1 - end.vapourEnthalpy()))
              .filter(share -> share > 0 && share < 1);
    }
    return DoubleStream.concat(evenShares(), corners).sorted();
  }

  static DoubleStream evenShares() {
    return IntStream.rangeClosed(0, 24).mapToDouble(i -> i / 24.0);
  }

  private static double crossing(double before, double after) {
    return before / (before + after);
  }

  /** From the critical point down. */
  private List<Point> wet(double quality) {
    double top = Water.CRITICAL_TEMPERATURE - 0.2;
    Saturation line = new Saturation();
    return Series.sample(
        0,
        1,
        40,
        share -> {
          double p =
              Saturation.pressureAt(top - (top - Water.LOWEST_TEMPERATURE - 0.1) * share * share);
          line.at(p);
          return point(
              p, line.liquidEnthalpy() + quality * (line.vapourEnthalpy() - line.liquidEnthalpy()));
        });
  }
}
