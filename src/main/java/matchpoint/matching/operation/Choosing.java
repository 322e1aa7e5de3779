package matchpoint.matching.operation;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Trait;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import matchpoint.solver.Equation;
import matchpoint.solver.Structure;
import matchpoint.units.Quantity;

/**
 * Chooses the lines of one case. It first fills the table as if the case changed no value, each
 * proposal only while something can still move it. Then it takes out what the case frees, and makes
 * room for what the case gives.
 */
final class Choosing {
  /**
   * A line with less than this share of the strongest line's influence on a value is not what sets
   * it.
   */
  private static final double COMPARABLE = 0.25;

  /** A machine's flow follows its pressure in full, but its temperature by less than this share. */
  private static final double BY_WARMING = 0.2;

  /**
   * The line that a value of the case took the place of, and any that would have served as well.
   */
  record Exchange(Value given, Line gone, List<Line> rivals) {}

  private final Assembly assembly;
  private final Circuits circuits;
  private final Structure structure;
  private final Response response;
  private final List<Line> proposals;

  /** The lines that nothing takes the place of. */
  private final List<Line> fixed = new ArrayList<>();

  /**
   * Lines that the case frees. They keep their freedom from the proposals, for the case's own
   * values.
   */
  private final Set<Line> freed = new LinkedHashSet<>();

  private final Freedom freedom;

  /** By path, the row that each fixed line has in the slopes. */
  final Map<String, Integer> rows = new HashMap<>();

  /** By the path that a control names, the equal value that the case gives in its place. */
  final Map<String, Value> standIns = new HashMap<>();

  final List<Exchange> exchanges = new ArrayList<>();

  /** By the path of a value of the case, the freed line whose place it took. */
  final Map<String, Line> swaps = new HashMap<>();

  Choosing(
      Assembly assembly,
      Circuits circuits,
      Structure structure,
      Response response,
      List<Line> proposals) {
    this.assembly = assembly;
    this.circuits = circuits;
    this.structure = structure;
    this.response = response;
    this.proposals = proposals;
    List<Value> own =
        new ArrayList<>(
            assembly.givenHere().stream().sorted(circuits.bySize().reversed()).toList());
    fix(own);
    freedom = new Freedom(response);
    freed.removeIf(line -> !hold(line, Freedom.TOUCHES));
    for (Line line : proposals) {
      if (line.reason().firmness != Reason.Firmness.FIXED) {
        propose(line, Freedom.needs(line.value()));
      }
    }
    // Whatever is still open has only faint effects, but must be held all the same.
    for (Line line : proposals) {
      if (line.reason().firmness != Reason.Firmness.FIXED) {
        propose(line, Freedom.TOUCHES);
      }
    }
    own.removeIf(
        value -> lines().stream().anyMatch(line -> line.value() == value && line.twin() == null));
    own.forEach(this::makeRoomFor);
    List.copyOf(freed).forEach(this::refill);
  }

  /** All that the case holds. A value of the case that found no room is not among them. */
  List<Line> lines() {
    return Stream.concat(
            fixed.stream(), freedom.lines().stream().filter(line -> !freed.contains(line)))
        .toList();
  }

  private void fix(List<Value> own) {
    Map<Equation, Line> taken = new LinkedHashMap<>();
    for (Line line : proposals) {
      Equation equation = line.equation();
      if (line.reason().firmness == Reason.Firmness.FIXED && structure.add(equation)) {
        taken.put(equation, line);
      }
    }
    Set<Value> held = taken.values().stream().map(Line::value).collect(Collectors.toSet());
    // The same value under another name, as it is beyond a valve without loss.
    for (Value value : own) {
      List<Equation> causes =
          held.contains(value) || !structure.decides(value.given())
              ? List.of()
              : structure.conflicts(value.given()).stream().filter(taken::containsKey).toList();
      Line line = causes.size() == 1 ? taken.get(causes.get(0)) : null;
      if (line != null
          && line.value().spec.quantity() == value.spec.quantity()
          && !isOwn(line)
          && !isFreed(line)) {
        standIns.put(line.path(), value);
        taken.put(causes.get(0), new Line(value, line.reason()));
      }
    }
    for (Line line : taken.values()) {
      if (isFreed(line)) {
        freed.add(line);
      } else {
        fixed.add(line);
        rows.put(line.path(), response.slopes.hold(response.gradient(line)));
      }
    }
  }

