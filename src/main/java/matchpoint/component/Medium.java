package matchpoint.component;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Species;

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

  /** The fluid that such a port gets when nothing else says. */
  public Substance usualFluid() {
    return switch (this) {
      case GAS -> MixtureSubstance.of(GasMixture.DRY_AIR);
      case FUEL -> MixtureSubstance.of(new GasMixture(Map.of(Species.CH4, 1.0)));
      default -> WaterSubstance.WATER;
    };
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
