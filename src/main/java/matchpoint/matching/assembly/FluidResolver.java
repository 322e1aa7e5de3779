package matchpoint.matching.assembly;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchpoint.component.Burning;
import matchpoint.component.End;
import matchpoint.component.Medium;
import matchpoint.component.MixtureSubstance;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.Severity;
import matchpoint.component.Substance;
import matchpoint.component.Trace;
import matchpoint.component.WaterSubstance;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Species;
import matchpoint.matching.Finding;
import matchpoint.solver.Domain;
import matchpoint.solver.Equation;
import matchpoint.solver.Expr;
import matchpoint.solver.Hint;

/**
 * Decides what each stream carries. A fluid is shared along its path; where gases mix or burn, the
 * outlet gets mass fractions of its own as unknowns.
 */
final class FluidResolver {
  /** A fluid as a source supplies it, or what is left of a fuel that has burnt. */
  private record Origin(Substance substance, boolean burnt) {}

  private final Assembly assembly;
  private final Map<StreamModel, Set<Origin>> origins = new LinkedHashMap<>();
  private final Map<StreamModel, Substance> resolved = new HashMap<>();

  FluidResolver(Assembly assembly) {
    this.assembly = assembly;
    assembly.streams.values().forEach(stream -> origins.put(stream, new LinkedHashSet<>()));
  }

  void resolve(ElementModel plant) {
    for (StreamModel stream : origins.keySet()) {
      stream
          .from()
          .flatMap(end -> end.element().type().supply(end.element()))
          .ifPresent(fluid -> flood(stream, new Origin(fluid, false)));
    }
    Optional<Substance> loopFluid = plant.type().supply(plant);
    List<StreamModel> byNeed =
        origins.keySet().stream()
            .sorted(Comparator.comparing(stream -> stream.from().isPresent()))
            .toList();
    for (StreamModel stream : byNeed) {
      if (originsOf(stream).stream().allMatch(Origin::burnt)) {
        flood(stream, new Origin(unsupplied(stream, loopFluid), false));
      }
    }
    origins.keySet().forEach(stream -> stream.carry(substance(stream)));
    origins.keySet().forEach(this::checkPorts);
  }

  private Set<Origin> originsOf(StreamModel stream) {
    return Objects.requireNonNull(origins.get(stream));
  }

  /** The fluid of a closed loop, or at an open inlet: whatever its ports ask for. */
  private static Substance unsupplied(StreamModel stream, Optional<Substance> loopFluid) {
    List<Medium> asked =
        Stream.concat(stream.from().stream(), Trace.downstream(stream, Trace.ALL).stream())
            .map(end -> end.port().medium())
            .filter(medium -> medium != Medium.ANY)
            .toList();
    return Trace.downstream(stream, Trace.ALL).stream()
        .flatMap(end -> end.element().type().filling(end.element()).stream())
        .findFirst()
        .or(() -> loopFluid.filter(fluid -> asked.stream().allMatch(fluid::suits)))
        .orElseGet(() -> (asked.isEmpty() ? Medium.ANY : asked.get(0)).usualFluid());
  }

