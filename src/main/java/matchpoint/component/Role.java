package matchpoint.component;

/** What a value is off-design. A value with no role follows from the laws. */
public enum Role {
  /** What was built. It keeps its design value. */
  HARDWARE,
  /** The hardware decides it, though the design may give it in order to size that hardware. */
  SIZING,
  /** What the world outside sets. It is kept, even where the design only computed it. */
  BOUNDARY,
  /** What the plant is asked for, where the design gives no flow that says so. */
  DEMAND,
  /** What an operator can move. It serves one setpoint, or stays where it is. */
  ACTUATOR,
  /** What an operator wants. It is held while an actuator can reach it. */
  SETPOINT
}
