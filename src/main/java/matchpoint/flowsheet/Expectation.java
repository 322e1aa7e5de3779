package matchpoint.flowsheet;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Results that a case is known to have, from a source outside the program.
 *
 * @param set values given on top of the case
 * @param tolerance relative, such as {@code 0.2 %}, for everything but temperatures
 * @param temperatureTolerance absolute, such as {@code 0.5 K}
 */
public record Expectation(
    String caseName,
    String source,
    Map<String, String> set,
    Map<String, String> values,
    String tolerance,
    String temperatureTolerance) {
  public Expectation {
    set = Collections.unmodifiableMap(new TreeMap<>(set));
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }
}
