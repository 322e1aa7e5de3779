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
  /** The state at a sink. */
  DELIVERY,
  /** How a flow is divided or throttled. */
  DETAIL,
  /** The gas flow, from which all others usually follow. */
  GAS_FLOW,
  STEAM_FLOW,
  OTHER_FLOW,
  /** Any value of a stream, where no component has anything better to offer. */
  LAST_RESORT
}
