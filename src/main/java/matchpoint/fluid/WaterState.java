package matchpoint.fluid;

/**
 * A state of water or steam by IAPWS-IF97, with its derivatives by pressure and enthalpy. Every
 * input is iterated on the forward equations, so states are continuous across saturation. Reused to
 * avoid allocation, so not thread-safe. Far outside the formulation the results are NaN.
 */
public final class WaterState {
  private static final double REGION_3_TEMPERATURE = 623.15;
  private static final double REGION_5_TEMPERATURE = 1073.15;

  /** J/kg; no state of region 5 lies below it. */
  private static final double REGION_5_ENTHALPY = 3.7e6;

  /**
   * J/kg. Neighbouring regions disagree by up to 0.2 kJ/kg at their border. Blending them over this
   * band leaves no gap for a solution to fall into.
   */
  private static final double BRIDGE = 2000;

  /**
   * J/kg. Saturated water stays liquid despite rounding; in a vacuum a trace of steam would swell
   * it.
   */
  private static final double ROUNDING = 1e-3;

  private enum Input {
    ENTHALPY,
    ENTROPY,
    TEMPERATURE
  }

  private final Series.Sums sums = new Series.Sums();
  private final Saturation line = new Saturation(sums);
  private final If97Point point = new If97Point(sums);
  private final If97Point lower = new If97Point(sums);
  private final If97Point upper = new If97Point(sums);

  private double t;
  private double h;
  private double s;
  private double v;
  private double tByP;
  private double tByH;
  private double sByP;
  private double sByH;
  private double vByP;
  private double vByH;
  private Phase phase = Phase.LIQUID;

  public WaterState atEnthalpy(double p, double enthalpy) {
    return locate(p, Input.ENTHALPY, enthalpy);
  }

  public WaterState atEntropy(double p, double entropy) {
    return locate(p, Input.ENTROPY, entropy);
  }

  /** Liquid at exactly the saturation temperature. */
  public WaterState atTemperature(double p, double temperature) {
    return locate(p, Input.TEMPERATURE, temperature);
  }

  public double temperature() {
    return t;
  }

  public double enthalpy() {
    return h;
  }

  public double entropy() {
    return s;
  }

  public double volume() {
    return v;
  }

  public Phase phase() {
    return phase;
  }

  public double temperatureByPressure() {
    return tByP;
  }

  public double temperatureByEnthalpy() {
    return tByH;
  }

  public double entropyByPressure() {
    return sByP;
  }

  public double entropyByEnthalpy() {
    return sByH;
  }

  public double volumeByPressure() {
    return vByP;
  }

  public double volumeByEnthalpy() {
    return vByH;
  }

  private WaterState locate(double p, Input input, double target) {
    if (!(p > 20 && p <= 2 * Water.HIGHEST_PRESSURE && Double.isFinite(target))) {
      undefined();
    } else if (p > Saturation.REGION_3_PRESSURE) {
      locateDense(p, input, target);
    } else {
      double boiling = Saturation.temperatureAt(p);
      if (input == Input.TEMPERATURE
          ? target <= boiling
          : input == Input.ENTHALPY && If97Starts.surelyLiquid(boiling, target)) {
        liquid(p, input, target, boiling);
      } else if (input == Input.TEMPERATURE
          || (input == Input.ENTHALPY && If97Starts.surelySteam(boiling, target))) {
        steam(p, input, target, boiling);
      } else if (target
          <= read(line.at(p).liquid, input) + (input == Input.ENTHALPY ? ROUNDING : 0)) {
        liquid(p, input, target, step(line.liquid, input, target));
      } else if (target >= read(line.vapour, input)) {
        steam(p, input, target, step(line.vapour, input, target));
      } else {
        wet(input, target);
      }
    }
    return this;
  }

  /** At pressures where region 3 lies between the liquid and the steam. */
  private void locateDense(double p, Input input, double target) {
    upper.gibbs(2, p, If97Starts.boundaryTemperature(p));
    if (target >= read(upper, input)) {
      steam(p, input, target, step(upper, input, target));
      return;
    }
    lower.gibbs(1, p, REGION_3_TEMPERATURE);
    if (target <= read(lower, input)) {
      liquid(p, input, target, step(lower, input, target));
      return;
    }
    If97Point from = lower;
    If97Point to = upper;
    if (p < Water.CRITICAL_PRESSURE) {
      if (target <= read(line.at(p).liquid, input)) {
        to = line.liquid;
      } else if (target >= read(line.vapour, input)) {
        from = line.vapour;
      } else {
        wet(input, target);
        return;
      }
    }
    region3(p, input, target, from, to);
    adopt(point.v * Water.CRITICAL_DENSITY < 1 ? Phase.LIQUID : Phase.STEAM, input, target);
    bridge(1, p, input, target, REGION_3_TEMPERATURE, h - lower.h);
    bridge(2, p, input, target, upper.t, upper.h - h);
  }

  private void liquid(double p, Input input, double target, double start) {
    iterate(
        1,
        p,
        input,
        target,
        input == Input.ENTHALPY ? If97Starts.liquidTemperature(p, target, sums) : start);
    adopt(Phase.LIQUID, input, target);
  }

