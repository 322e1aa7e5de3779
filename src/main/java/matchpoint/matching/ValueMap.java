package matchpoint.matching;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import matchpoint.component.ExergyValues;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a solve by path, read in place. Those that are not finite are absent. Exergies are
 * worked out when the first is read.
 */
final class ValueMap extends AbstractMap<String, Double> {
  private final CompiledCase compiled;
  private final double[] numbers;
  private double @Nullable [] exergies;

  ValueMap(CompiledCase compiled, double[] numbers) {
    this.compiled = compiled;
    this.numbers = numbers;
  }

  private synchronized double[] exergies() {
    if (exergies == null) {
      exergies = compiled.exergies().at(numbers);
    }
    return exergies;
  }

  @Override
  public @Nullable Double get(@Nullable Object path) {
    Integer place = compiled.valuePlaces.get(path);
    if (place != null) {
      return finite(numbers[place]);
    }
    place =
        path instanceof String text && ExergyValues.areNamedIn(text)
            ? compiled.exergies().places.get(path)
            : null;
    return place == null ? null : finite(exergies()[place]);
  }

  private static @Nullable Double finite(double number) {
    return Double.isFinite(number) ? number + 0.0 : null;
  }

  @Override
  public boolean containsKey(@Nullable Object path) {
    return get(path) != null;
  }

  @Override
  public boolean isEmpty() {
    return false;
  }

  @Override
  public Set<Entry<String, Double>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, Double>> iterator() {
        return all().iterator();
      }

      @Override
      public int size() {
        return (int) all().count();
      }
    };
  }

  private Stream<Entry<String, Double>> all() {
    return Stream.concat(solved(), present(compiled.exergies().places, exergies()));
  }

  /** Without the exergies. */
  Stream<Entry<String, Double>> solved() {
    return present(compiled.valuePlaces, numbers);
  }

  private static Stream<Entry<String, Double>> present(
      Map<String, Integer> places, double[] numbers) {
    return places.entrySet().stream()
        .filter(entry -> Double.isFinite(numbers[entry.getValue()]))
        .map(entry -> Map.entry(entry.getKey(), numbers[entry.getValue()] + 0.0));
  }
}
