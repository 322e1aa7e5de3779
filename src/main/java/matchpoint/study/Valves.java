package matchpoint.study;

import java.util.ArrayList;
import java.util.List;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;

/** Puts a valve that is wide open into a stream, for a study that needs one where none is drawn. */
final class Valves {
  private Valves() {}

  /** A flowsheet, and the valve in it. */
  record Placed(Flowsheet sheet, String valve) {}

  /** The stream keeps its name and given values on one side of the valve. */
  static Placed insert(Flowsheet sheet, Connection stream, boolean keepsInletSide) {
    String valve = ElementNames.fresh("addedValve", ElementNames.inUse(sheet));
    String added = ElementNames.fresh("addedLine", ElementNames.inUse(sheet));
    List<Component> components = new ArrayList<>(sheet.components());
    components.add(new Component(valve, "valve", null));
    List<Connection> connections = new ArrayList<>(sheet.connections());
    connections.removeIf(each -> each.id().equals(stream.id()));
    connections.add(
        new Connection(
            keepsInletSide ? stream.id() : added,
            stream.from(),
            new PortRef(valve, "in"),
            List.of()));
    connections.add(
        new Connection(
            keepsInletSide ? added : stream.id(),
            new PortRef(valve, "out"),
            stream.to(),
            List.of()));
    return new Placed(
        sheet
            .withDrawing(components, connections)
            .withCase(sheet.design().give(valve + ".pressureDrop", "0 bar")),
        valve);
  }
}
