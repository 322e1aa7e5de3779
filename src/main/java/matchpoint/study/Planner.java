package matchpoint.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.Amount;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** Makes the choices that a study leaves open, and checks the rest against the plant. */
public final class Planner {
  private final Flowsheet sheet;
  private final Matcher matcher = new Matcher();
  private final boolean allByDefault;
  private final Predicate<String> listed;

  /**
   * Plans studies of one flowsheet, on one thread.
   *
   * @param allByDefault whether a sweep or table that names no results shows every value, rather
   *     than the main ones
   */
  public Planner(Flowsheet sheet, boolean allByDefault) {
    this(sheet, allByDefault, path -> true);
  }

  /** Showing every value means those that pass the filter. */
  public Planner(Flowsheet sheet, boolean allByDefault, Predicate<String> listed) {
    this.listed = listed;
    this.sheet = sheet;
    this.allByDefault = allByDefault;
  }

  /** Whether the drawing has the components that this kind of study is about. */
  public static boolean suits(Study.Kind kind, Flowsheet sheet) {
    return Comparisons.suits(kind, sheet);
  }

  /**
   * Plans a sweep or a comparison.
   *
   * @throws StudyException when it does not fit the plant
   */
  public Plan plan(Study study) {
    Comparisons.Setup setup = new Comparisons(sheet, matcher, study).setup();
    List<Study.Sweep> sweeps = study.sweeps().isEmpty() ? setup.sweeps().get() : study.sweeps();
    if (sweeps.size() > 2
        || sweeps.stream().map(Study.Sweep::path).distinct().count() < sweeps.size()) {
      throw new StudyException("A sweep varies one value, or two different ones.");
    }
    double points =
        sweeps.stream()
            .mapToDouble(Study.Sweep::points)
            .reduce(setup.variants().size(), (a, b) -> a * b);
    if (points > Study.MOST_POINTS || sweeps.stream().anyMatch(sweep -> sweep.points() < 1)) {
      throw new StudyException(
          "The sweep has "
              + Numbers.format(points, 6)
              + " points; it needs at least 1, and the limit is "
              + Study.MOST_POINTS
              + ".");
    }
    List<List<Amount>> grid = List.of(List.of());
    for (Study.Sweep sweep : sweeps) {
      List<Amount> steps = steps(sweep);
      grid =
          grid.stream()
              .flatMap(
                  before ->
                      steps.stream()
                          .map(step -> Stream.concat(before.stream(), Stream.of(step)).toList()))
              .toList();
    }
    return plan(
        study.withSweeps(sweeps),
        setup,
        sweeps.stream().map(Study.Sweep::path).toList(),
        grid.stream().map(Setting::of).toList(),
        PointTable.NONE);
  }

  /**
   * Plans the rows of a table, in the study's first case.
   *
   * @throws StudyException when it does not fit the plant
   */
  public Plan plan(Study study, PointTable table) {
    return plan(
        study, new Comparisons(sheet, matcher, study).setup(), table.paths(), table.rows(), table);
  }

  private List<Amount> steps(Study.Sweep sweep) {
    Inputs inputs = new Inputs(sheet);
    Quantity quantity = Measure.of(inputs, sweep.path()).quantity();
    for (String end : List.of(sweep.from(), sweep.to())) {
      (Formula.isFormula(end)
              ? Optional.of("the end of a range cannot be a formula")
              : inputs.problem("", sweep.path(), end))
          .ifPresent(
              cause -> {
                throw new StudyException(sweep.path() + " = " + end + ": " + cause);
              });
    }
    Amount from = Amount.parse(sweep.from(), quantity);
    Amount to = Amount.parse(sweep.to(), quantity);
    boolean shares = from.ofDesign() && to.ofDesign();
    ToDoubleFunction<Amount> number =
        end -> end.ofDesign() && !shares ? end.si() * designValue(sweep.path(), true) : end.si();
    double first = number.applyAsDouble(from);
    double last = number.applyAsDouble(to);
    return IntStream.range(0, sweep.points())
        .mapToObj(
            i ->
                new Amount(
                    i == 0
                        ? first
                        : i == sweep.points() - 1
                            ? last
                            : first + (last - first) * i / (sweep.points() - 1),
                    shares))
        .toList();
  }

