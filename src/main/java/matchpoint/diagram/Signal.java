package matchpoint.diagram;

import java.util.ArrayList;
import java.util.List;
import matchpoint.component.ElementType;
import matchpoint.component.OptionSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.ValuePath;

/**
 * One wire of a controller or a limit.
 *
 * @param control the name of the controller or limit
 * @param option the option that holds the path
 * @param path the value it is wired to; empty when it is open
 * @param points from its terminal to the element; empty when that element is not on the drawing
 */
public record Signal(
    String control, String option, String path, Anchor terminal, List<Point> points) {
  private static final String MOVES = "moves";

  /** Whether it acts on its value, and does not just read it. */
  public boolean acts() {
    return option.equals(MOVES);
  }

  /** The wires that the design states, not yet routed. */
  static List<Signal> stated(Flowsheet sheet) {
    List<Signal> signals = new ArrayList<>();
    for (Component each : sheet.components()) {
      for (OptionSpec option :
          Catalogue.find(each.type()).map(ElementType::options).orElse(List.of())) {
        if (option.kind() == OptionSpec.Kind.PATH) {
          String path =
              sheet.design().options().getOrDefault(ValuePath.of(each.id(), option.name()), "");
          Heading side = option.name().equals(MOVES) ? Heading.RIGHT : Heading.LEFT;
          signals.add(
              new Signal(each.id(), option.name(), path, SheetSymbols.terminal(side), List.of()));
        }
      }
    }
    return signals;
  }

  /** An arrow ends the wire that acts, and a dot the wire that reads. */
  List<Mark> paint(Ink ink) {
    if (points.isEmpty()) {
      return List.of();
    }
    Point end = points.get(points.size() - 1);
    return List.of(
        Mark.dashed(points, ink, 1.2),
        acts()
            ? HeatBalance.arrow(end, Heading.of(points.get(points.size() - 2), end), ink)
            : new Mark.Disc(end, 3, ink, 1.2, Ink.PAPER));
  }
}
