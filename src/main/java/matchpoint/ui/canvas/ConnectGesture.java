package matchpoint.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import matchpoint.diagram.Anchor;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.ui.edit.Wiring;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;

/**
 * Draws a line from a port, with the ports that fit lit. It also moves one end of a connection. On
 * a used port or a stream it makes a tee.
 */
final class ConnectGesture implements Gesture {
  private record Tee(Route stream, Point at) {}

  private final CanvasView canvas;
  private final Workspace workspace;
  private final Wiring wiring;
  private final PortRef from;
  private final List<PortRef> partners;
  private final String name;
  private final Flowsheet unjoined;
  private final Optional<PortRef> original;

  /** Starts on a port; when that is connected, its end of the connection comes loose. */
  ConnectGesture(CanvasView canvas, Workspace workspace, PortRef pressed) {
    this.canvas = canvas;
    this.workspace = workspace;
    Document document = workspace.document();
    Connection moving = document.drawing().connectionAt(pressed).orElse(null);
    wiring =
        new Wiring(
            document.sheet(), document.drawing(), moving, workspace.analysis()::lastDesigned);
    from = moving == null ? pressed : moving.from().equals(pressed) ? moving.to() : moving.from();
    partners = wiring.partners(from);
    name = moving == null ? "Connect" : "Reconnect";
    original = moving == null ? Optional.empty() : Optional.of(pressed);
    unjoined =
        moving == null
            ? document.sheet()
            : Edits.remove(document.sheet(), Selection.of(moving.id()));
  }

  @Override
  public void drag(Point to) {
    Optional<PortRef> target = target(to);
    Optional<String> refusal = target.flatMap(port -> wiring.refusal(from, port));
    List<Mark> marks = new ArrayList<>();
    Optional<Tee> tee = tee(to);
    if (tee.isPresent()) {
      canvas.preview(wiring.tee(from, tee.get().stream(), tee.get().at()));
      canvas.hint(
          "Through a new "
              + wiring.teeType(from, tee.get().stream()).orElseThrow()
              + " in "
              + tee.get().stream().id(),
          to,
          false);
    } else if (target.isPresent() && refusal.isEmpty()) {
      PortRef port = target.get();
      canvas.preview(wiring.join(from, port));
      canvas.hint(
          port
              + wiring.displaced(port).map(old -> ", in place of " + old).orElse("")
              + (wiring.dividesTurbine(from, port)
                  ? "\nThe turbine gets a section behind the bleed"
                  : ""),
          to,
          false);
    } else {
      canvas.preview(unjoined);
      Point start = wiring.drawing().anchor(from).orElseThrow().at();
      marks.add(Mark.dashed(List.of(start, to), refusal.isPresent() ? Ink.ERROR : Ink.ACCENT, 1.6));
      canvas.hint(
          refusal.orElse(partners.isEmpty() ? "No free port fits " + from + " yet." : ""),
          to,
          refusal.isPresent());
    }
    for (PortRef port : partners) {
      canvas
          .drawing()
          .anchor(port)
          .ifPresent(place -> marks.addAll(Highlights.fitting(place.at())));
    }
    canvas.showFeedback(marks);
  }

  @Override
  public void release(Point at) {
    Optional<PortRef> target = target(at);
    Optional<Tee> tee = tee(at);
    if (tee.isPresent()) {
      workspace.document().editPlant(name, wiring.tee(from, tee.get().stream(), tee.get().at()));
    } else if (target.isPresent() && !target.equals(original)) {
      wiring
          .refusal(from, target.get())
          .ifPresentOrElse(
              reason -> workspace.say("Not connected. " + reason),
              () -> workspace.document().editPlant(name, wiring.join(from, target.get())));
    }
  }

  private Optional<Tee> tee(Point at) {
    Optional<PortRef> port = target(at);
    if (port.isEmpty()) {
      return Hit.route(wiring.drawing(), at, Hit.REACH / canvas.scale())
          .filter(
              route ->
                  Hit.figure(wiring.drawing(), at, Hit.REACH / canvas.scale()).isEmpty()
                      && wiring.teeType(from, route).isPresent())
          .map(route -> new Tee(route, route.nearest(at)));
    }
    Anchor used = wiring.drawing().anchor(port.get()).orElseThrow();
    return wiring
        .streamAt(from, port.get())
        .map(
            route ->
                new Tee(route, route.nearest(used.outward().step(used.at(), 4 * Geometry.GRID))));
  }

  private Optional<PortRef> target(Point at) {
    double reach = Hit.REACH / canvas.scale();
    return Hit.port(wiring.drawing(), at, reach)
        .or(
            () ->
                Hit.figure(wiring.drawing(), at, reach)
                    .flatMap(figure -> wiring.likeliest(from, figure, at)))
        .filter(port -> !port.component().equals(from.component()));
  }
}
