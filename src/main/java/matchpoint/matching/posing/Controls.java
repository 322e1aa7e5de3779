package matchpoint.matching.posing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import matchpoint.component.Control;
import matchpoint.component.EquationKind;
import matchpoint.component.Severity;
import matchpoint.matching.Finding;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Check;
import matchpoint.matching.assembly.Law;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/**
 * Gives the controls of a case their stops, in the equations of the values that they hold, and the
 * findings at those stops.
 */
public final class Controls {
  /** A target is let go when it is missed by more than this share. */
  private static final double MISSED = 1e-4;

  private final Assembly assembly;
  private final Limits overrides;
  private final Map<String, Equation> limited = new HashMap<>();

  public Controls(Specification specification) {
    assembly = specification.assembly;
    overrides = new Limits(specification);
    Map<String, List<Assembly.Governor>> byTarget = byTarget(assembly);
    for (Specification.Given given : specification.givens) {
      List<Assembly.Governor> governors = byTarget.get(given.value().path);
      if (governors != null) {
        limit(given, governors);
      }
    }
  }

  private static Map<String, List<Assembly.Governor>> byTarget(Assembly assembly) {
    Map<String, List<Assembly.Governor>> byTarget = new TreeMap<>();
    assembly.governors.stream()
        .sorted(Comparator.comparing(governor -> governor.control().backup()))
        .forEach(
            governor ->
                byTarget
                    .computeIfAbsent(governor.control().target(), path -> new ArrayList<>())
                    .add(governor));
    return byTarget;
  }

  /** Adds, for each backup, the law that it moves only by what the controls before it cannot. */
  public static void sequence(Assembly assembly) {
    for (List<Assembly.Governor> governors : byTarget(assembly).values()) {
      for (int i = 1; i < governors.size(); i++) {
        Control first = governors.get(i - 1).control();
        Control backup = governors.get(i).control();
        Expr upper = first.upper();
        if (upper == null || first.raises() != backup.raises()) {
          assembly.problems.add(
              Finding.error(
                  governors.get(i - 1).element()
                      + " and "
                      + governors.get(i).element()
                      + " both hold "
                      + first.target()
                      + ".",
                  governors.get(i - 1).element(),
                  governors.get(i).element()));
        } else {
          assembly.laws.add(
              new Law(
                  governors.get(i).element(),
                  EquationKind.CONTROL,
                  "takes over from " + governors.get(i - 1).element(),
                  new Equation(
                      upper.minus(first.position()).min(backup.position().minus(backup.lower())),
                      Expr.ZERO)));
        }
      }
    }
  }

  /** The median of the distances to the two stops and the error is zero. */
  private void limit(Specification.Given given, List<Assembly.Governor> governors) {
    Assembly.Governor first = governors.get(0);
    Assembly.Governor last = governors.get(governors.size() - 1);
    Expr number =
        overrides.curbed(given.value(), number(given)).named(given.value().path + " as given");
    double span = first.span();
    Expr miss =
        Double.isNaN(span)
            ? given.value().expr.over(number).minus(1)
            : given.value().expr.minus(number).over(span);
    Expr error = first.control().raises() ? miss : miss.negated();
    Expr equation =
        error.min(
            Expr.sum(
                governors.stream()
                    .map(each -> each.control().position().minus(each.control().lower()))
                    .toList()));
    if (governors.stream().allMatch(each -> each.control().upper() != null)) {
      equation =
          equation.max(
              Expr.sum(
                  governors.stream()
                      .map(
                          each ->
                              each.control()
                                  .position()
                                  .minus(Objects.requireNonNull(each.control().upper())))
                      .toList()));
    }
    Expr shift = overrides.shift(given.value()).over(Double.isNaN(span) ? number : Expr.of(span));
    limited.put(
        given.value().path,
        new Equation(
            overrides.shift(given.value()).is(0)
                ? equation
                : equation.plus(first.control().raises() ? shift : shift.negated()),
            Expr.ZERO));
    // Where a limit has taken over, the miss is not the stop's.
    Expr overridden =
        overrides.shift(given.value()).is(0) ? Expr.of(-1) : shift.abs().minus(Limits.ACTS);
    assembly.quantities.put(number, given.value().spec.quantity());
    List<Expr> readings = List.of(given.value().expr, number);
    String outcome = ", so " + given.value().path.replace("{}", "{ }") + " is {} instead of {}";
    assembly.checksAtAnyFlow.add(
        new Check(
            first.element(),
            Severity.WARNING,
            error.negated().plus(MISSED).max(overridden),
            "is " + first.control().atLower() + outcome,
            readings));
    assembly.checksAtAnyFlow.add(
        new Check(
            last.element(),
            Severity.WARNING,
            error.plus(MISSED).max(overridden),
            "is " + last.control().atUpper() + outcome,
            readings));
  }

  /** With its formula eased in, its stops, and whatever its limits hold it back by. */
  public Equation equation(Specification.Given given) {
    return limited.getOrDefault(
        given.value().path,
        given.value().given(number(given).minus(overrides.shift(given.value()))));
  }

  public Equation equation(Law law) {
    return overrides.equation(law);
  }

  private Expr number(Specification.Given given) {
    return !given.number().equals(given.value().formula)
        ? given.number()
        : assembly.formulas.easedIn(given.value().expr, given.number());
  }
}