  /** An unsolved design is not refused here, since every row will say what is wrong with it. */
  private double designValue(String path, boolean needed) {
    Result design = matcher.solve(sheet, Case.DESIGN);
    if (needed && design.status() == Status.SOLVED && !design.values().containsKey(path)) {
      throw new StudyException(
          path + " has no design value, so it cannot be given as a share of one.");
    }
    double value = Measure.read(design.designValues(), path);
    if (needed && value == 0) {
      throw new StudyException(
          path + " is zero at design, so give it with a unit, not as a share.");
    }
    return value;
  }

  private Plan plan(
      Study study,
      Comparisons.Setup setup,
      List<String> paths,
      List<Setting> settings,
      PointTable table) {
    Inputs inputs = new Inputs(sheet);
    List<Plan.Varied> varied = new ArrayList<>();
    List<Variant> variants = setup.variants();
    for (String path : paths) {
      int column = varied.size();
      List<Amount> amounts =
          settings.stream()
              .filter(each -> each.problem().isEmpty())
              .map(each -> each.amounts().get(column))
              .toList();
      boolean anyShare = amounts.stream().anyMatch(Amount::ofDesign);
      Plan.Varied value =
          new Plan.Varied(
              Measure.of(inputs, path),
              anyShare ? designValue(path, true) : Double.NaN,
              anyShare && amounts.stream().allMatch(Amount::ofDesign));
      varied.add(value);
      variants = variants.stream().map(variant -> giving(variant, value, amounts)).toList();
    }
    Set<String> existing = new TreeSet<>();
    boolean sound = true;
    for (Variant variant : variants) {
      Result checked = matcher.check(variant.sheet(), variant.caseName());
      sound &= checked.status() == Status.WELL_POSED;
      Stream.concat(
              ElementNames.inUse(sheet).stream(), Stream.of(ValuePath.AMBIENT, ValuePath.PLANT))
          .flatMap(id -> checked.fields(id).stream())
          .forEach(field -> existing.add(field.path()));
    }
    List<Measure> named =
        study.shown().stream().distinct().map(path -> Measure.of(inputs, path)).toList();
    for (String path : Stream.concat(paths.stream(), study.shown().stream()).toList()) {
      if (sound && !existing.contains(path)) {
        throw new StudyException(
            path
                + " does not apply to this plant in "
                + (variants.size() > 1
                    ? "any of these cases."
                    : "the case " + variants.get(0).name() + "."));
      }
    }
    List<Measure> chosen =
        Stream.concat(
                setup.shown().stream(),
                named.stream()
                    .filter(
                        each ->
                            setup.shown().stream().noneMatch(own -> own.key().equals(each.key()))))
            .toList();
    List<Measure> shown =
        !chosen.isEmpty()
            ? chosen
            : (allByDefault
                    ? existing.stream().filter(listed)
                    : Headlines.paths(sheet, matcher.solve(sheet, Case.DESIGN).values()).stream()
                        .filter(existing::contains))
                .map(path -> Measure.of(inputs, path))
                .toList();
    return new Plan(
        study,
        variants,
        varied,
        settings,
        shown.stream().filter(each -> !paths.contains(each.key())).toList(),
        table);
  }

  /** Makes the value a given one. Each row replaces the number that it is given here. */
  private Variant giving(Variant variant, Plan.Varied value, List<Amount> amounts) {
    Case entries = variant.entries();
    String path = value.measure().key();
    if (entries.given().containsKey(path) && !Formula.isFormula(entries.given().get(path))) {
      return variant;
    }
    ValueSpec spec = new Inputs(sheet).value(path).orElseThrow();
    double possible =
        amounts.stream()
            .mapToDouble(value::si)
            .filter(si -> Inputs.outOfRange(spec, si).isEmpty())
            .findFirst()
            .orElse(Math.max(spec.min(), Math.min(spec.max(), 1)));
    String text =
        entries.isDesign()
            ? possible + " " + UnitSystem.SI.unit(spec.quantity()).symbol()
            : "design";
    return Variant.of(variant.name(), variant.sheet(), entries.give(path, text));
  }
}
