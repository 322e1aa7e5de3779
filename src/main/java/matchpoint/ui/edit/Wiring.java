package matchpoint.ui.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import matchpoint.component.Medium;
import matchpoint.component.PortSpec;
import matchpoint.diagram.Circuits;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Route;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import org.jspecify.annotations.Nullable;

/** Which ports can be joined, why others cannot, and the edit that joins them. */
public final class Wiring {
  private final Flowsheet sheet;
  private final Drawing drawing;
  private final Circuits circuits;
  private final ToDoubleFunction<String> designed;
  private final @Nullable Connection moving;

  /**
   * Wiring on a drawing.
   *
   * @param moving a connection one of whose ends is being moved, and which keeps its name
   */
  public Wiring(Flowsheet sheet, Drawing drawing, @Nullable Connection moving) {
    this(sheet, drawing, moving, path -> Double.NaN);
  }

  /** The same with the latest design values by path, from which a new bleed takes its pressure. */
  public Wiring(
      Flowsheet sheet,
      Drawing drawing,
      @Nullable Connection moving,
      ToDoubleFunction<String> designed) {
    this.designed = designed;
    this.sheet = sheet;
    this.moving = moving;
    List<Connection> others = new ArrayList<>(sheet.connections());
    others.remove(moving);
    this.drawing =
        moving == null
            ? drawing
            : drawing.adjustedTo(sheet.withDrawing(sheet.components(), others));
    this.circuits = new Circuits(this.drawing);
  }

  /** The drawing without the connection that is being moved. */
  public Drawing drawing() {
    return drawing;
  }

  /** The free ports that fit this one. */
  public List<PortRef> partners(PortRef port) {
    return drawing.figures().stream()
        .flatMap(
            figure -> figure.ports().keySet().stream().map(name -> new PortRef(figure.id(), name)))
        .filter(other -> drawing.connectionAt(other).isEmpty() && refusal(port, other).isEmpty())
        .toList();
  }

  /** Why a line from the first port cannot end on the second. */
  public Optional<String> refusal(PortRef from, PortRef to) {
    PortSpec a = drawing.spec(from).orElseThrow();
    PortSpec b = drawing.spec(to).orElseThrow();
    if (from.component().equals(to.component())) {
      return Optional.of("A component cannot be joined to itself.");
    }
    if ((a.role() == PortSpec.Role.SHAFT) != (b.role() == PortSpec.Role.SHAFT)) {
      return Optional.of(
          a.role() == PortSpec.Role.SHAFT
              ? "A shaft joins only another shaft end, and " + to + " carries a fluid."
              : to + " is a shaft end, which takes no fluid.");
    }
    if (a.role() == b.role() && a.role() != PortSpec.Role.SHAFT) {
      String both = a.role() == PortSpec.Role.INLET ? "inlets" : "outlets";
      return Optional.of("Both are " + both + ". A stream runs from an outlet to an inlet.");
    }
    Medium mine = circuits.medium(from);
    Medium theirs = circuits.medium(to);
    if (!mine.fits(theirs)) {
      return Optional.of(
          from + " carries " + mine.label() + ", but " + to + " is for " + theirs.label() + ".");
    }
    if (drawing.connectionAt(to).isPresent() && displaced(to).isEmpty()) {
      return Optional.of(
          to
              + " is taken."
              + switch (b.role()) {
                case INLET, OUTLET -> "";

                case SHAFT -> " Use a free shaft end.";
              });
    }
    return Optional.empty();
  }

  /** The source, sink or stack on this port, which a new connection would take the place of. */
  public Optional<String> displaced(PortRef port) {
    return drawing
        .connectionAt(port)
        .filter(link -> drawing.route(link.id()).filter(Route::shaft).isEmpty())
        .map(link -> (link.from().equals(port) ? link.to() : link.from()).component())
        .filter(partner -> drawing.ports(partner).size() == 1);
  }

  /** The port of a component that a line dropped on it most likely means. */
  public Optional<PortRef> likeliest(PortRef from, Figure figure, Point near) {
    Comparator<PortRef> order =
        Comparator.comparing((PortRef port) -> refusal(from, port).isPresent())
            .thenComparing(port -> drawing.connectionAt(port).isPresent())
            .thenComparing(port -> !isOpposite(from, port))
            .thenComparing(port -> drawing.spec(port).orElseThrow().optional())
            .thenComparing(port -> circuits.medium(port) != circuits.medium(from))
            .thenComparingDouble(port -> remoteness(from, port, near));
    return figure.ports().keySet().stream().map(name -> new PortRef(figure.id(), name)).min(order);
  }

