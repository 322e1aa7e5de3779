package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchpoint.component.EquationKind;
import matchpoint.component.Service;
import matchpoint.component.Severity;
import matchpoint.component.control.Controller;
import matchpoint.component.control.Loop;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Finding;
import matchpoint.solver.Domain;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;

/** The controllers and limits that act in one case. */
public final class Loops {
  /** One of them, with the paths of the two values that it is wired to. */
  public record Wired(String id, String reads, String moves) {}

  private final Assembly assembly;
  public final List<Wired> controllers = new ArrayList<>();
  public final List<Wired> limits = new ArrayList<>();

  /**
   * By the path of a limited value: by how much its limits hold it back, as a share of its size.
   */
  public final Map<String, Law> slacks = new TreeMap<>();

  /**
   * The limited values that a law of load sharing takes as they are wanted, and all that share with
   * them.
   */
  public final Set<String> shared = new TreeSet<>();

  /** By path, what the case gives for a value that a controller holds, which is then its target. */
  private final Map<String, String> targets = new HashMap<>();

  /** What the controls moved that a controller has taken a target from. */
  public final List<Value> relieved = new ArrayList<>();

  Loops(Assembly assembly) {
    this.assembly = assembly;
  }

  /**
   * Before the elements are built, so that their laws give way to a controller as they do to a
   * given value.
   */
  void takeOver() {
    for (ElementModel element : assembly.elements.values()) {
      if (element.type() instanceof Loop type && assembly.offDesign() && !Service.isOff(element)) {
        Wired wired =
            new Wired(element.id(), element.option(type.reads), element.option(type.moves));
        if (!runs(wired.reads) || !runs(wired.moves)) {
          continue;
        }
        if (type instanceof Controller) {
          addController(wired);
        } else if (Stream.of("min", "max")
            .anyMatch(bound -> assembly.text(element.path(bound)).isPresent())) {
          addLimit(element, wired);
        }
      }
    }
  }

  private boolean runs(String path) {
    return assembly.formulas.inputs.value(path).isPresent()
        && !assembly.setAside.contains(path)
        && !assembly.stopped.contains(ValuePath.element(path));
  }

  private void addController(Wired wired) {
    Optional<Wired> rival =
        controllers.stream()
            .filter(other -> other.moves.equals(wired.moves) || other.reads.equals(wired.reads))
            .findFirst();
    if (rival.isPresent()) {
      assembly.problems.add(
          Finding.error(
              rival.get().id
                  + " and "
                  + wired.id
                  + " both "
                  + (rival.get().moves.equals(wired.moves)
                      ? "move " + wired.moves
                      : "hold " + wired.reads)
                  + ". Make one of them a limit, or switch it off.",
              rival.get().id,
              wired.id));
      return;
    }
    controllers.add(wired);
    Optional.ofNullable(assembly.current.given().get(wired.reads))
        .ifPresent(text -> targets.put(wired.reads, text));
    if (assembly.current.given().containsKey(wired.moves)
        && controllers.stream().noneMatch(other -> other.moves.equals(wired.reads))) {
      note(wired, wired.moves);
    }
    assembly.current = assembly.current.forget(wired.reads).give(wired.moves, "design");
  }

  private void note(Wired controller, String path) {
    assembly.remarks.add(
        new Finding(
            Severity.INFO,
            "What this case gives for "
                + path
                + " is set aside, since a controller moves "
                + controller.moves
                + ".",
            List.of(ValuePath.element(path)),
            List.of()));
  }

  private void addLimit(ElementModel element, Wired wired) {
    limits.add(wired);
    if (!slacks.containsKey(wired.moves)) {
      Law idle =
          new Law(
              wired.id,
              EquationKind.CONTROL,
              "limits on " + wired.moves,
              new Equation(
                  element.internal("heldBack", Domain.bounded(-1e6, 1e6, 0, 1), Expr.ZERO),
                  Expr.ZERO));
      slacks.put(wired.moves, idle);
      assembly.laws.add(idle);
    }
  }

  boolean moves(String path) {
    return slacks.containsKey(path)
        || controllers.stream().anyMatch(wired -> wired.moves.equals(path));
  }

  /** Zero for a value with no limit. */
  public Expr slack(String path) {
    return Optional.ofNullable(slacks.get(path))
        .map(law -> law.equation().left())
        .orElse(Expr.ZERO);
  }

  Expr heldBack(String path) {
    shared.add(path);
    return slack(path);
  }

  /** Once the elements are built. */
  void connect() {
    controllers.removeIf(wired -> !isConnected(wired));
    limits.removeIf(wired -> !isConnected(wired));
    for (Wired wired : controllers) {
      Value held = value(wired.reads);
      if (targets.containsKey(wired.reads)
          && assembly.current.given().containsKey(ValuePath.of(wired.id, "target"))) {
        targets.remove(wired.reads);
        note(wired, wired.reads);
        assembly.setAside.add(wired.reads);
      }
      if (targets.containsKey(wired.reads)) {
        held.formula = assembly.formulas.read(wired.reads, targets.get(wired.reads)).orElse(null);
      } else {
        assembly
            .value(ValuePath.of(wired.id, "target"))
            .ifPresent(target -> held.formula = target.expr);
      }
    }
  }

  private boolean isConnected(Wired wired) {
    Optional<String> lacking =
        Stream.of(wired.reads, wired.moves)
            .filter(path -> assembly.formulas.find(path).isEmpty())
            .findFirst();
    lacking.ifPresent(
        path ->
            assembly.problems.add(
                Finding.error(
                    wired.id + " is wired to " + path + ", which has no value in this case.",
                    wired.id,
                    ValuePath.element(path))));
    return lacking.isEmpty();
  }

  public Value value(String path) {
    return assembly.value(path).orElseThrow();
  }

  /** Ends the built-in controls that move what a controller moves, or hold what it holds. */
  public void dismiss(Wired wired, Predicate<Value> moved, Predicate<Value> held) {
    BiPredicate<String, Value> ends =
        (target, mover) -> {
          boolean loses = moved.test(mover);
          if (loses
              && !target.equals(wired.moves)
              && assembly.current.given().containsKey(target)) {
            note(wired, target);
            assembly.setAside(target);
          }
          boolean relieves = !loses && assembly.value(target).filter(held).isPresent();
          if (relieves) {
            relieved.add(mover);
          }
          return loses || relieves;
        };
    assembly.held.entrySet().removeIf(entry -> ends.test(entry.getKey(), entry.getValue()));
    assembly.governors.removeIf(
        governor -> ends.test(governor.control().target(), governor.mover()));
  }

  /**
   * Once the table is made, the case gives what its controllers hold in place of what they move.
   */
  public void handBack() {
    controllers.forEach(wired -> assembly.setAside(wired.moves));
    controllers.stream()
        .filter(wired -> targets.containsKey(wired.reads))
        .forEach(
            wired ->
                assembly.current =
                    assembly.current.give(
                        wired.reads, Objects.requireNonNull(targets.get(wired.reads))));
  }
}
