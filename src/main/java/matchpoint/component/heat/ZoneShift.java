package matchpoint.component.heat;

import java.util.Arrays;
import java.util.List;
import matchpoint.solver.Routine;

/**
 * Q = UA LMTD in a form that stays defined when temperatures cross. The result is the kelvins by
 * which every temperature difference would have to grow for the zones to need exactly the UA there
 * is. The arguments are each zone's duty over that UA, then the differences at the zones' borders.
 */
record ZoneShift(int zones) implements Routine {
  /** A pinch below this share of the mean difference counts as closed. */
  private static final double CLOSED = 1e-13;

  @Override
  public List<String> results() {
    return List.of("shift");
  }

  @Override
  public Evaluator open() {
    return new Solver(zones);
  }

  private static final class Solver implements Evaluator {
    private final int zones;
    private final double[] loads;

    /** The differences, less the smallest of them. */
    private final double[] excess;

    private final double[] pair = new double[2];
    private double slope;

    Solver(int zones) {
      this.zones = zones;
      loads = new double[zones];
      excess = new double[zones + 1];
    }

    @Override
    public void evaluate(double[] arguments, double[] results, double[] derivatives) {
      double net = 0;
      for (int i = 0; i < zones; i++) {
        net += arguments[i];
      }
      // Heat that flows backwards is the mirror image.
      double sign = net < 0 ? -1 : 1;
      double total = 0;
      for (int i = 0; i < zones; i++) {
        loads[i] = Math.max(0, sign * arguments[i]);
        total += loads[i];
      }
      int tightest = 0;
      for (int i = 1; i <= zones; i++) {
        tightest = sign * arguments[zones + i] < sign * arguments[zones + tightest] ? i : tightest;
      }
      double least = sign * arguments[zones + tightest];
      double spread = 0;
      for (int i = 0; i <= zones; i++) {
        excess[i] = sign * arguments[zones + i] - least;
        spread = Math.max(spread, excess[i]);
      }
      double pinch = pinch(total, spread, derivatives);
      results[0] = sign * (pinch - least) + 0 * (net + spread);
      if (pinch == 0) {
        Arrays.fill(derivatives, 0);
        derivatives[zones + tightest] = -1;
      } else {
        for (int i = 0; i < derivatives.length; i++) {
          derivatives[i] = i < zones && sign * arguments[i] < 0 ? 0 : -derivatives[i] / slope;
        }
      }
    }

    /** The smallest difference at which the zones use all the UA; Newton on its logarithm. */
    private double pinch(double total, double spread, double[] derivatives) {
      if (!(total > 0)) {
        return 0;
      }
      double floor = CLOSED * total;
      double low = 0;
      double high = total * (1 + 1e-9);
      // Exact for one zone.
      double pinch =
          Math.max(floor, spread < 1e-9 * total ? total : spread / Math.expm1(spread / total));
      for (int i = 0; i < 60; i++) {
        double surplus = usage(pinch, derivatives) - 1;
        if (Math.abs(surplus) < 1e-13) {
          break;
        }
        if (surplus < 0 && pinch == floor) {
          return 0;
        }
        low = surplus > 0 ? pinch : low;
        high = surplus > 0 ? high : pinch;
        double next = Math.max(floor, pinch * Math.exp(-surplus / (slope * pinch)));
        pinch = next > low && next < high ? next : Math.sqrt(Math.max(floor, low) * high);
      }
      return pinch;
    }

    /** The share of the UA that the zones need, with its derivatives. */
    private double usage(double pinch, double[] derivatives) {
      double sum = 0;
      slope = 0;
      derivatives[zones] = 0;
      for (int i = 0; i < zones; i++) {
        derivatives[i] = LogMean.inverse(excess[i] + pinch, excess[i + 1] + pinch, pair);
        sum += loads[i] * derivatives[i];
        derivatives[zones + i] += loads[i] * pair[0];
        derivatives[zones + i + 1] = loads[i] * pair[1];
        slope += loads[i] * (pair[0] + pair[1]);
      }
      return sum;
    }
  }
}
