package matchpoint.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Finding;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.Quantity;

/** The variants, the sweep and the results that each kind of study finds in a drawing. */
final class Comparisons {
  /**
   * What a kind of study does unless the study says otherwise.
   *
   * @param shown empty to leave the results to the planner
   */
  record Setup(List<Variant> variants, Supplier<List<Study.Sweep>> sweeps, List<Measure> shown) {}

  private static final String NET_POWER = "plant.netPower";

  private final Flowsheet sheet;
  private final Matcher matcher;
  private final Study study;
  private final Topology topology;
  private final Inputs inputs;

  Comparisons(Flowsheet sheet, Matcher matcher, Study study) {
    this.sheet = sheet;
    this.matcher = matcher;
    this.study = study;
    topology = new Topology(sheet);
    inputs = new Inputs(sheet);
  }

  static boolean suits(Study.Kind kind, Flowsheet sheet) {
    Topology topology = new Topology(sheet);
    return switch (kind) {
      case SWEEP, TABLE, CALIBRATION, RECONCILIATION, OPTIMISATION -> !topology.streams().isEmpty();
      case SLIDING_AGAINST_FIXED -> !topology.ofType("steamTurbine").isEmpty();
      case GAS_TURBINE_CONTROL ->
          Stream.of("compressor", "combustor", "gasTurbine")
              .noneMatch(type -> topology.ofType(type).isEmpty());
      case FLOW_REGULATION ->
          Regulation.machine(sheet).isPresent()
              && topology.ofType("gasTurbine", "steamTurbine", "furnace", "evaporator").isEmpty();
      case AMBIENT_CORRECTION ->
          !topology.ofType("intake", "airCooledCondenser", "coolingTower").isEmpty()
              || coolingWater(topology).isPresent();
    };
  }

  Setup setup() {
    for (String name : study.cases()) {
      if (sheet.findCase(name).isEmpty()) {
        throw new StudyException(
            "There is no case \""
                + name
                + "\". The cases are "
                + sheet.cases().stream().map(Case::name).collect(Collectors.joining(", "))
                + ".");
      }
    }
    if (study.kind().searches()) {
      throw new StudyException("\"" + study.name() + "\" has no fixed points to sweep.");
    }
    if (study.kind() == Study.Kind.SWEEP || study.kind() == Study.Kind.TABLE) {
      return ofCases();
    }
    if (!suits(study.kind(), sheet)) {
      throw new StudyException(
          "\""
              + study.kind().label()
              + "\" needs "
              + switch (study.kind()) {
                case SLIDING_AGAINST_FIXED -> "a steam turbine.";
                case GAS_TURBINE_CONTROL -> "a compressor, a combustor and a gas turbine.";
                case FLOW_REGULATION ->
                    "a compressor or a pump that has a map or a curve, and is not part of a power cycle or boiler.";
                default ->
                    "an intake, an air-cooled condenser, a cooling tower, or a condenser with cooling water from a source.";
              });
    }
    Result design = matcher.solve(sheet, Case.DESIGN);
    if (design.status() != Status.SOLVED) {
      throw new StudyException(
          "The design must solve first. "
              + design.findings().stream().findFirst().map(Finding::message).orElse(""));
    }
    return switch (study.kind()) {
      case SLIDING_AGAINST_FIXED -> steamPressure(design.values());
      case GAS_TURBINE_CONTROL -> gasTurbineControl(design.values());
      case FLOW_REGULATION -> new Regulation(sheet, matcher).setup(design.values());
      default -> ambientCorrection(design.values());
    };
  }

  private Setup ofCases() {
    List<Case> cases =
        study.cases().isEmpty()
            ? List.of(Loads.movable(sheet, List.of(), matcher))
            : study.cases().stream()
                .distinct()
                .limit(study.kind() == Study.Kind.TABLE ? 1 : Long.MAX_VALUE)
                .map(name -> sheet.findCase(name).orElseThrow())
                .toList();
    return new Setup(
        cases.stream().map(each -> Variant.of(each.name(), sheet, each)).toList(),
        () -> overLoad(cases.get(0)),
        List.of());
  }

