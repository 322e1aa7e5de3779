package matchpoint.component;

import java.util.Arrays;
import java.util.List;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Water;
import matchpoint.fluid.WaterState;
import matchpoint.solver.Expr;
import matchpoint.solver.NumericRoutine;
import matchpoint.solver.Routine;

/** Water and steam. */
public enum WaterSubstance implements Substance {
  WATER;

  /** Pa. Above it, saturated enthalpies stay as they are here, so that iterations can pass. */
  public static final double HIGHEST_SATURATION = 22e6;

  private static final Routine VISCOSITY =
      NumericRoutine.of("μ", a -> Water.viscosityAt(1 / a[0], a[1]));

  private enum Property implements Routine {
    STATE("T", "s", "v") {
      @Override
      public Evaluator open() {
        WaterState state = new WaterState();
        return (a, results, d) -> {
          state.atEnthalpy(a[0], a[1]);
          results[0] = state.temperature();
          results[1] = state.entropy();
          results[2] = state.volume();
          d[0] = state.temperatureByPressure();
          d[1] = state.temperatureByEnthalpy();
          d[2] = state.entropyByPressure();
          d[3] = state.entropyByEnthalpy();
          d[4] = state.volumeByPressure();
          d[5] = state.volumeByEnthalpy();
        };
      }
    },
    AT_ENTROPY("h") {
      @Override
      public Evaluator open() {
        WaterState state = new WaterState();
        return (a, results, d) -> {
          results[0] = state.atEntropy(a[0], a[1]).enthalpy();
          d[1] = 1 / state.entropyByEnthalpy();
          d[0] = -state.entropyByPressure() * d[1];
        };
      }
    },
    AT_TEMPERATURE("h") {
      @Override
      public Evaluator open() {
        WaterState state = new WaterState();
        return (a, results, d) -> {
          results[0] = state.atTemperature(a[0], a[1]).enthalpy();
          d[1] = 1 / state.temperatureByEnthalpy();
          d[0] = -state.temperatureByPressure() * d[1];
        };
      }
    },
    SATURATION("Tsat", "h′", "h″") {
      @Override
      public Evaluator open() {
        Saturation line = new Saturation();
        return (a, results, d) -> {
          double excess = Math.max(0, a[0] - HIGHEST_SATURATION);
          line.at(Math.min(a[0], HIGHEST_SATURATION));
          results[0] = line.temperature() + excess * line.temperatureSlope();
          results[1] = line.liquidEnthalpy();
          results[2] = line.vapourEnthalpy();
          d[0] = line.temperatureSlope();
          d[1] = excess > 0 ? 0 : line.liquidEnthalpySlope();
          d[2] = excess > 0 ? 0 : line.vapourEnthalpySlope();
        };
      }
    },
    VAPOUR_PRESSURE("psat") {
      @Override
      public Evaluator open() {
        return (a, results, d) -> {
          double t = Math.max(220, Math.min(Water.CRITICAL_TEMPERATURE, a[0]));
          results[0] = Saturation.pressureAt(t);
          d[0] = t == a[0] ? 1 / Saturation.slopeAt(results[0], t) : 0;
        };
      }
    };

    private final String names;

    Property(String... names) {
      this.names = String.join(" ", names);
    }

    @Override
    public List<String> results() {
      return Arrays.asList(names.split(" "));
    }
  }

  public static Expr saturationTemperature(Expr p) {
    return Expr.call(Property.SATURATION, 0, p);
  }

  public static Expr liquidEnthalpy(Expr p) {
    return Expr.call(Property.SATURATION, 1, p);
  }

  public static Expr vapourEnthalpy(Expr p) {
    return Expr.call(Property.SATURATION, 2, p);
  }

  public static Expr vapourPressure(Expr temperature) {
    return Expr.call(Property.VAPOUR_PRESSURE, 0, temperature);
  }

  /** The share of steam, carried on below 0 for subcooled water and above 1 for superheat. */
  public static Expr quality(Expr p, Expr h) {
    return h.minus(liquidEnthalpy(p)).over(vapourEnthalpy(p).minus(liquidEnthalpy(p)));
  }

  /**
   * From 0 for water to 1 for steam. Above the critical pressure it changes where the dome ends.
   */
  public static double steamShare(double p, double h) {
    if (!(p > 0)) {
      return Double.NaN;
    }
    Saturation line = new Saturation();
    line.at(Math.min(p, HIGHEST_SATURATION));
    return Math.max(
        0,
        Math.min(1, (h - line.liquidEnthalpy()) / (line.vapourEnthalpy() - line.liquidEnthalpy())));
  }

  @Override
  public Expr temperature(Expr p, Expr h) {
    return Expr.call(Property.STATE, 0, p, h);
  }

  @Override
  public Expr entropy(Expr p, Expr h) {
    return Expr.call(Property.STATE, 1, p, h);
  }

  @Override
  public Expr volume(Expr p, Expr h) {
    return Expr.call(Property.STATE, 2, p, h);
  }

  @Override
  public Expr enthalpy(Expr p, Expr temperature) {
    return Expr.call(Property.AT_TEMPERATURE, 0, p, temperature);
  }

  @Override
  public Expr isentropicEnthalpy(Expr p, Expr h, Expr toPressure) {
    return Expr.call(Property.AT_ENTROPY, 0, toPressure, entropy(p, h));
  }

  @Override
  public Expr viscosity(Expr p, Expr h) {
    return Expr.call(VISCOSITY, 0, volume(p, h), temperature(p, h));
  }

  @Override
  public List<Expr> parameters() {
    return List.of();
  }

  @Override
  public Fluid fluid(double[] parameters) {
    return Water.INSTANCE;
  }

  @Override
  public String label() {
    return "water or steam";
  }

  @Override
  public boolean suits(Medium medium) {
    return medium == Medium.ANY || medium == Medium.WATER || medium == Medium.LIQUID;
  }
}
