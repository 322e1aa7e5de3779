package matchpoint.ui.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import matchpoint.component.ElementType;
import matchpoint.component.Medium;
import matchpoint.component.PortSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Box;
import matchpoint.diagram.Circuits;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Heading;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Readings;
import matchpoint.diagram.Route;
import matchpoint.diagram.Symbols;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Note;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;

/** Puts a loose component into a stream, turned to suit it and with room made on both sides. */
public final class Insertion {
  /** The length of stream kept on each side, which a label needs. */
  private static final int ROOM = 80;

  /** The same beside a tee, which should stay where it is dropped. */
  private static final int TEE_ROOM = 10;

  /** Symbols up to this height may be turned to follow an upright stream. */
  private static final int TURNABLE = 50;

  private record Passage(PortSpec inlet, PortSpec outlet) {}

  private Insertion() {}

  /**
   * The flowsheet with the component in the stream; empty when it has no passage for that fluid.
   *
   * @param drawing the drawing that the stream was picked on
   */
  public static Optional<Flowsheet> of(
      Flowsheet sheet, Drawing drawing, Component component, Route stream, Point at) {
    Medium medium = new Circuits(drawing).medium(stream.connection().from());
    // Water belongs in the tubes of a heater or condenser, and steam in its shell.
    Medium meant =
        medium == Medium.WATER
                && new Circuits(drawing).ink(stream, Readings.NONE) == Ink.WATER
                && ports(component).stream().anyMatch(port -> port.medium() == Medium.LIQUID)
            ? Medium.LIQUID
            : medium;

    return passages(ports(component)).stream()
        .filter(each -> each.inlet().medium().fits(medium) && each.outlet().medium().fits(medium))
        .min(Comparator.comparing(each -> each.inlet().medium() != meant))
        .map(passage -> rewire(seat(sheet, component, stream, at), component, stream, passage));
  }

  private static List<PortSpec> ports(Component component) {
    return Catalogue.find(component.type()).map(ElementType::ports).orElse(List.of());
  }

  private static List<Passage> passages(List<PortSpec> ports) {
    List<Passage> found = new ArrayList<>();
    for (PortSpec inlet : ports) {
      for (PortSpec outlet : ports) {
        boolean linked =
            inlet.passage().equals(outlet.passage())
                || (inlet.name().equals("in") && outlet.name().equals("out"));
        if (linked
            && inlet.role() == PortSpec.Role.INLET
            && outlet.role() == PortSpec.Role.OUTLET) {
          found.add(new Passage(inlet, outlet));
        }
      }
    }
    return found;
  }

  private static Flowsheet seat(Flowsheet sheet, Component component, Route stream, Point at) {
    int index = stream.nearestPiece(at);
    Heading flow = stream.heading(index);
    Box symbol = Symbols.of(component.type()).box();
    boolean turned = !flow.isHorizontal() && symbol.height() <= TURNABLE;
    double half = (flow.isHorizontal() || turned ? symbol.width() : symbol.height()) / 2;
    Point start = stream.points().get(index);
    double length = flow.ahead(start, stream.points().get(index + 1));
    double margin =
        Geometry.snap(half + (Symbols.of(component.type()).captioned() ? ROOM : TEE_ROOM));
    double lacking = Math.max(0, 2 * margin - length);
    double along =
        Math.max(margin, Math.min(length - margin, Geometry.snap(flow.ahead(start, at))));
    Flowsheet roomy =
        lacking > 0 ? makeRoom(sheet, stream.piece(index).centre(), flow, lacking) : sheet;
    int turns = !turned ? 0 : flow == Heading.DOWN ? 1 : 3;
    Placement placement = new Placement(flow.step(start, along), turns, flow == Heading.LEFT);
    return Edits.place(roomy, Selection.of(component.id()), old -> placement);
  }

  /** Pushes everything beyond a line further away. */
  static Flowsheet makeRoom(Flowsheet sheet, Point line, Heading flow, double distance) {
    UnaryOperator<Point> push = at -> flow.ahead(line, at) > 0 ? flow.step(at, distance) : at;
    Flowsheet pushed =
        Edits.place(
            sheet,
            Selection.all(sheet),
            old -> new Placement(push.apply(old.centre()), old.quarterTurns(), old.mirrored()));
    for (Connection each : sheet.connections()) {
      if (!each.bends().isEmpty()) {
        pushed = Edits.bend(pushed, each.id(), each.bends().stream().map(push).toList());
      }
    }
    return Edits.withNotes(
        pushed,
        sheet.notes().stream().map(note -> new Note(note.text(), push.apply(note.at()))).toList());
  }

  private static Flowsheet rewire(
      Flowsheet sheet, Component component, Route stream, Passage passage) {
    Connection old = stream.connection();
    PortRef inlet = new PortRef(component.id(), passage.inlet().name());
    PortRef outlet = new PortRef(component.id(), passage.outlet().name());
    Flowsheet fed = Edits.put(sheet, new Connection(old.id(), old.from(), inlet, List.of()));
    return Wiring.connected(fed, outlet, old.to());
  }
}
