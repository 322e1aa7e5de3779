package matchpoint.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import matchpoint.fluid.Saturation;
import matchpoint.fluid.Water;

/**
 * Natural circulation from a drum through downcomers, parallel heated branches and return tubes.
 * The flow is homogeneous, and leaves the drum as saturated water.
 */
public final class CirculationLoop {
  private static final double GRAVITY = 9.80665;

  /** The tubes. */
  public record Geometry(
      List<TubeRun> downcomers, List<List<TubeRun>> branches, List<TubeRun> returns) {}

  /**
   * What the tubes work at.
   *
   * @param exitLoss K at the end of each branch
   */
  public record Conditions(
      double pressure, double heatFlux, double roughness, double exitLoss, boolean acceleration) {}

  /**
   * The loop at one total flow, which is in balance where the two pressures are equal.
   *
   * @param driving Pa: the weight of the downcomers' water less that of the rising mixture
   * @param resisting Pa of all losses; both are means over the branches, by flow
   */
  public record Balance(
      List<Double> flows,
      List<Double> ratios,
      double flow,
      double steam,
      double driving,
      double resisting) {}

  /** Pa from the start of some runs to their end. */
  private record Drop(double weight, double loss) {
    double total() {
      return weight + loss;
    }
  }

  private final Geometry geometry;
  private final Conditions conditions;
  private final double liquidVolume;
  private final double vapourVolume;
  private final double latentHeat;
  private final double liquidViscosity;
  private final double vapourViscosity;

  public CirculationLoop(Geometry geometry, Conditions conditions) {
    this.geometry = geometry;
    this.conditions = conditions;
    Saturation line = new Saturation().at(conditions.pressure);
    liquidVolume = line.liquidVolume();
    vapourVolume = line.vapourVolume();
    latentHeat = line.vapourEnthalpy() - line.liquidEnthalpy();
    liquidViscosity = Water.viscosityAt(1 / liquidVolume, line.temperature());
    vapourViscosity = Water.viscosityAt(1 / vapourVolume, line.temperature());
  }

  /** The balance of the loop. A branch that cannot circulate has a ratio of one. */
  public Balance solve() {
    return at(
        Roots.ofRising(
            header -> {
              Balance trial = at(header);
              return trial.resisting - trial.driving;
            },
            0,
            highestHeader()));
  }

  /** Points from almost no circulation to well past the balance, for a plot. */
  public List<Balance> curve(int points) {
    double balanced = solve().flow;
    double lowest = at(0).flow;
    double top = 4 * highestHeader();
    return IntStream.range(0, points)
        .mapToDouble(i -> lowest + (1.6 * balanced - lowest) * (i + 1) / points)
        .mapToObj(flow -> at(Roots.ofRising(header -> at(header).flow - flow, 0, top)))
        .toList();
  }

  /** No pressure across the branches can exceed the weight of the downcomers' water. */
  private double highestHeader() {
    return Math.max(
        1, -GRAVITY * geometry.downcomers.stream().mapToDouble(TubeRun::rise).sum() / liquidVolume);
  }

  /** With this pressure difference across all branches. */
  private Balance at(double header) {
    List<Double> flows = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    double flow = 0;
    double steam = 0;
    double weight = 0;
    double loss = 0;
    for (List<TubeRun> branch : geometry.branches) {
      double made = branch.stream().mapToDouble(this::steam).sum();
      double own =
          Math.exp(
              Roots.ofRising(
                  log -> drop(branch, Math.exp(log), 0, conditions.exitLoss).total() - header,
                  Math.log(made),
                  Math.log(made + mostFlow(branch, header))));
      Drop drop = drop(branch, own, 0, conditions.exitLoss);
      flows.add(own);
      ratios.add(own / made);
      flow += own;
      steam += made;
      weight += own * drop.weight;
      loss += own * drop.loss;
    }
    Drop down = drop(geometry.downcomers, flow, 0, 0);
    Drop up = drop(geometry.returns, flow, steam, 0);
    return new Balance(
        flows,
        ratios,
        flow,
        steam,
        -(down.weight + weight / flow + up.weight),
        down.loss + loss / flow + up.loss);
  }

  /** Ten times the flow of a free jet under the header pressure, which no branch can exceed. */
  private double mostFlow(List<TubeRun> branch, double header) {
    return 10 * area(branch.get(0)) * Math.sqrt(2 * (header + highestHeader()) / liquidVolume);
  }

  private double steam(TubeRun run) {
    return conditions.heatFlux * run.heated() / latentHeat;
  }

  private static double area(TubeRun run) {
    return run.tubes() * Math.PI / 4 * run.bore() * run.bore();
  }

  private Drop drop(List<TubeRun> runs, double flow, double steamBefore, double exitLoss) {
    double steam = steamBefore;
    double weight = 0;
    double loss = 0;
    for (int i = 0; i < runs.size(); i++) {
      TubeRun run = runs.get(i);
      double before = volume(steam / flow);
      steam += steam(run);
      double after = volume(steam / flow);
      double density =
          after - before < 1e-9 * before ? 1 / before : Math.log(after / before) / (after - before);
      double voids = (1 / liquidVolume - density) / (1 / liquidVolume - 1 / vapourVolume);
      double flux = flow / area(run);
      double friction =
          DarcyFactor.of(
              flux * run.bore() / (liquidViscosity + voids * (vapourViscosity - liquidViscosity)),
              conditions.roughness / run.bore());
      weight += density * GRAVITY * run.rise();
      loss +=
          flux
              * flux
              / 2
              * (friction * run.length() / run.bore() / density
                  + run.entryLoss() * before
                  + (i == runs.size() - 1 ? exitLoss * after : 0)
                  + (conditions.acceleration ? 2 * (after - before) : 0));
    }
    return new Drop(weight, loss);
  }

  private double volume(double quality) {
    return liquidVolume + Math.min(1, quality) * (vapourVolume - liquidVolume);
  }
}
