package matchpoint.matching.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import matchpoint.component.Flow;
import matchpoint.component.PortSpec;
import matchpoint.component.Severity;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.matching.Finding;
import matchpoint.matching.Inputs;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Check;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.assembly.Words;
import matchpoint.units.Quantity;

/** Judges a converged solution: what each component checks, the ranges, and the three balances. */
public final class Audit {
  /** A flow below this share of the largest is none. */
  private static final double DEAD = 1e-8;

  private static final double BALANCE = 1e-6;

  /** J/(kg K) of mixed flow; IF97's phases agree on entropy only to about this. */
  private static final double ENTROPY_SLACK = 0.1;

  private record Line(String id, int m, int h, int s, int t, int trickle) {}

  private record Part(
      String id,
      List<Line> inlets,
      List<Line> outlets,
      List<Line> needed,
      int gain,
      int lost,
      boolean adiabatic) {}

  private record Rule(
      Check check,
      int margin,
      List<Integer> readings,
      List<Quantity> quantities,
      boolean alsoWhenDead) {}

  private record Bounded(Value value, int place) {}

  private final Set<String> stopped;
  private final List<Line> lines = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Rule> explanations = new ArrayList<>();
  private final List<Bounded> bounded = new ArrayList<>();

  public Audit(Assembly assembly, Outputs outputs) {
    stopped = assembly.stopped;
    Map<Flow, Line> byStream = new HashMap<>();
    for (StreamModel stream : assembly.streams.values()) {
      lines.add(
          new Line(
              stream.id(),
              outputs.place(stream.m()),
              outputs.place(stream.h()),
              outputs.place(stream.s()),
              outputs.place(stream.t()),
              outputs.place(stream.trickle())));
      byStream.put(stream, lines.get(lines.size() - 1));
    }
    for (ElementModel element : assembly.elements.values()) {
      Function<Stream<? extends Flow>, List<Line>> of =
          flows -> flows.map(flow -> Objects.requireNonNull(byStream.get(flow))).toList();
      // A junction still works with one of its branches dead.
      Stream<Flow> needed =
          element.type().ports().stream()
              .filter(
                  port ->
                      port.role() == PortSpec.Role.INLET
                          && !port.optional()
                          && !element.does(Trait.JOINS)
                          && !List.of("spray", "fuel", "water").contains(port.name())
                          && !(element.does(Trait.EVAPORATES) && port.name().equals("in")))
              .map(element::flow);
      List<StreamModel> inlets = element.streams(PortSpec.Role.INLET);
      List<StreamModel> outlets = element.streams(PortSpec.Role.OUTLET);
      boolean comparable =
          outlets.stream()
                  .allMatch(
                      out -> inlets.stream().anyMatch(in -> in.substance() == out.substance()))
              && inlets.stream()
                  .allMatch(
                      in -> outlets.stream().anyMatch(out -> in.substance() == out.substance()));
      parts.add(
          new Part(
              element.id(),
              of.apply(inlets.stream()),
              of.apply(outlets.stream()),
              of.apply(needed),
              outputs.place(element.gain),
              outputs.place(element.lostMass),
              element.adiabatic && comparable));
    }
    parts.removeIf(part -> part.inlets.isEmpty() || part.outlets.isEmpty());
    assembly.checks.forEach(check -> rules.add(rule(assembly, check, outputs, false)));
    assembly.checksAtAnyFlow.forEach(check -> rules.add(rule(assembly, check, outputs, true)));
    assembly.explanations.forEach(check -> explanations.add(rule(assembly, check, outputs, true)));
    for (Value value : assembly.values.values()) {
      if (value.role != Value.Role.SETTING
          && !stopped.contains(value.element)
          && !assembly.streams.containsKey(value.element)
          && (Double.isFinite(value.spec.min()) || Double.isFinite(value.spec.max()))) {
        bounded.add(new Bounded(value, outputs.place(value.expr)));
      }
    }
  }