  private boolean isOpposite(PortRef a, PortRef b) {
    PortSpec.Role mine = drawing.spec(a).orElseThrow().role();
    PortSpec.Role theirs = drawing.spec(b).orElseThrow().role();
    return mine == PortSpec.Role.SHAFT
        ? theirs == mine
        : theirs != mine && theirs != PortSpec.Role.SHAFT;
  }

  /** A shaft takes the end that faces it, and a stream the port nearest the pointer. */
  private double remoteness(PortRef from, PortRef port, Point pointer) {
    boolean shaft = drawing.spec(from).orElseThrow().role() == PortSpec.Role.SHAFT;
    Point origin = shaft ? drawing.anchor(from).orElseThrow().at() : pointer;
    return Geometry.distance(drawing.anchor(port).orElseThrow().at(), origin);
  }

  /**
   * Joins two ports for which there is no refusal. A shaft is made straight, and a bleed gets a
   * section behind it.
   */
  public Flowsheet join(PortRef from, PortRef to) {
    Flowsheet cleared =
        displaced(to).map(old -> Edits.remove(sheet, Selection.of(old))).orElse(sheet);
    PortSpec.Role role = drawing.spec(from).orElseThrow().role();
    PortRef outlet = role == PortSpec.Role.INLET ? to : from;
    PortRef inlet = role == PortSpec.Role.INLET ? from : to;
    String name =
        moving != null
            ? moving.id()
            : role == PortSpec.Role.SHAFT
                ? ElementNames.fresh("shaft", ElementNames.inUse(cleared))
                : streamName(cleared, outlet);
    Flowsheet joined =
        Edits.put(
            dividesTurbine(from, to)
                ? Bleeds.divided(cleared, outlet.component(), designed)
                : cleared,
            new Connection(name, outlet, inlet, List.of()));
    return role == PortSpec.Role.SHAFT ? ShaftLines.aligned(joined, drawing, name) : joined;
  }

  /**
   * Whether joining them opens a new bleed, which would otherwise be at the pressure of the
   * exhaust.
   */
  public boolean dividesTurbine(PortRef from, PortRef to) {
    return Stream.of(from, to)
        .anyMatch(
            port ->
                new Topology(sheet).at(port.component(), port.port()).isEmpty()
                    && Bleeds.isAtExhaust(sheet, port));
  }

  /**
   * The type that would branch this stream to the port, or join the port to it; empty when they do
   * not fit.
   */
  public Optional<String> teeType(PortRef from, Route stream) {
    PortSpec.Role role = drawing.spec(from).orElseThrow().role();
    boolean fits =
        role != PortSpec.Role.SHAFT
            && !stream.shaft()
            && circuits.medium(from).fits(circuits.medium(stream.connection().from()));
    return fits
        ? Optional.of(role == PortSpec.Role.INLET ? "splitter" : "mixer")
        : Optional.empty();
  }

  /** Joins a port to a stream that it fits, by a new splitter or mixer near the point. */
  public Flowsheet tee(PortRef from, Route stream, Point at) {
    String type = teeType(from, stream).orElseThrow();
    Component tee =
        new Component(
            ElementNames.fresh(type, ElementNames.inUse(sheet)),
            type,
            new Placement(Geometry.snap(at), 0, false));
    Flowsheet inserted =
        Insertion.of(Edits.add(sheet, tee), drawing, tee, stream, at).orElseThrow();
    PortRef branch = new PortRef(tee.id(), type.equals("splitter") ? "out2" : "in2");
    return new Wiring(
            inserted,
            drawing.adjustedTo(inserted),
            moving == null ? null : inserted.connection(moving.id()).orElseThrow(),
            designed)
        .join(from, branch);
  }

  /** With a new stream between two free ports. */
  static Flowsheet connected(Flowsheet sheet, PortRef outlet, PortRef inlet) {
    return Edits.put(sheet, new Connection(streamName(sheet, outlet), outlet, inlet, List.of()));
  }

  /** The stream on a used port that a line from this one could be teed into. */
  public Optional<Route> streamAt(PortRef from, PortRef used) {
    return drawing
        .connectionAt(used)
        .filter(link -> isOpposite(from, used) && displaced(used).isEmpty())
        .flatMap(link -> drawing.route(link.id()))
        .filter(route -> teeType(from, route).isPresent());
  }

  /** A free name that says where the stream starts, such as {@code compressorOut}. */
  static String streamName(Flowsheet sheet, PortRef outlet) {
    String port = outlet.port();
    return ElementNames.fresh(
        outlet.component() + Character.toUpperCase(port.charAt(0)) + port.substring(1),
        ElementNames.inUse(sheet));
  }
}
