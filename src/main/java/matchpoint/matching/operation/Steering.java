package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.component.Control;
import matchpoint.component.Role;
import matchpoint.component.Severity;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Finding;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.Check;
import matchpoint.matching.assembly.Loops;
import matchpoint.matching.assembly.Value;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Structure;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Fits the user's controllers and limits into a table, and finds which way each must move. */
public final class Steering {
  /**
   * A limit, and the line that gives way to it. Slopes are for a change of what it moves by its own
   * size.
   *
   * @param lineSlope of what that line holds
   * @param watchedSlope of what it watches; zero where that does not answer
   */
  public record Takeover(Loops.Wired limit, Line line, double lineSlope, double watchedSlope) {}

  /** Of a stop that is not given, in sizes of what is moved. */
  private static final double FAR = 1e6;

  /** A controller with no stop that has come this far has lost its target. */
  private static final double ASTRAY = 5;

  private static final double ANSWERS = 1e-6;

  private final Assembly assembly;
  private final Loops loops;
  private final Response response;
  private final Function<Line, Optional<double[]>> directions;
  private final Function<Line, Optional<Value>> movers;
  private final List<Line> lines;

  Steering(
      Assembly assembly,
      Response response,
      List<Line> lines,
      Function<Line, Optional<double[]>> directions,
      Function<Line, Optional<Value>> movers) {
    this.assembly = assembly;
    this.response = response;
    this.lines = lines;
    this.directions = directions;
    this.movers = movers;
    loops = assembly.loops;
  }

  /**
   * Before any line is proposed. Gives the values that no line may hold, since a controller does.
   */
  static Predicate<Value> clearWay(Assembly assembly, Circuits circuits, Structure laws) {
    BiPredicate<Value, Value> same =
        (one, other) ->
            one == other
                || (one.spec.quantity() == other.spec.quantity()
                    && laws.decides(new Equation(one.expr.minus(other.expr), Expr.ZERO)));
    List<Value> held = new ArrayList<>();
    for (Loops.Wired wired : assembly.loops.controllers) {
      Value moved = assembly.loops.value(wired.moves());
      Value target = assembly.loops.value(wired.reads());
      held.add(target);
      assembly.loops.dismiss(
          wired,
          mover -> same.test(mover, moved) || circuits.areSameFlow(mover, moved),
          value -> same.test(value, target));
    }
    Set<Value> taken =
        assembly.values.values().stream()
            .filter(value -> held.stream().anyMatch(target -> same.test(value, target)))
            .collect(Collectors.toSet());
    return taken::contains;
  }

  private double size(Value moved) {
    double own = Math.abs(assembly.designed(moved.path));
    return moved.isExtensive() && own > 1e-9 ? own : response.scale(moved);
  }

  /**
   * Of one value along a direction, for a change of the other by its own size. Zero where either
   * hardly moves.
   */
  private double slope(Value value, Value moved, double[] direction) {
    double change = response.change(value, direction) * response.scale(value);
    double cause = response.ownChange(moved, direction);
    return response.authority(value, direction) > ANSWERS
            && Math.abs(cause) > ANSWERS * response.scale(moved) * response.largest(direction)
        ? change / cause * size(moved)
        : 0;
  }

  /** Gives the controller its stops and its direction, from the line that holds what it moves. */
  void govern(Loops.Wired wired, Line line) {
    Value moved = loops.value(wired.moves());
    Value held = loops.value(wired.reads());
    double span =
        directions
            .apply(line)
            .map(direction -> slope(held, moved, direction))
            .filter(slope -> slope != 0)
            .orElseGet(
                () -> openLoop(line).map(direction -> slope(held, moved, direction)).orElse(0.0));
    if (span == 0) {
      assembly.problems.add(
          new Finding(
              Severity.ERROR,
              wired.id()
                  + " cannot hold "
                  + held.path
                  + ": with all else that this case holds, "
                  + moved.path
                  + " has no effect on it.",
              List.of(wired.id(), held.element),
              List.of()));
      return;
    }
    double size = size(moved);
    Expr position = moved.expr.over(size);
    Optional<Expr> upper =
        stop(wired, "max", moved.spec.max())
            .map(stop -> stop.over(size))
            .map(stop -> stop.max(assembly.formulas.easedIn(position, stop)));
    Expr lower =
        stop(wired, "min", moved.spec.min())
            .map(stop -> stop.over(size))
            .map(stop -> stop.min(assembly.formulas.easedIn(position, stop)))
            .orElse(Expr.of(-FAR));
    assembly.governors.add(
        new Assembly.Governor(
            wired.id(),
            new Control(
                position,
                lower,
                upper.orElse(null),
                held.path,
                span > 0,
                "at its lowest " + moved.path,
                "at its highest " + moved.path,
                false),
            moved,
            Math.abs(span)));
    assembly.explanations.add(
        new Check(
            wired.id(),
            Severity.ERROR,
            position.minus(position.atReference()).abs().negated().plus(ASTRAY),
            "does not reach its target, however far it moves. Give it a min or a max to stop at",
            List.of()));
  }

