package matchpoint.matching.posing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.Control;
import matchpoint.component.Severity;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Check;
import matchpoint.matching.assembly.Law;
import matchpoint.matching.assembly.Loops;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.operation.Line;
import matchpoint.matching.operation.Steering;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/**
 * The equations of the user's limits. Each limited value has a slack, by which its line of the
 * table is held back. Either that slack is zero and every watched value is in range, or the
 * tightest of them is at its bound.
 */
final class Limits {
  /** A slack, or a distance from a bound, below this share of the moved value is none. */
  static final double ACTS = 1e-6;

  /** Out of range by more than this share of the moved value, a limit has failed. */
  private static final double BROKEN = 1e-4;

  /**
   * The excess is by how much the moved value is above that which would just meet the bound, as a
   * share of its size.
   */
  private record Bound(Steering.Takeover takeover, Value bound, boolean caps, Expr excess) {}

  private final Specification specification;
  private final Assembly assembly;
  private final Map<Law, Equation> equations = new HashMap<>();
  private final Map<Value, Expr> shifts = new HashMap<>();

  /** By the path of a value that a control holds, the bounds that limits set on it. */
  private final Map<String, Set<Value>> curbs = new HashMap<>();

  Limits(Specification specification) {
    this.specification = specification;
    assembly = specification.assembly;
    Map<Line, List<Steering.Takeover>> byLine = new LinkedHashMap<>();
    specification.operation.ifPresent(
        table ->
            table
                .takeovers()
                .forEach(
                    each ->
                        byLine.computeIfAbsent(each.line(), line -> new ArrayList<>()).add(each)));
    byLine.forEach(this::holdBack);
  }

  /** By how much less than its number a value is held, in its own unit. */
  Expr shift(Value value) {
    return shifts.getOrDefault(value, Expr.ZERO);
  }

  Equation equation(Law law) {
    return equations.getOrDefault(law, law.equation());
  }

  /**
   * Machines that share a load each have their own slack, and the load gives way only once all are
   * held back. Any other limits of a line use one slack between them.
   */
  private void holdBack(Line line, List<Steering.Takeover> takeovers) {
    Loops loops = assembly.loops;
    Map<Boolean, List<Steering.Takeover>> bySharing =
        takeovers.stream()
            .collect(
                Collectors.partitioningBy(each -> loops.shared.contains(each.limit().moves())));
    List<Steering.Takeover> sharing = bySharing.getOrDefault(true, List.of());
    List<Steering.Takeover> others = bySharing.getOrDefault(false, List.of());
    Expr shift = Expr.ZERO;
    if (!sharing.isEmpty()) {
      sharing.stream()
          .collect(
              Collectors.groupingBy(
                  each -> each.limit().moves(), TreeMap::new, Collectors.toList()))
          .values()
          .forEach(this::bind);
      List<Expr> slacks = loops.shared.stream().map(loops::slack).toList();
      shift =
          slacks.stream()
              .reduce(Expr::min)
              .orElseThrow()
              .max(0)
              .plus(slacks.stream().reduce(Expr::max).orElseThrow().min(0))
              .times(sharing.get(0).lineSlope());
    }
    shifts.put(
        line.value(),
        others.isEmpty() ? shift : shift.plus(bind(others).times(others.get(0).lineSlope())));
  }

  /**
   * Gives the slack that they share, which is the first one's. Where a floor and a cap clash, the
   * cap wins.
   */
  private Expr bind(List<Steering.Takeover> takeovers) {
    Steering.Takeover lead = takeovers.get(0);
    Expr slack = assembly.loops.slack(lead.limit().moves());
    List<Bound> bounds =
        takeovers.stream()
            .flatMap(
                each ->
                    Stream.of("min", "max")
                        .flatMap(
                            name ->
                                bound(
                                    each,
                                    name,
                                    each.watchedSlope() * lead.lineSlope() / each.lineSlope())
                                    .stream()))
            .toList();
    Expr residual = slack.negated();
    for (Bound bound : bounds.stream().sorted(Comparator.comparing(Bound::caps)).toList()) {
      residual = bound.caps ? residual.max(bound.excess) : residual.min(bound.excess);
      report(bound, slack);
    }
    equations.put(
        Objects.requireNonNull(assembly.loops.slacks.get(lead.limit().moves())),
        new Equation(residual, Expr.ZERO));
    return slack;
  }

