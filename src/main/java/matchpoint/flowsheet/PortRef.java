package matchpoint.flowsheet;

/** One port of one component. */
public record PortRef(String component, String port) {
  @Override
  public String toString() {
    return component + "." + port;
  }
}
