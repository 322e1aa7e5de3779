package matchpoint.io.export;

import java.util.List;
import matchpoint.diagram.plot.Plot;
import matchpoint.flowsheet.Study;
import matchpoint.study.search.Optimum;
import matchpoint.study.search.Step;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** An optimisation, for people to read. */
final class OptimumAnswer extends Answer {
  private final Optimum optimum;
  private final List<Step> steps;

  OptimumAnswer(Study study, Optimum optimum, List<Step> steps) {
    super(study, optimum.status(), optimum.findings(), optimum.edits());
    this.optimum = optimum;
    this.steps = List.copyOf(steps);
  }

  @Override
  String verdict(UnitSystem units) {
    Quantity quantity = optimum.goal().quantity();
    return "The "
        + (study.search().maximise() ? "highest " : "lowest ")
        + optimum.goal().key()
        + " found is "
        + units.describe(optimum.best(), quantity, 6)
        + (Double.isNaN(optimum.before())
            ? ""
            : ", against "
                + units.describe(optimum.before(), quantity, 6)
                + " as the case is written")
        + ". "
        + optimum.solves()
        + " points were tried"
        + (optimum.failures() == 0 ? "." : ", of which " + optimum.failures() + " did not solve.");
  }

  @Override
  public List<Table> tables(UnitSystem units) {
    return filled(
        details(units),
        new Table(
            "Constraints",
            List.of("Constraint", "Unit", "Value", "State"),
            optimum.limits().stream()
                .map(
                    each -> {
                      Unit unit = units.unit(each.measure().quantity());
                      return List.<Object>of(
                          each.constraint().toString(),
                          unit.symbol(),
                          unit.fromSi(each.value()),
                          !each.met() ? "not met" : each.binds() ? "binds" : "has room");
                    })
                .toList()));
  }

  @Override
  public Table details(UnitSystem units) {
    return new Table(
        "Varied values",
        List.of(
            "Value",
            "Unit",
            "Before",
            isSolved() ? "Best" : "Nearest, not feasible",
            "From",
            "To",
            "On bound"),
        optimum.values().stream()
            .map(
                each -> {
                  Unit unit = units.unit(each.measure().quantity());
                  return List.<Object>of(
                      each.measure().key(),
                      unit.symbol(),
                      unit.fromSi(each.before()),
                      unit.fromSi(each.best()),
                      unit.fromSi(each.lowest()),
                      unit.fromSi(each.highest()),
                      each.bound());
                })
            .toList());
  }

  @Override
  public List<Plot> plots() {
    return isSolved()
        ? List.of(
            progress(
                new Plot.Axis(optimum.goal().name() + ", best so far", optimum.goal().quantity()),
                steps))
        : List.of();
  }
}
