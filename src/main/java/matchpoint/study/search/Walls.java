package matchpoint.study.search;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The plant's own checks that a descent has run into, such as a temperature cross. Each becomes a
 * constraint, so that the descent can slide along it. The best design often lies on one.
 */
final class Walls {
  /** The places of the checks among a point's margins, and the size of each margin. */
  private final Map<Integer, Double> scales = new LinkedHashMap<>();

  /** A check that is broken there is of something idle, and does not count. */
  private final Landscape.Point start;

  /**
   * Checks of what has no value beyond another wall, as a UA has none beyond a temperature cross.
   */
  private final Set<Integer> useless = new HashSet<>();

  Walls(Landscape.Point start) {
    this.start = start;
  }

  int size() {
    return scales.size();
  }

  /** Takes up the checks that a step breaks, and says whether that changes the walls. */
  boolean meet(Landscape.Point from, Landscape.Point to) {
    Set<Integer> before = Set.copyOf(scales.keySet());
    double distance = from.place().getDistance(to.place());
    // A margin over its slope is a distance in places.
    broken(to)
        .filter(i -> from.margins()[i] > to.margins()[i])
        .forEach(i -> scales.putIfAbsent(i, (from.margins()[i] - to.margins()[i]) / distance));
    scales.forEach(
        (i, scale) -> {
          if (!Double.isFinite(scale)
              || (to.numbers().length > 0 && !Double.isFinite(to.margins()[i]))) {
            useless.add(i);
          }
        });
    scales.keySet().removeAll(useless);
    return !scales.keySet().equals(before);
  }

  /** Whether the point solves, or fails only by being beyond these walls. */
  boolean explain(Landscape.Point point) {
    return point.numbers().length > 0
        && excesses(point).allMatch(Double::isFinite)
        && (point.solved()
            || (broken(point).findAny().isPresent()
                && broken(point).allMatch(scales::containsKey)));
  }

  /** How far the point is beyond each. */
  DoubleStream excesses(Landscape.Point point) {
    return scales.entrySet().stream()
        .mapToDouble(wall -> -point.margins()[wall.getKey()] / wall.getValue());
  }

  private IntStream broken(Landscape.Point point) {
    return point.solved()
        ? IntStream.empty()
        : IntStream.range(0, point.margins().length)
            .filter(i -> point.margins()[i] < 0 && start.margins()[i] >= 0 && !useless.contains(i));
  }
}
