package matchpoint.matching;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers of a solve by path, read in place. Those that are not finite are absent. */
final class ValueMap extends AbstractMap<String, Double> {
  private final Map<String, Integer> places;
  private final double[] numbers;

  ValueMap(Map<String, Integer> places, double[] numbers) {
    this.places = places;
    this.numbers = numbers;
  }

  @Override
  public @Nullable Double get(@Nullable Object path) {
    Integer place = places.get(path);
    return place != null && Double.isFinite(numbers[place]) ? numbers[place] + 0.0 : null;
  }

  @Override
  public boolean containsKey(@Nullable Object path) {
    return get(path) != null;
  }

  @Override
  public Set<Entry<String, Double>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, Double>> iterator() {
        return present()
            .map(entry -> Map.entry(entry.getKey(), numbers[entry.getValue()] + 0.0))
            .iterator();
      }

      @Override
      public int size() {
        return (int) present().count();
      }
    };
  }

  private Stream<Entry<String, Integer>> present() {
    return places.entrySet().stream().filter(entry -> Double.isFinite(numbers[entry.getValue()]));
  }
}
