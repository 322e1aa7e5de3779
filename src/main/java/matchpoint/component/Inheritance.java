package matchpoint.component;

/**
 * What an off-design case does with a value by default.
 *
 * @deprecated declare a {@link Role}
 */
@Deprecated
public enum Inheritance {
  /** Keep it at its design value, even if the design computed it. */
  HOLD,
  /** It only served to size the hardware. */
  NEVER,
  /** An off-design law should decide it, so keep it only if nothing else can. */
  RELEASE,
  /** If nothing decides it, leave it open for the user to give. */
  ASK,
  /** If the design gave it, keep it before other values of its kind. */
  PREFER,
  /** Keep it at its design value if the plant is still undetermined. */
  FALLBACK
}
