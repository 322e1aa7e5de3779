package matchpoint.component;

/**
 * One port of a component type.
 *
 * @param passage ports that share this name carry the same fluid through the component
 */
public record PortSpec(String name, Role role, Medium medium, String passage, boolean optional) {
  /** Which way the port faces. */
  public enum Role {
    INLET,
    OUTLET,
    SHAFT
  }

  /** The passage of a type that has only one, and the main one of the others. */
  public static final String MAIN = "main";

  public static PortSpec inlet(String name, Medium medium) {
    return new PortSpec(name, Role.INLET, medium, MAIN, false);
  }

  public static PortSpec outlet(String name, Medium medium) {
    return new PortSpec(name, Role.OUTLET, medium, MAIN, false);
  }

  public static PortSpec shaft(String name) {
    return new PortSpec(name, Role.SHAFT, Medium.SHAFT, "shaft", true);
  }

  public PortSpec in(String newPassage) {
    return new PortSpec(name, role, medium, newPassage, optional);
  }

  public PortSpec mayBeOpen() {
    return new PortSpec(name, role, medium, passage, true);
  }
}
