package matchpoint.component;

import java.util.EnumSet;
import java.util.Set;

/** What a port accepts. */
public enum Medium {
  ANY("any fluid"),
  GAS("gas"),
  WATER("water or steam"),
  /** Water or a simple liquid. */
  LIQUID("liquid"),
  FUEL("fuel"),
  SHAFT("shaft power");

  private final String label;

  Medium(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether some fluid suits both ports. */
  public boolean fits(Medium other) {
    if (this == other) {
      return true;
    }
    Set<Medium> pair = EnumSet.of(this, other);
    return !pair.contains(SHAFT)
        && (pair.contains(ANY)
            || pair.equals(EnumSet.of(WATER, LIQUID))
            || pair.equals(EnumSet.of(FUEL, GAS))
            || pair.equals(EnumSet.of(FUEL, LIQUID)));
  }
}
