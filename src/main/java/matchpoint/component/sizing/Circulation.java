package matchpoint.component.sizing;

import static matchpoint.component.EquationKind.HEAT_TRANSFER;
import static matchpoint.component.Severity.INFO;
import static matchpoint.component.Severity.WARNING;
import static matchpoint.units.Quantity.HEAT_FLUX;
import static matchpoint.units.Quantity.LENGTH;
import static matchpoint.units.Quantity.MASS_FLOW;
import static matchpoint.units.Quantity.NUMBER;
import static matchpoint.units.Quantity.PRESSURE_DIFFERENCE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.Rank;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.sizing.CirculationLoop;
import matchpoint.sizing.TubeRun;
import matchpoint.solver.Expr;
import matchpoint.solver.NumericRoutine;
import matchpoint.solver.Routine;

/** Natural circulation in a drum's evaporator or furnace wall. */
public final class Circulation extends SizingType {
  private static final int TOTALS = 4;

  private final ParsedOption<List<TubeRun>> downcomers =
      declare(
          OptionSpec.table(
              "downcomers",
              "From the drum down; rises are negative",
              "2 200 12.5 -12 0 1.5",
              TubeTables.COLUMNS),
          TubeTables::downcomers);
  private final ParsedOption<List<List<TubeRun>>> branches =
      declare(
          OptionSpec.table(
              "branches",
              "The runs of each parallel branch, from the bottom. The heated surface is that of all the run's tubes",
              "1 40 45 10 10 24 0.5",
              Stream.concat(Stream.of("Branch"), Arrays.stream(TubeTables.COLUMNS))
                  .toArray(String[]::new)),
          TubeTables::branches);
  private final ParsedOption<List<TubeRun>> returns =
      declare(
          OptionSpec.table(
              "returns",
              "From the top header to the drum; may be empty",
              "4 150 3 2 0 1.5",
              TubeTables.COLUMNS),
          TubeTables::runs);
  private final OptionSpec acceleration =
      declare(
          OptionSpec.choice(
              "acceleration",
              "Whether speeding the mixture up counts as a loss",
              "ignored",
              "included"));
  private final ValueSpec heatFlux =
      declare(
          ValueSpec.of(
                  "heatFlux",
                  HEAT_FLUX,
                  "The peak; off-design it follows the duty. On a furnace of known surface it may be left to the peak factor")
              .positive());
  private final ValueSpec peakFactor =
      input("peakFactor", NUMBER, "Peak over mean heat flux", "1.5");
  private final ValueSpec requiredRatio =
      input(
          "requiredRatio",
          NUMBER,
          "The lowest circulation ratio that is safe at this pressure",
          "8");
  private final ValueSpec roughness =
      declare(
          ValueSpec.of("roughness", LENGTH, "Of all tubes")
              .between(0, 0.005)
              .byDefault("0.044 mm"));
  private final ValueSpec exitLoss =
      declare(
          ValueSpec.of("exitLoss", NUMBER, "K at the end of each branch")
              .atLeast(0)
              .byDefault("1"));
  private final ValueSpec minCirculationRatio =
      result("minCirculationRatio", NUMBER, "Mixture flow over steam made, in the worst branch");
  private final ValueSpec totalFlow = result("totalFlow", MASS_FLOW, "Through the downcomers");
  private final ValueSpec steamFlow =
      result("steamFlow", MASS_FLOW, "Made in all branches at the peak flux");
  private final ValueSpec drivingPressure =
      result(
          "drivingPressure",
          PRESSURE_DIFFERENCE,
          "From the difference in weight, which the losses use up");
  private final ValueSpec firstFlow =
      result("flow1", MASS_FLOW, "Of the mixture in branch 1; flow2 and so on for the others");
  private final ValueSpec firstRatio =
      result(
          "ratio1", NUMBER, "The circulation ratio of branch 1; ratio2 and so on for the others");

  public Circulation() {
    super(
        "circulation",
        "Checks the natural circulation of a drum's tubes at their peak heat flux",
        "furnace",
        "evaporator");
  }

