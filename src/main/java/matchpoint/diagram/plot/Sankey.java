package matchpoint.diagram.plot;

import java.util.List;
import java.util.Set;
import matchpoint.diagram.Box;
import matchpoint.units.UnitSystem;

/**
 * Energy flows between the parts of a plant.
 *
 * @param design the same flows at design; empty when that is what is shown
 */
public record Sankey(String title, List<Flow> flows, List<Flow> design) implements Chart {

  /** What form the energy has. */
  public enum Form {
    FUEL,
    GAS,
    WATER,
    WORK,
    LOSS
  }

  /**
   * A section of the plant, or a place where energy enters or leaves it.
   *
   * @param key tells apart nodes of one name
   * @param elements the streams and components it stands for
   */
  public record Node(String key, String name, Set<String> elements) {
    /** A section can have thousands of elements, so they are left out. */
    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  /** In W, above zero. */
  public record Flow(Node from, Node to, Form form, double power) {}

  @Override
  public Page lay(UnitSystem units, double width, double height, Box zoom) {
    return new SankeyPage(this, units, width, height, zoom);
  }
}