  private boolean hold(Line line, double needed) {
    boolean reached = freedom.authority(line) > needed;
    if (reached) {
      freedom.hold(line);
    }
    return reached;
  }

  private void propose(Line line, double needed) {
    boolean free = isFreed(line);
    // Freeing a mere assumption says only that something else is to be assumed.
    if (free
        && line.reason().firmness.compareTo(Reason.Firmness.THROUGHPUT) < 0
        && !line.reason().isCoolant()) {
      return;
    }
    if (line.reason() == Reason.SETPOINT && isOutletOfKeptCoolant(line)) {
      return;
    }
    if (line.reason() == Reason.THROUGHPUT && isDecidedByItsMachines(line, needed)) {
      return;
    }
    Value whole = line.unless();
    if (whole != null && freedom.authority(new Line(whole, line.reason())) > Freedom.REACHES) {
      return;
    }
    if (!freedom.isUsedUp() && freedom.authority(line) > needed && structure.add(line.equation())) {
      freedom.hold(line);
      if (free) {
        freed.add(line);
      }
    } else if (needed > Freedom.TOUCHES
        && freedom.lines().stream().noneMatch(other -> other.value() == line.value())) {
      freedom.lines().stream()
          .filter(
              other ->
                  !isOwn(other)
                      && line.overrules().test(other)
                      && freedom.authority(line.value(), other) > needed)
          .max(
              Comparator.comparingDouble(
                  other -> Circuits.rounded(freedom.influence(line.value(), other))))
          .ifPresent(other -> freedom.exchange(other, line));
    }
  }

  /** The design found that flow from this very temperature, which has then done its job. */
  private boolean isOutletOfKeptCoolant(Line line) {
    return line.value().spec.quantity() != Quantity.PRESSURE
        && circuits.stream(line.value())
            .map(Circuits::origin)
            .filter(assembly.warmed::containsKey)
            .filter(
                outlet ->
                    freedom.lines().stream()
                        .anyMatch(
                            other ->
                                other.reason().isCoolant()
                                    && circuits.stream(other.value())
                                        .filter(circuits.strand(outlet)::contains)
                                        .isPresent()))
            .isPresent();
  }

  /** What is still open could then change it only by passing them by, or by warming it. */
  private boolean isDecidedByItsMachines(Line line, double needed) {
    List<Model> machines = circuits.stream(line.value()).map(circuits::sizedBy).orElse(List.of());
    return !machines.isEmpty()
        && machines.stream()
            .map(machine -> Objects.requireNonNull(assembly.sizedFlows.get(machine)))
            .allMatch(
                flow ->
                    freedom.authority(new Line(circuits.value(flow.m()), line.reason()))
                        <= Math.max(
                            needed,
                            needed > Freedom.TOUCHES
                                ? BY_WARMING * circuits.flow(flow) / circuits.size(flow)
                                : 0));
  }

  private void makeRoomFor(Value value) {
    Line line = new Line(value, Reason.CASE);
    Optional<Line> swapped =
        freed.stream()
            .filter(other -> freedom.authority(value, other) > Freedom.TOUCHES)
            .max(Comparator.comparingDouble(other -> freedom.authority(value, other)));
    if (swapped.isPresent()) {
      freed.remove(swapped.get());
      swaps.put(value.path, swapped.get());
      freedom.exchange(swapped.get(), line);
    } else if (!hold(line, Freedom.TOUCHES) && !isMoved(value)) {
      double strongest =
          freedom.lines().stream()
              .filter(other -> freedom.authority(value, other) > Freedom.needs(value))
              .mapToDouble(other -> freedom.influence(value, other))
              .max()
              .orElse(0);
      List<Line> able =
          freedom.lines().stream()
              .filter(
                  other ->
                      mayYield(other, value)
                          && (isBackPressure(other, value)
                              || (freedom.authority(value, other) > Freedom.needs(value)
                                  && freedom.influence(value, other) > COMPARABLE * strongest)))
              .sorted(
                  Comparator.<Line, Reason.Firmness>comparing(other -> firmness(other, value))
                      .thenComparing(proposals::indexOf, Comparator.reverseOrder()))
              .toList();
      if (!able.isEmpty()) {
        displace(able, line);
      }
    }
  }

