package matchpoint.component;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Follows a fluid through the drawing, for defaults and controls that depend on neighbours. */
public final class Trace {
  /** Passes every element. */
  public static final Predicate<Model> ALL = element -> true;

  /** Passes pipes and valves. */
  public static final Predicate<Model> LINES = element -> element.does(Trait.CONDUCTS);

  /** Passes pipes, valves and splitters, none of which changes the enthalpy much. */
  public static final Predicate<Model> BRANCHES =
      element -> element.does(Trait.CONDUCTS, Trait.DIVIDES);

  /** Passes all but the machines and the vessels that end a pressure level. */
  public static final Predicate<Model> PASSIVE =
      element ->
          element.type().family() != Family.MACHINE
              && !element.does(Trait.CONDENSES, Trait.DEAERATES, Trait.STORES, Trait.REJECTS);

  private Trace() {}

  /** The inlets that the stream leads to, the nearest first, up to the elements it may not pass. */
  public static List<End> downstream(Flow start, Predicate<Model> passes) {
    return follow(start, Flow::to, PortSpec.Role.OUTLET, passes);
  }

  /** The outlets that the stream comes from, likewise. */
  public static List<End> upstream(Flow start, Predicate<Model> passes) {
    return follow(start, Flow::from, PortSpec.Role.INLET, passes);
  }

  /** The first of these ends whose element does any of these. */
  public static Optional<End> first(List<End> ends, Trait trait, Trait... others) {
    return ends.stream()
        .filter(end -> end.element().does(trait) || end.element().does(others))
        .findFirst();
  }

  /** How many elements at these ends do any of these. */
  public static int count(List<End> ends, Trait trait, Trait... others) {
    return (int)
        ends.stream()
            .map(End::element)
            .filter(element -> element.does(trait) || element.does(others))
            .distinct()
            .count();
  }

  /**
   * @deprecated ask for a {@link Trait}
   */
  @Deprecated
  public static Optional<End> first(List<End> ends, String... typeNames) {
    return ends.stream().filter(end -> end.element().isA(typeNames)).findFirst();
  }

  /**
   * @deprecated ask for a {@link Trait}
   */
  @Deprecated
  public static int count(List<End> ends, String... typeNames) {
    return (int)
        ends.stream()
            .map(End::element)
            .filter(element -> element.isA(typeNames))
            .distinct()
            .count();
  }

  private static List<End> follow(
      Flow start,
      Function<Flow, Optional<End>> next,
      PortSpec.Role onwards,
      Predicate<Model> passes) {
    List<End> ends = new ArrayList<>();
    Set<Flow> seen = new HashSet<>(List.of(start));
    next.apply(start).ifPresent(ends::add);
    for (int i = 0; i < ends.size(); i++) {
      End end = ends.get(i);
      if (passes.test(end.element())) {
        for (PortSpec port : end.element().type().ports()) {
          if (port.role() == onwards && port.passage().equals(end.port().passage())) {
            end.element().optionalFlow(port).filter(seen::add).flatMap(next).ifPresent(ends::add);
          }
        }
      }
    }
    return ends;
  }
}