  /** The one that is given, or else the end of what is possible. */
  private Optional<Expr> stop(Loops.Wired wired, String name, double natural) {
    return assembly
        .value(ValuePath.of(wired.id(), name))
        .map(value -> value.expr)
        .or(() -> Optional.of(natural).filter(Double::isFinite).map(Expr::of));
  }

  Optional<Takeover> takeover(Loops.Wired limit) {
    Value moved = loops.value(limit.moves());
    Optional<Line> base = lineOf(moved);
    if (base.isEmpty()) {
      assembly.problems.add(
          Finding.error(
              limit.id()
                  + " cannot move "
                  + moved.path
                  + ", which follows from the hardware and the surroundings alone.",
              limit.id(),
              moved.element));
    }
    return base.map(
        line -> {
          double[] closed = directions.apply(line).orElseThrow();
          double[] open = openLoop(line).orElse(closed);
          Value watched = loops.value(limit.reads());
          double slope = slope(watched, moved, open);
          return new Takeover(
              limit,
              line,
              response.change(line, closed)
                  * response.scale(line.value())
                  / response.ownChange(moved, closed)
                  * size(moved),
              slope != 0 ? slope : slope(watched, moved, closed));
        });
  }

  /** The line that holds it or moves it, or else the one that has most say in it. */
  private Optional<Line> lineOf(Value moved) {
    ToDoubleFunction<Line> say =
        line ->
            directions
                .apply(line)
                .filter(direction -> response.authority(moved, direction) > ANSWERS)
                .map(
                    direction ->
                        Math.abs(response.change(moved, direction)) * response.scale(line.value()))
                .orElse(0.0);
    List<Line> able = lines.stream().filter(line -> say.applyAsDouble(line) > 0).toList();
    return able.stream()
        .filter(line -> line.value() == moved)
        .findFirst()
        .or(
            () ->
                able.stream()
                    .filter(
                        line ->
                            movers
                                .apply(line)
                                .filter(
                                    mover ->
                                        mover == moved
                                            || loops.shared.containsAll(
                                                List.of(mover.path, moved.path)))
                                .isPresent())
                    .findFirst())
        .or(
            () ->
                able.stream()
                    .filter(
                        line ->
                            !List.of(Reason.OUTSIDE, Reason.HARDWARE, Reason.LEFT_ALONE)
                                    .contains(line.reason())
                                && !assembly.has(line.path(), Role.BOUNDARY))
                    .max(
                        Comparator.<Line, Boolean>comparing(
                                line -> line.value().isExtensive() && say.applyAsDouble(line) > 0.3)
                            .thenComparingDouble(say)));
  }

  /**
   * The direction of a line while the built-in controls stand at their stops, which is where a
   * limit is needed.
   */
  private Optional<double[]> openLoop(Line line) {
    Set<String> governed =
        assembly.governors.stream()
            .map(governor -> governor.control().target())
            .collect(Collectors.toSet());
    List<Line> others =
        lines.stream()
            .filter(
                other ->
                    !other.equals(line)
                        && governed.contains(other.path())
                        && movers.apply(other).isPresent()
                        && directions.apply(other).isPresent())
            .toList();
    return directions
        .apply(line)
        .map(
            direction -> {
              List<double[]> theirs =
                  others.stream().map(other -> directions.apply(other).orElseThrow()).toList();
              DMatrixRMaj gains = new DMatrixRMaj(others.size(), others.size());
              DMatrixRMaj drift = new DMatrixRMaj(others.size(), 1);
              for (int i = 0; i < others.size(); i++) {
                Value mover = movers.apply(others.get(i)).orElseThrow();
                drift.set(i, response.change(mover, direction));
                for (int j = 0; j < others.size(); j++) {
                  gains.set(i, j, response.change(mover, theirs.get(j)));
                }
              }
              DMatrixRMaj shares = new DMatrixRMaj(others.size(), 1);
              boolean solved =
                  !others.isEmpty()
                      && CommonOps_DDRM.solve(gains, drift, shares)
                      && !MatrixFeatures_DDRM.hasUncountable(shares);
              return !solved
                  ? direction
                  : IntStream.range(0, direction.length)
                      .mapToDouble(
                          k ->
                              direction[k]
                                  - IntStream.range(0, others.size())
                                      .mapToDouble(j -> shares.get(j) * theirs.get(j)[k])
                                      .sum())
                      .toArray();
            });
  }
}