  private void steam(double p, Input input, double target, double start) {
    boolean mayBeHot =
        switch (input) {
          case ENTHALPY -> target > REGION_5_ENTHALPY;
          case ENTROPY -> start > 850;
          case TEMPERATURE -> target > REGION_5_TEMPERATURE;
        };
    if (mayBeHot) {
      upper.gibbs(2, p, REGION_5_TEMPERATURE);
      if (target > read(upper, input)) {
        iterate(5, p, input, target, step(upper, input, target));
        adopt(Phase.STEAM, input, target);
        bridge(2, p, input, target, REGION_5_TEMPERATURE, h - upper.h);
        return;
      }
    }
    iterate(
        2,
        p,
        input,
        target,
        input == Input.ENTHALPY
            ? If97Starts.steamTemperature(p, target, sums)
            : Math.min(start, REGION_5_TEMPERATURE));
    if (!mayBeHot && !(point.t <= REGION_5_TEMPERATURE) && input == Input.ENTROPY) {
      steam(p, input, target, REGION_5_TEMPERATURE);
      return;
    }
    adopt(Phase.STEAM, input, target);
  }

  /** Newton in temperature, until the remaining step is small enough to take linearly. */
  private void iterate(int region, double p, Input input, double target, double start) {
    double temperature = input == Input.TEMPERATURE ? target : start;
    for (int i = 0; i < 30 && temperature > 235 && temperature < 3500; i++) {
      point.gibbs(region, p, temperature);
      double next = step(point, input, target);
      if (Math.abs(next - temperature) < 2e-5) {
        return;
      }
      temperature = next;
    }
    point.t = Double.NaN;
  }

  /** Along the isobar, enthalpy, entropy and temperature all rise with the volume. */
  private void region3(double p, Input input, double target, If97Point from, If97Point to) {
    double share = (target - read(from, input)) / (read(to, input) - read(from, input));
    double low = from == lower ? 0.995 * from.v : from.v;
    double high = to == upper ? 1.005 * to.v : to.v;
    double volume = from.v * Math.pow(to.v / from.v, share);
    double temperature = from.t + share * (to.t - from.t);
    for (int i = 0; i < 200; i++) {
      point.helmholtz(1 / volume, temperature);
      double warming = (point.p - p) * point.vByP / point.vByT;
      temperature += warming;
      if (Math.abs(warming) > 1e-9) {
        continue;
      }
      double missing = target - read(point, input);
      double change =
          point.vByT
              * switch (input) {
                case ENTHALPY -> missing / point.cp;
                case ENTROPY -> missing * point.t / point.cp;
                case TEMPERATURE -> missing;
              };
      if (Math.abs(change) < 1e-11 * volume || high - low < 1e-12 * volume) {
        return;
      }
      low = missing > 0 ? volume : low;
      high = missing > 0 ? high : volume;
      volume = volume + change > low && volume + change < high ? volume + change : (low + high) / 2;
    }
    point.t = Double.NaN;
  }

  private static double read(If97Point at, Input input) {
    return switch (input) {
      case ENTHALPY -> at.h;
      case ENTROPY -> at.s;
      case TEMPERATURE -> at.t;
    };
  }

  /** The temperature at which the target is met, were the heat capacity constant. */
  private static double step(If97Point from, Input input, double target) {
    return switch (input) {
      case ENTHALPY -> from.t + (target - from.h) / from.cp;
      case ENTROPY -> from.t * Math.exp((target - from.s) / from.cp);
      case TEMPERATURE -> target;
    };
  }

  private void adopt(Phase found, Input input, double target) {
    if (Double.isNaN(point.t)) {
      undefined();
      return;
    }
    phase = found;
    t = step(point, input, target);
    double rest = t - point.t;
    h = input == Input.ENTHALPY ? target : point.h + point.cp * rest;
    s = input == Input.ENTROPY ? target : point.s + point.cp * rest / t;
    v = point.v + point.vByT * rest;
    tByH = 1 / point.cp;
    tByP = -point.hByP() * tByH;
    sByH = 1 / t;
    sByP = -v / t;
    vByH = point.vByT * tByH;
    vByP = point.vByP + point.vByT * tByP;
  }

  /** Fades into the neighbouring region, when the state is this near to it in enthalpy. */
  private void bridge(
      int region, double p, Input input, double target, double border, double distance) {
    if (distance < BRIDGE) {
      double weight = Math.min(1, 1 - distance / BRIDGE);
      iterate(region, p, input, target, border);
      double rest = step(point, input, target) - point.t;
      h += weight * (point.h + point.cp * rest - h);
      s += weight * (point.s + point.cp * rest / point.t - s);
      v += weight * (point.v + point.vByT * rest - v);
      t += weight * (point.t + rest - t);
    }
  }

  private void wet(Input input, double target) {
    If97Point liquid = line.liquid;
    If97Point vapour = line.vapour;
    double x = (target - read(liquid, input)) / (read(vapour, input) - read(liquid, input));
    double latent = vapour.h - liquid.h;
    phase = Phase.WET;
    t = liquid.t;
    h = liquid.h + x * latent;
    s = liquid.s + x * (vapour.s - liquid.s);
    v = liquid.v + x * (vapour.v - liquid.v);
    double hAlong = (1 - x) * line.enthalpySlope(liquid) + x * line.enthalpySlope(vapour);
    tByH = 0;
    tByP = line.temperatureSlope();
    sByH = (vapour.s - liquid.s) / latent;
    sByP = (1 - x) * line.entropySlope(liquid) + x * line.entropySlope(vapour) - sByH * hAlong;
    vByH = (vapour.v - liquid.v) / latent;
    vByP = (1 - x) * line.volumeSlope(liquid) + x * line.volumeSlope(vapour) - vByH * hAlong;
  }

  private void undefined() {
    t = Double.NaN;
    h = Double.NaN;
    s = Double.NaN;
    v = Double.NaN;
  }
}
