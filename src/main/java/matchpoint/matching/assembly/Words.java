package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** Numbers and lists as findings show them. */
public final class Words {
  private static final int MOST_NAMED = 8;

  private Words() {}

  public static String show(double si, Quantity quantity) {
    return UnitSystem.METRIC.describe(si, quantity, 4);
  }

  /** "a, b and c", cut short when it is long. */
  public static String list(Collection<String> names, String conjunction) {
    List<String> shown = new ArrayList<>(names.stream().limit(MOST_NAMED).toList());
    if (names.size() > MOST_NAMED) {
      shown.add((names.size() - MOST_NAMED) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " " + conjunction + " " + shown.get(last);
  }
}
