package matchpoint.matching.exergy;

import static matchpoint.component.ExergyValues.CHEMICAL;
import static matchpoint.component.ExergyValues.DESTRUCTION;
import static matchpoint.component.ExergyValues.EFFICIENCY;
import static matchpoint.component.ExergyValues.FLOW;
import static matchpoint.component.ExergyValues.INPUT;
import static matchpoint.component.ExergyValues.LOSS;
import static matchpoint.component.ExergyValues.PHYSICAL;
import static matchpoint.component.ExergyValues.PRODUCT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import matchpoint.component.End;
import matchpoint.component.ExergyValues;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.GasSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.ShaftEnd;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.solver.Expr;
import org.jgrapht.alg.util.UnionFind;

/** Where the exergy of a plant comes from, where it is destroyed, and where the rest goes. */
public final class ExergyBalance {
  /** One exergy of one element. */
  public record Entry(String element, ValueSpec spec, Expr formula) {
    public String path() {
      return ValuePath.of(element, spec.name());
    }
  }

  /** K. What leaves an exchanger below this at design is cooling, and no product. */
  private static final double WASTE_HEAT = Physics.CELSIUS + 50;

  /** W. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Assembly assembly;
  private final DeadState dead;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Flow, Expr> flows = new HashMap<>();
  private final List<Expr> inputs = new ArrayList<>();
  private final List<Expr> products = new ArrayList<>();
  private final List<Expr> losses = new ArrayList<>();
  private final List<Expr> destructions = new ArrayList<>();

  /** What each stream at an intake is worth before the filter. */
  private final Map<Flow, Expr> drawn = new HashMap<>();

  private ExergyBalance(Assembly assembly) {
    this.assembly = assembly;
    dead = new DeadState(assembly.ambient);
  }

  /** The formulas rest on the elements' named values and the fluids' parameters alone. */
  public static List<Entry> of(Assembly assembly) {
    if (!assembly.problems.isEmpty()) {
      return List.of();
    }
    ExergyBalance balance = new ExergyBalance(assembly);
    assembly.streams.values().forEach(balance::stream);
    assembly.elements.values().stream()
        .filter(element -> !element.type().ports().isEmpty())
        .forEach(balance::component);
    balance.circuits().forEach(balance::circuit);
    balance.plant();
    return balance.entries;
  }

  private void stream(StreamModel stream) {
    DeadState.Exergy exergy = dead.of(stream.substance(), stream.h(), stream.s());
    flows.put(stream, stream.m().times(exergy.total()));
    entries.addAll(
        List.of(
            new Entry(stream.id(), PHYSICAL, exergy.physical()),
            new Entry(stream.id(), CHEMICAL, exergy.chemical()),
            new Entry(stream.id(), FLOW, flow(stream))));
  }

  private Expr flow(Flow stream) {
    return Objects.requireNonNull(flows.get(stream));
  }

  private Expr sum(Collection<? extends Flow> streams) {
    return Expr.sum(streams.stream().map(this::flow).toList());
  }

  private void component(ElementModel element) {
    if (element.isStopped()) {
      entries.add(new Entry(element.id(), DESTRUCTION, Expr.ZERO));
      return;
    }
    Expr drop =
        sum(element.streams(PortSpec.Role.INLET)).minus(sum(element.streams(PortSpec.Role.OUTLET)));
    Expr shafts = Expr.sum(element.shafts().stream().map(ShaftEnd::powerOut).toList());
    Expr work = element.electricity.minus(shafts);
    Expr destroyed = destruction(element, drop, work).max(0);
    destructions.add(destroyed);
    entries.add(new Entry(element.id(), DESTRUCTION, destroyed));
    if (ExergyValues.converts(element.type())) {
      Expr made =
          element.does(Trait.GENERATES)
              ? element.electricity.negated()
              : element.does(Trait.MOTORS)
                  ? shafts
                  : element.does(Trait.EXPANDS_GAS, Trait.EXPANDS_STEAM)
                      ? work.negated()
                      : gain(element, drop, work);
      entries.add(
          new Entry(
              element.id(),
              EFFICIENCY,
              made.over(made.plus(destroyed)).where(made.plus(destroyed).minus(NEGLIGIBLE))));
    }
  }

  /** Also books what it exchanges with the outside by no stream. */
  private Expr destruction(ElementModel element, Expr drop, Expr work) {
    if (isEdge(element)) {
      return element.does(Trait.DRAWS)
          ? filter(element.streams(PortSpec.Role.OUTLET).get(0))
          : Expr.ZERO;
    }
    if (!element.vents.isEmpty()) {
      Expr vented = Expr.sum(element.vents.stream().map(dead::of).toList());
      book(vented, losses);
      return drop.plus(work).minus(vented);
    }
    if (element.does(Trait.HEATS, Trait.COOLS)
        || (element.does(Trait.CONDENSES) && element.passages().size() == 1)) {
      book(
          drop,
          !element.does(Trait.HEATS)
                  && (element.does(Trait.CONSUMES) || element.givenAtDesign(element.path("duty")))
              ? products
              : losses);
      return Expr.ZERO;
    }
    Expr lift =
        element.does(Trait.CONDUCTS)
            ? element
                .valueAt(element.path("rise"))
                .map(rise -> rise.times(Physics.GRAVITY).times(element.flow("in").m()))
                .orElse(Expr.ZERO)
            : Expr.ZERO;
    book(lift, products);
    return drop.plus(work).minus(lift);
  }