  private static Rule rule(Assembly assembly, Check check, Outputs outputs, boolean alsoWhenDead) {
    List<Quantity> quantities =
        check.readings().stream()
            .map(reading -> Objects.requireNonNull(assembly.quantities.get(reading), check.text()))
            .toList();
    return new Rule(
        check,
        outputs.place(check.margin()),
        check.readings().stream().map(outputs::place).toList(),
        quantities,
        alsoWhenDead);
  }

  /**
   * Errors first. Flows that are none to within rounding are set to zero. Where only part was
   * solved, whatever reads NaN is passed over.
   */
  public List<Finding> findings(double[] numbers, boolean complete) {
    double largest = largestFlow(numbers);
    double none = Math.max(DEAD * largest, 1e-9);
    List<String> dead = zeroDeadFlows(numbers, none);
    Set<String> idle = idle(numbers, none, dead);
    List<Finding> findings = brokenRules(numbers, idle);
    // A power means nothing once a flow is reversed.
    double powerSlack =
        reversedFlows(numbers, none, findings) ? Double.POSITIVE_INFINITY : 1e-2 * largest;
    ranges(numbers, powerSlack, idle, findings);
    if (complete && !hasErrors(findings)) {
      statesBeyondData(numbers, findings);
      parts.forEach(part -> balances(part, numbers, none, idle, findings));
    }
    dead.removeAll(stopped);
    if (complete && dead.size() == lines.size() && !dead.isEmpty()) {
      findings.add(Finding.error("Nothing flows anywhere in the plant."));
    } else if (!dead.isEmpty()) {
      findings.add(
          new Finding(
              Severity.INFO, "Nothing flows in " + Words.list(dead, "and") + ".", dead, List.of()));
    }
    findings.sort(Comparator.comparing(Finding::severity));
    return findings;
  }

  private double largestFlow(double[] numbers) {
    double largest = 0;
    for (Line line : lines) {
      largest = Math.abs(numbers[line.m]) > largest ? Math.abs(numbers[line.m]) : largest;
    }
    return largest;
  }

  /** Gives their names. */
  private List<String> zeroDeadFlows(double[] numbers, double none) {
    List<String> dead = new ArrayList<>();
    for (Line line : lines) {
      // A flow that a balance with no load leaves is minus its own trace.
      if (Math.abs(numbers[line.m])
          <= Math.max(none, 2 * (numbers[line.trickle] - numbers[line.m]))) {
        numbers[line.m] = 0;
        dead.add(line.id);
      }
    }
    return dead;
  }

  /** What a component checks means nothing while its flow is dead or reversed. */
  private Set<String> idle(double[] numbers, double none, List<String> dead) {
    Set<String> idle = new HashSet<>(dead);
    for (Part part : parts) {
      for (Line line : part.needed) {
        if (numbers[line.m] <= none) {
          idle.add(part.id);
        }
      }
    }
    return idle;
  }

  private List<Finding> brokenRules(double[] numbers, Set<String> idle) {
    List<Finding> findings = new ArrayList<>();
    for (Rule rule : rules) {
      if (numbers[rule.margin] < 0 && (rule.alsoWhenDead || !idle.contains(rule.check.element()))) {
        findings.add(describe(rule, numbers));
      }
    }
    return findings;
  }

  private void statesBeyondData(double[] numbers, List<Finding> findings) {
    for (Line line : lines) {
      if (!Double.isFinite(numbers[line.t])) {
        findings.add(
            Finding.error(
                line.id + " is in a state beyond the range of its fluid's data.", line.id));
      }
    }
  }

  /**
   * Of each check that can be an error, each end of a computed value's range and each flow:
   * negative where it is broken.
   */
  public double[] margins(double[] numbers) {
    return Stream.of(
            rules.stream()
                .filter(rule -> rule.check.severity() == Severity.ERROR)
                .mapToDouble(rule -> numbers[rule.margin]),
            bounded.stream()
                .flatMapToDouble(
                    each ->
                        DoubleStream.of(
                            numbers[each.place] - each.value.spec.min(),
                            each.value.spec.max() - numbers[each.place])),
            lines.stream().mapToDouble(line -> numbers[line.m]))
        .flatMapToDouble(each -> each)
        .toArray();
  }

