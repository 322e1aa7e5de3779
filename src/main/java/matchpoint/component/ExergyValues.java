package matchpoint.component;

import static matchpoint.units.Quantity.FRACTION;
import static matchpoint.units.Quantity.POWER;
import static matchpoint.units.Quantity.SPECIFIC_ENERGY;

/** The exergies that elements have as results. They change no solution. */
public final class ExergyValues {
  public static final ValueSpec PHYSICAL =
      ValueSpec.of(
              "physicalExergy",
              SPECIFIC_ENERGY,
              "Of its temperature and pressure, against the ambient")
          .resultOnly();
  public static final ValueSpec CHEMICAL =
      ValueSpec.of("chemicalExergy", SPECIFIC_ENERGY, "Of its composition").resultOnly();
  public static final ValueSpec FLOW =
      ValueSpec.of("exergyFlow", POWER, "Physical and chemical").resultOnly();
  public static final ValueSpec DESTRUCTION =
      ValueSpec.of("exergyDestruction", POWER, "The work that is lost in it").resultOnly();
  public static final ValueSpec EFFICIENCY =
      ValueSpec.of(
              "exergyEfficiency", FRACTION, "The exergy that it makes, over that which it uses")
          .resultOnly();
  public static final ValueSpec INPUT =
      ValueSpec.of("exergyInput", POWER, "Of fuel, air, heaters and supplies").resultOnly();
  public static final ValueSpec PRODUCT =
      ValueSpec.of(
              "exergyProduct", POWER, "Net power, useful heat, lift, and what open circuits gain")
          .resultOnly();
  public static final ValueSpec LOSS =
      ValueSpec.of("exergyLoss", POWER, "What leaves unused, in stack gas, cooling and blowdown")
          .resultOnly();

  private ExergyValues() {}

  /** Whether a text, such as a path or a formula, may name one of them. */
  public static boolean areNamedIn(String text) {
    return text.contains(".exergy") || text.contains("Exergy");
  }

  /** Whether it turns one kind of exergy into another, and so has an efficiency. */
  public static boolean converts(ElementType type) {
    return type.family() == Family.MACHINE
        || type.family() == Family.COMBUSTION
        || type.does(
            Trait.EXCHANGES, Trait.PREHEATS, Trait.EVAPORATES, Trait.SUPERHEATS, Trait.REGENERATES);
  }

  /** For a type of component; one without ports has none. */
  public static void declareOn(ElementType type) {
    if (!type.ports().isEmpty()) {
      type.declare(DESTRUCTION);
    }
    if (converts(type)) {
      type.declare(EFFICIENCY);
    }
  }
}
