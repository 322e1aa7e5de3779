package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.Trait;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.StreamModel;
import matchpoint.matching.assembly.Value;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** Finds, for each line of a table, the actuator that holds it. */
final class Movers {
  private final Circuits circuits;
  private final Response response;

  /** Those still free, the likeliest first. */
  private final List<Assembly.Actuator> actuators;

  private final Map<Line, Assembly.Actuator> found = new LinkedHashMap<>();

  /** Takes the actuators that controls move already. */
  Movers(Assembly assembly, Circuits circuits, Response response, Collection<Value> busy) {
    this.circuits = circuits;
    this.response = response;
    actuators =
        new ArrayList<>(
            assembly.actuators.stream()
                .filter(
                    each ->
                        !busy.contains(each.position())
                            && !(isSupply(each)
                                && (busy.stream()
                                        .anyMatch(
                                            other ->
                                                other.isExtensive()
                                                    && circuits.areSameFlow(other, each.position()))
                                    || circuits.isDecided(each.through()))))
                .sorted(
                    Comparator.comparingInt(this::preference)
                        .thenComparing(
                            each -> circuits.value(each.through().m()), circuits.bySize()))
                .toList());
  }

  private boolean isSupply(Assembly.Actuator actuator) {
    return actuator.position().isExtensive();
  }

  /** A valve that is shut at design has no opening to speak of, and goes by its flow. */
  private Value coordinate(Assembly.Actuator actuator) {
    return circuits.flow(actuator.through()) == 0
        ? circuits.value(actuator.through().m())
        : actuator.position();
  }

  /**
   * A valve or a machine is what really moves. A supply's flow or a share stands for one that is
   * not drawn.
   */
  private int preference(Assembly.Actuator actuator) {
    Model owner = circuits.element(actuator.position().element);
    return owner.does(Trait.THROTTLES)
        ? 0
        : owner.type().family() == Family.MACHINE ? 1 : owner.does(Trait.DIVIDES) ? 3 : 2;
  }

  /**
   * A machine that makes whatever pressure is asked of it is taken up by the header that it feeds.
   */
  void serve(Line header) {
    List<StreamModel> zone = circuits.stream(header.value()).map(circuits::zone).orElse(List.of());
    actuators.stream()
        .filter(each -> Setpoints.isPressureChange(each.position()))
        .filter(
            each -> {
              Model machine = circuits.element(each.position().element);
              return machine.does(Trait.PUMPS, Trait.COMPRESSES)
                  && zone.contains(machine.flow("out"));
            })
        .toList()
        .forEach(
            machine -> {
              found.putIfAbsent(header, machine);
              actuators.remove(machine);
            });
  }

  /** Takes the lines that need an actuator, each with the direction in which it moves the plant. */
  Map<Line, Assembly.Actuator> of(Map<Line, double[]> directions) {
    Map<Line, double[]> rest = new LinkedHashMap<>(directions);
    directions.forEach(
        (line, direction) ->
            actuators.stream()
                .filter(
                    each ->
                        line.value().isExtensive()
                            && circuits.areSameFlow(line.value(), each.position())
                            && !circuits.element(each.position().element).does(Trait.DIVIDES)
                            && response.authority(coordinate(each), direction)
                                > Freedom.REACHES * Freedom.REACHES)
                .findFirst()
                .ifPresent(
                    own -> {
                      found.put(line, own);
                      rest.remove(line);
                      actuators.removeIf(
                          each ->
                              each.equals(own)
                                  || (isSupply(each)
                                      && circuits.areSameFlow(line.value(), each.position())));
                    }));
    rest.keySet().removeIf(line -> line.reason().firmness == Reason.Firmness.COMPUTED);
    byRelativeGain(rest);
    return found;
  }

  /** Bristol's relative gain is one where an actuator and a value answer to each other alone. */
  private void byRelativeGain(Map<Line, double[]> directions) {
    List<Line> lines = List.copyOf(directions.keySet());
    Map<Assembly.Actuator, double[]> chosen = independent(directions.values());
    if (chosen.isEmpty()) {
      return;
    }
    List<Assembly.Actuator> movers = List.copyOf(chosen.keySet());
    DMatrixRMaj gains = new DMatrixRMaj(chosen.values().toArray(double[][]::new));
    DMatrixRMaj inverse = new DMatrixRMaj(lines.size(), movers.size());
    CommonOps_DDRM.pinv(gains, inverse);
    CommonOps_DDRM.elementMult(gains, CommonOps_DDRM.transpose(inverse, null));
    IntStream.range(0, gains.getNumElements())
        .filter(pair -> gains.get(pair) > Freedom.REACHES)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                pair -> Circuits.rounded(Math.abs(Math.log(gains.get(pair))))))
        .filter(pair -> !found.containsValue(movers.get(pair / lines.size())))
        .forEachOrdered(
            pair ->
                found.putIfAbsent(lines.get(pair % lines.size()), movers.get(pair / lines.size())));
  }

  /**
   * The first actuators that do not merely move with earlier ones, each with its change along every
   * direction.
   */
  private Map<Assembly.Actuator, double[]> independent(Collection<double[]> directions) {
    Map<Assembly.Actuator, double[]> chosen = new LinkedHashMap<>();
    List<DMatrixRMaj> orthonormal = new ArrayList<>();
    for (Assembly.Actuator actuator :
        directions.isEmpty() ? List.<Assembly.Actuator>of() : actuators) {
      double[] changes =
          directions.stream()
              .mapToDouble(
                  direction ->
                      response.change(coordinate(actuator), direction)
                          / response.largest(direction))
              .toArray();
      DMatrixRMaj rest = new DMatrixRMaj(changes);
      double length = NormOps_DDRM.normF(rest);
      orthonormal.forEach(
          earlier -> CommonOps_DDRM.addEquals(rest, -CommonOps_DDRM.dot(rest, earlier), earlier));
      if (NormOps_DDRM.normF(rest) > Freedom.REACHES * Math.max(0.1, length)) {
        NormOps_DDRM.normalizeF(rest);
        orthonormal.add(rest);
        chosen.put(actuator, changes);
      }
    }
    return chosen;
  }
}