  private List<Study.Sweep> overLoad(Case entries) {
    return List.of(
        Loads.sweep(
            entries,
            Loads.path(sheet, entries, matcher)
                .orElseThrow(
                    () ->
                        new StudyException(
                            "The case "
                                + entries.name()
                                + " gives no flow or power that could stand for its load. Name a value to vary."))));
  }

  private Setup steamPressure(Map<String, Double> design) {
    Admission admission = Admission.find(sheet, design).orElseThrow();
    Case base = Loads.movable(sheet, study.cases(), matcher);
    List<String> turbines = topology.ofType("steamTurbine");
    List<Measure> shown = new ArrayList<>(measures(design, NET_POWER, "", "plant.efficiency", ""));
    shown.add(
        new Measure(
            "plant.steamTurbinePower",
            "Steam turbine power",
            Quantity.POWER,
            values ->
                turbines.stream().mapToDouble(id -> Measure.read(values, id + ".power")).sum()));
    shown.addAll(
        measures(
            design,
            admission.liveSteam() + ".pressure",
            "Live steam pressure",
            admission.liveSteam() + ".massFlow",
            "Live steam flow"));
    shown.add(admission.throttlingLoss());
    shown.add(
        Measure.of(new Inputs(admission.sheet()), admission.throttled() + ".temperature")
            .named("Turbine inlet temperature"));
    shown.addAll(
        measures(
            design, Headlines.stack(topology).orElse("") + ".temperature", "Stack temperature"));
    return new Setup(
        List.of(
            Variant.of("sliding", admission.sheet(), admission.sliding(base)),
            Variant.of("fixed", admission.sheet(), admission.fixed(base))),
        () -> overLoad(base),
        shown);
  }

  /** All engines go to part load together; the first one's states are shown. */
  private Setup gasTurbineControl(Map<String, Double> design) {
    List<EnginePaths> engines = EnginePaths.all(sheet);
    if (engines.isEmpty()) {
      throw new StudyException("No combustor lies between a compressor and a gas turbine.");
    }
    Case base = onLoadControl(engines);
    BiFunction<String, String, Variant> mode =
        (name, vanes) -> {
          Case entries = base;
          for (EnginePaths engine : engines) {
            entries = entries.choose(engine.compressor() + ".vaneControl", vanes);
          }
          return Variant.of(name, sheet, entries);
        };
    String compressor = engines.get(0).compressor();
    return new Setup(
        List.of(
            mode.apply("fuel alone", "fixed"),
            mode.apply("vanes hold firing", "firingTemperature"),
            mode.apply("vanes hold exhaust", "exhaustTemperature")),
        () -> List.of(Loads.sweep(base, NET_POWER)),
        measures(
            design,
            "plant.efficiency",
            "",
            engines.get(0).firing(),
            "Firing temperature",
            engines.get(0).exhaust(),
            "Exhaust temperature",
            topology.stream(compressor, "in") + ".massFlow",
            "Air flow",
            compressor + ".vanes",
            "Guide vanes",
            compressor + ".surgeMargin",
            "Surge margin"));
  }

  private Case onLoadControl(List<EnginePaths> engines) {
    Case entries = Loads.movable(sheet, study.cases(), matcher);
    for (EnginePaths engine : engines) {
      entries =
          entries
              .forget(engine.firing())
              .forget(engine.exhaust())
              .forget(engine.compressor() + ".vanes")
              .forget(topology.stream(engine.combustor(), "fuel") + ".massFlow")
              .choose(engine.combustor() + ".control", "netPower");
    }
    return entries.give(NET_POWER, "design");
  }