  private void flood(StreamModel start, Origin origin) {
    Deque<StreamModel> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      StreamModel stream = pending.pop();
      if (originsOf(stream).add(origin) && stream.to().isPresent()) {
        End end = stream.to().get();
        if (end.port().medium() == Medium.FUEL) {
          passage(end.element(), PortSpec.Role.OUTLET, port -> port.medium() == Medium.GAS)
              .forEach(flue -> flood(flue, new Origin(origin.substance, true)));
        } else {
          pending.addAll(
              passage(
                  end.element(),
                  PortSpec.Role.OUTLET,
                  port -> port.passage().equals(end.port().passage())));
        }
      }
    }
  }

  private static List<StreamModel> passage(
      Model element, PortSpec.Role role, Predicate<PortSpec> wanted) {
    return element.type().ports().stream()
        .filter(port -> port.role() == role && wanted.test(port))
        .flatMap(port -> element.optionalFlow(port).stream())
        .map(StreamModel.class::cast)
        .toList();
  }

  /** Walks back to where the fluid last changed. */
  private Substance substance(StreamModel wanted) {
    Set<StreamModel> walked = new LinkedHashSet<>();
    StreamModel stream = wanted;
    while (!resolved.containsKey(stream) && walked.add(stream)) {
      Optional<End> from = stream.from();
      List<StreamModel> inlets =
          from.isEmpty()
              ? List.of()
              : passage(
                  from.get().element(),
                  PortSpec.Role.INLET,
                  port -> port.passage().equals(from.get().port().passage()));
      boolean burns =
          from.isPresent()
              && from.get().port().medium() == Medium.GAS
              && from.get().element().type().ports().stream()
                  .anyMatch(port -> port.medium() == Medium.FUEL);
      if (inlets.size() != 1 || burns || isDried(stream)) {
        break;
      }
      stream = inlets.get(0);
    }
    Substance found = resolved.get(stream);
    Substance fluid = found != null ? found : blend(stream);
    walked.forEach(each -> resolved.put(each, fluid));
    return fluid;
  }

  /** Whether it is a humid gas that leaves an element which drains its condensate. */
  private boolean isDried(StreamModel stream) {
    return stream
            .from()
            .filter(
                end ->
                    end.element()
                        .type()
                        .port("condensate")
                        .flatMap(end.element()::optionalFlow)
                        .isPresent())
            .isPresent()
        && originsOf(stream).stream()
            .anyMatch(origin -> origin.substance instanceof MixtureSubstance);
  }

  private Substance blend(StreamModel stream) {
    Set<Origin> all = originsOf(stream);
    List<Substance> supplied =
        all.stream().filter(origin -> !origin.burnt).map(Origin::substance).toList();
    Substance first = supplied.get(0);
    if (all.size() == 1 && !isDried(stream)) {
      return first;
    }
    if (supplied.stream()
            .allMatch(fluid -> fluid instanceof MixtureSubstance || fluid == WaterSubstance.WATER)
        && supplied.stream().anyMatch(MixtureSubstance.class::isInstance)) {
      return mixture(stream, all);
    }
    Model junction = stream.from().map(End::element).orElse(stream.element);
    for (Substance other : supplied.subList(1, supplied.size())) {
      if (other.getClass() != first.getClass()) {
        junction.refuse("cannot mix " + first.label() + " with " + other.label());
        ((ElementModel) junction).disable();
        break;
      }
      for (int i = 0; i < first.parameters().size(); i++) {
        junction.check(
            Severity.ERROR,
            other
                .parameters()
                .get(i)
                .over(first.parameters().get(i))
                .minus(1)
                .abs()
                .negated()
                .plus(1e-9),
            "mixes two simple fluids whose properties differ");
      }
    }
    return first;
  }

  private Substance mixture(StreamModel stream, Set<Origin> all) {
    Set<Species> species = EnumSet.noneOf(Species.class);
    for (Origin origin : all) {
      if (origin.burnt) {
        species.addAll(Burning.of(origin.substance).products().keySet());
      } else {
        species.addAll(
            origin.substance instanceof MixtureSubstance gas
                ? gas.species()
                : List.of(Species.H2O));
      }
    }
    boolean airLike = species.containsAll(List.of(Species.N2, Species.O2));
    Map<Species, Expr> fractions = new EnumMap<>(Species.class);
    for (Species each : species) {
      double start = airLike ? GasMixture.DRY_AIR.fraction(each) : 1.0 / species.size();
      Expr fraction =
          stream.element.internal(
              each.formula(), Domain.bounded(-1, 2, start, 0.1), Expr.of(start));
      assembly.hints.add(new Hint(new Equation(fraction, Expr.of(start)), -1));
      fractions.put(each, fraction);
    }
    return new MixtureSubstance(fractions);
  }

  private void checkPorts(StreamModel stream) {
    for (End end : Stream.concat(stream.from().stream(), stream.to().stream()).toList()) {
      ElementModel element = (ElementModel) end.element();
      if (!stream.substance().suits(end.port().medium()) && element.isBuildable()) {
        element.disable();
        assembly.problems.add(
            Finding.error(
                element.id()
                    + " needs "
                    + end.port().medium().label()
                    + " at its port "
                    + end.port().name()
                    + ", but "
                    + stream.id()
                    + " carries "
                    + stream.substance().label()
                    + ".",
                element.id(),
                stream.id()));
      }
    }
  }
}