  private Optional<Bound> bound(Steering.Takeover takeover, String name, double slope) {
    Value watched = assembly.loops.value(takeover.limit().reads());
    boolean highest = name.equals("max");
    return assembly
        .value(ValuePath.of(takeover.limit().id(), name))
        .flatMap(
            bound -> {
              // A design that is out of range itself is eased into it.
              Expr eased = assembly.formulas.easedIn(watched.expr, bound.expr);
              Expr beyond =
                  highest
                      ? watched.expr.minus(bound.expr.max(eased))
                      : bound.expr.min(eased).minus(watched.expr);
              assembly.checksAtAnyFlow.add(
                  new Check(
                      takeover.limit().id(),
                      Severity.WARNING,
                      (slope == 0 ? bound.expr.abs() : Expr.of(Math.abs(slope)))
                          .times(BROKEN)
                          .minus(beyond),
                      "cannot keep "
                          + plain(watched.path)
                          + (highest ? " below" : " above")
                          + " {}: it is {}, "
                          + (slope == 0 ? "and does not answer to " : "since another limit has ")
                          + plain(takeover.limit().moves()),
                      List.of(bound.expr, watched.expr)));
              boolean caps = highest == slope > 0;
              Expr excess = beyond.over(Math.abs(slope)).minus(reserve(takeover, bound, highest));
              return slope == 0
                  ? Optional.empty()
                  : Optional.of(new Bound(takeover, bound, caps, caps ? excess : excess.negated()));
            });
  }

  /**
   * The travel that is left to other controls of the watched value. They act first, as vanes open
   * before the fuel is cut.
   */
  private Expr reserve(Steering.Takeover takeover, Value bound, boolean highest) {
    List<Expr> travels = new ArrayList<>();
    for (Assembly.Governor governor : assembly.governors) {
      Control control = governor.control();
      Expr stop = control.raises() == highest ? control.lower() : control.upper();
      if (control.target().equals(takeover.limit().reads())
          && !control.target().equals(takeover.line().path())
          && stop != null) {
        travels.add(control.position().minus(stop).abs());
        curbs.computeIfAbsent(control.target(), path -> new LinkedHashSet<>()).add(bound);
      }
    }
    return Expr.sum(travels);
  }

  /**
   * No control aims beyond a limit, or it would work against that limit until it met its own stop.
   */
  Expr curbed(Value held, Expr target) {
    Expr curbed = target;
    for (Value bound : curbs.getOrDefault(held.path, Set.of())) {
      boolean highest = bound.spec.name().equals("max");
      Expr eased = assembly.formulas.easedIn(held.expr, bound.expr);
      curbed = highest ? curbed.min(bound.expr.max(eased)) : curbed.max(bound.expr.min(eased));
      Expr near = bound.expr.abs().times(ACTS);
      assembly.checksAtAnyFlow.add(
          new Check(
              bound.element,
              Severity.INFO,
              bound
                  .expr
                  .minus(target)
                  .times(highest ? 1 : -1)
                  .plus(near)
                  .max(held.expr.minus(bound.expr).abs().minus(near)),
              "makes its " + bound.spec.name() + " of {} the target of " + plain(held.path),
              List.of(bound.expr)));
    }
    return curbed;
  }

  private void report(Bound bound, Expr slack) {
    Loops.Wired limit = bound.takeover.limit();
    Value held = bound.takeover.line().value();
    Expr margin = bound.excess.abs().minus(ACTS).max(slack.times(bound.caps ? -1 : 1).plus(ACTS));
    String text =
        "holds "
            + plain(limit.reads())
            + " at its "
            + bound.bound.spec.name()
            + " of {} by moving "
            + plain(limit.moves());
    Optional<Expr> asked =
        specification.givens.stream()
            .filter(given -> given.value() == held)
            .map(given -> given.number().named(""))
            .findFirst();
    asked.ifPresent(number -> assembly.quantities.put(number, held.spec.quantity()));
    if (asked.isEmpty()) {
      assembly.checksAtAnyFlow.add(
          new Check(limit.id(), Severity.WARNING, margin, text, List.of(bound.bound.expr)));
      return;
    }
    // Other machines may make up for it.
    Expr missed = held.expr.minus(asked.get()).abs().minus(asked.get().abs().times(ACTS));
    assembly.checksAtAnyFlow.add(
        new Check(
            limit.id(),
            Severity.WARNING,
            margin.max(missed.negated()),
            text + ", so " + plain(held.path) + " is {} instead of {}",
            List.of(bound.bound.expr, held.expr, asked.get())));
    assembly.checksAtAnyFlow.add(
        new Check(limit.id(), Severity.INFO, margin.max(missed), text, List.of(bound.bound.expr)));
  }

  private static String plain(String path) {
    return path.replace("{}", "{ }");
  }
}
