package matchpoint.component;

/**
 * What an element does to its fluid or its shaft. Its neighbours ask for this, never for its type.
 */
public enum Trait {
  /** Only carries its fluid on, with some loss of pressure. */
  CONDUCTS,
  THROTTLES,
  DIVIDES,
  JOINS,
  SUPPLIES,
  SUPPLIES_FUEL,
  /** Takes in the ambient air. */
  DRAWS,
  /** Takes its fluid out of the plant, at a pressure that the outside sets. */
  DELIVERS,
  STORES,
  EXPANDS_STEAM,
  EXPANDS_GAS,
  PUMPS,
  COMPRESSES,
  GENERATES,
  MOTORS,
  FIRES_ENGINE,
  FIRES_DUCT,
  FIRES_BOILER,
  /** Puts in heat that comes from outside the drawing. */
  HEATS,
  COOLS,
  /** Takes heat as a product. */
  CONSUMES,
  /** Gives the heat of its water to the ambient air, at whose pressure that water leaves. */
  REJECTS,
  /** Parts wet steam into steam and water. */
  SEPARATES,
  EXCHANGES,
  /** Warms water with flue gas. */
  PREHEATS,
  /** Boils water with flue gas. */
  EVAPORATES,
  SUPERHEATS,
  CONDENSES,
  DEAERATES,
  /** Warms water with bleed steam. */
  REGENERATES,
  /** Gives a compressor the loss model of its impeller. */
  SHAPES_IMPELLER
}
