package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Value;

/**
 * The ways in which the plant can still move at its design point, and the lines that take them up.
 * Each held line has the direction in which the plant moves when that line alone is changed.
 */
final class Freedom {
  /** The least authority at which an actuator counts as reaching a value. */
  static final double REACHES = 0.03;

  /** Anything above rounding. */
  static final double TOUCHES = 1e-7;

  /** A plant's output responds a little to everything, but only its load can hold it. */
  private static final double CARRIES = 0.5;

  private final Response response;

  /** Orthonormal. */
  private final List<double[]> open = new ArrayList<>();

  private final Map<Line, double[]> held = new LinkedHashMap<>();

  Freedom(Response response) {
    this.response = response;
    for (double[] direction : response.slopes.freeDirections()) {
      open.forEach(earlier -> addTo(direction, -response.product(direction, earlier), earlier));
      open.add(times(direction, 1 / Math.sqrt(response.product(direction, direction))));
    }
  }

  /** Whether it is a machine's power or a total of the plant. */
  static boolean isOutput(Value value) {
    return value.isExtensive()
        && (value.element.equals(ValuePath.PLANT)
            || value.spec.name().toLowerCase(Locale.ROOT).endsWith("power"));
  }

  static double needs(Value value) {
    return isOutput(value) ? CARRIES : REACHES;
  }

  boolean isUsedUp() {
    return open.isEmpty();
  }

  /** The authority that what is still open has over the line. */
  double authority(Line line) {
    double[] slopes = slopes(line);
    return dot(slopes, slopes) / response.largest(combined(slopes));
  }

  /** Takes up the open direction that changes the line most. */
  void hold(Line line) {
    double[] slopes = slopes(line);
    double[] direction = times(combined(slopes), 1 / dot(slopes, slopes));
    // A reflection turns the first open direction into that one, and leaves the others orthonormal.
    slopes[0] += Math.copySign(Math.sqrt(dot(slopes, slopes)), slopes[0]);
    double[] mirror = combined(slopes);
    for (int i = 1; i < open.size(); i++) {
      addTo(open.get(i), -2 * slopes[i] / dot(slopes, slopes), mirror);
    }
    open.remove(0);
    take(line, direction);
  }

  /** Holds the line in place of another. */
  void exchange(Line gone, Line line) {
    double[] direction = Objects.requireNonNull(held.remove(gone));
    times(direction, 1 / response.change(line, direction));
    List<double[]> rest = List.copyOf(open);
    open.clear();
    for (double[] other : rest) {
      addTo(other, -response.change(line, other), direction);
      open.forEach(earlier -> addTo(other, -response.product(other, earlier), earlier));
      open.add(times(other, 1 / Math.sqrt(response.product(other, other))));
    }
    take(line, direction);
  }

  private void take(Line line, double[] direction) {
    held.values().forEach(other -> addTo(other, -response.change(line, other), direction));
    held.put(line, direction);
  }

  List<Line> lines() {
    return List.copyOf(held.keySet());
  }

  /** The authority over a value that letting go of this line would give. */
  double authority(Value value, Line instead) {
    return response.authority(value, Objects.requireNonNull(held.get(instead)));
  }

  /** How far the value moves for a large change of this line. */
  double influence(Value value, Line line) {
    return Math.abs(response.change(value, Objects.requireNonNull(held.get(line))));
  }

  private double[] slopes(Line line) {
    return open.stream().mapToDouble(direction -> response.change(line, direction)).toArray();
  }

  private double[] combined(double[] shares) {
    double[] sum = new double[response.slopes.columns()];
    for (int i = 0; i < shares.length; i++) {
      addTo(sum, shares[i], open.get(i));
    }
    return sum;
  }

  private static void addTo(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length && factor != 0; i++) {
      sum[i] += factor * term[i];
    }
  }

  private static double[] times(double[] vector, double factor) {
    Arrays.setAll(vector, i -> factor * vector[i]);
    return vector;
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
  }
}