  private Expr filter(Flow air) {
    Expr lost =
        air.m()
            .times(((GasSubstance) air.substance()).gasConstant())
            .times(assembly.ambient.temperature())
            .times(assembly.ambient.pressure().over(air.p()).log());
    drawn.put(air, flow(air).plus(lost));
    return lost;
  }

  /**
   * Of a burner or a driven machine, what all but its fuel gains. Of an exchanger, what its cold
   * side does.
   */
  private Expr gain(ElementModel element, Expr drop, Expr work) {
    Optional<Flow> fuel = element.type().port("fuel").flatMap(element::optionalFlow);
    if (fuel.isPresent()) {
      return flow(fuel.get()).minus(drop).minus(work);
    }
    String cold = element.does(Trait.EXCHANGES) ? "cold" : PortSpec.MAIN;
    return Expr.sum(
        element.type().ports().stream()
            .filter(port -> port.passage().equals(cold))
            .flatMap(
                port ->
                    element
                        .optionalFlow(port)
                        .map(this::flow)
                        .map(flow -> port.role() == PortSpec.Role.INLET ? flow.negated() : flow)
                        .stream())
            .toList());
  }

  /** What leaves the plant goes to that account. Where it is negative, it is an input. */
  private void book(Expr leaving, List<Expr> account) {
    if (!leaving.is(0)) {
      account.add(leaving.max(0));
      inputs.add(leaving.negated().max(0));
    }
  }

  private static boolean isEdge(Model element) {
    return element.type().ports().stream()
                .filter(port -> element.optionalFlow(port).isPresent())
                .count()
            == 1
        && element.type().family() == Family.BOUNDARY;
  }

  /** The streams that one fluid can pass. A fuel goes with its gas, and so does a condensate. */
  private Collection<List<StreamModel>> circuits() {
    UnionFind<Flow> sets = new UnionFind<>(new LinkedHashSet<>(assembly.streams.values()));
    for (ElementModel element : assembly.elements.values()) {
      element
          .passages()
          .forEach(passage -> passage.forEach(stream -> sets.union(passage.get(0), stream)));
      List<Flow> gas =
          element.type().ports().stream()
              .filter(
                  port ->
                      port.medium() == Medium.FUEL
                          || port.name().equals("condensate")
                          || (port.role() == PortSpec.Role.OUTLET
                              && element
                                  .optionalFlow(port)
                                  .filter(flow -> flow.substance() instanceof GasSubstance)
                                  .isPresent()
                              && !element.does(Trait.EXCHANGES)))
              .flatMap(port -> element.optionalFlow(port).stream())
              .toList();
      gas.forEach(stream -> sets.union(gas.get(0), stream));
    }
    return assembly.streams.values().stream()
        .collect(Collectors.groupingBy(sets::find, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private void circuit(List<StreamModel> streams) {
    Expr entering =
        Expr.sum(
            streams.stream()
                .filter(stream -> stream.from().filter(end -> isEdge(end.element())).isPresent())
                .map(stream -> drawn.getOrDefault(stream, flow(stream)))
                .toList());
    List<StreamModel> leaving =
        streams.stream()
            .filter(stream -> stream.to().filter(end -> isEdge(end.element())).isPresent())
            .toList();
    List<End> inlets = streams.stream().flatMap(stream -> stream.to().stream()).toList();
    if (inlets.stream()
        .anyMatch(
            end ->
                end.port().medium() == Medium.FUEL
                    || end.port().name().equals("gasIn")
                    || (isEdge(end.element()) && end.port().medium() == Medium.GAS))) {
      inputs.add(entering);
      losses.add(sum(leaving));
      return;
    }
    Map<Boolean, List<StreamModel>> byBlowdown =
        leaving.stream()
            .collect(
                Collectors.partitioningBy(
                    stream ->
                        Trace.upstream(stream, Trace.LINES.or(element -> element.does(Trait.COOLS)))
                            .stream()
                            .anyMatch(end -> end.port().name().equals("blowdown"))));
    List<StreamModel> delivered = byBlowdown.getOrDefault(false, List.of());
    losses.add(sum(byBlowdown.getOrDefault(true, List.of())));
    Expr gain = sum(delivered).minus(entering);
    Expr wasted =
        inlets.stream().anyMatch(end -> end.element().does(Trait.EXCHANGES, Trait.CONDENSES))
            ? isCool(delivered)
            : Expr.ZERO;
    book(gain.times(wasted), losses);
    book(gain.times(wasted.complement()), products);
  }

  /** One if they all leave below 50 °C at design, and otherwise zero. */
  private Expr isCool(List<StreamModel> streams) {
    return streams.stream()
        .map(
            stream ->
                assembly.offDesign() ? Expr.of(assembly.designed(stream.t().name())) : stream.t())
        .reduce(Expr::max)
        .map(hottest -> Expr.of(WASTE_HEAT).minus(hottest).times(1e6).max(0).min(1))
        .orElse(Expr.ZERO);
  }

  private void plant() {
    book(assembly.value(ValuePath.of(ValuePath.PLANT, "netPower")).orElseThrow().expr, products);
    Expr input = Expr.sum(inputs);
    Expr product = Expr.sum(products);
    entries.addAll(
        List.of(
            new Entry(ValuePath.PLANT, INPUT, input),
            new Entry(ValuePath.PLANT, PRODUCT, product),
            new Entry(ValuePath.PLANT, DESTRUCTION, Expr.sum(destructions)),
            new Entry(ValuePath.PLANT, LOSS, Expr.sum(losses)),
            new Entry(
                ValuePath.PLANT, EFFICIENCY, product.over(input).where(input.minus(NEGLIGIBLE)))));
  }
}
