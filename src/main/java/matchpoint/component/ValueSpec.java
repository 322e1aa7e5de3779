package matchpoint.component;

import matchpoint.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A number of an element, which is either given or computed.
 *
 * @param min the lowest value that can be given, in SI
 * @param max the highest value that can be given, in SI
 * @param standard the text it is given with unless a case gives or frees it; null for none
 * @param readOnly whether it can only be computed
 */
public record ValueSpec(
    String name,
    Quantity quantity,
    String help,
    double min,
    double max,
    @Nullable String standard,
    boolean readOnly) {

  public static ValueSpec of(String name, Quantity quantity, String help) {
    return new ValueSpec(
        name, quantity, help, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, null, false);
  }

  public ValueSpec between(double lowest, double highest) {
    return new ValueSpec(name, quantity, help, lowest, highest, standard, readOnly);
  }

  public ValueSpec atLeast(double lowest) {
    return between(lowest, max);
  }

  /** Anything above zero. */
  public ValueSpec positive() {
    return between(Double.MIN_NORMAL, max);
  }

  public ValueSpec byDefault(String text) {
    return new ValueSpec(name, quantity, help, min, max, text, readOnly);
  }

  public ValueSpec resultOnly() {
    return new ValueSpec(name, quantity, help, min, max, standard, true);
  }

  public String label() {
    return Names.label(name);
  }
}