  /** Lines that cannot be told apart give way together, and then share equally. */
  private void displace(List<Line> able, Line line) {
    Line gone = able.get(0);
    double influence = freedom.influence(line.value(), gone);
    List<Line> rivals = new ArrayList<>();
    List<Line> twins = new ArrayList<>();
    for (Line other : able.subList(1, able.size())) {
      if (other.reason() == gone.reason()
          && other.value().spec.quantity() == gone.value().spec.quantity()) {
        boolean same =
            gone.twin() == null
                && circuits.bySize().compare(other.value(), gone.value()) == 0
                && Math.abs(freedom.influence(line.value(), other) - influence) <= 1e-6 * influence;
        (same ? twins : rivals).add(other);
      }
    }
    for (Line twin : twins) {
      freedom.exchange(
          twin, new Line(twin.value(), Reason.EQUAL_SHARE, gone.value(), other -> false, null));
      exchanges.add(new Exchange(line.value(), twin, List.of()));
    }
    freedom.exchange(gone, line);
    exchanges.add(new Exchange(line.value(), gone, rivals));
  }

  /** A coolant gives way readily to a temperature or a pressure, but hardly to a flow elsewhere. */
  private Reason.Firmness firmness(Line line, Value to) {
    return line.reason().isCoolant()
            && to.isExtensive()
            && !circuits.stream(to)
                .map(circuits::network)
                .equals(circuits.stream(line.value()).map(circuits::network))
        ? Reason.Firmness.DEMAND
        : line.reason().firmness;
  }

  /** Whether a control moves it, so that only that control could make room for it. */
  private boolean isMoved(Value value) {
    return fixed.stream()
        .anyMatch(
            line ->
                assembly.held.get(line.path()) == value
                    || assembly.governors.stream()
                        .anyMatch(
                            governor ->
                                governor.mover() == value
                                    && governor.control().target().equals(line.path())));
  }

  private boolean mayYield(Line line, Value to) {
    return !isOwn(line)
        && !freed.contains(line)
        && (line.reason() != Reason.INVENTORY || to.spec.quantity() == Quantity.PRESSURE);
  }

  /**
   * Whether the line is the pressure that this flow runs into. That counts even where the flow is
   * choked, and so hardly feels it.
   */
  private boolean isBackPressure(Line line, Value flow) {
    return isSinkPressure(line)
        && flow.isExtensive()
        && circuits.areSameFlow(line.value(), flow)
        && freedom.authority(flow, line) > 0.01 * Freedom.TOUCHES
        && circuits.stream(flow)
            .map(circuits::zone)
            .equals(circuits.stream(line.value()).map(circuits::zone));
  }

  /**
   * What the case frees and does not replace stays open, unless the design states something that
   * its place was keeping out.
   */
  private void refill(Line line) {
    proposals.stream()
        .filter(
            other ->
                !isFreed(other)
                    && (isSinkPressure(other)
                        || List.of(Reason.DEMAND, Reason.THROUGHPUT, Reason.SHUT, Reason.INTERNAL)
                            .contains(other.reason())))
        .filter(
            other ->
                freedom.authority(other.value(), line) > Freedom.needs(other.value())
                    && freedom.lines().stream().noneMatch(held -> held.value() == other.value()))
        .findFirst()
        .ifPresent(
            other -> {
              freed.remove(line);
              freedom.exchange(line, other);
            });
  }

  private boolean isSinkPressure(Line line) {
    return line.value().spec.quantity() == Quantity.PRESSURE
        && circuits.stream(line.value())
            .flatMap(Flow::to)
            .filter(end -> end.element().does(Trait.DELIVERS))
            .isPresent();
  }

  private boolean isOwn(Line line) {
    return assembly.current.given().containsKey(line.path());
  }

  /**
   * A flow is freed by that of any stream of its strand, and an inventory by any pressure of its
   * loop.
   */
  private boolean isFreed(Line line) {
    Set<String> free = assembly.current.free();
    Value value = line.value();
    StreamModel stream = assembly.streams.get(value.element);
    boolean fixedLine = line.reason().firmness == Reason.Firmness.FIXED;
    return !isOwn(line)
        && (free.contains(value.path)
            || (stream != null
                && !fixedLine
                && value.isExtensive()
                && circuits.strand(stream).stream()
                    .anyMatch(each -> free.contains(each.m().name())))
            || (stream != null
                && line.reason() == Reason.INVENTORY
                && circuits.network(stream).stream()
                    .anyMatch(each -> free.contains(each.p().name()))));
  }
}