  /** The loop of one element, from the text of its options and its solved values, for a plot. */
  public CirculationLoop loop(
      Function<OptionSpec, String> options, double drumPressure, ToDoubleFunction<String> values) {
    CirculationLoop.Geometry geometry =
        new CirculationLoop.Geometry(
            TubeTables.downcomers(options.apply(downcomers.spec())),
            TubeTables.branches(options.apply(branches.spec())),
            TubeTables.runs(options.apply(returns.spec())));
    return new CirculationLoop(
        geometry,
        new CirculationLoop.Conditions(
            drumPressure,
            values.applyAsDouble(heatFlux.name()),
            values.applyAsDouble(roughness.name()),
            values.applyAsDouble(exitLoss.name()),
            options.apply(acceleration).equals("included")));
  }

  @Override
  protected Optional<ValueSpec> numbered(String name) {
    return name.matches("(flow|ratio)[1-9]\\d{0,5}")
        ? Optional.of(name.startsWith("flow") ? firstFlow : firstRatio)
            .map(
                first ->
                    ValueSpec.of(
                            name,
                            first.quantity(),
                            first.help().replaceAll("1;.*", name.replaceAll("\\D", "")))
                        .resultOnly())
        : Optional.empty();
  }

  @Override
  void build(Model model, Model drum) {
    CirculationLoop.Geometry geometry =
        new CirculationLoop.Geometry(
            model.read(downcomers), model.read(branches), model.read(returns));
    int count = geometry.branches().size();
    boolean accelerates = model.chose(acceleration, "included");
    Routine loop =
        new NumericRoutine(
            Collections.nCopies(TOTALS + 2 * count, "circulation"),
            a ->
                numbers(
                    new CirculationLoop(
                            geometry,
                            new CirculationLoop.Conditions(a[0], a[1], a[2], a[3], accelerates))
                        .solve()));
    List<Expr> arguments =
        List.of(
            read(drum, "drumPressure"),
            flux(model, drum),
            model.setting(roughness),
            model.setting(exitLoss));
    IntFunction<Expr> number = index -> Expr.call(loop, index, arguments);
    Expr worst = model.value(minCirculationRatio, number.apply(0));
    model.value(totalFlow, number.apply(1));
    model.value(steamFlow, number.apply(2));
    model.value(drivingPressure, number.apply(3));
    Expr required = model.setting(requiredRatio);
    for (int i = 1; i <= count; i++) {
      model.value(value("flow" + i).orElseThrow(), number.apply(TOTALS + i - 1));
      Expr ratio =
          model.value(value("ratio" + i).orElseThrow(), number.apply(TOTALS + count + i - 1));
      model.check(
          WARNING,
          ratio.minus(required),
          "fails: branch " + i + " has a circulation ratio of {}, below the required {}",
          ratio,
          required);
      double unclosed =
          Stream.of(geometry.downcomers(), geometry.branches().get(i - 1), geometry.returns())
              .flatMap(List::stream)
              .mapToDouble(TubeRun::rise)
              .sum();
      model.check(
          WARNING,
          Expr.of(0.5 - Math.abs(unclosed)),
          "does not close through branch " + i + ": the rises add up to {}",
          model.reading(LENGTH, Expr.of(unclosed)));
    }
    if (geometry.branches().equals(TubeTables.branches(branches.spec().standard()))) {
      model.warn(
          "still has its sample tubes, so its verdict is not yet about this plant; enter the real branches");
    }
    model.check(
        INFO,
        required.minus(worst),
        "passes: its lowest circulation ratio is {}, and {} is required",
        worst,
        required);
  }

  /** Only a furnace of known surface has a mean flux to go by. */
  private Expr flux(Model model, Model drum) {
    String path = model.path(heatFlux.name());
    Optional<Expr> mean = drum.valueAt(drum.path("heatFlux"));
    if (mean.isPresent() && !model.isGiven(path)) {
      return model.value(heatFlux, mean.get().times(model.setting(peakFactor)));
    }
    Expr stated = model.variable(heatFlux);
    model.suggest(stated, drum.does(Trait.FIRES_BOILER) ? 250e3 : 50e3, Rank.PERFORMANCE);
    model.law(
        HEAT_TRANSFER,
        "flux follows duty",
        stated,
        stated.atReference().times(read(drum, "duty").relative()));
    return stated;
  }

  private static double[] numbers(CirculationLoop.Balance balance) {
    Stream<Double> totals =
        Stream.of(
            Collections.min(balance.ratios()), balance.flow(), balance.steam(), balance.driving());
    return Stream.of(totals, balance.flows().stream(), balance.ratios().stream())
        .flatMap(part -> part)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
