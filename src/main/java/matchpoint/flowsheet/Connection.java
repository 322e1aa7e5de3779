package matchpoint.flowsheet;

import java.util.List;

/**
 * A stream from an outlet to an inlet, or a shaft between two shaft ports in either order.
 *
 * @param id its name, unique among components and streams
 * @param bends the corners the user fixed; empty for an automatic route
 */
public record Connection(String id, PortRef from, PortRef to, List<Point> bends) {
  public Connection {
    bends = List.copyOf(bends);
  }
}
