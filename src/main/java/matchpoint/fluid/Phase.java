package matchpoint.fluid;

/** The state of aggregation, as a drawing colours it. */
public enum Phase {
  LIQUID,
  WET,
  STEAM,
  GAS
}