  /** The limits that these numbers stand at, which say why a solve went no further. */
  public List<Finding> explanations(double[] numbers) {
    return explanations.stream()
        .filter(rule -> numbers[rule.margin] < 0)
        .map(rule -> describe(rule, numbers))
        .toList();
  }

  public static boolean hasErrors(List<Finding> findings) {
    return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
  }

  private static Finding describe(Rule rule, double[] numbers) {
    StringBuilder text = new StringBuilder(rule.check.text());
    int at = 0;
    for (int i = 0; i < rule.readings.size(); i++) {
      at = text.indexOf("{}", at);
      text.replace(at, at + 2, Words.show(numbers[rule.readings.get(i)], rule.quantities.get(i)));
    }
    return new Finding(
        rule.check.severity(),
        rule.check.element() + " " + text + ".",
        List.of(rule.check.element()),
        List.of());
  }

  private boolean reversedFlows(double[] numbers, double none, List<Finding> findings) {
    List<Line> reversed = new ArrayList<>(lines);
    reversed.removeIf(line -> !(numbers[line.m] < -none));
    if (!reversed.isEmpty()) {
      List<String> ids = reversed.stream().map(Line::id).toList();
      findings.add(
          new Finding(
              Severity.ERROR,
              Words.list(ids, "and")
                  + " would flow backwards ("
                  + ids.get(0)
                  + ": "
                  + Words.show(numbers[reversed.get(0).m], Quantity.MASS_FLOW)
                  + ").",
              ids,
              List.of()));
    }
    return !reversed.isEmpty();
  }

  private void ranges(
      double[] numbers, double powerSlack, Set<String> idle, List<Finding> findings) {
    for (Bounded each : bounded) {
      ValueSpec spec = each.value.spec;
      double number = numbers[each.place];
      double slack =
          switch (spec.quantity()) {
            case POWER -> powerSlack;
            case PRESSURE_DIFFERENCE -> 0.5;
            default -> 1e-6;
          };
      String element = each.value.element;
      if ((number < spec.min() - slack || number > spec.max() + slack)
          && !idle.contains(element)
          && findings.stream()
              .noneMatch(
                  finding ->
                      finding.severity() == Severity.ERROR
                          && finding.elements().contains(element))) {
        String cause =
            spec.name().equals("pressureDrop")
                ? "only a pump or a compressor can raise pressure"
                : Inputs.outOfRange(spec, number).orElse("that is out of range");
        findings.add(
            Finding.error(
                each.value.path
                    + " would be "
                    + Words.show(number, spec.quantity())
                    + ", but "
                    + cause
                    + ".",
                element));
      }
    }
  }

  /** From the streams alone, so it also guards against a fault in a component's equations. */
  private static void balances(
      Part part, double[] numbers, double none, Set<String> idle, List<Finding> findings) {
    double mass = numbers[part.lost];
    double energy = -numbers[part.gain];
    double entropy = 0;
    double flowScale = 0;
    double energyScale = 0;
    for (int side = 0; side < 2; side++) {
      for (Line line : side == 0 ? part.inlets : part.outlets) {
        double flow = side == 0 ? -numbers[line.m] : numbers[line.m];
        mass += flow;
        energy += flow * numbers[line.h];
        entropy += flow * numbers[line.s];
        double slack = (none + 2 * Math.abs(numbers[line.trickle] - numbers[line.m])) / BALANCE;
        flowScale += Math.abs(flow) + slack;
        energyScale += (Math.abs(flow) + slack) * (Math.abs(numbers[line.h]) + 1e5);
      }
    }
    if (!(Math.abs(mass) <= BALANCE * flowScale)) {
      findings.add(
          Finding.error(
              part.id + " does not conserve mass, by " + Words.show(mass, Quantity.MASS_FLOW) + ".",
              part.id));
    } else if (!(Math.abs(energy) <= BALANCE * energyScale)) {
      findings.add(
          Finding.error(
              part.id + " does not conserve energy, by " + Words.show(energy, Quantity.POWER) + ".",
              part.id));
    } else if (part.adiabatic && entropy < -ENTROPY_SLACK * flowScale && !idle.contains(part.id)) {
      findings.add(
          Finding.error(part.id + " would destroy entropy, which no real process can.", part.id));
    }
  }
}
