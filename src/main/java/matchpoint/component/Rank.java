package matchpoint.component;

/** How early a typical value is offered, as a default, a remedy or a start value. */
public enum Rank {
  /** How good a component is: efficiencies and temperature differences. */
  PERFORMANCE,
  /** The states that define a cycle. */
  CYCLE,
  /** What a machine expects at its inlet. */
  INLET,
  /** The state at a source. */
  SUPPLY,
  /** What a machine does when nothing around it decides. */
  MACHINE,
  /** A pump usually delivers whatever the plant needs, so it comes after the other machines. */
  PUMP,
  /** The state at a sink. */
  DELIVERY,
  /** Losses, and what plain heaters and exchangers do. */
  DETAIL,
  /** The gas flow, from which all others usually follow. */
  GAS_FLOW,
  STEAM_FLOW,
  /** How a flow is divided. */
  SHARE,
  OTHER_FLOW,
  /** Any value of a stream, where no component has anything better to offer. */
  LAST_RESORT;

  /** Its place in the order, counted in twos so that there is room between. */
  @SuppressWarnings("EnumOrdinal") // The order of declaration is the meaning.
  public int place() {
    return 2 * ordinal();
  }
}