  /** At full load, which is what a case that changes nothing keeps. */
  private Setup ambientCorrection(Map<String, Double> design) {
    Case unchanged = Case.named(Loads.freshName(sheet));
    boolean suffices =
        matcher.check(sheet.withCase(unchanged), unchanged.name()).status() == Status.WELL_POSED;
    Case base =
        study.cases().stream()
            .filter(name -> !name.equals(Case.DESIGN))
            .findFirst()
            .flatMap(sheet::findCase)
            .orElseGet(() -> suffices ? unchanged : Loads.atDesignPoint(sheet));
    boolean breathes =
        !topology.ofType("gasTurbine", "gasTurbinePackage").isEmpty()
            || !topology.ofType("airCooledCondenser", "coolingTower").isEmpty()
            || coolingWater(topology).isEmpty();
    List<Study.Sweep> sweeps =
        breathes
            ? List.of(
                new Study.Sweep("ambient.temperature", "-15 °C", "45 °C", 13),
                new Study.Sweep("ambient.pressure", "100 %", "90 %", 3))
            : List.of(
                new Study.Sweep(
                    coolingWater(topology).orElseThrow() + ".temperature", "5 °C", "35 °C", 13));
    String exhaust =
        Stream.concat(
                topology.ofType("gasTurbine", "gasTurbinePackage").stream()
                    .flatMap(id -> topology.at(id, "out").stream())
                    .filter(out -> !topology.is(out.to().component(), "gasTurbine", "combustor"))
                    .map(Connection::id),
                Headlines.stack(topology).stream())
            .findFirst()
            .orElse("");
    boolean generates = design.getOrDefault("plant.grossPower", 0.0) > 0;
    List<Measure> shown = new ArrayList<>();
    for (Measure each :
        measures(
            design,
            generates ? NET_POWER : "plant.auxiliaryPower",
            "",
            "plant.heatRate",
            "",
            "plant.boilerEfficiency",
            "",
            exhaust + ".massFlow",
            "Exhaust flow")) {
      double reference = each.reader().applyAsDouble(design);
      shown.add(
          new Measure(
              each.key() + "OfDesign",
              "Relative " + each.name().toLowerCase(Locale.ROOT),
              Quantity.FRACTION,
              values -> each.reader().applyAsDouble(values) / reference));
    }
    shown.addAll(measures(design, exhaust + ".temperature", "Exhaust temperature"));
    topology.ofType("condenser", "airCooledCondenser").stream()
        .limit(1)
        .forEach(id -> shown.addAll(measures(design, id + ".pressure", "Condenser pressure")));
    return new Setup(
        List.of(
            Variant.of(
                sheet.findCase(base.name()).isPresent() ? base.name() : "full load", sheet, base)),
        () -> sweeps,
        shown);
  }

  private static Optional<String> coolingWater(Topology topology) {
    return topology.ofType("condenser").stream()
        .flatMap(id -> topology.at(id, "coolingIn").stream())
        .flatMap(
            in -> topology.upstream(in, id -> topology.is(id, "pump", "pipe", "valve")).stream())
        .filter(each -> topology.is(each.from().component(), "source"))
        .map(Connection::id)
        .findFirst();
  }

  private List<Measure> measures(Map<String, Double> design, String... pathsAndNames) {
    return measures(inputs, design, pathsAndNames);
  }

  /** Those that the design has a value for. An empty name keeps the value's own. */
  static List<Measure> measures(
      Inputs inputs, Map<String, Double> design, String... pathsAndNames) {
    List<Measure> measures = new ArrayList<>();
    for (int i = 0; i < pathsAndNames.length; i += 2) {
      if (design.containsKey(pathsAndNames[i])) {
        Measure measure = Measure.of(inputs, pathsAndNames[i]);
        measures.add(
            pathsAndNames[i + 1].isEmpty() ? measure : measure.named(pathsAndNames[i + 1]));
      }
    }
    return measures;
  }
}
